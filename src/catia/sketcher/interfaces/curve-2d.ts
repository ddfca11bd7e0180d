import {
  comInterface,
  type Extension,
  type Inputs,
  implement,
  invalidArgument,
  method,
  out,
  property,
  settable,
  t,
} from "#com";
import { lengthBetween, parameterAfter } from "#geometry/plane/curves.ts";
import { cross, distance, leftOf, lengthOf, minus, plus, times, unit } from "#geometry/plane/point.ts";
import {
  CircleFeature,
  CurveFeature,
  EllipseFeature,
  LineFeature,
  type PointFeature,
  type PointRole,
  SplineFeature,
} from "../model/geometry.ts";
import { directionOf, Geometry2D, Point2D, xy } from "./geometry-2d.ts";

export class Curve2D extends comInterface({
  name: "Curve2D",
  base: Geometry2D,
  iid: "80ec7509-b0e8-0000-0280-030ba6000000",
  backedBy: CurveFeature,
  doc: "A curve. A line's parameter is the distance from its start, and an arc's is an angle in radians.",
}) {
  StartPoint = settable("The point at its start, which it follows from then on.", Point2D);
  EndPoint = settable("The point at its end, which it follows from then on.", Point2D);
  Continuity = property("Its geometric continuity, which is 2: its curvature has no jumps.", t.long);
  Period = property("The period of a closed curve, or else 0.", t.double);
  IsPeriodic = method("Whether it is closed.", {}, t.boolean);
  GetParamExtents = method("The parameters of its ends.", { extents: out(t.doubles("start", "end")) });
  GetEndPoints = method("Its ends.", { ends: out(t.doubles("startX", "startY", "endX", "endY")) });
  GetRangeBox = method("The box around it.", { box: out(t.doubles("minX", "minY", "maxX", "maxY")) });
  GetPointAtParam = method("The point at a parameter.", { parameter: t.double, point: out(xy) });
  GetTangent = method("The unit tangent at a parameter.", { parameter: t.double, tangent: out(xy) });
  GetCurvature = method("The curvature at a parameter, and the unit vector towards its centre.", {
    parameter: t.double,
    curvature: out(t.doubles("curvature", "x", "y")),
  });
  GetDerivatives = method("The first three derivatives at a parameter.", {
    parameter: t.double,
    derivatives: out(t.doubles("x1", "y1", "x2", "y2", "x3", "y3")),
  });
  GetLengthAtParam = method("The length between two parameters.", { from: t.double, to: t.double }, t.double);
  GetParamAtLength = method(
    "The parameter a length further on.",
    { from: t.double, length: t.double },
    t.double,
  );
}

export class Line2D extends comInterface({
  name: "Line2D",
  base: Curve2D,
  iid: "a014abde-6b19-11d1-a280-0000f87546fd",
  backedBy: LineFeature,
  doc: "A straight line between two points.",
}) {
  GetOrigin = method("Its start.", { origin: out(xy) });
  GetDirection = method("The unit vector from its start to its end.", { direction: out(xy) });
  SetData = method("Gives it a new start and direction. It keeps its length.", {
    x: t.double,
    y: t.double,
    dx: t.double,
    dy: t.double,
  });
}

export class Circle2D extends comInterface({
  name: "Circle2D",
  base: Curve2D,
  iid: "80ec7321-4b09-0000-0280-030ba6000000",
  backedBy: CircleFeature,
  doc: "A circle, or an arc of one that runs anticlockwise.",
}) {
  CenterPoint = settable("The point at its centre, which it follows from then on.", Point2D);
  Radius = property("Its radius.", t.double);
  GetCenter = method("Its centre.", { center: out(xy) });
  SetData = method("Gives it a new centre and radius.", { x: t.double, y: t.double, radius: t.double });
}

export const ellipseParameters = {
  x: t.double,
  y: t.double,
  majorX: t.double,
  majorY: t.double,
  majorRadius: t.double,
  minorRadius: t.double,
};

export function ellipseValues(given: Inputs<typeof ellipseParameters>): Partial<EllipseFeature> {
  const { x, y, majorX, majorY, majorRadius, minorRadius } = given;
  return { center: [x, y], majorAxis: directionOf([majorX, majorY]), radius: majorRadius, minorRadius };
}

export class Ellipse2D extends comInterface({
  name: "Ellipse2D",
  base: Curve2D,
  backedBy: EllipseFeature,
  doc: "An ellipse, or an arc of one that runs anticlockwise.",
}) {
  CenterPoint = settable("The point at its centre, which it follows from then on.", Point2D);
  MajorRadius = property("Its radius along the major axis.", t.double);
  MinorRadius = property("Its radius along the minor axis.", t.double);
  GetCenter = method("Its centre.", { center: out(xy) });
  GetMajorAxis = method("The unit vector of its major axis.", { axis: out(xy) });
  GetMinorAxis = method("The unit vector of its minor axis.", { axis: out(xy) });
  SetData = method("Gives it a new centre, major axis and radii.", ellipseParameters);
}

export class Spline2D extends comInterface({
  name: "Spline2D",
  base: Curve2D,
  backedBy: SplineFeature,
  doc: "A natural cubic spline through points.",
}) {
  GetNumberOfControlPoints = method("How many points it passes through.", {}, t.double);
  GetControlPoints = method("The points that it passes through.", { points: out(t.array(Point2D)) });
  InsertControlPointAfter = method("Adds a point after the given number of points.", {
    point: Point2D,
    position: t.long,
  });
}

function tiedPoint(role: PointRole) {
  return {
    get: (curve: CurveFeature): PointFeature => curve.pointAs(role),
    set: (curve: CurveFeature, point: PointFeature): void => curve.tie(role, point),
  };
}

function reshape<Curve extends CurveFeature>(curve: Curve, values: Partial<Curve>): void {
  curve.requireMovable();
  Object.assign(curve, values).updatePoints();
}

export const curveExtensions: Extension[] = [
  implement(Curve2D, CurveFeature, {
    StartPoint: tiedPoint("startPoint"),
    EndPoint: tiedPoint("endPoint"),
    Continuity: () => 2,
    Period: ({ curve }) => curve.period,
    IsPeriodic: ({ curve }) => curve.period > 0,
    GetParamExtents: ({ curve }) => [curve.start, curve.end],
    GetEndPoints: ({ curve }) => [...curve.at(curve.start)[0], ...curve.at(curve.end)[0]],
    GetRangeBox({ curve }) {
      const { minX, minY, maxX, maxY } = curve.box();
      return [minX, minY, maxX, maxY];
    },
    GetPointAtParam: ({ curve }, { parameter }) => curve.at(parameter)[0],
    GetTangent: ({ curve }, { parameter }) => unit(curve.at(parameter)[1]),
    GetCurvature({ curve }, { parameter }) {
      const [, velocity, acceleration] = curve.at(parameter);
      const curvature = cross(velocity, acceleration) / lengthOf(velocity) ** 3;
      if (!curvature) return [0, 0, 0];
      return [Math.abs(curvature), ...times(leftOf(unit(velocity)), Math.sign(curvature))];
    },
    GetDerivatives({ curve }, { parameter }) {
      const [, first, second, third] = curve.at(parameter);
      return [...first, ...second, ...third];
    },
    GetLengthAtParam: ({ curve }, { from, to }) => Math.abs(lengthBetween(curve, from, to)),
    GetParamAtLength: ({ curve }, { from, length }) => parameterAfter(curve, from, length),
  }),

  implement(Line2D, LineFeature, {
    GetOrigin: ({ from }) => from,
    GetDirection: ({ from, to }) => unit(minus(to, from)),
    SetData(line, { x, y, dx, dy }) {
      const along = times(directionOf([dx, dy]), distance(line.from, line.to));
      reshape(line, { from: [x, y], to: plus([x, y], along) });
    },
  }),

  implement(Circle2D, CircleFeature, {
    CenterPoint: tiedPoint("centerPoint"),
    Radius: "radius",
    GetCenter: ({ center }) => center,
    SetData: (circle, { x, y, radius }) => reshape(circle, { center: [x, y], radius }),
  }),

  implement(Ellipse2D, EllipseFeature, {
    CenterPoint: tiedPoint("centerPoint"),
    MajorRadius: "radius",
    MinorRadius: "minorRadius",
    GetCenter: ({ center }) => center,
    GetMajorAxis: ({ majorAxis }) => majorAxis,
    GetMinorAxis: ({ majorAxis }) => leftOf(majorAxis),
    SetData: (ellipse, given) => reshape(ellipse, ellipseValues(given)),
  }),

  implement(Spline2D, SplineFeature, {
    GetNumberOfControlPoints: ({ poles }) => poles.length,
    GetControlPoints: ({ poles }) => poles,
    InsertControlPointAfter(spline, { point, position }) {
      const { length } = spline.poles;
      if (position < 0 || position > length) invalidArgument(`the position must be from 0 to ${length}`);
      spline.addPole(point, position);
    },
  }),
];
