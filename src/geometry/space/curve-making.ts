// Making curves: through points, around corners, and from pieces.

import { FULL_TURN } from "../scalars.ts";
import {
  type Chain,
  type Cubic,
  cubicBetween,
  endOf,
  isClosed,
  pointOf,
  reversed,
  type Span,
  spanOfArc,
  startOf,
  straight,
} from "./curves.ts";
import { type Arc, areParallel, type Plane, planeSpannedBy, planeWithNormal } from "./figures.ts";
import {
  along,
  cross,
  directionBetween,
  distance,
  dot,
  lengthOf,
  MIN_DISTANCE,
  minus,
  ORIGIN,
  plus,
  times,
  unit,
  type Vector,
} from "./vector.ts";

/** Each sweep over a spline's equations at least halves their error. */
const SPLINE_SWEEPS = 60;
const MAX_FITTING_DEPTH = 12;
const FITTING_TOLERANCE = 1e-6;

/** How far a point is around a plane's origin from its x axis: from 0 up to a full turn. */
export function angleIn({ origin, x, y }: Plane, point: Vector): number {
  const spoke = minus(point, origin);
  return (Math.atan2(dot(spoke, y), dot(spoke, x)) + FULL_TURN) % FULL_TURN;
}

/** The arc from the first point through the second to the third, unless they are in line. */
export function arcThrough(first: Vector, second: Vector, third: Vector): Arc | undefined {
  const [a, b] = [minus(second, first), minus(third, first)];
  if (areParallel(a, b)) return undefined;
  const normal = cross(a, b);
  const toCenter = cross(minus(times(b, dot(a, a)), times(a, dot(b, b))), normal);
  const center = along(first, toCenter, 0.5 / dot(normal, normal));
  const plane = planeWithNormal(center, times(normal, 1 / lengthOf(normal)), minus(first, center));
  return { plane, radius: distance(first, center), angle: angleIn(plane, third) };
}

export interface SplinePoint {
  readonly position: Vector;
  /** The derivative that the spline must have there, by length along its chords. */
  readonly tangent?: Vector;
}

/** The cubic spline with continuous curvature, and none at its free ends. Neighbouring points must differ. */
export function splineThrough(points: readonly SplinePoint[], closes: boolean): Chain {
  const knots = points.map((point) => ({ ...point, slope: point.tangent ?? ORIGIN }));
  const chords = knots.flatMap((from, position) => {
    const to = knots[position + 1] ?? (closes ? knots[0] : undefined);
    return to ? { from, to, length: distance(from.position, to.position) } : [];
  });
  for (let sweep = 0; sweep < SPLINE_SWEEPS; sweep++) {
    for (const [position, knot] of knots.entries()) {
      if (knot.tangent) continue;
      let [load, weight] = [ORIGIN, 0];
      for (const chord of [closes ? chords.at(position - 1) : chords[position - 1], chords[position]]) {
        if (!chord) continue;
        const { from, to, length } = chord;
        const pull = along(
          times(minus(to.position, from.position), 3 / length),
          (from === knot ? to : from).slope,
          -1,
        );
        load = along(load, pull, 1 / length);
        weight += 2 / length;
      }
      knot.slope = times(load, 1 / weight);
    }
  }
  return chords.map(({ from, to, length }) =>
    cubicBetween(from.position, times(from.slope, length), to.position, times(to.slope, length)),
  );
}

function roundedCorner(before: Vector, corner: Vector, after: Vector, radius: number): Span | undefined {
  const [arriving, leaving] = [directionBetween(before, corner), directionBetween(corner, after)];
  const plane = arriving && leaving && planeSpannedBy(corner, arriving, leaving);
  if (!plane || radius <= 0) return undefined;
  const angle = angleIn(plane, after);
  const center = along(along(corner, plane.x, -radius * Math.tan(angle / 2)), plane.y, radius);
  return spanOfArc({ plane: planeWithNormal(center, plane.normal, times(plane.y, -1)), radius, angle });
}

/** Straight lines through points, with a radius at each, which may be 0. Nothing if the radii do not fit. */
export function polylineThrough(
  points: readonly Vector[],
  radii: readonly number[],
  closes: boolean,
): Chain | undefined {
  const corners = points.map((point, position) => {
    const before = closes ? points.at(position - 1) : points[position - 1];
    const after = points[closes ? (position + 1) % points.length : position + 1];
    const arc = before && after && roundedCorner(before, point, after, radii[position] ?? 0);
    return { point, arc, entry: arc ? pointOf(arc, 0) : point, exit: arc ? pointOf(arc, 1) : point };
  });
  const spans: Span[] = [];
  for (const [position, from] of corners.entries()) {
    const to = corners[position + 1] ?? (closes ? corners[0] : undefined);
    if (!to) break;
    if (distance(from.exit, to.entry) >= MIN_DISTANCE) {
      if (dot(minus(to.entry, from.exit), minus(to.point, from.point)) < 0) return undefined;
      spans.push(straight(from.exit, to.entry));
    }
    if (to.arc) spans.push(to.arc);
  }
  return spans;
}

/** Joins the chains whose ends meet. Each result runs as the first chain in it does. */
export function joinChains(chains: readonly Chain[], tolerance = MIN_DISTANCE): Chain[] {
  const loose = [...chains];
  function takeStartingAt(point: Vector): Chain | undefined {
    const isThere = (end: Vector): boolean => distance(end, point) < tolerance;
    const position = loose.findIndex(
      (each) => !isClosed(each) && (isThere(startOf(each)) || isThere(endOf(each))),
    );
    const [chain] = position < 0 ? [] : loose.splice(position, 1);
    return chain && (isThere(startOf(chain)) ? chain : reversed(chain));
  }

  const joined: Chain[] = [];
  for (let first = loose.shift(); first; first = loose.shift()) {
    const spans = [...first];
    while (!isClosed(spans)) {
      const next = takeStartingAt(endOf(spans));
      const previous = next ? undefined : takeStartingAt(startOf(spans));
      if (next) spans.push(...next);
      else if (previous) spans.unshift(...reversed(previous));
      else break;
    }
    joined.push(spans);
  }
  return joined;
}

/** Cubics within a millionth of a millimetre of a smooth curve, which is given by its points and derivatives. */
export function fitCubics(
  at: (t: number) => readonly [point: Vector, velocity: Vector],
  from: number,
  to: number,
  depth = 0,
): Cubic[] {
  const [[start, leaving], [end, arriving]] = [at(from), at(to)];
  const range = to - from;
  const cubic = cubicBetween(start, times(leaving, range), end, times(arriving, range));
  const fitsAt = (t: number): boolean =>
    distance(pointOf(cubic, t), at(from + range * t)[0]) < FITTING_TOLERANCE;
  if (depth >= MAX_FITTING_DEPTH || [0.3, 0.5, 0.8].every(fitsAt)) return [cubic];
  const middle = from + range / 2;
  return [...fitCubics(at, from, middle, depth + 1), ...fitCubics(at, middle, to, depth + 1)];
}

/** The plane that is nearest to some points, by the squares of their distances. Nothing if they are in line. */
export function meanPlane(points: readonly Vector[]): Plane | undefined {
  const center = times(points.reduce(plus, ORIGIN), 1 / points.length);
  const spokes = points.map((point) => minus(point, center));
  const row = (axis: 0 | 1 | 2): Vector =>
    spokes.reduce((sum, spoke) => along(sum, spoke, spoke[axis]), ORIGIN);
  const [a, b, c] = [row(0), row(1), row(2)];
  // The normal is the main eigenvector of the covariance's adjugate, and squaring that matrix leaves only it.
  let rows = [cross(b, c), cross(c, a), cross(a, b)] as [Vector, Vector, Vector];
  const longest = (): Vector => rows.reduce((best, each) => (lengthOf(each) > lengthOf(best) ? each : best));
  if (lengthOf(longest()) <= 1e-12 * (a[0] + b[1] + c[2]) ** 2) return undefined;
  for (let squaring = 0; squaring < 30; squaring++) {
    const [[p, q, r], scale] = [rows, 1 / lengthOf(longest()) ** 2];
    const squared = (each: Vector): Vector => times([dot(each, p), dot(each, q), dot(each, r)], scale);
    rows = [squared(p), squared(q), squared(r)];
  }
  const normal = unit(longest());
  return normal && planeWithNormal(center, normal, [1, 0, 0]);
}
