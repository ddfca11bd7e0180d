import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_3D } from "#catia/automation/interfaces/gap-reasons.ts";
import { comInterface, type Extension, gap, implement, invalidArgument, method, t } from "#com";
import { ControlPointFeature, PointFeature, SplineFeature } from "../model/geometry.ts";
import { GeometryFactory } from "../model/holder.ts";
import { Circle2D, Ellipse2D, ellipseParameters, ellipseValues, Line2D, Spline2D } from "./curve-2d.ts";
import { ControlPoint2D, Point2D } from "./geometry-2d.ts";

const IS_UNBOUNDED = "it makes a curve without ends, which cannot be drawn; use CreateSpline";

const point = { x: t.double, y: t.double };
const circle = { ...point, radius: t.double };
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

  CreateParabola = gap(IS_UNBOUNDED);
  CreateHyperbola = gap(IS_UNBOUNDED);
  from3D = gap(NEEDS_3D, "CreateProjection CreateProjections CreateIntersection CreateIntersections");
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
  CreateSpline(factory, { points }) {
    if (points.length < 2) invalidArgument("a spline needs two points or more");
    const spline = factory.draw(SplineFeature, "Spline", {});
    for (const pole of points) spline.addPole(pole);
    return spline;
  },
});
