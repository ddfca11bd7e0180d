// What the two halves of the debugger agree on.

/** The global through which hooks, and the host, reach the guest half. */
export const DEBUGGER = "macrohost$debugger";

export type LanguageName = "javascript" | "vbscript";
export type StepKind = "in" | "over" | "out";

/** What the guest tells the host. Points are the numbers of the hooks. */
export type Report =
  | readonly ["reached", point: number, previousPoint: number, endsStep: boolean]
  | readonly ["threw", message: string, facts: ErrorFacts];

export interface ErrorFacts {
  /** False for each later report of the same error, as it passes through the callers. */
  readonly isNew: boolean;
  /** No handler of the innermost frame has taken it. */
  readonly leavesFrame: boolean;
  readonly isTrappable: boolean;
}

/** The point of a frame that has not yet reached one. */
export const NO_POINT = -1;

export interface FrameFacts {
  readonly id: number;
  readonly point: number;
}

/** A value that stays in the sandbox. */
export interface Summary {
  readonly text: string;
  readonly type: string;
  /** A string without its quotes. */
  readonly plain?: string;
  /** A host object, which the host shows by itself. */
  readonly pointer?: object;
  /** For `fields` and `items`, if it has either. It lasts until the script goes on. */
  readonly handle?: number;
  readonly itemCount?: number;
}

export interface PartSummary extends Summary {
  readonly name: string;
  /** What to write after the whole in order to name this part, such as `.Total` or `(3)`. */
  readonly accessor?: string;
}

/** What the host asks of the guest. */
export interface Questions {
  /** Innermost first. */
  stack(): FrameFacts[];
  /** The async functions that are at an `await`. */
  waiting(): FrameFacts[];
  /** Of so many points, these must always be reported. */
  mark(count: number, points: number[]): void;
  resume(step: StepKind | null): void;
  /** Drops the values that were shown, so that they live no longer than in a plain run. */
  forget(): void;
  evaluate(frame: number, code: string, language: LanguageName): Summary | { failure: string };
  fields(handle: number): PartSummary[];
  items(handle: number, start: number, end: number): PartSummary[];
}

/** How a language shows one value, inside the guest. */
export interface View extends Omit<Summary, "handle"> {
  fields?(): Part[];
  item?(place: number): Part;
}

export type Part = readonly [name: string, accessor: string | undefined, view: View];

const VB_NAMES: Record<string, string> = { "\r\n": "vbCrLf", "\r": "vbCr", "\n": "vbLf", "\t": "vbTab" };

/** A string as VBScript would write it, so that it can be edited and assigned again. */
export function vbLiteral(text: string): string {
  const named = (control: string): string =>
    `" & ${VB_NAMES[control] ?? `Chr(${control.charCodeAt(0)})`} & "`;
  return `"${text.replaceAll('"', '""').replace(/\r\n|\p{Cc}/gu, named)}"`;
}
