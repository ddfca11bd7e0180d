// Opening and saving workbooks.

import { fail, hasName, notImplemented } from "#com";
import { decodeDataFile, type Run } from "#environment/environment.ts";
import { warnOfOldSuffix } from "#environment/table-files.ts";
import { encodeText } from "#files/text.ts";
import { isAmbiguous, readNumber } from "#formats/csv/numbers.ts";
import { formatCsv, parseCsv, type Sheet } from "#formats/csv/rows.ts";
import { FormatError } from "#formats/format-error.ts";
import { startsLikeWorkbook } from "#formats/signatures.ts";
import { MAX_COLUMN, MAX_ROW } from "#formats/xlsx/areas.ts";
import { cellText, dateOffset } from "#formats/xlsx/display.ts";
import { readWorkbook, writeWorkbook } from "#formats/xlsx/files.ts";
import { isWellFormed } from "#formats/xlsx/formulas.ts";
import { type Cell, emptySheet, isFilled, usedArea, type WorkbookData } from "#formats/xlsx/workbook.ts";
import { findFreeName } from "#text/free-name.ts";
import { warnOfNewPath } from "../../file-system/model/windows-rules.ts";
import { Book, type FileKind, MAX_SHEET_NAME_LENGTH } from "./book.ts";
import { excelError } from "./errors.ts";
import type { ExcelSession } from "./session.ts";
import { entered } from "./typing.ts";
import { StoredResults } from "./values.ts";

const KINDS_BY_SUFFIX: Readonly<Record<string, FileKind>> = {
  ".xlsx": "xlsx",
  ".xlsm": "xlsm",
  ".xls": "xls",
  ".csv": "csv",
  ".txt": "text",
};

function shown({ files }: Run, path: string): string {
  return `"${files.access.display(path)}"`;
}

function naming<Value>(run: Run, path: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return excelError(`${shown(run, path)}${error.message.startsWith("line") ? "," : ""} ${error.message}`);
  }
}

/** A file that is not separated by commas may use them as the decimal mark. Between tabs, `1,234` does not show that. */
function hasDecimalCommas({ rows, delimiter }: Required<Sheet>): boolean {
  const showsIt = (cell: string): boolean =>
    /^[+-]?\d[\d.\s]*,\d+$/.test(cell.trim()) && (delimiter === ";" || !isAmbiguous(cell));
  return delimiter !== "," && rows.some(({ cells }) => cells.some(showsIt));
}

function cellOfText(text: string, withDecimalComma: boolean): Cell {
  if (text.startsWith("'") || (text.startsWith("=") && !isWellFormed(text.slice(1)))) return { value: text };
  const number = withDecimalComma ? readNumber(text.trim(), ",") : undefined;
  return entered({}, number && !number.symbol ? number.amount : text, 0);
}

function readText(run: Run, path: string, bytes: Uint8Array): WorkbookData {
  const { text } = decodeDataFile(run, path, bytes);
  if (/^\s*<(\?xml|html|!doctype|table)/i.test(text))
    notImplemented(`${shown(run, path)} is XML or HTML, which is not read as a workbook`);
  const table = parseCsv(text);
  const { rows } = table;
  const withDecimalComma = hasDecimalCommas(table);
  if (rows.length > MAX_ROW || rows.some(({ cells }) => cells.length > MAX_COLUMN))
    throw new FormatError(`has more than a sheet's ${MAX_ROW} rows or ${MAX_COLUMN} columns`);
  const sheet = emptySheet(
    run.files.access.paths
      .parse(path)
      .name.replace(/[:\\/?*[\]]/g, "_")
      .slice(0, MAX_SHEET_NAME_LENGTH),
  );
  for (const [place, { cells }] of rows.entries()) {
    sheet.cells[place + 1] = [
      undefined,
      ...cells.map((cell) => (cell === "" ? undefined : cellOfText(cell, withDecimalComma))),
    ];
  }
  return { sheets: [sheet] };
}

function read(run: Run, path: string): { data: WorkbookData; kind: FileKind } {
  if (run.files.kindOf(path) !== "file") excelError(`there is no file ${shown(run, path)}`);
  const bytes = run.files.read(path);
  const suffix = run.files.access.paths.extname(path).toLowerCase();
  if (!startsLikeWorkbook(bytes)) {
    if (/^\.xls[xmb]$/.test(suffix)) excelError(`${shown(run, path)} is not a workbook`);
    return {
      data: naming(run, path, () => readText(run, path, bytes)),
      kind: suffix === ".csv" ? "csv" : "text",
    };
  }
  const data = naming(run, path, () => readWorkbook(bytes));
  if (data.hasOnlyValues)
    run.warn(`only the values of ${shown(run, path)} were read, without formulas and formats`);
  return { data, kind: suffix === ".xlsm" ? "xlsm" : "xlsx" };
}

export function openBook(session: ExcelSession, userPath: string, isReadOnly: boolean): Book {
  const { run } = session.environment;
  const path = run.files.resolve(userPath);
  const open = session.books.find((book) => book.path === path);
  if (open) {
    session.set("activeBook", open);
    return open;
  }
  const { data, kind } = read(run, path);
  const book = new Book(session, run.files.access.paths.basename(path), data);
  return session.add(Object.assign(book, { path, kind, isReadOnly }));
}

export function bookFromTemplate(session: ExcelSession, userPath: string): Book {
  const { run } = session.environment;
  const path = run.files.resolve(userPath);
  const name = `${run.files.access.paths.parse(path).name}1`;
  return session.add(new Book(session, name, read(run, path).data));
}

function textOf(book: Book, kind: FileKind, warn: (loss: string) => void): Uint8Array {
  const sheet = book.activeSheet;
  const results = new StoredResults(book);
  const { bottom = 0, right = 0 } = usedArea(sheet.data, isFilled) ?? {};
  const rows = Array.from({ length: bottom }, (_, down) =>
    Array.from({ length: right }, (_, across) =>
      cellText(results.known(sheet, down + 1, across + 1), dateOffset(book.source)),
    ),
  );
  if (book.sheets.some((other) => other !== sheet && usedArea(other.data, isFilled)))
    warn("the other sheets");
  const text = formatCsv(rows, kind === "csv" ? "," : "\t");
  // Without a byte-order mark, Excel reads text beyond ASCII in the local code page.
  return encodeText(/[^\0-\x7f]/.test(text) ? `\ufeff${text}` : text);
}

function workbookOf(book: Book, kind: FileKind, warn: (loss: string) => void): Uint8Array {
  const results = new StoredResults(book);
  const sheets = book.sheets.map((sheet) => ({
    ...sheet.data,
    pictures: sheet.pictures.map((picture) => picture.placed()),
    cells: results.currentCells(sheet),
  }));
  const { alwaysLost = [], tiedToSheets = [], hasMacros = false } = book.source.origin ?? {};
  const dropsTiedParts = book.hasMovedSheets && tiedToSheets.length > 0;
  const losses = [
    ...alwaysLost,
    ...(dropsTiedParts ? [...tiedToSheets, "links to other workbooks", "theme"] : []),
    ...(book.hasMovedCells && !dropsTiedParts
      ? tiedToSheets.map((what) => `the true places and ranges of ${what}`)
      : []),
    ...(hasMacros && kind !== "xlsm" ? ["macros"] : []),
    ...(book.source.hasOnlyValues ? ["formulas and formats"] : []),
  ];
  if (losses.length > 0) warn(losses.join("; "));
  const data = {
    ...book.source,
    sheets,
    names: book.names,
    activeSheet: book.sheets.indexOf(book.activeSheet),
  };
  return writeWorkbook(data, { keepsMacros: kind === "xlsm", dropsTiedParts });
}

export function writeBook(book: Book, path: string, kind: FileKind): void {
  const { run } = book.environment;
  const warn = (loss: string): void => run.warn(`${shown(run, path)} was saved without: ${loss}`);
  const write = kind === "csv" || kind === "text" ? textOf : workbookOf;
  run.files.access.requireWrite(path);
  warnOfNewPath(book.environment, path);
  run.files.write(
    path,
    naming(run, path, () => write(book, kind, warn)),
  );
  if (write === workbookOf) warnOfOldSuffix(run, path);
}

/** Without a kind, the suffix decides. A name without a suffix gets the kind's. */
export function placeFor(book: Book, userPath: string, wanted?: FileKind): { path: string; kind: FileKind } {
  const { files } = book.environment.run;
  const suffix = files.access.paths.extname(files.resolve(userPath)).toLowerCase();
  if (suffix === ".xlsb" || suffix === ".ods")
    notImplemented(`${suffix} files are not written; save it as .xlsx`);
  const named = KINDS_BY_SUFFIX[suffix];
  const isWorkbook = (each: FileKind | undefined): boolean => each?.startsWith("xls") ?? false;
  const kind = (isWorkbook(wanted) && isWorkbook(named) ? named : wanted) ?? named ?? book.kind;
  const added =
    named || (suffix !== "" && wanted)
      ? ""
      : Object.keys(KINDS_BY_SUFFIX).find((key) => KINDS_BY_SUFFIX[key] === kind);
  return { path: files.resolve(userPath + added), kind };
}

export function saveBookAs(book: Book, userPath: string, wanted?: FileKind): void {
  const { path, kind } = placeFor(book, userPath, wanted);
  const { run } = book.environment;
  if (book.session.books.some((other) => other !== book && other.path === path))
    excelError(`${shown(run, path)} is open as another workbook`);
  writeBook(book, path, kind);
  book.set("path", path);
  book.set("kind", kind);
  book.set("name", run.files.access.paths.basename(path));
  book.set("isReadOnly", false);
  book.set("isSaved", true);
}

/** One that has no file yet goes into the first writable folder. */
export function saveBook(book: Book): void {
  const { run } = book.environment;
  if (book.path === undefined) {
    saveBookAs(book, placeInOutputFolder(book));
    run.warn(`the workbook had no file, so it was saved as ${shown(run, book.path ?? "")}`);
    return;
  }
  if (book.isReadOnly) excelError(`${shown(run, book.path)} was opened read-only`);
  if (book.isSaved && run.files.kindOf(book.path) === "file") return;
  if (book.source.hasOnlyValues && !hasName([".xlsx", ".xlsm"], run.files.access.paths.extname(book.path)))
    notImplemented(
      `${shown(run, book.path)} would lose its formulas and formats; use SaveAs with an .xlsx name`,
    );
  writeBook(book, book.path, book.kind);
  book.set("isSaved", true);
}

/** It never replaces the workbook's own file, nor another that this run has written. */
function placeInOutputFolder(book: Book): string {
  const { files } = book.environment.run;
  const { paths, outputFolder = fail("no folder is writable") } = files.access;
  const base = paths.join(outputFolder, book.name.replace(/\.(xl\w+|csv|txt)$/i, ""));
  const suffix = book.kind === "xlsm" ? ".xlsm" : ".xlsx";
  const isTaken = (path: string): boolean =>
    files.isStaged(path) ||
    book.session.books.some((other) => other.path === path || (other !== book && other.leftAt === path));
  const numbered = (number: number): string => files.resolve(`${base} (${number})${suffix}`);
  return findFreeName({ wanted: files.resolve(base + suffix), numbered, isTaken, from: 2 }).name;
}

/** Writes a copy, and gives its real path. The workbook stays unsaved. */
export function leaveInOutputFolder(book: Book): string {
  const path = placeInOutputFolder(book);
  writeBook(book, path, book.kind === "xlsm" ? "xlsm" : "xlsx");
  book.set("leftAt", path);
  return path;
}
