import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, invalidArgument, method, out, t } from "#com";
import { FlowFeature, GroupFeature } from "../model/component.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import { Connection, MarkerFeature } from "../model/connector.ts";
import { DrawnFeature, EllipseMarkFeature, RouteSymbolFeature } from "../model/drawn.ts";
import { addMember, registerGroup, registerZone } from "../model/editing/groups-and-zones.ts";
import { takeSymbol } from "../model/editing/importing.ts";
import { drawRoute, newPath } from "../model/editing/instances.ts";
import { addSymbol, makeReference, requireSameDocument } from "../model/editing/references.ts";
import { CatSchIDLRouteMode } from "../model/enumerations.ts";
import { Network, networksOf } from "../model/network.ts";
import { deleteObject } from "../model/rules/deleting.ts";
import { requireLine } from "../model/rules/route-actions.ts";
import { finishRoute, routeBetween } from "../model/rules/route-rule.ts";
import { SchematicFeature, schematicOf } from "../model/schematic.ts";
import { OutlineFeature, ZoneFeature } from "../model/zone.ts";
import { aTarget } from "./connector.ts";
import { objectList } from "./lists.ts";
import { networks } from "./movable.ts";
import {
  aComponent,
  aGraphic,
  aGroup,
  anOutline,
  aPath,
  aRoute,
  aSymbolOrImage,
  aZone,
  connectables,
  objectType,
  somePoints,
} from "./value-types.ts";

const symbols = objectList(aSymbolOrImage);
const drawn = t.optional(objectType("SchGRR", [DrawnFeature], "an image or a path"));

const deletable = objectType(
  "AnyObject",
  [
    ConnectableFeature,
    ZoneFeature,
    Connection,
    MarkerFeature,
    FlowFeature,
    DrawnFeature,
    RouteSymbolFeature,
    EllipseMarkFeature,
    OutlineFeature,
  ],
  "an object of a schematic",
);

export class SchBaseFactory extends comInterface({
  name: "SchBaseFactory",
  base: AnyObject,
  iid: "c2f9ad03-b7df-4228-a619-9973d6bcd89d",
  backedBy: SchematicFeature,
  doc: "Makes an application's objects part of a schematic, finds networks, and deletes.",
}) {
  CreateSchComponent = method(
    "Gives a reference its symbols, the primary one first. Unless it has a name, it takes that view's.",
    { reference: aComponent, symbols },
    aComponent,
  );
  CreateSchRouteByPoints = method("Draws a route through points, on the working sheet.", {
    route: aRoute,
    points: somePoints,
    drawn: out(aRoute),
  });
  CreateSchRouteByPrim = method(
    "Draws a route with paths from `CreateGRRRoute`.",
    { route: aRoute, paths: objectList(aPath) },
    aRoute,
  );
  CreateRouteAndConnectToObjects = method(
    "Draws a route between two connectors, by way of some points or in a mode, and connects it. An end without a connector is the first or last point. An electrical pin takes a second wire.",
    {
      route: aRoute,
      from: t.optional(aTarget),
      to: t.optional(aTarget),
      fromImage: drawn,
      toImage: drawn,
      via: t.optional(somePoints, []),
      mode: t.optional(CatSchIDLRouteMode, "catSchIDLRouteMode_HorizontalVertical"),
      drawn: out(aRoute),
    },
  );
  CreateSchCompGroup = method(
    "Makes a group. Each argument may be `null`.",
    { group: t.optional(aGroup), symbols, members: connectables },
    aGroup,
  );
  CreateSchZone = method(
    "Gives a zone its boundaries, and so its members.",
    { zone: aZone, boundaries: objectList(anOutline) },
    aZone,
  );
  CreateNetwork = method(
    "The networks that some objects are in, each once. The graphics make no difference, and may be left out.",
    { objects: connectables, graphics: objectList(aGraphic) },
    networks,
  );
  DeleteObject = method("Deletes an object. The routes that were connected to it are left open.", {
    object: deletable,
  });
}

export const baseFactoryExtension: Extension = implement(SchBaseFactory, SchematicFeature, {
  CreateSchComponent(_, args) {
    const { reference } = args;
    if (reference instanceof GroupFeature)
      invalidArgument(`${reference.name} is a group; use CreateSchCompGroup`);
    const ownSymbols = args.symbols.map((symbol) => takeSymbol(symbol, reference.document));
    return makeReference(reference, ownSymbols);
  },
  CreateSchRouteByPoints: (_, { route, points }) =>
    finishRoute(drawRoute(route, [newPath(schematicOf(route.document), requireLine(points))])),
  CreateSchRouteByPrim: (_, { route, paths }) => finishRoute(drawRoute(route, paths)),
  CreateRouteAndConnectToObjects: (_, { route, from, to, fromImage, toImage, via, mode }) =>
    routeBetween(route, { target: from, drawn: fromImage }, { target: to, drawn: toImage }, via, mode),
  CreateSchCompGroup({ document }, args) {
    const group = args.group ?? document.create(GroupFeature, { className: "SchGroup" });
    for (const symbol of args.symbols) addSymbol(group, takeSymbol(symbol, group.document));
    for (const member of args.members) addMember(group, member);
    return registerGroup(group);
  },
  CreateSchZone: (_, { zone, boundaries }) => registerZone(zone, boundaries),
  CreateNetwork(schematic, { objects }) {
    for (const object of objects) requireSameDocument(object, schematic);
    return networksOf(objects).map((members) => new Network(schematic, members));
  },
  DeleteObject: (_, { object }) => deleteObject(object),
});
