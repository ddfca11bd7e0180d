// The sides of a thing on which its label may stand.
import type { Point } from "#geometry/plane/point.ts";

export const ABOVE: Point = [0, 1];
export const BELOW: Point = [0, -1];
export const LEFT: Point = [-1, 0];
export const RIGHT: Point = [1, 0];

const CORNERS: readonly Point[] = [
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];

/** Best first, for a thing whose lines leave it to the left and right, and for one whose lines go up and down. */
export const SIDES_OF_LEVEL: readonly Point[] = [ABOVE, BELOW, RIGHT, LEFT, ...CORNERS];
export const SIDES_OF_STEEP: readonly Point[] = [RIGHT, LEFT, ABOVE, BELOW, ...CORNERS];

export function isSteep([x, y]: Point): boolean {
  return Math.abs(y) > Math.abs(x);
}
