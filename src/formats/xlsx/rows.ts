// A list as a workbook, and a sheet as the rows that a CSV file would give.
import { quote } from "#text/wording.ts";
import { isAmbiguous } from "../csv/numbers.ts";
import type { Sheet } from "../csv/rows.ts";
import { FormatError } from "../format-error.ts";
import { cellAddress } from "./areas.ts";
import { cellText, dateOffset, hasDateFormat, widthNeeded } from "./display.ts";
import { readWorkbook, writeWorkbook } from "./files.ts";
import { type Cell, cellsOf, emptySheet, isFilled, type SheetData, usedArea } from "./workbook.ts";

const MAX_LIST_COLUMN_WIDTH = 60;
const HEADING_STYLE = { font: { bold: true } };

export interface List {
  readonly name: string;
  /** A string stays text, whatever it looks like. */
  readonly rows: readonly (readonly (string | number)[])[];
  /** The rows that are bold, from 0. By default the first. */
  readonly headings?: readonly number[];
}

function sheetOf({ name, rows, headings = [0] }: List): SheetData {
  const sheet = emptySheet(name);
  const hasColumns = rows.some((row) => row.length > 1);
  const bold = new Set(headings);
  for (const [place, row] of rows.entries()) {
    const style = bold.has(place) ? HEADING_STYLE : undefined;
    sheet.cells[place + 1] = [
      undefined,
      ...row.map((value) => (value === "" ? undefined : { value, style })),
    ];
  }
  for (const [row, column, cell] of cellsOf(sheet)) {
    // A title on a row of its own runs over into the next columns.
    if (rows[row - 1]?.length === 1 && hasColumns) continue;
    const size = Math.max(sheet.columns[column]?.size ?? 0, widthNeeded(cell));
    sheet.columns[column] = { size: Math.min(size, MAX_LIST_COLUMN_WIDTH) };
  }
  return sheet;
}

/** An `.xlsx` file with a sheet for each list. */
export function rowsToWorkbook(...lists: List[]): Uint8Array {
  return writeWorkbook({ sheets: lists.map(sheetOf) });
}

/** A number keeps all its digits, unless its format makes it a date or a code such as 007. */
function plainText(cell: Cell, offset: number, hasDecimalCommas: boolean): string {
  const { value, style } = cell;
  const isShownAsIs = typeof value !== "number" || hasDateFormat(style) || /^00+$/.test(style?.numFmt ?? "");
  if (isShownAsIs) return cellText(cell, offset);
  const text = String(Number(value.toPrecision(15)));
  // Beside text such as "1,5", a reader would take 1.234 for thousands.
  return hasDecimalCommas && isAmbiguous(text) ? `${text}0` : text;
}

/** The first sheet that is not hidden. A row's `line` is its number. */
export function workbookToRows(bytes: Uint8Array): Sheet {
  const workbook = readWorkbook(bytes);
  const { sheets } = workbook;
  const sheet = sheets.find(({ settings }) => !settings.hidden && !settings.veryHidden);
  if (!sheet) throw new FormatError("has no visible sheet");

  const hasDecimalCommas = [...cellsOf(sheet)].some(([, , { value }]) => /\d,\d/.test(String(value)));
  const { bottom = 0, left = 1, right = 0 } = usedArea(sheet, isFilled) ?? {};
  const rows = Array.from({ length: bottom }, (_, place) => ({
    line: place + 1,
    cells: new Array<string>(right - left + 1).fill(""),
  }));
  for (const [row, column, cell] of cellsOf(sheet)) {
    const cells = rows[row - 1]?.cells;
    if (!cells || !isFilled(cell)) continue;
    if (cell.value === undefined || cell.isError) {
      const fault = cell.isError ? `the error ${cell.value}` : "a formula without a stored result";
      throw new FormatError(`has ${fault} in cell ${cellAddress(row, column)} of ${quote(sheet.name)}`);
    }
    cells[column - left] = plainText(cell, dateOffset(workbook), hasDecimalCommas);
  }
  return { rows, delimiter: "," };
}
