import { ComError } from "#com/errors.ts";
import type { ChangedDocument } from "#model/differences/run-changes.ts";

export type { ChangedDocument };

/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  /** As the run named it; an imported file is named from the current folder. */
  file: string;
  line: number;
  column: number;
}

/** Why a run failed. */
export interface RunError extends Partial<Place> {
  kind: "syntax" | "script" | "timeout" | "memory" | "stack" | "limit" | "aborted" | "io";
  message: string;
  /** Unsigned. Present when a host call failed. */
  hresult?: number;
  /** The text of the line with the error. */
  sourceLine?: string;
  /** The calls that led there, innermost first. */
  callers?: Place[];
  /** For the kind `io`: whether an input could not be read, or the run's files could not be written. */
  stage?: "read" | "commit";
}

/** A file that a run wrote or deleted, or in a dry run would have. */
export interface ChangedFile {
  /** Absolute. */
  path: string;
  action: "created" | "changed" | "deleted";
  /** In a dry run, how a document would differ from its file, such as `renamed Pump.1 to P-101`. */
  changes?: string[];
}

/** How a run, or one call into a loaded macro, ended. */
export interface RunResult {
  ok: boolean;
  /** What `CATMain` returned, as plain data. */
  value?: unknown;
  /** One entry for each console call, `Print`, `WScript.Echo` or `MsgBox`. */
  output: string[];
  files: ChangedFile[];
  /** Present after a dry run that succeeded and made or changed a document, saved or not. */
  documents?: ChangedDocument[];
  /** Present when the host gave any warnings. */
  warnings?: string[];
  error?: RunError;
}

/** A failure that already has its message and place. */
export class RunFailure extends Error {
  override readonly name = "RunFailure";

  constructor(readonly report: RunError) {
    super(report.message);
  }
}

/** The result of work that failed before it began. */
export function resultOfError(error: RunError): RunResult {
  return { ok: false, output: [], files: [], error };
}

export function resultOfEndedMacro(): RunResult {
  return resultOfError({ kind: "aborted", message: "the macro has ended; load it again" });
}

/** Reports a failure to read an input as an `io` error, not as the script's. */
export function readingInput<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ComError)) throw error;
    throw new RunFailure({ kind: "io", stage: "read", message: error.message, hresult: error.hresult });
  }
}
