import { FULL_TURN, withinTurn } from "../scalars.ts";
import { type Box, boxAround } from "./box.ts";
import {
  cross,
  direction,
  distance,
  dot,
  lengthOf,
  minus,
  ORIGIN,
  type Point,
  plus,
  times,
  unit,
} from "./point.ts";

/** A position, then its first three derivatives. */
export type Derivatives = readonly [position: Point, first: Point, second: Point, third: Point];

/** A parametric curve. */
export interface Curve {
  readonly start: number;
  readonly end: number;
  /** Zero for a curve that does not come round to its start. */
  readonly period: number;
  /** How far the curve goes for each unit of its parameter, where that is the same all along. */
  readonly speed?: number;
  at(parameter: number): Derivatives;
  box(): Box;
}

/** Part of an ellipse: the points `center + u cos t + v sin t`, for `t` from `start` to `end`. */
export interface Arc {
  readonly center: Point;
  readonly u: Point;
  readonly v: Point;
  readonly start: number;
  readonly end: number;
}

/** Its parameter is the distance from `from`. */
export function lineCurve(from: Point, to: Point): Curve {
  const along = unit(minus(to, from));
  const end = distance(from, to);
  return {
    start: 0,
    end,
    period: 0,
    speed: 1,
    at: (parameter) => [parameter === end ? to : plus(from, times(along, parameter)), along, ORIGIN, ORIGIN],
    box: () => boxAround([from, to]),
  };
}

function radiusAt({ u, v }: Arc, angle: number): Point {
  const [cos, sin] = direction(angle);
  return plus(times(u, cos), times(v, sin));
}

export function pointOnArc(arc: Arc, angle: number): Point {
  return plus(arc.center, radiusAt(arc, angle));
}

export function isWhole({ start, end }: Arc): boolean {
  return end - start >= FULL_TURN - 1e-9;
}

export function boxOfArc(arc: Arc): Box {
  const { u, v, start, end } = arc;
  const extremes = [Math.atan2(v[0], u[0]), Math.atan2(v[1], u[1])]
    .flatMap((angle) => [angle, angle + Math.PI])
    .filter((angle) => start + withinTurn(angle - start) <= end);
  return boxAround([start, end, ...extremes].map((angle) => pointOnArc(arc, angle)));
}

export function arcCurve(arc: Arc): Curve {
  const radius = lengthOf(arc.u);
  return {
    start: arc.start,
    end: arc.end,
    period: isWhole(arc) ? FULL_TURN : 0,
    speed: radius === lengthOf(arc.v) ? radius : undefined,
    at(angle) {
      const turned = (quarters: number): Point => radiusAt(arc, angle + (quarters * Math.PI) / 2);
      return [pointOnArc(arc, angle), turned(1), turned(2), turned(3)];
    },
    box: () => boxOfArc(arc),
  };
}

const LENGTH_STEPS = 1024;

/** Negative when `to` comes before `from`. Where the speed varies, this is Simpson's rule. */
export function lengthBetween(curve: Curve, from: number, to: number): number {
  if (curve.speed !== undefined) return (to - from) * curve.speed;
  const step = (to - from) / LENGTH_STEPS;
  const speedAt = (steps: number): number => lengthOf(curve.at(from + steps * step)[1]);
  let sum = speedAt(0) + speedAt(LENGTH_STEPS);
  for (let steps = 1; steps < LENGTH_STEPS; steps++) sum += speedAt(steps) * (steps % 2 === 1 ? 4 : 2);
  return (sum * step) / 3;
}

/** The parameter that lies a length further on. */
export function parameterAfter(curve: Curve, from: number, length: number): number {
  if (curve.speed !== undefined) return from + length / curve.speed;
  const isShort = (step: number): boolean =>
    Math.abs(lengthBetween(curve, from, from + step)) < Math.abs(length);
  let [short, long] = [0, Math.sign(length) * (curve.end - curve.start)];
  for (let tries = 0; tries < 64 && isShort(long); tries++) long *= 2;
  // Newton's method, which halves the interval instead whenever it would leave it.
  let step = long / 2;
  for (let tries = 0; tries < 52; tries++) {
    const missing = length - lengthBetween(curve, from, from + step);
    if (!(Math.abs(missing) > 1e-12 * Math.abs(length))) break;
    if (Math.sign(missing) === Math.sign(length)) short = step;
    else long = step;
    const next = step + missing / lengthOf(curve.at(from + step)[1]);
    step = (next - short) * (next - long) < 0 ? next : (short + long) / 2;
  }
  return from + step;
}

/** The same arc, run anticlockwise, with `u` as its major axis and `v` at a right angle to it. */
export function onPrincipalAxes(arc: Arc): Arc {
  const { center, u, v, start, end } = arc;
  if (cross(u, v) < 0) return onPrincipalAxes({ center, u, v: times(v, -1), start: -end, end: -start });
  const shift = isCircular(arc) ? 0 : Math.atan2(2 * dot(u, v), dot(u, u) - dot(v, v)) / 2;
  const [major, minor] = [radiusAt(arc, shift), radiusAt(arc, shift + Math.PI / 2)];
  return { center, u: major, v: minor, start: start - shift, end: end - shift };
}

export function isCircular({ u, v }: Arc): boolean {
  const slack = 1e-9 * dot(u, u);
  return Math.abs(dot(u, u) - dot(v, v)) <= slack && Math.abs(dot(u, v)) <= slack;
}
