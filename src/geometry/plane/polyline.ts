import { clamp } from "../scalars.ts";
import {
  between,
  coincide,
  cross,
  distance,
  dot,
  isSameDirection,
  leftOf,
  minus,
  ORIGIN,
  type Point,
  TOLERANCE,
  tidyPoint,
  unit,
} from "./point.ts";

/** Two or more points, joined in order. */
export type Polyline = readonly Point[];

export type Segment = readonly [from: Point, to: Point];

/** A point with the unit vector that leads away from it. */
export interface Pose {
  readonly point: Point;
  readonly direction: Point;
}

/** A place along a polyline. Segments count from 0. */
export interface Spot {
  readonly segment: number;
  readonly fraction: number;
  readonly point: Point;
}

/** Such as `(10, 2.5)`, for messages. */
export function describePoint(point: readonly number[]): string {
  return `(${point.map((coordinate) => Number(coordinate.toFixed(3))).join(", ")})`;
}

export function pointsOf(coordinates: readonly number[]): Point[] {
  const points: Point[] = [];
  for (let at = 0; at + 1 < coordinates.length; at += 2) {
    points.push([coordinates[at] ?? 0, coordinates[at + 1] ?? 0]);
  }
  return points;
}

export function firstOf(line: Polyline): Point {
  return line[0] ?? ORIGIN;
}

export function lastOf(line: Polyline): Point {
  return line.at(-1) ?? ORIGIN;
}

export function segmentOf(line: Polyline, segment: number): Segment {
  return [line[segment] ?? ORIGIN, line[segment + 1] ?? ORIGIN];
}

export function segmentsOf(line: Polyline): Segment[] {
  return line.slice(1).map((_, segment) => segmentOf(line, segment));
}

export function headingOf([from, to]: Segment): Point {
  return unit(minus(to, from));
}

export function lengthOfLine(line: Polyline): number {
  return segmentsOf(line).reduce((sum, [from, to]) => sum + distance(from, to), 0);
}

/** The first point, and the direction in which the line leaves it. */
export function departureOf(line: Polyline): Pose {
  const point = firstOf(line);
  const next = line.find((other) => !coincide(other, point)) ?? point;
  return { point, direction: headingOf([point, next]) };
}

/** Whether it is horizontal or vertical. */
export function isAxial([from, to]: Segment): boolean {
  return Math.abs(from[0] - to[0]) < TOLERANCE || Math.abs(from[1] - to[1]) < TOLERANCE;
}

export function isOrthogonal(line: Polyline): boolean {
  return segmentsOf(line).every(isAxial);
}

export function spotAt(line: Polyline, segment: number, fraction: number): Spot {
  return { segment, fraction, point: tidyPoint(between(...segmentOf(line, segment), fraction)) };
}

/** Of two segments that are equally near, the earlier wins. */
export function nearestSpot(line: Polyline, point: Point): Spot {
  const spots = segmentsOf(line).map(([from, to], segment) => {
    const along = minus(to, from);
    const fraction = coincide(from, to) ? 0 : dot(minus(point, from), along) / dot(along, along);
    return spotAt(line, segment, clamp(fraction, 0, 1));
  });
  return spots.reduce((best, spot) =>
    distance(spot.point, point) < distance(best.point, point) - TOLERANCE ? spot : best,
  );
}

/** The unit vector to the left of a line, where it is nearest a point. */
export function normalAt(line: Polyline, point: Point): Point {
  return leftOf(headingOf(segmentOf(line, nearestSpot(line, point).segment)));
}

/** The direction in which a branch leaves a line squarely for some point. At a bend it is one of the two free ones. */
export function branchDirection(line: Polyline, from: Point, toward: Point): Point {
  const through = segmentsOf(line).filter((segment) => liesOn(segment, from));
  const taken = through.flat().filter((end) => !coincide(end, from));
  const isFree = (way: Point): boolean => !taken.some((end) => isSameDirection(way, headingOf([from, end])));
  const ways = through.flatMap(([a, b]) => [leftOf(headingOf([a, b])), leftOf(headingOf([b, a]))]);
  const gainOf = (way: Point): number => dot(minus(toward, from), way);
  return ways.filter(isFree).sort((a, b) => gainOf(b) - gainOf(a))[0] ?? normalAt(line, from);
}

export function liesOn(line: Polyline, point: Point): boolean {
  return coincide(nearestSpot(line, point).point, point);
}

export function isBefore(a: Spot, b: Spot): boolean {
  return a.segment + a.fraction < b.segment + b.fraction;
}

export function partBefore(line: Polyline, { segment, point }: Spot): Polyline {
  return withoutRepeats([...line.slice(0, segment + 1), point]);
}

export function partAfter(line: Polyline, { segment, point }: Spot): Polyline {
  return withoutRepeats([point, ...line.slice(segment + 1)]);
}

/** A line of no length keeps two points. */
export function withoutRepeats(line: Polyline): Polyline {
  const kept = line.filter((point, at) => at === 0 || !coincide(point, line[at - 1] ?? point));
  return kept.length > 1 ? kept : [firstOf(line), lastOf(line)];
}

/** Without repeated points, and without those at which the line runs straight on. */
export function compressed(line: Polyline): Polyline {
  const points = withoutRepeats(line);
  return points.filter((point, at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    return !before || !after || !isSameDirection(headingOf([before, point]), headingOf([point, after]));
  });
}

/** Whether a point is inside a closed line, or on it. */
export function encloses(ring: Polyline, point: Point): boolean {
  const [x, y] = point;
  const crossings = segmentsOf(ring).filter(([[x1, y1], [x2, y2]]) => {
    const spansY = y1 > y !== y2 > y;
    return spansY && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);
  });
  return crossings.length % 2 === 1 || liesOn(ring, point);
}

/** Joins pieces end to end, in any order and direction. It returns nothing unless they make one closed line. */
export function ringOf(pieces: readonly Polyline[]): Polyline | undefined {
  const [first = [], ...others] = pieces;
  const ring = [...first];
  while (others.length > 0) {
    const end = lastOf(ring);
    const next = others.findIndex((piece) => coincide(firstOf(piece), end) || coincide(lastOf(piece), end));
    if (next < 0) return undefined;
    const [piece = []] = others.splice(next, 1);
    for (const point of (coincide(firstOf(piece), end) ? piece : piece.toReversed()).slice(1))
      ring.push(point);
  }
  return ring.length > 3 && coincide(firstOf(ring), lastOf(ring)) ? ring : undefined;
}

/** The items in the order of their distance from a point. Those equally far keep their order. */
export function byDistance<Item>(
  items: readonly Item[],
  from: Point,
  placeOf: (item: Item) => Point,
): Item[] {
  return items
    .map((item) => ({ item, steps: Math.round(distance(placeOf(item), from) / TOLERANCE) }))
    .sort((a, b) => a.steps - b.steps)
    .map(({ item }) => item);
}

/** Whether two lines cross or touch. */
export function meet(one: Polyline, other: Polyline): boolean {
  const straddles = ([from, to]: Segment, [a, b]: Segment): boolean =>
    cross(minus(to, from), minus(a, from)) * cross(minus(to, from), minus(b, from)) < 0;
  const others = segmentsOf(other);
  const crosses = segmentsOf(one).some((a) => others.some((b) => straddles(a, b) && straddles(b, a)));
  return crosses || one.some((point) => liesOn(other, point)) || other.some((point) => liesOn(one, point));
}
