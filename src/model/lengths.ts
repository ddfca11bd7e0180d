// The lengths and points that attributes accept, from a script or from a file.

import { either, listOf, oneOf, type Shape, shape } from "#files/shapes.ts";
import { ORIGIN, type Point } from "#geometry/plane/point.ts";
import { type AttributeShape, attr } from "./attributes.ts";

/** A thousand kilometres. Within it, sums and products of coordinates stay finite and exact enough. */
export const MAX_LENGTH = 1e9;

function numberFrom(min: number): Shape<number> {
  return shape(
    `a number from ${min} to ${MAX_LENGTH}`,
    (value) => typeof value === "number" && value >= min && value <= MAX_LENGTH,
  );
}

export const isCoordinate = numberFrom(-MAX_LENGTH);

export const isSize = numberFrom(1 / MAX_LENGTH);

export const isDistance = numberFrom(0);

export const isPoint = listOf<Point>(isCoordinate, 2);

export const isPointOrNull = either(isPoint, oneOf([null]));

export function pointAttribute(fallback: Point = ORIGIN): AttributeShape<Point> {
  return { ...attr.doubles<Point>(fallback), accepts: isPoint };
}

/** A length or a scale, which is more than zero. */
export function sizeAttribute(fallback: number): AttributeShape<number> {
  return { ...attr.double(fallback), accepts: isSize };
}

/** A length that may be zero, as it is at first. */
export function distanceAttribute(): AttributeShape<number> {
  return { ...attr.double(), accepts: isDistance };
}
