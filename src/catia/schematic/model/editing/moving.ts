import { invalidArgument } from "#com";
import { motionBetween } from "#geometry/plane/fitting.ts";
import { coincide, isSameDirection, type Point, tidyPoint } from "#geometry/plane/point.ts";
import { compose, type Transform, tidyTransform, transformPoint } from "#geometry/plane/transform.ts";
import type { ComponentFeature } from "../component.ts";
import { ConnectableFeature } from "../connectable.ts";
import type { ConnectorFeature } from "../connector.ts";
import { type DrawnFeature, ImageFeature, isPlacement, PathFeature } from "../drawn.ts";
import { isBranch, routeEndingAt, routeOf } from "../route.ts";
import { trackRoutesAt } from "./following.ts";

export function connectorsOn(drawn: DrawnFeature): ConnectorFeature[] {
  const { father } = drawn;
  return father instanceof ConnectableFeature
    ? father.connectors.filter(({ drawnOn }) => drawnOn === drawn)
    : [];
}

/** What moves as one with some images and paths: the components joined to them, and the routes between those. */
function rigidWith(drawn: Iterable<DrawnFeature>, held: ReadonlySet<DrawnFeature>): Set<DrawnFeature> {
  const moving = new Set(drawn);
  const isCarried = ({ mate }: ConnectorFeature): boolean => !!mate?.drawnOn && moving.has(mate.drawnOn);
  for (const each of moving) {
    for (const { mate } of connectorsOn(each)) {
      const other = mate?.drawnOn;
      if (!other || held.has(other)) continue;
      const route = routeEndingAt(mate);
      const spans = route?.paths.length === 1 && isCarried(route.start) && isCarried(route.end);
      if (spans || (each instanceof ImageFeature && other instanceof ImageFeature)) moving.add(other);
    }
  }
  return moving;
}

function movePath(path: PathFeature, motion: Transform): void {
  const moved = (point: Point): Point => tidyPoint(transformPoint(motion, point));
  path.points = path.points.map(moved);
  for (const connector of connectorsOn(path).filter(isBranch)) connector.position = moved(connector.position);
  if (!path.father || path !== routeOf(path).paths[0]) return;
  for (const ellipse of routeOf(path).ellipses) ellipse.seed &&= moved(ellipse.seed);
}

/**
 * Moves images and paths, with the components that are joined directly to them, except those that are `held`.
 * Routes to whatever stays are reshaped.
 */
export function move(
  drawn: Iterable<DrawnFeature>,
  motion: Transform,
  held: ReadonlySet<DrawnFeature> = new Set(),
): void {
  if (!isPlacement(motion)) invalidArgument("the transformation is too large, or it flattens what it moves");
  const moving = rigidWith(drawn, held);
  const isLeftBehind = ({ mate }: ConnectorFeature): boolean => !!mate?.drawnOn && !moving.has(mate.drawnOn);
  const bringRoutes = trackRoutesAt([...moving].flatMap((each) => connectorsOn(each).filter(isLeftBehind)));
  for (const each of moving) {
    if (each instanceof ImageFeature) each.placement = tidyTransform(compose(motion, each.placement));
    else if (each instanceof PathFeature) movePath(each, motion);
  }
  bringRoutes();
}

/** Makes a change that may shift components' connectors. What is connected to those follows. */
export function keepingConnections(components: readonly ComponentFeature[], change: () => void): void {
  const connected = components.flatMap(({ connections }) => connections);
  const bringRoutes = trackRoutesAt(connected.map(({ own }) => own));
  const joints = connected
    .filter(({ mate }) => mate.drawnOn instanceof ImageFeature)
    .map(({ own, mate }) => ({ own, mate, before: own.pose, mateBefore: mate.pose }));
  change();

  for (const { own, mate, before, mateBefore } of joints) {
    if (!own.isAlive || own.mate !== mate || !own.drawnOn || !mate.drawnOn) continue;
    const now = own.pose;
    if (coincide(now.point, before.point) && isSameDirection(now.direction, before.direction)) continue;
    // The mate may have shifted too, if the change was to a reference that they share.
    const motion = compose(motionBetween(before, now), motionBetween(mate.pose, mateBefore));
    move([mate.drawnOn], motion, new Set([own.drawnOn]));
  }
  bringRoutes();
}
