import { strFromU8, strToU8, unzipSync } from "fflate";
import * as hucre from "hucre";
import { DEFAULT_FONT } from "../display.ts";
import {
  type Cell,
  cellsOf,
  type PlacedPicture,
  type SheetData,
  type Style,
  styleAt,
  usedArea,
  type WorkbookData,
} from "../workbook.ts";
import { MACROS_PART, type Parts, pack, refuseTooManyCells, unpack } from "./archive.ts";

export interface WriteOptions {
  /** For an `.xlsm` file. Any other loses its macros. */
  readonly keepsMacros?: boolean;
  /** Sheets have been moved, renamed or deleted, so what refers to them by their places has to go. */
  readonly dropsTiedParts?: boolean;
}

/** The library would write the time of day. */
const FIXED_DATE = new Date("2000-01-01T00:00:00Z");
const CONTENT_TYPES = "[Content_Types].xml";
const PLAIN_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
const MACRO_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";
const DEFAULT_COLUMN_WIDTH = 9.14;
const EMU_PER_POINT = 12_700;

function libraryCell({ value: content, formula, style, details, attached }: Cell): hucre.Cell {
  // In a file `_x0041_` stands for "A", so text that looks like that has its underscore escaped.
  const value = typeof content === "string" ? content.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_") : content;
  // A font is written whole, so one that is only bold would lose its name and size.
  const styled = style && {
    style: style.font ? { ...style, font: { ...DEFAULT_FONT, ...style.font } } : style,
  };
  const computed = formula !== undefined && { formula, formulaResult: value ?? null };
  return { type: "empty", value: value ?? null, ...styled, ...computed, ...details, ...attached };
}

/** The library writes no style for a whole row or column, so the empty cells among the used ones take it. */
function* inheritedStyles(
  sheet: SheetData,
  bottom: number,
  right: number,
): Generator<[number, number, Style]> {
  if (![...sheet.rows, ...sheet.columns].some((line) => line?.style)) return;
  for (let row = 1; row <= bottom; row++) {
    for (let column = 1; column <= right; column++) {
      const style = sheet.cells[row]?.[column] ? undefined : styleAt(sheet, row, column);
      if (style) yield [row, column, style];
    }
  }
}

function librarySheet(sheet: SheetData): hucre.Sheet {
  const { bottom = 0, right = 0 } = usedArea(sheet) ?? {};
  refuseTooManyCells(bottom * right);
  const cells = new Map<string, hucre.Cell>();
  const put = (row: number, column: number, cell: Cell): unknown =>
    cells.set(`${row - 1},${column - 1}`, libraryCell(cell));
  for (const [row, column, cell] of cellsOf(sheet)) put(row, column, cell);
  for (const [row, column, style] of inheritedStyles(sheet, bottom, right)) put(row, column, { style });

  const rowDefs = new Map<number, hucre.RowDef>();
  const rowCount = Math.max(bottom, sheet.rows.length - 1);
  for (let row = 1; row <= rowCount; row++) {
    const { size, style, ...line } = sheet.rows[row] ?? sheet.rows[0] ?? {};
    rowDefs.set(row - 1, { ...line, height: size });
  }
  const columns = Array.from({ length: Math.max(right, sheet.columns.length - 1) }, (_, place) => {
    const { size, style, ...line } = sheet.columns[place + 1] ?? sheet.columns[0] ?? {};
    // A column that is listed without a width has none at all.
    return { ...line, width: size ?? (line.outlineLevel ? DEFAULT_COLUMN_WIDTH : undefined) };
  });
  const merges = sheet.merges.map(({ top, left, bottom, right }) => ({
    startRow: top - 1,
    startCol: left - 1,
    endRow: bottom - 1,
    endCol: right - 1,
  }));
  const rows = Array.from({ length: rowCount }, () => []);
  const added = (sheet.pictures ?? []).map(({ data, type, from, to }) => ({
    data,
    type,
    anchor: {
      from: { row: from.row - 1, col: from.column - 1 },
      to: { row: to.row - 1, col: to.column - 1 },
    },
  }));
  const images = [...added, ...(sheet.settings.images ?? [])];
  return { ...sheet.settings, name: sheet.name, rows, cells, rowDefs, columns, merges, images };
}

/** The library puts the corners of pictures on those of cells. The new pictures are the first in the drawing. */
function withOffsets(drawing: Uint8Array, pictures: readonly PlacedPicture[]): Uint8Array {
  const offsets = pictures.flatMap(({ from, to }) => [from.across, from.down, to.across, to.down]);
  const next = (): number => Math.round((offsets.shift() ?? 0) * EMU_PER_POINT);
  return strToU8(strFromU8(drawing).replace(/(?<=<xdr:(col|row)Off>)0/g, () => String(next())));
}

async function writeWithLibrary(workbook: WorkbookData, options: WriteOptions): Promise<Uint8Array> {
  const content = {
    sheets: workbook.sheets.map(librarySheet),
    activeSheet: workbook.activeSheet,
    namedRanges: workbook.names && [...workbook.names],
    dateSystem: workbook.countsFrom1904 ? ("1904" as const) : ("1900" as const),
  };
  const fresh = {
    ...content,
    sheets: content.sheets as hucre.WriteSheet[],
    properties: { modified: FIXED_DATE },
  };
  if (!workbook.origin) return hucre.writeXlsx(fresh);

  const parts = unpack(workbook.origin.bytes);
  if (!options.keepsMacros) delete parts[MACROS_PART];
  const original = await hucre.openXlsx(pack(parts, 0), { readStyles: true });
  const properties = { modified: FIXED_DATE, ...original.properties };
  if (!options.dropsTiedParts) return hucre.saveXlsx(Object.assign(original, content, { properties }));
  return hucre.writeXlsx({
    ...fresh,
    properties,
    defaultFont: original.defaultFont,
    vbaProject: parts[MACROS_PART],
  });
}

export async function write(workbook: WorkbookData, options: WriteOptions): Promise<Uint8Array> {
  const parts: Parts = unzipSync(await writeWithLibrary(workbook, options));
  for (const [place, { pictures = [] }] of workbook.sheets.entries()) {
    const path = `xl/drawings/drawing${place + 1}.xml`;
    if (parts[path] && pictures.length > 0) parts[path] = withOffsets(parts[path], pictures);
  }
  const types = parts[CONTENT_TYPES];
  // Excel refuses an `.xlsm` file that does not call itself one, even if it has no macros.
  if (types && options.keepsMacros)
    parts[CONTENT_TYPES] = strToU8(strFromU8(types).replace(PLAIN_TYPE, MACRO_TYPE));
  return pack(parts, 6);
}
