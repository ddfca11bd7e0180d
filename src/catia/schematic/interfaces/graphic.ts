import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import { type Class, comInterface, type Extension, fail, implement, method, out, refine, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { matchesFilter } from "../model/applications/application.ts";
import { ComponentFeature, componentOf } from "../model/component.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import { type ConnectorFeature, connectorOf, MarkerFeature } from "../model/connector.ts";
import { DrawnFeature, EllipseMarkFeature, ImageFeature } from "../model/drawn.ts";
import { type SymbolOrImage, symbolOf } from "../model/editing/graphics.ts";
import { addBoundaryElement } from "../model/editing/groups-and-zones.ts";
import { combinedSymbol } from "../model/editing/importing.ts";
import { newPath } from "../model/editing/instances.ts";
import { connectorsOn } from "../model/editing/moving.ts";
import { nameOfSymbol, nameSymbol, ownerOfSymbol, PRIMARY } from "../model/editing/references.ts";
import { requireLine } from "../model/rules/route-actions.ts";
import { SchematicFeature } from "../model/schematic.ts";
import { OutlineFeature } from "../model/zone.ts";
import { objectList, stringList } from "./lists.ts";
import { anEllipse } from "./route-display.ts";
import {
  aConnectable,
  aConnector,
  aGraphic,
  aMarker,
  anOutline,
  aPath,
  aPoint,
  aSymbol,
  connectables,
  connectors,
  somePoints,
} from "./value-types.ts";
import { aBoundaryElement } from "./zone.ts";

const GRAPHICS = [ViewFeature, DrawnFeature, MarkerFeature, EllipseMarkFeature, OutlineFeature];

export class SchGRR extends comInterface({
  name: "SchGRR",
  base: AnyObject,
  iid: "dc66af6f-7071-483d-9de6-1730fe6ea410",
  backedBy: GRAPHICS,
  doc: "A graphical representation: a symbol, an image of one, a path, a marker, an ellipse or a boundary.",
}) {
  GetSchObjOwner = method(
    "The component or route that it shows. A symbol's is the reference that has it.",
    {},
    aConnectable,
  );
  GetGRRName = method(
    "Its name. Until it is named, a first symbol is `Primary`, and others have their views' names.",
    { name: out(t.string) },
  );
  SetGRRName = method("Names it. An image has its symbol's name.", { name: t.string });
  GetSchCntrOwners = method("A marker's connector, and the graphic that the marker is on.", {
    connector: out(aConnector),
    graphic: out(aGraphic),
  });
  ListConnectedGRRs = method(
    "For each connection on it: the other graphic and object, its own connector, and the other's.",
    {
      owner: t.optional(aConnectable),
      classes: stringList,
      graphics: out(objectList(aGraphic)),
      objects: out(connectables),
      ownConnectors: out(connectors),
      theirConnectors: out(connectors),
    },
  );
}

function ownerOf(graphic: Feature): ConnectableFeature {
  const owner = graphic instanceof ViewFeature ? ownerOfSymbol(graphic) : graphic.closest(ConnectableFeature);
  return owner ?? fail(`${graphic.name} belongs to no component or route`);
}

function connectorsShownBy(graphic: Feature): ConnectorFeature[] {
  if (graphic instanceof MarkerFeature) return [connectorOf(graphic)];
  return graphic instanceof DrawnFeature ? connectorsOn(graphic) : [];
}

export class SchGRRFactory extends comInterface({
  name: "SchGRRFactory",
  base: AnyObject,
  iid: "c3132f99-9bed-444c-9ef6-9c979381da3f",
  backedBy: SchematicFeature,
  doc: "Makes graphics that belong to no object yet. A `SchematicRoot` has this interface.",
}) {
  CreateGRRRoute = method("A path through points, on the working sheet.", {
    points: somePoints,
    path: out(aPath),
  });
  CreateGRRCntr = method("A marker for a connector.", {}, aMarker);
  CreateGRRGroup = method(
    "A new symbol with the geometry and texts of several.",
    { symbols: objectList(aSymbol) },
    aSymbol,
  );
  CreateGRRZone = method(
    "A boundary made of lines and curves.",
    { elements: objectList(aBoundaryElement) },
    anOutline,
  );
  CreateGRRRouteEllipse = method("An ellipse for a route.", {
    seed: t.optional(aPoint),
    ellipse: out(anEllipse),
  });
}

export const graphicExtensions: Extension[] = [
  ...GRAPHICS.map((hostClass: Class<Feature>) =>
    implement(SchGRR, hostClass, {
      GetSchObjOwner: ownerOf,
      GetGRRName: ({ ownName }) => ownName ?? PRIMARY,
      SetGRRName(graphic, { name }) {
        graphic.name = name;
      },
      GetSchCntrOwners(graphic) {
        const marker =
          graphic instanceof MarkerFeature ? graphic : fail(`${graphic.name} is not a marker of a connector`);
        const connector = connectorOf(marker);
        const on =
          marker.shownOn ?? connector.drawnOn ?? connector.onlyOn[0] ?? componentOf(connector).symbols[0];
        return { connector, graphic: on ?? fail(`${connector.owner.name} has no graphic`) };
      },
      ListConnectedGRRs(graphic, { classes }) {
        const found = connectorsShownBy(graphic).flatMap((own) => {
          const { mate } = own;
          return mate?.drawnOn && matchesFilter(classes, mate.owner)
            ? { own, mate, drawn: mate.drawnOn }
            : [];
        });
        return {
          graphics: found.map(({ drawn }) => drawn),
          objects: found.map(({ mate }) => mate.owner),
          ownConnectors: found.map(({ own }) => own),
          theirConnectors: found.map(({ mate }) => mate),
        };
      },
    }),
  ),
  ...[ViewFeature, ImageFeature].map((hostClass: Class<SymbolOrImage>) =>
    refine(SchGRR, hostClass, {
      GetGRRName(graphic) {
        const symbol = symbolOf(graphic);
        const owner = graphic.closest(ComponentFeature) ?? ownerOfSymbol(symbol);
        return nameOfSymbol(symbol, owner?.symbols ?? []);
      },
      SetGRRName: (graphic, { name }) => nameSymbol(symbolOf(graphic), name),
    }),
  ),
  implement(SchGRRFactory, SchematicFeature, {
    CreateGRRRoute: (schematic, { points }) => newPath(schematic, requireLine(points)),
    CreateGRRCntr: ({ document }) => document.create(MarkerFeature),
    CreateGRRGroup: (schematic, { symbols }) => combinedSymbol(schematic, symbols),
    CreateGRRZone({ document }, { elements }) {
      const outline = document.create(OutlineFeature);
      for (const element of elements) addBoundaryElement(outline, element);
      return outline;
    },
    CreateGRRRouteEllipse: ({ document }, { seed }) =>
      document.create(EllipseMarkFeature, { seed: seed ?? null }),
  }),
];
