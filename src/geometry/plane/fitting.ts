// Transforms that put one pose on another, and the directions that poses take.

import { type Box, centerOf, isEmpty, sizeOf } from "./box.ts";
import {
  cross,
  dot,
  leftOf,
  minus,
  type Point,
  plus,
  reversed,
  TOLERANCE,
  tidyPoint,
  times,
  unit,
} from "./point.ts";
import type { Pose } from "./polyline.ts";
import {
  about,
  compose,
  placement,
  type Transform,
  tidyTransform,
  transformPoint,
  transformVector,
} from "./transform.ts";

export function transformPose(transform: Transform, { point, direction }: Pose): Pose {
  return {
    point: tidyPoint(transformPoint(transform, point)),
    direction: tidyPoint(unit(transformVector(transform, direction))),
  };
}

export function mirrorOver({ point, direction: [x, y] }: Pose): Transform {
  return about(point, [x * x - y * y, 2 * x * y, 2 * x * y, y * y - x * x, 0, 0]);
}

/** Turns and moves one pose onto another. */
export function motionBetween(from: Pose, to: Pose): Transform {
  const xAxis: Point = [dot(from.direction, to.direction), cross(from.direction, to.direction)];
  return compose([...xAxis, ...leftOf(xAxis), ...to.point], placement(reversed(from.point)));
}

/** The placement that puts a local pose on a target. It keeps the scale and the mirroring of `base`. */
export function fitted(base: Transform, local: Pose, target: Pose): Transform {
  return tidyTransform(compose(motionBetween(transformPose(base, local), target), base));
}

/** The pose at the same point that faces this one. */
export function facing({ point, direction }: Pose): Pose {
  return { point, direction: reversed(direction) };
}

/** The horizontal or vertical unit vector nearest a vector. */
export function nearestAxis([x, y]: Point): Point {
  return Math.abs(x) >= Math.abs(y) - TOLERANCE ? [x < 0 ? -1 : 1, 0] : [0, y < 0 ? -1 : 1];
}

/** The way out of a box from a point: through the side that the point is towards. */
export function outwardFrom(box: Box, point: Point): Point {
  if (isEmpty(box)) return nearestAxis(point);
  const [x, y] = minus(point, centerOf(box));
  const [width, height] = sizeOf(box);
  return nearestAxis([x / (width || 1), y / (height || 1)]);
}

/** Where the lines into two poses meet at a right angle behind both, if they do. */
export function cornerBetween(a: Pose, b: Pose): Point | undefined {
  const chord = minus(b.point, a.point);
  const depth = -dot(chord, a.direction);
  const isSquare = Math.abs(dot(a.direction, b.direction)) < TOLERANCE;
  const isBehindBoth = depth > TOLERANCE && dot(chord, b.direction) > TOLERANCE;
  return isSquare && isBehindBoth ? plus(a.point, times(a.direction, -depth)) : undefined;
}
