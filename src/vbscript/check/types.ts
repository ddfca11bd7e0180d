// What the check finds, and what it knows about an object without running the macro.
import type { Interface } from "#com/declaration/interface-info.ts";
import type { Position } from "#text/lines.ts";

export type FindingKind =
  | "syntax"
  /** A variable under `Option Explicit`, or a procedure or class that nothing declares. */
  | "undeclared"
  | "unknown-member"
  /** A member or name that CATIA has, and that is not implemented. */
  | "gap"
  | "prog-id"
  | "argument-count"
  | "not-assignable"
  | "missing-set"
  | "no-entry";

export interface Problem {
  readonly kind: FindingKind;
  readonly message: string;
  /** What the host lacks, for counting over many macros: `Part.ShapeFactory`, `Excel.Application`, `Shell`. */
  readonly missing?: string;
}

/** Something that would fail if the macro got there. */
export interface Finding extends Problem, Position {
  /** `On Error` is in force there, so the macro may be expecting the failure. */
  readonly isTrapped: boolean;
  /** The procedure that it is in, if nothing calls that. */
  readonly uncalled?: string;
}

/** An object of the macro's own classes or of the runtime's. */
export interface OwnType {
  readonly typeName: string;
  has(name: string): boolean;
}

/** An interface stands for itself and for any that extends it. */
export type ObjectType = Interface | OwnType;

/** An object has one of these types. Undefined if they are unknown. */
export type Types = readonly ObjectType[] | undefined;

/** An object that this host cannot make. That is reported once, and its members are not checked. */
export const FOREIGN: OwnType = { typeName: "Object", has: () => true };

export function isInterface(type: ObjectType): type is Interface {
  return typeof type === "function";
}

export function unionOf(alternatives: readonly Types[]): Types {
  const known = alternatives.filter((types) => types !== undefined);
  if (known.some((types) => types.includes(FOREIGN))) return [FOREIGN];
  return known.length === alternatives.length && known.length > 0 ? [...new Set(known.flat())] : undefined;
}
