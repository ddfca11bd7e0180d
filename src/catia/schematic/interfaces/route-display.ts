// What is drawn with a route besides its line: arrows, gaps and ellipses.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, fail, implement, method, out, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { EllipseMarkFeature, type PathFeature } from "../model/drawn.ts";
import { CatSchIDLRouteAlternateGraphicStyle } from "../model/enumerations.ts";
import { RouteFeature } from "../model/route.ts";
import { deletePart, removeEllipses } from "../model/rules/deleting.ts";
import { SchematicFeature, schematicOf } from "../model/schematic.ts";
import { doubleList, objectList } from "./lists.ts";
import { segmentNumbered } from "./path.ts";
import { pathOf } from "./route.ts";
import { aPath, aPoint, aRoute, objectType, question } from "./value-types.ts";

export const anEllipse = objectType("SchGRRRouteEllipse", [EllipseMarkFeature]);
const ellipseGraphic = objectType("SchGRR", [EllipseMarkFeature], "an ellipse of a route");
const segments = { path: t.optional(aPath), segment: t.optional(t.long, 0) };
const routes = { routes: t.optional(t.array(aRoute)) };

export class SchArrowDisplay extends comInterface({
  name: "SchArrowDisplay",
  base: AnyObject,
  iid: "7fcf4ae1-c8ad-401b-bbc9-099de5e65900",
  backedBy: RouteFeature,
  doc: "A route's flow arrows, which point from its start to its end. A `null` path, or segment 0, means all.",
}) {
  SetArrow = method("Shows an arrow on a segment.", segments);
  UnsetArrow = method("Takes the arrow off a segment.", segments);
  IsArrowShown = question("Whether any segment has an arrow.");
}

export class SchGapDisplay extends comInterface({
  name: "SchGapDisplay",
  base: AnyObject,
  iid: "e481574f-aac4-4510-b3e2-ca59c8458431",
  backedBy: [RouteFeature, SchematicFeature],
  doc: "The gaps that routes are drawn with where they cross. A `null` list means every route of the document.",
}) {
  SetGap = method("Turns the gaps of some routes on.", routes);
  UnsetGap = method("Turns the gaps of some routes off.", routes);
  IsGapShown = question("Whether this route's gaps are on; for a `SchematicRoot`, whether any route's are.");
}

export class SchRouteAlternateGraphic extends comInterface({
  name: "SchRouteAlternateGraphic",
  base: AnyObject,
  iid: "5df1a6a0-2e19-47d9-b994-554a4fc2c687",
  backedBy: RouteFeature,
  doc: "The ellipses around a route's line, as a cable's sheath is drawn.",
}) {
  AddAlternateGraphic = method("Adds an ellipse nearest a point, or in the middle.", {
    near: t.optional(aPoint),
    ellipse: out(ellipseGraphic),
  });
  RemoveAlternateGraphic = method("Deletes an ellipse.", { ellipse: ellipseGraphic });
  ListAlternateGraphics = method("Its ellipses.", {}, objectList(ellipseGraphic));
  RemoveAllAlternateGraphics = method("Deletes its ellipses.");
  RemoveAllAlternateGraphicsOfStyle = method("Deletes its ellipses, which are the only style.", {
    style: CatSchIDLRouteAlternateGraphicStyle,
  });
}

export class SchGRRRouteEllipse extends comInterface({
  name: "SchGRRRouteEllipse",
  base: AnyObject,
  iid: "438c0202-c8d0-44a3-9aab-2e24df0c397d",
  backedBy: EllipseMarkFeature,
  doc: "An ellipse around a route, centred on the point of the route that is nearest its seed.",
}) {
  GetSeedPoint = method("Its seed.", { point: out(doubleList) });
  SetSeedPoint = method("Sets its seed.", { point: aPoint });
  HasSeedPoint = question("Whether it has a seed. Without one it is in the middle of the route.");
}

export class SchGRRRouteAlternate extends comInterface({
  name: "SchGRRRouteAlternate",
  base: AnyObject,
  iid: "f615e9ab-2c74-41f9-a326-2203cbf7783c",
  backedBy: EllipseMarkFeature,
  doc: "An alternate graphic of a route.",
}) {
  GetAlternateStyle = method("Its style.", { style: out(CatSchIDLRouteAlternateGraphicStyle) });
}

function showArrows(
  route: RouteFeature,
  args: { path: PathFeature | undefined; segment: number },
  shown: boolean,
): void {
  const named = pathOf(route, args.path);
  const only = args.path && args.segment !== 0 ? segmentNumbered(named, args.segment) : undefined;
  const isMeant = (segment: number): boolean => only === undefined || segment === only;
  for (const path of args.path ? [named] : route.paths) {
    const all = Array.from({ length: path.segmentCount }, (_, segment) => segment);
    path.arrows = all.filter((segment) => (isMeant(segment) ? shown : path.arrows.includes(segment)));
  }
}

function showGaps({ document }: Feature, given: readonly RouteFeature[] | undefined, shown: boolean): void {
  for (const route of given ?? schematicOf(document).routes) {
    if (route.showsGaps !== shown) route.showsGaps = shown;
  }
}

const gapBodies = {
  SetGap: (self: Feature, args: { routes: readonly RouteFeature[] | undefined }): void =>
    showGaps(self, args.routes, true),
  UnsetGap: (self: Feature, args: { routes: readonly RouteFeature[] | undefined }): void =>
    showGaps(self, args.routes, false),
};

export const routeDisplayExtensions: Extension[] = [
  implement(SchArrowDisplay, RouteFeature, {
    SetArrow: (route, args) => showArrows(route, args, true),
    UnsetArrow: (route, args) => showArrows(route, args, false),
    IsArrowShown: ({ paths }) => paths.some(({ arrows }) => arrows.length > 0),
  }),
  implement(SchGapDisplay, RouteFeature, { ...gapBodies, IsGapShown: ({ showsGaps }) => showsGaps }),
  implement(SchGapDisplay, SchematicFeature, {
    ...gapBodies,
    IsGapShown: (schematic) => schematic.routes.some(({ showsGaps }) => showsGaps),
  }),
  implement(SchRouteAlternateGraphic, RouteFeature, {
    AddAlternateGraphic(route, { near }) {
      if (route.paths.length === 0) route.failWithoutPath();
      return route.add("ellipses", route.document.create(EllipseMarkFeature, { seed: near ?? null }));
    },
    RemoveAlternateGraphic: (route, { ellipse }) => deletePart(route, ellipse, "an ellipse"),
    ListAlternateGraphics: ({ ellipses }) => ellipses,
    RemoveAllAlternateGraphics: removeEllipses,
    RemoveAllAlternateGraphicsOfStyle: removeEllipses,
  }),
  implement(SchGRRRouteEllipse, EllipseMarkFeature, {
    GetSeedPoint: ({ seed, name }) => seed ?? fail(`${name} has no seed point`),
    SetSeedPoint(ellipse, { point }) {
      ellipse.seed = point;
    },
    HasSeedPoint: ({ seed }) => seed !== null,
  }),
  implement(SchGRRRouteAlternate, EllipseMarkFeature, {
    GetAlternateStyle: () => "catSchIDLRouteAlternateGraphicStyle_ellipse",
  }),
];
