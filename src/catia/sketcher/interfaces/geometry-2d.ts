import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  invalidArgument,
  method,
  out,
  property,
  refine,
  settable,
  t,
} from "#com";
import { coincide, ORIGIN, type Point, unit } from "#geometry/plane/point.ts";
import { CatGeometricType, ControlPointFeature, Geometry2DFeature, PointFeature } from "../model/geometry.ts";
import { GeometryList, listHolding } from "../model/holder.ts";

const FREE_CURVATURE = "a spline's curvature follows from its points and tangents";

export const xy = t.doubles("x", "y");

export class GeometricElement extends comInterface({
  name: "GeometricElement",
  base: AnyObject,
  iid: "9babe7de-6a87-11d1-a280-0000f87546fd",
  backedBy: Geometry2DFeature,
  doc: "A point or a curve.",
}) {
  GeometricType = property("What kind it is.", CatGeometricType);
}

export class Geometry2D extends comInterface({
  name: "Geometry2D",
  base: GeometricElement,
  iid: "0c438515-6a88-11d1-a280-0000f87546fd",
  backedBy: Geometry2DFeature,
  doc: "A point or a curve of a view or a sketch, in its coordinates.",
}) {
  Construction = settable("Construction geometry is not drawn.", t.boolean);
  ReportName = settable("A number that recorded macros give it.", t.long);
}

export class Point2D extends comInterface({
  name: "Point2D",
  base: Geometry2D,
  iid: "6ed8ac55-6b19-11d1-a280-0000f87546fd",
  backedBy: PointFeature,
  doc: "A point. It is drawn as a cross unless a curve is tied to it.",
}) {
  GetCoordinates = method("Where it is.", { point: out(xy) });
  SetData = method("Moves it. The curves that are tied to it follow.", { x: t.double, y: t.double });
}

export class ControlPoint2D extends comInterface({
  name: "ControlPoint2D",
  base: Point2D,
  backedBy: ControlPointFeature,
  doc: "A point of a spline, which can fix the spline's direction there.",
}) {
  GetTangent = method("The direction that it fixes, or `[0, 0]`.", { tangent: out(xy) });
  SetTangent = method("Fixes the spline's direction.", { x: t.double, y: t.double });
  UnsetTangent = method("Frees the spline's direction.");

  Curvature = gap(FREE_CURVATURE);
  UnsetCurvature = gap(FREE_CURVATURE);
}

export class GeometricElements extends comInterface({
  name: "GeometricElements",
  base: Collection,
  iid: "6ecec8a4-6a86-11d1-a280-0000f87546fd",
  backedBy: GeometryList,
  doc: "Points and curves, in the order in which they were made.",
}) {
  Item = method("An element by position or by name.", { index: t.index }, GeometricElement);
  _NewEnum = enumerator(GeometricElement);
}

/** The unit vector along a direction that a script gave. */
export function directionOf(vector: Point): Point {
  return coincide(vector, ORIGIN) ? invalidArgument("a direction cannot be (0, 0)") : unit(vector);
}

export const geometryExtensions: Extension[] = [
  implement(GeometricElement, Geometry2DFeature, { GeometricType: "geometricType" }),
  implement(Geometry2D, Geometry2DFeature, { Construction: "isConstruction", ReportName: "reportName" }),
  refine(AnyObject, Geometry2DFeature, {
    Parent: (element) => listHolding(element) ?? element.father ?? element.document,
  }),

  implement(Point2D, PointFeature, {
    GetCoordinates: ({ position }) => position,
    SetData: (point, { x, y }) => point.moveTo([x, y]),
  }),

  implement(ControlPoint2D, ControlPointFeature, {
    GetTangent: ({ tangent }) => tangent ?? ORIGIN,
    SetTangent(point, { x, y }) {
      point.tangent = directionOf([x, y]);
    },
    UnsetTangent(point) {
      point.tangent = null;
    },
  }),

  implement(GeometricElements, GeometryList, itemAccess),
];
