import { ANY_CHARACTER, ANY_RUN, matchesPieces, type Piece } from "#text/wildcards.ts";
import { Fault, raise } from "../errors.ts";
import { toNumber, toScalar, toSerial, toText } from "../values/convert.ts";
import {
  type Boxed,
  EMPTY,
  isObject,
  kindOf,
  NOTHING,
  NULL,
  type Scalar,
  Type,
  typeOf,
  type Value,
} from "../values/variant.ts";

const { fround } = Math;

/** How a string compares with a number depends on which of them is written as a literal. */
export enum Mixed {
  /** Neither is: the string is the greater. */
  StringLast,
  /** The number is: the string must hold a number. */
  AsNumbers,
  /** Only the string is. */
  AsText,
}

/** Below, at or above zero as the left is less, equal or greater; NaN if either is Null. */
export function compare(left: Value, right: Value, mixed: Mixed): number {
  if (left.type === Type.Single && right.toFixed)
    return left.number === fround(right) ? 0 : left.number - right;
  if (left.trim && right.trim) return compareText(left, right);
  if (left === EMPTY && right.trim) return right === "" ? 0 : -1;
  const a = left.toFixed ? left : ((left as Boxed).number ?? impliedNumber(left));
  const b = right.toFixed ? right : ((right as Boxed).number ?? impliedNumber(right));
  if (a === undefined || b === undefined) return compareScalars(toScalar(left), toScalar(right), mixed);
  if (left.type === right.type) return a - b;
  // Beside a Single, a number is rounded to one.
  const isClose = left.type === Type.Single ? a === fround(b) : right.type === Type.Single && b === fround(a);
  return isClose ? 0 : a - b;
}

function impliedNumber(value: Value): number | undefined {
  if (value === true) return -1;
  return value === false || value === EMPTY ? 0 : undefined;
}

export function compareText(left: string, right: string): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

function compareScalars(left: Scalar, right: Scalar, mixed: Mixed): number {
  if (left === NULL || right === NULL) return Number.NaN;
  if (left.trim) return compareWithString(left, right, mixed);
  if (right.trim) return -compareWithString(right, left, mixed);
  return compare(left, right, mixed);
}

function compareWithString(text: string, other: Scalar, mixed: Mixed): number {
  if (other.trim || other === EMPTY || mixed === Mixed.AsText) {
    return compareText(text, toText(other));
  }
  if (mixed === Mixed.StringLast) return 1;
  return (typeOf(other) === Type.Date ? toSerial(text) : toNumber(text)) - toNumber(other);
}

/** The value of a comparison, given the order and which orders satisfy it. */
export function relation(order: number, ifLess: boolean, ifEqual: boolean, ifGreater: boolean): Value {
  if (order === 0) return ifEqual;
  if (order < 0) return ifLess;
  return order > 0 ? ifGreater : NULL;
}

export function is(left: Value, right: Value): boolean {
  if (right === NOTHING && left.type === Type.Object) return left === right;
  if (left.type !== Type.Object || right.type !== Type.Object) {
    raise(Fault.ObjectRequired, `Is compares objects, but got ${kindOf(isObject(left) ? right : left)}`);
  }
  return left === right || (left !== NOTHING && right !== NOTHING && left.identity() === right.identity());
}

export function isOfType(value: Value, name: string): boolean {
  if (!isObject(value)) raise(Fault.ObjectRequired, `TypeOf needs an object, but got ${kindOf(value)}`);
  return value !== NOTHING && (name.toLowerCase() === "object" || value.as(name) !== undefined);
}

const WILDCARDS: Record<string, Piece[]> = { "*": [ANY_RUN], "?": [ANY_CHARACTER], "#": [/\d/], "[]": [] };

function likePieces(pattern: string): Piece[] {
  return [...pattern.matchAll(/\[(!?)([^\]]*)\]|./gs)].flatMap(([text, negated, set]) => {
    if (text === "[") raise(Fault.InvalidPattern);
    if (!set) return WILDCARDS[text] ?? text.split("");
    return compilePattern(
      `[${negated ? "^" : ""}${set.replace(/[\\^]/g, "\\$&")}]`,
      "",
      Fault.InvalidPattern,
    );
  });
}

export function like(leftValue: Value, rightValue: Value): Value {
  const left = toScalar(leftValue);
  const right = toScalar(rightValue);
  if (left === NULL || right === NULL) return NULL;
  return matchesPieces(likePieces(toText(right)), toText(left));
}

export function compilePattern(source: string, flags: string, fault: Fault): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    if (error instanceof SyntaxError) raise(fault, error.message);
    throw error;
  }
}
