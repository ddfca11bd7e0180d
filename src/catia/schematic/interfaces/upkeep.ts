// The root's interfaces for keeping a schematic's objects in order.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import {
  type Class,
  comInterface,
  type Extension,
  fail,
  implement,
  invalidArgument,
  method,
  type ValueOf,
} from "#com";
import { Feature } from "#model/feature.ts";
import { instancesOf } from "#model/pointing.ts";
import { deleteFeature, detach } from "#model/tree.ts";
import type { ClassKind } from "../model/applications/application.ts";
import { type Classified, loadedApplicationOf } from "../model/classified.ts";
import { ComponentFeature } from "../model/component.ts";
import { ConnectorFeature } from "../model/connector.ts";
import { PathFeature } from "../model/drawn.ts";
import { originalOf, updateInstances } from "../model/editing/importing.ts";
import { drawRoute } from "../model/editing/instances.ts";
import { makeReference, requireSameDocument } from "../model/editing/references.ts";
import { registerZone } from "../model/editing/zones.ts";
import { CatSchIDLExtensionType } from "../model/enumerations.ts";
import { question } from "../model/hooks/defaults.ts";
import { RouteFeature } from "../model/route.ts";
import { finishRoute } from "../model/rules/new-routes.ts";
import { removePaths } from "../model/rules/route-actions.ts";
import { SchematicFeature } from "../model/schematic.ts";
import { OutlineFeature, ZoneFeature } from "../model/zone.ts";
import { objectList } from "./lists/automation-lists.ts";
import { aComponent, objectType } from "./value-types.ts";

const aFeature = objectType("AnyObject", [Feature], "an object of a schematic");

export class SchUpdateInstances extends comInterface({
  name: "SchUpdateInstances",
  base: AnyObject,
  iid: "36c9a09c-c0a0-4a2f-ba5e-8c9f8200b1cb",
  doc: "Brings instances up to date. A `SchematicRoot` has this interface.",
}) {
  UpdateAllInstancesFromReference = method(
    "Gives a reference's instances its new connectors and flows. A local copy first follows its original, if that document is open.",
    { reference: aComponent },
  );
}

export class SchematicExtension extends comInterface({
  name: "SchematicExtension",
  base: AnyObject,
  iid: "d198fb5f-f9a4-445a-a610-62e49f046a1d",
  doc: "Makes an application's object part of the schematic, or takes it out again. A `SchematicRoot` has this interface.",
}) {
  AddExtension = method("Gives a component its symbols, a route its paths, or a zone its boundaries.", {
    object: aFeature,
    type: CatSchIDLExtensionType,
    graphics: objectList(aFeature),
  });
  RemoveExtension = method("Leaves it as its application's factory made it.", {
    object: aFeature,
    type: CatSchIDLExtensionType,
  });
}

export class SchObsoleteModel extends comInterface({
  name: "SchObsoleteModel",
  base: AnyObject,
  iid: "f133a750-d1dc-40e3-8eda-e8d2805bb544",
  doc: "Finds objects whose classes their loaded application no longer has. A `SchematicRoot` has this interface.",
}) {
  FindObsoleteClasses = method("Those components, routes, connectors and zones.", {}, objectList(aFeature));
  HasObsoleteClass = question("Whether there are any.");
}

type ExtensionType = ValueOf<typeof CatSchIDLExtensionType>;

function extended(object: Feature, type: ExtensionType): ComponentFeature | RouteFeature | ZoneFeature {
  if (type === "catSchIDLComponent_Extension" && object instanceof ComponentFeature) return object;
  if (type === "catSchIDLRoute_Extension" && object instanceof RouteFeature) return object;
  if (type === "catSchIDLZone_Extension" && object instanceof ZoneFeature) return object;
  if (object instanceof ConnectorFeature)
    fail("a connector has its extension from when it is added until it is removed");
  return invalidArgument(`${object.name} cannot have the extension ${type}`);
}

function allOf<Graphic extends Feature>(
  graphics: readonly Feature[],
  wanted: Class<Graphic>,
  kind: string,
): Graphic[] {
  return graphics.map((each) =>
    each instanceof wanted ? each : invalidArgument(`${each.name} is no ${kind}`),
  );
}

function removeExtension(object: ComponentFeature | RouteFeature | ZoneFeature): void {
  if (!object.father) fail(`${object.name} has no such extension`);
  const [instance] = instancesOf(object);
  if (instance) fail(`${instance.name} is an instance of ${object.name}`);
  if (object instanceof RouteFeature && object.paths.length > 0) removePaths(object, [...object.paths]);
  if (object instanceof ComponentFeature) {
    if (object.isInstance) fail(`${object.name} is an instance; use DeleteObject`);
    object.symbols = [];
  }
  for (const outline of object instanceof ZoneFeature ? [...object.outlines] : []) deleteFeature(outline);
  detach(object);
}

function obsoleteIn({ references, instances, routeReferences, routes, zones }: SchematicFeature): Feature[] {
  const lacking = (kind: ClassKind, objects: readonly Classified[]): Classified[] =>
    objects.filter((object) => loadedApplicationOf(object)?.has(kind, object.className) === false);
  const [components, allRoutes] = [
    [...references, ...instances],
    [...routeReferences, ...routes],
  ];
  return [
    ...lacking("component", components),
    ...lacking("route", allRoutes),
    ...lacking(
      "connector",
      [...components, ...allRoutes].flatMap(({ connectors }) => connectors),
    ),
    ...lacking("zone", zones),
  ].sort((a, b) => a.id - b.id);
}

export const upkeepExtensions: Extension[] = [
  implement(SchUpdateInstances, SchematicFeature, {
    UpdateAllInstancesFromReference(schematic, { reference: { referenceProduct: reference } }) {
      requireSameDocument(reference, schematic);
      if (reference.origin.uuid !== undefined && !originalOf(reference)) {
        schematic.environment.run.warn(
          `the original of ${reference.name} is in no open document, so it stays as it is`,
        );
      }
      updateInstances(reference);
    },
  }),
  implement(SchematicExtension, SchematicFeature, {
    AddExtension(_, { object, type, graphics }) {
      const target = extended(object, type);
      if (target instanceof ComponentFeature) makeReference(target, allOf(graphics, ViewFeature, "symbol"));
      else if (target instanceof RouteFeature)
        finishRoute(drawRoute(target, allOf(graphics, PathFeature, "path")));
      else registerZone(target, allOf(graphics, OutlineFeature, "boundary"));
    },
    RemoveExtension: (_, { object, type }) => removeExtension(extended(object, type)),
  }),
  implement(SchObsoleteModel, SchematicFeature, {
    FindObsoleteClasses: obsoleteIn,
    HasObsoleteClass: (schematic) => obsoleteIn(schematic).length > 0,
  }),
];
