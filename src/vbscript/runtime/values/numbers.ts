// Makes numbers of each subtype.
import { roundHalfEven } from "#com/coercions.ts";
import { isValidSerial } from "../../calendar/serial.ts";
import { Fault, raise } from "../errors.ts";
import { type Boxed, type NumericType, Type } from "./variant.ts";

export type Numeric = number | Boxed;

const MAX_CURRENCY = 2 ** 63 / 10_000;

// Allocating a box costs four times as much as finding it again.
const smallLongs: Record<number, Boxed> = {};
const smallDoubles: Record<number, Boxed> = {};

function keep(boxes: Record<number, Boxed>, type: NumericType, number: number): Boxed {
  const box = { type, number, plain: number };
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
  if (number > 0x7fff || number < -0x8000) return { type: Type.Double, number, plain: number };
  return smallDoubles[(number | 0) + 0x8000] ?? keep(smallDoubles, Type.Double, number | 0);
}

export function single(number: number): Boxed {
  const rounded = Math.fround(number);
  return Number.isFinite(rounded) ? { type: Type.Single, number: rounded + 0 } : raise(Fault.Overflow);
}

export function currency(number: number): Boxed {
  if (!(Math.abs(number) <= MAX_CURRENCY)) raise(Fault.Overflow);
  return { type: Type.Currency, number: roundTo(number, 4) };
}

export function date(serial: number): Boxed {
  return isValidSerial(serial) ? { type: Type.Date, number: serial + 0 } : raise(Fault.Overflow);
}

export function byte(number: number): Boxed {
  return { type: Type.Byte, number };
}

/** The result of arithmetic: it has the given subtype, or the next wider one that holds it. */
export function widened(type: NumericType, number: number): Numeric {
  switch (type) {
    case Type.Byte:
      return (number & 0xff) === number ? byte(number) : number;
    case Type.Integer:
      return number + 0;
    case Type.Long:
      return long(number);
    case Type.Single:
      return Number.isFinite(Math.fround(number)) ? single(number) : double(number);
    case Type.Currency:
      return currency(number);
    case Type.Date:
      return date(number);
    case Type.Double:
      return double(number);
  }
}

export function roundTo(number: number, places: number): number {
  const scale = 10 ** places;
  const scaled = number * scale;
  return Math.abs(scaled) < 2 ** 52 ? roundHalfEven(scaled) / scale : number;
}

/** The digits before and after the point, with a half rounded away from zero as it reads in decimal. */
export function fixedDigits(magnitude: number, places: number): [whole: string, fraction: string] {
  const [mantissa = "", power] = magnitude.toExponential(14).split("e");
  const kept = Number(power) + 1 + places;
  const digits = mantissa.replace(".", "").padEnd(kept, "0");
  const carry = (digits[kept] ?? "0") >= "5" ? 1n : 0n;
  const scaled = String(BigInt(digits.slice(0, Math.max(kept, 0))) + carry).padStart(places + 1, "0");
  return [scaled.slice(0, scaled.length - places), scaled.slice(scaled.length - places)];
}
