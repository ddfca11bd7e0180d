import {
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  method,
  notImplemented,
  property,
  settable,
  t,
  whyGone,
} from "#com";
import { areaAt, WHOLE_SHEET } from "#formats/xlsx/areas.ts";
import { emptySheet, usedArea } from "#formats/xlsx/workbook.ts";
import type { Book } from "../model/book.ts";
import { excelError, itemOf } from "../model/errors.ts";
import { CellRange } from "../model/range.ts";
import { Sheet } from "../model/sheet.ts";
import { copySheetInto, copySheetToNewBook } from "../model/sheet-copies.ts";
import { Choices, xl } from "./constants.ts";
import { ExcelOutline, ExcelPageSetup, SheetOutline, SheetPages } from "./page-setup.ts";
import { ExcelPictures, ExcelShapes, SheetPictures, SheetShapes } from "./pictures.ts";
import { corners, ExcelRange, pasteCopied, rangeBetween } from "./range.ts";
import { excelClass, ignored, ONLY_IN_EXCEL } from "./shared.ts";

declare module "#com" {
  interface NamedInterfaces {
    ExcelWorksheet: typeof ExcelWorksheet;
  }
}

const MAX_SHEETS_AT_ONCE = 255;

const neighbour = t.optional(t.named("ExcelWorksheet"));
const position = { before: neighbour, after: neighbour };

export class ExcelWorksheet extends comInterface({
  ...excelClass("Worksheet"),
  backedBy: Sheet,
  doc: "A sheet of a workbook.",
}) {
  Name = settable("Up to 31 characters. Formulas follow a new name.", t.string);
  Index = property("Its place in the workbook, from 1.", t.long);
  Visible = settable(
    "`xlSheetVisible`, `xlSheetHidden` or `xlSheetVeryHidden`. True and false serve too.",
    t.long,
  );
  Cells = property("All its cells. `Cells(row, column)` is one.", ExcelRange);
  Rows = property('All its rows. `Rows(2)` and `Rows("2:5")` are some.', ExcelRange);
  Columns = property('All its columns. `Columns(2)` and `Columns("B:D")` are some.', ExcelRange);
  Range = method("Cells by an address or a defined name, or between two corners.", corners, ExcelRange);
  UsedRange = property("The cells that have values or formats.", ExcelRange);
  AutoFilterMode = settable("Whether it has filter buttons. It can only be made false.", t.boolean);
  PageSetup = property("How it is printed.", ExcelPageSetup);
  Outline = property("How its groups are shown.", ExcelOutline);
  Shapes = property("The pictures that scripts have added to it.", ExcelShapes);
  Pictures = property("The same, through Excel's older interface.", ExcelPictures);
  Activate = method("Makes it the `ActiveSheet`.");
  Select = method("Makes it the `ActiveSheet`.", { replace: ignored });
  Paste = method("Pastes the cells that were copied, by default at the selection.", {
    destination: t.optional(ExcelRange),
  });
  Copy = method("Copies it to a place, or else into a new workbook.", position);
  Move = method("Moves it within its workbook.", position);
  Delete = method("Removes it from its workbook.");
  Parent = property("Its workbook.", t.named("ExcelWorkbook"));
  Application = property("Its Excel.", t.named("ExcelApplication"));

  Objects = gap(
    "charts, tables and links are kept, but cannot be changed",
    "ChartObjects ListObjects PivotTables QueryTables Hyperlinks Names",
  );
  Sort = gap("use the Sort method of a range");
  Calculation = gap("formulas are not calculated", "Calculate Evaluate");
  Printing = gap("sheets are not drawn", "PrintOut PrintPreview ExportAsFixedFormat");
  Protection = gap("a sheet's protection is neither changed nor enforced", "Protect Unprotect");
  Others = gap(
    ONLY_IN_EXCEL,
    `AutoFilter Buttons CodeName Comments DisplayPageBreaks DrawingObjects EnableCalculation EnableSelection
    FilterMode HPageBreaks Next OLEObjects PasteSpecial Previous ProtectContents ResetAllPageBreaks SaveAs
    ScrollArea ShowAllData StandardHeight StandardWidth Tab Type VPageBreaks`,
  );
}

export class BookSheets {
  constructor(readonly book: Book) {}

  [whyGone](): string | undefined {
    return this.book[whyGone]();
  }
}

export class ExcelSheets extends comInterface({
  ...excelClass("Sheets"),
  backedBy: BookSheets,
  doc: "The sheets of a workbook.",
}) {
  Count = property("How many there are.", t.long);
  Item = method("A sheet by its place from 1, or by its name.", { index: t.index }, ExcelWorksheet);
  _NewEnum = enumerator(ExcelWorksheet);
  Add = method(
    "Adds sheets, by default before the active one.",
    {
      ...position,
      count: t.optional(t.integer(1, MAX_SHEETS_AT_ONCE), 1),
      type: t.optional(t.long, xl.xlWorksheet),
    },
    ExcelWorksheet,
  );
  Others = gap(ONLY_IN_EXCEL, "Application Copy Delete Move Parent PrintOut Select Visible");
}

const VISIBILITIES = new Choices("xlSheetVisible", {
  shown: [xl.xlSheetVisible, 1],
  hidden: xl.xlSheetHidden,
  veryHidden: xl.xlSheetVeryHidden,
});

type Position = { readonly before: Sheet | undefined; readonly after: Sheet | undefined };

function placeOf({ before, after }: Position): { book: Book; place: number } | undefined {
  const sheet = before ?? after;
  return sheet && { book: sheet.book, place: sheet.book.sheets.indexOf(sheet) + (before ? 0 : 1) };
}

export const sheetCells = {
  Cells: (sheet: Sheet): CellRange => new CellRange(sheet, WHOLE_SHEET),
  Rows: (sheet: Sheet): CellRange => new CellRange(sheet, WHOLE_SHEET, "rows"),
  Columns: (sheet: Sheet): CellRange => new CellRange(sheet, WHOLE_SHEET, "columns"),
};

export const worksheetExtensions: Extension[] = [
  implement(ExcelWorksheet, Sheet, {
    Name: { get: ({ name }) => name, set: (sheet, name) => sheet.book.renameSheet(sheet, name) },
    Index: (sheet) => sheet.book.sheets.indexOf(sheet) + 1,
    Visible: {
      get({ isShown, settings }) {
        if (isShown) return xl.xlSheetVisible;
        return settings.veryHidden ? xl.xlSheetVeryHidden : xl.xlSheetHidden;
      },
      set(sheet, value) {
        const { book } = sheet;
        const state = VISIBILITIES.wordFor(value);
        sheet.changeSettings({ hidden: state === "hidden", veryHidden: state === "veryHidden" });
        const shown =
          book.sheets.find(({ isShown }) => isShown) ?? excelError("a workbook needs one visible sheet");
        if (!book.activeSheet.isShown) book.set("activeSheet", shown);
      },
    },
    ...sheetCells,
    Range: (sheet, given) => rangeBetween(sheet, given),
    UsedRange: (sheet) => new CellRange(sheet, usedArea(sheet.data) ?? areaAt(1, 1)),
    AutoFilterMode: {
      get: ({ settings }) => settings.autoFilter !== undefined,
      set: (sheet, isOn) =>
        isOn ? excelError("use a range's AutoFilter") : sheet.changeSettings({ autoFilter: undefined }),
    },
    PageSetup: (sheet) => new SheetPages(sheet),
    Outline: (sheet) => new SheetOutline(sheet),
    Shapes: (sheet) => new SheetShapes(sheet),
    Pictures: (sheet) => new SheetPictures(sheet),
    Activate: (sheet) => sheet.activate(),
    Select: (sheet) => sheet.activate(),
    Paste: (sheet, { destination }) =>
      pasteCopied(destination ?? new CellRange(sheet, sheet.selection), "all"),
    Copy(sheet, where) {
      const target = placeOf(where);
      if (target) copySheetInto(sheet, target.book, target.place);
      else copySheetToNewBook(sheet);
    },
    Move(sheet, where) {
      const target = placeOf(where);
      if (target?.book !== sheet.book)
        notImplemented("a sheet moves only within its workbook; use Copy and Delete");
      sheet.book.moveSheet(sheet, target.place);
    },
    Delete: (sheet) => sheet.book.deleteSheet(sheet),
    Parent: "book",
    Application: ({ book }) => book.session,
  }),
  implement(ExcelSheets, BookSheets, {
    Count: ({ book }) => book.sheets.length,
    Item: ({ book }, { index }) => itemOf(book.sheets, index, "sheet", ({ name }) => [name]),
    _NewEnum: ({ book }) => book.sheets,
    Add({ book }, { count, type, ...where }) {
      if (type !== xl.xlWorksheet) notImplemented("only worksheets can be added");
      const target = placeOf(where) ?? { book, place: book.sheets.indexOf(book.activeSheet) };
      if (target.book !== book) excelError("the sheet beside the new one is in another workbook");
      for (let made = 0; made < count; made++) {
        const name = book.freeSheetName((number) => `Sheet${number}`, book.sheets.length + 1);
        book.insertSheet(emptySheet(name), target.place + made);
      }
      return book.activeSheet;
    },
  }),
];
