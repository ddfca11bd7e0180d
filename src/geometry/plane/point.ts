/** A position or a vector in the plane, in millimetres, with y upwards. */
export type Point = readonly [x: number, y: number];

export const ORIGIN: Point = [0, 0];

/** Lengths below this count as zero. */
export const TOLERANCE = 1e-6;

/** CATIA's resolution: the ends of curves meet if they are closer than this. */
export const MAX_GAP = 1e-3;

export function plus(a: Point, b: Point): Point {
  return [a[0] + b[0], a[1] + b[1]];
}

export function minus(a: Point, b: Point): Point {
  return [a[0] - b[0], a[1] - b[1]];
}

export function times([x, y]: Point, factor: number): Point {
  return [x * factor, y * factor];
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

/** Positive when `b` points to the left of `a`. */
export function cross(a: Point, b: Point): number {
  return a[0] * b[1] - a[1] * b[0];
}

export function lengthOf([x, y]: Point): number {
  return Math.hypot(x, y);
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function coincide(a: Point, b: Point): boolean {
  return distance(a, b) < TOLERANCE;
}

/** The vector's direction. That of a zero vector is the x axis. */
export function unit(vector: Point): Point {
  const length = lengthOf(vector);
  return length === 0 ? [1, 0] : [vector[0] / length, vector[1] / length];
}

/** A quarter turn anticlockwise. */
export function leftOf([x, y]: Point): Point {
  return [0 - y, x];
}

export function angleOf([x, y]: Point): number {
  return Math.atan2(y, x);
}

/** The unit vector at an angle. Quarter turns come out exact. */
export function direction(angle: number): Point {
  const exact = (value: number): number => (Math.abs(value) < 1e-15 ? 0 : value);
  return [exact(Math.cos(angle)), exact(Math.sin(angle))];
}

/** The point a fraction of the way from `a` to `b`. */
export function between(a: Point, b: Point, fraction = 0.5): Point {
  return [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction];
}

/** Drops the noise of arithmetic, so that 29.999999999999996 is 30 and -0 is 0. */
export function tidy(value: number): number {
  const rounded = Math.round(value * 1e6) / 1e6;
  return (Math.abs(rounded - value) < 1e-11 ? rounded : value) + 0;
}

export function tidyPoint([x, y]: Point): Point {
  return [tidy(x), tidy(y)];
}

export function isSameDirection(a: Point, b: Point): boolean {
  return Math.abs(cross(a, b)) < TOLERANCE && dot(a, b) > 0;
}

export function reversed([x, y]: Point): Point {
  return [0 - x, 0 - y];
}
