// The references in a formula. Nothing here works out a result.
import {
  type Area,
  type FixedEdges,
  formatAddress,
  isOnSheet,
  isWholeColumns,
  isWholeRows,
  parseAddress,
  WHOLE_SHEET,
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
/** What follows an `R` or a `C`: a distance in brackets, a number, or nothing for the formula's own row or column. */
const PLACE = /(\[-?\d+\]|\d*)/.source;
const R1C1_ADDRESS = String.raw`R${PLACE}C${PLACE}|([RC])${PLACE}(?::\3${PLACE})?`;
const R1C1 = new RegExp(
  String.raw`${TEXT}|'[^']*'|\[[^[\]]*\]|${STARTS_WORD}(?:${R1C1_ADDRESS})${ENDS_WORD}`,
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

/** Whether a formula has a reference that only R1C1 notation allows. `C2` and `RC2` are cells in the other one too. */
export function needsR1C1(formula: string): boolean {
  return [...formula.matchAll(R1C1)].some(([written]) => /^[RC]/i.test(written) && !parseAddress(written));
}

/** Turns references such as `RC[-1]`, `R2C3` and `C1:C2` into letters and numbers, for a formula in this cell. */
export function fromR1C1(formula: string, row: number, column: number): string {
  const isFixed = (part: string): boolean => /^\d/.test(part);
  const placeOf = (part: string, own: number): number =>
    isFixed(part) ? Number(part) : own + Number(part.slice(1, -1));

  return formula.replace(R1C1, (written, ...groups: (string | undefined)[]) => {
    const [rowPart, columnPart, letter = "", first, last = first] = groups;
    const lines = { R: { top: first, bottom: last }, C: { left: first, right: last } }[letter.toUpperCase()];
    const parts = lines ?? { top: rowPart, bottom: rowPart, left: columnPart, right: columnPart };
    if (!lines && rowPart === undefined) return written;

    const area: Record<string, number> & Area = { ...WHOLE_SHEET };
    const fixed: Record<string, boolean> = {};
    for (const [edge, part = ""] of Object.entries(parts)) {
      area[edge] = placeOf(part, edge === "top" || edge === "bottom" ? row : column);
      fixed[edge] = isFixed(part);
    }
    return isOnSheet(area) ? formatAddress(area, fixed) : "#REF!";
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
