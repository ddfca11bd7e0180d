// Curves as straight and circular pieces, for finding where they meet and what they enclose. Lines and circles stay
// exact, so a wall of any thickness is told from a crossing. Ellipses and splines become short lines.

import { type Box, boxAround, grown } from "../box.ts";
import { type Arc, isCircular, pointOnArc } from "../curves.ts";
import {
  angleOf,
  between,
  cross,
  distance,
  dot,
  leftOf,
  lengthOf,
  MAX_GAP,
  minus,
  type Point,
  plus,
  times,
  unit,
} from "../point.ts";
import { pointOnBezier } from "../spline.ts";
import type { ProfileCurve } from "./chains.ts";

const QUARTER_TURN = Math.PI / 2;
const PIECES_PER_ELLIPSE = 256;
const PIECES_PER_SPAN = 24;

interface Circle {
  readonly center: Point;
  readonly radius: number;
}

/** A circular one lies within one quadrant, so its ends give its box, and a level line crosses it only once. */
export interface Piece extends Box {
  readonly curve: ProfileCurve;
  readonly from: Point;
  readonly to: Point;
  readonly circle: Circle | undefined;
}

function fractions(count: number): number[] {
  return Array.from({ length: count - 1 }, (_, index) => (index + 1) / count);
}

/** Where a circular arc is level with its centre, or straight above or below it. */
function quadrantPoints(arc: Arc): Point[] {
  const phase = angleOf(arc.u) * Math.sign(cross(arc.u, arc.v));
  const first = Math.ceil((arc.start + phase) / QUARTER_TURN + 1e-6);
  return [0, 1, 2, 3]
    .map((quarters) => (first + quarters) * QUARTER_TURN - phase)
    .filter((angle) => angle < arc.end - 1e-6)
    .map((angle) => pointOnArc(arc, angle));
}

function innerPointsOf(curve: ProfileCurve): Point[] {
  if (curve.kind === "line") return [];
  if (curve.kind === "spline") {
    const steps = [0, ...fractions(PIECES_PER_SPAN)];
    return curve.spans.flatMap((span) => steps.map((t) => pointOnBezier(span, t))).slice(1);
  }
  const { arc } = curve;
  if (isCircular(arc)) return quadrantPoints(arc);
  return fractions(PIECES_PER_ELLIPSE).map((t) => pointOnArc(arc, arc.start + t * (arc.end - arc.start)));
}

export function piecesOf(curve: ProfileCurve): Piece[] {
  const isRound = curve.kind === "arc" && isCircular(curve.arc);
  const circle = isRound ? { center: curve.arc.center, radius: lengthOf(curve.arc.u) } : undefined;
  const ends = [...innerPointsOf(curve), curve.to];
  return ends.map((to, index) => {
    const from = ends[index - 1] ?? curve.from;
    return { ...grown(boxAround([from, to]), MAX_GAP), curve, from, to, circle };
  });
}

function isOn({ from, to, circle, minX, minY, maxX, maxY }: Piece, point: Point): boolean {
  const [x, y] = point;
  if (x < minX || x > maxX || y < minY || y > maxY) return false;
  const offset = circle
    ? distance(point, circle.center) - circle.radius
    : cross(unit(minus(to, from)), minus(point, from));
  return Math.abs(offset) < MAX_GAP;
}

export interface Meeting {
  readonly point: Point;
  /** How far from the point the two pieces stay together. Tangent ones part slowly. */
  readonly reach: number;
}

/** Where a line meets a circle, given the line's point that is nearest to the centre. */
function chordEnds({ center, radius }: Circle, foot: Point, along: Point): Meeting[] {
  const height = distance(foot, center);
  const reach = MAX_GAP + Math.sqrt(4 * radius * MAX_GAP);
  if (height > radius - MAX_GAP) return [{ point: foot, reach }];
  const half = Math.sqrt(radius ** 2 - height ** 2);
  const slack = MAX_GAP * (1 + (2 * radius) / half);
  return [half, -half].map((step) => ({ point: plus(foot, times(along, step)), reach: slack }));
}

/** Where the whole lines or circles of two pieces meet. */
function crossingsOf(one: Piece, other: Piece): Meeting[] {
  if (one.circle && other.circle) {
    const [large, small] = [one.circle, other.circle].sort((a, b) => b.radius - a.radius) as [Circle, Circle];
    const apart = distance(large.center, small.center);
    if (apart < MAX_GAP) return [];
    const toward = unit(minus(small.center, large.center));
    const depth = (apart ** 2 + large.radius ** 2 - small.radius ** 2) / (2 * apart);
    return chordEnds(large, plus(large.center, times(toward, depth)), leftOf(toward));
  }
  const [line, rest] = one.circle ? [other, one] : [one, other];
  const along = unit(minus(line.to, line.from));
  if (rest.circle) {
    const foot = plus(line.from, times(along, dot(minus(rest.circle.center, line.from), along)));
    return chordEnds(rest.circle, foot, along);
  }
  const course = minus(rest.to, rest.from);
  const step = cross(minus(rest.from, line.from), course) / cross(along, course);
  return Number.isFinite(step) ? [{ point: plus(line.from, times(along, step)), reach: MAX_GAP }] : [];
}

function middleOf({ from, to, circle }: Piece): Point {
  const middle = between(from, to);
  return circle ? plus(circle.center, times(unit(minus(middle, circle.center)), circle.radius)) : middle;
}

/** Where two pieces cross or touch. Those that overlap share an end or a middle of one of them. */
export function meetingsOf(one: Piece, other: Piece): Meeting[] {
  const crossings = crossingsOf(one, other);
  const reach = Math.max(MAX_GAP, ...crossings.map((crossing) => crossing.reach));
  const own = [one, other].flatMap((piece) => [piece.from, piece.to, middleOf(piece)]);
  return [...crossings, ...own.map((point) => ({ point, reach }))].filter(
    ({ point }) => isOn(one, point) && isOn(other, point),
  );
}

/** The area within a ring of pieces. It is positive if they run anticlockwise. */
export function areaWithin(ring: readonly Piece[]): number {
  let doubled = 0;
  for (const { from, to, circle } of ring) {
    doubled += cross(from, to);
    if (!circle) continue;
    const [first, second] = [minus(from, circle.center), minus(to, circle.center)];
    const angle = Math.atan2(cross(first, second), dot(first, second));
    doubled += circle.radius ** 2 * (angle - Math.sin(angle));
  }
  return doubled / 2;
}

/** Whether a piece crosses the level line that runs from a point to the right. */
export function crossesRayFrom({ from, to, circle }: Piece, [x, y]: Point): boolean {
  if (from[1] > y === to[1] > y) return false;
  if (!circle) return between(from, to, (y - from[1]) / (to[1] - from[1]))[0] > x;
  const [centerX, centerY] = circle.center;
  const half = Math.sqrt(Math.max(0, circle.radius ** 2 - (y - centerY) ** 2));
  return centerX + (between(from, to)[0] > centerX ? half : -half) > x;
}
