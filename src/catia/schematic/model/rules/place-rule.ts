// Placing a component on a connector of another object.
import { fail } from "#com";
import { facing, fitted } from "#geometry/plane/fitting.ts";
import { coincide, ORIGIN, type Point } from "#geometry/plane/point.ts";
import { byDistance, isSameDirection, type Pose } from "#geometry/plane/polyline.ts";
import { type ComponentFeature, poseOn } from "../component.ts";
import type { ConnectableFeature } from "../connectable.ts";
import type { ConnectorFeature } from "../connector.ts";
import { type DrawnFeature, ImageFeature } from "../drawn.ts";
import { classesMate, join, standOn } from "../editing/connections.ts";
import { localConnector, localReference, localSymbol } from "../editing/importing.ts";
import { place } from "../editing/instances.ts";
import { ask, callHook } from "../hooks.ts";
import { isBranch } from "../route.ts";
import { connectorsOf, FitInfo, Info, type Source } from "./infos.ts";

/** A connector, on one of the images or paths that have it. */
export interface Berth {
  readonly connector: ConnectorFeature;
  readonly drawn: DrawnFeature;
  readonly pose: Pose;
}

/** Where some of an object's connectors are: on the image or path given, or else each on its usual one. */
export function berthsOf(connectors: readonly ConnectorFeature[], on?: DrawnFeature): Berth[] {
  return connectors.flatMap((connector) => {
    const drawn = on ?? connector.drawnOn;
    if (!drawn || !connector.owner.shows(connector, drawn)) return [];
    return {
      connector,
      drawn,
      pose: drawn instanceof ImageFeature ? poseOn(drawn, connector) : connector.pose,
    };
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
export class PlaceInfo extends FitInfo<Berth, ConnectorFeature> {
  readonly name = "PlaceInfo";

  protected isSameProblem({ connector, drawn }: Berth): boolean {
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
  return yes && berthsOf(allowed, drawn).length > 0
    ? new PlaceCompatibility(source, target, drawn, allowed)
    : undefined;
}

export function bestPlace({ source, target, drawn, connectors }: PlaceCompatibility, pick: Point): PlaceInfo {
  const sources = connectorsOf(source);
  const free = freeForPlace(target, sources).filter((connector) => connectors.includes(connector));
  const [berth] =
    drawn?.isAlive === false ? [] : byDistance(berthsOf(free, drawn), pick, ({ pose }) => pose.point);
  if (!berth) fail(`the info is stale: the connectors that it found on ${target.name} are taken or gone`);
  const mating = sources.filter((connector) => classesMate(connector, berth.connector));
  return new PlaceInfo(
    source,
    berth,
    byDistance(mating, ORIGIN, (each) => each.poseIn(source.symbol).point),
  );
}

function whyStale({ connector, drawn, pose }: Berth): string | undefined {
  if (!connector.document.isOpen || !connector.isAlive || !drawn.isAlive) return "its target is gone";
  if (connector.mate) return `${connector.label} has been connected since`;
  const [now] = berthsOf([connector], drawn);
  const hasStayed =
    now && coincide(now.pose.point, pose.point) && isSameDirection(now.pose.direction, pose.direction);
  return hasStayed ? undefined : `${connector.owner.name} has moved since`;
}

export function placeWith({ source, problem: berth, solution: own }: PlaceInfo): ComponentFeature {
  const reason = own?.isAlive ? whyStale(berth) : "its connector is gone";
  if (reason || !own) fail(`the info is stale: ${reason}; call GetBestFitPlaceInfo again`);

  const { reference, symbol, base } = source;
  const { connector, drawn, pose } = berth;
  const local = localReference(reference, connector.document);
  const placement = fitted(base, own.poseIn(symbol), facing(pose));
  const instance = place(local, localSymbol(symbol, reference, local), placement, drawn.sheet);
  standOn(connector, drawn);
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
