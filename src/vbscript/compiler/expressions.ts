import { plainType, Type } from "../runtime/values/variant.ts";
import type { Binary, Expression, Literal } from "../syntax/ast.ts";
import { isComparison } from "../syntax/expressions.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { withoutParentheses } from "../syntax/walk.ts";
import { Access } from "./access.ts";
import { type BodyContext, quoted } from "./context.ts";
import { FastPaths, type WrittenComparison } from "./fast/fast-paths.ts";
import { isArithmetic } from "./fast/formulas.ts";
import {
  type Code,
  type Comparison,
  chain,
  comparisonTest,
  comparisonValue,
  mixedComparison,
  operation,
  piece,
  truthTest,
} from "./operators.ts";
import { unqualified } from "./symbols.ts";
import { TypedVariables } from "./typed-variables.ts";

const KEYWORDS = { empty: "EMPTY", null: "NULL", nothing: "NOTHING" } as const;

function scalar(text: string): Code {
  return { text, type: "scalar" };
}

function any(text: string): Code {
  return { text, type: "any" };
}

/** Generates the code of expressions. */
export class Expressions {
  readonly access: Access;
  readonly types: TypedVariables;
  private readonly fastPaths: FastPaths | undefined;

  constructor(readonly context: BodyContext) {
    const value = (expression: Expression): Code => this.value(expression);
    this.types = new TypedVariables(context, value);
    this.access = new Access(context, this.types, this);
    const inference = context.unit.plan?.inferenceFor(context.body);
    this.fastPaths = inference && new FastPaths(context, inference, value);
  }

  /** Undefined in code that is not hot. */
  get fast(): FastPaths | undefined {
    return this.context.isHot ? this.fastPaths : undefined;
  }

  value(expression: Expression): Code {
    const { context } = this;
    const { at } = expression;
    switch (expression.kind) {
      case "number":
      case "string":
      case "keyword":
        return this.literal(expression);
      case "identifier":
        return any(this.access.read(expression));
      case "member":
        return any(this.access.members.get(expression, []));
      case "call":
        return any(this.access.call(expression));
      case "named":
        throw new VbSyntaxError("an argument cannot be named here", at);
      case "me":
        return any(context.body.owner ? "this" : context.scope(at, "me"));
      case "new":
        return any(context.scope(at, "construct", quoted(expression.className.text)));
      case "parentheses":
        return this.value(expression.inner);
      case "typeOf": {
        const name = unqualified(expression.typeName);
        return scalar(context.call(at, "isOfType", this.value(expression.operand).text, quoted(name)));
      }
      case "unary":
        return this.fast?.arithmetic(expression) ?? this.unary(at, expression.operator, expression.operand);
      case "concatenation":
        return this.concatenation(at, expression.parts);
      case "binary":
        return this.fast?.arithmetic(expression) ?? scalar(this.binary(expression));
    }
  }

  /** A JavaScript Boolean, or 0 or 1, for whether a condition holds. */
  test(condition: Expression): string {
    const expression = withoutParentheses(condition);
    if (expression.kind !== "binary") return this.truth(expression);
    const { at, operator, left, right } = expression;
    if (isComparison(operator))
      return this.compared({ at, operator, left, right, mixed: mixedComparison(this.types, left, right) });
    if ((operator === "and" || operator === "or") && isRelation(left) && isRelation(right)) {
      // Both sides are always evaluated.
      return `(${this.test(left)}${operator === "and" ? "&" : "|"}${this.test(right)})`;
    }
    return this.truth(expression);
  }

  /** The same for a comparison. */
  compared(written: WrittenComparison): string {
    if (this.fast) return this.fast.comparison(written, "test");
    const left = typeof written.left === "string" ? written.left : this.value(written.left).text;
    return comparisonTest(this.context, { ...written, left, right: this.value(written.right).text });
  }

  private truth(expression: Expression): string {
    return truthTest(this.context, expression.at, this.value(expression));
  }

  private literal(literal: Literal): Code {
    const { unit } = this.context;
    if (literal.kind === "string") return { text: quoted(literal.value), type: "string" };
    if (literal.kind === "keyword") {
      const { value } = literal;
      if (value === "true" || value === "false") return scalar(value);
      return { text: unit.helper(KEYWORDS[value]), type: value === "nothing" ? "any" : "scalar" };
    }
    const { value, type } = literal;
    if (plainType(value) !== Type[type])
      return scalar(unit.once(`${unit.helper("widened")}(${Type[type]},${value})`));
    return scalar(`(${value})`);
  }

  private unary(at: number, operator: "-" | "+" | "not", operand: Expression): Code {
    if (operator === "-" && operand.kind === "number")
      return this.literal({ ...operand, value: 0 - operand.value });
    const code = this.value(operand);
    if (operator === "+") return code;
    return scalar(this.context.call(at, operator === "-" ? "negate" : "not", code.text));
  }

  private concatenation(at: number, parts: Expression[]): Code {
    const { context } = this;
    const [head, ...rest] = parts;
    if (!head) return { text: '""', type: "string" };
    if (parts.some((part) => part.kind === "string")) {
      const pieces = parts.map((part) => piece(context, part.at, this.value(part)));
      return { text: `(${pieces.join("+")})`, type: "string" };
    }
    const steps = rest.map(
      (part) => (left: Code) => context.call(at, "concatenate", left.text, this.value(part).text),
    );
    return scalar(chain(context, this.value(head), steps));
  }

  private binary(outermost: Binary): string {
    const { at, operator, left, right } = outermost;
    if (this.fast && isComparison(operator) && isLoneComparison(outermost)) {
      const mixed = mixedComparison(this.types, left, right);
      return this.fast.comparison({ at, operator, left, right, mixed }, "value");
    }
    const spine: Binary[] = [];
    let first: Expression = outermost;
    do {
      spine.push(first);
      first = first.left;
    } while (first.kind === "binary" && !(this.fast && (isArithmetic(first) || isLoneComparison(first))));
    const steps = spine.reverse().map((binary) => (left: Code) => this.operation(binary, left));
    return chain(this.context, this.value(first), steps);
  }

  private comparison({ at, left, right }: Binary, leftCode: Code): Omit<Comparison, "operator"> {
    return {
      at,
      left: leftCode.text,
      right: this.value(right).text,
      mixed: mixedComparison(this.types, left, right),
    };
  }

  private operation(binary: Binary, left: Code): string {
    const { context } = this;
    const { at, operator, right } = binary;
    if (isComparison(operator))
      return comparisonValue(context, { ...this.comparison(binary, left), operator });
    switch (operator) {
      case "like":
        return context.call(
          at,
          context.unit.program.comparesText ? "likeAsText" : operator,
          left.text,
          this.value(right).text,
        );
      case "is": {
        const object = ({ text }: Code): string =>
          context.unit.dialect === "vba" ? context.call(at, "emptyAsNothing", text) : text;
        return context.call(at, operator, object(left), object(this.value(right)));
      }
      default:
        return operation(context, at, operator, left.text, this.value(right).text);
    }
  }
}

/** A run of comparisons is left to the general code, as its fast code would nest as deep as it is long. */
function isLoneComparison({ operator, left }: Binary): boolean {
  return isComparison(operator) && (left.kind !== "binary" || isArithmetic(left));
}

/** Whether a value can only be True, False or Null. Long runs are left to the general code. */
function isRelation(operand: Expression, depth = 0): boolean {
  const expression = withoutParentheses(operand);
  if (expression.kind !== "binary" || depth > 8) return false;
  const { operator, left, right } = expression;
  if (operator !== "and" && operator !== "or") return isComparison(operator);
  return isRelation(left, depth + 1) && isRelation(right, depth + 1);
}
