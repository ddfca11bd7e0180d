// From text to rows of cells, and back. What the rows mean is for `table.ts`.

import { lazyPackage } from "#platform/lazy-package.ts";
import { Lines } from "#text/lines.ts";
import { FormatError } from "../format-error.ts";

const papa = lazyPackage<typeof import("papaparse")>("papaparse");

/** In order of preference. A comma is last, since it also turns up in numbers and prose. */
const DELIMITERS = ["\t", ";", ","];
const QUOTED_CELL = /(?<=^|[\t;,\n])"[^"]*(""[^"]*)*"/g;
/** A sign on its own, such as a battery's pin, is not a formula. */
const FORMULA_START = /^[\t\r\n]|^\s*(?![+-]$)[=+\-@＝＋－＠]/;
/** With the separators, the percent sign or the currency that a number format adds. */
const PLAIN_NUMBER = /^[+-]?\p{Sc}?[.,]?\d[\d.,]*(e[+-]?\d+)?( ?[%\p{Sc}])?$/iu;

export interface Row {
  /** The line on which the row starts, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** All the rows of a file, the empty ones too. */
export interface Sheet {
  readonly rows: readonly Row[];
  /** What separated the cells, if they came from text. It hints at the decimal mark. */
  readonly delimiter?: string;
}

export function faultAt(line: number, fault: string): never {
  throw new FormatError(`line ${line}: ${fault}`);
}

/** Reads text as a spreadsheet saves it in any locale. Line ends become LF. */
export function parseCsv(text: string): Required<Sheet> {
  // CR CR LF is one line end that was converted twice.
  const lines = text.replace(/^\ufeff/, "").replace(/\r\r\n|\r\n?/g, "\n");
  const declaration = /^"?sep=([^"\n])"?[,;\t ]*(?=\n|$)/i.exec(lines);
  // The declaration's line stays, empty, so that line numbers hold. Ctrl+Z ends the files of old programs.
  const table = lines.slice(declaration?.[0].length, lines.endsWith("\x1a") ? -1 : undefined);
  const delimiter = declaration?.[1] ?? detectDelimiter(table);
  return { rows: readRows(table, delimiter), delimiter };
}

/** Comma-separated, with CRLF after each row. Text that a spreadsheet would run gets a leading apostrophe. */
export function formatCsv(rows: (string | number)[][], delimiter = ","): string {
  if (rows.length === 0) return "";
  const cells = rows.map((row) => row.map(escapeFormula));
  // A spreadsheet in another locale splits at these, and would find a formula behind one.
  const quotes = (cell: unknown): boolean => typeof cell === "string" && /[;\t]/.test(cell);
  return `${papa().unparse(cells, { delimiter, newline: "\r\n", quotes })}\r\n`;
}

function escapeFormula(cell: string | number): string {
  if (typeof cell === "number") return Number.isFinite(cell) ? String(cell) : escapeFormula(String(cell));
  return FORMULA_START.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
}

function readRows(table: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  const lines = new Lines(table);
  let rowStart = 0;
  papa().parse<string[]>(table, {
    delimiter,
    newline: "\n",
    step({ data: cells, errors: [error], meta }) {
      if (error) faultAt(lines.positionAt(error.index ?? rowStart).line, describeQuoteFault(error.code));
      if (rowStart < table.length) rows.push({ line: lines.positionAt(rowStart).line, cells });
      rowStart = meta.cursor;
    },
  });
  return rows;
}

function describeQuoteFault(code: string): string {
  if (code === "MissingQuotes") return "a quoted cell starts here and is never closed";
  return 'a quoted cell starts here and has text after its closing quote; write a quote inside a cell as ""';
}

/** The delimiter that splits the most lines. Their widths do not count, since people leave rows short. */
function detectDelimiter(table: string): string {
  const allLines = table.replace(QUOTED_CELL, '""').split("\n");
  const lines = allLines.filter((line) => line.trim() !== "");
  if (isColumnOfDecimals(lines)) return ";";

  let best = { delimiter: ",", count: 0 };
  for (const delimiter of DELIMITERS) {
    const count = lines.filter((line) => line.includes(delimiter)).length;
    if (count > best.count) best = { delimiter, count };
  }
  return best.delimiter;
}

/** A single column holds no delimiter, so its decimal commas would pass for one. */
function isColumnOfDecimals(lines: string[]): boolean {
  const withComma = lines.filter((line) => line.includes(","));
  const hasPlainHeader = withComma.length > 0 && withComma[0] !== lines[0];
  const isDecimal = (line: string): boolean =>
    /^[+-]?\d[\d.]*,\d+(e[+-]?\d+)? ?[\p{L}°]*$/iu.test(line.trim());
  return hasPlainHeader && withComma.every(isDecimal) && !lines.some((line) => line.includes("\t"));
}
