// What the debugger knows of a place where a script can stop, whatever its language.
import type { Origin } from "#host/compile/script.ts";
import type { LanguageName } from "../guest/protocol.ts";

export interface Point extends Origin {
  /** One object for all the points of a procedure, or of a top level. */
  readonly procedure: { readonly name: string };
  /** A `Stop` or a `debugger`. */
  readonly isStop: boolean;
  readonly surroundings: Surroundings;
}

/** Gives the number by which a hook reports the point. */
export type AddPoint = (point: Point) => number;

/** All code here is JavaScript, for a direct `eval` at the point. */
export interface Surroundings {
  readonly language: Language;
  /** Innermost first. */
  scopes(): Scope[];
  /** The code of an expression. Throws if its syntax is wrong. */
  expression(text: string): string;
  /** The same for what the user types in the console, which may be a statement. */
  command(text: string): string;
  /** Whether a handler in this procedure takes errors from here, or else the code that tells. */
  readonly handlesErrors: boolean | string;
}

export interface Scope {
  readonly name: string;
  readonly variables: readonly NamedCode[];
}

export interface NamedCode {
  readonly name: string;
  code(): string;
}

/** How the user writes things. */
export interface Language {
  readonly name: LanguageName;
  readonly ignoresCase: boolean;
  literal(value: string | boolean | null | undefined): string;
  /** What follows an array to name an element. */
  index(place: number): string;
  /** An expression that is `literal(true)` if the given one holds. */
  test(expression: string): string;
  /** `holds` tells whether an expression is true. */
  assignment(target: string, value: string, holds: (expression: string) => boolean): string;
}

export const TOP_LEVEL = "(top level)";

/** Whether going from one point to the next, in one frame, stays within one pass over a line. */
export function continuesLine(previous: Point | undefined, point: Point): boolean {
  return previous?.source === point.source && previous.line === point.line && previous.column < point.column;
}
