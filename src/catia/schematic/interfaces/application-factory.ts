import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, method, out, t } from "#com";
import type { ModelDocument } from "#model/document.ts";
import { ComponentFeature, GroupFeature } from "../model/component.ts";
import { Connection } from "../model/connection.ts";
import { PLAIN_CONNECTION } from "../model/connector.ts";
import { routeReferenceIn } from "../model/editing/importing.ts";
import { newRoute } from "../model/editing/instances.ts";
import { newComponent } from "../model/editing/references.ts";
import { RouteFeature } from "../model/route.ts";
import { ZoneFeature } from "../model/zone.ts";
import { aConnection } from "./connector.ts";
import { ApplicationFactory } from "./hooks/application-hooks.ts";
import { anAppRoute } from "./hooks/route-hooks.ts";
import { aDocument, objectType } from "./value-types.ts";
import { anAppZone } from "./zone.ts";

const className = t.string;
const lineId = t.optional(t.string, "");
const document = t.optional(aDocument);
const component = out(objectType("SchAppComponent", [ComponentFeature]));
const route = out(anAppRoute);
const group = out(objectType("SchAppGroup", [GroupFeature]));
const zone = out(anAppZone);
const connection = out(aConnection);

export class SchAppObjectFactory extends comInterface({
  name: "SchAppObjectFactory",
  base: AnyObject,
  iid: "67f20076-1025-4809-8a03-de6e9d82cc02",
  doc: "Makes the objects of one application. `SchBaseFactory` then gives each its graphics, and it keeps its identity.",
}) {
  AppCreateCompRef = method("A reference component, for `CreateSchComponent`.", { className, component });
  AppCreateRoute = method("A route with no path, perhaps part of a logical line.", {
    className,
    route,
    lineId,
  });
  AppCreateRouteFromRef = method(
    "A route with no path that is an instance of a reference, which may be in a catalog.",
    {
      reference: anAppRoute,
      route,
      lineId,
    },
  );
  AppCreateGroup = method("A group, for `CreateSchCompGroup`.", { className, group });
  AppCreateZone = method("A zone, for `CreateSchZone`.", { className, zone });
  AppCreateConnection = method("A connection with no connectors yet.", { className, connection });
}

export class SchAppObjectFactory2 extends comInterface({
  name: "SchAppObjectFactory2",
  base: AnyObject,
  iid: "5d2ae543-20d3-41c6-872e-732ebdc0ba84",
  doc: "As `SchAppObjectFactory`, in any document: by default the factory's own.",
}) {
  AppCreateCompRef = method("A reference component.", { className, document, component });
  AppCreateRoute = method("A route with no path.", { className, document, lineId, route });
  AppCreateRouteFromRef = method("An instance of a route reference.", {
    reference: anAppRoute,
    document,
    lineId,
    route,
  });
  AppCreateRouteWithInfo = method(
    "A route with the part number and logical line of the route given as the info.",
    {
      className,
      info: t.optional(anAppRoute),
      route,
    },
  );
  AppCreateGroup = method("A group.", { className, document, group });
  AppCreateZone = method("A zone.", { className, document, zone });
  AppCreateConnection = method("A connection with no connectors yet.", { className, document, connection });
}

interface Order {
  readonly className: string;
  readonly document?: ModelDocument;
  readonly lineId?: string;
}

function inLine(made: RouteFeature, id = ""): RouteFeature {
  if (id !== "") made.lineId = id;
  return made;
}

function classified(
  factory: ApplicationFactory,
  kind: "group" | "zone",
  name: string,
): { applicationName: string; className: string } {
  return { applicationName: factory.application.name, className: factory.application.require(kind, name) };
}

const factoryBodies = {
  AppCreateCompRef: (factory: ApplicationFactory, order: Order): ComponentFeature =>
    newComponent(factory.schematicIn(order.document), factory.application, order.className),
  AppCreateRoute: (factory: ApplicationFactory, order: Order): RouteFeature =>
    inLine(newRoute(factory.schematicIn(order.document), factory.application, order.className), order.lineId),
  AppCreateRouteFromRef(
    factory: ApplicationFactory,
    order: Omit<Order, "className"> & { reference: RouteFeature },
  ): RouteFeature {
    const target = factory.schematicIn(order.document).document;
    return inLine(
      target.create(RouteFeature, { reference: routeReferenceIn(order.reference, target) }),
      order.lineId,
    );
  },
  AppCreateGroup: (factory: ApplicationFactory, order: Order): GroupFeature =>
    factory
      .schematicIn(order.document)
      .document.create(GroupFeature, classified(factory, "group", order.className)),
  AppCreateZone: (factory: ApplicationFactory, order: Order): ZoneFeature =>
    factory
      .schematicIn(order.document)
      .document.create(ZoneFeature, classified(factory, "zone", order.className)),
  AppCreateConnection: (factory: ApplicationFactory, order: Order): Connection =>
    new Connection(factory.schematicIn(order.document).document, order.className || PLAIN_CONNECTION),
};

export const applicationFactoryExtensions: Extension[] = [
  implement(SchAppObjectFactory, ApplicationFactory, factoryBodies),
  implement(SchAppObjectFactory2, ApplicationFactory, {
    ...factoryBodies,
    AppCreateRouteWithInfo(factory, order) {
      const made = factoryBodies.AppCreateRoute(factory, {
        className: order.className,
        lineId: order.info?.lineId,
      });
      if (order.info?.partNumber) made.partNumber = order.info.partNumber;
      return made;
    },
  }),
];
