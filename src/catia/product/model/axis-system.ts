type Vector = readonly [x: number, y: number, z: number];

/** The x, y and z axes and then the origin, in mm. It is also the motion that takes the identity there. */
export type AxisSystem = readonly [...Vector, ...Vector, ...Vector, ...Vector];

export const IDENTITY: AxisSystem = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];

const SHORTEST_AXIS = 1e-9;
/** Macros write the sine of 45° as 0.707. */
const LARGEST_SKEW = 0.01;
const ROUNDING_NOISE = 1e-12;

function vectorsOf(system: AxisSystem): [x: Vector, y: Vector, z: Vector, origin: Vector] {
  const [xx, xy, xz, yx, yy, yz, zx, zy, zz, ...origin] = system;
  return [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz], origin];
}

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

// Adding zero turns -0 into 0.
const times = ([x, y, z]: Vector, factor: number): Vector => [x * factor + 0, y * factor + 0, z * factor + 0];

/** Where `system` is after the motion `motion`, both given in the same frame. */
export function moved(system: AxisSystem, motion: AxisSystem): AxisSystem {
  const [u, v, w, shift] = vectorsOf(motion);
  const turned = ([x, y, z]: Vector): Vector => plus(plus(times(u, x), times(v, y)), times(w, z));
  const [x, y, z, origin] = vectorsOf(system);
  return [...turned(x), ...turned(y), ...turned(z), ...plus(turned(origin), shift)];
}

/** The part of `axis` that is square to the unit vectors `others`, at unit length; nothing if it is far from square. */
function squaredTo(axis: Vector, ...others: Vector[]): Vector | undefined {
  const length = Math.hypot(...axis);
  if (length < SHORTEST_AXIS) return undefined;
  const skews = others.map((other) => Math.abs(dot(axis, other)) / length);
  if (skews.some((skew) => !(skew <= LARGEST_SKEW))) return undefined;
  if ([Math.abs(length - 1), ...skews].every((error) => error < ROUNDING_NOISE)) return axis;

  const square = others.reduce((rest, other) => plus(rest, times(other, -dot(axis, other))), axis);
  return times(square, 1 / Math.hypot(...square));
}

/** The same axis system with exact unit axes at right angles, or nothing if its axes are not nearly square. */
export function orthonormal(system: AxisSystem): AxisSystem | undefined {
  const [roughX, roughY, roughZ, origin] = vectorsOf(system);
  const x = squaredTo(roughX);
  const y = x && squaredTo(roughY, x);
  const z = x && y && squaredTo(roughZ, x, y);
  return x && y && z && [...x, ...y, ...z, ...origin];
}
