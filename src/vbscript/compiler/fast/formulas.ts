// A formula is arithmetic whose operands can be read twice: once by fast code, and again by the general code
// if the fast code gives up. An operand that may have an effect, such as a call, is put in a temporary first.
import type { Expression } from "../../syntax/ast.ts";
import { isComparison } from "../../syntax/expressions.ts";
import { withoutParentheses } from "../../syntax/walk.ts";
import type { BodyContext } from "../context.ts";
import { type Code, operation } from "../operators.ts";
import { type Facts, isNumericOperator, type NumericOperator } from "./facts.ts";
import { type Inference, ZERO } from "./inference.ts";

export interface Operand {
  readonly text: string;
  readonly facts: Facts | undefined;
}

export interface Operation {
  readonly at: number;
  readonly operator: NumericOperator;
  readonly left: Formula;
  readonly right: Formula;
}

export type Formula = Operand | Operation;

const MAX_OPERATIONS = 16;
/** What stands on the left of a minus sign that negates. */
const NEGATION: Operand = { text: "0", facts: ZERO };

interface Parts {
  readonly operator: NumericOperator;
  readonly left?: Expression;
  readonly right: Expression;
}

/** Whether an expression is written as a condition, so that `And` with it is no arithmetic. */
function isCondition(written: Expression): boolean {
  const expression = withoutParentheses(written);
  if (expression.kind === "binary") return isComparison(expression.operator) || expression.operator === "is";
  return expression.kind === "keyword" || (expression.kind === "unary" && expression.operator === "not");
}

function partsOf(written: Expression): Parts | undefined {
  const expression = withoutParentheses(written);
  if (expression.kind === "unary") {
    const negates = expression.operator === "-" && expression.operand.kind !== "number";
    return negates ? { operator: "-", right: expression.operand } : undefined;
  }
  if (expression.kind !== "binary" || !isNumericOperator(expression.operator)) return undefined;
  const { operator, left, right } = expression;
  const isText = (each: Expression): boolean => each.kind === "string";
  return [left, right].some((each) => isCondition(each) || isText(each))
    ? undefined
    : { operator, left, right };
}

/** Undefined if the expression has too many operations for a formula. */
function operandsOf(expression: Expression): Expression[] | undefined {
  const found = [expression];
  for (const each of found) {
    const parts = partsOf(each);
    if (parts) found.push(...(parts.left ? [parts.left] : []), parts.right);
    if (found.length > 2 * MAX_OPERATIONS + 1) return undefined;
  }
  return found.filter((each) => !partsOf(each));
}

export function isArithmetic(expression: Expression): boolean {
  return partsOf(expression) !== undefined && operandsOf(expression) !== undefined;
}

/** Whether reading an expression has no effect, and cannot fail. */
export function isInert(context: BodyContext, written: Expression): boolean {
  const expression = withoutParentheses(written);
  if (expression.kind === "unary") return expression.operator === "-" && expression.operand.kind === "number";
  if (expression.kind !== "identifier") return ["number", "string", "keyword"].includes(expression.kind);
  const { kind } = context.meaningOf(expression);
  return ["variable", "field", "result", "constant", "builtinConstant"].includes(kind);
}

export function hasInertOperands(context: BodyContext, expression: Expression): boolean {
  return operandsOf(expression)?.every((each) => isInert(context, each)) ?? false;
}

/** The formulas of expressions that are evaluated one after the other. */
export class Formulas {
  /** Assignments to temporaries, which come first. */
  private readonly steps: string[] = [];

  constructor(
    private readonly context: BodyContext,
    private readonly inference: Inference,
    private readonly value: (expression: Expression) => Code,
  ) {}

  of(expression: Expression): Formula {
    const parts = isArithmetic(expression) ? partsOf(expression) : undefined;
    if (!parts) return isInert(this.context, expression) ? this.operand(expression) : this.kept(expression);
    const { operator } = parts;
    const [left, right] = parts.left
      ? this.ofPair(parts.left, parts.right)
      : [NEGATION, this.of(parts.right)];
    return { at: withoutParentheses(expression).at, operator, left, right };
  }

  /** The first is finished before anything in the second has an effect. */
  ofPair(first: Expression, second: Expression): [Formula, Formula] {
    const isLiteral = first.kind === "number" || first.kind === "string";
    const canWait = isLiteral || hasInertOperands(this.context, second);
    return [canWait ? this.of(first) : this.kept(first), this.of(second)];
  }

  /** Code that fills the temporaries, and then evaluates this. */
  before(code: string): string {
    return `(${[...this.steps, code].join(",")})`;
  }

  private operand(expression: Expression): Operand {
    return { text: this.value(expression).text, facts: this.inference.factsOf(expression) };
  }

  private kept(expression: Expression): Operand {
    const { text, facts } = this.operand(expression);
    const name = this.context.temporary();
    this.steps.push(`${name}=${text}`);
    return { text: name, facts };
  }
}

/** The general code of a formula, which is right for any operands. */
export function generalCode(context: BodyContext, formula: Formula): string {
  if ("text" in formula) return formula.text;
  const { at, operator, left, right } = formula;
  if (left === NEGATION) return context.call(at, "negate", generalCode(context, right));
  return operation(context, at, operator, generalCode(context, left), generalCode(context, right));
}
