// Inserting a component into a route.
import { fail } from "#com";
import { coincide, type Point } from "#geometry/plane/point.ts";
import type { ComponentFeature, FlowFeature } from "../component.ts";
import type { ConnectableFeature } from "../connectable.ts";
import type { ConnectorFeature } from "../connector.ts";
import type { PathFeature } from "../drawn.ts";
import { classesMate, connectAcrossGap } from "../editing/connections.ts";
import { localConnector } from "../editing/importing.ts";
import { type Insertion, insertionsAt } from "../editing/inline.ts";
import { nearestPath } from "../editing/paths.ts";
import { splitRoute } from "../editing/splicing.ts";
import { ask, callHook } from "../hooks.ts";
import { RouteFeature, routeOf } from "../route.ts";
import { connectorsOf, FitInfo, Info, place, type Source } from "./infos.ts";

/** What `IsTargetOKForInsert` gives. */
export class InsertCompatibility extends Info {
  readonly name = "InsertCompatibility";

  constructor(
    source: Source,
    readonly target: RouteFeature,
    readonly flows: readonly FlowFeature[],
  ) {
    super(source);
  }
}

interface PickedSpot {
  readonly point: Point;
  readonly path: PathFeature;
  /** What the solutions depend on. Each is replaced, and never changed in place. */
  readonly state: readonly unknown[];
}

function stateOf(path: PathFeature, { reference }: Source): unknown[] {
  const connectors = [...routeOf(path).branches, ...reference.connectors];
  return [
    path.father,
    path.coordinates,
    ...connectors.flatMap(({ position, alignment }) => [position, alignment]),
  ];
}

/** What `GetBestFitInsertInfo` gives. Where no flow has room, its one solution is the reason why not. */
export class InsertInfo extends FitInfo<PickedSpot, Insertion | string> {
  readonly name = "InsertInfo";

  get isStale(): boolean {
    const { path, state } = this.problem;
    const now = path.isAlive && path.document.isOpen ? stateOf(path, this.source) : [];
    return now.length !== state.length || now.some((part, at) => part !== state[at]);
  }

  protected isSameProblem({ point, path }: PickedSpot): boolean {
    return path === this.problem.path && coincide(point, this.problem.point) && !this.isStale;
  }
}

export function insertCompatibility(
  source: Source,
  target: ConnectableFeature,
): InsertCompatibility | undefined {
  if (!(target instanceof RouteFeature)) return undefined;
  const sources = connectorsOf(source);
  const { fitting, yes } = ask(target, "AppIsTargetOKForInsert", { sources });
  const allowed = fitForInsert(target, sources).filter((connector) => fitting.includes(connector));
  const flows = source.reference.flows.filter(({ ends }) => ends.every((end) => allowed.includes(end)));
  const isOK = yes && flows.length > 0 && ask(target, "AppOKToBreak", {});
  return isOK ? new InsertCompatibility(source, target, flows) : undefined;
}

export function bestInsertion({ source, target, flows }: InsertCompatibility, point: Point): InsertInfo {
  if (flows.some(({ isAlive }) => !isAlive))
    fail(`the info is stale: ${source.reference.name} has lost a flow`);
  const path = nearestPath(target.paths, point) ?? target.failWithoutPath();
  const all = insertionsAt(path, point, flows, source.symbol, source.base);
  const possible = all.filter((insertion) => typeof insertion !== "string");
  const pick = { point, path, state: stateOf(path, source) };
  return new InsertInfo(source, pick, possible.length > 0 ? possible : all.slice(0, 1));
}

export function insertWith(info: InsertInfo): { instance: ComponentFeature; later: RouteFeature } {
  const { source, problem, solution } = info;
  if (info.isStale || !solution) {
    fail("the info is stale: the route or the reference has changed since; call GetBestFitInsertInfo again");
  }
  const { reference } = source;
  const { path } = problem;
  const earlier = routeOf(path);
  if (typeof solution === "string") fail(`${reference.name} cannot go into ${earlier.name}: ${solution}`);

  const instance = place(source, path.document, solution.placement, path.sheet);
  const local = instance.referenceProduct;
  const later = splitRoute(path, solution.parts);
  connectAcrossGap(earlier.end, instance.counterpartOf(localConnector(solution.ends[0], local)));
  connectAcrossGap(later.start, instance.counterpartOf(localConnector(solution.ends[1], local)));
  callHook(earlier, "AppPostBreakProcess", { earlier, later });
  callHook(local, "AppPostPlaceProcess", { instance, connectedTo: earlier });
  return { instance, later };
}

export function fitForInsert(
  target: ConnectableFeature,
  sources: readonly ConnectorFeature[],
): ConnectorFeature[] {
  const isDrawnRoute = target instanceof RouteFeature && target.paths.length > 0;
  return isDrawnRoute ? sources.filter((source) => classesMate(source, target.start)) : [];
}
