// Where a dimension's line runs. All is in millimetres on the paper, along the view's axes.

import type { Pen, Shape } from "#formats/picture/picture.ts";
import {
  angleOf,
  cross,
  direction,
  distance,
  dot,
  leftOf,
  lengthOf,
  minus,
  type Point,
  plus,
  times,
} from "#geometry/plane/point.ts";
import {
  lengthOfLine,
  nearestSpot,
  type Polyline,
  type Segment,
  segmentsOf,
} from "#geometry/plane/polyline.ts";
import { withinTurn } from "#geometry/scalars.ts";
import type { DimensionFeature } from "../dimensions/dimension.ts";
import type { AngularMeasure, CurvedMeasure, LinearMeasure, RadialMeasure } from "../dimensions/measure.ts";

/** Between the geometry and a dimension line that has not been moved. */
const CLEARANCE = 10;
const ANGLE_RADIUS = 25;
const FORESHORTENED_LENGTH = 25;

/** A dimension line. Places on it count from its first end, and it goes on beyond both ends. */
export interface Track {
  readonly length: number;
  /** Where the extension line of each end starts, if it has them. */
  readonly origins: readonly Point[];
  at(place: number): Point;
  /** A unit vector. */
  headingAt(place: number): Point;
  placeOf(point: Point): number;
  shapeBetween(from: number, to: number, pen: Pen): Shape;
}

/** `scale` is the view's, and `through` a point that a script has moved the line to. */
export function trackOf(dimension: DimensionFeature, scale: number, through: Point | undefined): Track {
  const { measure } = dimension;
  switch (measure.kind) {
    case "linear":
      return linearTrack(measure, scale, through, dimension.isOnRight ? -1 : 1);
    case "angular":
      return angularTrack(measure, scale, through);
    case "curved":
      return curvedTrack(measure, scale, through);
    default:
      return radialTrack(measure, scale, through, dimension.isForeshortened);
  }
}

const scaled = (line: Polyline, scale: number): Point[] => line.map((point) => times(point, scale));

function nearestOn(end: Segment, scale: number, point: Point): Point {
  return distance(...end) === 0 ? times(end[0], scale) : nearestSpot(scaled(end, scale), point).point;
}

function straight(start: Point, along: Point, length: number): Omit<Track, "origins"> {
  const at = (place: number): Point => plus(start, times(along, place));
  return {
    length,
    at,
    headingAt: () => along,
    placeOf: (point) => dot(minus(point, start), along),
    shapeBetween: (from, to, pen) => ({ kind: "path", pen, points: [at(from), at(to)] }),
  };
}

function linearTrack(
  { ends, along, value }: LinearMeasure,
  scale: number,
  through: Point | undefined,
  side: number,
): Track {
  const outwards = times(leftOf(along), side);
  const first = times(ends[0][0], scale);
  const heightOf = (point: Point): number => dot(minus(point, first), outwards);
  const height = through
    ? heightOf(through)
    : Math.max(...scaled(ends.flat(), scale).map(heightOf)) + CLEARANCE;
  const track = straight(plus(first, times(outwards, height)), along, value * scale);
  return {
    ...track,
    origins: ends.map((end, index) => nearestOn(end, scale, track.at(index * track.length))),
  };
}

function radialTrack(
  measure: RadialMeasure,
  scale: number,
  through: Point | undefined,
  isShort: boolean,
): Track {
  const [center, radius] = [times(measure.anchor, scale), measure.radius * scale];
  const along = direction(through ? angleOf(minus(through, center)) : measure.bearing);
  const shown = isShort ? Math.min(radius, FORESHORTENED_LENGTH) : radius;
  const length = measure.kind === "diameter" ? 2 * radius : shown;
  return { ...straight(plus(center, times(along, radius - length)), along, length), origins: [] };
}

function angularTrack(
  { anchor, rays, ends, value }: AngularMeasure,
  scale: number,
  through: Point | undefined,
): Track {
  const center = times(anchor, scale);
  const nearEnds = ends.map((end) => distance(center, nearestOn(end, scale, center)));
  const radius = Math.max(through ? distance(through, center) : Math.max(...nearEnds) + ANGLE_RADIUS, 1);
  const u = times(rays[0], radius);
  const v = times(leftOf(u), Math.sign(cross(...rays)));
  const radiusAt = (angle: number): Point => plus(times(u, Math.cos(angle)), times(v, Math.sin(angle)));
  const at = (place: number): Point => plus(center, radiusAt(place / radius));
  return {
    length: value * radius,
    origins: ends.map((end, index) => nearestOn(end, scale, at(index * value * radius))),
    at,
    headingAt: (place) => times(radiusAt(place / radius + Math.PI / 2), 1 / radius),
    placeOf(point) {
      const angle = Math.atan2(dot(minus(point, center), v), dot(minus(point, center), u));
      // The shorter way round from the middle.
      return (withinTurn(angle - value / 2 + Math.PI) + value / 2 - Math.PI) * radius;
    },
    shapeBetween: (from, to, pen) => ({
      kind: "arc",
      pen,
      center,
      u,
      v,
      start: from / radius,
      end: to / radius,
    }),
  };
}

/** It runs beside the curve. */
function curvedTrack({ points, normals }: CurvedMeasure, scale: number, through: Point | undefined): Track {
  const curve = scaled(points, scale);
  const offsetOf = (point: Point): number => {
    const spot = nearestSpot(curve, point);
    return dot(minus(point, spot.point), normals[spot.segment] ?? [0, 0]);
  };
  const offset = through ? offsetOf(through) : CLEARANCE;
  const line = curve.map((point, index) => plus(point, times(normals[index] ?? [0, 0], offset)));
  const pieces = segmentsOf(line).map(([from, to], index) => ({
    start: lengthOfLine(line.slice(0, index + 1)),
    ...straight(from, direction(angleOf(minus(to, from))), lengthOf(minus(to, from))),
  }));
  const pieceAt = (place: number) =>
    pieces.findLast(({ start }, index) => start <= place || index === 0) as (typeof pieces)[number];
  const at = (place: number): Point => pieceAt(place).at(place - pieceAt(place).start);
  return {
    length: lengthOfLine(line),
    origins: [...curve.slice(0, 1), ...curve.slice(-1)],
    at,
    headingAt: (place) => pieceAt(place).headingAt(0),
    placeOf(point) {
      const piece = pieces[nearestSpot(line, point).segment] ?? pieceAt(0);
      return piece.start + piece.placeOf(point);
    },
    shapeBetween(from, to, pen) {
      const corners = pieces.map(({ start }) => start).filter((start) => start > from && start < to);
      return { kind: "path", pen, points: [from, ...corners, to].map(at) };
    },
  };
}
