import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, method, out, t } from "#com";
import { applicationOf } from "../../model/classified.ts";
import { ConnectableFeature } from "../../model/connectable.ts";
import type { ConnectorFeature } from "../../model/connector.ts";
import { classesMate } from "../../model/editing/connections.ts";
import { isBranch, RouteFeature } from "../../model/route.ts";
import { connectors } from "../value-types.ts";

export class SchAppCompatible extends comInterface({
  name: "SchAppCompatible",
  base: AnyObject,
  iid: "fea441ca-ff07-4e8c-a4e2-afdbbfc6f8e6",
  receiver: "SchAppConnectable",
  doc: "The hooks that `SchCompatible` asks on the target. By default they follow the application's mating rules, which an override can narrow but not widen.",
}) {
  AppIsTargetOKForRoute = method(
    "Its free connectors for a route's end, and whether it takes such a route.",
    {
      endClass: t.string,
      connectors: out(connectors),
      yes: out(t.boolean),
    },
  );
  AppIsTargetOKForPlace = method("Its free connectors that mate with some of a reference's.", {
    sources: connectors,
    targets: out(connectors),
    yes: out(t.boolean),
  });
  AppIsTargetOKForInsert = method("Those of a reference's connectors that mate with this route's ends.", {
    sources: connectors,
    fitting: out(connectors),
    yes: out(t.boolean),
  });
}

export function freeForRoute(target: ConnectableFeature, endClass: string): ConnectorFeature[] {
  const application = applicationOf(target);
  return target.connectors.filter(({ mate, className }) => !mate && application.mate(className, endClass));
}

export function takesBranch(target: ConnectableFeature, endClass: string): boolean {
  const isDrawnRoute = target instanceof RouteFeature && target.paths.length > 0;
  return isDrawnRoute && applicationOf(target).branchClassFor(target.className, endClass) !== undefined;
}

export function freeForPlace(
  target: ConnectableFeature,
  sources: readonly ConnectorFeature[],
): ConnectorFeature[] {
  return target.connectors.filter(
    (own) => !own.mate && !isBranch(own) && sources.some((source) => classesMate(source, own)),
  );
}

export function fitForInsert(
  target: ConnectableFeature,
  sources: readonly ConnectorFeature[],
): ConnectorFeature[] {
  const isDrawnRoute = target instanceof RouteFeature && target.paths.length > 0;
  return isDrawnRoute ? sources.filter((source) => classesMate(source, target.start)) : [];
}

export const compatibleHooksExtension: Extension = implement(SchAppCompatible, ConnectableFeature, {
  AppIsTargetOKForRoute(target, { endClass }) {
    const free = freeForRoute(target, endClass);
    return { connectors: free, yes: free.length > 0 || takesBranch(target, endClass) };
  },
  AppIsTargetOKForPlace(target, { sources }) {
    const targets = freeForPlace(target, sources);
    return { targets, yes: targets.length > 0 };
  },
  AppIsTargetOKForInsert(target, { sources }) {
    const fitting = fitForInsert(target, sources);
    return { fitting, yes: fitting.length > 1 };
  },
});
