/** A position or a direction in space, in millimetres. */
export type Vector = readonly [x: number, y: number, z: number];

export const ORIGIN: Vector = [0, 0, 0];

/** CATIA's resolution: points closer than this are the same point. */
export const MIN_DISTANCE = 1e-3;

export function plus(a: Vector, b: Vector): Vector {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

// Here and below, adding zero turns -0 into 0.
export function times([x, y, z]: Vector, factor: number): Vector {
  return [x * factor + 0, y * factor + 0, z * factor + 0];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross([ax, ay, az]: Vector, [bx, by, bz]: Vector): Vector {
  return [ay * bz - az * by + 0, az * bx - ax * bz + 0, ax * by - ay * bx + 0];
}

export function lengthOf([x, y, z]: Vector): number {
  return Math.hypot(x, y, z);
}

export function distance(a: Vector, b: Vector): number {
  return lengthOf(minus(a, b));
}

/** The vector's direction. A zero vector has none. */
export function unit(vector: Vector): Vector | undefined {
  const [x, y, z] = vector;
  const length = lengthOf(vector);
  return length > 0 ? [x / length + 0, y / length + 0, z / length + 0] : undefined;
}

/** The point that is `count` steps away from `start`. */
export function along(start: Vector, step: Vector, count: number): Vector {
  return [start[0] + count * step[0], start[1] + count * step[1], start[2] + count * step[2]];
}

/** The point a fraction of the way from `a` to `b`. At 1 it is exactly `b`. */
export function between(a: Vector, b: Vector, fraction: number): Vector {
  return fraction === 1 ? b : along(a, minus(b, a), fraction);
}

/** In radians, from 0 to π. */
export function angleBetween(a: Vector, b: Vector): number {
  return Math.atan2(lengthOf(cross(a, b)), dot(a, b));
}

export function midpoint(a: Vector, b: Vector): Vector {
  return times(plus(a, b), 0.5);
}

/** The three numbers of a list from `start` on. */
export function vectorAt(numbers: readonly number[], start: number): Vector {
  return [numbers[start] ?? 0, numbers[start + 1] ?? 0, numbers[start + 2] ?? 0];
}

/** The unit vector from one point to another, unless they coincide. */
export function directionBetween(from: Vector, to: Vector): Vector | undefined {
  const [x, y, z] = minus(to, from);
  const length = Math.hypot(x, y, z);
  return length < MIN_DISTANCE ? undefined : [x / length, y / length, z / length];
}
