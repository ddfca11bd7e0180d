// Drawing a new route between connectors.
import { fail, invalidArgument } from "#com";
import { coincide, type Point } from "#geometry/plane/point.ts";
import { describePoint, type Polyline, wayOff } from "#geometry/plane/polyline.ts";
import { applicationOf } from "../applications/application.ts";
import { type DrawnFeature, PathFeature } from "../drawn.ts";
import { standOn } from "../editing/connections.ts";
import { drawRoute, newPath } from "../editing/instances.ts";
import { requireSameDocument } from "../editing/references.ts";
import { type Landing, landingOn, lineThrough, type RouteMode } from "../editing/routing.ts";
import { ask, callHook, refuseIf, vetoOf } from "../hooks.ts";
import { isBranch, type RouteFeature } from "../route.ts";
import { schematicOf } from "../schematic.ts";
import { requireLine } from "./route-actions.ts";
import { BranchPoint, connectTo, freeForRoute, type Target, takesBranch } from "./route-rule.ts";

/** One end of a new route: what it is to be connected to, if anything, and on which image or path. */
export interface Destination {
  readonly target: Target | undefined;
  readonly drawn: DrawnFeature | undefined;
}

function landingAt({ target, drawn }: Destination): Landing | undefined {
  if (target instanceof BranchPoint) return { point: target.point, on: target.path };
  if (target && drawn) standOn(target, drawn);
  return target && landingOn(target);
}

/** A branch meets its route squarely, on the side where its other end is. */
function squaredUp(landing: Landing, { target }: Destination, toward: Point): Landing {
  const isAlongRoute = target instanceof BranchPoint || (target !== undefined && isBranch(target));
  if (!isAlongRoute || !(landing.on instanceof PathFeature)) return landing;
  return { ...landing, direction: wayOff(landing.on.points, landing.point, toward) };
}

function whyUnfit(target: Target, endClass: string): string | undefined {
  const owner = target instanceof BranchPoint ? target.parent : target.owner;
  const { connectors, yes } = ask(owner, "AppIsTargetOKForRoute", { endClass });
  // What the mating rules refuse is left for connecting to explain.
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
  ends: readonly [Destination, Destination],
  via: Polyline,
  mode: RouteMode,
): RouteFeature {
  const endClass = applicationOf(route).routeClass(route.className).ends;
  for (const { target } of ends) {
    if (!target) continue;
    requireSameDocument(target instanceof BranchPoint ? target.path : target, route);
    refuseIf(whyUnfit(target, endClass), `a route cannot end on ${target.label}`);
  }
  const open = (point: Point | undefined): Landing =>
    point ? { point } : invalidArgument("an end without a connector needs a point of the path");
  const from = landingAt(ends[0]) ?? open(via[0]);
  const to = landingAt(ends[1]) ?? open(via.at(-1));
  if (via.length === 0 && coincide(from.point, to.point))
    fail(`both ends would be at ${describePoint(from.point)}`);

  const schematic = schematicOf(route.document);
  const sheet = from.on?.sheet ?? to.on?.sheet ?? schematic.sheet;
  const nextTo = ({ point }: Landing, points: Polyline): Point =>
    points.find((other) => !coincide(other, point)) ?? point;
  const line = lineThrough(
    mode,
    sheet,
    squaredUp(from, ends[0], nextTo(from, [...via, to.point])),
    via,
    squaredUp(to, ends[1], nextTo(to, [from.point, ...via].toReversed())),
  );
  drawRoute(route, [newPath(schematic, requireLine(line), sheet)]);
  if (ends[0].target) connectTo(route.start, ends[0].target);
  if (ends[1].target) connectTo(route.end, ends[1].target);
  return finishRoute(route);
}
