// The fast code of one body: arithmetic, comparisons, array elements and loop counters.
// Each method gives undefined where it has nothing better than the general code.
import { Type } from "../../runtime/values/variant.ts";
import type { Arguments, Expression, For } from "../../syntax/ast.ts";
import { withoutParentheses } from "../../syntax/walk.ts";
import type { BodyContext } from "../context.ts";
import {
  COMPARISON_SYMBOLS,
  type Code,
  type Comparison,
  comparisonTest,
  comparisonValue,
} from "../operators.ts";
import { Attempt } from "./attempt.ts";
import { exactly, type Facts } from "./facts.ts";
import { type Formula, Formulas, generalCode, hasInertOperands, isArithmetic } from "./formulas.ts";
import type { Inference } from "./inference.ts";

/** A comparison as it is written. The left of a `Case` is a temporary. */
export interface WrittenComparison extends Omit<Comparison, "left" | "right"> {
  readonly left: Expression | string;
  readonly right: Expression;
}

const TEXT_FUNCTIONS = /^(mid|left|right|[lu]case|[lr]?trim|chrw?|cstr|typename|replace)$/;

export class FastPaths {
  constructor(
    private readonly context: BodyContext,
    readonly inference: Inference,
    private readonly value: (expression: Expression) => Code,
  ) {}

  arithmetic(expression: Expression): Code | undefined {
    if (!isArithmetic(expression)) return undefined;
    const text = this.trying((formulas, attempt) => {
      const formula = formulas.of(expression);
      return "text" in formula ? formula.text : attempt.orElse(attempt.value(formula), this.general(formula));
    });
    return { text, type: "scalar" };
  }

  /** As a value it may be Null; as a test it is a JavaScript Boolean. */
  comparison(written: WrittenComparison, use: "value" | "test"): string {
    const { context } = this;
    const { left, right, operator } = written;
    return this.trying((formulas, attempt) => {
      const [a, b]: [Formula, Formula] =
        typeof left === "string"
          ? [{ text: left, facts: undefined }, formulas.of(right)]
          : formulas.ofPair(left, right);
      const general = (): string =>
        (use === "test" ? comparisonTest : comparisonValue)(context, {
          ...written,
          left: generalCode(context, a),
          right: generalCode(context, b),
        });
      const symbol = COMPARISON_SYMBOLS[operator];
      const isOfTexts = [left, right].some((each) => typeof each !== "string" && this.looksLikeText(each));
      if (!isOfTexts) return attempt.orElse(attempt.number(a) + symbol + attempt.number(b), general);
      if (!("text" in a && "text" in b) || context.unit.program.comparesText) return general();
      const guards = [a, b].flatMap(({ text }) => (text.startsWith('"') ? [] : `(${text}).trim&&`));
      return `${guards.join("")}1?${a.text}${symbol}${b.text}:${general()}`;
    });
  }

  /** Code for an element of an array of one or two dimensions. It gives undefined if it finds none. */
  element(array: Expression, indices: Arguments): string | undefined {
    const { context } = this;
    const [row, column, ...more] = indices;
    const isSimple = (index: Expression | undefined): boolean =>
      index !== undefined && hasInertOperands(context, index) && !this.looksLikeText(index);
    const isVariable =
      array.kind === "identifier" && ["variable", "field"].includes(context.meaningOf(array).kind);
    if (!row || more.length > 0 || !indices.every(isSimple) || !isVariable) return undefined;
    const name = `(${this.value(array).text})`;
    return this.trying((formulas, attempt) => {
      const { test, place } = column
        ? cellOf(name, attempt.whole(formulas.of(row)), attempt.whole(formulas.of(column)))
        : { test: "", place: attempt.number(formulas.of(row)) };
      const tests = [column ? `${name}.rows` : `${name}.isVector`, attempt.condition, test];
      return `${tests.filter(Boolean).join("&&")}?${name}.items[${place}]:undefined`;
    });
  }

  /** Code that steps a counter and leaves its loop at the end, with an `else` for the general code. */
  advance(loop: For, slot: string, step: string, leaveIfPast: (position: string) => string): string {
    const { context, inference } = this;
    const stepFacts: Facts | undefined = loop.step ? inference.factsOf(loop.step) : exactly(1, Type.Integer);
    return context.releasing(() => {
      const attempt = new Attempt(context);
      const [left, right] = [
        { text: slot, facts: undefined },
        { text: step, facts: stepFacts },
      ];
      const next = attempt.value({ at: loop.at, operator: "+", left, right });
      const position = context.temporary();
      const sum = `${position}=${attempt.number(left)}+${attempt.number(right)};`;
      return `if(${attempt.condition}){${sum}${slot}=${next};${leaveIfPast(position)}}else`;
    });
  }

  private trying(generate: (formulas: Formulas, attempt: Attempt) => string): string {
    const { context } = this;
    return context.releasing(() => {
      const formulas = new Formulas(context, this.inference, this.value);
      return formulas.before(generate(formulas, new Attempt(context)));
    });
  }

  private general(formula: Formula): () => string {
    return () => generalCode(this.context, formula);
  }

  /** Only a guess, which decides what the guards test for. */
  private looksLikeText(written: Expression): boolean {
    const expression = withoutParentheses(written);
    if (expression.kind === "string" || expression.kind === "concatenation") return true;
    if (expression.kind === "call")
      return expression.callee.kind === "identifier" && TEXT_FUNCTIONS.test(expression.callee.name.key);
    const meaning = expression.kind === "identifier" ? this.context.meaningOf(expression) : undefined;
    return meaning?.kind === "constant" && meaning.constant.value.kind === "string";
  }
}

/** A column out of range gives a place outside the items. */
function cellOf(array: string, row: string, column: string): { test: string; place: string } {
  return { test: `${row}>>>0<${array}.rows`, place: `${row}+${column}*${array}.rows` };
}
