// The arithmetic operators, and `&`.

import { Fault, raise } from "../errors.ts";
import { toLong, toNumber, toNumeric, toScalar, toText } from "../values/convert.ts";
import { date, double, long, type Numeric, singleOrDouble, widened } from "../values/numbers.ts";
import { type Boxed, EMPTY, NULL, type NumericType, plainType, Type, type Value } from "../values/variant.ts";

export enum Operator {
  Add,
  Subtract,
  Multiply,
  Divide,
  Quotient,
  Modulo,
  Power,
}

/** As they are written. */
export const OPERATORS = {
  "+": Operator.Add,
  "-": Operator.Subtract,
  "*": Operator.Multiply,
  "/": Operator.Divide,
  "\\": Operator.Quotient,
  mod: Operator.Modulo,
  "^": Operator.Power,
};

/**
 * A call costs more than all the tests in here, so Integer, Long and Double operands are handled
 * inline. Their codes are in order of width.
 */
export function calculate(operator: Operator, left: Value, right: Value): Value {
  let type = Type.Integer;
  let a: number;
  let b: number;
  if (left.toFixed) {
    a = left;
    if ((a << 16) >> 16 !== a) type = (a | 0) === a ? Type.Long : Type.Double;
  } else if (left.type === Type.Long || left.type === Type.Double) {
    a = left.number;
    type = left.type;
  } else if (left === EMPTY && right.toFixed) a = 0;
  else if (left.type === Type.Date && right.toFixed && operator <= Operator.Subtract)
    return date(operator === Operator.Add ? left.number + right : left.number - right);
  else return (left.type === Type.Single ? calculateSingles : calculateMixed)(operator, left, right);

  if (right.toFixed) {
    b = right;
    if ((b | 0) !== b) type = Type.Double;
    else if (type === Type.Integer && (b << 16) >> 16 !== b) type = Type.Long;
  } else if (right.type === Type.Long || right.type === Type.Double) {
    b = right.number;
    if (right.type > type) type = right.type;
  } else if (right === EMPTY) b = 0;
  else return (right.type === Type.Single ? calculateSingles : calculateMixed)(operator, left, right);

  let result: number;
  if (operator === Operator.Add) result = a + b;
  else if (operator === Operator.Subtract) result = a - b;
  else if (operator === Operator.Multiply) result = a * b + 0;
  else if (b === 0 && a !== 0 && type !== Type.Double && operator !== Operator.Power)
    return raise(Fault.DivisionByZero);
  else if (b === 0 || operator === Operator.Power) return calculateMixed(operator, left, right);
  else if (operator === Operator.Divide) return double(a / b);
  else if (type === Type.Double || b === -1) return calculateMixed(operator, left, right);
  else result = operator === Operator.Modulo ? (a % b) | 0 : (a / b) | 0;

  if (type === Type.Integer) return result;
  if (type === Type.Double) return double(result);
  return result > 0x7fff ? result : long(result);
}

/** One of them is a Single, as `Rnd` gives. So is the result, if the other is one too, or an Integer. */
function calculateSingles(operator: Operator, left: Value, right: Value): Value {
  const a = left.type === Type.Single ? left.number : left.toFixed && (left << 16) >> 16 === left && left;
  const b =
    right.type === Type.Single ? right.number : right.toFixed && (right << 16) >> 16 === right && right;
  if (!a || !b || operator > Operator.Divide) return calculateMixed(operator, left, right);
  if (operator === Operator.Multiply) return singleOrDouble(a * b);
  if (operator === Operator.Add) return singleOrDouble(a + b);
  return singleOrDouble(operator === Operator.Subtract ? a - b : a / b);
}

/** By the operator and the two subtypes. */
const resultTypes: Record<number, NumericType> = {};

/** Any other pair of numbers, such as dates. */
function calculateMixed(operator: Operator, left: Value, right: Value): Value {
  const a = left.toFixed ? left : (left as Boxed).number;
  const b = right.toFixed ? right : (right as Boxed).number;
  if (a === undefined || b === undefined) return calculateConverted(operator, left, right);
  const first = (left as Numeric).type ?? plainType(a);
  const second = (right as Numeric).type ?? plainType(b);
  const key = (operator << 10) | (first << 5) | second;
  resultTypes[key] ??= resultType(operator, first, second);

  let result: number;
  if (operator === Operator.Add) result = a + b;
  else if (operator === Operator.Multiply) result = a * b;
  else if (operator === Operator.Subtract) result = a - b;
  else if (operator === Operator.Divide || operator === Operator.Power) result = apply(operator, a, b);
  else result = apply(operator, toLong(left), toLong(right));
  return widened(resultTypes[key], result);
}

function calculateConverted(operator: Operator, leftValue: Value, rightValue: Value): Value {
  if (leftValue.trim && rightValue.trim && operator === Operator.Add) return leftValue + rightValue;
  const left = toScalar(leftValue);
  const right = toScalar(rightValue);
  if (left === NULL || right === NULL) return NULL;
  if (operator === Operator.Add) {
    if (left.trim && right.trim) return left + right;
    if (left.trim && right === EMPTY) return left;
    if (left === EMPTY && right.trim) return right;
  }
  return calculateMixed(operator, toNumeric(left), toNumeric(right));
}

/** The narrowest of Byte, Integer and Long that serves for both. */
export function wholeType(a: NumericType, b: NumericType): NumericType {
  if (a === Type.Byte && b === Type.Byte) return Type.Byte;
  const areNarrow = (a === Type.Integer || a === Type.Byte) && (b === Type.Integer || b === Type.Byte);
  return areNarrow ? Type.Integer : Type.Long;
}

function resultType(operator: Operator, a: NumericType, b: NumericType): NumericType {
  if (operator === Operator.Quotient || operator === Operator.Modulo) return wholeType(a, b);
  if (operator === Operator.Power) return Type.Double;
  const isSum = operator === Operator.Add || operator === Operator.Subtract;
  if (a === Type.Date || b === Type.Date)
    return isSum && !(operator === Operator.Subtract && a === b) ? Type.Date : Type.Double;
  const hasDouble = a === Type.Double || b === Type.Double;
  const hasSingle = a === Type.Single || b === Type.Single;
  if (a === Type.Currency || b === Type.Currency) {
    const isExact = operator === Operator.Multiply && !hasDouble && !hasSingle;
    return isSum || isExact ? Type.Currency : Type.Double;
  }
  if (hasDouble) return Type.Double;
  if (hasSingle) return a === Type.Long || b === Type.Long ? Type.Double : Type.Single;
  return operator === Operator.Divide ? Type.Double : wholeType(a, b);
}

/** The operators that can fail for other reasons than overflow. */
function apply(operator: Operator, a: number, b: number): number {
  if (operator === Operator.Power)
    return (a < 0 && !Number.isInteger(b)) || (a === 0 && b < 0) ? raise(Fault.InvalidCall) : a ** b;
  if (b === 0) raise(a === 0 && operator === Operator.Divide ? Fault.Overflow : Fault.DivisionByZero);
  if (operator === Operator.Divide) return a / b;
  return operator === Operator.Modulo ? a % b : toLong(Math.trunc(a / b));
}

/** Applies a function to a number and keeps its subtype. Null stays Null. */
export function mapNumber(value: Value, change: (number: number) => number): Value {
  if (value.toFixed) return widened(plainType(value), change(value));
  if (value.type === Type.Single) return singleOrDouble(change(value.number));
  const scalar = toScalar(value);
  if (scalar === NULL) return NULL;
  const number = toNumeric(scalar);
  return widened(number.type ?? plainType(number), change(toNumber(number)));
}

export function negate(value: Value): Value {
  return mapNumber(value, (number) => -number);
}

/** An operand of `&`, where Null is an empty string. */
export function piece(value: Value): string {
  if (value.trim) return value;
  if (value.toFixed && (value | 0) === value) return String(value);
  if (value.type === Type.Long) return String(value.number);
  if (value.type === undefined) return toText(value);
  if (value === EMPTY) return "";
  const scalar = toScalar(value);
  return scalar === NULL ? "" : toText(scalar);
}

/** `&` where both operands might be Null, which makes the result Null. */
export function concatenate(left: Value, right: Value): Value {
  if (left.trim) return left + (right.trim ? right : piece(right));
  if (left.toFixed || left === EMPTY) return piece(left) + piece(right);
  const first = toScalar(left);
  const second = toScalar(right);
  return first === NULL && second === NULL ? NULL : piece(first) + piece(second);
}
