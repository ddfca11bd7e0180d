import type { LinesRun } from "#debug/coverage/recorder.ts";
import type { RunError } from "#host/result.ts";

/** One way in which a run differs from its snapshot. */
export interface Difference {
  /** `output and result`, a document that the script changes, or the path of a file that the script writes. */
  readonly subject: string;
  /** A unified diff from the expected to the actual, or a sentence where a diff would not help. */
  readonly diff: string;
  readonly isFile?: true;
  /** Both versions of a drawing, as SVG. One is absent if that side has no such file. */
  readonly drawings?: { readonly expected?: string; readonly actual?: string };
}

/** Why a test failed. */
export interface Failure {
  /** One line. */
  readonly reason: string;
  /** The script's own error, if that is the reason. */
  readonly error?: RunError;
  readonly differences?: readonly Difference[];
}

export type Verdict = (
  | { readonly status: "passed" | "recorded" | "updated"; readonly failure?: undefined }
  | { readonly status: "failed"; readonly failure: Failure }
) & {
  /** Its snapshot is in an older format, which records less. */
  readonly hasOldSnapshot?: true;
};

export interface TestId {
  /** The script's path from the current folder, with forward slashes. */
  readonly script: string;
  /** That of its case or its test method. */
  readonly name?: string;
}

export function nameOf({ script, name }: TestId): string {
  return name === undefined ? script : `${script} [${name}]`;
}

/** The result of one test. It is plain data, so that it can come from another thread. */
export type TestOutcome = Verdict &
  TestId & {
    readonly milliseconds: number;
    readonly output: readonly string[];
    /** The absolute paths of the files that the test depends on. */
    readonly inputs: readonly string[];
    /** The members that it called, as `Interface.Member`, if coverage was asked for. */
    readonly called: readonly string[];
    /** The lines that it ran, if they were asked for. */
    readonly lines?: readonly LinesRun[];
  };

export function failed(failure: Failure): Verdict {
  return { status: "failed", failure };
}

export function countOf(status: Verdict["status"], outcomes: readonly TestOutcome[]): number {
  return outcomes.filter((outcome) => outcome.status === status).length;
}
