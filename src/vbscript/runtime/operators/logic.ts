import { booleanWord } from "#com/coercions.ts";
import { toLong, toScalar } from "../values/convert.ts";
import { widened } from "../values/numbers.ts";
import { NULL, type NumericType, type Scalar, Type, typeOf, type Value } from "../values/variant.ts";
import { wholeType } from "./arithmetic.ts";

type Bitwise = (a: number, b: number) => number;

function operand(value: Value): Scalar {
  const scalar = toScalar(value);
  return typeof scalar === "string" ? (booleanWord(scalar) ?? scalar) : scalar;
}

function widthOf(value: Scalar): NumericType {
  const type = typeOf(value);
  if (type === Type.Boolean || type === Type.Integer) return Type.Integer;
  return type === Type.Byte ? type : Type.Long;
}

function resultFor(left: Scalar, right: Scalar, bits: number): Value {
  if (typeof left === "boolean" && typeof right === "boolean") return bits !== 0;
  const type = wholeType(widthOf(left), widthOf(right));
  return widened(type, type === Type.Byte ? bits & 0xff : bits);
}

/** `settle` gives the bits when one side is Null, if the other side decides them alone. */
function logical(
  combine: Bitwise,
  settle?: (known: number, isLeft: boolean) => number | undefined,
): (left: Value, right: Value) => Value {
  return (leftValue, rightValue) => {
    if ((leftValue === true || leftValue === false) && (rightValue === true || rightValue === false)) {
      return combine(leftValue ? -1 : 0, rightValue ? -1 : 0) !== 0;
    }
    const left = operand(leftValue);
    const right = operand(rightValue);
    if (left !== NULL && right !== NULL) return resultFor(left, right, combine(toLong(left), toLong(right)));
    const known = left === NULL ? right : left;
    const bits = known === NULL ? undefined : settle?.(toLong(known), known === left);
    return bits === undefined ? NULL : resultFor(known, known, bits);
  };
}

export const and = logical(
  (a, b) => a & b,
  (known) => (known === 0 ? 0 : undefined),
);
export const or = logical(
  (a, b) => a | b,
  (known) => known || undefined,
);
export const xor = logical((a, b) => a ^ b);
export const eqv = logical((a, b) => ~(a ^ b));
export const imp = logical(
  (a, b) => ~a | b,
  (known, isLeft) => (isLeft ? ~known : known) || undefined,
);

export function not(value: Value): Value {
  if (value === true || value === false) return !value;
  const scalar = operand(value);
  return scalar === NULL ? NULL : resultFor(scalar, scalar, ~toLong(scalar));
}
