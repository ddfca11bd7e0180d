// The fast code of one body: arithmetic, comparisons, array elements and loop counters.
// Each method gives undefined where it has nothing better than the general code.
import type { Binary, Expression, For, Unary } from "../../syntax/ast.ts";
import type { Access } from "../access.ts";
import type { BodyContext } from "../context.ts";
import type { Expressions } from "../expressions.ts";
import {
  COMPARISON_SYMBOLS,
  type Code,
  type Comparison,
  comparisonTest,
  comparisonValue,
  isSlot,
} from "../operators.ts";
import { Attempt } from "./attempt.ts";
import { logicalValue } from "./conditions.ts";
import { Elements } from "./elements.ts";
import { anyLong, type Facts, ONE } from "./facts.ts";
import {
  type Formula,
  Formulas,
  generalCode,
  isArithmetic,
  isErr,
  isRarelyBoxed,
  looksLikeText,
  type Operand,
  type Operation,
} from "./formulas.ts";
import type { Inference } from "./inference.ts";

/** Code that reads the value which an expression has given. */
export interface Held {
  readonly text: string;
  readonly written: Expression;
}

/** A comparison as it is written. The left of a `Case` is held in a temporary. */
export interface WrittenComparison extends Omit<Comparison, "left" | "right"> {
  readonly left: Expression | Held;
  readonly right: Expression;
}

export class FastPaths {
  readonly elements: Elements;

  constructor(
    private readonly context: BodyContext,
    readonly inference: Inference,
    private readonly expressions: Pick<Expressions, "value">,
    access: Access,
  ) {
    this.elements = new Elements(context, expressions, access);
  }

  operation(expression: Unary | Binary): Code | undefined {
    const logical = logicalValue(this.context, expression, (operand) => this.expressions.value(operand).text);
    if (logical) return { text: logical, type: "scalar" };
    if (!isArithmetic(expression)) return undefined;
    const text = this.trying((formulas, attempt) => {
      const formula = formulas.of(expression);
      return "text" in formula ? formula.text : this.valueOf(formula, expression, attempt);
    });
    return { text, type: "scalar" };
  }

  /** As a value it may be Null; as a test it is a JavaScript Boolean. */
  comparison(written: WrittenComparison, use: "value" | "test"): string {
    const { context } = this;
    const { left, right, operator } = written;
    return this.trying((formulas, attempt) => {
      const [a, b] = this.sidesOf(written, formulas);
      const general = (): string =>
        (use === "test" ? comparisonTest : comparisonValue)(context, {
          ...written,
          left: generalCode(context, a),
          right: generalCode(context, b),
        });
      const symbol = COMPARISON_SYMBOLS[operator];
      const isBoolean = right.kind === "keyword" && (right.value === "true" || right.value === "false");
      if (isBoolean && "text" in a && (operator === "=" || operator === "<>"))
        return `${a.text}===true||${a.text}===false?${a.text}${symbol}${right.value}:${general()}`;

      const asNumbers = (): string => attempt.orElse(attempt.number(a) + symbol + attempt.number(b), general);
      const mayBeTexts =
        "text" in a && "text" in b && !a.facts && !b.facts && !context.unit.program.comparesText;
      const isOfTexts = ["kind" in left ? left : left.written, right].some((each) =>
        looksLikeText(context, each),
      );
      if (!mayBeTexts) return isOfTexts ? general() : asNumbers();

      const asTexts = `${a.text}${symbol}${b.text}`;
      if (!isOfTexts) return `(${a.text}).length&&(${b.text}).length>=0?${asTexts}:${asNumbers()}`;
      const guards = [a, b].flatMap(({ text }) => (text.startsWith('"') ? [] : `(${text}).length>=0`));
      return guards.length > 0 ? `${guards.join("&&")}?${asTexts}:${general()}` : asTexts;
    });
  }

  /** The JavaScript number of a value. */
  number(held: Held): string {
    return this.trying((formulas, attempt) => {
      const operand = this.operandFor(held, formulas);
      return attempt.orElse(attempt.number(operand), () =>
        this.context.call(held.written.at, "toNumber", operand.text),
      );
    });
  }

  /** The next value of a loop's counter. */
  nextOf(loop: For, counter: string, step: string): string {
    const { inference } = this;
    return this.trying((formulas, attempt) => {
      const left = this.operandFor(
        { text: counter, written: loop.counter },
        formulas,
        inference.counterOf(loop),
      );
      const facts = loop.step ? inference.factsOf(loop.step) : ONE;
      const right = { text: step, facts, isRarelyBoxed: left.isRarelyBoxed };
      return this.valueOf({ at: loop.at, operator: "+", left, right }, loop.counter, attempt);
    });
  }

  private valueOf(formula: Operation, written: Expression, attempt: Attempt): string {
    const { context } = this;
    const general = (): string => generalCode(context, formula);
    if (!context.dropsSubtype(written)) return attempt.orElse(attempt.value(formula), general);
    return attempt.orElse(attempt.unboxed(formula), () => context.call(formula.at, "unboxed", general()));
  }

  private sidesOf({ left, right }: WrittenComparison, formulas: Formulas): [Formula, Formula] {
    if (!("kind" in left)) return [this.operandFor(left, formulas), formulas.of(right)];
    if (!isErr(this.context, left) || right.kind !== "number") return formulas.ofPair(left, right);
    const text = `${this.context.unit.helper("errors")}.last.number`;
    return [{ text, facts: { ...anyLong(), isPlain: true } }, formulas.of(right)];
  }

  private operandFor({ text, written }: Held, formulas: Formulas, facts?: Facts): Operand {
    const declared = this.inference.declaredFactsOf(written);
    const operand = { text, facts: facts ?? declared, isRarelyBoxed: isRarelyBoxed(this.context, written) };
    return isSlot(text) ? operand : { ...operand, text: formulas.keep(text) };
  }

  private trying(generate: (formulas: Formulas, attempt: Attempt) => string): string {
    const { context } = this;
    return context.releasing(() => {
      const formulas = new Formulas(context, this.expressions);
      return formulas.before(generate(formulas, new Attempt(context)));
    });
  }
}
