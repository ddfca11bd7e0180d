import RBush from "rbush";
import { type Box, boxAround } from "#geometry/plane/box.ts";
import { between, cross, distance, minus, type Point, TOLERANCE } from "#geometry/plane/point.ts";
import { headingOf, type Polyline, type Segment, segmentsOf } from "#geometry/plane/polyline.ts";
import { ask } from "../hooks.ts";
import type { RouteFeature } from "../route.ts";

/** How far a line stops short of one that it passes under. */
const HALF_GAP = 1.5;

export interface RouteLine {
  readonly route: RouteFeature;
  readonly points: Polyline;
}

interface Stretch extends Box {
  readonly route: RouteFeature;
  readonly segment: Segment;
  readonly order: number;
  /** The distances from its start at which it is broken. */
  readonly gaps: number[];
}

/** The pieces that each line is drawn in, once those that show gaps are broken where they cross others. */
export function piecesOf(lines: readonly RouteLine[]): Polyline[][] {
  if (!lines.some(({ route }) => route.showsGaps)) return lines.map(({ points }) => [points]);

  let order = 0;
  const stretches = lines.map(({ route, points }) =>
    segmentsOf(points).map(
      (segment): Stretch => ({ ...boxAround(segment), route, segment, order: order++, gaps: [] }),
    ),
  );
  const all = stretches.flat();
  const index = new RBush<Stretch>().load(all);
  for (const own of all.filter(({ route }) => route.showsGaps)) {
    for (const other of index.search(own)) {
      // Where both show gaps, the pair is handled only once.
      if (other.route.showsGaps && other.order <= own.order) continue;
      const crossing = crossingOf(own.segment, other.segment);
      const broken = crossing && oneWithGap(own, other);
      if (broken) broken.gaps.push(distance(broken.segment[0], crossing));
    }
  }
  return stretches.map(brokenAtGaps);
}

/** Where two segments pass through each other. An end that only touches is a junction. */
function crossingOf([a, b]: Segment, [c, d]: Segment): Point | undefined {
  const area = cross(minus(b, a), minus(d, c));
  if (Math.abs(area) < TOLERANCE) return undefined;
  const fractions = [cross(minus(c, a), minus(d, c)) / area, cross(minus(c, a), minus(b, a)) / area] as const;
  const isInner = fractions.every((fraction) => fraction > TOLERANCE && fraction < 1 - TOLERANCE);
  return isInner ? between(a, b, fractions[0]) : undefined;
}

function oneWithGap(own: Stretch, other: Stretch): Stretch {
  if (!other.route.showsGaps) return own;
  const steepness = ({ segment }: Stretch): number => Math.abs(headingOf(segment)[1]);
  const [flatter, steeper] = steepness(own) < steepness(other) ? [own, other] : [other, own];
  switch (ask(own.route, "AppChooseGapPriority", { other: other.route })) {
    case "catSchIDLGapThisRoute":
      return own;
    case "catSchIDLGapInputRoute":
      return other;
    case "catSchIDLGapHorizontalSeg":
      return flatter;
    default:
      return steeper;
  }
}

function brokenAtGaps(stretches: readonly Stretch[]): Polyline[] {
  let piece: Point[] = stretches[0] ? [stretches[0].segment[0]] : [];
  const pieces = [piece];
  for (const { segment, gaps } of stretches) {
    const length = distance(...segment);
    const at = (along: number): Point => between(...segment, along / length);
    let reached = 0;
    for (const gap of gaps.sort((a, b) => a - b)) {
      if (gap - HALF_GAP > reached) piece.push(at(gap - HALF_GAP));
      reached = Math.min(gap + HALF_GAP, length);
      piece = [at(reached)];
      pieces.push(piece);
    }
    if (reached < length) piece.push(segment[1]);
  }
  return pieces.filter((points) => points.length > 1);
}
