import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, invalidArgument, method, out, t } from "#com";
import { between, ORIGIN } from "#geometry/plane/point.ts";
import { segmentOf } from "#geometry/plane/polyline.ts";
import { deleteFeature } from "#model/tree.ts";
import { applicationOf, passes } from "../model/applications/application.ts";
import { componentOf } from "../model/component.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import type { ConnectorFeature } from "../model/connector.ts";
import { addBranchConnector } from "../model/editing/connections.ts";
import { isShownOn, requireGraphicOf } from "../model/editing/connector-poses.ts";
import { addConnector, requireConnectorOf } from "../model/editing/references.ts";
import { RouteFeature } from "../model/route.ts";
import { stringList } from "./lists.ts";
import { aConnector, aGraphic, connectables, connectors } from "./value-types.ts";

export class SchAppConnectable extends comInterface({
  name: "SchAppConnectable",
  base: AnyObject,
  iid: "a42ef407-bb58-4ddd-aa87-1f564276a1d5",
  backedBy: ConnectableFeature,
  doc: "A component or a route: its connectors, and what they are connected to. A filter lists class names, and an empty one lets all through.",
}) {
  AppListConnectors = method(
    "Its connectors. A route's are its start, its end, then its branches.",
    { classes: stringList },
    connectors,
  );
  AppListConnectables = method(
    "For each connection: the other object, this one's connector, and the other's.",
    {
      classes: stringList,
      objects: out(connectables),
      ownConnectors: out(connectors),
      theirConnectors: out(connectors),
    },
  );
  AppAddConnector = method(
    "Adds a connector, at a symbol's origin or halfway along a route's first segment.",
    {
      className: t.string,
      connector: out(aConnector),
    },
  );
  AppRemoveConnector = method("Deletes a connector, and its connection.", { connector: aConnector });
  AppListValidCntrTypes = method("The connector classes that can be added to it.", {}, stringList);
  AppGetReferenceName = method("The name of its reference, as catalogs show it.", { name: out(t.string) });
  AppSetReferenceName = method("Names its reference, whose part number that is.", { name: t.string });
}

export class SchConnectable extends comInterface({
  name: "SchConnectable",
  base: AnyObject,
  iid: "ca497a5f-0b68-4d4c-8142-0c3375734c07",
  backedBy: ConnectableFeature,
  doc: "The connectors of one graphic of a component or a route.",
}) {
  ListConnectors = method(
    "The connectors of some classes, or of all, that a symbol, an image or a path has.",
    { classes: stringList, graphic: t.optional(aGraphic) },
    connectors,
  );
}

function validConnectorClasses(object: ConnectableFeature): readonly string[] {
  const application = applicationOf(object);
  return object instanceof RouteFeature
    ? application.branchClassesOf(object.className)
    : application.classesOf("connector");
}

function addAlong(route: RouteFeature, className: string): ConnectorFeature {
  const valid = validConnectorClasses(route);
  if (!valid.includes(className)) {
    invalidArgument(
      `${route.name} takes connectors of the classes ${valid.join(", ") || "(none)"}, and not ${className}`,
    );
  }
  const path = route.pathOf(route.start);
  return addBranchConnector(path, className, between(...segmentOf(path.points, 0)));
}

export const connectableExtensions: Extension[] = [
  implement(SchAppConnectable, ConnectableFeature, {
    AppListConnectors: (object, { classes }) => object.connectors.filter((each) => passes(classes, each)),
    AppListConnectables(object, { classes }) {
      const found = object.connections.filter(({ mate }) => passes(classes, mate.owner));
      return {
        objects: found.map(({ mate }) => mate.owner),
        ownConnectors: found.map(({ own }) => own),
        theirConnectors: found.map(({ mate }) => mate),
      };
    },
    AppAddConnector: (object, { className }) =>
      object instanceof RouteFeature
        ? addAlong(object, className)
        : addConnector(componentOf(object), className, ORIGIN),
    AppRemoveConnector: (object, { connector }) => deleteFeature(requireConnectorOf(object, connector)),
    AppListValidCntrTypes: validConnectorClasses,
    AppGetReferenceName: ({ partNumber }) => partNumber,
    AppSetReferenceName(object, { name }) {
      object.partNumber = name;
    },
  }),
  implement(SchConnectable, ConnectableFeature, {
    ListConnectors(object, { classes, graphic }) {
      requireGraphicOf(object, graphic);
      return object.connectors.filter(
        (each) => passes(classes, each) && (!graphic || isShownOn(each, graphic)),
      );
    },
  }),
];
