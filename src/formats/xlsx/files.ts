// From a workbook's bytes to plain data, and back. The library is asynchronous, so it works on a thread of its own.
import { SyncWorker, WorkerFailure } from "#platform/sync-worker.ts";
import { FormatError } from "../format-error.ts";
import type { WriteOptions } from "./engine/write.ts";
import type { WorkbookData } from "./workbook.ts";

export type Request =
  { readonly bytes: Uint8Array } | { readonly workbook: WorkbookData; readonly options: WriteOptions };
export type Answer = { readonly result: WorkbookData | Uint8Array } | { readonly fault: string };

/** It keeps nothing between requests, so all hosts can share it. */
const worker = new SyncWorker<Request, Answer>("xlsx");

function ask(request: Request): WorkbookData | Uint8Array {
  let answer: Answer;
  try {
    answer = worker.call(request, () => {});
  } catch (error) {
    if (!(error instanceof WorkerFailure)) throw error;
    answer = { fault: `could not be converted: ${error.message}` };
  }
  if ("fault" in answer) throw new FormatError(answer.fault);
  return answer.result;
}

/** Reads `.xlsx` and `.xlsm`, and the values of `.xls` and `.xlsb`. Throws `FormatError`. */
export function readWorkbook(bytes: Uint8Array): WorkbookData {
  return ask({ bytes }) as WorkbookData;
}

/** The same workbook gives the same bytes. Throws `FormatError`. */
export function writeWorkbook(workbook: WorkbookData, options: WriteOptions = {}): Uint8Array {
  return ask({ workbook, options }) as Uint8Array;
}
