// Checks the shape of JSON data: users' files, saved documents, and the values of attributes.
// A check is a plain function, so it is cheap. Its fault is worded only after it has failed.
import { fail } from "#com/errors.ts";
import { didYouMean } from "#com/names.ts";
import { quote } from "#text/wording.ts";

export interface Shape<Value> {
  (value: unknown): value is Value;
  /** Ends the sentence "it must be …". */
  readonly expected: string;
  /** What is wrong with a value that does not fit. `place` is its path, such as `routes.Pipe.ends`. */
  readonly faultIn: (value: unknown, place: string) => string;
  /** The shapes that it is made of, if any. Those of attributes are part of the file format, and a test lists them. */
  readonly parts: Parts | undefined;
}

type Parts = Readonly<Record<string, Shape<unknown>>>;

type Fields = Readonly<Record<string, unknown>>;

function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "a list" : "an object";
}

/** `innerFault` may name a fault more exactly than `expected` does. */
export function shape<Value>(
  expected: string,
  fits: (value: unknown) => boolean,
  innerFault?: (value: unknown, place: string) => string | undefined,
  parts?: Parts,
): Shape<Value> {
  const faultIn = (value: unknown, place: string): string =>
    innerFault?.(value, place) ?? `${place || "it"} must be ${expected}, but is ${describe(value)}`;
  return Object.assign((value: unknown): value is Value => fits(value), { expected, faultIn, parts });
}

/** Gives the value, or fails with `label` and its first fault. */
export function requireShape<Value>(value: unknown, expected: Shape<Value>, label: string): Value {
  return expected(value) ? value : fail(`${label}: ${expected.faultIn(value, "")}`);
}

export const isString = shape<string>("a string", (value) => typeof value === "string");

export const isBoolean = shape<boolean>("true or false", (value) => typeof value === "boolean");

export const isNumber = shape<number>("a number", Number.isFinite);

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const placeOf = (key: string, place: string): string => (place ? `${place}.${key}` : key);

export function wholeNumber(min = 0, max = Number.MAX_SAFE_INTEGER): Shape<number> {
  return shape(
    `a whole number from ${min} to ${max}`,
    (value) => typeof value === "number" && Number.isInteger(value) && value >= min && value <= max,
  );
}

export function oneOf<const Value>(choices: readonly Value[]): Shape<Value> {
  return shape(`one of ${choices.map(describe).join(", ")}`, (value) => choices.includes(value as Value));
}

export function either<First, Second>(first: Shape<First>, second: Shape<Second>): Shape<First | Second> {
  const fits = (value: unknown): boolean => first(value) || second(value);
  return shape(`${first.expected} or ${second.expected}`, fits, undefined, { either: first, or: second });
}

/** The values of a shape that also meet a condition. */
export function where<Value>(
  base: Shape<Value>,
  expected: string,
  test: (value: Value) => boolean,
): Shape<Value> {
  return shape(
    expected,
    (value) => base(value) && test(value),
    (value, place) => (base(value) ? undefined : base.faultIn(value, place)),
    { some: base },
  );
}

/** With `length`, it has exactly that many items. */
export function listOf<List extends readonly unknown[]>(
  item: Shape<List[number]>,
  length?: number,
): Shape<List> {
  return shape(
    `a list${length === undefined ? "" : ` of ${length}`} in which each item is ${item.expected}`,
    (value) => Array.isArray(value) && value.length === (length ?? value.length) && value.every(item),
    (value, place) => {
      const index = Array.isArray(value) ? value.findIndex((each) => !item(each)) : -1;
      return index < 0 ? undefined : item.faultIn((value as List)[index], `${place}[${index}]`);
    },
    { [`[${length ?? ""}]`]: item },
  );
}

/** An object whose keys are data. */
export function tableOf<Item>(item: Shape<Item>, key = isString): Shape<Readonly<Record<string, Item>>> {
  const misfitIn = (table: Fields): string | undefined =>
    Object.keys(table).find((name) => !(key(name) && item(table[name])));
  return shape(
    "an object",
    (value) => isObject(value) && misfitIn(value) === undefined,
    (value, place) => {
      if (!isObject(value)) return undefined;
      const name = misfitIn(value) ?? "";
      if (key(name)) return item.faultIn(value[name], placeOf(name, place));
      return key.faultIn(name, place ? `a key of ${place}` : "a key");
    },
    { "*": item },
  );
}

/** An object with known keys. Only the `required` ones must be there, and any other is a fault unless it `isOpen`. */
export function recordOf<Value>(
  fields: { readonly [Key in keyof Value]-?: Shape<Exclude<Value[Key], undefined>> },
  { required = [], isOpen = false }: { required?: readonly (keyof Value & string)[]; isOpen?: boolean } = {},
): Shape<Value> {
  const shapes = new Map(Object.entries<Shape<unknown>>(fields));
  const fitsKey = (record: Fields, key: string): boolean => {
    const field = shapes.get(key);
    return field ? record[key] === undefined || field(record[key]) : isOpen;
  };
  const missingIn = (record: Fields): string | undefined => required.find((key) => record[key] === undefined);

  function faultIn(record: Fields, place: string): string | undefined {
    const misfits = Object.keys(record).filter((key) => !fitsKey(record, key));
    // A misspelled key explains a missing one, so it is reported first.
    const key = misfits.find((each) => !shapes.has(each)) ?? misfits[0];
    if (key === undefined) return `the key ${placeOf(missingIn(record) ?? "", place)} is missing`;
    return (
      shapes.get(key)?.faultIn(record[key], placeOf(key, place)) ??
      `there is no key ${placeOf(key, place)}${didYouMean(key, shapes.keys())}`
    );
  }

  return shape(
    "an object",
    (value) => isObject(value) && Object.keys(value).every((key) => fitsKey(value, key)) && !missingIn(value),
    (value, place) => (isObject(value) ? faultIn(value, place) : undefined),
    fields as Parts,
  );
}

export const isStringList = listOf<readonly string[]>(isString);
