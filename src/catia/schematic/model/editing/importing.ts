// References from other documents, such as catalogs: their local copies, and keeping those up to date.

import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import { TextFeature } from "#catia/drafting/model/text.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import { Geometry2DFeature } from "#catia/sketcher/model/geometry.ts";
import { fail, invalidArgument } from "#com";
import { coincide } from "#geometry/plane/point.ts";
import type { Attribute } from "#model/attributes.ts";
import { copyFeatures, copySubtree } from "#model/copy.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { instancesOf, pointersTo } from "#model/pointing.ts";
import { deleteFeature } from "#model/tree.ts";
import { titleOf } from "../applications/application.ts";
import { ComponentFeature } from "../component.ts";
import type { ConnectableFeature, Origin } from "../connectable.ts";
import type { ConnectorFeature } from "../connector.ts";
import { RouteFeature } from "../route.ts";
import { type SchematicFeature, schematicOf } from "../schematic.ts";
import { type SymbolOrImage, symbolOf } from "./graphics.ts";
import { addMissingParts } from "./instances.ts";
import { keepingConnections } from "./moving.ts";
import { findSymbol, nameOfSymbol, requireSymbol } from "./references.ts";

/** A detail sheet for copied symbols. Making it leaves the active sheet as it is. */
export function symbolSheetOf({ drawing }: SchematicFeature, name = "Symbols"): SheetFeature {
  const { sheets, activeSheet } = drawing;
  const sheet =
    sheets.find((each) => each.isDetail && each.name === name) ?? drawing.addSheet(name, { isDetail: true });
  drawing.activate(activeSheet);
  return sheet;
}

const SYMBOLS_PER_ROW = 8;

/** An empty symbol, in the next place of the rows on a detail sheet. */
export function addSymbolView(sheet: SheetFeature, name: string, spacing: number): ViewFeature {
  // The main view and the background view take no place.
  const count = sheet.views.length - 2;
  const [column, row] = [count % SYMBOLS_PER_ROW, Math.floor(count / SYMBOLS_PER_ROW)];
  const view = sheet.addView(name);
  view.position = [spacing * (column + 1), spacing * (row + 1)];
  return view;
}

/** Copies a feature into a schematic's document, with the symbols that it uses. Its other links are dropped. */
export function copyWithSymbols<Copied extends Feature>(
  original: Copied,
  schematic: SchematicFeature,
): Copied {
  const { document } = schematic;
  const symbols = new Map<ViewFeature, ViewFeature>();
  const outside = (target: Feature, _user: Feature, attribute?: Attribute): Feature | null => {
    if (!(target instanceof ViewFeature) || attribute?.name === "referenceView") return null;
    if (target.document === document) return target;
    const copy =
      symbols.get(target) ??
      symbolSheetOf(schematic).add("views", copySubtree(target, document, { outside }));
    symbols.set(target, copy);
    return copy;
  };
  return copySubtree(original, document, { outside });
}

/** A symbol as a document has it: itself, or else a copy. */
export function takeSymbol(graphic: SymbolOrImage, document: ModelDocument): ViewFeature {
  const symbol = requireSymbol(symbolOf(graphic));
  if (symbol.document === document) return symbol;
  const schematic = schematicOf(document);
  return symbolSheetOf(schematic).add("views", copyWithSymbols(symbol, schematic));
}

function isCopyOf(local: ConnectableFeature, { document, id }: Feature): boolean {
  return local.origin.uuid === document.uuid && local.origin.id === id;
}

function originFor({ document, id }: Feature): Origin {
  return { uuid: document.uuid, id };
}

function copyDetails(from: ConnectableFeature, to: ConnectableFeature): void {
  for (const key of ["revision", "definition", "nomenclature", "descriptionRef"] as const) {
    if (to[key] !== from[key]) to[key] = from[key];
  }
}

/** A reference as a document has it: itself, or else its local copy, which is made the first time. */
export function localReference(reference: ComponentFeature, document: ModelDocument): ComponentFeature {
  if (reference.document === document) return reference;
  const schematic = schematicOf(document);
  const known = schematic.references.find((local) => isCopyOf(local, reference));
  if (known) return known;
  const copy = Object.assign(copyWithSymbols(reference, schematic), {
    name: reference.name,
    origin: originFor(reference),
  });
  return schematic.add("references", copy);
}

/** A route's reference as a document has it. A route with no path becomes one, and a drawn one is the model for one. */
export function routeReferenceIn(
  { referenceProduct: route }: RouteFeature,
  document: ModelDocument,
): RouteFeature {
  const schematic = schematicOf(document);
  const known = schematic.routeReferences.find((local) => local === route || isCopyOf(local, route));
  if (known) return known;
  if (route.document === document && !route.father) {
    route.partNumber ||= route.ownName ?? titleOf(route);
    return schematic.add("routeReferences", route);
  }
  const { applicationName, className, graphics } = route;
  const origin = originFor(route);
  const copy = document.create(RouteFeature, { applicationName, className, graphics, origin });
  copy.partNumber = route.partNumber || titleOf(route);
  copyDetails(route, copy);
  return schematic.add("routeReferences", copy);
}

/** The symbol of a local copy that stands for one of its original's. */
export function localSymbol(
  symbol: ViewFeature,
  original: ComponentFeature,
  local: ComponentFeature,
): ViewFeature {
  if (original === local) return symbol;
  const name = nameOfSymbol(symbol, original.symbols);
  return findSymbol(local.symbols, name) ?? failAsOutdated(local, `the symbol ${name}`);
}

/** The connector of a local copy that stands for one of its original's. */
export function localConnector(connector: ConnectorFeature, local: ComponentFeature): ConnectorFeature {
  if (connector.owner === local) return connector;
  const twin = matchingConnector(connector, connector.owner, local);
  const isAlike =
    twin && coincide(twin.position, connector.position) && coincide(twin.alignment, connector.alignment);
  return isAlike ? twin : failAsOutdated(local, `the connector ${connector.name}`);
}

function failAsOutdated(local: ComponentFeature, part: string): never {
  return fail(`${part} has changed since ${local.name} was copied; call UpdateAllInstancesFromReference`);
}

/** Connectors are matched by name and class, and those that share both by their order. */
function matchingConnector(
  connector: ConnectorFeature,
  own: ConnectableFeature,
  other: ConnectableFeature,
): ConnectorFeature | undefined {
  const isAlike = ({ name, className }: ConnectorFeature): boolean =>
    name === connector.name && className === connector.className;
  return other.connectors.filter(isAlike)[own.connectors.filter(isAlike).indexOf(connector)];
}

/** The reference that a local one was copied from, if its document is open. */
export function originalOf({ origin, document }: ComponentFeature): ComponentFeature | undefined {
  const source = document.workspace.documents.find(({ uuid }) => uuid === origin.uuid);
  const original = source?.featureWithId(origin.id ?? 0);
  return original instanceof ComponentFeature ? original : undefined;
}

/** Gives a local reference the symbols, connectors and flows that its original has now. */
function refresh(local: ComponentFeature, original: ComponentFeature): void {
  const fresh = copyWithSymbols(original, schematicOf(local.document));
  const { symbols, connectors, flows } = fresh;
  const formerSymbols = [...local.symbols];
  const newSymbolFor = (symbol: ViewFeature | null): ViewFeature | null =>
    (symbol && findSymbol(symbols, nameOfSymbol(symbol, formerSymbols))) ?? symbols[0] ?? null;

  for (const image of instancesOf(local).flatMap(({ images }) => images))
    image.symbol = newSymbolFor(image.symbol);
  for (const connector of local.connectors) {
    const twin = matchingConnector(connector, local, fresh);
    if (!twin) continue;
    for (const instance of instancesOf(connector)) instance.reference = twin;
  }
  for (const part of [...local.flows, ...local.connectors]) deleteFeature(part);
  Object.assign(fresh, { connectors: [], flows: [] });
  Object.assign(local, { symbols, connectors, flows });
  copyDetails(original, local);
  deleteFeature(fresh);
  for (const symbol of formerSymbols.filter((former) => pointersTo(former).length === 0))
    deleteFeature(symbol);
}

/** Brings a reference up to date with its original, if it has one, and then its instances with it. */
export function updateInstances(reference: ComponentFeature): void {
  const instances = instancesOf(reference);
  const original = originalOf(reference);
  keepingConnections(instances, () => {
    if (original) refresh(reference, original);
    for (const instance of instances) addMissingParts(instance);
  });
}

export function combinedSymbol(schematic: SchematicFeature, symbols: readonly ViewFeature[]): ViewFeature {
  if (symbols.length === 0) invalidArgument("the list holds no symbol");
  const view = symbolSheetOf(schematic).addView("");
  const originals = symbols.flatMap(({ geometry, texts }) => [...geometry, ...texts]);
  const copies = copyFeatures(originals, schematic.document, { outside: () => null });
  for (const copy of copies.values()) {
    if (copy instanceof Geometry2DFeature && !copy.father) view.add("geometry", copy);
    else if (copy instanceof TextFeature) view.add("texts", copy);
  }
  return view;
}
