// General code for operators, given the code of their operands.
import { OPERATORS } from "../runtime/operators/arithmetic.ts";
import { Mixed } from "../runtime/operators/comparison.ts";
import { Type } from "../runtime/values/variant.ts";
import type { ArithmeticOperator, ComparisonOperator, Expression, LogicalOperator } from "../syntax/ast.ts";
import { withoutParentheses } from "../syntax/walk.ts";
import type { BodyContext } from "./context.ts";
import { type Facts, widthOf } from "./fast/facts.ts";
import type { TypedVariables } from "./typed-variables.ts";

/** The code of a value, with what is known about the value. */
export interface Code {
  readonly text: string;
  /** A `scalar` is neither an object nor an array. A `newArray` needs no copying, as nothing else holds it. */
  readonly type: "string" | "scalar" | "newArray" | "any";
  readonly isObject?: boolean;
  /** If it is an array, nothing else holds it. */
  readonly isUnshared?: boolean;
  /** Only hot code has them. */
  readonly facts?: Facts | undefined;
}

/** Which of less, equal and greater satisfy each comparison. */
const ORDERS: Record<ComparisonOperator, [boolean, boolean, boolean]> = {
  "=": [false, true, false],
  "<>": [true, false, true],
  "<": [true, false, false],
  "<=": [true, true, false],
  ">": [false, false, true],
  ">=": [false, true, true],
};

export const COMPARISON_SYMBOLS = { "=": "===", "<>": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=" };

/** Whether code only reads a variable, so that it can be evaluated twice. */
export function isSlot(text: string): boolean {
  return /^(\w+|me\.fields\[\d+\])(\.value)?$/.test(text);
}

/** Code that evaluates an operand, and code that reads it from then on. */
export function kept(context: BodyContext, text: string): [first: string, again: string] {
  if (isSlot(text)) return [`(${text})`, text];
  const name = context.temporary();
  return [`(${name}=${text})`, name];
}

/** A temporary that holds an object would put off its `Class_Terminate`. */
function canKeep(context: BodyContext, text: string): boolean {
  return !context.unit.sweeps || isSlot(text);
}

/** An arithmetic or logical operator. */
export function operation(
  context: BodyContext,
  at: number,
  operator: ArithmeticOperator | LogicalOperator,
  left: string,
  right: string,
): string {
  return isArithmeticOperator(operator)
    ? context.call(at, "calculate", OPERATORS[operator], left, right)
    : context.call(at, operator, left, right);
}

function isArithmeticOperator(operator: string): operator is ArithmeticOperator {
  return Object.hasOwn(OPERATORS, operator);
}

/** In VBA, a declared type decides as a literal of that type would. */
export function mixedComparison(types: TypedVariables, left: Expression, right: Expression): Mixed {
  const kinds = [left, right].map((operand) => types.comparedAs(operand) ?? withoutParentheses(operand).kind);
  if (kinds.includes("number")) return Mixed.AsNumbers;
  return kinds.includes("string") || kinds.includes("keyword") ? Mixed.AsText : Mixed.StringLast;
}

export interface Comparison {
  at: number;
  operator: ComparisonOperator;
  left: string;
  right: string;
  mixed: Mixed;
}

/** A comparison as a value: True, False or Null. */
export function comparisonValue(context: BodyContext, comparison: Comparison): string {
  const { at, operator, left, right, mixed } = comparison;
  const order = context.call(at, context.unit.comparer, left, right, mixed);
  return context.call(at, "relation", order, ...ORDERS[operator]);
}

/** A comparison as a JavaScript Boolean, for which Null is false. */
export function comparisonTest(context: BodyContext, comparison: Comparison): string {
  const { at, operator, left, right, mixed } = comparison;
  const order = context.call(at, context.unit.comparer, left, right, mixed);
  return operator === "<>" ? `!!${order}` : `(${order}${COMPARISON_SYMBOLS[operator]}0)`;
}

/** Any value as a JavaScript Boolean. Most conditions are one already, and need no call. */
export function truthTest(context: BodyContext, at: number, value: Code): string {
  if (!context.isHot) return context.call(at, "isTrue", value.text);
  return context.releasing(() => {
    const [first, name] = kept(context, value.text);
    return `(${first}===true||${name}!==false&&${context.call(at, "isTrue", name)})`;
  });
}

/** The same for `Not` and a value. */
export function falsityTest(context: BodyContext, at: number, value: Code): string {
  return context.releasing(() => {
    const [first, name] = kept(context, value.text);
    const general = context.call(at, "isTrue", context.call(at, "not", name));
    return `(${first}===false||${name}!==true&&(${name}===${context.unit.helper("EMPTY")}||${general}))`;
  });
}

/** A value that must be an object. */
export function objectIn(context: BodyContext, at: number, { text, isObject }: Code): string {
  if (isObject) return text;
  if (!context.isHot || !canKeep(context, text)) return context.call(at, "setValue", text);
  return context.releasing(() => {
    const [first, again] = kept(context, text);
    return `(${first}.type===${Type.Object}?${again}:${context.call(at, "setValue", again)})`;
  });
}

export function identityTest(context: BodyContext, at: number, left: string, right: string): string {
  const { unit } = context;
  const object = (text: string): string =>
    unit.dialect === "vba" ? context.call(at, "emptyAsNothing", text) : text;
  const general = (text: string): string => context.call(at, "is", object(text), object(right));
  if (right !== "NOTHING" || !context.isHot || !canKeep(context, left)) return general(left);
  return context.releasing(() => {
    const [first, again] = kept(context, left);
    return `(${first}.links?false:${again}===${right}||${general(again)})`;
  });
}

/** An operand of `&` as a JavaScript string. */
export function piece(context: BodyContext, at: number, { text, type, facts }: Code): string {
  if (type === "string") return text;
  if (facts?.isPlain && widthOf(facts) <= Type.Long) return `(""+${text})`;
  const general = context.call(at, "piece", text);
  return context.isHot && isSlot(text) ? `((${text}).length?${text}:${general})` : general;
}

/** Applies steps in turn. A long run goes through a temporary, so that its code does not nest. */
export function chain(context: BodyContext, first: Code, steps: ((left: Code) => string)[]): string {
  if (steps.length <= 2)
    return steps.reduce((left, step): Code => ({ text: step(left), type: "scalar" }), first).text;
  return context.releasing(() => {
    const sum: Code = { text: context.temporary(), type: "any" };
    return `(${sum.text}=${first.text},${steps.map((step) => `${sum.text}=${step(sum)}`).join(",")})`;
  });
}
