// What the two halves of the bridge agree on. The guest half asks, through the sandbox's `language` service.

/** Where on the sandbox's global object a program finds the ways to launch it, for `Symbol.for`. */
export const LAUNCHER = "vbscript";
export const VBA_LAUNCHER = "vba";

/** `start` is for the script of a run, and `prepare` for a macro that another script calls. */
export type Launch = "start" | "prepare";

/** The export that ends a macro's objects. No procedure can have this name. */
export const FINISH = "[finish]";

/** A method of a prepared macro. It calls the macro, and gives each double as a record with this one key. */
export const MARKING_DOUBLES = "markingDoubles";
export const MARKED_DOUBLE = "vbDouble";

/** What a parameter wants, so that a variant is converted by VBScript's own rules before it crosses. */
export enum Wanted {
  Text,
  Number,
  /** Anything at all: a macro's objects cross as they are. */
  Variant,
  /** Anything else: a Dictionary crosses as a record. */
  Data,
  /** A value or an array of values: an object stands for its default member. */
  Cells,
}

/** What a result is declared as, which decides the subtype of its numbers and the meaning of null. */
export enum Given {
  Real,
  Scalar,
  Status,
  Other,
  /** Rows become an array of two dimensions that count from 1. */
  Cells,
}

/** Stands for the default member where it is given arguments. No member can have this name. */
export const INDEXED = "()";

/** One result, and the place of the argument that receives it; `RETURNED` for the call's own value. */
export type Delivery<Value> = readonly [place: number, given: Given, value: Value];
export const RETURNED = -1;

export type MemberDescription = readonly [
  /** For the sandbox's `bind`. */
  id: number,
  isProperty: boolean,
  parameters: readonly Wanted[],
  /** Absent when the call gives a list of `Delivery` instead of its one result. */
  given: Given | undefined,
  /** Whether an assignment to the member goes to the default member of the object that it gives. */
  assignsResult: boolean,
];

/** An error that `On Error` has trapped. A gap is one that CATIA would not have raised. */
export type TrappedError = [message: string, stack: string, isGap: boolean];

export interface Requests {
  /** An empty name means the default member. Throws if there is no such member. */
  member(pointer: object, name: string, isAssigned: boolean): MemberDescription;
  /** The names of the parameters of what `member` would describe. */
  parameters(pointer: object, name: string, ...written: string[]): string[];
  /** The same for every pointer to one object. */
  identity(pointer: object): number;
  /** The pointer itself if its interface will do, another to the same object, or null. */
  query(pointer: object, interfaceName: string): object | null;
  /** What `TypeName` gives. */
  typeName(pointer: object): string;
  /** A global constant, by its name in any letter case. */
  constant(name: string): number | string | undefined;
  createObject(progId: string): object | null;
  runningObject(progId: string): object | null;
  /** JavaScript for a `Unit`, or the number and message of a syntax error. */
  compile(source: string, goal: "expression" | "statements"): string | readonly [number, string];
  /** Gives whether the host wants to hear of every trapped error, and not only of gaps. */
  trapped(...error: TrappedError): boolean;
  /** The arguments of the run. */
  arguments(): unknown[];
}
