// Drawing a route that ends on components, or on other routes.
import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import { fail, invalidArgument, whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import { coincide, distance, type Point } from "#geometry/plane/point.ts";
import {
  branchDirection,
  byDistance,
  describePoint,
  nearestSpot,
  type Polyline,
} from "#geometry/plane/polyline.ts";
import { applicationOf } from "../applications/application.ts";
import { keptApart } from "../circuits/apart.ts";
import { isWire } from "../circuits/nets.ts";
import type { ConnectableFeature } from "../connectable.ts";
import type { ConnectorFeature } from "../connector.ts";
import { type DrawnFeature, PathFeature } from "../drawn.ts";
import { branch, connect, connectorForWire, pinTo } from "../editing/connections.ts";
import { drawRoute, newPath } from "../editing/instances.ts";
import { nearestPath } from "../editing/paths.ts";
import { requireSameDocument } from "../editing/references.ts";
import { type Endpoint, endpointOn, lineThrough, type RouteMode } from "../editing/routing.ts";
import { ask, callHook, refuseIf, vetoOf } from "../hooks.ts";
import { isBranch, RouteFeature, routeOf } from "../route.ts";
import { schematicOf } from "../schematic.ts";
import { placedConnectors } from "./place-rule.ts";
import { requireLine } from "./route-actions.ts";

/** A pick that lands this near a free connector of a route means that connector, and no new branch. */
const SNAPPING_DISTANCE = 2;

/**
 * A place along a route where a branch could start. It stands in for the connector that is made when something
 * is connected to it, so that asking for the best connector changes nothing.
 */
export class BranchPoint extends AutomationObject {
  static arrivesAs = "SchAppConnector";

  readonly name = "Branch";
  made: ConnectorFeature | undefined;

  constructor(
    readonly path: PathFeature,
    readonly near: Point,
  ) {
    super();
  }

  get environment(): Environment {
    return this.path.environment;
  }

  get parent(): RouteFeature {
    return routeOf(this.path);
  }

  get label(): string {
    return this.parent.name;
  }

  /** The connector that it has become, while that lasts. */
  get connector(): ConnectorFeature | undefined {
    return this.made?.isAlive ? this.made : undefined;
  }

  get point(): Point {
    return this.connector?.position ?? nearestSpot(this.path.points, this.near).point;
  }

  [whyGone](): string | undefined {
    const reason = whyDisconnected(this.path);
    return reason && `is on a route that ${reason}`;
  }
}

export type Target = ConnectorFeature | BranchPoint;

/** Why a route of a class cannot branch from another route, if it cannot. */
export function whyNoBranch(main: RouteFeature, className: string): string | undefined {
  const application = applicationOf(main);
  const routeClass = application.has("route", className)
    ? className
    : application.routeClassEndingIn(className);
  if (routeClass === undefined || !takesBranch(main, application.routeClass(routeClass).ends)) {
    return `a route of the class ${className} cannot branch from one of the class ${main.className}`;
  }
  return ask(main, "AppOKToBranch", { routeClass }) ? undefined : vetoOf("AppOKToBranch");
}

/** A target's connectors that a route's end could take, and whether it could end on the target at all. */
export function routeCompatibility(
  target: ConnectableFeature,
  endClass: string,
  drawn?: DrawnFeature,
): { connectors: ConnectorFeature[]; yes: boolean } {
  const answer = ask(target, "AppIsTargetOKForRoute", { endClass });
  if (!answer.yes) return { connectors: [], yes: false };
  const allowed = freeForRoute(target, endClass).filter((connector) => answer.connectors.includes(connector));
  const connectors = drawn ? placedConnectors(allowed, drawn).map(({ connector }) => connector) : allowed;
  const takesRoute =
    connectors.length > 0 || (target instanceof RouteFeature && !whyNoBranch(target, endClass));
  return { connectors, yes: takesRoute };
}

/** The candidate nearest a pick. On a route, unless a candidate is right there, it is a new branch. */
export function bestForRoute(
  target: ConnectableFeature,
  pick: Point,
  candidates: readonly ConnectorFeature[],
  drawn?: DrawnFeature,
): { point: Point; connector: Target } {
  const free = candidates.filter(({ mate }) => !mate);
  const places = drawn
    ? placedConnectors(free, drawn).map(({ connector, pose }) => ({ connector, point: pose.point }))
    : free.map((connector) => ({ connector, point: connector.pose.point }));
  const [nearest] = byDistance(places, pick, ({ point }) => point);

  const path = target instanceof RouteFeature ? (drawn ?? nearestPath(target.paths, pick)) : undefined;
  if (!(path instanceof PathFeature))
    return nearest ?? fail(`the list holds no free connector of ${target.name}`);
  const { point } = nearestSpot(path.points, pick);
  const isAtCandidate = nearest && distance(nearest.point, point) <= SNAPPING_DISTANCE;
  return isAtCandidate ? nearest : { point, connector: new BranchPoint(path, point) };
}

/** Makes a route's end a branch of a path, and returns the new connector along that path. */
export function branchAt(path: PathFeature, end: ConnectorFeature, near?: Point): ConnectorFeature {
  const main = routeOf(path);
  refuseIf(whyNoBranch(main, end.owner.className), `${end.owner.name} cannot branch from ${main.name}`);
  return branch(path, end, near);
}

/** Connects a connector to another, or to a place along a route. It returns the connector's new mate. */
export function connectTo(own: ConnectorFeature, target: Target): ConnectorFeature {
  if (target instanceof BranchPoint) {
    if (target.connector) return connectTo(own, target.connector);
    target.made = branchAt(target.path, own, target.point);
    return target.made;
  }
  connect(own, target);
  return target;
}

export function freeForRoute(target: ConnectableFeature, endClass: string): ConnectorFeature[] {
  const application = applicationOf(target);
  return target.connectors.filter(({ mate, className }) => !mate && application.mate(className, endClass));
}

export function takesBranch(target: ConnectableFeature, endClass: string): boolean {
  const isDrawnRoute = target instanceof RouteFeature && target.paths.length > 0;
  return isDrawnRoute && applicationOf(target).branchClassFor(target.className, endClass) !== undefined;
}

/** One end of a new route: what it is to be connected to, if anything, and on which image or path. */
interface Destination {
  readonly target: Target | undefined;
  readonly drawn: DrawnFeature | undefined;
}

function withRoom({ target, drawn }: Destination): Destination {
  return { target: target && !(target instanceof BranchPoint) ? connectorForWire(target) : target, drawn };
}

function endpointAt({ target, drawn }: Destination): Endpoint | undefined {
  if (target instanceof BranchPoint) return { point: target.point, on: target.path };
  if (target && drawn) pinTo(target, drawn);
  return target && endpointOn(target);
}

/** A branch meets its route squarely, on the side where its other end is. */
function squaredUp(endpoint: Endpoint, { target }: Destination, toward: Point): Endpoint {
  const isAlongRoute = target instanceof BranchPoint || (target !== undefined && isBranch(target));
  if (!isAlongRoute || !(endpoint.on instanceof PathFeature)) return endpoint;
  return { ...endpoint, direction: branchDirection(endpoint.on.points, endpoint.point, toward) };
}

function whyUnfit(target: Target, endClass: string): string | undefined {
  const owner = target instanceof BranchPoint ? target.parent : target.owner;
  const { connectors, yes } = ask(owner, "AppIsTargetOKForRoute", { endClass });
  // What the mating rules refuse is reported later, by `connect`.
  const isLeftOut =
    target instanceof BranchPoint
      ? takesBranch(owner, endClass) && !yes
      : freeForRoute(owner, endClass).includes(target) && !(yes && connectors.includes(target));
  return isLeftOut ? vetoOf("AppIsTargetOKForRoute") : undefined;
}

export function finishRoute(route: RouteFeature): RouteFeature {
  callHook(route, "AppPostRouteProcess", { connectedTo: route.start.mate?.owner ?? null });
  return route;
}

/** Draws a route between two destinations and connects it. An end without a target is where `via` has it. */
export function routeBetween(
  route: RouteFeature,
  wantedStart: Destination,
  wantedEnd: Destination,
  via: Polyline,
  mode: RouteMode,
): RouteFeature {
  const [start, end] = [withRoom(wantedStart), withRoom(wantedEnd)];
  const endClass = applicationOf(route).routeClass(route.className).ends;
  for (const { target } of [start, end]) {
    if (!target) continue;
    requireSameDocument(target instanceof BranchPoint ? target.path : target, route);
    refuseIf(whyUnfit(target, endClass), `a route cannot end on ${target.label}`);
  }
  const open = (point: Point | undefined): Endpoint =>
    point ? { point } : invalidArgument("an end without a connector needs a point of the path");
  const from = endpointAt(start) ?? open(via[0]);
  const to = endpointAt(end) ?? open(via.at(-1));
  if (via.length === 0 && coincide(from.point, to.point))
    fail(`both ends would be at ${describePoint(from.point)}`);

  const schematic = schematicOf(route.document);
  const sheet = from.on?.sheet ?? to.on?.sheet ?? schematic.sheet;
  const nextTo = ({ point }: Endpoint, points: Polyline): Point =>
    points.find((other) => !coincide(other, point)) ?? point;
  const first = squaredUp(from, start, nextTo(from, [...via, to.point]));
  const last = squaredUp(to, end, nextTo(to, [from.point, ...via].toReversed()));
  const plain = lineThrough(mode, sheet, first, via, last);
  // Only a circuit diagram keeps its wires apart, since other scripts rely on getting the simplest line.
  const isCircuit = isWire(route) && (schematic.hasFrame || schematic.showsTerminalNumbers);
  const isFree = via.length === 0 && mode === "catSchIDLRouteMode_HorizontalVertical";
  const line = isCircuit && isFree ? keptApart(plain, sheet, first, last) : plain;
  drawRoute(route, [newPath(schematic, requireLine(line), sheet)]);
  if (start.target) connectTo(route.start, start.target);
  if (end.target) connectTo(route.end, end.target);
  return finishRoute(route);
}
