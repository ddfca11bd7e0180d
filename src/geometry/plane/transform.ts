import { direction, type Point, reversed, tidy } from "./point.ts";

/** An axis system as CATIA lists it: the x axis, the y axis, then the origin. */
export type Transform = readonly [xx: number, xy: number, yx: number, yy: number, x: number, y: number];

export const IDENTITY: Transform = [1, 0, 0, 1, 0, 0];

/** Scales, turns anticlockwise, and then moves to `origin`. */
export function placement(origin: Point, angle = 0, scale = 1): Transform {
  const [cos, sin] = direction(angle);
  return [cos * scale, sin * scale, 0 - sin * scale, cos * scale, origin[0], origin[1]];
}

export function transformPoint([xx, xy, yx, yy, ox, oy]: Transform, [x, y]: Point): Point {
  return [xx * x + yx * y + ox, xy * x + yy * y + oy];
}

export function transformVector([xx, xy, yx, yy]: Transform, [x, y]: Point): Point {
  return [xx * x + yx * y + 0, xy * x + yy * y + 0];
}

/** Does `inner` first, and then `outer`. */
export function compose(outer: Transform, [xx, xy, yx, yy, x, y]: Transform): Transform {
  return [
    ...transformVector(outer, [xx, xy]),
    ...transformVector(outer, [yx, yy]),
    ...transformPoint(outer, [x, y]),
  ];
}

/** Negative for a transform that mirrors, and zero for one that flattens. */
export function determinant([xx, xy, yx, yy]: Transform): number {
  return xx * yy - xy * yx;
}

/** How much a transform enlarges, on average. */
export function scaleOf(transform: Transform): number {
  return Math.sqrt(Math.abs(determinant(transform)));
}

export function inverse(transform: Transform): Transform {
  const [xx, xy, yx, yy, x, y] = transform;
  const area = determinant(transform);
  const axes = [yy / area, 0 - xy / area, 0 - yx / area, xx / area] as const;
  return [...axes, ...transformVector([...axes, 0, 0], [-x, -y])];
}

export function originOf([, , , , x, y]: Transform): Point {
  return [x, y];
}

/** The same motion, with `center` in the place of the origin. */
export function about(center: Point, motion: Transform): Transform {
  return compose(placement(center), compose(motion, placement(reversed(center))));
}

export function tidyTransform([xx, xy, yx, yy, x, y]: Transform): Transform {
  return [tidy(xx), tidy(xy), tidy(yx), tidy(yy), tidy(x), tidy(y)];
}
