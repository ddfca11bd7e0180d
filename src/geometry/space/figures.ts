// Planes, segments and arcs in space, as plain data.

import { along, cross, directionBetween, dot, lengthOf, minus, times, unit, type Vector } from "./vector.ts";

/** Below this sine of their angle, two directions count as parallel. */
const MIN_SINE = 1e-8;

/** A plane with axes of its own. They are unit vectors at right angles, and `normal` is `x` × `y`. */
export interface Plane {
  readonly origin: Vector;
  readonly x: Vector;
  readonly y: Vector;
  readonly normal: Vector;
}

export interface Segment {
  readonly start: Vector;
  readonly end: Vector;
  /** The unit vector from the start to the end. */
  readonly direction: Vector;
}

/** It starts on its plane's x axis, and turns about the normal. The plane's origin is its centre. */
export interface Arc {
  readonly plane: Plane;
  readonly radius: number;
  /** In radians: 2π for a whole circle. */
  readonly angle: number;
}

export function areParallel(a: Vector, b: Vector): boolean {
  return lengthOf(cross(a, b)) <= MIN_SINE * lengthOf(a) * lengthOf(b);
}

/** The direction of what is left of a vector without its part along a unit vector, if anything is. */
export function perpendicularPart(vector: Vector, axis: Vector): Vector | undefined {
  return areParallel(vector, axis) ? undefined : unit(along(vector, axis, -dot(vector, axis)));
}

/** From unit axes at right angles. */
export function planeWithAxes(origin: Vector, x: Vector, y: Vector): Plane {
  return { origin, x, y, normal: cross(x, y) };
}

/** From a unit normal. Its x axis is as near to `roughX` as it can be; failing that, it is horizontal. */
export function planeWithNormal(origin: Vector, normal: Vector, roughX?: Vector): Plane {
  const horizontal = areParallel(normal, [0, 0, 1]) ? undefined : unit(cross([0, 0, 1], normal));
  const x = (roughX && perpendicularPart(roughX, normal)) ?? horizontal ?? [1, 0, 0];
  return { origin, x, y: cross(normal, x), normal };
}

/** The plane that has `first` as its x axis and holds `second`, unless they are parallel. */
export function planeSpannedBy(origin: Vector, first: Vector, second: Vector): Plane | undefined {
  const x = unit(first);
  const y = x && perpendicularPart(second, x);
  return x && y && planeWithAxes(origin, x, y);
}

export function pointInPlane({ origin, x, y }: Plane, h: number, v: number): Vector {
  return along(along(origin, x, h), y, v);
}

/** Positive on the side of the normal. */
export function heightAbove({ origin, normal }: Plane, point: Vector): number {
  return dot(minus(point, origin), normal);
}

export function projectOntoPlane(plane: Plane, point: Vector): Vector {
  return along(point, plane.normal, -heightAbove(plane, point));
}

/** Onto the whole line that the segment is part of. */
export function projectOntoLine({ start, direction }: Omit<Segment, "end">, point: Vector): Vector {
  return along(start, direction, dot(minus(point, start), direction));
}

export function segmentBetween(start: Vector, end: Vector): Segment | undefined {
  const direction = directionBetween(start, end);
  return direction && { start, end, direction };
}

/** Turns a vector about a unit axis, by an angle in radians. */
export function turned(vector: Vector, axis: Vector, angle: number): Vector {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  const inPlane = along(times(vector, cosine), cross(axis, vector), sine);
  return along(inPlane, axis, dot(axis, vector) * (1 - cosine));
}

export function pointOnArc({ plane, radius }: Arc, angle: number): Vector {
  return pointInPlane(plane, radius * Math.cos(angle), radius * Math.sin(angle));
}

/** Where two whole lines meet, if they do so in one point. */
export function meetingOf(first: Segment, second: Segment): Vector | undefined {
  if (areParallel(first.direction, second.direction)) return undefined;
  const across = cross(cross(first.direction, second.direction), second.direction);
  const reach = dot(minus(second.start, first.start), across) / dot(first.direction, across);
  const point = along(first.start, first.direction, reach);
  return directionBetween(point, projectOntoLine(second, point)) ? undefined : point;
}

/** The line that two planes share, from its point that is nearest to the first one's origin. */
export function crossingOf(first: Plane, second: Plane): Omit<Segment, "end"> | undefined {
  const direction = areParallel(first.normal, second.normal)
    ? undefined
    : unit(cross(first.normal, second.normal));
  if (!direction) return undefined;
  const across = cross(direction, first.normal);
  const start = along(first.origin, across, -heightAbove(second, first.origin) / dot(across, second.normal));
  return { start, direction };
}
