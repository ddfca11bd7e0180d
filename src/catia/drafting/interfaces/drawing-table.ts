import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  method,
  out,
  property,
  settable,
  t,
} from "#com";
import { plus } from "#geometry/plane/point.ts";
import { deleteFeature } from "#model/tree.ts";
import { isUnread, refuseUnread, requireRead } from "#model/unread.ts";
import { CatTableComputeMode, CatTablePosition, CatTextAnchorPosition } from "../model/enumerations.ts";
import { LEFT_OUT } from "../model/left-out.ts";
import { heightOfRow, widthOfColumn } from "../model/rendering/table-shapes.ts";
import { type CellFeature, TableFeature } from "../model/table.ts";
import { ViewFeature } from "../model/view.ts";
import { DrawingText } from "./drawing-text.ts";
import { coordinates, PartlyReadList, parentIsList, removableItems } from "./members.ts";

const PLAIN_TABLE = "a table is a plain grid; format each cell's text through GetCellObject";

const cell = { row: t.long, column: t.long };

export class DrawingTable extends comInterface({
  name: "DrawingTable",
  base: AnyObject,
  backedBy: TableFeature,
  doc: "A table in a view. Rows and columns count from 1, and grow to fit their texts.",
}) {
  x = settable("Where its anchor is in the view, in mm.", t.double);
  y = settable("Where its anchor is in the view, in mm.", t.double);
  Angle = settable("How far it is turned, in radians anticlockwise.", t.double);
  AnchorPoint = settable("The point of it that lies at `x`, `y`; at first its top left.", CatTablePosition);
  ComputeMode = settable("Whether an editor would redraw it after each change.", CatTableComputeMode);
  Move = method("Moves it.", { dx: t.double, dy: t.double });
  Rotate = method("Turns it further, in radians.", { angle: t.double });
  NumberOfRows = property("How many rows it has.", t.long);
  NumberOfColumns = property("How many columns it has.", t.long);
  AddRow = method("Adds a row before another, or for 0 at the end.", { row: t.long });
  AddColumn = method("Adds a column before another, or for 0 at the end.", { column: t.long });
  RemoveRow = method("Deletes a row.", { row: t.long });
  RemoveColumn = method("Deletes a column.", { column: t.long });
  GetRowSize = method("A row's height as it is drawn.", { row: t.long }, t.double);
  SetRowSize = method("Sets a row's minimum height.", { row: t.long, size: t.double });
  GetColumnSize = method("A column's width as it is drawn.", { column: t.long }, t.double);
  SetColumnSize = method("Sets a column's minimum width.", { column: t.long, size: t.double });
  GetCellString = method("What a cell says.", cell, t.string);
  SetCellString = method("Sets what a cell says.", { ...cell, text: t.string });
  GetCellObject = method("A cell's text, for its font and its variables.", cell, DrawingText);
  GetCellName = method("A cell's name.", cell, t.string);
  SetCellName = method("Names a cell.", { ...cell, name: t.string });
  GetCellAlignment = method("Where a cell's text lies in it.", cell, CatTablePosition);
  SetCellAlignment = method("Sets where a cell's text lies in it.", { ...cell, alignment: CatTablePosition });
  GetCellBorderType = method(
    "A cell's borders: the sum of 1 left, 2 top, 4 right, 8 bottom, 16 a falling and 32 a rising diagonal.",
    cell,
    t.long,
  );
  SetCellBorderType = method(
    "Sets a cell's borders: the sum of 1 left, 2 top, 4 right, 8 bottom, 16 a falling and 32 a rising diagonal.",
    { ...cell, borders: t.long },
  );
  MergeCells = method("Makes a block of cells one, which shows the first's text.", {
    ...cell,
    rows: t.long,
    columns: t.long,
  });
  UnMergeCells = method("Splits the block that holds a cell.", cell);
  GetMergeInfos = method("The block that holds a cell.", {
    ...cell,
    firstRow: out(t.long),
    firstColumn: out(t.long),
    rows: out(t.long),
    columns: out(t.long),
  });

  GetCellsMerge = gap("use GetMergeInfos, which reports on one cell at a time");
  formatting = gap(PLAIN_TABLE, "SetCellObject TextProperties InvertMode Leaders OrientationReference");
}

export class TableList extends PartlyReadList<ViewFeature, TableFeature> {
  readonly name = "Tables";
  protected readonly topic = LEFT_OUT.tables;
  protected readonly known = () => this.owner.tables;
}

export class DrawingTables extends comInterface({
  name: "DrawingTables",
  base: Collection,
  backedBy: TableList,
  doc: "The tables of a view.",
}) {
  Item = method("A table by position or by name.", { index: t.index }, DrawingTable);
  _NewEnum = enumerator(DrawingTable);
  Add = method(
    "Adds a table with its top left at a point.",
    { x: t.double, y: t.double, rows: t.long, columns: t.long, rowHeight: t.double, columnWidth: t.double },
    DrawingTable,
  );
  Remove = method("Deletes a table.", { index: t.index });
}

interface CellPlace {
  readonly row: number;
  readonly column: number;
}

function cellOf(table: TableFeature, { row, column }: CellPlace): CellFeature {
  return itemAt(itemAt(table.rows, row).cells, column);
}

/** Checks a cell's place, and gives it counted from 0. */
function placeOf(table: TableFeature, place: CellPlace): [row: number, column: number] {
  cellOf(table, place);
  return [place.row - 1, place.column - 1];
}

/** Where a new row or column goes, counted from 0, and the neighbour whose size it takes. */
function insertion<Item>(items: readonly Item[], before: number): [index: number, neighbour: Item] {
  const isAtEnd = before === 0 || before === items.length + 1;
  return isAtEnd ? [items.length, itemAt(items, items.length)] : [before - 1, itemAt(items, before)];
}

/** CATIA's files hold only the sizes that were set. The others depend on its fonts. */
function sizeOf(table: TableFeature, of: "heights" | "widths", position: number): number {
  const size = of === "heights" ? itemAt(table.rows, position).height : itemAt(table.widths, position);
  if (isUnread(table, LEFT_OUT.cellSizes)) return size > 0 ? size : refuseUnread(table, LEFT_OUT.cellSizes);
  return (of === "heights" ? heightOfRow : widthOfColumn)(table, position - 1);
}

export const tableExtensions: Extension[] = [
  implement(DrawingTable, TableFeature, {
    ...coordinates,
    Angle: "angle",
    AnchorPoint: "anchor",
    ComputeMode: "computeMode",
    Move(table, { dx, dy }) {
      table.position = plus(table.position, [dx, dy]);
    },
    Rotate(table, { angle }) {
      table.angle += angle;
    },
    NumberOfRows: ({ rows }) => rows.length,
    NumberOfColumns: ({ widths }) => widths.length,
    AddRow(table, { row }) {
      const [index, { height }] = insertion(table.rows, row);
      table.insertRow(index, height);
    },
    AddColumn: (table, { column }) => table.insertColumn(...insertion(table.widths, column)),
    RemoveRow: ({ rows }, { row }) => deleteFeature(itemAt(rows, row)),
    RemoveColumn: (table, { column }) => table.removeColumn(placeOf(table, { row: 1, column })[1]),
    GetRowSize: (table, { row }) => sizeOf(table, "heights", row),
    SetRowSize({ rows }, { row, size }) {
      itemAt(rows, row).height = size;
    },
    GetColumnSize: (table, { column }) => sizeOf(table, "widths", column),
    SetColumnSize(table, { column, size }) {
      table.widths = table.widths.with(placeOf(table, { row: 1, column })[1], size);
    },
    GetCellString: (table, place) => cellOf(table, place).text,
    SetCellString(table, place) {
      cellOf(table, place).text = place.text;
    },
    GetCellObject: cellOf,
    GetCellName: (table, place) => cellOf(table, place).ownName ?? "",
    SetCellName(table, place) {
      cellOf(table, place).name = place.name;
    },
    // A text's anchors start with an unused one, and then run twice through the nine places of a cell.
    GetCellAlignment(table, place) {
      const anchor = CatTextAnchorPosition.values[cellOf(table, place).anchor];
      return CatTablePosition.names[(anchor % 10) - 1] ?? "CatTableTopLeft";
    },
    SetCellAlignment(table, place) {
      const anchor = CatTablePosition.values[place.alignment] + 1;
      cellOf(table, place).anchor = itemAt(CatTextAnchorPosition.names, anchor, 0);
    },
    GetCellBorderType(table, place) {
      requireRead(table, LEFT_OUT.cellLayout);
      return cellOf(table, place).borderType;
    },
    SetCellBorderType(table, place) {
      cellOf(table, place).borderType = place.borders;
    },
    MergeCells: (table, block) => table.merge([...placeOf(table, block), block.rows, block.columns]),
    UnMergeCells(table, place) {
      const block = table.blockAt(...placeOf(table, place));
      table.merges = table.merges.filter((other) => other !== block);
    },
    GetMergeInfos(table, place) {
      requireRead(table, LEFT_OUT.cellLayout);
      const [row, column, rows, columns] = table.blockAt(...placeOf(table, place));
      return { firstRow: row + 1, firstColumn: column + 1, rows, columns };
    },
  }),
  parentIsList(TableFeature, ViewFeature, TableList),

  implement(DrawingTables, TableList, {
    ...removableItems,
    Add({ owner }, { x, y, rows, columns, rowHeight, columnWidth }) {
      const table = owner.make(TableFeature, "Table", { position: [x, y] });
      return owner.add("tables", table.initialize(rows, columns, rowHeight, columnWidth));
    },
  }),
];
