// The curves of a view that was projected from 3D. Many edges fall onto the same line or circle, and are drawn once.

import { FULL_TURN, withinTurn } from "../scalars.ts";
import { type Box, boxAround, EMPTY_BOX, union } from "./box.ts";
import { type Arc, boxOfArc, isCircular, onPrincipalAxes, pointOnArc } from "./curves.ts";
import {
  angleOf,
  cross,
  distance,
  dot,
  leftOf,
  lengthOf,
  minus,
  type Point,
  plus,
  reversed,
  times,
  unit,
} from "./point.ts";

export type TraceCurve = { readonly points: readonly Point[] } | { readonly arc: Arc };
export type Trace = TraceCurve & { readonly isHidden: boolean };

/** In mm: curves that are nearer than this are the same. */
const TOLERANCE = 1e-3;
const DECIMALS = 6;

type Range = [from: number, to: number];

/** A whole line or ellipse, and the ranges of its parameter that edges cover. */
interface Carrier {
  readonly visible: Range[];
  readonly hidden: Range[];
  readonly tolerance: number;
  readonly isClosed: boolean;
  curveOf(range: Range): TraceCurve;
}

const keyOf = (...numbers: number[]): string =>
  numbers.map((each) => Math.round(each / TOLERANCE + 0.123) + 0).join();

function pointsForwards([x, y]: Point): boolean {
  return Math.abs(x) > 1e-7 ? x > 0 : y > 0;
}

function merged(ranges: readonly Range[], tolerance: number): Range[] {
  const result: Range[] = [];
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && from <= last[1] + tolerance) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

function without(ranges: readonly Range[], covered: readonly Range[]): Range[] {
  return covered.reduce<Range[]>(
    (left, [start, end]) =>
      left
        .flatMap(([from, to]): Range[] => [
          [from, Math.min(to, start)],
          [Math.max(from, end), to],
        ])
        .filter(([from, to]) => to > from),
    [...ranges],
  );
}

function tracesOn({ visible, hidden, tolerance, isClosed, curveOf }: Carrier): Trace[] {
  const shown = merged(visible, tolerance);
  return [without(merged(hidden, tolerance), shown), shown].flatMap((all, index) => {
    const ranges = all.filter(([from, to]) => to - from > tolerance);
    const [first, last] = [ranges[0], ranges.at(-1)];
    const wraps = isClosed && first && last && first !== last && first[0] + FULL_TURN - last[1] < tolerance;
    const joined: Range[] = wraps ? [...ranges.slice(1, -1), [last[0], first[1] + FULL_TURN]] : ranges;
    return joined.map((range) => ({ ...curveOf(range), isHidden: index === 0 }));
  });
}

class Carriers extends Map<string, Carrier> {
  addLine(from: Point, to: Point, isHidden: boolean): void {
    const heading = unit(minus(to, from));
    const along = pointsForwards(heading) ? heading : reversed(heading);
    const foot = times(leftOf(along), cross(along, from));
    const curveOf = (range: Range): TraceCurve => ({
      points: range.map((reach) => plus(foot, times(along, reach))),
    });
    const reaches = [dot(from, along), dot(to, along)];
    const key = keyOf(...times(along, 100), cross(along, from));
    this.#add(key, { tolerance: TOLERANCE, isClosed: false, curveOf }, isHidden, [
      [Math.min(...reaches), Math.max(...reaches)],
    ]);
  }

  addArc(given: Arc, isHidden: boolean): void {
    const { center, u: major, v: minor } = onPrincipalAxes(given);
    const [a, b] = [lengthOf(major), lengthOf(minor)];
    const longer = a >= b ? major : minor;
    const axis: Point = isCircular(given) ? [1, 0] : unit(pointsForwards(longer) ? longer : reversed(longer));
    const [u, v] = [times(axis, Math.max(a, b)), times(leftOf(axis), Math.min(a, b))];
    const fromCenter = minus(
      pointOnArc(given, cross(given.u, given.v) > 0 ? given.start : given.end),
      center,
    );
    const from = withinTurn(angleOf([dot(fromCenter, u) / dot(u, u), dot(fromCenter, v) / dot(v, v)]));
    const to = from + given.end - given.start;
    const ranges: Range[] =
      to > FULL_TURN
        ? [
            [from, FULL_TURN],
            [0, to - FULL_TURN],
          ]
        : [[from, to]];
    const tolerance = TOLERANCE / lengthOf(u);
    const curveOf = ([start, end]: Range): TraceCurve => ({
      arc: {
        center,
        u,
        v,
        ...(end - start > FULL_TURN - tolerance ? { start: 0, end: FULL_TURN } : { start, end }),
      },
    });
    this.#add(keyOf(...center, ...u, ...v), { tolerance, isClosed: true, curveOf }, isHidden, ranges);
  }

  #add(key: string, fresh: Omit<Carrier, "visible" | "hidden">, isHidden: boolean, ranges: Range[]): void {
    const carrier = this.get(key) ?? { ...fresh, visible: [], hidden: [] };
    this.set(key, carrier);
    (isHidden ? carrier.hidden : carrier.visible).push(...ranges);
  }
}

/** The two ends of the line that some points lie on, if they do. A circle that is seen edge on is one. */
function endsIfStraight(points: readonly Point[]): [Point, Point] | undefined {
  const farthestFrom = (start: Point): Point =>
    points.reduce((best, point) => (distance(start, point) > distance(start, best) ? point : best), start);
  const from = farthestFrom(points[0] ?? [0, 0]);
  const to = farthestFrom(from);
  const isOnLine = (point: Point): boolean =>
    Math.abs(cross(minus(to, from), minus(point, from))) <= TOLERANCE * distance(from, to);
  return points.every(isOnLine) ? [from, to] : undefined;
}

function rounded(key: string, value: unknown): unknown {
  return typeof value === "number" && (key !== "end" || value !== FULL_TURN)
    ? Number(value.toFixed(DECIMALS)) + 0
    : value;
}

/** The same curves without overlaps, hidden ones first, in an order that does not depend on the given one. */
export function tidyTraces(traces: readonly Trace[]): Trace[] {
  const carriers = new Carriers();
  const others = new Map<string, Trace>();
  for (const trace of traces.toSorted((a, b) => Number(b.isHidden) - Number(a.isHidden))) {
    const { isHidden } = trace;
    if ("arc" in trace) {
      carriers.addArc(trace.arc, isHidden);
      continue;
    }
    const ends = endsIfStraight(trace.points);
    const [first = [0, 0], last = first] = [trace.points[0], trace.points.at(-1)];
    const points = pointsForwards(minus(last, first)) ? trace.points : trace.points.toReversed();
    if (!ends) others.set(keyOf(...points.flat()), { points, isHidden });
    else if (distance(...ends) > TOLERANCE) carriers.addLine(...ends, isHidden);
  }
  const texts = [...[...carriers.values()].flatMap(tracesOn), ...others.values()].map((trace) =>
    JSON.stringify(trace, rounded),
  );
  const sorted = texts.sort().map((text) => JSON.parse(text) as Trace);
  return sorted.sort((a, b) => Number(b.isHidden) - Number(a.isHidden));
}

export function boxOfTraces(traces: readonly Trace[]): Box {
  return traces.reduce(
    (box, trace) => union(box, "arc" in trace ? boxOfArc(trace.arc) : boxAround(trace.points)),
    EMPTY_BOX,
  );
}
