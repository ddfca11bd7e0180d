import { CONSTANTS } from "../runtime/library/library.ts";
import { plainType, Type } from "../runtime/values/variant.ts";
import type { Binary, Expression, Identifier, Literal, Name, Unary } from "../syntax/ast.ts";
import { isComparison } from "../syntax/expressions.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { withoutParentheses } from "../syntax/walk.ts";
import { Access } from "./access.ts";
import { type BodyContext, mark, quoted } from "./context.ts";
import { builtinIn, GIVE_ARRAYS, GIVE_TEXT } from "./fast/builtins.ts";
import { isRelation } from "./fast/conditions.ts";
import { constantFacts } from "./fast/facts.ts";
import { FastPaths, type WrittenComparison } from "./fast/fast-paths.ts";
import { isArithmetic, isCondition, isErr } from "./fast/formulas.ts";
import { hasNames } from "./named-arguments.ts";
import {
  type Code,
  type Comparison,
  chain,
  comparisonTest,
  comparisonValue,
  falsityTest,
  identityTest,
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

function object(text: string): Code {
  return { text, type: "any", isObject: true };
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
    this.fastPaths = inference && new FastPaths(context, inference, this, this.access);
  }

  /** Undefined in code that is not hot. */
  get fast(): FastPaths | undefined {
    return this.context.isHot ? this.fastPaths : undefined;
  }

  value(expression: Expression): Code {
    const facts = this.fast?.inference.factsOf(expression);
    return facts ? { ...this.codeOf(expression), type: "scalar", facts } : this.codeOf(expression);
  }

  private codeOf(expression: Expression): Code {
    const { context } = this;
    const { at } = expression;
    switch (expression.kind) {
      case "number":
      case "string":
      case "keyword":
        return this.literal(expression);
      case "identifier":
        return this.constant(expression) ?? this.result(expression, this.access.read(expression));
      case "member":
        return any(this.access.members.get(expression, []));
      case "call":
        return this.result(expression, this.access.call(expression));
      case "named":
        throw new VbSyntaxError("an argument cannot be named here", at);
      case "me":
        return object(context.body.owner ? "me" : context.scope(at, "me"));
      case "new":
        return object(this.construct(at, expression.className));
      case "parentheses":
        return this.codeOf(expression.inner);
      case "typeOf": {
        const name = unqualified(expression.typeName);
        return scalar(context.call(at, "isOfType", this.value(expression.operand).text, quoted(name)));
      }
      case "unary":
        return this.fast?.operation(expression) ?? this.unary(expression);
      case "concatenation":
        return this.concatenation(at, expression.parts);
      case "binary":
        return this.fast?.operation(expression) ?? this.unboxed(expression, this.binary(expression));
    }
  }

  /** A JavaScript Boolean, or 0 or 1, for whether a condition holds. */
  test(condition: Expression): string {
    const expression = withoutParentheses(condition);
    if (expression.kind === "unary" && expression.operator === "not" && this.fast)
      return falsityTest(this.context, expression.at, this.value(expression.operand));
    if (expression.kind !== "binary") return this.truth(expression);
    const { at, operator, left, right } = expression;
    if (isComparison(operator))
      return this.compared({ at, operator, left, right, mixed: mixedComparison(this.types, left, right) });
    if (operator === "is") return this.value(expression).text;
    if ((operator === "and" || operator === "or") && isRelation(this.context, expression)) {
      // Both sides are always evaluated.
      return `(${this.test(left)}${operator === "and" ? "&" : "|"}${this.test(right)})`;
    }
    return this.truth(expression);
  }

  /** The same for a comparison. */
  compared(written: WrittenComparison): string {
    if (this.fast) return this.fast.comparison(written, "test");
    const left = "kind" in written.left ? this.value(written.left).text : written.left.text;
    return comparisonTest(this.context, { ...written, left, right: this.value(written.right).text });
  }

  private truth(expression: Expression): string {
    if (isErr(this.context, expression)) return `(${this.context.unit.helper("errors")}.last.number!==0)`;
    return truthTest(this.context, expression.at, this.value(expression));
  }

  /** What a name or a call gives. Only of a built-in function is anything known. */
  private result(expression: Expression, text: string): Code {
    const builtin = builtinIn(this.context.unit.resolution.meanings, expression);
    const isNamed = expression.kind === "call" && hasNames(expression.args);
    if (!builtin || isNamed) return { text, type: "any", isUnshared: this.callsOwnFunction(expression) };
    if (GIVE_ARRAYS.has(builtin)) return { text, type: "newArray" };
    return GIVE_TEXT.has(builtin) ? { text, type: "string" } : scalar(text);
  }

  private callsOwnFunction(expression: Expression): boolean {
    const { context } = this;
    return expression.kind === "call" && context.unit.plan?.changes.calleeOf(expression)?.kind === "routine";
  }

  /** A built-in constant's text, or a constant's number where its box is not wanted. */
  private constant(identifier: Identifier): Code | undefined {
    const meaning = this.context.meaningOf(identifier);
    const builtin = meaning.kind === "builtinConstant" ? CONSTANTS[identifier.name.key] : undefined;
    if (typeof builtin === "string") return { text: quoted(builtin), type: "string" };
    const facts =
      meaning.kind === "constant" ? constantFacts(this.context.unit.dialect, meaning.constant) : undefined;
    return facts && !facts.isPlain && this.context.dropsSubtype(identifier)
      ? scalar(`(${facts.min})`)
      : undefined;
  }

  private construct(at: number, { key, text }: Name): string {
    const { context } = this;
    const { unit } = context;
    // Executed code may replace a class, and `New RegExp` always means the language's own.
    const isSure = !unit.resolution.top.isOpen && key !== "regexp";
    const own = isSure && unit.resolution.classes.find(({ definition }) => definition.name.key === key);
    return own ? `${mark(at)}${unit.nameOf(own)}.create()` : context.scope(at, "construct", quoted(text));
  }

  /** The general code of an operator, which must not give a box where fast code expects none. */
  private unboxed(expression: Binary | Unary, text: string): Code {
    const givesNumber = !isCondition(expression) && expression.operator !== "like";
    const unboxes = givesNumber && this.context.dropsSubtype(expression);
    return scalar(unboxes ? this.context.call(expression.at, "unboxed", text) : text);
  }

  private literal(literal: Literal, keepsSubtype = !this.context.dropsSubtype(literal)): Code {
    const { unit } = this.context;
    if (literal.kind === "string") return { text: quoted(literal.value), type: "string" };
    if (literal.kind === "keyword") {
      const { value } = literal;
      if (value === "true" || value === "false") return scalar(value);
      return (value === "nothing" ? object : scalar)(unit.helper(KEYWORDS[value]));
    }
    const { value, type } = literal;
    if (plainType(value) !== Type[type] && (keepsSubtype || type === "Date"))
      return scalar(unit.once(`${unit.helper("widened")}(${Type[type]},${value})`));
    return scalar(`(${value})`);
  }

  private unary(expression: Unary): Code {
    const { at, operator, operand } = expression;
    if (operator === "-" && operand.kind === "number")
      return this.literal({ ...operand, value: 0 - operand.value }, !this.context.dropsSubtype(operand));
    const code = this.value(operand);
    if (operator === "+") return code;
    return this.unboxed(expression, this.context.call(at, operator === "-" ? "negate" : "not", code.text));
  }

  private concatenation(at: number, parts: Expression[]): Code {
    const { context } = this;
    const [head, ...rest] = parts;
    if (!head) return { text: '""', type: "string" };
    // Only where all are Null is the result Null.
    if (parts.some((part) => this.isText(part))) {
      const pieces = parts.map((part) => piece(context, part.at, this.value(part)));
      return { text: `(${pieces.join("+")})`, type: "string" };
    }
    const steps = rest.map(
      (part) => (left: Code) => context.call(at, "concatenate", left.text, this.value(part).text),
    );
    return scalar(chain(context, this.value(head), steps));
  }

  private isText(expression: Expression): boolean {
    const builtin = builtinIn(this.context.unit.resolution.meanings, expression);
    if (builtin) return GIVE_TEXT.has(builtin);
    return expression.kind === "identifier"
      ? this.constant(expression)?.type === "string"
      : expression.kind === "string";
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
      case "is":
        return identityTest(context, at, left.text, this.value(right).text);
      default:
        return operation(context, at, operator, left.text, this.value(right).text);
    }
  }
}

/** A run of comparisons is left to the general code, as its fast code would nest as deep as it is long. */
function isLoneComparison({ operator, left }: Binary): boolean {
  return isComparison(operator) && (left.kind !== "binary" || isArithmetic(left));
}
