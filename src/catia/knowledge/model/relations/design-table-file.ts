// Reads a design table's rows from a sheet, whether the table is upright or sideways.
import { isCodeHeading } from "#formats/csv/codes.ts";
import { type Cell, type ColumnMark, decimalMarksOf, readNumber } from "#formats/csv/numbers.ts";
import type { Sheet } from "#formats/csv/rows.ts";
import { columnOf, isEmpty, readSidewaysRows, readTable, splitHeading } from "#formats/csv/table.ts";
import { unitInNote } from "../values/cells.ts";

/** The headings, then the configurations. */
export type Rows = readonly (readonly string[])[];

interface DesignTableContent {
  readonly rows: Rows;
  /** Set only where the rows alone would be read differently. */
  readonly hasThousandsCommas: boolean;
  /** Each starts with its place in the file. */
  readonly warnings: readonly string[];
}

interface Layout {
  readonly rows: Rows;
  /** The filled cells under each heading. */
  readonly columns: readonly Cell[][];
  /** Such as "line 3", for the first configuration that is empty. */
  readonly emptyPlace: string | undefined;
  readonly warnings?: readonly string[];
}

function hasUnitNote(heading: string): boolean {
  return unitInNote(splitHeading(heading).note) !== undefined;
}

function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === "");
}

function uprightLayout(sheet: Sheet): Layout {
  const table = readTable(sheet, hasUnitNote);
  if (!table) return { rows: [], columns: [], emptyPlace: undefined };
  const { header, rows, warnings } = table;
  const empty = rows.find(isEmpty);
  return {
    rows: [header, ...rows].map(({ cells }) => cells),
    columns: header.cells.map((_, position) => columnOf(rows, position)),
    emptyPlace: empty && `line ${empty.line}`,
    warnings,
  };
}

function sidewaysLayout(sheet: Sheet): Layout {
  const lines = readSidewaysRows(sheet, hasUnitNote);
  const width = lines.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const turned = Array.from({ length: width }, (_, position) =>
    lines.map(({ cells }) => cells[position] ?? ""),
  );
  const start = turned.findIndex((cells) => !isBlank(cells));
  const rows = turned.slice(start, turned.findLastIndex((cells) => !isBlank(cells)) + 1);
  const empty = rows.findIndex(isBlank);
  return {
    rows,
    columns: lines.map(({ line, cells }) =>
      cells.slice(start + 1).flatMap((text) => (text === "" ? [] : { line, text })),
    ),
    emptyPlace: empty < 0 ? undefined : `column ${start + empty + 1}`,
  };
}

/** A revision such as `1.2` says nothing of how the file writes numbers. */
function marksOf(headings: readonly string[], columns: readonly Cell[][], delimiter?: string): ColumnMark[] {
  const numbers = columns.map((cells, position) => (isCodeHeading(headings[position] ?? "") ? [] : cells));
  return decimalMarksOf(numbers, delimiter);
}

/** The decimal mark of each column of a table that a document has kept. */
export function marksOfRows(
  [headings = [], ...configurations]: Rows,
  hasThousandsCommas: boolean,
): ColumnMark[] {
  const rows = configurations.map((cells, line) => ({ line, cells }));
  const columns = headings.map((_, position) => columnOf(rows, position));
  return marksOf(headings, columns, hasThousandsCommas ? "," : undefined);
}

export function readDesignTable(sheet: Sheet, isHorizontal: boolean): DesignTableContent {
  const layout = isHorizontal ? sidewaysLayout(sheet) : uprightLayout(sheet);
  const { rows, columns, emptyPlace } = layout;
  const marks = marksOf(rows[0] ?? [], columns, sheet.delimiter);
  const warnings = [...(layout.warnings ?? []), ...marks.flatMap(({ warning }) => warning ?? [])];
  if (emptyPlace) {
    const configuration = rows.findIndex(isBlank);
    warnings.push(`${emptyPlace} is empty, and counts as configuration ${configuration}, which sets nothing`);
  }
  const needsDelimiter = ({ mark }: ColumnMark, position: number): boolean =>
    (columns[position] ?? []).some(
      ({ text }) => readNumber(text, mark)?.amount !== readNumber(text, marks[position]?.mark)?.amount,
    );
  const hasThousandsCommas = warnings.length > 0 && marksOfRows(rows, false).some(needsDelimiter);
  return { rows, hasThousandsCommas, warnings };
}
