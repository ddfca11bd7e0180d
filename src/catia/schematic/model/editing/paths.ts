// Changing a path's points, with the arrows and symbols that are on it.
import { between, distance, type Point } from "#geometry/plane/point.ts";
import { byDistance, nearestSpot, type Polyline, segmentsOf, spotAt } from "#geometry/plane/polyline.ts";
import type { PathFeature } from "../drawn.ts";

/** The path that passes nearest a point. */
export function nearestPath(paths: readonly PathFeature[], point: Point): PathFeature | undefined {
  if (paths.length < 2) return paths[0];
  return byDistance(paths, point, ({ points }) => nearestSpot(points, point).point)[0];
}

/**
 * Gives paths new points. The arrows and symbols of the `sources` move to the nearest part of the new lines.
 * A source that is not a target is about to be deleted, so its symbols move to a target.
 */
export function redistribute(
  sources: readonly PathFeature[],
  targets: ReadonlyMap<PathFeature, Polyline>,
): void {
  const before = sources.map(({ points, arrows }) => ({ points, arrows }));
  const routeSymbols = sources.flatMap(({ points, routeSymbols }) =>
    routeSymbols.map((routeSymbol) => ({
      routeSymbol,
      at: spotAt(points, routeSymbol.segment, routeSymbol.fraction).point,
    })),
  );
  const hadArrowNear = (point: Point): boolean => {
    const spots = before.map(({ points, arrows }) => ({ ...nearestSpot(points, point), arrows }));
    const nearest = spots.reduce((a, b) => (distance(b.point, point) < distance(a.point, point) ? b : a));
    return nearest.arrows.includes(nearest.segment);
  };

  for (const [path, points] of targets) {
    path.points = points;
    if (before.every(({ arrows }) => arrows.length === 0)) continue;
    path.arrows = segmentsOf(points).flatMap((segment, at) => (hadArrowNear(between(...segment)) ? at : []));
  }
  for (const { routeSymbol, at } of routeSymbols) {
    const path = nearestPath([...targets.keys()], at) ?? routeSymbol.path;
    if (path !== routeSymbol.path) {
      routeSymbol.path.remove("routeSymbols", routeSymbol);
      path.add("routeSymbols", routeSymbol);
    }
    const { segment, fraction } = nearestSpot(path.points, at);
    Object.assign(routeSymbol, { segment, fraction });
  }
}

/** While a path keeps its number of segments, each keeps its arrow and symbols. */
export function redraw(path: PathFeature, points: Polyline): void {
  if (points.length - 1 === path.segmentCount) path.points = points;
  else redistribute([path], new Map([[path, points]]));
}
