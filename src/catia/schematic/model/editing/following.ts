// Keeps the ends of routes on the connectors that they are connected to.
import { fail } from "#com";
import { facing } from "#geometry/plane/fitting.ts";
import { type Terminal, withEndAt } from "#geometry/plane/orthogonal.ts";
import {
  coincide,
  dot,
  isSameDirection,
  minus,
  type Point,
  reversed,
  TOLERANCE,
} from "#geometry/plane/point.ts";
import { branchDirection, liesOn, nearestSpot, type Polyline } from "#geometry/plane/polyline.ts";
import type { ConnectorFeature } from "../connector.ts";
import { isBranch, type RouteFeature, routeEndingAt, routeOf } from "../route.ts";
import { nearestPath, redraw } from "./paths.ts";

/** Routes that branch from each other in a ring could keep moving each other forever. */
const MAX_VISITS = 50;

/** The points of the path that an end is on, with that end last. */
export function lineTowards(end: ConnectorFeature): Polyline {
  const route = routeOf(end);
  const { points } = route.pathOf(end);
  return end === route.end ? points : points.toReversed();
}

/** Gives the path that an end is on new points, which have that end last. */
export function redrawTowards(end: ConnectorFeature, line: Polyline): void {
  const route = routeOf(end);
  redraw(route.pathOf(end), end === route.end ? line : line.toReversed());
}

export function dragEnd(end: ConnectorFeature, to: Terminal): void {
  redrawTowards(end, withEndAt(lineTowards(end), to, routeOf(end).pathOf(end).hasFixedShape));
}

/** A branch meets its route squarely, on the side that it comes from. */
function terminalOfBranch(branch: ConnectorFeature, end: ConnectorFeature): Terminal {
  const { points } = routeOf(branch).pathOf(branch);
  const { position: point } = branch;
  const isAside = (other: Point): boolean =>
    dot(minus(other, point), branchDirection(points, point, other)) > TOLERANCE;
  const source = lineTowards(end).slice(0, -1).findLast(isAside);
  return { point, direction: source && branchDirection(points, point, source) };
}

/** Puts a branch's connector on the nearest point of its route. */
function snapToRoute(route: RouteFeature, branch: ConnectorFeature): void {
  const own = route.pathOf(branch);
  if (liesOn(own.points, branch.position)) return;
  const onSameSheet = route.paths.filter(({ sheet }) => sheet === own.sheet);
  const path = nearestPath(onSameSheet, branch.position) ?? own;
  if (path !== own) branch.shownOn = path;
  branch.position = nearestSpot(path.points, branch.position).point;
}

/** After a route's shape has changed, brings its branches along, and theirs in turn. */
export function settleBranches(first: RouteFeature): void {
  if (first.connectors.length <= 2) return;
  const visits = new Map<RouteFeature, number>();
  const pending = [first];
  for (let route = pending.pop(); route; route = pending.pop()) {
    const count = (visits.get(route) ?? 0) + 1;
    if (count > MAX_VISITS) fail(`the routes that branch from ${route.name} cannot all follow it`);
    visits.set(route, count);
    for (const branch of route.branches) {
      snapToRoute(route, branch);
      const { mate } = branch;
      if (!mate || coincide(mate.pose.point, branch.position)) continue;
      dragEnd(mate, terminalOfBranch(branch, mate));
      pending.push(routeOf(mate));
    }
  }
}

/** Moves a route's end onto the connector that it is connected to, arriving against `direction` if one is given. */
export function bringToMate(end: ConnectorFeature, direction?: Terminal["direction"]): void {
  const { mate } = end;
  if (!mate) return;
  const { point } = mate.pose;
  const now = facing(end.pose);
  if (coincide(now.point, point) && (!direction || isSameDirection(now.direction, direction))) return;
  dragEnd(end, isBranch(mate) ? terminalOfBranch(mate, end) : { point, direction });
  settleBranches(routeOf(end));
}

/**
 * Records how routes arrive at some connectors, and returns a function that moves those routes after the
 * connectors have moved. A route that left a connector along its align vector still does.
 */
export function trackRoutesAt(connectors: readonly ConnectorFeature[]): () => void {
  const ties = connectors.flatMap((connector) => {
    const end = [connector.mate, connector].find((candidate) => routeEndingAt(candidate));
    if (!end?.mate) return [];
    const leaving = reversed(end.pose.direction);
    return { end, leaving, isAligned: isSameDirection(leaving, end.mate.pose.direction) };
  });
  return () => {
    for (const { end, leaving, isAligned } of ties) {
      if (!end.isAlive || !end.mate) continue;
      const direction = isAligned ? end.mate.pose.direction : leaving;
      bringToMate(end, isBranch(end.mate) ? undefined : direction);
    }
  };
}

/** After a script has changed a route's points: other routes follow it, and it may not leave a component. */
export function settle(route: RouteFeature): void {
  settleBranches(route);
  for (const { own, mate } of route.connections) {
    const isOnItsSheet = own.drawnOn?.sheet === mate.drawnOn?.sheet;
    if (isOnItsSheet && coincide(own.pose.point, mate.pose.point)) continue;
    if (isOnItsSheet && routeEndingAt(mate)) bringToMate(mate);
    else fail(`${own.label} is connected to ${mate.label}, and must stay on it; disconnect it first`);
  }
}
