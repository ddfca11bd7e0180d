// Curves in space, as plain data. Moving, mirroring or flattening one gives a curve of the same kind.

import { clamp, FULL_TURN } from "../scalars.ts";
import { type AxisSystem, transformPoint, transformVector } from "./axis-system.ts";
import { type Arc, planeWithAxes, pointOnArc, type Segment, segmentBetween } from "./figures.ts";
import {
  along,
  between,
  distance,
  dot,
  lengthOf,
  MIN_DISTANCE,
  minus,
  ORIGIN,
  plus,
  times,
  type Vector,
} from "./vector.ts";

export interface Straight {
  readonly kind: "straight";
  readonly start: Vector;
  readonly end: Vector;
}

/** A circle, an ellipse or a helix: center + (u cos a + v sin a)(1 + growth a) + rise a, for angles a in a range. */
export interface Coil {
  readonly kind: "coil";
  readonly center: Vector;
  readonly u: Vector;
  readonly v: Vector;
  readonly rise: Vector;
  readonly growth: number;
  readonly from: number;
  readonly to: number;
}

/** A Bézier curve. */
export interface Cubic {
  readonly kind: "cubic";
  readonly poles: readonly [Vector, Vector, Vector, Vector];
}

/** A smooth piece of a curve. Its parameter runs from 0 to 1. */
export type Span = Straight | Coil | Cubic;

/** Spans that follow one another, at least one. Its parameter runs from 0 to their number. */
export type Chain = readonly Span[];

const NOISE = 1e-9;

export const straight = (start: Vector, end: Vector): Straight => ({ kind: "straight", start, end });

export function spanOfArc({ plane: { origin, x, y }, radius, angle }: Arc): Coil {
  const [u, v] = [times(x, radius), times(y, radius)];
  return { kind: "coil", center: origin, u, v, rise: ORIGIN, growth: 0, from: 0, to: angle };
}

/** From its ends, and its derivatives there. */
export function cubicBetween(start: Vector, leaving: Vector, end: Vector, arriving: Vector): Cubic {
  return { kind: "cubic", poles: [start, along(start, leaving, 1 / 3), along(end, arriving, -1 / 3), end] };
}

const mix = (a: number, b: number, t: number): number => a + (b - a) * t;

const spoke = ({ u, v }: Coil, angle: number): Vector => along(times(u, Math.cos(angle)), v, Math.sin(angle));

export function pointOf(span: Span, t: number): Vector {
  if (span.kind === "straight") return between(span.start, span.end, t);
  if (span.kind === "coil") {
    const angle = mix(span.from, span.to, t);
    return along(along(span.center, span.rise, angle), spoke(span, angle), 1 + span.growth * angle);
  }
  const [a, b, c, d] = span.poles;
  const s = 1 - t;
  return along(along(along(times(a, s ** 3), b, 3 * s * s * t), c, 3 * s * t * t), d, t ** 3);
}

export function velocityOf(span: Span, t: number): Vector {
  if (span.kind === "straight") return minus(span.end, span.start);
  if (span.kind === "coil") {
    const angle = mix(span.from, span.to, t);
    const outward = along(span.rise, spoke(span, angle), span.growth);
    const forward = along(times(span.u, -Math.sin(angle)), span.v, Math.cos(angle));
    return times(along(outward, forward, 1 + span.growth * angle), span.to - span.from);
  }
  const [a, b, c, d] = span.poles;
  const s = 1 - t;
  return along(along(times(minus(b, a), 3 * s * s), minus(c, b), 6 * s * t), minus(d, c), 3 * t * t);
}

/** The piece from one parameter to another, which runs backwards if the second is the lower. */
export function pieceOf(span: Span, from: number, to: number): Span {
  if (span.kind === "coil")
    return { ...span, from: mix(span.from, span.to, from), to: mix(span.from, span.to, to) };
  const [start, end] = [pointOf(span, from), pointOf(span, to)];
  if (span.kind === "straight") return straight(start, end);
  return cubicBetween(
    start,
    times(velocityOf(span, from), to - from),
    end,
    times(velocityOf(span, to), to - from),
  );
}

/** Into how many equal steps to cut a span, so that none turns far. */
export function stepsIn(span: Span): number {
  if (span.kind === "coil") return Math.max(2, Math.ceil((32 * Math.abs(span.to - span.from)) / FULL_TURN));
  return span.kind === "cubic" ? 12 : 1;
}

/** Gauss's rule with five points, on the range from 0 to 1. */
export const GAUSS_POINTS = [
  [0.046910077030668, 0.118463442528095],
  [0.230765344947158, 0.239314335249683],
  [0.5, 0.284444444444444],
  [0.769234655052842, 0.239314335249683],
  [0.953089922969332, 0.118463442528095],
] as const;

/** The sum of a quantity over the length of a span. */
function integral(span: Span, quantity: (t: number) => number): number {
  const steps = stepsIn(span);
  let sum = 0;
  for (let step = 0; step < steps; step++) {
    for (const [offset, weight] of GAUSS_POINTS) {
      const t = (step + offset) / steps;
      sum += weight * quantity(t) * lengthOf(velocityOf(span, t));
    }
  }
  return sum / steps;
}

export function spanLength(span: Span): number {
  if (span.kind === "straight") return distance(span.start, span.end);
  const arc = arcOfSpan(span);
  return arc ? arc.radius * arc.angle : integral(span, () => 1);
}

export function chainLength(chain: Chain): number {
  return chain.reduce((sum, span) => sum + spanLength(span), 0);
}

export function centerOfGravity(spans: readonly Span[]): Vector {
  const moment = (axis: 0 | 1 | 2): number =>
    spans.reduce((sum, span) => sum + integral(span, (t) => pointOf(span, t)[axis]), 0);
  return times([moment(0), moment(1), moment(2)], 1 / chainLength(spans));
}

function locate(chain: Chain, parameter: number): [Span, number] {
  const position = clamp(Math.floor(parameter), 0, chain.length - 1);
  return [chain[position] as Span, parameter - position];
}

export const pointAt = (chain: Chain, parameter: number): Vector => pointOf(...locate(chain, parameter));
export const velocityAt = (chain: Chain, parameter: number): Vector =>
  velocityOf(...locate(chain, parameter));
export const startOf = (chain: Chain): Vector => pointAt(chain, 0);
export const endOf = (chain: Chain): Vector => pointAt(chain, chain.length);
export const isClosed = (chain: Chain): boolean => distance(startOf(chain), endOf(chain)) < MIN_DISTANCE;
export const reversed = (chain: Chain): Chain => chain.map((span) => pieceOf(span, 1, 0)).reverse();

/** The spans between two parameters, of which the first is the lower. There may be none. */
export function stretchOf(chain: Chain, from: number, to: number): Span[] {
  return chain.flatMap((span, position) => {
    const [start, end] = [Math.max(0, from - position), Math.min(1, to - position)];
    return end - start > NOISE ? pieceOf(span, start, end) : [];
  });
}

/** The axes of the transform need not be of unit length, nor at right angles. */
export function transformSpan(transform: AxisSystem, span: Span): Span {
  const point = (each: Vector): Vector => transformPoint(transform, each);
  const vector = (each: Vector): Vector => transformVector(transform, each);
  if (span.kind === "straight") return straight(point(span.start), point(span.end));
  if (span.kind === "coil") {
    return {
      ...span,
      center: point(span.center),
      u: vector(span.u),
      v: vector(span.v),
      rise: vector(span.rise),
    };
  }
  const [a, b, c, d] = span.poles;
  return { kind: "cubic", poles: [point(a), point(b), point(c), point(d)] };
}

export function arcOfSpan(span: Span): Arc | undefined {
  if (span.kind !== "coil" || span.growth !== 0 || lengthOf(span.rise) > NOISE) return undefined;
  const { center, u, v, from, to } = span;
  const radius = lengthOf(u);
  const isRound =
    Math.abs(lengthOf(v) - radius) < NOISE * radius && Math.abs(dot(u, v)) < NOISE * radius ** 2;
  const angle = Math.abs(to - from);
  if (!isRound || angle > FULL_TURN + NOISE) return undefined;
  const x = times(spoke(span, from), 1 / radius);
  const y = times(velocityOf(span, 0), 1 / (radius * angle));
  return { plane: planeWithAxes(center, x, y), radius, angle };
}

/** The arc that a chain is, if it is one. */
export function arcOf(chain: Chain): Arc | undefined {
  const arcs = chain.map(arcOfSpan);
  const [first] = arcs;
  if (!first) return undefined;
  let angle = 0;
  for (const arc of arcs) {
    if (!arc || distance(pointOnArc(first, angle + arc.angle / 2), pointOnArc(arc, arc.angle / 2)) > 1e-6)
      return undefined;
    if (distance(arc.plane.origin, first.plane.origin) > 1e-6) return undefined;
    angle += arc.angle;
  }
  return { ...first, angle };
}

/** The segment that a chain is, if it is straight. */
export function segmentOf(chain: Chain): Segment | undefined {
  const segment = segmentBetween(startOf(chain), endOf(chain));
  if (!segment) return undefined;
  const keepsDirection = (span: Span, t: number): boolean => {
    const velocity = velocityOf(span, t);
    return (
      lengthOf(plus(velocity, times(segment.direction, -lengthOf(velocity)))) <= 1e-7 * lengthOf(velocity)
    );
  };
  return chain.every((span) => [0, 0.3, 1].every((t) => keepsDirection(span, t))) ? segment : undefined;
}
