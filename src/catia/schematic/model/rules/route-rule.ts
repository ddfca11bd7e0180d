// Ending a route on a component, or on another route.
import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import { fail, whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import { distance, type Point } from "#geometry/plane/point.ts";
import { byDistance, nearestSpot } from "#geometry/plane/polyline.ts";
import { applicationOf } from "../applications/application.ts";
import type { ConnectableFeature } from "../connectable.ts";
import type { ConnectorFeature } from "../connector.ts";
import { type DrawnFeature, PathFeature } from "../drawn.ts";
import { branch, connect } from "../editing/connections.ts";
import { nearestPath } from "../editing/paths.ts";
import { ask, refuseIf, vetoOf } from "../hooks.ts";
import { RouteFeature, routeOf } from "../route.ts";
import { berthsOf } from "./place-rule.ts";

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
  const connectors = drawn ? berthsOf(allowed, drawn).map(({ connector }) => connector) : allowed;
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
    ? berthsOf(free, drawn).map(({ connector, pose }) => ({ connector, point: pose.point }))
    : free.map((connector) => ({ connector, point: connector.pose.point }));
  const [nearest] = byDistance(places, pick, ({ point }) => point);

  const path = target instanceof RouteFeature ? (drawn ?? nearestPath(target.paths, pick)) : undefined;
  if (!(path instanceof PathFeature))
    return nearest ?? fail(`the list holds no free connector of ${target.name}`);
  const { point } = nearestSpot(path.points, pick);
  const isAtCandidate = nearest && distance(nearest.point, point) <= SNAPPING_DISTANCE;
  return isAtCandidate ? nearest : { point, connector: new BranchPoint(path, point) };
}

/** Makes a route's end a branch of a path, and gives the new connector along that path. */
export function branchAt(path: PathFeature, end: ConnectorFeature, near?: Point): ConnectorFeature {
  const main = routeOf(path);
  refuseIf(whyNoBranch(main, end.owner.className), `${end.owner.name} cannot branch from ${main.name}`);
  return branch(path, end, near);
}

/** Connects a connector to another, or to a place along a route. It gives the connector's new mate. */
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
