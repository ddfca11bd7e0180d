// Lines of horizontal and vertical segments between two points, with no regard to what is in their way.

import { nearestAxis } from "./fitting.ts";
import {
  coincide,
  distance,
  isSameDirection,
  type Point,
  plus,
  reversed,
  TOLERANCE,
  times,
} from "./point.ts";
import {
  compressed,
  departureOf,
  headingOf,
  isAxial,
  isOrthogonal,
  lengthOfLine,
  type Polyline,
  segmentOf,
  segmentsOf,
} from "./polyline.ts";

/** An end of a line, with the direction in which the line must leave it, if that matters. */
export interface Terminal {
  readonly point: Point;
  readonly direction?: Point;
}

/** How far a line runs from a terminal before it turns, where there is room. */
export const STUB = 5;

/** A line is worth making this much longer to save a bend. */
export const BEND_COST = 10;

function leaves(line: Polyline, { direction }: Terminal): boolean {
  return !direction || isSameDirection(departureOf(line).direction, nearestAxis(direction));
}

function doublesBack(line: Polyline): boolean {
  const headings = segmentsOf(line).map(headingOf);
  return headings.some((heading, at) => isSameDirection(reversed(heading), headings[at + 1] ?? heading));
}

function suits(line: Polyline, from: Terminal, to: Terminal): boolean {
  return leaves(line, from) && leaves(line.toReversed(), to) && !doublesBack(line);
}

export function stubOf({ point, direction }: Terminal): Point {
  return direction ? plus(point, times(nearestAxis(direction), STUB)) : point;
}

/** Every line that goes from one point to another by way of one vertical or horizontal lane. */
function linesBetween(a: Point, b: Point, near: readonly Point[]): Polyline[] {
  const lanes = (axis: 0 | 1): number[] => [
    (a[axis] + b[axis]) / 2,
    ...[b, a, ...near].map((point) => point[axis]),
    Math.max(a[axis], b[axis]) + 2 * STUB,
    Math.min(a[axis], b[axis]) - 2 * STUB,
  ];
  return [
    ...lanes(0).map((x): Polyline => [a, [x, a[1]], [x, b[1]], b]),
    ...lanes(1).map((y): Polyline => [a, [a[0], y], [b[0], y], b]),
  ];
}

/** The simplest orthogonal line that leaves both terminals as they ask. */
export function squareLine(from: Terminal, to: Terminal): Polyline {
  const straight = [from.point, to.point] as const;
  if (isAxial(straight) && !coincide(...straight) && suits(straight, from, to)) return straight;

  const stubs = [stubOf(from), stubOf(to)] as const;
  const candidates = [
    ...linesBetween(from.point, to.point, stubs),
    ...linesBetween(...stubs, []).map((line) => [from.point, ...line, to.point]),
  ].map(compressed);
  const costOf = (line: Polyline): number =>
    suits(line, from, to) ? lengthOfLine(line) + BEND_COST * line.length : Number.MAX_VALUE;
  return candidates
    .map((line) => ({ line, cost: costOf(line) }))
    .reduce((best, other) => (other.cost < best.cost - TOLERANCE ? other : best)).line;
}

/** An orthogonal line with each corner cut at 45°, as deeply as its neighbours allow. */
export function chamfered(line: Polyline): Polyline {
  const segments = segmentsOf(line);
  const roomOn = (at: number): number => {
    const length = distance(...segmentOf(line, at));
    const isAtAnEnd = at === 0 || at === segments.length - 1;
    return isAtAnEnd ? Math.max(length - STUB, length / 2) : length / 2;
  };
  const points = line.flatMap((point, at) => {
    const [incoming, outgoing] = [segments[at - 1], segments[at]];
    if (!incoming || !outgoing) return [point];
    const cut = Math.min(roomOn(at - 1), roomOn(at));
    return [plus(point, times(headingOf(incoming), -cut)), plus(point, times(headingOf(outgoing), cut))];
  });
  return compressed(points);
}

/** A line of up to this many points is redrawn when it cannot just be stretched. */
const MAX_REDRAWN_POINTS = 6;

/**
 * A line with its last point moved. What was horizontal or vertical stays so: the last bend slides if it can,
 * and otherwise the tail is redrawn. With `keepsShape`, every bend stays where it is.
 */
export function withEndAt(original: Polyline, to: Terminal, keepsShape = false): Polyline {
  const line = compressed(original);
  const last = line.length - 2;
  const [bend, end] = segmentOf(line, last);
  if (!isAxial([bend, end])) return [...line.slice(0, -1), to.point];

  const isHorizontal = Math.abs(bend[1] - end[1]) < TOLERANCE;
  const slid: Point = isHorizontal ? [bend[0], to.point[1]] : [to.point[0], bend[1]];
  const isFree = !keepsShape && isOrthogonal(line);
  if (coincide(slid, bend) || (isFree && last > 0)) {
    const stretched = compressed([...line.slice(0, last), slid, to.point]);
    if (suits(stretched, departureOf(line), to) && (!isFree || isOrthogonal(stretched))) return stretched;
  }

  const redrawnFrom = line.length <= MAX_REDRAWN_POINTS ? 0 : last - 3;
  const anchor = isFree ? redrawnFrom : last;
  const from = coincide(bend, end) ? { point: bend } : departureOf(line.slice(anchor));
  return compressed([...line.slice(0, anchor), ...squareLine(from, to)]);
}
