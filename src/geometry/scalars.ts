// The arithmetic of angles and single numbers, which is the same in the plane and in space.

export const FULL_TURN = 2 * Math.PI;

/** The same angle, from 0 up to a full turn. */
export function withinTurn(angle: number): number {
  return angle - FULL_TURN * Math.floor(angle / FULL_TURN);
}

export function degrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** -1 if it is reversed, and otherwise 1. */
export function signOf(isReversed: boolean): number {
  return isReversed ? -1 : 1;
}

/** The item with the lowest score, and the first of several such. The list must not be empty. */
export function leastBy<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  const least = scores.reduce((a, b) => Math.min(a, b));
  return items[scores.indexOf(least)] as Item;
}
