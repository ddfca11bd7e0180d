// Finds the facts of a body's variables and loop counters, at each place where one is read.
import { CONSTANTS } from "../../runtime/library/library.ts";
import { plainType, Type } from "../../runtime/values/variant.ts";
import type { Assignment, Expression, For, Identifier, Statement } from "../../syntax/ast.ts";
import { blocksOf, expressionsIn, expressionsOf, statementsIn } from "../../syntax/walk.ts";
import { allExpressions } from "../declare.ts";
import { hasNames } from "../named-arguments.ts";
import type { BodyScope, Meanings, Variable } from "../symbols.ts";
import { builtinIn, FACTS_BY_ARGUMENT, isErrorNumber, NUMBER_RESULTS } from "./builtins.ts";
import type { Place } from "./changes.ts";
import {
  ANY_NUMBER,
  anyLong,
  constantFacts,
  either,
  exactly,
  type Facts,
  isNumericOperator,
  literalFacts,
  ONE,
  resultOf,
  succeeded,
  widthOf,
  ZERO,
} from "./facts.ts";
import type { Plan } from "./plan.ts";

const MAX_ROUNDS = 8;
const MAX_DEPTH = 30;
/** No number that a step of this size is added to can overflow. */
const MAX_STEP = 1e100;

/** A bound that has moved may go on moving, so it is given up. */
function widened(before: Facts, after: Facts): Facts {
  const min = after.min < before.min ? ANY_NUMBER.min : before.min;
  return { ...after, min, max: after.max > before.max ? ANY_NUMBER.max : before.max };
}

/** The facts of a counter whose subtype makes no difference. */
function rangeOfCounter(from: Facts, to: Facts, step: Facts): Facts | undefined {
  if (step.min < -MAX_STEP || step.max > MAX_STEP) return undefined;
  const min = step.min >= 0 ? from.min : Math.min(from.min, to.min);
  const max = step.max < 0 ? from.max : Math.max(from.max, to.max);
  const isWhole = from.isWhole && step.isWhole;
  const range = isWhole ? { min: Math.floor(min), max: Math.ceil(max) } : { min, max };
  return { ...ANY_NUMBER, ...range, isWhole, isPlain: true };
}

export class Inference {
  /** Undefined for a variable that may hold anything. */
  private readonly variables = new Map<Variable, Facts | undefined>();
  private readonly counters = new Map<For, Facts | undefined>();
  /** For each read, what is sure to have given the variable its value: a loop, or else some assignment. */
  private readonly sources = new Map<Identifier, For | Variable>();
  /** What something other than an assignment changes. */
  private readonly changedOtherwise: ReadonlySet<Place>;
  private readonly trapsErrors: boolean;
  private readonly meanings: Meanings;

  constructor(
    private readonly plan: Plan,
    private readonly body: BodyScope,
    statements: Statement[],
  ) {
    const { changes, names } = plan;
    const isPlainAssignment = (each: Statement): boolean =>
      each.kind === "assignment" && each.target.kind === "identifier";
    const assigned = body.statements.flatMap((each) =>
      isPlainAssignment(each) ? [] : changes.assignedBy(each),
    );
    this.changedOtherwise = new Set([...assigned, ...changes.passedBy(allExpressions(body.statements))]);
    this.meanings = names.meanings;
    this.trapsErrors = body.statements.some(({ kind }) => kind === "onError");
    if (body.statements.some(({ kind }) => kind === "label" || kind === "resume")) return;
    this.findSources(statements, new Map());
    let rounds = 0;
    while (this.improve(rounds > 0) && rounds < MAX_ROUNDS) rounds++;
    if (rounds < MAX_ROUNDS) return;
    this.sources.clear();
    this.counters.clear();
  }

  factsOf(expression: Expression, depth = 0): Facts | undefined {
    const facts = this.derived(expression, depth);
    return facts && !facts.isPlain && this.plan.dropsSubtype(expression)
      ? { ...facts, isPlain: true }
      : facts;
  }

  private derived(expression: Expression, depth: number): Facts | undefined {
    const inner = (each: Expression): Facts | undefined =>
      depth < MAX_DEPTH ? this.factsOf(each, depth + 1) : undefined;
    switch (expression.kind) {
      case "identifier":
        return this.factsOfName(expression);
      case "parentheses":
        return inner(expression.inner);
      case "call": {
        const [first] = expression.args;
        const builtin = hasNames(expression.args) ? "" : (builtinIn(this.meanings, expression) ?? "");
        const byArgument = FACTS_BY_ARGUMENT.get(builtin);
        const argument = byArgument && first && inner(first);
        return argument ? byArgument(argument) : NUMBER_RESULTS.get(builtin);
      }
      case "member":
        return isErrorNumber(this.meanings, expression) ? anyLong() : undefined;
      case "unary": {
        const operand = expression.operator === "-" ? inner(expression.operand) : undefined;
        return literalFacts(expression) ?? (operand && resultOf("-", ZERO, operand));
      }
      case "binary": {
        const { operator } = expression;
        if (!isNumericOperator(operator)) return undefined;
        const left = inner(expression.left);
        const right = left && inner(expression.right);
        return left && right && succeeded(resultOf(operator, left, right));
      }
      default:
        return literalFacts(expression);
    }
  }

  /** Only a counter that nothing but its loop changes, and that is never boxed, has facts. */
  counterOf(loop: For): Facts | undefined {
    return this.counters.get(loop);
  }

  /** The facts that a variable has wherever it is read, by its declared type. */
  declaredFactsOf(expression: Expression): Facts | undefined {
    const variable = this.variableOf(expression);
    return variable && this.plan.typedNumbers.has(variable) ? this.factsOf(expression) : undefined;
  }

  private factsOfName(identifier: Identifier): Facts | undefined {
    const meaning = this.meanings.get(identifier);
    if (meaning?.kind === "constant") return constantFacts(this.plan.names.dialect, meaning.constant);
    const builtin = meaning?.kind === "builtinConstant" ? CONSTANTS[identifier.name.key] : undefined;
    if (typeof builtin === "number") return exactly(builtin, plainType(builtin));
    const typed = meaning?.kind === "variable" ? this.plan.typedNumbers.get(meaning) : undefined;
    if (typed) return typed;
    const source = this.sources.get(identifier);
    return source && (source.kind === "for" ? this.counters.get(source) : this.variables.get(source));
  }

  private findSources(block: Statement[], outer: ReadonlyMap<Variable, For | Variable>): void {
    const known = new Map(outer);
    for (const statement of block) {
      for (const each of expressionsIn(expressionsOf(statement))) {
        const variable = this.variableOf(each);
        const source = variable && known.get(variable);
        if (source && each.kind === "identifier") this.sources.set(each, source);
      }
      const counter = statement.kind === "for" ? this.steadyCounterOf(statement) : undefined;
      const inside = counter && statement.kind === "for" ? new Map(known).set(counter, statement) : known;
      if (counter && statement.kind === "for") this.counters.set(statement, undefined);
      for (const inner of blocksOf(statement)) this.findSources(inner, inside);
      if (statement.kind !== "assignment" || statement.isSet || this.mayBeSkipped(statement.value)) continue;
      const assigned = this.followed(statement);
      if (assigned) known.set(assigned, assigned);
    }
  }

  /** `On Error` goes on after a statement that failed. */
  private mayBeSkipped(value: Expression): boolean {
    const isConstant = value.kind === "identifier" && this.meanings.get(value)?.kind === "constant";
    return this.trapsErrors && !(isConstant ? this.factsOf(value) : literalFacts(value));
  }

  private steadyCounterOf({ counter, from, to, step, body }: For): Variable | undefined {
    const variable = this.variableOf(counter);
    const mayNotBegin = [from, to, step].some((each) => each && this.mayBeSkipped(each));
    if (!variable || mayNotBegin || !this.isOwn(variable)) return undefined;
    return this.plan.changes.madeBy(statementsIn(body)).includes(variable) ? undefined : variable;
  }

  private variableOf(expression: Expression): Variable | undefined {
    const meaning = expression.kind === "identifier" ? this.meanings.get(expression) : undefined;
    return meaning?.kind === "variable" ? meaning : undefined;
  }

  /** Whether a variable holds just what the statements of this body put there. */
  private isOwn(variable: Variable): boolean {
    const { type, isArray } = variable;
    const converts = type && (type.isNew || this.plan.names.dialect === "vba");
    return !isArray && !converts && this.plan.changes.isOnlyChangedIn(this.body, variable);
  }

  /** The variable that is assigned, if assignments in this body are all that ever changes it. */
  private followed({ target }: Assignment): Variable | undefined {
    const variable = this.variableOf(target);
    return variable && this.isOwn(variable) && !this.changedOtherwise.has(variable) ? variable : undefined;
  }

  /** Goes through the body once. Gives whether any variable's facts have changed. */
  private improve(widens: boolean): boolean {
    let hasChanged = false;
    for (const statement of this.body.statements) {
      if (statement.kind === "for" && this.counters.has(statement))
        this.counters.set(statement, this.factsOfCounter(statement));
      const variable = statement.kind === "assignment" ? this.followed(statement) : undefined;
      if (!variable || statement.kind !== "assignment") continue;
      const before = this.variables.get(variable);
      if (!before && this.variables.has(variable)) continue;
      const value = this.factsOf(statement.value);
      const joined = before && value ? either(before, value) : value;
      const after = widens && before && joined ? widened(before, joined) : joined;
      hasChanged ||= JSON.stringify(after) !== JSON.stringify(before);
      this.variables.set(variable, after);
    }
    return hasChanged;
  }

  private factsOfCounter(loop: For): Facts | undefined {
    const [from, to] = [this.factsOf(loop.from), this.factsOf(loop.to) ?? ANY_NUMBER];
    const step = loop.step ? this.factsOf(loop.step) : ONE;
    if (from && step && this.plan.dropsSubtype(loop.counter)) return rangeOfCounter(from, to, step);
    if (!from?.isPlain || !from.isWhole || step?.widest !== Type.Integer) return undefined;
    // Moving away from zero, a number keeps the subtype that its size implies.
    const isSmall = from.widest === Type.Integer;
    const rises = step.min >= 0 && (isSmall || from.min >= 0);
    if (!rises && !(step.max < 0 && isSmall)) return undefined;
    const range = rises
      ? { min: from.min, max: Math.max(Math.floor(to.max), from.min), isWhole: true }
      : { min: Math.min(Math.ceil(to.min), from.max), max: from.max, isWhole: true };
    return { ...range, isPlain: true, narrowest: Type.Integer, widest: widthOf(range) };
  }
}
