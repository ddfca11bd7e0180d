// From rows of cells to a table: where its headings are, and which rows belong to it.
import { quote } from "#text/wording.ts";
import { type Cell, readNumber } from "./numbers.ts";
import { faultAt, type Row, type Sheet } from "./rows.ts";

const MAX_TITLE_ROWS = 20;
/** How many rows below a possible row of headings are looked at. */
const SAMPLE_ROWS = 50;
const TOTAL = /^((grand )?totale?|sum|summe|gesamt|合計|合计):?$/i;
const BRACKETED_END = /[([{<（［【]([^()[\]{}<>（）［］【】]+)[)\]}>）］】]$/;

export interface Table {
  readonly header: Row;
  /** A row that was emptied keeps its place. Empty rows at the end are left out. */
  readonly rows: readonly Row[];
  /** Each starts with its line. */
  readonly warnings: readonly string[];
}

/** Whether a cell is surely a heading, as one with a unit is. */
export type HeadingTest = (cell: string) => boolean;

/** `Width (mm)` has the name `Width` and the note `mm`. Any kind of brackets will do. */
export function splitHeading(heading: string): { name: string; note: string } {
  const match = BRACKETED_END.exec(heading);
  if (!match || match.index === 0) return { name: heading, note: "" };
  return { name: heading.slice(0, match.index).trim(), note: match[1]?.trim() ?? "" };
}

export function isEmpty({ cells }: Row): boolean {
  return cells.every((cell) => cell === "");
}

/** The rows without spaces around their cells, and without the fences of a table copied from Markdown. */
export function trimmedRows({ rows }: Sheet): Row[] {
  const trimmed = rows.map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.trim()) }));
  return trimmed.filter(({ cells }) => cells.length > 1 || !/^```\w*$/.test(cells[0] ?? ""));
}

/** The filled cells of a column. */
export function columnOf(rows: readonly Row[], position: number): Cell[] {
  return rows
    .map(({ line, cells }) => ({ line, text: cells[position] ?? "" }))
    .filter(({ text }) => text !== "");
}

export function requireWidth({ line, cells }: Row, width: number): void {
  const extra = cells.slice(width).find((cell) => cell !== "");
  if (extra === undefined) return;
  const advice = "give it a heading, or put quotes around a cell that holds the separator";
  faultAt(line, `the cell ${quote(extra)} is beyond the last column; ${advice}`);
}

/** A table with its headings in a row, below any title. A sheet with nothing in it has none. */
export function readTable(sheet: Sheet, isHeading: HeadingTest): Table | undefined {
  const all = trimmedRows(sheet);
  const header = findHeader(all, isHeading);
  if (!header) return undefined;
  const width = header.cells.length;
  const below = all.slice(all.indexOf(header) + 1, all.findLastIndex((row) => !isEmpty(row)) + 1);
  // A spreadsheet saves an emptied row with its separators. A line without any is only spacing.
  const rows = below.filter((row) => !isEmpty(row) || row.cells.length > 1 || width === 1);
  for (const row of rows) requireWidth(row, width);
  return { header, rows, warnings: warningsOfTotal(rows.at(-1)) };
}

/** A last row of sums is kept, since a part may have such a name. */
function warningsOfTotal(last: Row | undefined): string[] {
  const label = last?.cells[0] ?? "";
  if (!last || !TOTAL.test(label)) return [];
  return [`line ${last.line}: ${quote(label)} was read like any other row; delete the row if it holds sums`];
}

/** The rows of a table that has its headings in a column, each a heading and its values. */
export function readSidewaysRows(sheet: Sheet, isHeading: HeadingTest): Row[] {
  const all = trimmedRows(sheet).filter((row) => !isEmpty(row));
  const start = all.findIndex((row) => filled(row).length > 1 || row.cells.some(isHeading));
  const rows = all.slice(Math.max(0, start));
  // Between commas, a row that is longer than the first may have been split at a decimal comma.
  if (sheet.delimiter === ",") for (const row of rows) requireWidth(row, rows[0]?.cells.length ?? 0);
  return rows;
}

function filled({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== "");
}

function isNumber(cell: string): boolean {
  return readNumber(cell) !== undefined;
}

/** The first row that is not empty, unless a later one shows that those above it are a title. */
function findHeader(all: readonly Row[], isHeading: HeadingTest): Row | undefined {
  const rows = all.filter((row) => !isEmpty(row));
  let header = rows[0];
  for (const [position, row] of rows.slice(0, MAX_TITLE_ROWS + 1).entries()) {
    if (position === 0) continue;
    const above = rows.slice(0, position);
    const below = rows.slice(position + 1, position + 1 + SAMPLE_ROWS);
    const followsGap = all[all.indexOf(row) - 1] !== above.at(-1);
    if (endsTitle({ row, above, below, followsGap }, isHeading)) header = row;
  }
  return header;
}

interface Candidate {
  readonly row: Row;
  readonly above: readonly Row[];
  readonly below: readonly Row[];
  readonly followsGap: boolean;
}

function endsTitle({ row, above, below, followsGap }: Candidate, isHeading: HeadingTest): boolean {
  const cells = filled(row);
  const titleWidth = Math.max(...above.map((title) => filled(title).length));
  const isWider = cells.length > titleWidth;
  const isAboveWideRows = below.some((each) => filled(each).length > titleWidth);
  const sureHeadings = cells.filter(isHeading).length;
  if (isWider && sureHeadings > 0 && (isAboveWideRows || !cells.some(isNumber))) return true;
  if (isWider && titleWidth === 1 && isAboveWideRows) return !isNumber(cells[0] ?? "");
  if (cells.length < titleWidth || cells.some(isNumber) || new Set(cells).size < cells.length) return false;

  // The title is nearly as wide as the table, so it takes more to tell it from headings with text below them.
  const numberColumns = [...row.cells.keys()].filter((position) => {
    const column = columnOf(below, position);
    return row.cells[position] !== "" && column.length > 0 && column.every(({ text }) => isNumber(text));
  });
  const headsNumbers = numberColumns.length > 0;
  const hasNumberAbove = above.some((title) => title.cells.some(isNumber));
  const sureAbove = Math.max(...above.map((title) => title.cells.filter(isHeading).length));
  if (sureHeadings > sureAbove) return sureHeadings > 1 || headsNumbers || followsGap || hasNumberAbove;

  const isData = (title: Row): boolean =>
    numberColumns.some((position) => isNumber(title.cells[position] ?? ""));
  if (sureAbove > 0 || above.slice(1).some(isData)) return false;
  if (isWider) return isAboveWideRows && (headsNumbers || followsGap);
  return headsNumbers && (followsGap || above[0]?.cells.some(isNumber) === true);
}
