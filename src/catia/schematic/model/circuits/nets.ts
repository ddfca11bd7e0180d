// Which wires are one conductor, in what order they reach their terminals, and their numbers.
import { TOLERANCE } from "#geometry/plane/point.ts";
import { lengthOfLine, nearestSpot, partBefore } from "#geometry/plane/polyline.ts";
import { titleOf } from "../applications/application.ts";
import { ComponentFeature } from "../component.ts";
import { ConnectorFeature } from "../connector.ts";
import { linkedPlacesOf } from "../editing/document-links.ts";
import { RouteFeature } from "../route.ts";
import type { SchematicFeature } from "../schematic.ts";
import { describeTerminal, isFeedThrough, terminalsOf, traitsOf } from "./devices.ts";

const EARTH = "PE";

/** Where a route ends: on a terminal, in another document, or with neither, in the open. */
export interface Stop {
  readonly route: RouteFeature;
  readonly terminal?: ConnectorFeature;
  readonly document?: string;
}

/** Routes that are joined by branches and off-sheet links, with their stops in the order of the line. */
export interface Run {
  readonly routes: readonly RouteFeature[];
  readonly stops: readonly Stop[];
}

/** Runs that share a terminal, or meet at the two sides of a strip's terminal. */
export interface Net {
  /** The line id of one of its routes, or else made from its first terminal. */
  readonly name: string;
  readonly runs: readonly Run[];
  readonly routes: readonly RouteFeature[];
  /** Whether it is a protective conductor. */
  readonly isEarthed: boolean;
}

export function isWire(route: RouteFeature): boolean {
  return titleOf(route) === "Wire";
}

/** A route's connectors from its start to its end. */
function connectorsAlong(route: RouteFeature): ConnectorFeature[] {
  const measured = route.branches.map((branch) => {
    const path = route.pathOf(branch);
    const length = lengthOfLine(partBefore(path.points, nearestSpot(path.points, branch.position)));
    return { branch, path: route.paths.indexOf(path), length };
  });
  measured.sort((a, b) => a.path - b.path || a.length - b.length);
  return [route.start, ...measured.map(({ branch }) => branch), route.end];
}

/** What a route's connector leads to: the connectors of this document, and the names of other documents. */
function beyond(connector: ConnectorFeature): (ConnectorFeature | string)[] {
  const linked = linkedPlacesOf(connector).map(({ feature, name }) =>
    feature instanceof ConnectorFeature && feature.document === connector.document ? feature : name,
  );
  return connector.mate ? [connector.mate, ...linked] : linked;
}

/** Follows a route, and each branch where it leaves, from terminal to terminal. */
function runFrom(first: RouteFeature, reached: Set<RouteFeature>): Run {
  const routes: RouteFeature[] = [];
  const stops: Stop[] = [];
  const pending: { route: RouteFeature; connector: ConnectorFeature }[] = [];
  const enter = (route: RouteFeature, at: ConnectorFeature): void => {
    reached.add(route);
    routes.push(route);
    const along = connectorsAlong(route);
    for (const connector of at === route.end ? along : along.reverse()) pending.push({ route, connector });
  };

  enter(first, first.start);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { route, connector } = next;
    const others = beyond(connector);
    if (others.length === 0 && route.hasEnd(connector)) stops.push({ route });
    for (const other of others) {
      if (typeof other === "string") stops.push({ route, document: other });
      else if (!(other.owner instanceof RouteFeature))
        stops.push({ route, terminal: other.sharedPin ?? other });
      else if (!reached.has(other.owner)) enter(other.owner, other);
    }
  }
  return { routes, stops };
}

/** A terminal, and those that are the same conductor without a wire between them. */
function bridgedWith(terminal: ConnectorFeature): ConnectorFeature[] {
  const linked = beyond(terminal).filter((other) => typeof other !== "string");
  const sides = isFeedThrough(terminal.owner) ? terminalsOf(terminal.owner) : [];
  return [...sides, ...linked.filter(({ owner }) => owner instanceof ComponentFeature)];
}

function terminalsOn({ stops }: Run): ConnectorFeature[] {
  return stops.flatMap(({ terminal }) => terminal ?? []);
}

function netOf(runs: readonly Run[]): Net {
  const routes = runs.flatMap((run) => run.routes);
  const terminals = runs.flatMap(terminalsOn);
  const isEarth = ({ owner }: ConnectorFeature): boolean =>
    owner instanceof ComponentFeature && traitsOf(owner).isEarthed === true;
  const lineId = routes.find((route) => route.lineId !== "")?.lineId;
  // An earthed net with another name, such as 0V, carries current, and must not be marked as protective.
  const isEarthed = lineId === undefined ? terminals.some(isEarth) : lineId === EARTH;
  const first = terminals[0] ? describeTerminal(terminals[0]) : routes[0]?.name;
  return { name: lineId ?? (isEarthed ? EARTH : `Net(${first})`), runs, routes, isEarthed };
}

/** Where a net begins for a reader: on its first sheet, furthest left, and then highest. */
function startOf({ routes }: Net, { drawing }: SchematicFeature): number[] {
  const ends = routes.flatMap(({ start, end }) => [start, end]);
  const keys = ends.map(({ drawnOn, pose: { point } }) => [
    drawnOn?.sheet ? drawing.sheets.indexOf(drawnOn.sheet) : 0,
    point[0],
    -point[1],
  ]);
  return keys.reduce((first, key) => (compare(key, first) < 0 ? key : first));
}

function compare(a: readonly number[], b: readonly number[]): number {
  const differences = a.map((value, index) => value - (b[index] ?? 0));
  return differences.find((difference) => Math.abs(difference) > TOLERANCE) ?? 0;
}

/** The nets of a schematic's wires and cables, in reading order. */
export function netsOf(schematic: SchematicFeature): Net[] {
  const reached = new Set<RouteFeature>();
  const runs = schematic.routes
    .filter((route) => route.paths.length > 0 && (isWire(route) || titleOf(route) === "Cable"))
    .flatMap((route) => (reached.has(route) ? [] : runFrom(route, reached)));

  const runsAt = new Map<ConnectorFeature, Run[]>();
  for (const run of runs) {
    for (const terminal of terminalsOn(run)) runsAt.set(terminal, [...(runsAt.get(terminal) ?? []), run]);
  }

  const nets: Net[] = [];
  const left = new Set(runs);
  for (const first of left) {
    const members = new Set([first]);
    const terminals = new Set(terminalsOn(first));
    for (const terminal of terminals) {
      const found = (runsAt.get(terminal) ?? []).filter((run) => !members.has(run));
      for (const run of found) members.add(run);
      for (const other of [...bridgedWith(terminal), ...found.flatMap(terminalsOn)]) terminals.add(other);
    }
    for (const run of members) left.delete(run);
    nets.push(netOf([...members]));
  }
  return nets
    .map((net) => ({ net, start: startOf(net, schematic) }))
    .sort((a, b) => compare(a.start, b.start))
    .map(({ net }) => net);
}

/** Gives all the wires of a net one number, and returns how many numbers were given. */
export function numberWires(schematic: SchematicFeature, first: number, prefix: string): number {
  let count = 0;
  for (const { routes, isEarthed } of netsOf(schematic)) {
    const wires = routes.filter(isWire);
    if (wires.length === 0) continue;
    const number = isEarthed ? EARTH : `${prefix}${first + count++}`;
    for (const wire of wires) wire.wireNumber = number;
  }
  return count;
}
