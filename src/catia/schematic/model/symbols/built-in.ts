import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { didYouMean, invalidArgument, quote } from "#com";
import { findNamed } from "#model/feature.ts";
import { Applications } from "../applications/application.ts";
import { ComponentFeature } from "../component.ts";
import { symbolSheetOf } from "../editing/importing.ts";
import { addConnector, addFlow, makeReference } from "../editing/references.ts";
import type { SchematicFeature } from "../schematic.ts";
import type { SymbolDefinition } from "./definition.ts";
import { drawStroke } from "./draw-symbol.ts";
import { electricalSymbols } from "./electrical.ts";
import { pidSymbols } from "./pid.ts";

/** The detail sheet that holds a document's copies. */
const SHEET_NAME = "Built-in Symbols";

/** How the copies are laid out on it. */
const COLUMNS = 8;
const SPACING = 60;

interface BuiltIn extends SymbolDefinition {
  readonly applicationName: string;
}

let catalog: ReadonlyMap<string, BuiltIn> | undefined;

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

function builtIns(): ReadonlyMap<string, BuiltIn> {
  catalog ??= new Map(
    [electricalSymbols, pidSymbols].flatMap(({ applicationName, symbols }) =>
      symbols().map((symbol) => [keyOf(symbol.name), { ...symbol, applicationName }] as const),
    ),
  );
  return catalog;
}

/** The names of one application's symbols, or of all. */
export function builtInSymbolNames(applicationName?: string): string[] {
  return [...builtIns().values()]
    .filter((symbol) => symbol.applicationName === (applicationName ?? symbol.applicationName))
    .map(({ name }) => name);
}

/** A schematic's own reference for a built-in symbol, which is made when it is first asked for. */
export function builtInReference(schematic: SchematicFeature, name: string): ComponentFeature {
  const symbol = builtIns().get(keyOf(name)) ?? refuse(name);
  const isItsView = (view: ViewFeature): boolean =>
    view.name === symbol.name && view.father?.name === SHEET_NAME;
  return schematic.references.find(({ symbols }) => symbols.some(isItsView)) ?? copyInto(schematic, symbol);
}

function refuse(name: string): never {
  const names = builtInSymbolNames();
  const advice = didYouMean(name, names) || `; the symbols are ${names.join(", ")}`;
  return invalidArgument(`there is no built-in symbol ${quote(name)}${advice}`);
}

function copyInto(schematic: SchematicFeature, symbol: BuiltIn): ComponentFeature {
  const view = newSymbolView(symbolSheetOf(schematic, SHEET_NAME), symbol.name);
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

function newSymbolView(sheet: SheetFeature, name: string): ViewFeature {
  const count = sheet.views.filter(({ isFixed }) => !isFixed).length;
  const view = sheet.addView(name);
  view.position = [SPACING * (1 + (count % COLUMNS)), SPACING * (1 + Math.floor(count / COLUMNS))];
  return view;
}
