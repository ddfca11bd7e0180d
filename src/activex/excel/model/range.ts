import { hasName, notImplemented, quote, whyGone } from "#com";
import {
  type Area,
  areaAt,
  columnNumber,
  formatAddress,
  heightOf,
  isOnSheet,
  MAX_COLUMN,
  MAX_ROW,
  parseAddress,
  sizeOf,
  widthOf,
} from "#formats/xlsx/areas.ts";
import { inputsOf } from "#formats/xlsx/formulas.ts";
import { isFilled, usedArea } from "#formats/xlsx/workbook.ts";
import { excelError } from "./errors.ts";
import type { Axis, Sheet } from "./sheet.ts";
import { shiftedArea } from "./shifts.ts";

/** How many cells one call may visit one by one. A whole column fits. */
const MAX_CELLS_AT_ONCE = 2_000_000;

/** What a range counts and hands out as its items. */
export type Unit = "cells" | Axis;

export interface Step {
  readonly down: number;
  readonly across: number;
}

/** A rectangle of cells. As in Excel, it follows them when others are inserted or deleted. */
export class CellRange {
  readonly #original: Area;
  readonly #shiftsBefore: number;

  constructor(
    readonly sheet: Sheet,
    area: Area,
    readonly unit: Unit = "cells",
  ) {
    if (!isOnSheet(area)) {
      const place = `rows ${area.top} to ${area.bottom} and columns ${area.left} to ${area.right}`;
      excelError(
        `there are no cells in ${place}; rows count from 1 to ${MAX_ROW}, and columns to ${MAX_COLUMN}`,
      );
    }
    this.#original = area;
    this.#shiftsBefore = sheet.shifts.length;
  }

  /** The cells of an address or a defined name. An address counts from the corner of `origin`. */
  static at(sheet: Sheet, address: string, origin = areaAt(1, 1)): CellRange {
    const area = parseAddress(address)?.area;
    if (area) return new CellRange(sheet, area).offset(origin.top - 1, origin.left - 1);
    const defined = sheet.book.names.filter(({ name }) => hasName([name], address.trim()));
    const named = defined.find(({ scope }) => scope === sheet.name) ?? defined.find(({ scope }) => !scope);
    const written = named?.range ?? address;
    const references = inputsOf(written) ?? [];
    if (references.length > 1) notImplemented(`${quote(address)} has several areas; use one range for each`);
    const [only] = references;
    const target = only?.sheet === undefined ? undefined : sheet.book.sheetNamed(only.sheet);
    if (!only || !target || !/![$\w:]+$/.test(written))
      excelError(`${quote(address)} is not an address such as "B2" or "A1:C3", nor a defined name`);
    return new CellRange(target, only.area);
  }

  get area(): Area {
    return this.#currentArea() ?? excelError("the cells of the range were deleted");
  }

  get count(): number {
    const { area, unit } = this;
    if (unit === "cells") return sizeOf(area);
    return unit === "rows" ? heightOf(area) : widthOf(area);
  }

  [whyGone](): string | undefined {
    return this.sheet[whyGone]() ?? (this.#currentArea() ? undefined : "was deleted");
  }

  with(area: Partial<Area>, unit = this.unit): CellRange {
    return new CellRange(this.sheet, { ...this.area, ...area }, unit);
  }

  offset(down: number, across: number): CellRange {
    const { area } = this;
    return this.with(areaAt(area.top + down, area.left + across, heightOf(area), widthOf(area)));
  }

  /** Both count from the range's corner, and may lead outside it. */
  cell(row: number, column: number): CellRange {
    const { top, left } = this.area;
    return new CellRange(this.sheet, areaAt(top + row - 1, left + column - 1));
  }

  /** A row, a column, or a cell counted row by row. */
  item(place: number): CellRange {
    if (this.unit !== "cells") return this.lines(place, place);
    const width = widthOf(this.area);
    return this.cell(Math.floor((place - 1) / width) + 1, ((place - 1) % width) + 1);
  }

  /** Rows such as `2:5`, columns such as `B` or `B:D`, or a number in text. */
  itemNamed(name: string): CellRange {
    if (/^\s*\d+\s*$/.test(name)) return this.item(Number(name));
    const area = parseAddress(name.includes(":") ? name : `${name}:${name}`)?.area;
    if (!area || this.unit === "cells")
      excelError(`${quote(name)} does not name any of the range's ${this.unit}`);
    return this.unit === "rows" ? this.lines(area.top, area.bottom) : this.lines(area.left, area.right);
  }

  lines(first: number, last: number): CellRange {
    const { top, left } = this.area;
    if (this.unit === "rows") return this.with({ top: top + first - 1, bottom: top + last - 1 });
    return this.with({ left: left + first - 1, right: left + last - 1 });
  }

  *items(): Generator<CellRange> {
    for (let place = 1; this.#currentArea() && place <= this.count; place++) yield this.item(place);
  }

  /** Where Ctrl and an arrow key lead from the first cell. */
  end({ down, across }: Step): CellRange {
    const { cells } = this.sheet.data;
    const { top, left } = this.area;
    const step = down + across;
    const filled = (place: number): boolean => isFilled(down ? cells[place]?.[left] : cells[top]?.[place]);
    const lastStored = (down ? cells.length : (cells[top]?.length ?? 0)) - 1;
    const farEdge = down ? MAX_ROW : MAX_COLUMN;

    let place = down ? top : left;
    if (filled(place) && filled(place + step)) {
      while (filled(place + step)) place += step;
    } else {
      place = step < 0 ? Math.min(place - 1, lastStored) : place + 1;
      while (place >= 1 && place <= lastStored && !filled(place)) place += step;
      if (!filled(place)) place = step < 0 ? 1 : farEdge;
    }
    return new CellRange(this.sheet, down ? areaAt(place, left) : areaAt(top, place));
  }

  /** The block around it, as far as the next empty rows and columns. */
  region(): CellRange {
    const { cells } = this.sheet.data;
    const { bottom: lastRow = 0, right: lastColumn = 0 } = usedArea(this.sheet.data) ?? {};
    let { top, left, bottom, right } = this.area;
    const rowHas = (row: number): boolean => cells[row]?.slice(left - 1, right + 2).some(isFilled) ?? false;
    const columnHas = (column: number): boolean =>
      cells.slice(top - 1, bottom + 2).some((line) => isFilled(line?.[column]));
    for (let size = 0; size !== sizeOf({ top, left, bottom, right }); ) {
      size = sizeOf({ top, left, bottom, right });
      while (rowHas(top - 1)) top--;
      while (bottom < lastRow && rowHas(bottom + 1)) bottom++;
      while (columnHas(left - 1)) left--;
      while (right < lastColumn && columnHas(right + 1)) right++;
    }
    return new CellRange(this.sheet, { top, left, bottom, right });
  }

  #currentArea(): Area | undefined {
    const { shifts } = this.sheet;
    if (shifts.length <= this.#shiftsBefore) return this.#original;
    let area: Area | undefined = this.#original;
    for (const shift of shifts.slice(this.#shiftsBefore)) area &&= shiftedArea(area, shift);
    return area;
  }
}

/** A column given as a number, as letters, or as a number in text. */
export function columnFrom(column: number | string): number {
  if (typeof column === "number" || /^\d+$/.test(column)) return Number(column);
  return /^[a-z]{1,3}$/i.test(column) ? columnNumber(column) : excelError(`${quote(column)} is not a column`);
}

export function requireModestSize(area: Area): void {
  if (sizeOf(area) > MAX_CELLS_AT_ONCE)
    excelError(`${formatAddress(area)} has more than ${MAX_CELLS_AT_ONCE} cells; use a smaller range`);
}

/** Every place in the area, row by row. */
export function* placesIn(area: Area): Generator<[row: number, column: number]> {
  requireModestSize(area);
  for (let row = area.top; row <= area.bottom; row++) {
    for (let column = area.left; column <= area.right; column++) yield [row, column];
  }
}
