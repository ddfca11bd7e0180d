// `#If` and `#Const`. The lines that they leave out need not be Basic at all, so this comes before the lexer.
import { VbError } from "../runtime/errors.ts";
import { calculate, negate, OPERATORS } from "../runtime/operators/arithmetic.ts";
import { compare, Mixed, relation } from "../runtime/operators/comparison.ts";
import * as logic from "../runtime/operators/logic.ts";
import { isTrue, toText } from "../runtime/values/convert.ts";
import { EMPTY, NULL, type Value } from "../runtime/values/variant.ts";
import type { Binary, Expression } from "./ast.ts";
import { Cursor } from "./cursor.ts";
import { blanked } from "./dialect.ts";
import { isComparison, parseExpression } from "./expressions.ts";
import { tokenize } from "./lexer.ts";
import { SYNTAX, VbSyntaxError } from "./syntax-error.ts";

const DIRECTIVE =
  /^[ \t]*#[ \t]*(?:if|elseif|else|end[ \t]*if|const)\b(?:[^\r\n]*[ \t]_[ \t]*(?:\r\n|\r(?!\n)|\n))*[^\r\n]*/gim;

/** Those of 64-bit VBA 7 on Windows. They are 1 and not True, so that `Not Win64` holds too, as it does there. */
const PREDEFINED = { vba6: 1, vba7: 1, win32: 1, win64: 1, win16: 0, mac: 0 };

const MAX_DIRECTIVE_TOKENS = 1000;

interface Block {
  readonly at: number;
  isActive: boolean;
  /** No later branch can be chosen. */
  isDecided: boolean;
  hasElse: boolean;
}

/** The source with spaces in place of the directives, and of the lines that they leave out. */
export function withoutConditionals(source: string): string {
  const directives = new Directives();
  let kept = "";
  for (const { 0: line, index } of source.matchAll(DIRECTIVE)) {
    const before = source.slice(kept.length, index);
    kept += (directives.isActive ? before : blanked(before)) + blanked(line);
    directives.follow(line, index);
  }
  directives.finish();
  return kept + source.slice(kept.length);
}

class Directives {
  private readonly constants = new Map<string, Value>(Object.entries(PREDEFINED));
  private readonly blocks: Block[] = [];

  get isActive(): boolean {
    return this.blocks.at(-1)?.isActive ?? true;
  }

  follow(line: string, at: number): void {
    const start = line.indexOf("#") + 1;
    try {
      const cursor = new Cursor(tokenize(line.slice(start), "vba"), "vba");
      if (cursor.tokens.length > MAX_DIRECTIVE_TOKENS)
        throw new VbSyntaxError("this directive is too long", 0);
      this.directive(cursor, at);
      if (!cursor.atEndOfLine) cursor.expected("the end of the line", SYNTAX.expectedEndOfStatement);
    } catch (error) {
      if (error instanceof VbError) throw new VbSyntaxError(error.message, at);
      if (error instanceof VbSyntaxError)
        throw new VbSyntaxError(error.message, at + start + error.at, error.number);
      throw error;
    }
  }

  finish(): void {
    const open = this.blocks.at(-1);
    if (open) throw new VbSyntaxError("this #If has no #End If", open.at, SYNTAX.expectedEnd);
  }

  private directive(cursor: Cursor, at: number): void {
    if (cursor.accept("const")) {
      const { key } = cursor.name();
      cursor.expect("=", SYNTAX.expectedEquals);
      // [MS-VBAL] 3.4.1: it counts even among lines that are left out.
      this.constants.set(key, this.evaluate(parseExpression(cursor)));
      return;
    }
    if (cursor.sees("if"))
      this.blocks.push({ at, isActive: false, isDecided: !this.isActive, hasElse: false });
    const block = this.blocks.at(-1);
    if (!block) throw new VbSyntaxError("there is no #If before this", 0);
    if (cursor.accept("end", "if") || cursor.accept("endif")) {
      this.blocks.pop();
      return;
    }
    if (block.hasElse) cursor.expected("'#End If'", SYNTAX.expectedEnd);
    block.hasElse = cursor.next().key === "else";
    const holds = block.hasElse || this.condition(cursor);
    block.isActive = holds && !block.isDecided;
    block.isDecided ||= holds;
  }

  private condition(cursor: Cursor): boolean {
    const value = this.evaluate(parseExpression(cursor));
    cursor.expect("Then", SYNTAX.expectedThen);
    return isTrue(value);
  }

  private evaluate(expression: Expression): Value {
    switch (expression.kind) {
      case "number":
      case "string":
        return expression.value;
      case "keyword":
        return { true: true, false: false, empty: EMPTY, null: NULL, nothing: EMPTY }[expression.value];
      case "identifier":
        return this.constants.get(expression.name.key) ?? EMPTY;
      case "parentheses":
        return this.evaluate(expression.inner);
      case "concatenation":
        return expression.parts.map((part) => toText(this.evaluate(part))).join("");
      case "unary": {
        const operand = this.evaluate(expression.operand);
        if (expression.operator === "+") return operand;
        return expression.operator === "not" ? logic.not(operand) : negate(operand);
      }
      case "binary":
        return operate(expression, this.evaluate(expression.left), this.evaluate(expression.right));
      default:
        return notConstant(expression);
    }
  }
}

function operate(binary: Binary, left: Value, right: Value): Value {
  const { operator } = binary;
  if (isComparison(operator)) {
    const folded = (value: Value): Value => (typeof value === "string" ? value.toLowerCase() : value);
    const order = compare(folded(left), folded(right), Mixed.AsNumbers);
    return relation(order, operator.includes("<"), operator.includes("="), operator.includes(">"));
  }
  switch (operator) {
    case "is":
    case "like":
      return notConstant(binary);
    case "and":
    case "or":
    case "xor":
    case "eqv":
    case "imp":
      return { ...logic }[operator](left, right);
    default:
      return calculate(OPERATORS[operator], left, right);
  }
}

function notConstant({ at }: Expression): never {
  throw new VbSyntaxError("expected a constant value", at, SYNTAX.expectedLiteralConstant);
}
