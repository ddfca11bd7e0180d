// What passes between the adapter and the thread that runs the script. Lines and columns count from 1.
import type { StepKind } from "../guest/protocol.ts";

export interface Breakpoint {
  readonly line: number;
  readonly condition?: string;
  /** It is printed, with each `{expression}` evaluated, and the script goes on. */
  readonly logMessage?: string;
}

export type ErrorKind = "unhandled" | "handled";

export interface StackEntry {
  readonly id: number;
  readonly name: string;
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

export interface Variable {
  readonly name: string;
  readonly value: string;
  readonly type?: string;
  readonly evaluateName?: string;
  /** 0 if it does not open. */
  readonly variablesReference: number;
}

/** What can be asked of a paused script. */
export interface Inspection {
  stack(): StackEntry[];
  scopes(frame: number): { name: string; variablesReference: number }[];
  variables(reference: number): Variable[];
  /** Without a frame, in the innermost. */
  evaluate(text: string, frame: number | undefined, purpose: "repl" | "watch" | "hover"): Variable;
  assign(target: string, value: string, frame: number | undefined): Variable;
  assignVariable(reference: number, name: string, value: string): Variable;
}

export type ToScript =
  | { readonly kind: "breakpoints"; readonly path: string; readonly breakpoints: readonly Breakpoint[] }
  | { readonly kind: "errors"; readonly stopsOn: readonly ErrorKind[] }
  | { readonly kind: "pause"; readonly reason: "pause" | "entry" }
  | { readonly kind: "resume"; readonly step: StepKind | null }
  | {
      readonly kind: "question";
      readonly id: number;
      readonly name: keyof Inspection;
      readonly args: unknown[];
    };

export interface Stop {
  readonly reason: "entry" | "pause" | "step" | "breakpoint" | "exception";
  readonly error?: { readonly message: string; readonly kind: ErrorKind };
}

export type FromScript =
  /** `lines` are those with statements, in order. Only a module without a file of its own has `text`. */
  | { readonly kind: "compiled"; readonly path: string; readonly lines: number[]; readonly text?: string }
  | { readonly kind: "output"; readonly text: string; readonly category: "stdout" | "stderr" | "console" }
  | { readonly kind: "stopped"; readonly stop: Stop }
  | { readonly kind: "answer"; readonly id: number; readonly value?: unknown; readonly failure?: string }
  | { readonly kind: "ended"; readonly status: number };

export const NOT_PAUSED = "the script is not paused";

/** A breakpoint on a line without a statement moves down to the next that has one. */
export function lineToStopAt(line: number, linesWithStatements: readonly number[]): number | undefined {
  return linesWithStatements.find((each) => each >= line);
}
