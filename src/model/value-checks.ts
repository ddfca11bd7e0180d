// What drafting's attributes accept, from a script or from a file.

import { ORIGIN, type Point } from "#geometry/plane/point.ts";
import { type AttributeShape, attr } from "./attributes.ts";

type Check = (value: unknown) => boolean;

/** A thousand kilometres. Within it, sums and products of coordinates stay finite and exact enough. */
export const LARGEST_LENGTH = 1e9;

export const isBoolean: Check = (value) => typeof value === "boolean";

export const isString: Check = (value) => typeof value === "string";

export const isCoordinate: Check = (value) => typeof value === "number" && Math.abs(value) <= LARGEST_LENGTH;

export const isSize: Check = (value) => isCoordinate(value) && Number(value) >= 1 / LARGEST_LENGTH;

export const isRoom: Check = (value) => isCoordinate(value) && Number(value) >= 0;

export function isPoint(value: unknown): value is Point {
  return Array.isArray(value) && value.length === 2 && value.every(isCoordinate);
}

export function isWholeUpTo(most: number): Check {
  return (value) => typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= most;
}

export function listOf<Item>(isItem: Check): (value: unknown) => value is readonly Item[] {
  return (value): value is readonly Item[] => Array.isArray(value) && value.every(isItem);
}

/** An object with some of these keys, and no others. */
export function recordOf<Shape>(checks: Record<keyof Shape, Check>): (value: unknown) => value is Shape {
  return (value): value is Shape =>
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    Object.entries(value).every(
      ([key, item]) => Object.hasOwn(checks, key) && checks[key as keyof Shape](item),
    );
}

export function pointAttribute(fallback: Point = ORIGIN): AttributeShape<Point> {
  return { ...attr.doubles<Point>(fallback), accepts: isPoint };
}

/** A length or a scale, which is more than zero. */
export function sizeAttribute(fallback: number): AttributeShape<number> {
  return { ...attr.double(fallback), accepts: isSize };
}

/** A length that may be zero, as it is at first. */
export function roomAttribute(): AttributeShape<number> {
  return { ...attr.double(), accepts: isRoom };
}
