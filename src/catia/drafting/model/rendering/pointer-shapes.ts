import type { Pen, Shape } from "#formats/picture/picture.ts";
import { distance, type Point } from "#geometry/plane/point.ts";
import {
  firstOf,
  isBefore,
  lastOf,
  nearestSpot,
  type Polyline,
  partAfter,
  partBefore,
} from "#geometry/plane/polyline.ts";
import { scaleOf, type Transform, transformPoint } from "#geometry/plane/transform.ts";
import { type Graphics, graphicsWithin } from "#model/graphics.ts";
import type { ArrowFeature, LeaderFeature } from "../pointer.ts";
import { pointerSymbol } from "./end-symbols.ts";
import { ellipse, penWith, type Setting, THIN_LINE } from "./strokes.ts";

const ALL_AROUND_RADIUS = 1.5;

/** The parts of a line that its interruptions leave. */
function lineShapes(
  { interruptions }: LeaderFeature,
  line: Polyline,
  transform: Transform,
  pen: Pen,
): Shape[] {
  let parts = [line];
  for (const ends of interruptions) {
    const [from, to] = [transformPoint(transform, ends[0]), transformPoint(transform, ends[1])];
    const gapTo = (part: Polyline): number => distance(nearestSpot(part, from).point, from);
    const cut = parts.reduce((best, part) => (gapTo(part) < gapTo(best) ? part : best));
    const [one, other] = [nearestSpot(cut, from), nearestSpot(cut, to)];
    const [first, last] = isBefore(one, other) ? [one, other] : [other, one];
    parts = parts.flatMap((part) => (part === cut ? [partBefore(cut, first), partAfter(cut, last)] : [part]));
    parts = parts.map((part) => (part.length > 1 ? part : [...part, ...part]));
  }
  return parts.map((points) => ({ kind: "path", pen, points }));
}

/** A leader's points on the sheet, from its head to the nearer of its owner's two sides. */
export function pathOfLeader(leader: LeaderFeature, sides: readonly Point[], transform: Transform): Point[] {
  const points = leader.points.map((point) => transformPoint(transform, point));
  const last = lastOf(points);
  const [tail = last] = sides.toSorted((a, b) => distance(a, last) - distance(b, last));
  return [...points, tail];
}

export function leaderShapes(
  leaders: readonly LeaderFeature[],
  sides: readonly Point[],
  { transform, graphics, pen: ownerPen }: { transform: Transform; graphics: Graphics; pen: Pen },
): Shape[] {
  return leaders.flatMap((leader) => {
    const own = graphicsWithin(graphics, leader.graphics);
    if (own.hidden) return [];
    const pen = penWith(ownerPen, own);
    const path = pathOfLeader(leader, sides, transform);
    const corner = path.at(path.length > 2 ? -2 : -1) ?? firstOf(path);
    return [
      ...lineShapes(leader, path.toReversed(), transform, pen),
      ...pointerSymbol(leader.headSymbol, pen, firstOf(path), path[1] ?? corner),
      ...(leader.isAllAround ? [ellipse(pen, corner, ALL_AROUND_RADIUS)] : []),
    ];
  });
}

export function arrowShapes(arrow: ArrowFeature, setting: Setting): Shape[] {
  const graphics = graphicsWithin(setting.graphics, arrow.graphics);
  if (graphics.hidden) return [];
  const pen = penWith({ ...setting.pen, width: THIN_LINE }, graphics);
  const path = arrow.points.map((point) => transformPoint(setting.transform, point));
  const scale = arrow.scalesSymbols ? scaleOf(setting.transform) : setting.textScale;
  const [head, tail] = [firstOf(path), lastOf(path)];
  return [
    ...lineShapes(arrow, path, setting.transform, pen),
    ...pointerSymbol(arrow.headSymbol, pen, head, path[1] ?? tail, scale),
    ...pointerSymbol(arrow.tailSymbol, pen, tail, path.at(-2) ?? head, scale),
  ];
}
