// Copies of whole sheets, in the same workbook or in another.
import { quote } from "#com";
import { inputsOf } from "#formats/xlsx/formulas.ts";
import { cellsOf, type SheetData } from "#formats/xlsx/workbook.ts";
import { Book } from "./book.ts";
import type { Sheet } from "./sheet.ts";
import { StoredResults } from "./values.ts";

/** Leaves room for a number in brackets. */
const MAX_BASE_NAME_LENGTH = 25;

/** It shares nothing changeable with the sheet, and has only the results that still hold. */
function copyOfData(sheet: Sheet, name: string): SheetData {
  const { rows, columns, merges, settings } = sheet.data;
  const cells = new StoredResults(sheet.book).currentCells(sheet);
  return { name, cells, rows: rows.slice(), columns: columns.slice(), merges, settings };
}

/** Excel would turn such references into links to the first workbook. */
function warnOfOtherSheets(sheet: Sheet): void {
  const inputs = [...cellsOf(sheet.data)].flatMap(([, , { formula }]) => inputsOf(formula ?? "") ?? []);
  const other = inputs.find(({ sheet: name = sheet.name }) => sheet.book.sheetNamed(name) !== sheet)?.sheet;
  if (other === undefined) return;
  sheet.environment.run.warn(
    `the copy of ${quote(sheet.name)} has formulas that now look for the sheet ${quote(other)} in its own workbook`,
  );
}

function finish(original: Sheet, copy: Sheet): void {
  for (const picture of original.pictures) picture.copyTo(copy);
  if (copy.book !== original.book) warnOfOtherSheets(original);
  copy.book.noteChange();
  copy.activate();
}

/** The place counts from 0. */
export function copySheetInto(sheet: Sheet, book: Book, place: number): void {
  const numbered = (number: number): string => `${sheet.name.slice(0, MAX_BASE_NAME_LENGTH)} (${number})`;
  const name = book.sheetNamed(sheet.name) ? book.freeSheetName(numbered, 2) : sheet.name;
  finish(sheet, book.insertSheet(copyOfData(sheet, name), place));
}

export function copySheetToNewBook(sheet: Sheet): void {
  const { session, source } = sheet.book;
  const { countsFrom1904, hasOnlyValues } = source;
  const data = { sheets: [copyOfData(sheet, sheet.name)], countsFrom1904, hasOnlyValues };
  finish(sheet, session.add(new Book(session, session.nextBookName(), data)).activeSheet);
}
