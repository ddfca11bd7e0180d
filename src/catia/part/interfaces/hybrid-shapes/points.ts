import { NEEDS_3D } from "#catia/automation/interfaces/gap-reasons.ts";
import { Length, RealParam } from "#catia/knowledge/interfaces/parameters/scalar-parameters.ts";
import {
  comInterface,
  type Extension,
  gap,
  implement,
  method,
  out,
  property,
  refine,
  settable,
  t,
} from "#com";
import { built, HybridShapeFeature } from "../../model/hybrid-shapes/hybrid-shape.ts";
import { ImportedHybridShape, importedHybridShapes } from "../../model/hybrid-shapes/imported.ts";
import { CoordinatePoint, movePoint, PointBetween, setBase } from "../../model/hybrid-shapes/points.ts";
import { roleGetters } from "../../model/imported.ts";
import {
  HybridShape,
  NO_FRAMES,
  OTHER_CONSTRUCTIONS,
  pointAccess,
  shapeLink,
  vector,
} from "./hybrid-shape.ts";

export class Point extends comInterface({
  name: "Point",
  base: HybridShape,
  aliases: ["CATIAHybridShapePoint"],
  iid: "896403f0-f778-0000-0280-020e60000000",
  backedBy: HybridShapeFeature,
  doc: "A point in space.",
}) {
  GetCoordinates = method("Where it was at its last update, in mm.", { coordinates: out(vector) });
  SetCoordinates = method("Moves a point that is given by coordinates, and updates it.", {
    coordinates: vector,
  });
}

export class HybridShapePointCoord extends comInterface({
  name: "HybridShapePointCoord",
  base: Point,
  iid: "89d7663f-57c8-0000-0280-020e60000000",
  backedBy: [CoordinatePoint, ImportedHybridShape],
  doc: "A point that is given by three coordinates.",
}) {
  X = property("The parameter of its x coordinate.", Length);
  Y = property("The parameter of its y coordinate.", Length);
  Z = property("The parameter of its z coordinate.", Length);
  PtRef = settable("The point that the coordinates count from, or `null` for the origin.", shapeLink);
  RefAxisSystem = gap(NO_FRAMES);
}

/** Whether a ratio counts away from the second point, which is -1 in scripts. */
export const orientation = t.converted(
  t.integer(-1, 1),
  (sign) => sign < 0,
  (isReversed) => (isReversed ? -1 : 1),
);

export class HybridShapePointBetween extends comInterface({
  name: "HybridShapePointBetween",
  base: Point,
  backedBy: PointBetween,
  doc: "A point on the line through two others.",
}) {
  FirstPoint = settable("The point at the ratio 0.", shapeLink);
  SecondPoint = settable("The point at the ratio 1.", shapeLink);
  Ratio = property("The parameter of its place between them.", RealParam);
  Orientation = settable("1, or -1 to count away from the second point.", orientation);
  Support = gap(NEEDS_3D);
}

export class HybridShapePointOnCurve extends comInterface({
  name: "HybridShapePointOnCurve",
  base: Point,
  iid: "89d76644-25b0-0000-0280-020e60000000",
  backedBy: ImportedHybridShape,
  doc: "A point on a curve.",
}) {
  otherConstructions = gap(
    OTHER_CONSTRUCTIONS,
    "Curve Point Offset Ratio Type Orientation DistanceType Direction OnCurveType",
  );
}

export const pointExtensions: Extension[] = [
  implement(HybridShapePointCoord, CoordinatePoint, {
    X: (point) => point.own(point.x),
    Y: (point) => point.own(point.y),
    Z: (point) => point.own(point.z),
    PtRef: { get: ({ base }) => base?.shown ?? null, set: setBase },
  }),
  implement(HybridShapePointBetween, PointBetween, {
    FirstPoint: pointAccess("first"),
    SecondPoint: pointAccess("second"),
    Ratio: (point) => point.own(point.ratio),
    Orientation: "isReversed",
  }),
  implement(
    Point,
    HybridShapeFeature,
    {
      GetCoordinates: (point) => built(point).start,
      SetCoordinates: (point, { coordinates }) => movePoint(point, coordinates),
    },
    { when: ({ nature }) => nature === "point" },
  ),
  ...importedHybridShapes.implement(Point, HybridShapePointCoord, HybridShapePointOnCurve),
  refine(HybridShapePointCoord, ImportedHybridShape, roleGetters("X", "Y", "Z")),
];
