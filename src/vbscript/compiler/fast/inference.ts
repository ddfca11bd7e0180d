// Finds the facts of a body's variables and loop counters, at each place where one is read.
import { Type } from "../../runtime/values/variant.ts";
import type { Assignment, Expression, For, Identifier, Statement } from "../../syntax/ast.ts";
import { blocksOf, expressionsIn, expressionsOf, statementsIn } from "../../syntax/walk.ts";
import type { BodyScope, Resolution, Variable } from "../symbols.ts";
import type { Changes } from "./changes.ts";
import {
  ANY_DOUBLE,
  ANY_NUMBER,
  anyInteger,
  anyLong,
  either,
  exactly,
  type Facts,
  isNumericOperator,
  resultOf,
  succeeded,
  widthOf,
} from "./facts.ts";

const MAX_ROUNDS = 8;
const MAX_DEPTH = 30;
const ONE = exactly(1, Type.Integer);
export const ZERO = exactly(0, Type.Integer);

/** The built-in functions that give a number or fail. Most others can give Null too. */
const RESULTS = new Map<string, Facts>([
  ["asc", anyInteger(0, 0xff)],
  ["ascw", anyInteger()],
  ["cint", anyInteger()],
  ...["clng", "lbound", "ubound"].map((key): [string, Facts] => [key, anyLong()]),
  ...["cdbl", "sqr", "log", "exp", "sin", "cos", "tan", "atn"].map((key): [string, Facts] => [
    key,
    ANY_DOUBLE,
  ]),
]);

export function literalFacts(expression: Expression): Facts | undefined {
  const isNegated = expression.kind === "unary" && expression.operator === "-";
  const literal = isNegated ? expression.operand : expression;
  if (literal.kind !== "number") return undefined;
  const { type, value } = literal;
  if (type !== "Integer" && type !== "Long" && type !== "Double") return undefined;
  const signed = isNegated ? 0 - value : value;
  // Negating the lowest number of a subtype needs the next wider one.
  const fits = widthOf({ min: signed, max: signed, isWhole: Number.isInteger(signed) }) <= Type[type];
  return fits ? exactly(signed, Type[type]) : undefined;
}

/** A bound that has moved may go on moving, so it is given up. */
function widened(before: Facts, after: Facts): Facts {
  const min = after.min < before.min ? ANY_NUMBER.min : before.min;
  return { ...after, min, max: after.max > before.max ? ANY_NUMBER.max : before.max };
}

export class Inference {
  /** Undefined for a variable that may hold anything. */
  private readonly variables = new Map<Variable, Facts | undefined>();
  private readonly counters = new Map<For, Facts | undefined>();
  /** For each read, what is sure to have given the variable its value: a loop, or else some assignment. */
  private readonly sources = new Map<Identifier, For | Variable>();
  private readonly trapsErrors: boolean;

  constructor(
    private readonly resolution: Resolution,
    private readonly changes: Changes,
    private readonly body: BodyScope,
    statements: Statement[],
  ) {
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
    const inner = (each: Expression): Facts | undefined =>
      depth < MAX_DEPTH ? this.factsOf(each, depth + 1) : undefined;
    switch (expression.kind) {
      case "identifier":
        return this.factsOfName(expression);
      case "parentheses":
        return inner(expression.inner);
      case "call": {
        const { callee } = expression;
        const isBuiltin =
          callee.kind === "identifier" && this.resolution.meanings.get(callee)?.kind === "builtinFunction";
        return isBuiltin ? RESULTS.get(callee.name.key) : undefined;
      }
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

  private factsOfName(identifier: Identifier): Facts | undefined {
    const meaning = this.resolution.meanings.get(identifier);
    if (meaning?.kind === "constant")
      return this.changes.converts(meaning.constant.type) ? undefined : literalFacts(meaning.constant.value);
    const source = this.sources.get(identifier);
    return source && (source.kind === "for" ? this.counters.get(source) : this.variables.get(source));
  }

  private findSources(block: Statement[], outer: ReadonlyMap<Variable, For | Variable>): void {
    const known = new Map(outer);
    for (const statement of block) {
      for (const each of expressionsIn(expressionsOf(statement))) {
        const variable = this.changes.variableOf(each);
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
    const isConstant =
      value.kind === "identifier" && this.resolution.meanings.get(value)?.kind === "constant";
    return this.trapsErrors && !(isConstant ? this.factsOf(value) : literalFacts(value));
  }

  private steadyCounterOf({ counter, from, to, step, body }: For): Variable | undefined {
    const variable = this.changes.variableOf(counter);
    const mayNotBegin = [from, to, step].some((each) => each && this.mayBeSkipped(each));
    if (!variable || mayNotBegin || !this.changes.isOnlyChangedIn(this.body, variable)) return undefined;
    return this.changes.mayChange(statementsIn(body), variable) ? undefined : variable;
  }

  /** The variable that is assigned, if assignments in this body are all that ever changes it. */
  private followed({ target }: Assignment): Variable | undefined {
    const variable = this.changes.variableOf(target);
    return variable && this.changes.isOnlyAssignedIn(this.body, variable) ? variable : undefined;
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
