// A connector's name, data and markers.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import {
  comInterface,
  type Extension,
  fail,
  implement,
  inout,
  invalidArgument,
  method,
  out,
  quote,
  t,
} from "#com";
import type { Point } from "#geometry/plane/point.ts";
import { deleteFeature } from "#model/tree.ts";
import {
  applicationOf,
  type ConnectorClass,
  loadedApplicationOf,
} from "../model/applications/application.ts";
import { ConnectorFeature, MarkerFeature } from "../model/connector.ts";
import { DrawnFeature } from "../model/drawn.ts";
import { requireGraphicOf } from "../model/editing/graphics.ts";
import { takeSymbol } from "../model/editing/importing.ts";
import {
  CatSchIDLCntrFlowCapability,
  CatSchIDLCntrFlowReality,
  CatSchIDLCntrSymbolType,
} from "../model/enumerations.ts";
import { allow } from "../model/hooks.ts";
import { StringList } from "../model/script-lists.ts";
import { objectList, stringList } from "./lists.ts";
import { aGraphic, aMarker, aScale, aSymbol, aSymbolOrImage, objectType, question } from "./value-types.ts";

/** A list that the call fills and gives back. Without one, it gives a new list. */
const filled = inout(t.optional(objectType("SchListOfBSTRs", [StringList])));

export class SchAppCntrName extends comInterface({
  name: "SchAppCntrName",
  base: AnyObject,
  iid: "1d72326c-e9f7-4e96-a63b-09fe0d58c7e4",
  backedBy: ConnectorFeature,
  doc: "A connector's name, such as a pin number. An instance has its reference's until it is named.",
}) {
  AppListNames = method("The only names that its class allows, or none if it allows any.", {}, stringList);
  GetName = method("Its name. Connectors are numbered from 1 until they are named.", { name: out(t.string) });
  SetName = method("Names it.", { name: t.string });
}

export class SchAppCntrData extends comInterface({
  name: "SchAppCntrData",
  base: AnyObject,
  iid: "9a8fd808-7c57-4cc8-adc4-b853be582c84",
  backedBy: ConnectorFeature,
  doc: "The strings that an application keeps with a connector. They are their own translations.",
}) {
  AppSetApplicationData = method("Replaces its data.", { data: stringList });
  AppGetApplicationData = method("Its data.", { data: filled, translations: filled });
  AppListPotentialData = method("The only strings that its class allows, or none if it allows any.", {
    data: filled,
    translations: filled,
  });
}

export class SchAppCntrFlow extends comInterface({
  name: "SchAppCntrFlow",
  base: AnyObject,
  iid: "0b03b4e1-23a2-4adf-8932-c521269fd6f9",
  backedBy: ConnectorFeature,
  doc: "Which way things can flow through a connector, and which way they do.",
}) {
  AppGetFlowCapability = method("Which way things can flow.", {
    capability: out(CatSchIDLCntrFlowCapability),
  });
  AppSetFlowCapability = method("Sets which way things can flow.", {
    capability: CatSchIDLCntrFlowCapability,
  });
  AppGetFlowReality = method("Which way things do flow.", { reality: out(CatSchIDLCntrFlowReality) });
  AppSetFlowReality = method("Sets which way things do flow.", { reality: CatSchIDLCntrFlowReality });
}

export class SchAppCntrColor extends comInterface({
  name: "SchAppCntrColor",
  base: AnyObject,
  iid: "53471a28-57db-4a18-b496-4db3795c7597",
  backedBy: ConnectorFeature,
  receiver: "SchAppConnector",
  doc: "The hook that colours a connector's marker.",
}) {
  AppGetConnectorColorByType = method("As 0xRRGGBB: the `color` of its class, or black.", {
    color: out(t.integer(0, 0xffffff)),
  });
}

export class SchAppCntrShow extends comInterface({
  name: "SchAppCntrShow",
  base: AnyObject,
  iid: "7f5ba3e2-bb5b-4f55-a95a-556f88977507",
  backedBy: ConnectorFeature,
  receiver: "SchAppConnector",
  doc: "The hook that shows or hides a connector's marker.",
}) {
  AppShowCntr = question("Whether its marker is drawn, if that has a symbol.");
}

function classOf(connector: ConnectorFeature): ConnectorClass {
  return applicationOf(connector).connectorClass(connector.className);
}

function requireAllowed(
  values: readonly string[],
  allowed: readonly string[] | undefined,
  className: string,
): void {
  const invalid = allowed && values.find((value) => !allowed.includes(value));
  if (invalid !== undefined)
    invalidArgument(`the class ${className} allows ${allowed?.join(", ")}, and not ${quote(invalid)}`);
}

function fill(
  { environment }: ConnectorFeature,
  lists: { data: StringList | undefined; translations: StringList | undefined },
  items: readonly string[],
): { data: StringList; translations: StringList } {
  const withItems = (list = new StringList(environment)): StringList =>
    Object.assign(list, { items: [...items] });
  return { data: withItems(lists.data), translations: withItems(lists.translations) };
}

export class SchCntrGraphic extends comInterface({
  name: "SchCntrGraphic",
  base: AnyObject,
  iid: "95ed2293-9895-4cb0-8ef7-cf10fdf0a167",
  backedBy: ConnectorFeature,
  doc: "A connector's markers. The connector is its own first marker.",
}) {
  AddGraphicalPrimitive = method(
    "Adds a marker from `CreateGRRCntr`, on a graphic of the connector's owner.",
    { marker: aMarker, graphic: t.optional(aGraphic) },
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

function stretchBy(symbol: Stretchable, along: number, across: number): void {
  symbol.stretch = [symbol.stretch[0] * along, symbol.stretch[1] * across];
}

/** What a marker's symbol and a route's symbol do alike. */
export const stretchBodies = {
  Scale: (symbol: Stretchable, { factor }: { factor: number }): void => stretchBy(symbol, factor, factor),
  FlipOverLine: (symbol: Stretchable): void => stretchBy(symbol, 1, -1),
  FlipOverOrthogonalLine: (symbol: Stretchable): void => stretchBy(symbol, -1, 1),
};

export const connectorDataExtensions: Extension[] = [
  implement(SchAppCntrName, ConnectorFeature, {
    AppListNames: (connector) => classOf(connector).names ?? [],
    GetName: ({ name }) => name,
    SetName(connector, { name }) {
      requireAllowed([name], classOf(connector).names, connector.className);
      connector.name = name;
    },
  }),
  implement(SchAppCntrData, ConnectorFeature, {
    AppSetApplicationData(connector, { data }) {
      requireAllowed(data, classOf(connector).data, connector.className);
      connector.data = data;
    },
    AppGetApplicationData: (connector, lists) => fill(connector, lists, connector.data),
    AppListPotentialData: (connector, lists) => fill(connector, lists, classOf(connector).data ?? []),
  }),
  implement(SchAppCntrFlow, ConnectorFeature, {
    AppGetFlowCapability: ({ flowCapability }) => flowCapability,
    AppSetFlowCapability(connector, { capability }) {
      connector.flowCapability = capability;
    },
    AppGetFlowReality: ({ flowReality }) => flowReality,
    AppSetFlowReality(connector, { reality }) {
      connector.flowReality = reality;
    },
  }),
  implement(SchAppCntrColor, ConnectorFeature, {
    AppGetConnectorColorByType(connector) {
      const isKnown = loadedApplicationOf(connector)?.has("connector", connector.className);
      return Number.parseInt((isKnown && classOf(connector).color?.slice(1)) || "0", 16);
    },
  }),
  implement(SchAppCntrShow, ConnectorFeature, { AppShowCntr: allow }),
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
      if (marker.father !== connector)
        invalidArgument(`${marker.name} is not a marker of ${connector.label}`);
      deleteFeature(marker);
    },
    ListGraphicalPrimitives: (connector) => [connector, ...connector.markers],
  }),
  implement(SchGRRCntr, MarkerFeature, {
    SetSymbol(marker, { symbol, type }) {
      marker.markerSymbol = symbol ? takeSymbol(symbol, marker.document) : null;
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
