import { itemAt } from "#catia/automation/model/item-collection.ts";
import { didYouMean, fail, invalidArgument, quote } from "#com";
import { readTableFile } from "#environment/table-files.ts";
import { isStringList, listOf } from "#files/shapes.ts";
import { type ColumnMark, type DecimalMark, isAmbiguous, readNumber } from "#formats/csv/numbers.ts";
import { splitHeading } from "#formats/csv/table.ts";
import { FormatError } from "#formats/format-error.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { NEUTRAL, type ScalarParameter } from "../parameters/parameter-features.ts";
import { readCell, unitInNote, unitOfKindInNote } from "../values/cells.ts";
import { describeKind, hasUnit, KINDS, type Kind, type Scalar } from "../values/kinds.ts";
import { parseValue } from "../values/text.ts";
import { storageSymbol, unitWithSymbol } from "../values/units.ts";
import { marksOfRows, type Rows, readDesignTable } from "./design-table-file.ts";
import { RelationFeature } from "./relation-features.ts";

const isRows = listOf<Rows>(isStringList);

/** `Width (mm)` is the column `Width`. Brackets that hold no unit are part of the name. */
function nameIn(heading: string): string {
  const { name, note } = splitHeading(heading);
  const holdsUnit = unitInNote(note) || Object.values(KINDS).some((kind) => unitOfKindInNote(note, kind));
  return holdsUnit ? name : heading;
}

/** Whether a heading gives its unit as CATIA does: the exact symbol, in round brackets. */
function hasCatiaUnit(heading: string): boolean {
  return heading.endsWith(")") && unitWithSymbol(splitHeading(heading).note) !== undefined;
}

/** A table of which one row, the configuration, gives parameters their values. */
export class DesignTableFeature extends RelationFeature {
  declare filePath: string;
  declare isHorizontal: boolean;
  /** The headings, then the configurations, as the file had them when it was last read. */
  declare rows: Rows;
  /** Whether `1,250` is a whole number, where no other cell shows it. */
  declare hasThousandsCommas: boolean;
  declare configuration: number;
  /** The column of each output. */
  declare columns: readonly string[];
  #marks: { rows: Rows; ofColumns: ColumnMark[] } | undefined;

  static {
    defineFeature(DesignTableFeature, "DesignTable", {
      filePath: attr.string("", NEUTRAL),
      isHorizontal: attr.boolean(false, NEUTRAL),
      rows: attr.data(isRows, []),
      hasThousandsCommas: attr.boolean(false, { since: 2 }),
      configuration: attr.integer(1),
      columns: attr.strings(),
    });
  }

  get headings(): readonly string[] {
    return this.rows[0] ?? [];
  }

  get configurations(): Rows {
    return this.rows.slice(1);
  }

  readFile(): void {
    const { run } = this.environment;
    const { files } = run;
    const shown = quote(files.access.display(files.resolve(this.filePath)));
    try {
      const sheet = readTableFile(run, this.filePath);
      const { rows, hasThousandsCommas, warnings } = readDesignTable(sheet, this.isHorizontal);
      this.rows = rows;
      this.hasThousandsCommas = hasThousandsCommas;
      for (const warning of warnings) run.warn(`${shown}, ${warning}`);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      fail(`${shown}, ${error.message}`);
    }
    if (this.rows.length < 2) fail(`${shown} needs headings and at least one configuration`);
  }

  /** From 0. A column is found by its heading, with or without the unit, and in any letter case. */
  columnNamed(name: string): number {
    const position = this.#positionOf(name);
    if (position >= 0) return position;
    return invalidArgument(`there is no column ${quote(name)}${didYouMean(name, this.headings.map(nameIn))}`);
  }

  #positionOf(name: string): number {
    const exact = this.headings.indexOf(name);
    if (exact >= 0) return exact;
    const names = this.headings.map(nameIn);
    const wanted = nameIn(name);
    if (names.includes(wanted)) return names.indexOf(wanted);
    return names.findIndex((each) => each.toLowerCase() === wanted.toLowerCase());
  }

  associate(parameter: ScalarParameter, column: string): void {
    const position = this.columnNamed(column);
    const heading = this.headings[position] ?? "";
    const isNameEnough = hasCatiaUnit(heading) && this.#positionOf(nameIn(heading)) === position;
    this.dissociate((output, other) => output === parameter || this.#positionOf(other) === position);
    this.outputs = [...this.outputs, parameter];
    this.columns = [...this.columns, isNameEnough ? nameIn(heading) : heading];
  }

  dissociate(isDropped: (output: ScalarParameter, column: string) => boolean): void {
    const kept = this.outputs.map((output, position) => !isDropped(output, this.columns[position] ?? ""));
    this.outputs = this.outputs.filter((_, position) => kept[position]);
    this.columns = this.columns.filter((_, position) => kept[position]);
  }

  dissociateColumn(name: string): void {
    const position = this.#positionOf(name);
    // The column may have gone from the file.
    this.dissociate((_, column) =>
      position < 0 ? nameIn(column) === nameIn(name) : this.#positionOf(column) === position,
    );
  }

  override release(parameter: ScalarParameter): void {
    this.dissociate((output) => output === parameter);
  }

  /** An empty cell leaves its parameter as it is. */
  protected evaluate(): void {
    const row = itemAt(this.configurations, this.configuration);
    for (const [position, parameter] of this.outputs.entries()) {
      const column = this.columnNamed(this.columns[position] ?? "");
      const cell = row[column] ?? "";
      if (cell !== "") parameter.store(this.#valueOf(cell, column, parameter.kind));
    }
  }

  #valueOf(cell: string, column: number, kind: Kind): Scalar {
    const mark = isAmbiguous(cell) ? this.#markOf(column) : undefined;
    const number = kind.dimension && readNumber(cell, mark);
    if (!number) return readCell(cell, { kind }) ?? parseValue(cell, kind);
    const symbol = number.symbol ?? (hasUnit(kind) ? this.#symbolOf(column, kind) : "");
    return parseValue(number.amount + symbol, kind);
  }

  #markOf(column: number): DecimalMark | undefined {
    const { rows } = this;
    if (this.#marks?.rows !== rows)
      this.#marks = { rows, ofColumns: marksOfRows(rows, this.hasThousandsCommas) };
    return this.#marks.ofColumns[column]?.mark;
  }

  /** The unit of a column's bare numbers. */
  #symbolOf(column: number, kind: Kind): string {
    const heading = this.headings[column] ?? "";
    const { note } = splitHeading(heading);
    if (note === "" || hasCatiaUnit(heading)) return note;
    const unit = unitOfKindInNote(note, kind);
    if (unit) return unit.symbol;
    this.environment.run.warn(
      `${this.name}: ${quote(note)} in the heading ${quote(heading)} is not a unit of ${describeKind(kind)}, ` +
        `so the column is read in ${storageSymbol(kind)}; end the heading with its unit in brackets`,
    );
    return "";
  }
}
