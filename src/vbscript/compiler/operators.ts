// Code for operators, given the code of their operands.
import { Operator } from "../runtime/operators/arithmetic.ts";
import { Mixed } from "../runtime/operators/comparison.ts";
import type { ArithmeticOperator, ComparisonOperator, Expression } from "../syntax/ast.ts";
import { withoutParentheses } from "../syntax/walk.ts";
import { type BodyContext, quoted, type UnitContext } from "./context.ts";
import type { TypedVariables } from "./typed-variables.ts";

/** The code of a value, with what is known about the value. */
export interface Code {
  readonly text: string;
  /** A `scalar` is neither an object nor an array; an `integer` is a literal of that subtype. */
  readonly type: "integer" | "string" | "scalar" | "any";
}

const OPERATORS: Record<ArithmeticOperator, Operator> = {
  "+": Operator.Add,
  "-": Operator.Subtract,
  "*": Operator.Multiply,
  "/": Operator.Divide,
  "\\": Operator.Quotient,
  mod: Operator.Modulo,
  "^": Operator.Power,
};

/**
 * With a positive Integer literal on the right: a test of the number on the left, and the operation that
 * then gives a plain number of the right subtype. A number that only grows cannot become a small Long.
 */
const SHORTCUTS: Partial<Record<ArithmeticOperator, (a: string, b: string, unit: UnitContext) => string>> = {
  "+": (a, b) => `${a}>>>0===${a}?${a}+${b}`,
  "*": (a, b) => `${a}>>>0===${a}?${a}*${b}`,
  "-": (a, b) => `${a}<<16>>16===${a}?${a}-${b}`,
  mod: (a, b, unit) => `(${a}&0x7fffffff)===${a}?${a}>32767?${unit.helper("long")}(${a}%${b}):${a}%${b}`,
};

/** Which of less, equal and greater satisfy each comparison. */
const ORDERS: Record<ComparisonOperator, [boolean, boolean, boolean]> = {
  "=": [false, true, false],
  "<>": [true, false, true],
  "<": [true, false, false],
  "<=": [true, true, false],
  ">": [false, false, true],
  ">=": [false, true, true],
};

function isName(text: string): boolean {
  return /^\w+$/.test(text);
}

/** The quickest test for a plain number: see `Plain`. */
export function isNumber(operand: string): string {
  return `(${operand}).toFixed`;
}

/** Code that evaluates an operand, and a name to use for it from then on. */
function kept(context: BodyContext, { text }: Code): [first: string, name: string] {
  if (isName(text)) return [text, text];
  const name = context.temporary();
  return [`(${name}=${text})`, name];
}

export function arithmetic(
  context: BodyContext,
  at: number,
  operator: ArithmeticOperator,
  left: Code,
  right: Code,
): string {
  const general = (a: string): string => context.call(at, "calculate", OPERATORS[operator], a, right.text);
  const shortcut = right.type === "integer" && Number(right.text) > 0 ? SHORTCUTS[operator] : undefined;
  if (!shortcut) return general(left.text);
  return context.releasing(() => {
    const [first, a] = kept(context, left);
    return `(${isNumber(first)}&&${shortcut(a, right.text, context.unit)}:${general(a)})`;
  });
}

/** In VBA, a declared type decides as a literal of that type would. */
export function mixedComparison(types: TypedVariables, left: Expression, right: Expression): Mixed {
  const kinds = [left, right].map((operand) => {
    const type = types.typeOf(operand);
    if (types.kindOf(type) !== "scalar") return withoutParentheses(operand).kind;
    return type?.name.key === "string" || type?.name.key === "boolean" ? "string" : "number";
  });
  if (kinds.includes("number")) return Mixed.AsNumbers;
  return kinds.includes("string") || kinds.includes("keyword") ? Mixed.AsText : Mixed.StringLast;
}

export interface Comparison {
  at: number;
  operator: ComparisonOperator;
  left: Code;
  right: Code;
  mixed: Mixed;
}

/** A comparison as a value: True, False or Null. */
export function comparisonValue(context: BodyContext, comparison: Comparison): string {
  const { at, operator, left, right, mixed } = comparison;
  const order = context.call(at, context.unit.comparer, left.text, right.text, mixed);
  return context.call(at, "relation", order, ...ORDERS[operator]);
}

/** A comparison as a JavaScript Boolean, for which Null is false. */
export function comparisonTest(context: BodyContext, comparison: Comparison): string {
  const { at, operator, left, right, mixed } = comparison;
  const symbol = { "=": "===", "<>": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=" }[operator];
  const general = (a: string): string => {
    const order = context.call(at, context.unit.comparer, a, right.text, mixed);
    return operator === "<>" ? `!!${order}` : `${order}${symbol}0`;
  };
  const isLiteral =
    right.type === "integer" || (/^"[^"]*"$/.test(right.text) && !context.unit.program.comparesText);
  if (!isLiteral) return `(${general(left.text)})`;
  return context.releasing(() => {
    const [first, a] = kept(context, left);
    const isAlike = right.type === "integer" ? isNumber(first) : `typeof ${first}==="string"`;
    return `(${isAlike}?${a}${symbol}${right.text}:${general(a)})`;
  });
}

/** Any value as a JavaScript Boolean. Most conditions are one already, and need no call. */
export function truthTest(context: BodyContext, at: number, value: Code): string {
  return context.releasing(() => {
    const [first, name] = kept(context, value);
    return `(${first}===true||${name}!==false&&${context.call(at, "isTrue", name)})`;
  });
}

/** The object before a dot. `label` is how the macro wrote it. */
export function receiverOf(context: BodyContext, at: number, text: string, label: string): string {
  const checked = context.call(
    at,
    context.unit.dialect === "vba" ? "objectBefore" : "receiver",
    text,
    quoted(label),
  );
  return isName(text) ? `((${text}).hasMembers?${text}:${checked})` : checked;
}

/** An operand of `&` as a JavaScript string. */
export function piece(context: BodyContext, at: number, { text, type }: Code): string {
  if (type === "string") return text;
  const general = context.call(at, "piece", text);
  return isName(text) ? `(typeof ${text}==="string"?${text}:${general})` : general;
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
