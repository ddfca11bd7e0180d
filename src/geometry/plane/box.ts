import type { Point } from "./point.ts";
import { type Transform, transformPoint } from "./transform.ts";

/** An upright rectangle, in the form that rbush indexes. */
export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** The box around nothing. It leaves a union as it is. */
export const EMPTY_BOX: Box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };

export function isEmpty(box: Box): boolean {
  return box.minX > box.maxX;
}

export function boxAround(points: Iterable<Point>): Box {
  let { minX, minY, maxX, maxY } = EMPTY_BOX;
  for (const [x, y] of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return { minX, minY, maxX, maxY };
}

export function union(a: Box, b: Box): Box {
  return {
    minX: Math.min(a.minX, b.minX),
    minY: Math.min(a.minY, b.minY),
    maxX: Math.max(a.maxX, b.maxX),
    maxY: Math.max(a.maxY, b.maxY),
  };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;
}

/** Whether two boxes overlap, or share a part of an edge. */
export function touches(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

export function grown({ minX, minY, maxX, maxY }: Box, margin: number): Box {
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function centerOf({ minX, minY, maxX, maxY }: Box): Point {
  return [(minX + maxX) / 2, (minY + maxY) / 2];
}

export function sizeOf({ minX, minY, maxX, maxY }: Box): Point {
  return [maxX - minX, maxY - minY];
}

/** Anticlockwise from the bottom left. */
export function cornersOf({ minX, minY, maxX, maxY }: Box): [Point, Point, Point, Point] {
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}

export function transformBox(transform: Transform, box: Box): Box {
  return isEmpty(box) ? box : boxAround(cornersOf(box).map((corner) => transformPoint(transform, corner)));
}
