import { whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { Journal } from "#environment/journal.ts";
import { type Area, areaAt } from "#formats/xlsx/areas.ts";
import {
  type Cell,
  cellsOf,
  type Line,
  type SheetData,
  type SheetSettings,
  styleAt,
} from "#formats/xlsx/workbook.ts";
import type { Book } from "./book.ts";
import type { Picture } from "./pictures.ts";
import type { Shift } from "./shifts.ts";

/** A cell that a script has changed. The stored results of the formulas that use it no longer hold. */
export interface EditedCell extends Cell {
  readonly isEdited?: boolean;
}

export type Axis = "rows" | "columns";

/** A worksheet. Every change to its data goes through here, and so through the journal. */
export class Sheet {
  /** Every insertion and deletion so far, which ranges follow. */
  readonly shifts: Shift[] = [];
  pictures: readonly Picture[] = [];
  selection: Area = areaAt(1, 1);
  /** The window's `SplitRow` and `SplitColumn`. */
  split = { rows: 0, columns: 0 };

  constructor(
    readonly book: Book,
    readonly data: SheetData,
  ) {}

  get name(): string {
    return this.data.name;
  }

  get settings(): SheetSettings {
    return this.data.settings;
  }

  get isShown(): boolean {
    return !this.settings.hidden && !this.settings.veryHidden;
  }

  get environment(): Environment {
    return this.book.environment;
  }

  get journal(): Journal {
    return this.book.environment.journal;
  }

  [whyGone](): string | undefined {
    if (this.book.isClosed) return "belongs to a workbook that was closed";
    return this.book.sheets.includes(this) ? undefined : "belongs to a sheet that was deleted";
  }

  activate(): void {
    this.book.set("activeSheet", this);
    this.book.session.set("activeBook", this.book);
  }

  /** An empty cell has the style of its row or column. */
  cellAt(row: number, column: number): EditedCell {
    return this.data.cells[row]?.[column] ?? { style: styleAt(this.data, row, column) };
  }

  /** For a change that leaves the value as it is. */
  setCell(row: number, column: number, cell: EditedCell | undefined): void {
    const line = this.data.cells[row] ?? [];
    this.journal.setItem(this.data.cells, row, line);
    this.journal.setItem(line, column, cell);
    this.book.noteChange();
  }

  editCell(row: number, column: number, cell: Cell): void {
    this.book.hasEdits = true;
    if (cell.formula !== undefined) this.book.hasFormulas = true;
    this.setCell(row, column, { ...cell, isEdited: true });
  }

  lineAt(axis: Axis, place: number): Line {
    return this.data[axis][place] ?? this.data[axis][0] ?? {};
  }

  changeLine(axis: Axis, place: number, change: Line): void {
    this.journal.setItem(this.data[axis], place, { ...this.lineAt(axis, place), ...change });
    this.book.noteChange();
  }

  setData<Key extends keyof SheetData>(key: Key, value: SheetData[Key]): void {
    this.journal.set(this.data, key, value);
    this.book.noteChange();
  }

  changeSettings(change: SheetSettings): void {
    this.setData("settings", { ...this.settings, ...change });
  }

  rewriteFormulas(rewrite: (formula: string) => string): void {
    for (const [row, column, cell] of this.book.hasFormulas ? cellsOf(this.data) : []) {
      const formula = cell.formula && rewrite(cell.formula);
      if (formula !== cell.formula) this.editCell(row, column, { ...cell, formula, value: undefined });
    }
    const { dataValidations, conditionalRules } = this.settings;
    if (!dataValidations && !conditionalRules) return;
    this.changeSettings({
      dataValidations: dataValidations?.map((rule) => ({
        ...rule,
        formula1: rule.formula1 && rewrite(rule.formula1),
        formula2: rule.formula2 && rewrite(rule.formula2),
      })),
      conditionalRules: conditionalRules?.map((rule) => ({
        ...rule,
        formula: Array.isArray(rule.formula)
          ? rule.formula.map(rewrite)
          : rule.formula && rewrite(rule.formula),
      })),
    });
  }
}
