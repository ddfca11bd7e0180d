// Fast code for `And`, `Or` and `Not` on conditions, whose values can only be True, False or Null.
import type { Binary, Expression, Unary } from "../../syntax/ast.ts";
import { isComparison } from "../../syntax/expressions.ts";
import { withoutParentheses } from "../../syntax/walk.ts";
import type { BodyContext } from "../context.ts";
import { builtinIn, GIVE_BOOLEAN } from "./builtins.ts";

/** Longer runs are left to the general code, which does not nest. */
const MAX_DEPTH = 8;

export function isRelation(context: BodyContext, written: Expression, depth = 0): boolean {
  const expression = withoutParentheses(written);
  const inner = (operand: Expression): boolean =>
    depth < MAX_DEPTH && isRelation(context, operand, depth + 1);
  if (expression.kind === "unary") return expression.operator === "not" && inner(expression.operand);
  if (expression.kind !== "binary")
    return GIVE_BOOLEAN.has(builtinIn(context.unit.resolution.meanings, expression) ?? "");
  const { operator, left, right } = expression;
  if (operator === "and" || operator === "or") return inner(left) && inner(right);
  return isComparison(operator) || operator === "is";
}

/** The value of such an operator. Undefined for any other expression. */
export function logicalValue(
  context: BodyContext,
  expression: Unary | Binary,
  codeOf: (operand: Expression) => string,
): string | undefined {
  if (!["and", "or", "not"].includes(expression.operator) || !isRelation(context, expression))
    return undefined;
  return context.releasing(() => {
    const first = context.temporary();
    if (expression.kind === "unary")
      return `((${first}=${codeOf(expression.operand)})===true?false:${first}===false||${first})`;
    const second = context.temporary();
    const evaluate = `${first}=${codeOf(expression.left)},${second}=${codeOf(expression.right)}`;
    const decisive = expression.operator === "or";
    const isDecided = `${first}===${decisive}||${second}===${decisive}`;
    return `(${evaluate},${isDecided}?${decisive}:${first}===${!decisive}?${second}:${first})`;
  });
}
