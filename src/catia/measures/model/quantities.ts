// What can be asked of geometry. Lengths are in mm, and angles in degrees.

import { pointsIn } from "#catia/part/model/figure.ts";
import { freeEdgesOf } from "#catia/part/model/hybrid-shapes/kernel-figures.ts";
import type { Placed } from "#catia/part/model/publications.ts";
import { fail } from "#com";
import { shape } from "#geometry/kernel/shape.ts";
import { degrees } from "#geometry/scalars.ts";
import { IDENTITY, transformBetween } from "#geometry/space/axis-system.ts";
import { centerOfGravity, chainLength } from "#geometry/space/curves.ts";
import { planeWithNormal } from "#geometry/space/figures.ts";
import { along, angleBetween, plus, times, type Vector } from "#geometry/space/vector.ts";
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
  return measured.ofFaces(
    "area",
    (kernel, whole) => kernel.ask("measure", { shape: whole, of: "face" }).size,
  );
}

/** In mm³. */
export function volumeOf(measured: Measured): number {
  if (measured.figure.kind !== "solid") measured.lacks("volume");
  return measured.ofFaces(
    "volume",
    (kernel, whole) => kernel.ask("measure", { shape: whole, of: "solid" }).size,
  );
}

export function perimeterOf(measured: Measured): number {
  if (measured.figure.kind !== "surface") measured.lacks("perimeter");
  return chainLength(measured.ofFaces("perimeter", freeEdgesOf).flat());
}

export function centerOfGravityOf(measured: Measured): Vector {
  const { figure } = measured;
  const points = pointsIn(figure);
  if (points.length > 0) return times(points.reduce(plus), 1 / points.length);
  if (figure.kind === "curve") return centerOfGravity(measured.chains("centre of gravity").flat());
  return measured.ofFaces(
    "centre of gravity",
    (kernel, whole) => kernel.ask("measure", { shape: whole }).center,
  );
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

/** The two ends of the stretch of its axis that a surface covers. That includes the tip of a cone. */
export function endsOfAxis(measured: Measured): [start: Vector, end: Vector] {
  const { start, direction } = measured.figure.axis ?? measured.lacks("axis");
  const { x, y } = planeWithNormal(start, direction);
  const by = transformBetween([...x, ...y, ...direction, ...start], IDENTITY);
  const { min, max } = measured.ofFaces("axis", (kernel, whole) =>
    kernel.ask("box", { shape: shape("transform", { shape: whole, by }) }),
  );
  return [along(start, direction, min[2]), along(start, direction, max[2])];
}

/** Lines count by their directions and planes by their normals, up to 180°. A line meets a plane at up to 90°. */
export function angleBetweenElements(first: Placed, second: Placed): number {
  const [a, b] = [first, second].map((placed) => {
    const { line, axis, plane, direction } = placedFigure(placed);
    const heading = direction ?? (line ?? axis)?.direction;
    const vector =
      heading ?? plane?.normal ?? fail(`${placed.feature.name} is not a line or a plane, and makes no angle`);
    return { vector, isPlane: !heading };
  }) as [Bearing, Bearing];
  const angle = degrees(angleBetween(a.vector, b.vector));
  return a.isPlane === b.isPlane ? angle : Math.abs(90 - angle);
}

interface Bearing {
  readonly vector: Vector;
  readonly isPlane: boolean;
}
