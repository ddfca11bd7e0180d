import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { comInterface, type Extension, fail, implement, invalidArgument, method, out, t } from "#com";
import { facing, motionBetween } from "#geometry/plane/fitting.ts";
import { coincide } from "#geometry/plane/point.ts";
import { normalAt, type Pose } from "#geometry/plane/polyline.ts";
import { tidyTransform } from "#geometry/plane/transform.ts";
import { applicationOf, matchesFilter } from "../model/applications/application.ts";
import { Connection, ConnectorFeature, connectorOf, type MarkerFeature } from "../model/connector.ts";
import { ImageFeature } from "../model/drawn.ts";
import { addToConnection, disconnect } from "../model/editing/connections.ts";
import { poseOf, setPose } from "../model/editing/graphics.ts";
import { allow } from "../model/hooks.ts";
import { isBranch } from "../model/route.ts";
import { BranchPoint, connectTo, type Target } from "../model/rules/route-rule.ts";
import { doubleList, objectList, stringList } from "./lists.ts";
import {
  aConnectable,
  aConnector,
  aDirection,
  aGraphic,
  aMarker,
  aPoint,
  connectables,
  connectors,
  objectType,
  question,
} from "./value-types.ts";

export const aConnection = objectType("SchAppConnection", [Connection]);

/** A connector, or the place along a route that `GetBestCntrForRoute` gave. */
export const aTarget = objectType("SchAppConnector", [ConnectorFeature, BranchPoint]);

export class SchAppConnector extends comInterface({
  name: "SchAppConnector",
  base: AnyObject,
  iid: "8e4ab25d-e75f-4b7a-bd2c-09676f64f4b4",
  backedBy: [ConnectorFeature, BranchPoint],
  doc: "A place where a component or a route can be connected. It takes one connection.",
}) {
  AppGetAssociatedConnectable = method("The component or route that it belongs to.", {}, aConnectable);
  AppListCompatibleTypes = method("The connector classes that it mates with.", {}, stringList);
  AppListConnections = method(
    "Its connection, if it has one of these classes.",
    { classes: stringList },
    objectList(aConnection),
  );
  AppConnect = method(
    "Connects it to a free connector of a class that mates. A route's end is drawn to the other connector.",
    { other: aTarget },
    aConnection,
  );
  AppConnectBranch = method(
    "As `AppConnect`, where one of the two lies along a route.",
    { other: aTarget },
    aConnection,
  );
  AppDisconnect = method("Ends its connection to a connector.", { other: aTarget });
  AppIsCntrConnected = question("Whether it is connected.");
  AppOKToNoShowConnectedCntr = question(
    "A hook: whether its marker is left out of drawings while it is connected.",
  );
}

export class SchAppConnection extends comInterface({
  name: "SchAppConnection",
  base: AnyObject,
  iid: "6ad206c3-8e60-443e-ac29-ea876a98e48f",
  backedBy: Connection,
  doc: "The connection between two connectors.",
}) {
  AppListConnectors = method(
    "Its connectors of some classes, or of all.",
    { classes: stringList },
    connectors,
  );
  AppListConnectables = method(
    "The objects of some classes, or of all, that it connects, and their connectors.",
    { classes: stringList, objects: out(connectables), connectors: out(connectors) },
  );
  AppAddConnector = method("Adds a connector. The second is connected to the first.", {
    connector: aConnector,
  });
  AppRemoveConnector = method("Takes a connector out, which disconnects it.", { connector: aConnector });
}

function connectorBehind(target: Target): ConnectorFeature | undefined {
  return target instanceof BranchPoint ? target.connector : target;
}

function connectionBetween(one: Target, other: Target): Connection {
  const [own, target] = one instanceof BranchPoint ? [other, one] : [one, other];
  if (own instanceof BranchPoint) fail("only the end of a route can be connected along a route");
  connectTo(own, target);
  return Connection.of(own);
}

/** What a connector and a place along a route do alike. */
const targetBodies = {
  AppListConnections(target: Target, { classes }: { classes: readonly string[] }): Connection[] {
    const connector = connectorBehind(target);
    return connector?.mate
      ? [Connection.of(connector)].filter((connection) => matchesFilter(classes, connection))
      : [];
  },
  AppConnect: (target: Target, { other }: { other: Target }): Connection => connectionBetween(target, other),
  AppConnectBranch(target: Target, { other }: { other: Target }): Connection {
    const isAlongRoute = (each: Target): boolean => each instanceof BranchPoint || isBranch(each);
    if (![target, other].some(isAlongRoute))
      fail("neither connector lies along a route; use AppConnect or SchRoute.Branch");
    return connectionBetween(target, other);
  },
  AppDisconnect(target: Target, { other }: { other: Target }): void {
    const connector = connectorBehind(target);
    if (!connector || connector.mate !== connectorBehind(other)) fail("the two connectors are not connected");
    disconnect(connector);
  },
  AppIsCntrConnected: (target: Target): boolean => !!connectorBehind(target)?.mate,
  AppOKToNoShowConnectedCntr: allow,
};

export class SchCntrLocation extends comInterface({
  name: "SchCntrLocation",
  base: AnyObject,
  iid: "0b27d24e-af67-4d46-91b3-8090cb368654",
  backedBy: [ConnectorFeature, BranchPoint],
  doc: "Where a connector is, and which way it faces. Coordinates are the symbol's on a reference or a symbol, and otherwise the sheet's.",
}) {
  GetPosition = method("Its position on a graphic of its owner, or on its usual one.", {
    graphic: t.optional(aGraphic),
    position: out(doubleList),
  });
  SetPosition = method("Moves it. What is connected to it follows.", {
    graphic: t.optional(aGraphic),
    position: aPoint,
  });
  GetRelativePosition = method("Its position in its symbol's coordinates.", { position: out(doubleList) });
  SetRelativePosition = method("Moves it, in its symbol's coordinates.", { position: aPoint });
  GetAlignVector = method("The unit vector that points away from its owner.", {
    graphic: t.optional(aGraphic),
    vector: out(doubleList),
  });
  SetAlignVector = method("Turns it. A new connector faces away from the middle of its symbol.", {
    graphic: t.optional(aGraphic),
    vector: aDirection,
  });
}

export class SchCntrConnect extends comInterface({
  name: "SchCntrConnect",
  base: AnyObject,
  iid: "6c7ab5c3-d2f3-4d53-9f7e-708e0349a672",
  backedBy: ConnectorFeature,
  doc: "The position of a connector relative to another.",
}) {
  OKToConnect = question("Whether the two are at the same place.", { other: aMarker });
  GetTransformMatrix = method("The motion that puts this one on the other, facing it.", {
    other: aMarker,
    matrix: out(doubleList),
  });
}

function symbolBehind({ drawnOn }: ConnectorFeature): ViewFeature | undefined {
  return (drawnOn instanceof ImageFeature && drawnOn.symbol) || undefined;
}

function poseOfMarker(marker: MarkerFeature): Pose {
  return poseOf(connectorOf(marker), marker.shownOn ?? undefined);
}

function connectorMadeFrom({ connector }: BranchPoint): ConnectorFeature {
  return connector ?? fail("this is only a place along a route until something is connected to it");
}

export const connectorExtensions: Extension[] = [
  implement(SchAppConnector, ConnectorFeature, {
    ...targetBodies,
    AppGetAssociatedConnectable: ({ owner }) => owner,
    AppListCompatibleTypes: (connector) => applicationOf(connector).matesOf(connector.className),
  }),
  implement(SchAppConnector, BranchPoint, {
    ...targetBodies,
    AppGetAssociatedConnectable: ({ parent }) => parent,
    AppListCompatibleTypes({ parent: route }) {
      const application = applicationOf(route);
      return application
        .classesOf("connector")
        .filter((end) => application.branchClassFor(route.className, end));
    },
  }),
  implement(SchAppConnection, Connection, {
    AppListConnectors: (connection, { classes }) =>
      connection.connectors.filter((each) => matchesFilter(classes, each)),
    AppListConnectables(connection, { classes }) {
      const found = connection.connectors.filter(({ owner }) => matchesFilter(classes, owner));
      return { objects: found.map(({ owner }) => owner), connectors: found };
    },
    AppAddConnector: (connection, { connector }) => addToConnection(connection, connector),
    AppRemoveConnector(connection, { connector }) {
      if (!connection.connectors.includes(connector))
        invalidArgument(`${connector.label} is not in this connection`);
      if (connection.connectors.length === 2) disconnect(connector);
      const others = connection.connectors.filter((other) => other !== connector && other.isAlive);
      connection.environment.journal.set(connection, "connectors", others);
    },
  }),
  implement(SchCntrLocation, ConnectorFeature, {
    GetPosition: (connector, { graphic }) => poseOf(connector, graphic).point,
    SetPosition: (connector, { graphic, position }) => setPose(connector, { point: position }, graphic),
    GetRelativePosition: (connector) => poseOf(connector, symbolBehind(connector)).point,
    SetRelativePosition: (connector, { position }) =>
      setPose(connector, { point: position }, symbolBehind(connector)),
    GetAlignVector: (connector, { graphic }) => poseOf(connector, graphic).direction,
    SetAlignVector: (connector, { graphic, vector }) => setPose(connector, { direction: vector }, graphic),
  }),
  implement(SchCntrLocation, BranchPoint, {
    GetPosition: ({ point }) => point,
    SetPosition: (place, { position }) => setPose(connectorMadeFrom(place), { point: position }),
    GetRelativePosition: ({ point }) => point,
    SetRelativePosition: (place, { position }) => setPose(connectorMadeFrom(place), { point: position }),
    GetAlignVector: ({ connector, path, point }) => connector?.pose.direction ?? normalAt(path.points, point),
    SetAlignVector: (place, { vector }) => setPose(connectorMadeFrom(place), { direction: vector }),
  }),
  implement(SchCntrConnect, ConnectorFeature, {
    OKToConnect: ({ pose }, { other }) => coincide(pose.point, poseOfMarker(other).point),
    GetTransformMatrix: ({ pose }, { other }) =>
      tidyTransform(motionBetween(pose, facing(poseOfMarker(other)))),
  }),
];
