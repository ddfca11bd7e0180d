import { quote } from "#text/wording.ts";
import { booleanWord, formatNumber, parseNumber, roundHalfEven } from "../coercions.ts";
import { didYouMean } from "../names.ts";
import { describeValue, type ScriptValue } from "../script-value.ts";
import { Mismatch, mismatch, sameTyping, type ValueType } from "./value-type.ts";

const VB_TRUE = -1;
const VB_DIGITS = 15;
const SEPARATORS = { decimal: ".", group: "," };

function looseNumber(value: ScriptValue): ScriptValue {
  if (value === undefined) return 0;
  if (typeof value === "boolean") return value ? VB_TRUE : 0;
  // The host does not know the script's locale, so "1,5" could be 1.5 or 15.
  if (typeof value !== "string" || value.includes(",")) return value;
  return parseNumber(value, SEPARATORS) ?? value;
}

function looseString(value: ScriptValue): ScriptValue {
  if (value === undefined) return "";
  if (typeof value === "boolean") return value ? "True" : "False";
  return typeof value === "number" && Number.isFinite(value)
    ? formatNumber(value, VB_DIGITS, SEPARATORS)
    : value;
}

function looseBoolean(value: ScriptValue): ScriptValue {
  const spelt = typeof value === "string" ? booleanWord(value) : undefined;
  if (spelt !== undefined) return spelt;
  const numeric = looseNumber(value);
  return typeof numeric === "number" ? numeric !== 0 : value;
}

function unchanged<Value>(value: Value): Value {
  return value;
}

export const string: ValueType<string> = {
  expected: "a string",
  typing: sameTyping("string"),
  read(value, { loose }) {
    const text = loose ? looseString(value) : value;
    return typeof text === "string" ? text : mismatch("a string", value);
  },
  write: unchanged,
};

export const double: ValueType<number> = {
  expected: "a finite number",
  typing: sameTyping("number"),
  read(value, { loose }) {
    const number = loose ? looseNumber(value) : value;
    return typeof number === "number" && Number.isFinite(number)
      ? number
      : mismatch("a finite number", value);
  },
  write: unchanged,
};

export function integer(
  min: number,
  max: number,
  expected = `an integer from ${min} to ${max}`,
): ValueType<number> {
  return {
    expected,
    typing: sameTyping("number"),
    read(value, { loose }) {
      let number = loose ? looseNumber(value) : value;
      if (typeof number !== "number") return mismatch(expected, value);
      if (loose) number = roundHalfEven(number);
      const fits = Number.isInteger(number) && number >= min && number <= max;
      // Adding zero turns -0 into 0.
      return fits ? number + 0 : mismatch(expected, value);
    },
    write: unchanged,
  };
}

export const long: ValueType<number> = integer(-(2 ** 31), 2 ** 31 - 1, "a 32-bit integer");

/** A status code that is itself the answer, and so is returned rather than thrown. */
export const hresult: ValueType<number> = integer(0, 2 ** 32 - 1, "an HRESULT");

export const boolean: ValueType<boolean> = {
  expected: "true or false",
  typing: sameTyping("boolean"),
  read(value, { loose }) {
    const flag = loose ? looseBoolean(value) : value;
    // C++ spells its booleans as 0 and 1.
    if (flag === 0 || flag === 1) return flag === 1;
    return typeof flag === "boolean" ? flag : mismatch("true or false", value);
  },
  write: unchanged,
};

/** A position in a collection, or the name of an item. */
export const index: ValueType<number | string> = {
  expected: "a position or a name",
  typing: sameTyping("number | string"),
  read(value, conversion) {
    if (typeof value === "string") return value;
    const isPosition = typeof value === "number" || (conversion.loose && value === undefined);
    return isPosition ? long.read(value, conversion) : mismatch("a position or a name", value);
  },
  write: unchanged,
};

/** One of a few words, in any letter case. */
export function choice<const Word extends string>(...words: Word[]): ValueType<Word> {
  const expected = `one of ${words.map(quote).join(", ")}`;
  return {
    expected,
    typing: sameTyping(words.map(quote).join(" | ")),
    read(value) {
      if (typeof value !== "string") return mismatch(expected, value);
      const word = words.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
      if (word !== undefined) return word;
      throw new Mismatch(`must be ${expected}, but got ${describeValue(value)}${didYouMean(value, words)}`);
    },
    write: unchanged,
  };
}
