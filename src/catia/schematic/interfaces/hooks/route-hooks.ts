import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, method, out, t } from "#com";
import { routeReferenceIn } from "../../model/editing/importing.ts";
import { newRouteLike } from "../../model/editing/instances.ts";
import { CatSchIDLGapPriority } from "../../model/enumerations.ts";
import { allow, ignore, question } from "../../model/hooks/defaults.ts";
import { RouteFeature } from "../../model/route.ts";
import { aConnectable, aDocument, aRoute, objectType } from "../value-types.ts";

export const anAppRoute = objectType("SchAppRoute", [RouteFeature]);

export class SchAppRoute extends comInterface({
  name: "SchAppRoute",
  base: AnyObject,
  iid: "44ed1054-0388-42e0-9703-2a5e2b865a36",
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
  AppOKToBranch = method("Whether a route of a class may branch from it.", {
    routeClass: t.string,
    yes: out(t.boolean),
  });
  AppPostBreakProcess = method("It has been broken in two.", { earlier: aRoute, later: aRoute });
  AppPostConcatenateProcess = method("It has taken over another route, which is deleted afterwards.", {
    other: aRoute,
  });
}

export class SchAppRoute2 extends comInterface({
  name: "SchAppRoute2",
  base: AnyObject,
  iid: "f22c30e4-a7b9-4c4b-a1bc-f33c509c3896",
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
  receiver: "SchRoute",
  doc: "The hook that decides which of two crossing routes is drawn with the gap.",
}) {
  AppChooseGapPriority = method("By default, the gap is in the vertical segment.", {
    other: aRoute,
    priority: out(CatSchIDLGapPriority),
  });
}

export const routeHooksExtensions: Extension[] = [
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
];
