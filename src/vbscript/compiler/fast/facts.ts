// What the compiler can know of a number before the macro runs, and how that passes through the operators.
import { plainType, Type } from "../../runtime/values/variant.ts";
import type { Constant, Expression } from "../../syntax/ast.ts";
import type { Dialect } from "../../syntax/dialect.ts";

/** The subtypes whose arithmetic is JavaScript's own. Their codes are in order of width. */
export type Width = Type.Integer | Type.Long | Type.Double;

/** A value with facts is sure to be an Integer, a Long or a Double. */
export interface Facts {
  /** Infinite where the operation that gives the value may overflow, or divide by zero. */
  readonly min: number;
  readonly max: number;
  readonly isWhole: boolean;
  /** It is never boxed. */
  readonly isPlain: boolean;
  readonly narrowest: Width;
  readonly widest: Width;
}

export type WholeOperator = "\\" | "mod" | "and" | "or" | "xor";
export type NumericOperator = "+" | "-" | "*" | "/" | "^" | WholeOperator;

const WHOLE_OPERATORS: readonly string[] = ["\\", "mod", "and", "or", "xor"];
const MAX = Number.MAX_VALUE;
const MAX_LONG = 0x7fffffff;
const MIN_LONG = -0x80000000;

export const ANY_NUMBER: Facts = {
  min: -MAX,
  max: MAX,
  isWhole: false,
  isPlain: false,
  narrowest: Type.Integer,
  widest: Type.Double,
};

export const ANY_DOUBLE: Facts = { ...ANY_NUMBER, narrowest: Type.Double };

export function anyLong(min = MIN_LONG): Facts {
  return { min, max: MAX_LONG, isWhole: true, isPlain: false, narrowest: Type.Long, widest: Type.Long };
}

export function anyInteger(min = -0x8000, max = 0x7fff): Facts {
  return { min, max, isWhole: true, isPlain: true, narrowest: Type.Integer, widest: Type.Integer };
}

export function exactly(value: number, type: Width): Facts {
  const isPlain = plainType(value) === type;
  return { min: value, max: value, isWhole: Number.isInteger(value), isPlain, narrowest: type, widest: type };
}

export const ZERO = exactly(0, Type.Integer);
export const ONE = exactly(1, Type.Integer);

export function literalFacts(expression: Expression): Facts | undefined {
  const isNegated = expression.kind === "unary" && expression.operator === "-";
  const literal = isNegated ? expression.operand : expression;
  if (literal.kind !== "number") return undefined;
  const { type, value } = literal;
  if (type !== "Integer" && type !== "Long" && type !== "Double") return undefined;
  const signed = isNegated ? 0 - value : value;
  // Negating the lowest number of a subtype needs the next wider one.
  const fits = widthOf({ min: signed, max: signed, isWhole: Number.isInteger(signed) }) <= Type[type];
  return fits ? exactly(signed, Type[type]) : undefined;
}

/** In VBA a constant's declared type may change its value. */
export function constantFacts(dialect: Dialect, { type, value }: Constant): Facts | undefined {
  return dialect === "vba" && type ? undefined : literalFacts(value);
}

export function isWholeOperator(operator: string): operator is WholeOperator {
  return WHOLE_OPERATORS.includes(operator);
}

export function isNumericOperator(operator: string): operator is NumericOperator {
  return ["+", "-", "*", "/", "^"].includes(operator) || isWholeOperator(operator);
}

function wider(a: Width, b: Width): Width {
  return a > b ? a : b;
}

function narrower(a: Width, b: Width): Width {
  return a < b ? a : b;
}

/** The narrowest subtype that holds every number in the range. */
export function widthOf({ min, max, isWhole }: Pick<Facts, "min" | "max" | "isWhole">): Width {
  return isWhole ? wider(plainType(min), plainType(max)) : Type.Double;
}

export function mayFail({ min, max }: Facts): boolean {
  return min < -MAX || max > MAX;
}

/** The facts of a result, once its operation has not failed. */
export function succeeded(facts: Facts): Facts {
  return { ...facts, min: Math.max(facts.min, -MAX), max: Math.min(facts.max, MAX) };
}

/** The facts of a value that has one set of facts or the other. */
export function either(a: Facts, b: Facts): Facts {
  return {
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
    isWhole: a.isWhole && b.isWhole,
    isPlain: a.isPlain && b.isPlain,
    narrowest: narrower(a.narrowest, b.narrowest),
    widest: wider(a.widest, b.widest),
  };
}

export function absolute(facts: Facts): Facts {
  const range = { min: 0, max: Math.max(-facts.min, facts.max), isWhole: facts.isWhole };
  return { ...facts, ...range, isPlain: false, widest: wider(facts.widest, widthOf(range)) };
}

/** The facts of a number after rounding that keeps its subtype. */
export function rounded(facts: Facts, isWhole: boolean): Facts {
  return { ...facts, min: Math.floor(facts.min), max: Math.ceil(facts.max), isWhole, isPlain: false };
}

export function resultOf(operator: NumericOperator, left: Facts, right: Facts): Facts {
  const [a, b] = [succeeded(left), succeeded(right)];
  if (operator === "/" || operator === "^") {
    const shrinks = operator === "/" && b.min >= 1;
    return shrinks ? ANY_DOUBLE : { ...ANY_DOUBLE, min: -Infinity, max: Infinity };
  }
  if (isWholeOperator(operator)) return wholeResultOf(operator, a, b);

  const ends = endsOf(operator, a, b);
  const range = { min: Math.min(...ends), max: Math.max(...ends), isWhole: a.isWhole && b.isWhole };
  const widestOperand = wider(a.widest, b.widest);
  return {
    ...range,
    isPlain: widestOperand === Type.Integer || onlyGrows(operator, a, b),
    narrowest: wider(a.narrowest, b.narrowest),
    widest: wider(widestOperand, widthOf(range)),
  };
}

function endsOf(operator: "+" | "-" | "*", a: Facts, b: Facts): number[] {
  if (operator === "+") return [a.min + b.min, a.max + b.max];
  if (operator === "-") return [a.min - b.max, a.max - b.min];
  return [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max];
}

/** A result that is no smaller than any operand wider than an Integer has the subtype that its size implies. */
function onlyGrows(operator: "+" | "-" | "*", a: Facts, b: Facts): boolean {
  const isCount = ({ isPlain, isWhole, min }: Facts): boolean => isPlain && isWhole && min >= 0;
  const outgrows = (one: Facts, other: Facts): boolean => one.widest === Type.Integer || other.min >= 1;
  if (operator === "-" || !isCount(a) || !isCount(b)) return false;
  return operator === "+" || (outgrows(a, b) && outgrows(b, a));
}

/** These operators round their operands to Longs. */
function wholeResultOf(operator: WholeOperator, a: Facts, b: Facts): Facts {
  const narrowest = narrower(wider(a.narrowest, b.narrowest), Type.Long);
  const widestOperand = narrower(wider(a.widest, b.widest), Type.Long);
  const whole = widestOperand === Type.Integer ? anyInteger() : anyLong();
  const [min, max] = wholeEndsOf(operator, a, b) ?? [whole.min, whole.max];
  const range = { min: Math.max(min, MIN_LONG), max: Math.min(max, MAX_LONG), isWhole: true };
  const widest = wider(widestOperand, widthOf(range));
  return { ...range, isPlain: widestOperand === Type.Integer, narrowest, widest };
}

function wholeEndsOf(operator: WholeOperator, a: Facts, b: Facts): [number, number] | undefined {
  const sizeOf = ({ min, max }: Facts): number => Math.ceil(Math.max(-min, max));
  if (operator === "mod") return [a.min >= 0 ? 0 : -sizeOf(b), sizeOf(b)];
  if (operator === "\\") return [a.min >= 0 && b.min >= 0 ? 0 : -sizeOf(a), sizeOf(a)];
  const mask = [b, a].find(({ min }) => min >= 0);
  return operator === "and" && mask ? [0, sizeOf(mask)] : undefined;
}
