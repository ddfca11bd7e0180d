// The values and units in a table's cells and headings.

import { type DecimalMark, readNumber } from "#formats/csv/numbers.ts";
import { areCompatible, KINDS, type Kind, type Scalar } from "./kinds.ts";
import { tryParseValue } from "./text.ts";
import { allUnits, type Unit, unitInAnyCase, unitWithSymbol } from "./units.ts";

const TRUE_WORDS =
  "true wahr vrai verdadero vero verdadeiro waar sant sann sand tosi prawda pravda igaz doğru истина αληθες";
const FALSE_WORDS =
  "false falsch faux falso onwaar falskt usann falsk epätosi fałsz nepravda hamis yanliş yanlış ложь ψευδες";

/** How people write units whose symbols they do not know. */
const SPELLINGS: readonly [spelling: RegExp, symbol: string][] = [
  [/^(inch(es)?|zoll|in\.|"|′′)$/i, "in"],
  [/^(feet|foot)$/i, "ft"],
  [/^millimet(er|re)s?$/i, "mm"],
  [/^centimet(er|re)s?$/i, "cm"],
  [/^met(er|re)s?$/i, "m"],
  [/^degrees?$/i, "deg"],
  [/^radians?$/i, "rad"],
  [/^lbs$/i, "lb"],
  [/^°C$/i, "Cdeg"],
  [/^°F$/i, "Fdeg"],
  [/^N[ .·*]?m$/, "Nxm"],
];

export interface CellType {
  readonly kind: Kind;
  /** The unit of numbers that name none. */
  readonly unit?: Unit | undefined;
}

function readBoolean(cell: string): boolean | undefined {
  const word = cell.toLowerCase();
  if (TRUE_WORDS.split(" ").includes(word)) return true;
  return FALSE_WORDS.split(" ").includes(word) ? false : undefined;
}

/** The unit that a heading's note names, in any letter case unless that is ambiguous. */
export function unitInNote(note: string): Unit | undefined {
  const exact = unitWithSymbol(note) ?? unitWithSymbol(note.toLowerCase());
  // A small letter, as in `Count (n)`, is more often a variable.
  return exact ?? (note.length > 1 ? unitInAnyCase(note, [...allUnits().values()]) : undefined);
}

/** The same when the kind is known, which allows freer spellings such as `N/mm²` or `inches`. */
export function unitOfKindInNote(note: string, kind: Kind): Unit | undefined {
  const plain = note.normalize("NFKC").replace("μ", "u").replace("/", "_").replace("^", "");
  const symbol = SPELLINGS.find(([spelling]) => spelling.test(plain))?.[1] ?? plain;
  const units = [...allUnits().values()].filter((unit) => areCompatible(unit.kind, kind));
  return units.find((unit) => unit === unitWithSymbol(symbol)) ?? unitInAnyCase(symbol, units);
}

/** A cell's value, or `undefined` if it is not of the type. */
export function readCell(cell: string, { kind, unit }: CellType, mark?: DecimalMark): Scalar | undefined {
  if (kind === KINDS.String) return cell;
  if (kind === KINDS.Boolean) return readBoolean(cell) ?? (/^[01]$/.test(cell) ? cell === "1" : undefined);
  const number = readNumber(cell, mark);
  return number && tryParseValue(`${number.amount} ${number.symbol ?? unit?.symbol ?? ""}`, kind);
}

/** The kind that all of a column's filled cells can be read as. */
export function kindOfCells(cells: readonly string[]): Kind {
  if (cells.length === 0) return KINDS.String;
  if (cells.every((cell) => readBoolean(cell) !== undefined)) return KINDS.Boolean;
  const symbols = cells.map((cell) => readNumber(cell)?.symbol);
  const kind = symbols.includes(undefined) ? KINDS.Real : unitWithSymbol(symbols[0] ?? "")?.kind;
  return kind && cells.every((cell) => readCell(cell, { kind }) !== undefined) ? kind : KINDS.String;
}
