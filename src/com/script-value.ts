import { quote, withArticle } from "#text/wording.ts";
import type { Interface } from "./declaration/interface-info.ts";

/** One interface of one host object: what a script holds and passes. */
export class Pointer {
  constructor(
    readonly object: object,
    readonly type: Interface,
  ) {}

  /** Why the script may no longer use this pointer, if it may not. */
  whyUnusable(): string | undefined {
    return undefined;
  }
}

/** A function, or an object with methods, that stays in the sandbox. It lasts as long as its script. */
export abstract class ScriptObject {
  abstract readonly isFunction: boolean;
  abstract has(name: string): boolean;
  abstract get(name: string): ScriptValue;
  abstract set(name: string, value: ScriptValue): void;
  /** Calls a method, or the object itself when there is no name. */
  abstract call(name: string | undefined, args: readonly ScriptValue[]): ScriptValue;
}

export interface ScriptRecord {
  readonly [key: string]: ScriptValue;
}

export const TYPED_ARRAYS = [
  Uint8Array,
  Int8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
] as const;

export type TypedArray = (typeof TYPED_ARRAYS)[number]["prototype"];

export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && TYPED_ARRAYS.some((kind) => value instanceof kind);
}

/** Everything that can pass between a script and the host. */
export type ScriptValue =
  | undefined
  | null
  | boolean
  | number
  | bigint
  | string
  | Date
  | Pointer
  | ScriptObject
  | readonly ScriptValue[]
  | TypedArray
  | ReadonlyMap<ScriptValue, ScriptValue>
  | ReadonlySet<ScriptValue>
  | ScriptRecord;

/** What a script's callback threw. If host code lets it pass, the script catches its own value again. */
export class ScriptException extends Error {
  override readonly name = "ScriptException";
}

export function isList(value: ScriptValue): value is readonly ScriptValue[] {
  return Array.isArray(value);
}

export function isRecord(value: unknown): value is ScriptRecord {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Describes a value, for an error about an argument. */
export function describeValue(value: ScriptValue): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "number") return Number.isFinite(value) ? `the number ${value}` : String(value);
  if (typeof value === "bigint") return "a BigInt";
  if (typeof value !== "object" || value === null) return String(value);
  if (isList(value)) return `an array of ${value.length} ${value.length === 1 ? "item" : "items"}`;
  if (value instanceof Pointer) return withArticle(value.type.info.name);
  if (value instanceof ScriptObject && value.isFunction) return "a function";
  if (value instanceof Date) return "a date";
  return isRecord(value) || value instanceof ScriptObject ? "a plain object" : `a ${value.constructor.name}`;
}
