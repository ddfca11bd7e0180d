// What can be asked of geometry. Lengths are in mm, and angles in degrees.

import { pointsIn } from "#catia/part/model/figure.ts";
import type { Placed } from "#catia/part/model/publications.ts";
import { fail } from "#com";
import { degrees } from "#geometry/scalars.ts";
import { centerOfGravity, chainLength } from "#geometry/space/curves.ts";
import { cross, dot, lengthOf, plus, times, type Vector } from "#geometry/space/vector.ts";
import { type Measured, placedFigure } from "./measured.ts";

export type GeometryName =
  | "Unknown"
  | "Volume"
  | "Surface"
  | "Cylinder"
  | "Sphere"
  | "Cone"
  | "Plane"
  | "Curve"
  | "Circle"
  | "Line"
  | "Point"
  | "AxisSystem";

const SURFACE_NAMES = {
  plane: "Plane",
  cylinder: "Cylinder",
  sphere: "Sphere",
  cone: "Cone",
  revolution: "Surface",
  other: "Surface",
} as const;
const KIND_NAMES = {
  point: "Point",
  plane: "Plane",
  solid: "Volume",
  axisSystem: "AxisSystem",
  direction: "Unknown",
} as const;

export function geometryNameOf(measured: Measured): GeometryName {
  const { kind, line, arc } = measured.figure;
  if (kind === "surface") return SURFACE_NAMES[measured.surface?.kind ?? "other"];
  if (kind !== "curve") return KIND_NAMES[kind];
  if (line) return "Line";
  return arc ? "Circle" : "Curve";
}

/** In mm². */
export function areaOf(measured: Measured): number {
  return measured.ofFaces("area", (kernel, shape) => kernel.ask("measure", { shape, of: "face" }).size);
}

/** In mm³. */
export function volumeOf(measured: Measured): number {
  if (measured.figure.kind !== "solid") measured.lacks("volume");
  return measured.ofFaces("volume", (kernel, shape) => kernel.ask("measure", { shape, of: "solid" }).size);
}

export function perimeterOf(measured: Measured): number {
  const free = measured.ofFaces("perimeter", (kernel, shape) => {
    const edges = kernel
      .topology(shape)
      .edges.flatMap(({ faces }, index) => (faces.length === 1 ? index : []));
    return kernel.ask("curves", { shape, edges });
  });
  return chainLength(free.flat());
}

export function centerOfGravityOf(measured: Measured): Vector {
  const { figure } = measured;
  const points = pointsIn(figure);
  if (points.length > 0) return times(points.reduce(plus), 1 / points.length);
  if (figure.kind === "curve") return centerOfGravity(measured.chains("centre of gravity").flat());
  return measured.ofFaces("centre of gravity", (kernel, shape) => kernel.ask("measure", { shape }).center);
}

export function radiusOf(measured: Measured): number {
  const { surface, figure } = measured;
  return surface && "radius" in surface ? surface.radius : (figure.arc?.radius ?? measured.lacks("radius"));
}

export function centerOf(measured: Measured): Vector {
  const { surface, figure } = measured;
  return surface?.kind === "sphere" ? surface.center : (figure.arc?.plane.origin ?? measured.lacks("centre"));
}

/** An arc's, or that between a cone's side and its axis. */
export function angleOf(measured: Measured): number {
  const { surface, figure } = measured;
  return degrees(
    surface?.kind === "cone" ? surface.halfAngle : (figure.arc?.angle ?? measured.lacks("angle")),
  );
}

/** For a circle, CATIA gives the cross product of two radii that are 45° apart, and no unit vector. */
export function axisOf(measured: Measured): Vector {
  const { arc, axis } = measured.figure;
  if (arc) return times(arc.plane.normal, arc.radius ** 2 * Math.SQRT1_2);
  return axis?.direction ?? measured.lacks("axis");
}

function angleBetweenVectors(a: Vector, b: Vector): number {
  return degrees(Math.atan2(lengthOf(cross(a, b)), dot(a, b)));
}

/** Lines count by their directions and planes by their normals, up to 180°. A line meets a plane at up to 90°. */
export function angleBetween(first: Placed, second: Placed): number {
  const [a, b] = [first, second].map((placed) => {
    const { line, axis, plane, direction } = placedFigure(placed);
    const along = direction ?? (line ?? axis)?.direction;
    const vector =
      along ?? plane?.normal ?? fail(`${placed.feature.name} is not a line or a plane, and makes no angle`);
    return { vector, isPlane: !along };
  }) as [Bearing, Bearing];
  const angle = angleBetweenVectors(a.vector, b.vector);
  return a.isPlane === b.isPlane ? angle : Math.abs(90 - angle);
}

interface Bearing {
  readonly vector: Vector;
  readonly isPlane: boolean;
}
