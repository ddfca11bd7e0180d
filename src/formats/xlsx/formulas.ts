// The references in a formula. Nothing here works out a result.
import {
  type Area,
  areaAt,
  type FixedEdges,
  formatAddress,
  isOnSheet,
  isWholeColumns,
  isWholeRows,
  parseAddress,
} from "./areas.ts";

export interface Reference {
  /** Absent for the formula's own sheet. */
  readonly sheet: string | undefined;
  readonly area: Area;
  readonly fixed: FixedEdges;
}

const TEXT = /"[^"]*"/.source;
const SHEET = /'(?:[^']|'')+'|[\p{L}\w.]+/u.source;
const CELL = /\$?[a-z]{1,3}\$?\d+/.source;
const ADDRESS = String.raw`${CELL}(?::${CELL})?|\$?[a-z]{1,3}:\$?[a-z]{1,3}|\$?\d+:\$?\d+`;
const STARTS_WORD = /(?<![\p{L}\w.$\]])/u.source;
const ENDS_WORD = /(?![\p{L}\w.(![])/u.source;
const REFERENCE = new RegExp(
  String.raw`${TEXT}|\[[^[\]]*\]|${STARTS_WORD}(?:(${SHEET})!)?(${ADDRESS})${ENDS_WORD}`,
  "giu",
);
const R1C1 = new RegExp(
  String.raw`${TEXT}|'[^']*'|${STARTS_WORD}R(\[-?\d+\]|\d*)C(\[-?\d+\]|\d*)${ENDS_WORD}`,
  "giu",
);
/** Functions whose result does not follow from their references alone. */
const UNPREDICTABLE = /\b(INDIRECT|OFFSET|CELL|INFO|SUBTOTAL|AGGREGATE)\(|\[/i;
const NAME = /(?<![\p{L}\w.#/])(?!TRUE\b|FALSE\b)[\p{L}_][\p{L}\w.]*(?![\p{L}\w.(])/iu;

function quoteSheetName(name: string): string {
  const isPlain = /^[\p{L}_][\p{L}\w.]*$/u.test(name) && !parseAddress(name);
  return isPlain ? name : `'${name.replaceAll("'", "''")}'`;
}

function replaceReferences(
  formula: string,
  replace: (reference: Reference, written: string) => string,
): string {
  return formula.replace(REFERENCE, (written, prefix?: string, address?: string) => {
    const parsed = address === undefined ? undefined : parseAddress(address);
    const sheet = prefix?.replace(/^'(.*)'$/s, "$1").replaceAll("''", "'");
    return parsed ? replace({ sheet, ...parsed }, written) : written;
  });
}

/** A reference for which `change` gives nothing becomes `#REF!`. */
export function mapReferences(
  formula: string,
  change: (reference: Reference) => Reference | undefined,
): string {
  return replaceReferences(formula, (reference, written) => {
    const changed = change(reference);
    if (changed === reference) return written;
    if (!changed || !isOnSheet(changed.area)) return "#REF!";
    const prefix = changed.sheet === undefined ? "" : `${quoteSheetName(changed.sheet)}!`;
    return prefix + formatAddress(changed.area, changed.fixed);
  });
}

/** All that a formula's result depends on, or `undefined` if that cannot be told, as with a defined name. */
export function inputsOf(formula: string): Reference[] | undefined {
  const references: Reference[] = [];
  const rest = replaceReferences(formula, (reference) => `${references.push(reference)}`).replace(
    /"[^"]*"/g,
    "",
  );
  return UNPREDICTABLE.test(rest) || NAME.test(rest) ? undefined : references;
}

/** The formula as it reads when it is copied so many rows down and columns to the right. */
export function copiedFormula(formula: string, down: number, across: number): string {
  if (down === 0 && across === 0) return formula;
  return mapReferences(formula, (reference) => {
    const { area, fixed } = reference;
    const [rows, columns] = [isWholeColumns(area) ? 0 : down, isWholeRows(area) ? 0 : across];
    const moved = (edge: keyof Area, step: number): number => area[edge] + (fixed[edge] ? 0 : step);
    const [top, bottom] = [moved("top", rows), moved("bottom", rows)];
    return {
      ...reference,
      area: { top, bottom, left: moved("left", columns), right: moved("right", columns) },
    };
  });
}

/** Turns references such as `RC[-1]` and `R2C3` into letters and numbers, for a formula in this cell. */
export function fromR1C1(formula: string, row: number, column: number): string {
  const place = (written: string, own: number): number =>
    /^\d/.test(written) ? Number(written) : own + Number(written.slice(1, -1));
  return formula.replace(R1C1, (written, rowPart?: string, columnPart?: string) => {
    if (rowPart === undefined || columnPart === undefined) return written;
    const area = areaAt(place(rowPart, row), place(columnPart, column));
    const [top, left] = [/^\d/.test(rowPart), /^\d/.test(columnPart)];
    return isOnSheet(area) ? formatAddress(area, { top, bottom: top, left, right: left }) : "#REF!";
  });
}

/** Catches the faults that text which merely starts with an equals sign tends to have. */
export function isWellFormed(formula: string): boolean {
  const bare = formula.replace(/"[^"]*"|'[^']*'/g, "x").trim();
  if (/["';]|^$|^[=*/^&<>,)%]|[-+=*/^&<>,(]$/.test(bare.replace(/\{[^{}]*\}/g, "x"))) return false;
  let depth = 0;
  for (const character of bare) {
    if (character === "(") depth++;
    else if (character === ")" && --depth < 0) return false;
  }
  return depth === 0;
}
