// Making a reference component: its symbols, connectors and flows.
import { boxOfSymbol } from "#catia/drafting/model/rendering/view-shapes.ts";
import { SheetFeature } from "#catia/drafting/model/sheet.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { didYouMean, fail, invalidArgument, quote } from "#com";
import { EMPTY_BOX } from "#geometry/plane/box.ts";
import { outwardFrom } from "#geometry/plane/fitting.ts";
import type { Point } from "#geometry/plane/point.ts";
import type { Feature } from "#model/feature.ts";
import { instancesOf } from "#model/pointing.ts";
import { deleteFeature } from "#model/tree.ts";
import { findFreeName } from "#text/free-name.ts";
import { applicationOf } from "../applications/application.ts";
import { ComponentFeature, FlowFeature } from "../component.ts";
import type { ConnectableFeature } from "../connectable.ts";
import { ConnectorFeature } from "../connector.ts";
import { findSchematic, schematicOf } from "../schematic.ts";

export function requireSameDocument(feature: Feature, other: Feature): void {
  if (feature.document === other.document) return;
  invalidArgument(
    `${feature.name} is in ${feature.document.name}, but ${other.name} is in ${other.document.name}`,
  );
}

export function requireSymbol(view: ViewFeature): ViewFeature {
  if (view.closest(SheetFeature)?.isDetail) return view;
  return invalidArgument(`${view.name} is not a symbol: a symbol is a view on a detail sheet`);
}

/** Makes a new component a reference of its schematic. Unless it has a name, it takes its first symbol's. */
export function makeReference(
  component: ComponentFeature,
  symbols: readonly ViewFeature[],
): ComponentFeature {
  if (component.father) fail(`${component.name} is part of the schematic already`);
  for (const symbol of symbols) addSymbol(component, symbol);
  const name = component.ownName;
  component.partNumber ||= name ?? symbols[0]?.name ?? applicationOf(component).titleOf(component.className);
  if (name !== undefined) component.name = name;
  return schematicOf(component.document).add("references", component);
}

/** The reference that has a symbol, if one has. */
export function ownerOfSymbol(symbol: ViewFeature): ComponentFeature | undefined {
  const { references = [], groups = [] } = findSchematic(symbol.document) ?? {};
  return [...references, ...groups].find(({ symbols }) => symbols.includes(symbol));
}

export function addSymbol(reference: ComponentFeature, symbol: ViewFeature): void {
  if (reference.symbols.includes(symbol)) fail(`${reference.name} has the symbol ${symbol.name} already`);
  requireSameDocument(symbol, reference);
  reference.add("symbols", requireSymbol(symbol));
}

export function requireSymbolOf({ symbols, name }: ComponentFeature, symbol: ViewFeature): void {
  if (!symbols.includes(symbol)) invalidArgument(`${symbol.name} is not a symbol of ${name}`);
}

export function removeSymbol(reference: ComponentFeature, symbol: ViewFeature): void {
  requireSymbolOf(reference, symbol);
  if (reference.symbols.length === 1) fail(`${symbol.name} is the only symbol of ${reference.name}`);
  const user = instancesOf(reference).find(({ images }) => images.some((image) => image.symbol === symbol));
  if (user) fail(`${user.name} is drawn with ${symbol.name}; switch it to another symbol first`);
  for (const connector of [...reference.connectors]) {
    if (connector.isOn(symbol) && connector.onlyOn.length > 0) removeConnector(connector, symbol);
    for (const variant of connector.variants.filter((other) => other.symbol === symbol))
      deleteFeature(variant);
  }
  reference.remove("symbols", symbol);
}

export function symbolNamed({ name: owner, symbols }: ComponentFeature, name: string): ViewFeature {
  const names = symbols.map((symbol) => nameOfSymbol(symbol, symbols));
  const advice = (): string => didYouMean(name, names) || `; its symbols are ${names.join(", ")}`;
  return findSymbol(symbols, name) ?? invalidArgument(`${owner} has no symbol ${quote(name)}${advice()}`);
}

interface ConnectorOptions {
  readonly name?: string;
  /** By default it faces away from the middle of the symbol. */
  readonly alignment?: Point;
  /** By default every symbol has it. */
  readonly onlyOn?: ViewFeature | null;
}

/** Adds a connector at a position in the symbol's coordinates. */
export function addConnector(
  component: ComponentFeature,
  className: string,
  position: Point,
  { name, alignment, onlyOn }: ConnectorOptions = {},
): ConnectorFeature {
  const symbol = onlyOn ?? component.symbols[0];
  const connector = component.document.create(ConnectorFeature, {
    name: name ?? freeNumberAmong(component.connectors),
    className: applicationOf(component).require("connector", className),
    position,
    alignment: alignment ?? outwardFrom(symbol ? boxOfSymbol(symbol) : EMPTY_BOX, position),
  });
  if (onlyOn) connector.onlyOn = [onlyOn];
  return component.add("connectors", connector);
}

function freeNumberAmong(connectors: readonly ConnectorFeature[]): string {
  const names = new Set(connectors.map(({ name }) => name));
  const from = connectors.length + 1;
  return findFreeName({ numbered: String, from, isTaken: (name) => names.has(name) }).name;
}

/** Takes a connector off one symbol. One that no symbol has any more is deleted, with its instances. */
export function removeConnector(connector: ConnectorFeature, symbol: ViewFeature | null): void {
  const { owner } = connector;
  const symbols = symbol && owner instanceof ComponentFeature ? owner.symbols : [];
  const remaining = symbols.filter((other) => other !== symbol && connector.isOn(other));
  if (remaining.length === 0) {
    deleteFeature(connector);
    return;
  }
  connector.onlyOn = remaining;
  const stranded = [connector, ...instancesOf(connector)].find(
    (each) => each.mate && !(each.drawnOn && each.owner.shows(each, each.drawnOn)),
  );
  if (stranded) fail(`${stranded.label} is connected on that symbol; disconnect it first`);
}

export function addFlow(component: ComponentFeature, connectors: readonly ConnectorFeature[]): FlowFeature {
  const [inlet, outlet] = connectors;
  if (!inlet || !outlet || inlet === outlet || connectors.length > 2) {
    invalidArgument("a flow joins exactly two different connectors");
  }
  for (const connector of connectors) requireConnectorOf(component, connector);
  if (component.flows.some(({ ends }) => ends.includes(inlet) && ends.includes(outlet))) {
    fail(`${component.name} has a flow between ${inlet.name} and ${outlet.name} already`);
  }
  return component.add("flows", component.document.create(FlowFeature, { joins: connectors }));
}

export const PRIMARY = "Primary";

/** The name of a symbol among those of one reference. */
export function nameOfSymbol(symbol: ViewFeature, symbols: readonly ViewFeature[]): string {
  return symbol.symbolName || (symbol === symbols[0] ? PRIMARY : symbol.name);
}

/** Finds a symbol by its own name or by its view's. `Primary` also finds the first. */
export function findSymbol(symbols: readonly ViewFeature[], name: string): ViewFeature | undefined {
  return (
    symbols.find((symbol) => nameOfSymbol(symbol, symbols) === name) ??
    symbols.find((symbol) => symbol.name === name) ??
    (name === PRIMARY ? symbols[0] : undefined)
  );
}

export function nameSymbol(symbol: ViewFeature, name: string): void {
  const symbols = ownerOfSymbol(symbol)?.symbols ?? [];
  if (name === "") invalidArgument("a symbol needs a name");
  const isTaken = symbols.some((other) => other !== symbol && nameOfSymbol(other, symbols) === name);
  if (isTaken) fail(`another symbol of the same reference is called ${quote(name)}`);
  symbol.symbolName = name;
}

export function requireConnectorOf(owner: ConnectableFeature, connector: ConnectorFeature): ConnectorFeature {
  return connector.father === owner
    ? connector
    : invalidArgument(`${connector.label} is not a connector of ${owner.name}`);
}
