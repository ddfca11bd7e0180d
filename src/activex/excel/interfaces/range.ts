import {
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  method,
  notImplemented,
  property,
  quote,
  settable,
  t,
  writeOnly,
} from "#com";
import {
  type Area,
  areaAt,
  enclosing,
  formatAddress,
  heightOf,
  isWholeColumns,
  isWholeRows,
  MAX_COLUMN,
  MAX_ROW,
  overlap,
  sizeOf,
  widthOf,
} from "#formats/xlsx/areas.ts";
import { cellText, dateOffset } from "#formats/xlsx/display.ts";
import { cellsOf, usedArea } from "#formats/xlsx/workbook.ts";
import { find, type Pasted, paste, type Search, sortRows } from "../model/arranging.ts";
import { excelError } from "../model/errors.ts";
import { CellRange, columnFrom, placesIn } from "../model/range.ts";
import type { Sheet } from "../model/sheet.ts";
import { shiftCells } from "../model/shifts.ts";
import { mergeAround } from "../model/styles.ts";
import {
  clearContents,
  formulaText,
  mapCells,
  readValues,
  requireFullyRead,
  StoredResults,
  writeValues,
} from "../model/values.ts";
import { Choices, xl } from "./constants.ts";
import { clearFormats, ExcelRangeFormat } from "./range-format.ts";
import { excelClass, flag, ignored, ONLY_IN_EXCEL, text } from "./shared.ts";

declare module "#com" {
  interface NamedInterfaces {
    ExcelRange: typeof ExcelRange;
  }
}

const range = t.named("ExcelRange");
const corner = t.oneOf(t.string, range);
const sortKey = t.optional(corner);
const order = t.optional(t.long, xl.xlAscending);
const fixed = t.optional(t.boolean, true);
const steps = t.optional(t.long, 0);

export const corners = { cell1: corner, cell2: t.optional(corner) };

export class ExcelRange extends comInterface({
  ...excelClass("Range"),
  base: ExcelRangeFormat,
  backedBy: CellRange,
  defaultMember: "Value",
  doc: "A rectangle of cells.",
}) {
  Value = settable(
    "One value, or for several cells an array of rows and columns. Text is taken as if it were typed.",
    t.cells,
  );
  Value2 = settable("The same, but a date is read as a number.", t.cells);
  Formula = settable("Like `Value`, but it gives formulas and not their results.", t.cells);
  FormulaR1C1 = writeOnly("Like `Formula`, with references such as `RC[-1]`.", t.cells);
  HasFormula = property("Whether the cells have formulas.", flag);
  Text = property("The value in its number format.", text);
  ClearContents = method("Removes the values and formulas.");
  Clear = method("Removes the values, formulas and formats.");

  Item = method(
    "A cell, counted from the corner. Of `Rows` or `Columns`, one of those.",
    { rowIndex: t.index, columnIndex: t.optional(t.index) },
    range,
  );
  _NewEnum = enumerator(range);
  Count = property("Of its cells, or of its `Rows` or `Columns`.", t.long);
  CountLarge = property("The same, for more than a Long can hold.", t.double);
  Row = property("The number of its first row.", t.long);
  Column = property("The number of its first column.", t.long);
  Address = method("Such as `$A$1:$B$2`.", { rowAbsolute: fixed, columnAbsolute: fixed }, t.string);
  Cells = property("The same cells, counted one by one.", range);
  Rows = property("The same cells, counted in rows.", range);
  Columns = property("The same cells, counted in columns.", range);
  EntireRow = property("Its whole rows.", range);
  EntireColumn = property("Its whole columns.", range);
  Range = method("Cells by an address that counts from its corner.", corners, range);
  Offset = method("A range of the same size, moved.", { rowOffset: steps, columnOffset: steps }, range);
  Resize = method(
    "A range with the same corner.",
    { rowSize: t.optional(t.long), columnSize: t.optional(t.long) },
    range,
  );
  End = method(
    "The cell at the end of its block, in a direction such as `xlUp`.",
    { direction: t.long },
    range,
  );
  CurrentRegion = property("The block around it, as far as the next empty rows and columns.", range);
  MergeArea = property("The merged cells that it is part of, or else itself.", range);
  SpecialCells = method(
    "With `xlCellTypeLastCell`, the sheet's last used cell.",
    { type: t.long, value: ignored },
    range,
  );
  Worksheet = property("Its sheet.", t.named("ExcelWorksheet"));
  Parent = property("Its sheet.", t.named("ExcelWorksheet"));
  Application = property("Its Excel.", t.named("ExcelApplication"));

  Find = method(
    "The next cell that has this text, or nothing. `*` and `?` are wildcards. Choices that are left out are those of the last search.",
    {
      what: t.string,
      after: t.optional(range),
      lookIn: t.optional(t.long),
      lookAt: t.optional(t.long),
      searchOrder: t.optional(t.long),
      searchDirection: t.optional(t.long, xl.xlNext),
      matchCase: t.optional(t.boolean, false),
      matchByte: ignored,
      searchFormat: t.optional(t.boolean, false),
    },
    t.nullable(range),
  );
  FindNext = method("Repeats the last search.", { after: t.optional(range) }, t.nullable(range));
  Sort = method("Sorts its rows by up to three columns. One cell stands for its region.", {
    key1: sortKey,
    order1: order,
    key2: sortKey,
    type: ignored,
    order2: order,
    key3: sortKey,
    order3: order,
    header: t.optional(t.long, xl.xlNo),
    orderCustom: t.optional(t.long, 1),
    matchCase: t.optional(t.boolean, false),
    orientation: t.optional(t.long, xl.xlTopToBottom),
    sortMethod: ignored,
    dataOption1: steps,
    dataOption2: steps,
    dataOption3: steps,
  });
  Insert = method("Inserts empty cells here, or those that were copied.", {
    shift: t.optional(t.long),
    copyOrigin: ignored,
  });
  Delete = method("Removes its cells, and closes the gap.", { shift: t.optional(t.long) });
  Copy = method("Copies it to a place, or marks it for pasting.", { destination: t.optional(range) });
  PasteSpecial = method("Pastes all that was copied, or its values, formulas or formats.", {
    paste: t.optional(t.long, xl.xlPasteAll),
    operation: t.optional(t.long, xl.xlNone),
    skipBlanks: t.optional(t.boolean, false),
    transpose: t.optional(t.boolean, false),
  });
  Select = method("Makes it the `Selection`.");
  Activate = method("Makes it the `Selection`, unless it is inside that.");

  Editing = gap(
    "it is not among the ways to change cells",
    "Cut Replace AutoFill FillDown RemoveDuplicates TextToColumns Subtotal AdvancedFilter",
  );
  Notes = gap(
    "comments and links are kept, but cannot be changed",
    "AddComment Comment ClearComments Hyperlinks",
  );
  Others = gap(
    ONLY_IN_EXCEL,
    `AddressLocal Areas Calculate CopyFromRecordset CopyPicture DisplayFormat ExportAsFixedFormat FillLeft
    FillRight FillUp FindPrevious Formula2 FormulaArray FormulaHidden FormulaLocal FormulaR1C1Local
    ListObject Name Next PageBreak Previous PrintOut ShowDetail`,
  );
}

const DIRECTIONS = new Choices("xlUp", {
  up: [xl.xlUp, 3],
  down: [xl.xlDown, 4],
  left: [xl.xlToLeft, 1],
  right: [xl.xlToRight, 2],
});
const STEPS = {
  up: { down: -1, across: 0 },
  down: { down: 1, across: 0 },
  left: { down: 0, across: -1 },
  right: { down: 0, across: 1 },
};
const SHIFTS = new Choices("xlShiftDown", {
  rows: [xl.xlShiftDown, xl.xlShiftUp],
  columns: [xl.xlShiftToRight, xl.xlShiftToLeft],
});
const PASTED = new Choices("xlPasteValues", {
  all: xl.xlPasteAll,
  values: xl.xlPasteValues,
  formats: xl.xlPasteFormats,
  formulas: xl.xlPasteFormulas,
});
const LOOK_IN = new Choices("xlValues", { values: xl.xlValues, formulas: xl.xlFormulas });
const ORDERS = new Choices("xlAscending", { ascending: xl.xlAscending, descending: xl.xlDescending });
const HEADERS = new Choices("xlYes", { yes: [xl.xlYes, -1], no: xl.xlNo, guess: xl.xlGuess });

type Corner = string | CellRange;

export function rangeBetween(
  sheet: Sheet,
  { cell1, cell2 = cell1 }: { cell1: Corner; cell2: Corner | undefined },
  origin?: Area,
): CellRange {
  const cellsAt = (each: Corner): CellRange =>
    typeof each === "string" ? CellRange.at(sheet, each, origin) : each;
  const [first, last] = [cellsAt(cell1), cellsAt(cell2)];
  if (first.sheet !== last.sheet || (cell1 instanceof CellRange && first.sheet !== sheet))
    excelError("the corners of a range must be on its own sheet");
  return first.with(enclosing(first.area, last.area), "cells");
}

function shift(self: CellRange, direction: number | undefined, isDeletion: boolean): void {
  const { area } = self;
  const byShape = heightOf(area) > widthOf(area) && !isWholeRows(area) ? "columns" : "rows";
  const isWhole = isWholeRows(area) || isWholeColumns(area);
  const axis = direction && !isWhole ? SHIFTS.wordFor(direction) : byShape;
  shiftCells(self.sheet, { area, axis, isDeletion });
}

function select({ sheet, area }: CellRange): void {
  sheet.activate();
  sheet.journal.set(sheet, "selection", area);
}

export function pasteCopied(target: CellRange, what: Pasted): void {
  paste(target.sheet.book.session.copied ?? excelError("nothing has been copied"), target, what);
}

export const rangeExtension: Extension = implement(ExcelRange, CellRange, {
  Value: { get: (self) => readValues(self, true), set: writeValues },
  Value2: { get: (self) => readValues(self, false), set: writeValues },
  Formula: {
    get(self) {
      requireFullyRead(self.sheet, "formulas");
      return mapCells(self, (row, column) => formulaText(self.sheet.cellAt(row, column)));
    },
    set: writeValues,
  },
  FormulaR1C1: { set: (self, values) => writeValues(self, values, true) },
  HasFormula({ sheet, area }) {
    requireFullyRead(sheet, "formulas");
    const count = [...cellsOf(sheet.data, area)].filter(([, , { formula }]) => formula !== undefined).length;
    return count > 0 && (count === sizeOf(area) || null);
  },
  Text({ sheet, area }) {
    const results = new StoredResults(sheet.book);
    const cells = [...placesIn(area)].map((place) => results.known(sheet, ...place));
    if (cells.some(({ value }) => typeof value === "number")) requireFullyRead(sheet, "number formats");
    const texts = new Set(cells.map((cell) => cellText(cell, dateOffset(sheet.book.source))));
    return texts.size === 1 ? [...texts].join() : null;
  },
  ClearContents: clearContents,
  Clear(self) {
    clearContents(self);
    clearFormats(self);
  },

  Item(self, { rowIndex, columnIndex }) {
    if (columnIndex === undefined)
      return typeof rowIndex === "number" ? self.item(rowIndex) : self.itemNamed(rowIndex);
    if (!/^-?\d+$/.test(String(rowIndex)))
      excelError(`${quote(String(rowIndex))} is not the number of a row`);
    return self.cell(Number(rowIndex), columnFrom(columnIndex));
  },
  _NewEnum: (self) => self.items(),
  Count: ({ count }) =>
    count < 2 ** 31 ? count : excelError("there are too many cells to count; use CountLarge"),
  CountLarge: "count",
  Row: ({ area }) => area.top,
  Column: ({ area }) => area.left,
  Address: ({ area }, { rowAbsolute: top, columnAbsolute: left }) =>
    formatAddress(area, { top, bottom: top, left, right: left }),
  Cells: (self) => self.with({}, "cells"),
  Rows: (self) => self.with({}, "rows"),
  Columns: (self) => self.with({}, "columns"),
  EntireRow: (self) => self.with({ left: 1, right: MAX_COLUMN }, "rows"),
  EntireColumn: (self) => self.with({ top: 1, bottom: MAX_ROW }, "columns"),
  Range: ({ sheet, area }, given) => rangeBetween(sheet, given, area),
  Offset: (self, { rowOffset, columnOffset }) => self.offset(rowOffset, columnOffset),
  Resize(self, { rowSize = heightOf(self.area), columnSize = widthOf(self.area) }) {
    return self.with(areaAt(self.area.top, self.area.left, rowSize, columnSize));
  },
  End: (self, { direction }) => self.end(STEPS[DIRECTIONS.wordFor(direction)]),
  CurrentRegion: (self) => self.region(),
  MergeArea: (self) => self.with(mergeAround(self.sheet, self.area) ?? {}),
  SpecialCells({ sheet }, { type }) {
    if (type !== xl.xlCellTypeLastCell) notImplemented("the only kind of special cell is xlCellTypeLastCell");
    const { bottom = 1, right = 1 } = usedArea(sheet.data) ?? {};
    return new CellRange(sheet, areaAt(bottom, right));
  },
  Worksheet: "sheet",
  Parent: "sheet",
  Application: ({ sheet }) => sheet.book.session,

  Find(self, { what, after, lookIn, lookAt, searchOrder, searchDirection, matchCase, searchFormat }) {
    if (searchFormat) notImplemented("cells are not found by their format");
    const { session } = self.sheet.book;
    const last = session.lastSearch;
    const search: Search = {
      what,
      inValues: lookIn ? LOOK_IN.wordFor(lookIn) === "values" : !!last?.inValues,
      isWhole: lookAt ? lookAt === xl.xlWhole : !!last?.isWhole,
      byColumns: searchOrder ? searchOrder === xl.xlByColumns : !!last?.byColumns,
      matchesCase: matchCase,
    };
    session.set("lastSearch", search);
    return find(self, search, after?.area, searchDirection === xl.xlPrevious);
  },
  FindNext: (self, { after }) =>
    find(self, self.sheet.book.session.lastSearch ?? excelError("there has been no search"), after?.area),
  Sort(self, how) {
    const isPlain = how.orientation === xl.xlTopToBottom && how.orderCustom === 1;
    if (!isPlain || how.dataOption1 || how.dataOption2 || how.dataOption3)
      notImplemented("only rows are sorted, in the normal order");
    const given = [
      [how.key1 ?? self, how.order1],
      [how.key2, how.order2],
      [how.key3, how.order3],
    ] as const;
    const keys = given.flatMap(([key, direction]) =>
      key === undefined
        ? []
        : {
            column: (typeof key === "string" ? CellRange.at(self.sheet, key) : key).area.left,
            isDescending: ORDERS.wordFor(direction) === "descending",
          },
    );
    const header = HEADERS.wordFor(how.header);
    sortRows(
      sizeOf(self.area) === 1 ? self.region() : self,
      keys,
      header === "guess" ? undefined : header === "yes",
      how.matchCase,
    );
  },
  Insert(self, { shift: direction }) {
    const { sheet, area } = self;
    const { copied } = sheet.book.session;
    const room = copied
      ? areaAt(
          area.top,
          area.left,
          Math.max(heightOf(area), heightOf(copied.area)),
          Math.max(widthOf(area), widthOf(copied.area)),
        )
      : area;
    shift(self.with(room), direction, false);
    if (copied) paste(copied, new CellRange(sheet, room), "all");
  },
  Delete: (self, { shift: direction }) => shift(self, direction, true),
  Copy(self, { destination }) {
    if (destination) paste(self, destination, "all");
    self.sheet.book.session.set("copied", destination ? undefined : self);
  },
  PasteSpecial(self, { paste: what, operation, skipBlanks, transpose }) {
    if (operation !== xl.xlNone || skipBlanks || transpose)
      notImplemented("cells are pasted only as they are");
    pasteCopied(self, PASTED.wordFor(what));
  },
  Select: select,
  Activate(self) {
    if (!overlap(self.sheet.selection, self.area)) select(self);
  },
});
