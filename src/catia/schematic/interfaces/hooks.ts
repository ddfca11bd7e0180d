// The hooks of components, routes and zones, with what they do unless a script overrides them.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import { type Class, comInterface, type Extension, fail, implement, method, out, t } from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import type { Feature } from "#model/feature.ts";
import { ComponentFeature } from "../model/component.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import { localReference, routeReferenceIn } from "../model/editing/importing.ts";
import { newInstance, newRouteLike } from "../model/editing/instances.ts";
import { redirectLinks } from "../model/editing/reconnecting.ts";
import { nameOfSymbol } from "../model/editing/references.ts";
import { CatSchIDLGapPriority } from "../model/enumerations.ts";
import { allow, ignore, supplyHooks } from "../model/hooks.ts";
import { RouteFeature } from "../model/route.ts";
import { fitForInsert } from "../model/rules/insert-rule.ts";
import { freeForPlace } from "../model/rules/place-rule.ts";
import { freeForRoute, takesBranch } from "../model/rules/route-rule.ts";
import { ZoneFeature } from "../model/zone.ts";
import { SchAppEnvironment, SchAppModelInit } from "./application-factory.ts";
import { SchAppConnector } from "./connector.ts";
import { SchAppCntrColor, SchAppCntrShow } from "./connector-data.ts";
import { SchAppCntrDocLink, SchAppMultiImageMaster } from "./document-links.ts";
import { stringList } from "./lists.ts";
import {
  aComponent,
  aConnectable,
  aDocument,
  aGraphic,
  anAppRoute,
  aRoute,
  connectors,
  question,
} from "./value-types.ts";

export class SchAppCompatible extends comInterface({
  name: "SchAppCompatible",
  base: AnyObject,
  iid: "fea441ca-ff07-4e8c-a4e2-afdbbfc6f8e6",
  backedBy: ConnectableFeature,
  receiver: "SchAppConnectable",
  doc: "The hooks that `SchCompatible` asks on the target. By default they follow the application's mating rules, which an override can narrow but not widen.",
}) {
  AppIsTargetOKForRoute = method(
    "Its free connectors for a route's end, and whether it takes such a route.",
    { endClass: t.string, connectors: out(connectors), yes: out(t.boolean) },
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

export class SchAppComponent extends comInterface({
  name: "SchAppComponent",
  base: AnyObject,
  iid: "e6e06381-b38d-423c-87d2-64e98482dc09",
  backedBy: ComponentFeature,
  receiver: "SchComponent",
  doc: "A component's application side. The platform asks each `AppOKTo…` hook before it acts, and tells each `AppPost…` hook afterwards.",
}) {
  AppCreateComponentInst = method("A new instance with no image; `Activate` gives it one.", {}, aComponent);
  AppCreateLocalReference = method(
    "The reference's copy in a document.",
    { document: aDocument },
    aComponent,
  );
  AppListGRRNames = method("The names of the reference's symbols.", {}, stringList);
  AppGetDefaultGRRName = method("The name of the symbol that is placed when none is given.", {
    name: out(t.string),
  });

  AppOKToPlaceInSpace = question("Whether the reference may be placed unconnected.");
  AppOKToSlide = question("Whether it may slide along its route.");
  AppOKToFlipConnected = question("Whether it may be connected by other connectors.");
  AppOKToFlipOnLine = question("Whether it may be mirrored over its route.");
  AppOKToFlipVertical = question("Whether it may be mirrored over the vertical.");
  AppOKToFlipHorizontal = question("Whether it may be mirrored over the horizontal.");
  AppOKToUninsert = question("Whether it may be taken out of its route.");
  AppOKToScale = question("Whether it may be scaled.");

  AppPostPlaceProcess = method("The reference has been placed, perhaps on another object.", {
    instance: aComponent,
    connectedTo: t.nullable(aConnectable),
  });
  AppPostSlideProcess = method("It has slid.");
  AppPostFlipConnectedProcess = method("It has been connected by other connectors.");
  AppPostFlipOnLineProcess = method("It has been mirrored over its route.");
  AppPostFlipHorizontalProcess = method("It has been mirrored over the horizontal.");
  AppPostFlipVerticalProcess = method("It has been mirrored over the vertical.");
  AppPostUninsertProcess = method(
    "It has been taken out of its route. The later route is deleted afterwards.",
    { earlier: aRoute, later: t.nullable(aRoute), joined: t.nullable(aRoute) },
  );
  AppPostSwitchGraphicProcess = method("One of its images has another symbol.", { image: aGraphic });
}

export class SchAppRoute extends comInterface({
  name: "SchAppRoute",
  base: AnyObject,
  iid: "44ed1054-0388-42e0-9703-2a5e2b865a36",
  backedBy: RouteFeature,
  receiver: "SchRoute",
  doc: "A route's application side. The platform asks each `AppOKTo…` hook before it acts, and tells each `AppPost…` hook afterwards.",
}) {
  AppCreateLocalReference = method(
    "The route's reference in a document.",
    { document: aDocument },
    anAppRoute,
  );
  AppBreak = method("A route of the same kind and logical line, with no path yet.", {}, aRoute);
  AppOKToModifyPoints = question("Whether its points may be changed.");
  AppOKToBreak = question("Whether it may be broken, or have a component inserted.");
  AppOKToConcatenate = question("Whether it may be joined with another route.");
  AppOKToBranch = question("Whether a route of a class may branch from it.", { routeClass: t.string });
  AppPostBreakProcess = method("It has been broken in two.", { earlier: aRoute, later: aRoute });
  AppPostConcatenateProcess = method("It has taken over another route, which is deleted afterwards.", {
    other: aRoute,
  });
}

export class SchAppRoute2 extends comInterface({
  name: "SchAppRoute2",
  base: AnyObject,
  iid: "f22c30e4-a7b9-4c4b-a1bc-f33c509c3896",
  backedBy: RouteFeature,
  receiver: "SchRoute",
  doc: "The hook that is told of a new route.",
}) {
  AppPostRouteProcess = method("It has been drawn, from the object given if its start is connected.", {
    connectedTo: t.nullable(aConnectable),
  });
}

export class SchAppGapPriority extends comInterface({
  name: "SchAppGapPriority",
  base: AnyObject,
  iid: "37875beb-df78-4e54-83ba-73d6fcab6752",
  backedBy: RouteFeature,
  receiver: "SchRoute",
  doc: "The hook that decides which of two crossing routes is drawn with the gap.",
}) {
  AppChooseGapPriority = method("By default, the gap is in the vertical segment.", {
    other: aRoute,
    priority: out(CatSchIDLGapPriority),
  });
}

export class SchAppDeleteCheck extends comInterface({
  name: "SchAppDeleteCheck",
  base: AnyObject,
  iid: "a04bfb37-4ef9-4e2d-acb9-571f7f59c16b",
  backedBy: [ConnectableFeature, ZoneFeature],
  doc: "The hooks through which `DeleteObject` warns.",
}) {
  AppOkToDeleteWithoutWarning = question("If not, the warning is shown, and the object is still deleted.");
  AppGetDeleteWarning = method("The warning.", { caption: out(t.string), message: out(t.string) });
}

export class SchAppDeleteCheck2 extends comInterface({
  name: "SchAppDeleteCheck2",
  base: AnyObject,
  iid: "ac86b17f-7a7d-4e9a-a52d-1cd0d8ef5d78",
  backedBy: [ConnectableFeature, ZoneFeature],
  doc: "The hook that can keep `DeleteObject` from deleting.",
}) {
  AppOkToDelete = question("Whether it may be deleted.");
}

export class SchAppReplace extends comInterface({
  name: "SchAppReplace",
  base: AnyObject,
  iid: "1dccc645-c8ca-4796-b673-89edfee4e490",
  backedBy: ConnectableFeature,
  receiver: "SchComponent",
  doc: "The hooks before and after `SchReplace.Replace`.",
}) {
  AppOKToReplace = question(
    "Whether this reference may replace an object. By default, any of its own application.",
    { old: aConnectable },
  );
  AppPostReplaceProcess = method("This instance has replaced an object, which is deleted afterwards.", {
    old: aConnectable,
  });
}

export class SchPostReplace extends comInterface({
  name: "SchPostReplace",
  base: AnyObject,
  iid: "2bbc5d4f-ac1f-486d-a0dd-dd70795cb081",
  backedBy: ConnectableFeature,
  receiver: "SchComponent",
  doc: "The hook that moves a replaced object's annotations to its replacement.",
}) {
  PostReplaceText = method("Makes the links that texts have to this object point at its successor.", {
    successor: aConnectable,
  });
}

export class SchAppScalingRule extends comInterface({
  name: "SchAppScalingRule",
  base: AnyObject,
  iid: "2306a3aa-2448-48b1-a7e1-559a3eb0cfe3",
  backedBy: ConnectableFeature,
  receiver: "SchComponent",
  doc: "The hook that decides which of several joined components stays in place when they are scaled.",
}) {
  AppGetScalingPriority = method("From 1 to 99, and 50 by default. The lowest stays where it is.", {
    priority: out(t.integer(1, 99)),
  });
}

const DEFAULT_PRIORITY = 50;

export const hookExtensions: Extension[] = [
  implement(SchAppCompatible, ConnectableFeature, {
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
  }),
  implement(SchAppComponent, ComponentFeature, {
    AppCreateComponentInst: ({ referenceProduct }) => newInstance(referenceProduct),
    AppCreateLocalReference: ({ referenceProduct }, { document }) =>
      localReference(referenceProduct, document),
    AppListGRRNames: ({ symbols }) => symbols.map((symbol) => nameOfSymbol(symbol, symbols)),
    AppGetDefaultGRRName: ({ name, symbols }) =>
      nameOfSymbol(symbols[0] ?? fail(`${name} has no symbol`), symbols),
    AppOKToPlaceInSpace: allow,
    AppOKToSlide: allow,
    AppOKToFlipConnected: allow,
    AppOKToFlipOnLine: allow,
    AppOKToFlipVertical: allow,
    AppOKToFlipHorizontal: allow,
    AppOKToUninsert: allow,
    AppOKToScale: allow,
    AppPostPlaceProcess: ignore,
    AppPostSlideProcess: ignore,
    AppPostFlipConnectedProcess: ignore,
    AppPostFlipOnLineProcess: ignore,
    AppPostFlipHorizontalProcess: ignore,
    AppPostFlipVerticalProcess: ignore,
    AppPostUninsertProcess: ignore,
    AppPostSwitchGraphicProcess: ignore,
  }),
  implement(SchAppRoute, RouteFeature, {
    AppCreateLocalReference: (route, { document }) => routeReferenceIn(route, document),
    AppBreak: newRouteLike,
    AppOKToModifyPoints: allow,
    AppOKToBreak: allow,
    AppOKToConcatenate: allow,
    AppOKToBranch: allow,
    AppPostBreakProcess: ignore,
    AppPostConcatenateProcess: ignore,
  }),
  implement(SchAppRoute2, RouteFeature, { AppPostRouteProcess: ignore }),
  implement(SchAppGapPriority, RouteFeature, { AppChooseGapPriority: () => "catSchIDLGapVerticalSeg" }),
  ...[ConnectableFeature, ZoneFeature].flatMap((hostClass: Class<Feature>) => [
    implement(SchAppDeleteCheck, hostClass, {
      AppOkToDeleteWithoutWarning: allow,
      AppGetDeleteWarning: ({ name }) => ({ caption: "Delete", message: `${name} is deleted` }),
    }),
    implement(SchAppDeleteCheck2, hostClass, { AppOkToDelete: allow }),
  ]),
  implement(SchAppReplace, ConnectableFeature, {
    AppOKToReplace: ({ applicationName }, { old }) => applicationName === old.applicationName,
    AppPostReplaceProcess: ignore,
  }),
  implement(SchPostReplace, ConnectableFeature, {
    PostReplaceText: (old, { successor }) =>
      redirectLinks(old, successor, (source) => !!source.closest(ViewFeature)),
  }),
  implement(SchAppScalingRule, ConnectableFeature, { AppGetScalingPriority: () => DEFAULT_PRIORITY }),
];

/** Every interface that has a hook which the model calls. */
export const hookContribution: Contribution = supplyHooks(
  SchAppCompatible,
  SchAppComponent,
  SchAppReplace,
  SchPostReplace,
  SchAppScalingRule,
  SchAppRoute,
  SchAppRoute2,
  SchAppGapPriority,
  SchAppDeleteCheck,
  SchAppDeleteCheck2,
  SchAppConnector,
  SchAppCntrShow,
  SchAppCntrColor,
  SchAppCntrDocLink,
  SchAppMultiImageMaster,
  SchAppEnvironment,
  SchAppModelInit,
);
