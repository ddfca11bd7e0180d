// The edits of a drawn route, each with the hook that may veto it.
import { fail, invalidArgument, type ValueOf } from "#com";
import { withEndAt } from "#geometry/plane/orthogonal.ts";
import { coincide, type Point } from "#geometry/plane/point.ts";
import { compressed, firstOf, lastOf, meet, nearestSpot, type Polyline } from "#geometry/plane/polyline.ts";
import { originOf } from "#geometry/plane/transform.ts";
import { deleteFeature } from "#model/tree.ts";
import type { ConnectorFeature } from "../connector.ts";
import { PathFeature } from "../drawn.ts";
import { disconnect } from "../editing/connections.ts";
import { lineTowards, redrawTowards, settle } from "../editing/following.ts";
import { drawRoute } from "../editing/instances.ts";
import { connectorsOn } from "../editing/moving.ts";
import { redistribute, redraw } from "../editing/paths.ts";
import { requireSameDocument } from "../editing/references.ts";
import { type Endpoint, endpointOn, lineInMode, type RouteMode } from "../editing/routing.ts";
import { absorb, bridged, extendAlong, partsOf, splitPath, splitRoute } from "../editing/splicing.ts";
import type {
  CatSchIDLRouteCompressMode,
  CatSchIDLRouteSymbolUpdateMode,
  CatSchIDLRouteUnsetGapsMode,
} from "../enumerations.ts";
import { ask, callHook, type RouteEdit, vetoOf } from "../hooks.ts";
import { isBranch, RouteFeature, routeOf } from "../route.ts";
import { SpatialIndex } from "../spatial-index.ts";

export function allows(route: RouteFeature, edit: RouteEdit): boolean {
  return route.paths.length > 0 && ask(route, `AppOKTo${edit}`, {});
}

/** Makes a change to a route, or to a path that may belong to one. Its branches follow; its connected ends stay. */
export function editing<Result>(
  edited: RouteFeature | PathFeature,
  edit: RouteEdit,
  change: () => Result,
): Result {
  const route = edited.closest(RouteFeature);
  if (route?.paths.length === 0) route.failWithoutPath();
  if (route && !allows(route, edit)) fail(`${route.name} cannot be changed: ${vetoOf(`AppOKTo${edit}`)}`);
  const result = change();
  if (route) settle(route);
  return result;
}

export function requireLine(points: Polyline): Polyline {
  const hasLength = points.some((point) => !coincide(point, firstOf(points)));
  return hasLength ? points : invalidArgument("a path needs at least two different points");
}

export function setPoints(path: PathFeature, points: Polyline): void {
  editing(path, "ModifyPoints", () => redraw(path, requireLine(points)));
}

export function compress(path: PathFeature): void {
  editing(path, "ModifyPoints", () => redraw(path, compressed(path.points)));
}

/** Points count from 1, and 0 stands for the place before the first. */
export function splicePoints(path: PathFeature, after: number, removed: number, added: Polyline): void {
  const { points } = path;
  if (after < 0 || after > points.length)
    invalidArgument(`there is no point ${after}: the path has ${points.length}`);
  if (removed < 0 || after + removed > points.length) {
    invalidArgument(
      `${removed} points cannot be removed after point ${after}: the path has ${points.length}`,
    );
  }
  setPoints(path, [...points.slice(0, after), ...added, ...points.slice(after + removed)]);
}

/** Moves a route's end. Without a mode the line is stretched, and with one it is redrawn from its last bend. */
export function reshapeEnd(end: ConnectorFeature, to: Point, mode?: RouteMode): void {
  const route = routeOf(end);
  const path = route.pathOf(end);
  editing(route, "ModifyPoints", () => {
    const line = lineTowards(end);
    const kept = line.slice(0, -1);
    const stretches =
      !mode || mode === "catSchIDLRouteMode_Undefined" || mode === "catSchIDLRouteMode_HorizontalVertical";
    if (stretches || !path.sheet)
      redrawTowards(end, requireLine(withEndAt(line, { point: to }, path.hasFixedShape)));
    else {
      const tail = lineInMode(mode, path.sheet, anchorOf(end, kept), { point: to }, path);
      redrawTowards(end, requireLine(compressed([...kept, ...tail])));
    }
  });
}

/** Where a route's tail starts: at its last bend, or else on whatever its other end is connected to. */
function anchorOf(end: ConnectorFeature, kept: Polyline): Endpoint {
  const route = routeOf(end);
  const { mate } = end === route.end ? route.start : route.end;
  return kept.length === 1 && route.paths.length === 1 && mate ? endpointOn(mate) : { point: lastOf(kept) };
}

export function breakRoute(path: PathFeature, one: Point, other: Point): RouteFeature {
  const earlier = routeOf(path);
  const later = editing(earlier, "Break", () => splitRoute(path, partsOf(path, one, other)));
  callHook(earlier, "AppPostBreakProcess", { earlier, later });
  return later;
}

/** The new path belongs to the same route, if to any. */
export function breakPath(path: PathFeature, one: Point, other: Point): PathFeature {
  return editing(path, "Break", () => {
    const rest = splitPath(path, partsOf(path, one, other));
    const route = path.closest(RouteFeature);
    return route ? route.add("paths", rest, route.paths.indexOf(path) + 1) : rest;
  });
}

export function concatenate(
  end: ConnectorFeature,
  otherEnd: ConnectorFeature,
  { keepsOther = false } = {},
): void {
  const [route, other] = [routeOf(end), routeOf(otherEnd)];
  requireSameDocument(other, route);
  if (!allows(other, "Concatenate")) fail(`${other.name} cannot be joined: ${vetoOf("AppOKToConcatenate")}`);
  editing(route, "Concatenate", () => (keepsOther ? extendAlong : absorb)(end, otherEnd));
  callHook(route, "AppPostConcatenateProcess", { other });
  if (!keepsOther) deleteFeature(other);
}

/** End 1 of a path is its start, and end 2 is its end. */
export function concatenatePaths(
  path: PathFeature,
  { end, other, otherEnd }: { end: number; other: PathFeature; otherEnd: number },
  { keepsOther = false } = {},
): void {
  const isStart = end === 1;
  if (other === path || other.sheet !== path.sheet)
    invalidArgument("the two paths must be different, and on one sheet");
  if (!keepsOther && other.father && other.father !== path.father) {
    fail(`${other.name} belongs to another route, ${other.father.name}; use SchRoute.Concatenate`);
  }
  editing(path, "Concatenate", () => {
    const line = bridged(
      isStart ? path.points.toReversed() : path.points,
      otherEnd === 1 ? other.points : other.points.toReversed(),
    );
    redistribute(keepsOther ? [path] : [path, other], new Map([[path, isStart ? line.toReversed() : line]]));
    if (!keepsOther) other.erase();
  });
}

/** The route ends where its newest path does. */
export function addPath(route: RouteFeature, path: PathFeature): void {
  if (route.paths.length === 0) drawRoute(route, [path]);
  else editing(route, "ModifyPoints", () => route.add("paths", path));
}

/** Deletes paths with the branches on them. A route left without a path loses its ends and their connections. */
export function removePaths(route: RouteFeature, paths: readonly PathFeature[]): void {
  editing(route, "ModifyPoints", () => {
    const isLast = route.paths.every((path) => paths.includes(path));
    const lost = isLast ? [...route.connectors] : paths.flatMap(connectorsOn).filter(isBranch);
    for (const connector of lost) disconnect(connector);
    for (const path of paths) path.erase();
    for (const connector of lost) deleteFeature(connector);
  });
}

export function unsetGaps(path: PathFeature, mode: ValueOf<typeof CatSchIDLRouteUnsetGapsMode>): void {
  if (mode === "catSchIDLUnsetGapsOff" || !path.sheet) return;
  const near = SpatialIndex.of(path.document).search(path.sheet, path.box);
  for (const other of near) {
    const route = other.closest(RouteFeature);
    if (route?.showsGaps && other instanceof PathFeature && meet(other.points, path.points))
      route.showsGaps = false;
  }
}

interface NewPath {
  readonly points: Polyline;
  readonly compression: ValueOf<typeof CatSchIDLRouteCompressMode>;
  readonly gaps?: ValueOf<typeof CatSchIDLRouteUnsetGapsMode>;
  readonly symbols?: ValueOf<typeof CatSchIDLRouteSymbolUpdateMode>;
}

export function setPath(path: PathFeature, { points, compression, gaps, symbols }: NewPath): void {
  const routeSymbols = path.routeSymbols.map((routeSymbol) => {
    const { segment, fraction } = routeSymbol;
    return { routeSymbol, segment, fraction, point: originOf(routeSymbol.placement) };
  });
  if (gaps) unsetGaps(path, gaps);
  setPoints(path, compression === "catSchIDLCompressOn" && points.length > 1 ? compressed(points) : points);
  for (const { routeSymbol, point, ...kept } of symbols ? routeSymbols : []) {
    const { segment, fraction } =
      symbols === "catSchIDLSymbolUpdateOn" ? nearestSpot(path.points, point) : kept;
    Object.assign(routeSymbol, { segment: Math.min(segment, path.segmentCount - 1), fraction });
  }
}
