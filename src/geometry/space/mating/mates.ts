// Conditions between the points, lines and planes of two rigid bodies.

import { type AxisSystem, transformPoint, transformVector } from "../axis-system.ts";
import { along, cross, dot, lengthOf, minus, ORIGIN, type Vector } from "../vector.ts";

export interface Datum {
  readonly kind: "point" | "line" | "plane";
  readonly origin: Vector;
  /** Along a line, or the normal of a plane. A point has none. */
  readonly direction: Vector;
}

export type Relation =
  /** Lines and planes are parallel too. From a plane it is signed along the normal, unless `eitherSide`. */
  | { readonly kind: "distance"; readonly value: number; readonly eitherSide?: boolean }
  /** In radians. Between a line and a plane it is up to a right angle, and otherwise up to half a turn. */
  | { readonly kind: "angle"; readonly value: number }
  | { readonly kind: "parallel" };

export interface Condition {
  readonly relation: Relation;
  /** For two parallel lines or planes: 1 if they point the same way, -1 if not, and 0 for either. */
  readonly sense: 1 | -1 | 0;
}

export const pointDatum = (origin: Vector): Datum => ({ kind: "point", origin, direction: ORIGIN });

export function moveDatum(position: AxisSystem, { kind, origin, direction }: Datum): Datum {
  return { kind, origin: transformPoint(position, origin), direction: transformVector(position, direction) };
}

export function angleBetween(a: Datum, b: Datum): number {
  const [sine, cosine] = [lengthOf(cross(a.direction, b.direction)), dot(a.direction, b.direction)];
  return a.kind === b.kind ? Math.atan2(sine, cosine) : Math.atan2(Math.abs(cosine), sine);
}

/** A height above the first plane of the two, or else the shortest vector between them. */
function separationOf(a: Datum, b: Datum): number | Vector {
  const step = minus(b.origin, a.origin);
  if (a.kind === "plane") return dot(step, a.direction);
  if (b.kind === "plane") return 0 - dot(step, b.direction);
  const { direction } = a.kind === "line" ? a : b;
  return along(step, direction, -dot(step, direction));
}

export function distanceBetween(a: Datum, b: Datum): number {
  const separation = separationOf(a, b);
  return typeof separation === "number" ? separation : lengthOf(separation);
}

function parallelErrors(a: Datum, b: Datum, sense: Condition["sense"]): readonly number[] {
  if (a.kind === "point" || b.kind === "point") return [];
  if (a.kind !== b.kind) return [dot(a.direction, b.direction)];
  return sense === 0 ? cross(a.direction, b.direction) : along(a.direction, b.direction, -sense);
}

/** Numbers that are all 0 when the directions are right. They are about radians. */
export function directionErrors({ relation, sense }: Condition, a: Datum, b: Datum): readonly number[] {
  if (relation.kind !== "angle") return parallelErrors(a, b, sense);
  // Where the directions line up, an angle has no slope to follow.
  const { value } = relation;
  if (a.kind !== b.kind && value === Math.PI / 2) return cross(a.direction, b.direction);
  if (value === 0 || value === Math.PI) return parallelErrors(a, b, value === 0 ? 1 : -1);
  return [angleBetween(a, b) - value];
}

/** Numbers that are all 0 when the distance is right. They are in millimetres. */
export function distanceErrors({ relation }: Condition, a: Datum, b: Datum): readonly number[] {
  if (relation.kind !== "distance") return [];
  const { value, eitherSide } = relation;
  const separation = separationOf(a, b);
  if (typeof separation !== "number")
    return value === 0 ? separation : [lengthOf(separation) - Math.abs(value)];
  return [eitherSide && value !== 0 ? Math.abs(separation) - Math.abs(value) : separation - value];
}

export function areSmall(errors: readonly number[], limit: number): boolean {
  return errors.every((error) => Math.abs(error) <= limit);
}

/** Faces from recorded macros are placed to six decimals. */
export const MAX_DIRECTION_ERROR = 1e-6;
export const MAX_DISTANCE_ERROR = 1e-4;

export function holds(condition: Condition, a: Datum, b: Datum): boolean {
  return (
    areSmall(directionErrors(condition, a, b), MAX_DIRECTION_ERROR) &&
    areSmall(distanceErrors(condition, a, b), MAX_DISTANCE_ERROR)
  );
}
