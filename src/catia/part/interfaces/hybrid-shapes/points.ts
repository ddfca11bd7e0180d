import { NEEDS_3D } from "#catia/automation/interfaces/gap-reasons.ts";
import { Length, RealParam } from "#catia/knowledge/interfaces/parameters/scalar-parameters.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import { comInterface, type Extension, fail, gap, implement, method, out, property, settable, t } from "#com";
import { minus, type Vector } from "#geometry/space/vector.ts";
import type { Feature } from "#model/feature.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import {
  CoordinatePoint,
  PointBetween,
  requireShape,
  ShapeFeature,
} from "../../model/hybrid-shapes/hybrid-shape.ts";
import { NO_FRAMES } from "../out-of-scope.ts";
import { built, HybridShape, pointAccess, shapeLink, vector } from "./hybrid-shape.ts";

export class Point extends comInterface({
  name: "Point",
  base: HybridShape,
  aliases: ["CATIAHybridShapePoint"],
  iid: "896403f0-f778-0000-0280-020e60000000",
  backedBy: ShapeFeature,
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
  backedBy: CoordinatePoint,
  doc: "A point that is given by three coordinates.",
}) {
  X = property("The parameter of its x coordinate.", Length);
  Y = property("The parameter of its y coordinate.", Length);
  Z = property("The parameter of its z coordinate.", Length);
  PtRef = settable("The point that the coordinates count from, or `null` for the origin.", shapeLink);
  RefAxisSystem = gap(NO_FRAMES);
}

/** Whether a ratio counts away from the second point, which scripts say with -1. */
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

export function setBase(point: CoordinatePoint, base: Feature | null): void {
  point.base = base && requireShape(base, "point", point);
  point.hasBase = base !== null;
}

function move(point: ShapeFeature, position: Vector): void {
  requireRead(point, "geometry");
  if (!(point instanceof CoordinatePoint))
    fail(`${point.name} follows other shapes, and cannot be moved by itself`);
  if (point.base) update(point.base);
  const [x, y, z] = minus(position, point.basePosition);
  assign(point.own(point.x), x);
  assign(point.own(point.y), y);
  assign(point.own(point.z), z);
  update(point);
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
    ShapeFeature,
    {
      GetCoordinates: (point) => built(point).start,
      SetCoordinates: (point, { coordinates }) => move(point, coordinates),
    },
    { when: ({ nature }) => nature === "point" },
  ),
];
