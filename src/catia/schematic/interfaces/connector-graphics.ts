import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, fail, implement, invalidArgument, method, out, t } from "#com";
import type { Point } from "#geometry/plane/point.ts";
import { deleteFeature } from "#model/tree.ts";
import { ConnectorFeature, MarkerFeature } from "../model/connector.ts";
import { DrawnFeature } from "../model/drawn.ts";
import { requireGraphicOf, symbolOf } from "../model/editing/connector-poses.ts";
import { takeSymbol } from "../model/editing/importing.ts";
import { CatSchIDLCntrSymbolType } from "../model/enumerations.ts";
import { objectList } from "./lists.ts";
import { aGraphic, aMarker, aScale, aSymbol, aSymbolOrImage } from "./value-types.ts";

export class SchCntrGraphic extends comInterface({
  name: "SchCntrGraphic",
  base: AnyObject,
  iid: "95ed2293-9895-4cb0-8ef7-cf10fdf0a167",
  backedBy: ConnectorFeature,
  doc: "A connector's markers. The connector is its own first marker.",
}) {
  AddGraphicalPrimitive = method(
    "Adds a marker from `CreateGRRCntr`, on a graphic of the connector's owner.",
    {
      marker: aMarker,
      graphic: t.optional(aGraphic),
    },
  );
  RemoveGraphicalPrimitive = method("Deletes a marker that was added.", { marker: aMarker });
  ListGraphicalPrimitives = method("Its markers.", {}, objectList(aMarker));
}

export class SchGRRCntr extends comInterface({
  name: "SchGRRCntr",
  base: AnyObject,
  iid: "bd98868d-2e78-4f3f-bfb8-b8d92473ccaf",
  backedBy: MarkerFeature,
  doc: "A connector's marker. Drawings show it if it has a symbol, whose x axis then follows the align vector.",
}) {
  SetSymbol = method("Gives it a symbol, or none, and a type.", {
    symbol: t.optional(aSymbolOrImage),
    type: CatSchIDLCntrSymbolType,
  });
  RemoveSymbol = method("Makes it a plain point again.");
  GetSymbol = method("Its symbol, if it has one, and its type.", {
    symbol: out(t.nullable(aSymbol)),
    type: out(CatSchIDLCntrSymbolType),
  });
}

export class SchAnnotationBreak extends comInterface({
  name: "SchAnnotationBreak",
  base: AnyObject,
  iid: "53eff9ba-a18c-4012-80f7-ee9ebf86fad7",
  backedBy: MarkerFeature,
  doc: "The symbol of a connector's marker, such as the break sign at a route's end.",
}) {
  Scale = method("Enlarges the symbol by a factor.", { factor: aScale });
  FlipOverLine = method("Mirrors the symbol over the line that ends at the connector.");
  FlipOverOrthogonalLine = method("Mirrors the symbol across that line.");
}

interface Stretchable {
  stretch: Point;
}

function stretchBy(rider: Stretchable, along: number, across: number): void {
  rider.stretch = [rider.stretch[0] * along, rider.stretch[1] * across];
}

/** What a marker's symbol and a route's symbol do alike. */
export const stretchBodies = {
  Scale: (rider: Stretchable, { factor }: { factor: number }): void => stretchBy(rider, factor, factor),
  FlipOverLine: (rider: Stretchable): void => stretchBy(rider, 1, -1),
  FlipOverOrthogonalLine: (rider: Stretchable): void => stretchBy(rider, -1, 1),
};

export const connectorGraphicsExtensions: Extension[] = [
  implement(SchCntrGraphic, ConnectorFeature, {
    AddGraphicalPrimitive(connector, { marker, graphic }) {
      if (marker instanceof ConnectorFeature)
        invalidArgument(`${marker.label} is a connector; use CreateGRRCntr`);
      requireGraphicOf(connector.owner, graphic);
      connector.add("markers", marker);
      if (graphic instanceof DrawnFeature) marker.shownOn = graphic;
    },
    RemoveGraphicalPrimitive(connector, { marker }) {
      if (marker === connector)
        fail("a connector is its own first marker; use RemoveSymbol to leave it undrawn");
      if (marker.father !== connector) invalidArgument(`${marker.name} is no marker of ${connector.label}`);
      deleteFeature(marker);
    },
    ListGraphicalPrimitives: (connector) => [connector, ...connector.markers],
  }),
  implement(SchGRRCntr, MarkerFeature, {
    SetSymbol(marker, { symbol, type }) {
      marker.markerSymbol = symbol ? takeSymbol(symbolOf(symbol), marker.document) : null;
      marker.markerType = type;
    },
    RemoveSymbol(marker) {
      marker.markerSymbol = null;
      marker.markerType = "catSchIDLCntrSymbol_Point";
    },
    GetSymbol: ({ markerSymbol, markerType }) => ({ symbol: markerSymbol, type: markerType }),
  }),
  implement(SchAnnotationBreak, MarkerFeature, stretchBodies),
];
