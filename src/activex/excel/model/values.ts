// Reading and writing the values of ranges.
import { type CellContent, type Cells, notImplemented, quote } from "#com";
import { cellAddress, heightOf, sizeOf, widthOf } from "#formats/xlsx/areas.ts";
import { dateOffset, hasDateFormat } from "#formats/xlsx/display.ts";
import { copiedFormula, fromR1C1, inputsOf, needsR1C1 } from "#formats/xlsx/formulas.ts";
import { type Cell, cellsOf, isFilled, type SheetData } from "#formats/xlsx/workbook.ts";
import { UNIX_EPOCH } from "#vbscript/calendar/serial.ts";
import type { Book } from "./book.ts";
import { type CellRange, placesIn, requireModestSize } from "./range.ts";
import type { EditedCell, Sheet } from "./sheet.ts";
import { entered, looksLikeFormula, MS_PER_DAY } from "./typing.ts";

/** Tells whether the results that were stored with formulas still hold. It is valid until the next change. */
export class StoredResults {
  readonly #holds = new Map<Cell, boolean>();

  constructor(private readonly book: Book) {}

  /** The cell, without a formula's result if a cell that it depends on has changed. */
  current(sheet: Sheet, cell: Cell): Cell {
    const mayBeStale = cell.formula !== undefined && cell.value !== undefined && this.book.hasEdits;
    return mayBeStale && !this.#stillHolds(sheet, cell)
      ? { ...cell, value: undefined, isError: false }
      : cell;
  }

  /** All the cells of a sheet in that way, as new lists. */
  currentCells(sheet: Sheet): SheetData["cells"] {
    return sheet.data.cells.map((line) => line?.map((cell) => cell && this.current(sheet, cell)));
  }

  /** Like `current`, but a formula without a result is a gap. */
  known(sheet: Sheet, row: number, column: number): Cell {
    const cell = this.current(sheet, sheet.cellAt(row, column));
    if (cell.formula === undefined || cell.value !== undefined) return cell;
    const formula = quote(`=${cell.formula}`);
    return notImplemented(
      `formulas are not calculated, and ${formula} in ${placeName(sheet, row, column)} has no stored result that still holds`,
    );
  }

  #stillHolds(sheet: Sheet, start: Cell): boolean {
    const reached = new Map<EditedCell, Sheet>([[start, sheet]]);
    for (const [cell, owner] of reached) {
      if (this.#holds.get(cell) === true) continue;
      const inputs = cell.formula === undefined ? [] : inputsOf(cell.formula);
      if (!inputs || cell.isEdited || this.#holds.get(cell) === false) {
        this.#holds.set(start, false);
        return false;
      }
      for (const { sheet: name, area } of inputs) {
        const target = name === undefined ? owner : this.book.sheetNamed(name);
        for (const [, , input] of target ? cellsOf(target.data, area) : [])
          reached.set(input, target ?? owner);
      }
    }
    for (const cell of reached.keys()) this.#holds.set(cell, true);
    return true;
  }
}

function placeName(sheet: Sheet, row: number, column: number): string {
  return `cell ${cellAddress(row, column)} of ${quote(sheet.name)}`;
}

/** One value for one cell, and rows for more. */
export function mapCells({ area }: CellRange, read: (row: number, column: number) => CellContent): Cells {
  if (sizeOf(area) === 1) return read(area.top, area.left);
  requireModestSize(area);
  return Array.from({ length: heightOf(area) }, (_, down) =>
    Array.from({ length: widthOf(area) }, (_, across) => read(area.top + down, area.left + across)),
  );
}

/** With `givesDates`, a number that is formatted as a date comes as one. */
export function readValues(range: CellRange, givesDates: boolean): Cells {
  const { sheet } = range;
  const results = new StoredResults(sheet.book);
  return mapCells(range, (row, column) => {
    const { value, style, isError } = results.known(sheet, row, column);
    if (isError)
      notImplemented(`${placeName(sheet, row, column)} holds the error ${value}, which only Text gives`);
    if (typeof value !== "number" || !givesDates || value < 1 || !hasDateFormat(style)) return value;
    return new Date(Math.round((value + dateOffset(sheet.book.source) - UNIX_EPOCH) * MS_PER_DAY));
  });
}

export function formulaText({ formula, value = "" }: Cell): string {
  if (formula !== undefined) return `=${formula}`;
  return typeof value === "boolean" ? String(value).toUpperCase() : String(value);
}

/** Excel repeats a single row or column to fill the range, and has `#N/A` for what else is missing. */
export function writeValues(range: CellRange, values: Cells, isR1C1 = false): void {
  const { sheet, area } = range;
  if (values === undefined || values === "") {
    clearContents(range);
    return;
  }
  const rows: readonly (readonly CellContent[])[] = Array.isArray(values) ? values : [[values]];
  const offset = dateOffset(sheet.book.source);
  for (const [row, column] of placesIn(area)) {
    const [down, across] = [row - area.top, column - area.left];
    const line = rows[rows.length === 1 ? 0 : down];
    const place = line?.length === 1 ? 0 : across;
    const old = sheet.cellAt(row, column);
    if (!line || place >= line.length) {
      sheet.editCell(row, column, { style: old.style, value: "#N/A", isError: true });
      continue;
    }
    let content = line[place];
    if (looksLikeFormula(content, old.style)) {
      if (isR1C1 || needsR1C1(content)) content = fromR1C1(content, row, column);
      else if (!Array.isArray(values)) content = copiedFormula(content, down, across);
    }
    sheet.editCell(row, column, entered(old, content, offset));
  }
}

export function clearContents({ sheet, area }: CellRange): void {
  for (const [row, column, cell] of cellsOf(sheet.data, area)) {
    if (isFilled(cell)) sheet.editCell(row, column, { style: cell.style, attached: cell.attached });
  }
}

/** For what an `.xls` file has beside its values. */
export function requireFullyRead({ book }: Sheet, what: string): void {
  if (book.source.hasOnlyValues)
    notImplemented(`only the values of ${quote(book.name)} were read, and not its ${what}; save it as .xlsx`);
}
