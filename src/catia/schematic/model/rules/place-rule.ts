// Placing a component on a connector of another object.
import { fail } from "#com";
import { facing, fitted } from "#geometry/plane/fitting.ts";
import { coincide, isSameDirection, ORIGIN, type Point } from "#geometry/plane/point.ts";
import { byDistance, type Pose } from "#geometry/plane/polyline.ts";
import type { ComponentFeature } from "../component.ts";
import type { ConnectableFeature } from "../connectable.ts";
import type { ConnectorFeature } from "../connector.ts";
import type { DrawnFeature } from "../drawn.ts";
import { classesMate, join, pinTo } from "../editing/connections.ts";
import { poseOf } from "../editing/graphics.ts";
import { localConnector } from "../editing/importing.ts";
import { ask, callHook } from "../hooks.ts";
import { isBranch } from "../route.ts";
import { connectorsOf, FitInfo, Info, place, type Source } from "./infos.ts";

/** A connector, on one of the images or paths that have it. */
interface PlacedConnector {
  readonly connector: ConnectorFeature;
  readonly drawn: DrawnFeature;
  readonly pose: Pose;
}

/** Where some of an object's connectors are: on the image or path given, or else each on its usual one. */
export function placedConnectors(
  connectors: readonly ConnectorFeature[],
  on?: DrawnFeature,
): PlacedConnector[] {
  return connectors.flatMap((connector) => {
    const drawn = on ?? connector.drawnOn;
    if (!drawn || !connector.owner.shows(connector, drawn)) return [];
    return { connector, drawn, pose: poseOf(connector, drawn) };
  });
}

/** What `IsTargetOKForPlace` gives. */
export class PlaceCompatibility extends Info {
  readonly name = "PlaceCompatibility";

  constructor(
    source: Source,
    readonly target: ConnectableFeature,
    readonly drawn: DrawnFeature | undefined,
    readonly connectors: readonly ConnectorFeature[],
  ) {
    super(source);
  }
}

/** What `GetBestFitPlaceInfo` gives: the target's connector, and the source's that could go on it. */
export class PlaceInfo extends FitInfo<PlacedConnector, ConnectorFeature> {
  readonly name = "PlaceInfo";

  protected isSameProblem({ connector, drawn }: PlacedConnector): boolean {
    return connector === this.problem.connector && drawn === this.problem.drawn;
  }
}

export function placeCompatibility(
  source: Source,
  target: ConnectableFeature,
  drawn?: DrawnFeature,
): PlaceCompatibility | undefined {
  const sources = connectorsOf(source);
  const { targets, yes } = ask(target, "AppIsTargetOKForPlace", { sources });
  const allowed = freeForPlace(target, sources).filter((connector) => targets.includes(connector));
  return yes && placedConnectors(allowed, drawn).length > 0
    ? new PlaceCompatibility(source, target, drawn, allowed)
    : undefined;
}

export function bestPlace({ source, target, drawn, connectors }: PlaceCompatibility, pick: Point): PlaceInfo {
  const sources = connectorsOf(source);
  const free = freeForPlace(target, sources).filter((connector) => connectors.includes(connector));
  const [placed] =
    drawn?.isAlive === false ? [] : byDistance(placedConnectors(free, drawn), pick, ({ pose }) => pose.point);
  if (!placed) fail(`the info is stale: the connectors that it found on ${target.name} are taken or gone`);
  const mating = sources.filter((connector) => classesMate(connector, placed.connector));
  const solutions = byDistance(mating, ORIGIN, (each) => each.poseIn(source.symbol).point);
  return new PlaceInfo(source, placed, solutions);
}

function whyStale({ connector, drawn, pose }: PlacedConnector): string | undefined {
  if (!connector.document.isOpen || !connector.isAlive || !drawn.isAlive) return "its target is gone";
  if (connector.mate) return `${connector.label} has been connected since`;
  const [now] = placedConnectors([connector], drawn);
  const hasStayed =
    now && coincide(now.pose.point, pose.point) && isSameDirection(now.pose.direction, pose.direction);
  return hasStayed ? undefined : `${connector.owner.name} has moved since`;
}

export function placeWith({ source, problem: placed, solution: own }: PlaceInfo): ComponentFeature {
  const reason = own?.isAlive ? whyStale(placed) : "its connector is gone";
  if (reason || !own) fail(`the info is stale: ${reason}; call GetBestFitPlaceInfo again`);

  const { connector, drawn, pose } = placed;
  const placement = fitted(source.base, own.poseIn(source.symbol), facing(pose));
  const instance = place(source, connector.document, placement, drawn.sheet);
  const local = instance.referenceProduct;
  pinTo(connector, drawn);
  join(instance.counterpartOf(localConnector(own, local)), connector);
  callHook(local, "AppPostPlaceProcess", { instance, connectedTo: connector.owner });
  return instance;
}

export function freeForPlace(
  target: ConnectableFeature,
  sources: readonly ConnectorFeature[],
): ConnectorFeature[] {
  return target.connectors.filter(
    (own) => !own.mate && !isBranch(own) && sources.some((source) => classesMate(source, own)),
  );
}
