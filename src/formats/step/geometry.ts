// The arithmetic of placements, with the defaults that ISO 10303-42 gives to axes that a file leaves out.
export type Vector = readonly [x: number, y: number, z: number];

/** The x, y and z axes and then the origin, in mm. */
export type Placement = readonly [...Vector, ...Vector, ...Vector, ...Vector];

export const UNMOVED: Placement = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];

/** Below this sine of their angle, two directions count as parallel. */
const MIN_SINE = 1e-9;

export function vectorsOf(placement: Placement): [x: Vector, y: Vector, z: Vector, origin: Vector] {
  const [xx, xy, xz, yx, yy, yz, zx, zy, zz, ...origin] = placement;
  return [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz], origin];
}

function mapped(vector: Vector, change: (value: number, index: 0 | 1 | 2) => number): Vector {
  // Adding zero turns -0 into 0.
  return [change(vector[0], 0) + 0, change(vector[1], 1) + 0, change(vector[2], 2) + 0];
}

function dot([x, y, z]: Vector, other: Vector): number {
  return x * other[0] + y * other[1] + z * other[2];
}

function cross([ax, ay, az]: Vector, [bx, by, bz]: Vector): Vector {
  return [ay * bz - az * by + 0, az * bx - ax * bz + 0, ax * by - ay * bx + 0];
}

export function scaled(vector: Vector, factor: number): Vector {
  return mapped(vector, (value) => value * factor);
}

/** The direction of a vector, unless it has none. */
export function normalized(vector: Vector): Vector | undefined {
  const length = Math.hypot(...vector);
  return length > 0 ? mapped(vector, (value) => value / length) : undefined;
}

/** The direction at right angles to `axis` that is nearest to `wanted`. Both have unit length. */
function perpendicular(wanted: Vector, axis: Vector): Vector | undefined {
  const along = dot(wanted, axis);
  const rest = mapped(wanted, (value, index) => value - along * axis[index]);
  return Math.hypot(...rest) < MIN_SINE ? undefined : normalized(rest);
}

/** A placement from unit directions, or nothing if x lies along z. `roughY` only chooses the handedness. */
export function placementFrom(
  origin: Vector,
  z: Vector = [0, 0, 1],
  roughX?: Vector,
  roughY?: Vector,
): Placement | undefined {
  const x = roughX ? perpendicular(roughX, z) : (perpendicular([1, 0, 0], z) ?? perpendicular([0, 1, 0], z));
  if (!x) return undefined;
  const y = cross(z, x);
  return [...x, ...scaled(y, roughY && dot(roughY, y) < 0 ? -1 : 1), ...z, ...origin];
}

export function isMirrored(placement: Placement): boolean {
  const [x, y, z] = vectorsOf(placement);
  return dot(cross(x, y), z) < 0;
}

/** The motion that takes the axes `from` onto the axes `to`. */
export function motionBetween(from: Placement, to: Placement): Placement {
  const [fromX, fromY, fromZ, fromOrigin] = vectorsOf(from);
  const [toX, toY, toZ, toOrigin] = vectorsOf(to);
  const turned = (vector: Vector): Vector => {
    const local: Vector = [dot(vector, fromX), dot(vector, fromY), dot(vector, fromZ)];
    return mapped(vector, (_, index) => dot(local, [toX[index], toY[index], toZ[index]]));
  };
  const origin = mapped(turned(fromOrigin), (value, index) => toOrigin[index] - value);
  return [...turned([1, 0, 0]), ...turned([0, 1, 0]), ...turned([0, 0, 1]), ...origin];
}
