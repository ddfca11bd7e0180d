// The line of a new route, in each mode.
import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import { fail, type ValueOf } from "#com";
import { type Box, boxAround, overlaps } from "#geometry/plane/box.ts";
import { chamfered, squareLine, type Terminal } from "#geometry/plane/orthogonal.ts";
import { coincide } from "#geometry/plane/point.ts";
import {
  describePoint,
  firstOf,
  isAxial,
  lastOf,
  type Polyline,
  segmentsOf,
  withoutRepeats,
} from "#geometry/plane/polyline.ts";
import { lineAround, type Obstacle } from "#geometry/plane/router.ts";
import type { ConnectorFeature } from "../connector.ts";
import { type DrawnFeature, PathFeature } from "../drawn.ts";
import type { CatSchIDLRouteMode } from "../enumerations.ts";
import { isBranch } from "../route.ts";
import { SpatialIndex } from "../spatial-index.ts";

export type RouteMode = ValueOf<typeof CatSchIDLRouteMode>;

/** An end of a line that is to be found, with the image or path that it is on. */
export interface Endpoint extends Terminal {
  readonly on?: DrawnFeature;
}

/** A line may leave a branch's connector to either side. */
export function endpointOn(connector: ConnectorFeature): Endpoint {
  const { pose, drawnOn: on } = connector;
  return isBranch(connector) ? { point: pose.point, on } : { ...pose, on };
}

function obstaclesOf(drawn: DrawnFeature, endpoints: readonly Endpoint[]): Obstacle[] {
  if (drawn instanceof PathFeature) {
    const segments = segmentsOf(drawn.points).filter(isAxial);
    return segments.map((segment) => ({ ...boxAround(segment), isSolid: false }));
  }
  const box = SpatialIndex.of(drawn.document).boxOf(drawn);
  // A symbol that is drawn around an endpoint, such as an enclosure, has to be crossed.
  const isEnclosure =
    endpoints.every(({ on }) => on !== drawn) &&
    endpoints.some(({ point }) => overlaps(box, boxAround([point])));
  return isEnclosure ? [] : [{ ...box, isSolid: true }];
}

export function wayAround(
  sheet: SheetFeature,
  from: Endpoint,
  to: Endpoint,
  ignores: (drawn: DrawnFeature) => boolean,
): Polyline | undefined {
  const find = SpatialIndex.of(sheet.document).finderOn(sheet);
  const obstaclesIn = (window: Box): Obstacle[] =>
    find(window).flatMap((drawn) => (ignores(drawn) ? [] : obstaclesOf(drawn, [from, to])));
  return lineAround(from, to, obstaclesIn);
}

function aroundObjects(sheet: SheetFeature, from: Endpoint, to: Endpoint, ignored?: PathFeature): Polyline {
  const between = `from ${describePoint(from.point)} to ${describePoint(to.point)}`;
  return (
    wayAround(sheet, from, to, (drawn) => drawn === ignored) ??
    fail(`no way round the components was found ${between}`)
  );
}

/** The line between two endpoints. `replacing` is a path that the line is to take the place of. */
export function lineInMode(
  mode: RouteMode,
  sheet: SheetFeature,
  from: Endpoint,
  to: Endpoint,
  replacing?: PathFeature,
): Polyline {
  if (mode === "catSchIDLRouteMode_PointToPoint" || coincide(from.point, to.point))
    return [from.point, to.point];
  if (mode === "catSchIDLRouteMode_AroundObject") return aroundObjects(sheet, from, to, replacing);
  const line = squareLine(from, to);
  return mode === "catSchIDLRouteMode_HorizontalVertical45" ? chamfered(line) : line;
}

/** The points that a script gave, led on to the endpoints that they do not reach. */
export function lineThrough(
  mode: RouteMode,
  sheet: SheetFeature,
  from: Endpoint,
  via: Polyline,
  to: Endpoint,
): Polyline {
  if (via.length === 0 || mode === "catSchIDLRouteMode_AroundObject")
    return lineInMode(mode, sheet, from, to);
  const leadIn = lineInMode(mode, sheet, from, { point: firstOf(via) });
  const leadOut = lineInMode(mode, sheet, { point: lastOf(via) }, to);
  return withoutRepeats([...leadIn, ...via, ...leadOut]);
}
