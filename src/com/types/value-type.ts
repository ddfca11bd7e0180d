import type { Backing, Interface } from "../declaration/interface-info.ts";
import type { HResultName } from "../errors.ts";
import { describeValue, type Pointer, type ScriptValue } from "../script-value.ts";

/** What a conversion needs to know about the objects around it. */
export interface ObjectLookup {
  /** The object that has the global members, for a type that makes host objects of plain values. */
  readonly globalsObject: object;
  interfaceNamed(name: string): Interface;
  answersTo(object: object, type: Interface): boolean;
  /** The object as its most derived interface among those that extend `declared`, or as its main one. */
  pointerTo(object: object, declared?: Interface): Pointer;
  /** The object's implementation of an interface, ready to call. */
  clientOf(object: object, type: Interface): object;
}

export interface Conversion {
  readonly objects: ObjectLookup;
  /** The caller is VBScript, whose arguments take its coercions. */
  readonly loose: boolean;
}

/** TypeScript for what a script may pass, and for what it gets. */
export interface Typing {
  readonly input: string;
  readonly output: string;
  /** The result is the interface that this parameter names. */
  readonly namedBy?: string;
  /** The result is narrower for some values of a parameter: TypeScript for the value, and for the result. */
  readonly chosenBy?: { readonly parameter: string; readonly cases: Readonly<Record<string, string>> };
}

/** How one kind of value crosses between scripts and the host, where it is a `Value`. */
export interface ValueType<Value = unknown> {
  /** Completes "must be …". */
  readonly expected: string;
  readonly typing: Typing;
  readonly optional?: boolean;
  /** For a promise: the type of what it gives. */
  readonly promised?: ValueType;
  /** Throws `Mismatch` for a value of another kind. */
  read(value: ScriptValue, conversion: Conversion): Value;
  write(value: Value, conversion: Conversion): ScriptValue;
}

/** An interface serves as the type of the objects that have it. */
export type TypeLike = ValueType | Interface;

export type ValueOf<Type> = Type extends ValueType<infer Value> ? Value : Backing<Type>;

/** A value that does not fit its type. It is not an `Error`, because trying overloads must stay cheap. */
export class Mismatch {
  /** Where in the argument the fault is, such as `[2].name`. */
  path = "";
  /** Which argument it is, from 0. */
  place = 0;

  constructor(
    readonly problem: string,
    readonly hresult: HResultName = "E_INVALIDARG",
  ) {}
}

export function mismatch(expected: string, value: ScriptValue, hresult?: HResultName): never {
  throw new Mismatch(`must be ${expected}, but got ${describeValue(value)}`, hresult);
}

/** Reads a part of a larger value, so that a fault names the part. */
export function readPart<Value>(
  type: ValueType<Value>,
  value: ScriptValue,
  key: string | number,
  conversion: Conversion,
): Value {
  try {
    return type.read(value, conversion);
  } catch (error) {
    if (error instanceof Mismatch)
      error.path = (typeof key === "number" ? `[${key}]` : `.${key}`) + error.path;
    throw error;
  }
}

export function sameTyping(typescript: string): Typing {
  return { input: typescript, output: typescript };
}
