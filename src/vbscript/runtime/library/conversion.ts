import { parseNumber } from "#com/coercions.ts";
import { Fault, raise, VbError } from "../errors.ts";
import {
  dateInText,
  isTrue,
  resolved,
  toBoolean,
  toLong,
  toNumber,
  toScalar,
  toSerial,
  toText,
  toWhole,
} from "../values/convert.ts";
import { current } from "../values/locale.ts";
import { byte, currency, date, double, long, single } from "../values/numbers.ts";
import {
  EMPTY,
  isArray,
  isObject,
  MISSING,
  NULL,
  Type,
  typeName,
  typeOf,
  type Value,
} from "../values/variant.ts";
import { type Builtin, type Builtins, numeric, passingNull, takes, unary } from "./builtin.ts";

const ARRAY_FLAG = 8192;

/** An object with a default member is tested by that member's value. */
function inspecting(judge: (value: Value) => Value): Builtin {
  return unary((value) => {
    if (value.type !== Type.Object) return judge(value);
    try {
      return judge(resolved(value));
    } catch (error) {
      if (error instanceof VbError) return judge(value);
      throw error;
    }
  });
}

function isNumeric(value: Value): boolean {
  if (value.toFixed) return true;
  if (value.trim) return Number.isFinite(parseNumber(value, current.locale));
  if (typeof value !== "object" || value === EMPTY) return true;
  return "number" in value && value.type !== Type.Date;
}

function inRadix(radix: number): Builtin {
  return passingNull((value) => {
    const number = value.toFixed && (value | 0) === value ? value : toLong(value);
    const isShort = number < 0 && [Type.Integer, Type.Boolean].includes(typeOf(value));
    return (isShort ? number & 0xffff : number >>> 0).toString(radix).toUpperCase();
  });
}

/** The number at the start of a text, with a point for a decimal in every locale. */
function leadingNumber(value: Value): number {
  const text = toText(value).replace(/\s/g, "");
  const [radix] = /^&(h[\da-f]+|o[0-7]+)/i.exec(text) ?? [];
  if (radix) return parseNumber(radix, current.locale) ?? raise(Fault.Overflow);
  return Number(/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i.exec(text)?.[0] ?? 0);
}

export const conversionFunctions: Builtins = {
  cbool: unary(toBoolean),
  cbyte: unary((value) => byte(toScalar(value) === true ? 0xff : toWhole(value, 0, 0xff))),
  cint: unary((value) => toWhole(value, -0x8000, 0x7fff)),
  clng: numeric(long, 1, 1, toLong),
  csng: unary((value) => single(toNumber(value))),
  cdbl: numeric(double, 1, 1, toNumber),
  ccur: unary((value) => currency(toNumber(value))),
  cdate: unary((value) => date(toSerial(value))),
  cstr: unary(toText),
  hex: inRadix(16),
  oct: inRadix(8),

  isarray: unary(isArray),
  isobject: unary(isObject),
  isempty: inspecting((value) => value === EMPTY),
  isnull: inspecting((value) => value === NULL),
  isnumeric: inspecting(isNumeric),
  isdate: inspecting((value) =>
    typeof value === "string" ? dateInText(value) !== undefined : typeOf(value) === Type.Date,
  ),
  vartype: inspecting((value) =>
    isArray(value) && value.element ? ARRAY_FLAG + value.element.code : typeOf(value),
  ),
  typename: unary(typeName),
};

/** Exported modules call these. VBScript lacks them, so their names stay free for variables. */
export const moduleFunctions: Builtins = {
  cvar: unary(resolved),
  doevents: takes(0, 0, () => 0),
  ismissing: unary((value) => value === MISSING),
  iif: takes(3, 3, (condition, ifTrue, ifFalse) => (isTrue(condition) ? ifTrue : ifFalse)),
  val: unary((value) => double(leadingNumber(value))),
  str: passingNull((value) => {
    const text = toText(typeof value === "string" ? toNumber(value) : value);
    return text
      .replace(",", ".")
      .replace(/^(?=\d)/, " ")
      .replace(/^([ -])0\./, "$1.");
  }),
};
