import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, method, out, t } from "#com";
import type { ClassKind } from "../model/applications/application.ts";
import { ComponentFeature, GroupFeature } from "../model/component.ts";
import { Connection, PLAIN_CONNECTION } from "../model/connector.ts";
import { routeReferenceIn } from "../model/editing/importing.ts";
import { ignore } from "../model/hooks.ts";
import { RouteFeature } from "../model/route.ts";
import { ApplicationFactory, type NewObject } from "../model/session.ts";
import { ZoneFeature } from "../model/zone.ts";
import { aConnection } from "./connector.ts";
import { stringList } from "./lists.ts";
import { aDocument, anAppRoute, anAppZone, objectType } from "./value-types.ts";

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
  backedBy: ApplicationFactory,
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
    { reference: anAppRoute, route, lineId },
  );
  AppCreateGroup = method("A group, for `CreateSchCompGroup`.", { className, group });
  AppCreateZone = method("A zone, for `CreateSchZone`.", { className, zone });
  AppCreateConnection = method("A connection with no connectors yet.", { className, connection });
}

export class SchAppObjectFactory2 extends comInterface({
  name: "SchAppObjectFactory2",
  base: AnyObject,
  iid: "5d2ae543-20d3-41c6-872e-732ebdc0ba84",
  backedBy: ApplicationFactory,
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
    { className, info: t.optional(anAppRoute), route },
  );
  AppCreateGroup = method("A group.", { className, document, group });
  AppCreateZone = method("A zone.", { className, document, zone });
  AppCreateConnection = method("A connection with no connectors yet.", { className, document, connection });
}

function withLineId(made: RouteFeature, id = ""): RouteFeature {
  if (id !== "") made.lineId = id;
  return made;
}

const factoryBodies = {
  AppCreateCompRef: (factory: ApplicationFactory, args: NewObject): ComponentFeature =>
    factory.create(ComponentFeature, "component", args),
  AppCreateRoute: (factory: ApplicationFactory, args: NewObject): RouteFeature =>
    withLineId(factory.create(RouteFeature, "route", args), args.lineId),
  AppCreateRouteFromRef(
    factory: ApplicationFactory,
    args: Omit<NewObject, "className"> & { reference: RouteFeature },
  ): RouteFeature {
    const target = factory.documentFor(args.document);
    const reference = routeReferenceIn(args.reference, target);
    return withLineId(target.create(RouteFeature, { reference }), args.lineId);
  },
  AppCreateGroup: (factory: ApplicationFactory, args: NewObject): GroupFeature =>
    factory.create(GroupFeature, "group", args),
  AppCreateZone: (factory: ApplicationFactory, args: NewObject): ZoneFeature =>
    factory.create(ZoneFeature, "zone", args),
  AppCreateConnection: (factory: ApplicationFactory, args: NewObject): Connection =>
    new Connection(factory.documentFor(args.document), args.className || PLAIN_CONNECTION),
};

export class SchAppClass extends comInterface({
  name: "SchAppClass",
  base: AnyObject,
  iid: "01f2e970-df36-4208-87ae-d7796d8acdcd",
  backedBy: ApplicationFactory,
  doc: "An application's classes. Its factory has this interface.",
}) {
  AppGetComponentBaseClass = method("Its component classes.", {}, stringList);
  AppListValidRouteTypes = method("Its route classes.", {}, stringList);
  AppGetRouteBaseClass = method("Its first route class, or `SchRoute`, which every route is of.", {
    className: out(t.string),
  });
  AppGetGroupBaseClass = method("Its first group class, or `SchGroup`, which every group is of.", {
    className: out(t.string),
  });
  AppGetZoneBaseClass = method("Its first zone class, or `SchZone`, which every zone is of.", {
    className: out(t.string),
  });
}

export class SchAppEnvironment extends comInterface({
  name: "SchAppEnvironment",
  base: AnyObject,
  iid: "2c809dea-c5f7-4a6e-93a8-8e11951119ec",
  backedBy: ApplicationFactory,
  receiver: "SchAppObjectFactory",
  doc: "The hooks that `SetCurrentApplicationID` calls. Their late type is the application's name.",
}) {
  AppLoadFeatFiles = method("The application is about to become the current one.");
  AppInitWhenApplicationStarts = method("The application has become the current one.");
  AppCleanUpWhenApplicationEnds = method("Another application is about to become the current one.");
}

export class SchAppModelInit extends comInterface({
  name: "SchAppModelInit",
  base: AnyObject,
  iid: "3f9eedbc-715f-44a8-a6f6-59ee400d8586",
  backedBy: ApplicationFactory,
  receiver: "SchAppObjectFactory",
  doc: "The hook that prepares a document. Its late type is the application's name.",
}) {
  AppInit = method("The application is about to make its first object in a document.", {
    document: aDocument,
  });
}

function firstClass(kind: ClassKind, fallback: string): (factory: ApplicationFactory) => string {
  return ({ application }) => application.classesOf(kind)[0] ?? fallback;
}

export const applicationFactoryExtensions: Extension[] = [
  implement(SchAppObjectFactory, ApplicationFactory, factoryBodies),
  implement(SchAppObjectFactory2, ApplicationFactory, {
    ...factoryBodies,
    AppCreateRouteWithInfo(factory, args) {
      const made = factoryBodies.AppCreateRoute(factory, { ...args, lineId: args.info?.lineId });
      if (args.info?.partNumber) made.partNumber = args.info.partNumber;
      return made;
    },
  }),
  implement(SchAppClass, ApplicationFactory, {
    AppGetComponentBaseClass: ({ application }) => application.classesOf("component"),
    AppListValidRouteTypes: ({ application }) => application.classesOf("route"),
    AppGetRouteBaseClass: firstClass("route", "SchRoute"),
    AppGetGroupBaseClass: firstClass("group", "SchGroup"),
    AppGetZoneBaseClass: firstClass("zone", "SchZone"),
  }),
  implement(SchAppEnvironment, ApplicationFactory, {
    AppLoadFeatFiles: ignore,
    AppInitWhenApplicationStarts: ignore,
    AppCleanUpWhenApplicationEnds: ignore,
  }),
  implement(SchAppModelInit, ApplicationFactory, { AppInit: ignore }),
];
