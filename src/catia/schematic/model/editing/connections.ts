import { fail, invalidArgument } from "#com";
import { coincide, type Point } from "#geometry/plane/point.ts";
import { nearestSpot } from "#geometry/plane/polyline.ts";
import { deleteFeature } from "#model/tree.ts";
import { applicationOf } from "../applications/application.ts";
import { ELECTRICAL } from "../applications/built-in.ts";
import { type Connection, ConnectorFeature, PLAIN_CONNECTION } from "../connector.ts";
import type { DrawnFeature, PathFeature } from "../drawn.ts";
import { isBranch, routeEndingAt, routeOf } from "../route.ts";
import { bringToMate } from "./following.ts";

export function classesMate(a: ConnectorFeature, b: ConnectorFeature): boolean {
  return a.applicationName === b.applicationName && applicationOf(a).mate(a.className, b.className);
}

/** Why two connectors cannot be connected, if they cannot. */
function whyUnconnectable(a: ConnectorFeature, b: ConnectorFeature): string | undefined {
  if (a.document !== b.document) return "they are in different documents; use an off-sheet link";
  if (a.owner === b.owner) return "they belong to the same object";
  if (!classesMate(a, b)) {
    const mates = applicationOf(a).matesOf(a.className).join(", ") || "nothing";
    return `the classes ${a.className} and ${b.className} do not mate; ${a.className} mates with ${mates}`;
  }
  for (const one of [a, b]) {
    if (one.mate) return `${one.label} is already connected to ${one.mate.label}`;
    if (!one.drawnOn) return `${one.label} is not on a sheet; connect the connectors of placed instances`;
    if (isBranch(one) && !routeEndingAt(one === a ? b : a))
      return "only the end of a route can be connected along a route";
  }
  return a.drawnOn?.sheet === b.drawnOn?.sheet
    ? undefined
    : "they are on different sheets; use an off-sheet link";
}

/** Connects two connectors, and moves nothing. */
export function join(a: ConnectorFeature, b: ConnectorFeature): void {
  const obstacle = whyUnconnectable(a, b);
  if (obstacle) fail(`${a.label} cannot be connected to ${b.label}: ${obstacle}`);
  a.mate = b;
  b.mate = a;
}

/** Connects two connectors. A route's end that is elsewhere is drawn to the other. */
export function connect(a: ConnectorFeature, b: ConnectorFeature): void {
  join(a, b);
  const end = [a, b].find((connector) => routeEndingAt(connector));
  if (end) bringToMate(end);
}

/** A connector takes one connection, so a pin has another for as long as it has a second wire. */
export function addSecondConnector(pin: ConnectorFeature): ConnectorFeature {
  const { className, document, owner } = pin;
  return owner.add(
    "connectors",
    document.create(ConnectorFeature, { className, sharedPin: pin, isDynamic: true }),
  );
}

/** Where one more wire goes on a connector. Only an electrical pin takes two. */
export function connectorForWire(given: ConnectorFeature): ConnectorFeature {
  if (!given.mate) return given;
  const pin = given.sharedPin ?? given;
  const { mate, className, secondConnector } = pin;
  if (className !== ELECTRICAL.PinCtr || !mate || !routeEndingAt(mate)) return pin;
  if (secondConnector?.mate) {
    const wires = `${mate.owner.name} and ${secondConnector.mate.owner.name}`;
    fail(`${pin.label} has two wires already, ${wires}; branch from one of them, or use another terminal`);
  }
  return secondConnector ?? addSecondConnector(pin);
}

/** Connects the end of a cut route to the component in the gap. It steps aside to a connector that is off its line. */
export function connectAcrossGap(end: ConnectorFeature, connector: ConnectorFeature): void {
  join(end, connector);
  const { point, direction } = connector.pose;
  if (!coincide(end.pose.point, point)) bringToMate(end, direction);
}

/** Ends a connector's connection, and keeps both connectors. It returns the former mate. */
export function separate(connector: ConnectorFeature): ConnectorFeature | null {
  const { mate } = connector;
  for (const each of mate ? [connector, mate] : []) {
    each.unset(each.attributeNamed("mate"));
    if (each.connectionClass !== PLAIN_CONNECTION) each.unset(each.attributeNamed("connectionClass"));
  }
  return mate;
}

/** Ends a connector's connection, if it has one. A dynamic connector goes with it. */
export function disconnect(connector: ConnectorFeature): void {
  const mate = separate(connector);
  for (const each of mate ? [connector, mate] : []) {
    if (each.isDynamic) deleteFeature(each);
  }
}

/** Sets which image or path a free connector is to be connected on. */
export function pinTo(connector: ConnectorFeature, drawn: DrawnFeature): void {
  if (connector.mate || connector.drawnOn === drawn) return;
  if (drawn.father !== connector.owner || !connector.owner.shows(connector, drawn)) {
    fail(`${connector.label} is not on ${drawn.name}`);
  }
  connector.shownOn = drawn;
}

/** Adds a connector along a path, at the point nearest the one given. */
export function addBranchConnector(path: PathFeature, className: string, near: Point): ConnectorFeature {
  const route = routeOf(path);
  const connector = route.document.create(ConnectorFeature, {
    className: applicationOf(route).require("connector", className),
    position: nearestSpot(path.points, near).point,
  });
  if (path !== route.paths[0]) connector.shownOn = path;
  return route.add("connectors", connector);
}

/** Connects a route's end to a new connector along another route, and returns that connector. */
export function branch(path: PathFeature, end: ConnectorFeature, near = end.pose.point): ConnectorFeature {
  const main = routeOf(path);
  const route = routeEndingAt(end) ?? fail(`${end.label} is not the end of a route`);
  const className =
    applicationOf(main).branchClassFor(main.className, end.className) ??
    fail(`a route of the class ${route.className} cannot branch from one of the class ${main.className}`);
  const connector = addBranchConnector(path, className, near);
  connector.isDynamic = true;
  connect(end, connector);
  return connector;
}

export function addToConnection(connection: Connection, connector: ConnectorFeature): void {
  const { document, className, environment } = connection;
  const [first, second] = connection.connectors;
  if (second) fail("a connection holds two connectors, and this one is full");
  if (connector.document !== document) invalidArgument(`${connector.label} is not in ${document.name}`);
  if (connector.mate) fail(`${connector.label} is already connected to ${connector.mate.label}`);
  environment.journal.set(connection, "connectors", [...connection.connectors, connector]);
  if (!first) return;
  connect(first, connector);
  if (className !== PLAIN_CONNECTION) {
    first.connectionClass = className;
    connector.connectionClass = className;
  }
  connection.register();
}
