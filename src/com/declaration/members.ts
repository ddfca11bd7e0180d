import type { TypeLike, ValueOf } from "../types/value-type.ts";
import type { Interface } from "./interface-info.ts";

/** A parameter through which a result comes back. */
export interface Directed<Direction extends "out" | "inout" = "out" | "inout", Type = TypeLike> {
  readonly direction: Direction;
  readonly type: Type;
}

export type ParameterList = Readonly<Record<string, TypeLike | Directed>>;

export interface Method<Parameters = ParameterList, Result = TypeLike | undefined> {
  readonly kind: "method";
  readonly doc: string;
  readonly parameters: Parameters;
  readonly result: Result;
  /** Scripts call it with `new`. */
  readonly constructs?: { readonly type: TypeLike; readonly statics: Interface | undefined };
}

export interface Overloads<Methods = readonly Method[]> {
  readonly kind: "overloads";
  readonly methods: Methods;
}

type Access = "get" | "set" | "get,set";

export interface Property<Type = TypeLike, Allowed = Access> {
  readonly kind: "property";
  readonly doc: string;
  readonly type: Type;
  readonly access: Allowed;
}

export interface Gap {
  readonly kind: "gap";
  readonly reason: string;
  readonly names?: readonly string[];
}

export type MemberDeclaration = Method | Overloads | Property | Gap;

export function out<Type extends TypeLike>(type: Type): Directed<"out", Type> {
  return { direction: "out", type };
}

export function inout<Type extends TypeLike>(type: Type): Directed<"inout", Type> {
  return { direction: "inout", type };
}

type NoParameters = Record<never, never>;

/** A method, with its parameters in the order of its VB or C++ form. */
export function method<
  Parameters extends ParameterList = NoParameters,
  Result extends TypeLike | undefined = undefined,
>(doc: string, parameters?: Parameters, result?: Result): Method<NoInfer<Parameters>, NoInfer<Result>> {
  return { kind: "method", doc, parameters: (parameters ?? {}) as Parameters, result: result as Result };
}

/** A global class. Its static members, if any, are an interface of the object that has the globals. */
export function constructible<Parameters extends ParameterList, Result extends TypeLike>(
  doc: string,
  parameters: Parameters,
  result: Result,
  statics?: Interface,
): Method<Parameters, Result> {
  return { kind: "method", doc, parameters, result, constructs: { type: result, statics } };
}

/** Several methods of one name. A call takes the first whose argument count and types fit. */
export function overloads<const Methods extends readonly Method[]>(...methods: Methods): Overloads<Methods> {
  return { kind: "overloads", methods };
}

/** A read-only property. */
export function property<Type extends TypeLike>(doc: string, type: Type): Property<Type, "get"> {
  return { kind: "property", doc, type, access: "get" };
}

/** A property that scripts can read and assign. */
export function settable<Type extends TypeLike>(doc: string, type: Type): Property<Type, "get,set"> {
  return { kind: "property", doc, type, access: "get,set" };
}

export function writeOnly<Type extends TypeLike>(doc: string, type: Type): Property<Type, "set"> {
  return { kind: "property", doc, type, access: "set" };
}

/**
 * A member that is not implemented: it throws `E_NOTIMPL` with the reason, and the reference lists it.
 * With `names`, separated by white space, it declares all of those, and the field's own name is only a label.
 */
export function gap(reason: string, names?: string): Gap {
  return { kind: "gap", reason, names: names?.trim().split(/\s+/) };
}

type ParameterValue<Parameter> =
  Parameter extends Directed<"out" | "inout", infer Type> ? ValueOf<Type> : ValueOf<Parameter>;

/** What an implementation is given: the in and in-out parameters, by name. */
export type Inputs<Parameters> = {
  readonly [Name in keyof Parameters as Parameters[Name] extends { direction: "out" }
    ? never
    : Name]: ParameterValue<Parameters[Name]>;
};

type NamedResults<Parameters, Result> = {
  readonly [Name in keyof Parameters as Parameters[Name] extends { direction: string }
    ? Name
    : never]: ParameterValue<Parameters[Name]>;
} & (Result extends undefined ? unknown : { readonly result: ValueOf<Result> });

type IsSeveral<Keys, All = Keys> = Keys extends unknown ? ([All] extends [Keys] ? false : true) : never;

type Collapse<Results> = [keyof Results] extends [never]
  ? // biome-ignore lint/suspicious/noConfusingVoidType: it becomes a return type
    void
  : IsSeveral<keyof Results> extends false
    ? Results[keyof Results]
    : Results;

/** What an implementation gives back: nothing, its one result, or several by name (`result` and the outs). */
export type Results<Parameters, Result> = Collapse<NamedResults<Parameters, Result>>;
