// Changing a path's points, with the arrows and symbols that ride on it.
import { between, distance, type Point } from "#geometry/plane/point.ts";
import { byDistance, nearestSpot, type Polyline, segmentsOf, spotAt } from "#geometry/plane/polyline.ts";
import type { PathFeature } from "../drawn.ts";

/** The path that passes nearest a point. */
export function nearestPath(paths: readonly PathFeature[], point: Point): PathFeature | undefined {
  if (paths.length < 2) return paths[0];
  return byDistance(paths, point, ({ points }) => nearestSpot(points, point).point)[0];
}

/**
 * Gives paths new points. What rode on any of the `sources` rides on the nearest part of them afterwards.
 * A source that is none of the targets is on its way out, and so gives up its symbols.
 */
export function redistribute(
  sources: readonly PathFeature[],
  targets: ReadonlyMap<PathFeature, Polyline>,
): void {
  const before = sources.map(({ points, arrows }) => ({ points, arrows }));
  const riders = sources.flatMap(({ points, routeSymbols }) =>
    routeSymbols.map((rider) => ({ rider, at: spotAt(points, rider.segment, rider.fraction).point })),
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
  for (const { rider, at } of riders) {
    const path = nearestPath([...targets.keys()], at) ?? rider.path;
    if (path !== rider.path) {
      rider.path.remove("routeSymbols", rider);
      path.add("routeSymbols", rider);
    }
    const { segment, fraction } = nearestSpot(path.points, at);
    Object.assign(rider, { segment, fraction });
  }
}

/** While a path keeps its number of segments, each keeps what rides on it. */
export function redraw(path: PathFeature, points: Polyline): void {
  if (points.length - 1 === path.segmentCount) path.points = points;
  else redistribute([path], new Map([[path, points]]));
}
