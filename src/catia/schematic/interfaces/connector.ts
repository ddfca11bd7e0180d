import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, fail, implement, invalidArgument, method, out } from "#com";
import { applicationOf, passes } from "../model/classified.ts";
import { Connection } from "../model/connection.ts";
import { ConnectorFeature, PLAIN_CONNECTION } from "../model/connector.ts";
import { connect, disconnect } from "../model/editing/connections.ts";
import { allow, question } from "../model/hooks/defaults.ts";
import { isBranch } from "../model/route.ts";
import { BranchPoint, connectTo, type Target } from "../model/rules/route-rule.ts";
import { objectList, stringList } from "./lists/automation-lists.ts";
import { aConnectable, aConnector, connectables, connectors, objectType } from "./value-types.ts";

export const aConnection = objectType("SchAppConnection", [Connection]);

/** A connector, or the place along a route that `GetBestCntrForRoute` gave. */
export const aTarget = objectType("SchAppConnector", [ConnectorFeature, BranchPoint]);

export class SchAppConnector extends comInterface({
  name: "SchAppConnector",
  base: AnyObject,
  iid: "8e4ab25d-e75f-4b7a-bd2c-09676f64f4b4",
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
  doc: "The connection between two connectors.",
}) {
  AppListConnectors = method(
    "Its connectors of some classes, or of all.",
    { classes: stringList },
    connectors,
  );
  AppListConnectables = method(
    "The objects of some classes, or of all, that it connects, and their connectors.",
    {
      classes: stringList,
      objects: out(connectables),
      connectors: out(connectors),
    },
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
      ? [Connection.of(connector)].filter((connection) => passes(classes, connection))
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

function addToConnection(connection: Connection, connector: ConnectorFeature): void {
  const { document, className, environment } = connection;
  const [first, second] = connection.connectors;
  if (second) fail("a connection holds two connectors, and this one is full");
  if (connector.document !== document) invalidArgument(`${connector.label} is not in ${document.name}`);
  if (connector.mate) fail(`${connector.label} is already connected to ${connector.mate.label}`);
  environment.journal.set(connection, "connectors", [...connection.connectors, connector]);
  if (!first) return;
  connect(first, connector);
  for (const each of className === PLAIN_CONNECTION ? [] : [first, connector])
    each.connectionClass = className;
  connection.register();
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
      connection.connectors.filter((each) => passes(classes, each)),
    AppListConnectables(connection, { classes }) {
      const found = connection.connectors.filter(({ owner }) => passes(classes, owner));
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
];
