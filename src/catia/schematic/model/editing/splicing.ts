// Cutting routes in two, and joining them end to end.
import { fail, invalidArgument } from "#com";
import { facing } from "#geometry/plane/fitting.ts";
import { squareLine } from "#geometry/plane/orthogonal.ts";
import { coincide, type Point } from "#geometry/plane/point.ts";
import {
  departureOf,
  describePoint,
  firstOf,
  isBefore,
  isOrthogonal,
  lastOf,
  lengthOfLine,
  liesOn,
  nearestSpot,
  type Polyline,
  partAfter,
  partBefore,
  withoutRepeats,
} from "#geometry/plane/polyline.ts";
import { deleteFeature } from "#model/tree.ts";
import { ConnectorFeature } from "../connector.ts";
import { PathFeature } from "../drawn.ts";
import { type RouteFeature, routeOf } from "../route.ts";
import { disconnect, separate } from "./connections.ts";
import { lineTowards, redrawTowards, settle } from "./following.ts";
import { copyOwnProperties, drawRoute, newRouteLike } from "./instances.ts";
import { redistribute } from "./paths.ts";

export type Parts = readonly [before: Polyline, after: Polyline];

/** What is left of a path without the stretch between the two places that are nearest two points. */
export function partsOf(path: PathFeature, one: Point, other: Point): Parts {
  const { points } = path;
  const [a, b] = [nearestSpot(points, one), nearestSpot(points, other)];
  const [first, second] = isBefore(b, a) ? [b, a] : [a, b];
  const parts = [partBefore(points, first), partAfter(points, second)] as const;
  const empty = parts.find((line) => lengthOfLine(line) === 0);
  return empty
    ? invalidArgument(`a line cannot be broken at its end, ${describePoint(firstOf(empty))}`)
    : parts;
}

/** Leaves a path the first part, and returns a new path for the second, which belongs to no route yet. */
export function splitPath(path: PathFeature, [before, after]: Parts): PathFeature {
  const rest = path.document.create(PathFeature, { sheet: path.sheet });
  if (path.hasFixedShape) rest.hasFixedShape = true;
  if (path.ownValue("graphics")) rest.graphics = path.graphics;
  redistribute([path], new Map([[path, before]]).set(rest, after));
  return rest;
}

/** Cuts a route in two. The new route takes the end and the branches beyond the cut, with their connections. */
export function splitRoute(path: PathFeature, parts: Parts): RouteFeature {
  const route = routeOf(path);
  const { start, end, paths } = route;
  const later = paths.slice(paths.indexOf(path) + 1);
  const goesWith = (branch: ConnectorFeature, line: Polyline, others: readonly PathFeature[]): boolean =>
    route.pathOf(branch) === path ? liesOn(line, branch.position) : others.includes(route.pathOf(branch));
  const staying = route.branches.filter((branch) =>
    goesWith(branch, parts[0], paths.slice(0, paths.indexOf(path))),
  );
  const leaving = route.branches.filter(
    (branch) => !staying.includes(branch) && goesWith(branch, parts[1], later),
  );
  for (const branch of route.branches) {
    if (!staying.includes(branch) && !leaving.includes(branch)) deleteFeature(branch);
    else if (leaving.includes(branch) && branch.shownOn === path) branch.shownOn = null;
  }

  for (const moved of later) route.remove("paths", moved);
  const newEnd = route.document.create(ConnectorFeature, { className: end.className });
  route.connectors = [start, newEnd, ...staying];
  const rest = newRouteLike(route);
  copyOwnProperties(route, rest);
  return drawRoute(rest, [splitPath(path, parts), ...later], [end, ...leaving]);
}

/** Two lines as one. A gap between them is bridged, squarely if both are orthogonal. */
export function bridged(first: Polyline, second: Polyline): Polyline {
  const isSquare = isOrthogonal(first) && isOrthogonal(second) && !coincide(lastOf(first), firstOf(second));
  if (!isSquare) return withoutRepeats([...first, ...second]);
  const ends = [facing(departureOf(first.toReversed())), facing(departureOf(second))] as const;
  const shortest = squareLine({ point: ends[0].point }, { point: ends[1].point });
  const straightOn = squareLine(...ends);
  const bridge = straightOn.length <= shortest.length + 1 ? straightOn : shortest;
  return withoutRepeats([...first, ...bridge, ...second]);
}

/** Why one route cannot be lengthened by another from these two ends, if it cannot. */
export function whyUnjoinable(end: ConnectorFeature, otherEnd: ConnectorFeature): string | undefined {
  const [route, other] = [routeOf(end), routeOf(otherEnd)];
  if (route === other) return "they are the same route";
  if (route.applicationName !== other.applicationName || route.className !== other.className) {
    return `one is of the class ${route.className} and the other of ${other.className}`;
  }
  if (route.paths.length > 1 || other.paths.length > 1) return "one of them has several paths";
  if (end.drawnOn?.sheet !== otherEnd.drawnOn?.sheet) return "they are on different sheets";
  const tie = route.connections.find(({ own, mate }) => own !== end && mate.owner === other);
  return (
    tie && `${tie.own.label} is connected to ${tie.mate.label}, so the route would be connected to itself`
  );
}

function requireJoinable(end: ConnectorFeature, otherEnd: ConnectorFeature): void {
  const obstacle = whyUnjoinable(end, otherEnd);
  if (obstacle) fail(`${end.owner.name} cannot be joined with ${otherEnd.owner.name}: ${obstacle}`);
  const taken = [end, otherEnd].find(({ mate }) => mate && mate !== end && mate !== otherEnd);
  if (taken) fail(`${taken.label} is connected to ${taken.mate?.label}; disconnect it first`);
}

function joinedLine(end: ConnectorFeature, otherEnd: ConnectorFeature): Polyline {
  return bridged(lineTowards(end), lineTowards(otherEnd).toReversed());
}

/** Lengthens a route along another, which stays as it is. */
export function extendAlong(end: ConnectorFeature, otherEnd: ConnectorFeature): void {
  requireJoinable(end, otherEnd);
  disconnect(end);
  redrawTowards(end, joinedLine(end, otherEnd));
}

/**
 * Lengthens a route by another, and takes over its far end and its branches with their connections.
 * The other is left without connectors, for the caller to delete. `line` runs towards the far end.
 */
export function absorb(end: ConnectorFeature, otherEnd: ConnectorFeature, line?: Polyline): void {
  requireJoinable(end, otherEnd);
  const [route, other] = [routeOf(end), routeOf(otherEnd)];
  const [path, otherPath] = [route.pathOf(end), other.pathOf(otherEnd)];
  const whole = line ?? joinedLine(end, otherEnd);
  const farEnd = otherEnd === other.start ? other.end : other.start;
  const ends = end === route.end ? [route.start, farEnd] : [farEnd, route.end];
  const branches = [...route.branches, ...other.branches];

  separate(end);
  redistribute([path, otherPath], new Map([[path, end === route.end ? whole : whole.toReversed()]]));
  other.connectors = [];
  route.connectors = [...ends, ...branches];
  for (const connector of [end, otherEnd]) deleteFeature(connector);
  settle(route);
}
