import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import {
  comInterface,
  type Extension,
  gap,
  implement,
  invalidArgument,
  method,
  notImplemented,
  t,
} from "#com";
import { Feature } from "#model/feature.ts";
import {
  ControlPointFeature,
  type Geometry2DFeature,
  PointFeature,
  SplineFeature,
} from "../model/geometry.ts";
import { type Derivation, type Derived, GeometryFactory, GeometryList } from "../model/holder.ts";
import { Circle2D, Ellipse2D, ellipseParameters, ellipseValues, Line2D, Spline2D } from "./curve-2d.ts";
import { ControlPoint2D, GeometricElements, Geometry2D, Point2D } from "./geometry-2d.ts";

const IS_UNBOUNDED = "it makes a curve without ends, which cannot be drawn; use CreateSpline";

const point = { x: t.double, y: t.double };
const circle = { ...point, radius: t.double };
const source = { geometry: someObject };
const angles = { start: t.double, end: t.double };

export class Factory2D extends comInterface({
  name: "Factory2D",
  base: AnyObject,
  iid: "80ec75fa-ae47-0000-0280-030ba6000000",
  backedBy: GeometryFactory,
  doc: "Makes the points and curves of a view or a sketch, in its coordinates. Angles are in radians, anticlockwise.",
}) {
  CreatePoint = method("Makes a point.", point, Point2D);
  CreateControlPoint = method("Makes a point for a spline.", point, ControlPoint2D);
  CreateLine = method(
    "Makes a line between two points.",
    { x1: t.double, y1: t.double, x2: t.double, y2: t.double },
    Line2D,
  );
  CreateLineFromVector = method(
    "Makes a line from a point, as long as a vector.",
    { ...point, dx: t.double, dy: t.double },
    Line2D,
  );
  CreateClosedCircle = method("Makes a circle.", circle, Circle2D);
  CreateCircle = method("Makes an arc between two angles.", { ...circle, ...angles }, Circle2D);
  CreateClosedEllipse = method("Makes an ellipse.", ellipseParameters, Ellipse2D);
  CreateEllipse = method("Makes an arc of an ellipse.", { ...ellipseParameters, ...angles }, Ellipse2D);
  CreateSpline = method(
    "Makes a spline through points of this view or sketch.",
    { points: t.array(Point2D) },
    Spline2D,
  );
  CreateProjections = method(
    "Projects geometry onto a sketch, and gives the marks that follow it.",
    source,
    GeometricElements,
  );
  CreateIntersections = method(
    "Cuts geometry with a sketch's plane, and gives the marks that follow it.",
    source,
    GeometricElements,
  );
  CreateProjection = method(
    "As `CreateProjections`, but gives the one mark, or else all as one element.",
    source,
    Geometry2D,
  );
  CreateIntersection = method(
    "As `CreateIntersections`, but gives the one mark, or else all as one element.",
    source,
    Geometry2D,
  );

  CreateParabola = gap(IS_UNBOUNDED);
  CreateHyperbola = gap(IS_UNBOUNDED);
}

/** `geometry` is a feature, or a reference to one. */
function derive({ owner }: GeometryFactory, derivation: Derivation, geometry: object): Derived {
  const feature: unknown = geometry instanceof Facet ? geometry.owner : geometry;
  if (!(feature instanceof Feature)) invalidArgument("the geometry must be a feature, or a reference to one");
  return (
    owner.derive?.(derivation, feature) ??
    notImplemented(`only a sketch takes the ${derivation} of 3D geometry`)
  );
}

function soleMarkOf(derived: Derived): Geometry2DFeature {
  const [mark, another] = derived.geometry;
  return mark && !another ? mark : derived;
}

export const factoryExtension: Extension = implement(Factory2D, GeometryFactory, {
  CreatePoint: (factory, { x, y }) => factory.draw(PointFeature, "Point", { position: [x, y] }),
  CreateControlPoint: (factory, { x, y }) =>
    factory.draw(ControlPointFeature, "CtrlPoint", { position: [x, y] }),
  CreateLine: (factory, { x1, y1, x2, y2 }) => factory.line([x1, y1], [x2, y2]),
  CreateLineFromVector: (factory, { x, y, dx, dy }) => factory.line([x, y], [x + dx, y + dy]),
  CreateClosedCircle: (factory, { x, y, radius }) => factory.circle([x, y], radius),
  CreateCircle: (factory, { x, y, radius, start, end }) => factory.circle([x, y], radius).trim(start, end),
  CreateClosedEllipse: (factory, given) => factory.ellipse(ellipseValues(given)),
  CreateEllipse: (factory, given) => factory.ellipse(ellipseValues(given)).trim(given.start, given.end),
  CreateProjections: (factory, { geometry }) => GeometryList.of(derive(factory, "projection", geometry)),
  CreateIntersections: (factory, { geometry }) => GeometryList.of(derive(factory, "intersection", geometry)),
  CreateProjection: (factory, { geometry }) => soleMarkOf(derive(factory, "projection", geometry)),
  CreateIntersection: (factory, { geometry }) => soleMarkOf(derive(factory, "intersection", geometry)),
  CreateSpline(factory, { points }) {
    if (points.length < 2) invalidArgument("a spline needs two points or more");
    const spline = factory.draw(SplineFeature, "Spline", {});
    for (const pole of points) spline.addPole(pole);
    return spline;
  },
});
