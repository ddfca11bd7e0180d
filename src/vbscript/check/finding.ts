import type { Position } from "#text/lines.ts";

export type FindingKind =
  | "syntax"
  /** A variable under `Option Explicit`, or a procedure or class that nothing declares. */
  | "undeclared"
  | "unknown-member"
  /** A member that is declared, and not implemented. */
  | "gap"
  | "prog-id"
  | "argument-count";

export interface Fault {
  readonly kind: FindingKind;
  readonly message: string;
  /** What the host lacks, for counting over many macros: `Part.ShapeFactory`, `Excel.Application`, `Shell`. */
  readonly missing?: string;
}

/** Something that would fail if the macro got there. */
export interface Finding extends Fault, Position {
  /** `On Error` is in force there, so the macro may be expecting the failure. */
  readonly isTrapped: boolean;
}
