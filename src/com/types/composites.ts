import { isUnknown } from "../declaration/interface-info.ts";
import { ComError } from "../errors.ts";
import { isList, isRecord, isTypedArray, Pointer, ScriptObject, type ScriptValue } from "../script-value.ts";
import { liveObject, toValueType } from "./objects.ts";
import { double } from "./primitives.ts";
import {
  type Conversion,
  Mismatch,
  mismatch,
  readPart,
  sameTyping,
  type TypeLike,
  type Typing,
  type ValueOf,
  type ValueType,
} from "./value-type.ts";

/** A method of a host list that lets it serve wherever an array is wanted. */
export const listItems: unique symbol = Symbol("listItems");

interface HostList {
  [listItems]?(): readonly Variant[];
}

/** Plain data, host objects and script objects, as host code sees them. */
export type Variant = undefined | null | boolean | number | bigint | string | object;

/** Any value at all. */
export const variant: ValueType<Variant> = {
  expected: "any value",
  typing: sameTyping("unknown"),
  read(value, conversion) {
    if (value instanceof Pointer) return liveObject(value);
    if (isList(value)) return value.map((item, position) => readPart(variant, item, position, conversion));
    // Members written for release 0.1.0 expect a script's typed array as a list.
    if (value instanceof Uint8Array) return Array.from(value);
    if (value instanceof Map) return mapEntries(value, (item: ScriptValue) => variant.read(item, conversion));
    if (!isRecord(value)) return value;
    return mapValues(value, (item, key) => readPart(variant, item, key, conversion));
  },
  write(value, conversion) {
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Date || value instanceof ScriptObject || value instanceof Pointer) return value;
    if (Array.isArray(value)) return value.map((item: Variant) => variant.write(item, conversion));
    if (isRecord(value)) return mapValues(value, (item) => variant.write(item, conversion));
    if (isTypedArray(value)) return value;
    if (value instanceof ArrayBuffer) return new Uint8Array(value);
    return writeInstance(value, conversion);
  },
};

/** An object with an interface crosses as that, even if its class extends `Map`. */
function writeInstance(value: object, conversion: Conversion): ScriptValue {
  const pointer = conversion.objects.pointerTo(value);
  if (!isUnknown(pointer.type)) return pointer;
  const write = (item: Variant): ScriptValue => variant.write(item, conversion);
  if (value instanceof Map) return mapEntries(value, write);
  if (value instanceof Set) return new Set(Array.from(value, write));
  // One of the embedder's own classes may serve as a token that scripts only hand back.
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (kind === "Object" || !(kind in globalThis)) return pointer;
  throw new ComError(
    "E_INVALIDARG",
    `a host ${kind} cannot cross into the sandbox; convert it to plain data`,
  );
}

function mapEntries<From, To>(source: ReadonlyMap<From, From>, convert: (value: From) => To): Map<To, To> {
  return new Map(Array.from(source, ([key, item]) => [convert(key), convert(item)]));
}

function mapValues<From, To>(
  source: Readonly<Record<string, From>>,
  convert: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(source).map(([key, value]) => [key, convert(value, key)]));
}

function mapTyping(typing: Typing, change: (typescript: string) => string): Typing {
  return { ...typing, input: change(typing.input), output: change(typing.output) };
}

function itemsOf(value: ScriptValue, expected: string, conversion: Conversion): readonly ScriptValue[] {
  if (isList(value)) {
    // VBScript's `Dim m(6)` has seven places, and macros fill six.
    return conversion.loose ? value.slice(0, value.findLastIndex((item) => item !== undefined) + 1) : value;
  }
  if (value instanceof Uint8Array) return Array.from(value);
  const list: HostList | undefined = value instanceof Pointer ? liveObject(value) : undefined;
  const items = list?.[listItems]?.() ?? mismatch(expected, value);
  return items.map((item) => variant.write(item, conversion));
}

/** An array. A host list serves too. */
export function array<Item extends TypeLike>(itemType: Item): ValueType<readonly ValueOf<Item>[]> {
  const item = toValueType(itemType);
  const expected = `a list in which each item is ${item.expected}`;
  return {
    expected,
    typing: {
      input: `ListOf<${item.typing.input}>`,
      output: `Array<${item.typing.output}>`,
      namedBy: item.typing.namedBy,
    },
    read: (value, conversion) =>
      itemsOf(value, expected, conversion).map((each, position) =>
        readPart(item, each, position, conversion),
      ),
    write: (items, conversion) => items.map((each) => item.write(each, conversion)),
  };
}

type Numbers<Labels> = { readonly [Position in keyof Labels]: number };

/** A fixed run of numbers, such as `doubles("x", "y")`. */
export function doubles<const Labels extends readonly string[]>(
  ...labels: Labels
): ValueType<Numbers<Labels>> {
  const expected = `an array of ${labels.length} numbers (${labels.join(", ")})`;
  return {
    expected,
    typing: { input: "ListOf<number>", output: `[${labels.map((label) => `${label}: number`).join(", ")}]` },
    read(value, conversion) {
      if (isList(value) && value.length === labels.length && value.every(Number.isFinite)) {
        return value as Numbers<Labels>;
      }
      // In VBScript a place that was never assigned counts as zero.
      const isFullArray = isList(value) && value.length >= labels.length;
      const items = itemsOf(value, expected, conversion);
      // In VBA, the spare places of an array of numbers hold zero.
      const hasSpare =
        conversion.loose && isFullArray && items.slice(labels.length).every((item) => item === 0);
      const fits =
        items.length === labels.length || (isFullArray && items.length < labels.length) || hasSpare;
      if (!fits) return mismatch(expected, items);
      return labels.map((_, position) =>
        readPart(double, items[position], position, conversion),
      ) as Numbers<Labels>;
    },
    write: (numbers) => numbers,
  };
}

/** A plain object with these keys. */
export function record<Fields extends Record<string, TypeLike>>(
  fieldTypes: Fields,
): ValueType<{ readonly [Key in keyof Fields]: ValueOf<Fields[Key]> }> {
  type Value = { readonly [Key in keyof Fields]: ValueOf<Fields[Key]> };
  const fields = mapValues<TypeLike, ValueType>(fieldTypes, toValueType);
  const expected = `an object with ${Object.keys(fields).join(", ")}`;
  const typingOf = (side: "input" | "output"): string => {
    const lines = Object.entries(fields).map(
      ([key, field]) => `${key}${field.optional && side === "input" ? "?" : ""}: ${field.typing[side]}`,
    );
    return `{ ${lines.join("; ")} }`;
  };
  return {
    expected,
    typing: { input: typingOf("input"), output: typingOf("output") },
    read(value, conversion) {
      if (!isRecord(value)) return mismatch(expected, value);
      return mapValues(fields, (field, key) => readPart(field, value[key], key, conversion)) as Value;
    },
    write: (value, conversion) => mapValues(fields, (field, key) => field.write(value[key], conversion)),
  };
}

export function nullable<Type extends TypeLike>(type: Type): ValueType<ValueOf<Type> | null> {
  const inner = toValueType(type);
  return {
    expected: `${inner.expected} or null`,
    typing: mapTyping(inner.typing, (typescript) => `${typescript} | null`),
    read: (value, conversion) =>
      value === null || value === undefined ? null : inner.read(value, conversion),
    write: (value, conversion) => (value === null ? null : inner.write(value, conversion)),
  };
}

/** A parameter that may be left out or `null`, and then has the fallback value. */
export function optional<Type extends TypeLike>(type: Type): ValueType<ValueOf<Type> | undefined>;
export function optional<Type extends TypeLike>(
  type: Type,
  fallback: ValueOf<Type>,
): ValueType<ValueOf<Type>>;
export function optional(type: TypeLike, fallback?: unknown): ValueType {
  const inner: ValueType = toValueType(type);
  return {
    expected: inner.expected,
    typing: { ...inner.typing, input: `${inner.typing.input} | null` },
    optional: true,
    read: (value, conversion) =>
      value === null || value === undefined ? fallback : inner.read(value, conversion),
    write: (value, conversion) => (value === undefined ? null : inner.write(value, conversion)),
  };
}

/** The first of several types that the value fits without coercion, or else with it. */
export function oneOf<const Types extends readonly TypeLike[]>(
  ...types: Types
): ValueType<ValueOf<Types[number]>> {
  const alternatives: ValueType[] = types.map(toValueType);
  const expected = alternatives.map((type) => type.expected).join(" or ");
  const typingOf = (side: "input" | "output"): string =>
    alternatives.map((type) => type.typing[side]).join(" | ");

  function read(value: ScriptValue, conversion: Conversion): unknown {
    const attempts = conversion.loose ? [{ ...conversion, loose: false }, conversion] : [conversion];
    for (const attempt of attempts) {
      for (const type of alternatives) {
        try {
          return type.read(value, attempt);
        } catch (error) {
          if (!(error instanceof Mismatch) || error.hresult === "RPC_E_DISCONNECTED") throw error;
        }
      }
    }
    return mismatch(expected, value);
  }

  return {
    expected,
    typing: { input: typingOf("input"), output: typingOf("output") },
    read: (value, conversion) => read(value, conversion) as ValueOf<Types[number]>,
    write: (value, conversion) => variant.write(value as Variant, conversion),
  };
}

/** A type that host code sees in another form. `fromScript` may refuse a value with `invalidArgument`. */
export function converted<Type extends TypeLike, Value>(
  type: Type,
  fromScript: (value: ValueOf<Type>) => Value,
  toScript: (value: Value) => ValueOf<Type>,
): ValueType<Value> {
  const inner = toValueType(type);
  return {
    ...inner,
    read: (value, conversion) => fromScript(inner.read(value, conversion)),
    write: (value, conversion) => inner.write(toScript(value), conversion),
  };
}

/** The same type, described more exactly in the typings. */
export function typed<Type extends TypeLike>(type: Type, typing: Partial<Typing>): ValueType<ValueOf<Type>> {
  const inner = toValueType(type);
  return { ...inner, typing: { ...inner.typing, ...typing } };
}
