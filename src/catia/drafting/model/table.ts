import { fail, invalidArgument, type ValueOf } from "#com";
import { listOf, wholeNumber } from "#files/shapes.ts";
import type { Point } from "#geometry/plane/point.ts";
import { attr } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { distanceAttribute, isDistance, pointAttribute } from "#model/lengths.ts";
import { deleteFeature, isBeingDeleted } from "#model/tree.ts";
import { CatTableComputeMode, CatTablePosition } from "./enumerations.ts";
import { TextFeature } from "./text.ts";

export const MAX_CELLS = 100_000;

/** The bits of a cell's borders. */
export const BORDER = { left: 1, top: 2, right: 4, bottom: 8, all: 15, backslash: 16, slash: 32 } as const;

const DIAGONALS = BORDER.backslash | BORDER.slash;

const isDiagonals = (value: unknown): boolean => typeof value === "number" && (value & DIAGONALS) === value;

/** Cells that count as one. Rows and columns count from 0. */
export type Block = readonly [row: number, column: number, rows: number, columns: number];

const isBlock = listOf<Block>(wholeNumber(0, MAX_CELLS), 4);

export class CellFeature extends TextFeature {
  declare borders: number;
  /** Apart from the sides, since version 1 of the file format cannot hold them. */
  declare diagonals: number;

  static {
    defineFeature(CellFeature, "DrawingTableCell", {
      borders: { ...attr.integer(BORDER.all), accepts: wholeNumber(0, BORDER.all) },
      diagonals: { ...attr.integer(0), accepts: isDiagonals, since: 2 },
    });
  }

  /** The sum of the bits of its sides and its diagonals. */
  get borderType(): number {
    return this.borders | this.diagonals;
  }

  set borderType(bits: number) {
    if (bits < 0 || bits > (BORDER.all | DIAGONALS))
      invalidArgument(`the borders must be a sum of 1, 2, 4, 8, 16 and 32, not ${bits}`);
    this.borders = bits & BORDER.all;
    if (this.diagonals !== (bits & DIAGONALS)) this.diagonals = bits & DIAGONALS;
  }
}

export class RowFeature extends Feature {
  /** Its minimum height. It grows to fit its texts. */
  declare height: number;
  declare cells: readonly CellFeature[];

  static {
    defineFeature(RowFeature, "DrawingTableRow", {
      height: distanceAttribute(),
      cells: attr.components("DrawingTableCell"),
    });
  }

  override beforeDelete(): void {
    const table = this.father;
    if (table instanceof TableFeature && !isBeingDeleted(table))
      table.prepareRemoval("row", table.rows.indexOf(this));
  }
}

export class TableFeature extends GraphicFeature {
  declare position: Point;
  declare anchor: ValueOf<typeof CatTablePosition>;
  declare angle: number;
  declare rows: readonly RowFeature[];
  /** The columns' minimum widths. They grow to fit their texts. */
  declare widths: readonly number[];
  declare merges: readonly Block[];
  declare computeMode: ValueOf<typeof CatTableComputeMode>;

  static {
    defineFeature(TableFeature, "DrawingTable", {
      position: pointAttribute(),
      anchor: attr.choice(CatTablePosition.names, "CatTableTopLeft"),
      angle: attr.double(),
      rows: attr.components("DrawingTableRow"),
      widths: attr.data(listOf<readonly number[]>(isDistance), []),
      merges: attr.data(listOf<readonly Block[]>(isBlock), []),
      computeMode: attr.choice(CatTableComputeMode.names, "CatTableComputeON"),
    });
  }

  /** Gives a new table its cells. */
  initialize(rows: number, columns: number, height: number, width: number): this {
    requireValidSize(rows, columns);
    this.widths = Array(columns).fill(width);
    for (let row = 0; row < rows; row++) this.insertRow(row, height);
    return this;
  }

  cellAt(row: number, column: number): CellFeature {
    return this.rows[row]?.cells[column] ?? fail(`${this.name} has lost a cell`);
  }

  /** The merged block that holds a cell, or else the cell alone. */
  blockAt(row: number, column: number): Block {
    const cell: Block = [row, column, 1, 1];
    const mergesInRow = mergesByRow(this.merges).get(row);
    return mergesInRow?.find((block) => overlap(block, cell)) ?? cell;
  }

  merge(block: Block): void {
    const [row, column, rows, columns] = block;
    const isInside = row + rows <= this.rows.length && column + columns <= this.widths.length;
    if (Math.min(rows, columns) < 1 || !isInside) {
      invalidArgument(`${rows} by ${columns} cells from there do not fit in ${this.name}`);
    }
    if (this.merges.some((other) => overlap(other, block))) fail("some of those cells are merged already");
    this.merges = [...this.merges, block];
  }

  insertRow(row: number, height: number): void {
    requireValidSize(this.rows.length + 1, this.widths.length);
    const cells = this.widths.map(() => this.document.create(CellFeature));
    this.add("rows", this.document.create(RowFeature, { height, cells }), row);
    this.#shiftMerges("row", row, 1);
  }

  insertColumn(column: number, width: number): void {
    requireValidSize(this.rows.length, this.widths.length + 1);
    this.widths = this.widths.toSpliced(column, 0, width);
    for (const row of this.rows) row.add("cells", this.document.create(CellFeature), column);
    this.#shiftMerges("column", column, 1);
  }

  removeColumn(column: number): void {
    this.prepareRemoval("column", column);
    this.widths = this.widths.toSpliced(column, 1);
    for (const row of this.rows.keys()) deleteFeature(this.cellAt(row, column));
  }

  prepareRemoval(axis: "row" | "column", index: number): void {
    if ((axis === "row" ? this.rows : this.widths).length === 1) fail(`${this.name} must keep one ${axis}`);
    this.#shiftMerges(axis, index, -1);
  }

  #shiftMerges(axis: "row" | "column", index: number, change: 1 | -1): void {
    if (this.merges.length === 0) return;
    const shifted = (first: number, count: number): [number, number] => {
      if (index < first || (index === first && change > 0)) return [first + change, count];
      return [first, index < first + count ? count + change : count];
    };
    const blocks = this.merges.map(([row, column, rows, columns]): Block => {
      const [first, count] = axis === "row" ? shifted(row, rows) : shifted(column, columns);
      return axis === "row" ? [first, column, count, columns] : [row, first, rows, count];
    });
    this.merges = blocks.filter(([, , rows, columns]) => rows * columns > 1);
  }
}

const indexedMerges = new WeakMap<readonly Block[], ReadonlyMap<number, readonly Block[]>>();

/** A table's list of merges is replaced whenever it changes, so an index of one stays right. */
function mergesByRow(merges: readonly Block[]): ReadonlyMap<number, readonly Block[]> {
  const known = indexedMerges.get(merges);
  if (known) return known;
  const byRow = new Map<number, Block[]>();
  for (const block of merges) {
    const [first, , rows] = block;
    for (let row = first; row < first + rows; row++) {
      const blocks = byRow.get(row);
      if (blocks) blocks.push(block);
      else byRow.set(row, [block]);
    }
  }
  indexedMerges.set(merges, byRow);
  return byRow;
}

function overlap([rowA, columnA, rowsA, columnsA]: Block, [rowB, columnB, rowsB, columnsB]: Block): boolean {
  const shareRows = rowA < rowB + rowsB && rowB < rowA + rowsA;
  return shareRows && columnA < columnB + columnsB && columnB < columnA + columnsA;
}

function requireValidSize(rows: number, columns: number): void {
  if (rows < 1 || columns < 1 || rows * columns > MAX_CELLS) {
    invalidArgument(`a table has from 1 to ${MAX_CELLS} cells, and cannot have ${rows} by ${columns}`);
  }
}
