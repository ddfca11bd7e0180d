// The built-in symbols by name, with their other names, and the advice for a name that is none of them.
import { didYouMean } from "#com";
import { controlSymbols } from "./control.ts";
import type { SymbolCatalog, SymbolDefinition } from "./definition.ts";
import { electricalSymbols } from "./electrical.ts";
import { instrumentationSymbols } from "./instrumentation.ts";
import { pidSymbols } from "./pid.ts";

export interface BuiltIn extends SymbolDefinition {
  readonly applicationName: string;
}

/** Scripts that draw every listed symbol rely on this list, so it does not grow. */
export const BASIC_CATALOGS: readonly SymbolCatalog[] = [electricalSymbols, pidSymbols];
export const ALL_CATALOGS: readonly SymbolCatalog[] = [
  ...BASIC_CATALOGS,
  controlSymbols,
  instrumentationSymbols,
];

const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  Earth: ["Ground", "GND", "PE", "Protective Earth"],
  Lamp: ["Light", "Bulb"],
  Battery: ["Cell", "DC Source"],
  Inductor: ["Choke"],
  "Circuit Breaker": ["Breaker"],
  "Push Button": ["Button"],
  "Relay Coil": ["Relay"],
  Socket: ["Receptacle"],
  "Three-Pole Breaker": ["Three-Pole Circuit Breaker", "Three-Phase Breaker", "Motor Breaker", "MCCB"],
  "Three-Pole Isolator": ["Isolator", "Disconnector", "Disconnect Switch"],
  Contactor: ["Three-Pole Contactor"],
  "Overload Relay": ["Overload", "Thermal Overload", "Three-Pole Overload"],
  "Three-Phase Motor": ["Induction Motor"],
  "Single-Pole Breaker": ["MCB"],
  "NO Contact": ["Normally Open Contact", "Contact NO"],
  "NC Contact": ["Normally Closed Contact", "Contact NC"],
  "Changeover Contact": ["SPDT"],
  "Start Button": ["NO Push Button", "Push Button NO", "Start Push Button"],
  "Stop Button": ["NC Push Button", "Push Button NC", "Stop Push Button"],
  "Emergency Stop": ["E-Stop", "Emergency Button", "Emergency Stop Button", "Mushroom Button"],
  Coil: ["Contactor Coil"],
  "On-Delay Coil": ["On-Delay Timer"],
  "Pilot Lamp": ["Pilot Light", "Indicator Lamp", "Signal Lamp"],
  "Strip Terminal": ["Terminal Block"],
  "Earth Terminal": ["Ground Terminal", "PE Terminal"],
  "Check Valve": ["Non-Return Valve"],
  "Relief Valve": ["Safety Valve", "PSV"],
  "Control Valve": ["Diaphragm Actuator", "Pneumatic Valve"],
  "Hand Valve": ["Manual Valve"],
  "Motor Valve": ["Motor-Operated Valve", "MOV"],
  "Piston Valve": ["Cylinder Valve"],
  "Off-Sheet Arrow": ["Off-Page Connector"],
  Instrument: ["Field Instrument"],
  "Panel Shared Display": ["DCS"],
  "PLC Function": ["PLC"],
};

function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s_./-]/g, "")
    .replace(/^3/, "three")
    .replace(/^1/, "single");
}

function namesOf({ name }: SymbolDefinition): string[] {
  return [name, ...(OTHER_NAMES[name] ?? [])];
}

export function symbolsIn(catalogs: readonly SymbolCatalog[]): BuiltIn[] {
  return catalogs.flatMap(({ applicationName, symbols }) =>
    symbols().map((symbol) => ({ ...symbol, applicationName })),
  );
}

let byKey: ReadonlyMap<string, BuiltIn> | undefined;

export function findBuiltIn(name: string): BuiltIn | undefined {
  byKey ??= new Map(
    symbolsIn(ALL_CATALOGS).flatMap((symbol) =>
      namesOf(symbol).map((each) => [keyOf(each), symbol] as const),
    ),
  );
  return byKey.get(keyOf(name));
}

/** Words that differ by a letter or two, and mean the opposite. Some symbols are on one side without saying so. */
const OPPOSITES = [
  [
    { words: /\b(make|no|open|start)\b/, symbols: ["Switch", "Push Button", "Selector Switch"] },
    { words: /\b(break|brake|nc|closed?|stop)\b/, symbols: ["Overload Contact", "Emergency Stop"] },
  ],
  [
    { words: /\bon ?delay/, symbols: [] },
    { words: /\boff ?delay/, symbols: [] },
  ],
] as const satisfies { words: RegExp; symbols: string[] }[][];

function wordsOf(name: string): string {
  const spaced = name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[_-]/g, " ");
  return spaced.replace(/[./]/g, "").toLowerCase();
}

/** A name that takes a side is offered only to someone who asked for that side. */
function isSafeToSuggest(asked: string, candidate: string, symbol: string): boolean {
  return OPPOSITES.every((sides) => {
    const wanted = sides.filter(({ words }) => words.test(wordsOf(asked)));
    return sides.every((side) => {
      if (wanted.length === 1 && wanted[0] === side) return true;
      const isImplied = wanted.length > 0 && side.symbols.some((name) => name === symbol);
      return !isImplied && !side.words.test(wordsOf(candidate));
    });
  });
}

/** For the end of the message about a name that no symbol has. */
export function adviceOn(asked: string): string {
  const symbols = symbolsIn(ALL_CATALOGS);
  const candidates = symbols.flatMap((symbol) =>
    namesOf(symbol).filter((candidate) => isSafeToSuggest(asked, candidate, symbol.name)),
  );
  return didYouMean(asked, candidates) || `; the symbols are ${symbols.map(({ name }) => name).join(", ")}`;
}
