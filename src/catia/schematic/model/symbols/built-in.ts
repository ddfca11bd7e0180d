import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { invalidArgument, quote } from "#com";
import { findNamed } from "#model/feature.ts";
import { Applications } from "../applications/application.ts";
import { ComponentFeature } from "../component.ts";
import { addSymbolView, symbolSheetOf } from "../editing/importing.ts";
import { addConnector, addFlow, makeReference } from "../editing/references.ts";
import type { SchematicFeature } from "../schematic.ts";
import { drawStroke } from "./draw-symbol.ts";
import { ALL_CATALOGS, adviceOn, BASIC_CATALOGS, type BuiltIn, findBuiltIn, symbolsIn } from "./names.ts";

/** The detail sheet that holds a document's copies. */
const SHEET_NAME = "Built-in Symbols";

/** Between the copies on it, in millimetres. */
const SPACING = 60;

/** The names of one application's symbols or of both's: the basic ones, or all. */
export function builtInSymbolNames(applicationName: string | undefined, all: boolean): string[] {
  return symbolsIn(all ? ALL_CATALOGS : BASIC_CATALOGS)
    .filter((symbol) => symbol.applicationName === (applicationName ?? symbol.applicationName))
    .map(({ name }) => name);
}

/** A schematic's own reference for a built-in symbol, which is made when it is first asked for. */
export function builtInReference(schematic: SchematicFeature, name: string): ComponentFeature {
  const symbol =
    findBuiltIn(name) ?? invalidArgument(`there is no built-in symbol ${quote(name)}${adviceOn(name)}`);
  const isItsView = (view: ViewFeature): boolean =>
    view.name === symbol.name && view.father?.name === SHEET_NAME;
  return schematic.references.find(({ symbols }) => symbols.some(isItsView)) ?? copyInto(schematic, symbol);
}

function copyInto(schematic: SchematicFeature, symbol: BuiltIn): ComponentFeature {
  const view = addSymbolView(symbolSheetOf(schematic, SHEET_NAME), symbol.name, SPACING);
  for (const stroke of symbol.strokes) drawStroke(view, stroke);

  const application = schematic.environment.service(Applications).named(symbol.applicationName);
  const attributes = application.classify("component", symbol.className);
  const reference = makeReference(schematic.document.create(ComponentFeature, attributes), [view]);
  for (const { className, position, name, alignment } of symbol.ports) {
    addConnector(reference, className, position, { name, alignment });
  }
  for (const names of symbol.flows ?? []) {
    const ends = names.flatMap((name) => findNamed(reference.connectors, name) ?? []);
    addFlow(reference, ends);
  }
  return reference;
}
