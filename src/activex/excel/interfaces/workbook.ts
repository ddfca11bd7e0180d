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
} from "#com";
import { Book } from "../model/book.ts";
import {
  bookFromTemplate,
  openBook,
  placeFor,
  saveBook,
  saveBookAs,
  writeBook,
} from "../model/book-files.ts";
import { itemOf } from "../model/errors.ts";
import type { ExcelSession } from "../model/session.ts";
import { Choices, xl } from "./constants.ts";
import { excelClass, ignored, ONLY_IN_EXCEL } from "./shared.ts";
import { BookWindows, ExcelWindows } from "./windows.ts";
import { BookSheets, ExcelSheets, ExcelWorksheet } from "./worksheet.ts";

declare module "#com" {
  interface NamedInterfaces {
    ExcelWorkbook: typeof ExcelWorkbook;
  }
}

export class ExcelWorkbook extends comInterface({
  ...excelClass("Workbook"),
  backedBy: Book,
  doc: "An open workbook.",
}) {
  Name = property("Its file's name, or one such as `Book1`.", t.string);
  FullName = property("Its file's path, or else its name.", t.string);
  Path = property("Its file's folder, or nothing.", t.string);
  ReadOnly = property("Whether it was opened read-only.", t.boolean);
  Saved = settable(
    "Whether it has no unsaved changes. Make it true to drop them without a warning.",
    t.boolean,
  );
  Sheets = property("Its sheets.", ExcelSheets);
  Worksheets = property("Its sheets.", ExcelSheets);
  ActiveSheet = property("The sheet that it opens at.", ExcelWorksheet);
  Windows = property("Its one window.", ExcelWindows);
  Activate = method("Makes it the `ActiveWorkbook`.");
  Save = method("Writes its file. One that has none goes into the first writable folder.");
  SaveAs = method("Writes it as `.xlsx`, `.xlsm`, `.csv` or `.txt`, by `fileFormat` or else by the suffix.", {
    filename: t.string,
    fileFormat: t.optional(t.long),
    password: t.optional(t.string, ""),
    writeResPassword: t.optional(t.string, ""),
    readOnlyRecommended: ignored,
    createBackup: ignored,
    accessMode: ignored,
    conflictResolution: ignored,
    addToMru: ignored,
    textCodepage: ignored,
    textVisualLayout: ignored,
    local: ignored,
  });
  SaveCopyAs = method("Writes a copy, and keeps its own name.", { filename: t.string });
  Close = method("Closes it. Changes that Excel would ask about are written to the first writable folder.", {
    saveChanges: t.optional(t.boolean),
    filename: t.optional(t.string),
    routeWorkbook: ignored,
  });
  Parent = property("Its Excel.", t.named("ExcelApplication"));
  Application = property("Its Excel.", t.named("ExcelApplication"));

  Objects = gap(
    "it is kept, but cannot be changed",
    "Names Charts Styles BuiltinDocumentProperties CustomDocumentProperties VBProject",
  );
  Printing = gap("sheets are not drawn", "PrintOut ExportAsFixedFormat");
  Protection = gap("a workbook's protection is neither changed nor enforced", "Protect Unprotect");
  Others = gap(
    ONLY_IN_EXCEL,
    `ActiveChart ChangeFileAccess CheckCompatibility CodeName Colors Connections Date1904 FileFormat
    FollowHyperlink LinkSources NewWindow Password PivotCaches RefreshAll RunAutoMacros SendMail`,
  );
}

export class SessionBooks {
  declare private readonly brand: never;

  constructor(readonly session: ExcelSession) {}
}

export class ExcelWorkbooks extends comInterface({
  ...excelClass("Workbooks"),
  backedBy: SessionBooks,
  doc: "The open workbooks of one Excel.",
}) {
  Count = property("How many there are.", t.long);
  Item = method("A workbook by its place from 1, or by its name.", { index: t.index }, ExcelWorkbook);
  _NewEnum = enumerator(ExcelWorkbook);
  Add = method(
    "A new workbook: empty, or a copy of a file.",
    { template: t.optional(t.index) },
    ExcelWorkbook,
  );
  Open = method(
    "Opens an `.xlsx`, `.xlsm` or text file, or the values of an `.xls` or `.xlsb` file. Macros in it do not run.",
    {
      filename: t.string,
      updateLinks: ignored,
      readOnly: t.optional(t.boolean, false),
      format: ignored,
      password: ignored,
      writeResPassword: ignored,
      ignoreReadOnlyRecommended: ignored,
      origin: ignored,
      delimiter: ignored,
      editable: ignored,
      notify: ignored,
      converter: ignored,
      addToMru: ignored,
      local: ignored,
    },
    ExcelWorkbook,
  );
  Close = method("Closes them all.");
  Others = gap(ONLY_IN_EXCEL, "Application OpenText OpenXML Parent");
}

const FILE_KINDS = new Choices("xlOpenXMLWorkbook", {
  xlsx: xl.xlOpenXMLWorkbook,
  xlsm: xl.xlOpenXMLWorkbookMacroEnabled,
  xls: [xl.xlExcel8, xl.xlWorkbookNormal],
  csv: [xl.xlCSV, xl.xlCSVWindows, xl.xlCSVMSDOS, xl.xlCSVUTF8],
  text: [xl.xlText, xl.xlTextWindows],
});

/** Without alerts Excel does not ask, and drops the changes. */
function closeUnasked(book: Book): void {
  if (book.session.displaysAlerts) book.session.keepIfUnsaved(book, "was closed with unsaved changes");
  book.close();
}

export function closeAll({ books }: ExcelSession): void {
  for (const book of books) closeUnasked(book);
}

export const workbookExtensions: Extension[] = [
  implement(ExcelWorkbook, Book, {
    Name: "name",
    FullName: ({ path, name, environment }) =>
      path === undefined ? name : environment.run.files.access.forScript(path),
    Path({ path, environment }) {
      const { access } = environment.run.files;
      return path === undefined ? "" : access.forScript(access.paths.dirname(path));
    },
    ReadOnly: "isReadOnly",
    Saved: { get: ({ isSaved }) => isSaved, set: (book, isSaved) => book.set("isSaved", isSaved) },
    Sheets: (book) => new BookSheets(book),
    Worksheets: (book) => new BookSheets(book),
    ActiveSheet: "activeSheet",
    Windows: (book) => new BookWindows([book]),
    Activate: (book) => book.activeSheet.activate(),
    Save: saveBook,
    SaveAs(book, { filename, fileFormat, password, writeResPassword }) {
      if (password || writeResPassword) notImplemented("workbooks are not saved with a password");
      saveBookAs(book, filename, fileFormat ? FILE_KINDS.wordFor(fileFormat) : undefined);
    },
    SaveCopyAs(book, { filename }) {
      const { path, kind } = placeFor(book, filename);
      writeBook(book, path, kind);
    },
    Close(book, { saveChanges, filename }) {
      if (saveChanges === undefined) return closeUnasked(book);
      if (saveChanges && !book.isSaved) {
        if (filename) saveBookAs(book, filename);
        else saveBook(book);
      }
      book.close();
    },
    Parent: "session",
    Application: "session",
  }),
  implement(ExcelWorkbooks, SessionBooks, {
    Count: ({ session }) => session.books.length,
    Item: ({ session }, { index }) =>
      itemOf(session.books, index, "workbook", ({ name }) => [name, name.replace(/\.\w+$/, "")]),
    _NewEnum: ({ session }) => session.books,
    Add({ session }, { template }) {
      if (typeof template === "string") return bookFromTemplate(session, template);
      return session.add(Book.blank(session, template ? 1 : session.sheetsInNewBook));
    },
    Open: ({ session }, { filename, readOnly }) => openBook(session, filename, readOnly),
    Close: ({ session }) => closeAll(session),
  }),
];
