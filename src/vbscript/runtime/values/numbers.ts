// Makes numbers of each subtype.
import { roundHalfEven } from "#com/coercions.ts";
import { isValidSerial } from "../../calendar/serial.ts";
import { Fault, raise } from "../errors.ts";
import {
  type Boxed,
  type Inheriting,
  type NumericType,
  type PlainNumber,
  Type,
  type Value,
} from "./variant.ts";

export type Numeric = PlainNumber | Boxed;

const { fround } = Math;
const SCALES = [1, 10, 100, 1000, 10_000];

const MAX_CURRENCY = 2 ** 63 / 10_000;
const MAX_WITH_FRACTION = 2 ** 52;
/** The most that `toFixed` takes. */
const MAX_FIXED_PLACES = 100;

function numberInBox(this: Boxed): number {
  return this.number;
}

/** What the boxes of one subtype inherit. Like Empty, they have a `valueOf` for the sake of fast code. */
function boxesOf(type: NumericType): Partial<Boxed> {
  return Object.assign({ type }, { valueOf: numberInBox });
}

const BYTE = boxesOf(Type.Byte);
const SINGLE = boxesOf(Type.Single);
const DOUBLE = boxesOf(Type.Double);
const CURRENCY = boxesOf(Type.Currency);
const DATE = boxesOf(Type.Date);

// Allocating a box costs four times as much as finding it again.
const smallLongs: Record<number, Boxed> = {};
const bytes: Record<number, Boxed> = {};
const smallDoubles: Record<number, Boxed> = {};

function keep(boxes: Record<number, Boxed>, type: NumericType, number: number): Boxed {
  const box = { type, number, plain: number, valueOf: numberInBox };
  boxes[number + 0x8000] = box;
  return box;
}

/** A whole number as a Long, or as a Double if it is too large. */
export function long(number: number): Numeric {
  if (number > 0x7fff || number < -0x8000) return number;
  return smallLongs[number + 0x8000] ?? keep(smallLongs, Type.Long, number | 0);
}

export function double(number: number): Numeric {
  if ((number | 0) !== number) return number - number === 0 ? number : raise(Fault.Overflow);
  if (number > 0x7fff || number < -0x8000)
    return { __proto__: DOUBLE, number, plain: number } as Inheriting as Boxed;
  return smallDoubles[(number | 0) + 0x8000] ?? keep(smallDoubles, Type.Double, number | 0);
}

export function singleOrDouble(number: number): Numeric {
  const rounded = fround(number);
  if (rounded - rounded !== 0) return double(number);
  return { __proto__: SINGLE, number: rounded || 0 } as Inheriting as Boxed;
}

/** For a number that is known to need no rounding. */
export function exactSingle(number: number): Boxed {
  return { __proto__: SINGLE, number } as Inheriting as Boxed;
}

export function single(number: number): Boxed {
  const value = singleOrDouble(number);
  return value.type === Type.Single ? value : raise(Fault.Overflow);
}

export function currency(number: number): Boxed {
  if (!(Math.abs(number) <= MAX_CURRENCY)) raise(Fault.Overflow);
  return { __proto__: CURRENCY, number: roundTo(number, 4) } as Inheriting as Boxed;
}

export function date(serial: number, fault = Fault.Overflow): Boxed {
  if (!isValidSerial(serial)) raise(fault, "the date is out of range");
  return { __proto__: DATE, number: serial || 0 } as Inheriting as Boxed;
}

export function byte(number: number): Boxed {
  bytes[number] ??= { __proto__: BYTE, number } as Inheriting as Boxed;
  return bytes[number];
}

/** A Long or a Double without its box, for code to which the subtype makes no difference. */
export function unboxed(value: Value): Value {
  return value.plain ?? value;
}

/** The result of arithmetic: it has the given subtype, or the next wider one that holds it. */
export function widened(type: NumericType, number: number): Numeric {
  switch (type) {
    case Type.Single:
      return singleOrDouble(number);
    case Type.Byte:
      return (number & 0xff) === number ? byte(number) : number;
    case Type.Integer:
      return number + 0;
    case Type.Long:
      return long(number);
    case Type.Currency:
      return currency(number);
    case Type.Date:
      return date(number);
    case Type.Double:
      return double(number);
  }
}

export function roundTo(number: number, places: number): number {
  const scale = SCALES[places] ?? 10 ** places;
  const scaled = number * scale;
  return scaled < MAX_WITH_FRACTION && scaled > -MAX_WITH_FRACTION ? roundHalfEven(scaled) / scale : number;
}

/** A number that is not negative, with so many places. A half is rounded up as it reads in decimal. */
export function fixedText(magnitude: number, places: number): string {
  const units = magnitude * (SCALES[places] ?? 10 ** places);
  const rest = units % 1;
  // Only near a half do the decimal digits decide.
  if (units < 1e12 && places <= MAX_FIXED_PLACES && (rest < 0.49 || rest > 0.51))
    return magnitude.toFixed(places);
  const [mantissa = "", power] = magnitude.toExponential(14).split("e");
  const kept = Number(power) + 1 + places;
  const digits = mantissa.replace(".", "").padEnd(kept, "0");
  const carry = (digits[kept] ?? "0") >= "5" ? 1n : 0n;
  const scaled = String(BigInt(digits.slice(0, Math.max(kept, 0))) + carry).padStart(places + 1, "0");
  return places === 0 ? scaled : `${scaled.slice(0, -places)}.${scaled.slice(-places)}`;
}

/** The same, as the digits before and after the point. */
export function fixedDigits(magnitude: number, places: number): { whole: string; fraction: string } {
  const text = fixedText(magnitude, places);
  if (places === 0) return { whole: text, fraction: "" };
  return { whole: text.slice(0, -places - 1), fraction: text.slice(-places) };
}
