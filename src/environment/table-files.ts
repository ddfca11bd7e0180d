// Tables that users keep in spreadsheets, as text or as workbooks.

import { fail } from "#com";
import { parseCsv, type Sheet } from "#formats/csv/rows.ts";
import { FormatError } from "#formats/format-error.ts";
import { startsLikeWorkbook } from "#formats/signatures.ts";
import type * as workbookRows from "#formats/xlsx/rows.ts";
import loadWorkbookRows from "../formats/xlsx/rows.ts?lazy";
import { decodeDataFile, type Run } from "./environment.ts";

/** Loads the code for workbooks, and names the file in its errors. */
function withWorkbooks<Value>(
  { files }: Run,
  path: string,
  work: (code: typeof workbookRows) => Value,
): Value {
  try {
    return work(loadWorkbookRows<typeof workbookRows>());
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return fail(`"${files.display(path)}" ${error.message}`);
  }
}

/** The rows of a text file, or of a workbook's first visible sheet. Throws `FormatError` for a line of text. */
export function readTableFile(run: Run, path: string): Sheet {
  const bytes = run.files.read(path);
  if (!startsLikeWorkbook(bytes)) return parseCsv(decodeDataFile(run, path, bytes).text);
  return withWorkbooks(run, path, ({ workbookToRows }) => workbookToRows(bytes));
}

/** The bytes of an `.xlsx` file with a sheet for each list. The path is for messages. */
export function workbookFor(run: Run, path: string, ...lists: workbookRows.List[]): Uint8Array {
  return withWorkbooks(run, path, ({ rowsToWorkbook }) => rowsToWorkbook(...lists));
}

export function writeWorkbookFile(run: Run, path: string, ...lists: workbookRows.List[]): void {
  run.files.write(path, workbookFor(run, path, ...lists));
  warnOfOldSuffix(run, path);
}

/** The old format is not written. Excel opens the new one under the old suffix, once the user has agreed. */
export function warnOfOldSuffix(run: Run, path: string): void {
  if (!/\.xls$/i.test(path)) return;
  const shown = run.files.display(path);
  run.warn(`"${shown}" was written in the .xlsx format, so Excel will ask before it opens it; name it .xlsx`);
}
