// The transforms that move, mirror, scale and flatten geometry.

import type { AxisSystem } from "./axis-system.ts";
import { isMirrored, transformPoint, transformVector } from "./axis-system.ts";
import { type Plane, planeSpannedBy, type Segment, segmentBetween, turned } from "./figures.ts";
import { along, dot, minus, times, type Vector } from "./vector.ts";

/** The transform that keeps a point where it is, and does this to vectors. */
function about(fixed: Vector, linear: (vector: Vector) => Vector): AxisSystem {
  return [...linear([1, 0, 0]), ...linear([0, 1, 0]), ...linear([0, 0, 1]), ...minus(fixed, linear(fixed))];
}

export function translation(shift: Vector): AxisSystem {
  return [1, 0, 0, 0, 1, 0, 0, 0, 1, ...shift];
}

/** By an angle in radians, counterclockwise about the axis. */
export function rotation({ start, direction }: Omit<Segment, "end">, angle: number): AxisSystem {
  return about(start, (vector) => turned(vector, direction, angle));
}

export function scaling(center: Vector, ratio: number): AxisSystem {
  return about(center, (vector) => times(vector, ratio));
}

/** Scales only the distances from a plane. The ratio -1 mirrors. */
export function stretching({ origin, normal }: Plane, ratio: number): AxisSystem {
  return about(origin, (vector) => along(vector, normal, (ratio - 1) * dot(vector, normal)));
}

/** Takes everything onto a plane, along a direction that is not parallel to it. */
export function flattening(plane: Plane, direction: Vector): AxisSystem {
  const slope = dot(direction, plane.normal);
  const height = (vector: Vector): number => dot(vector, plane.normal);
  return about(plane.origin, (vector) => along(vector, direction, -height(vector) / slope));
}

/** Nothing if the transform leaves it no length. */
export function transformSegment(transform: AxisSystem, { start, end }: Segment): Segment | undefined {
  return segmentBetween(transformPoint(transform, start), transformPoint(transform, end));
}

/** Its x axis and the side that its normal points to go along, also in a mirror. The transform must not flatten. */
export function transformPlane(transform: AxisSystem, { origin, x, y }: Plane): Plane {
  const side = isMirrored(transform) ? -1 : 1;
  const [newX, newY] = [transformVector(transform, x), times(transformVector(transform, y), side)];
  const plane = planeSpannedBy(transformPoint(transform, origin), newX, newY);
  if (!plane) throw new RangeError("the transform flattens the plane");
  return plane;
}
