// A quiet procedure changes nothing but its own variables. So nothing can change an argument while it runs, and
// its ByRef parameters can take values, which need no `Ref`.
import type { Expression, Identifier, Procedure, Statement } from "../../syntax/ast.ts";
import { expressionsIn, withoutParentheses } from "../../syntax/walk.ts";
import { allExpressions } from "../declare.ts";
import type { BodyScope, Meaning } from "../symbols.ts";

const MAX_ROUNDS = 8;

/** The macro must be self-contained: no procedure of its own runs unless it is named. */
export function findQuietProcedures(
  top: BodyScope,
  procedures: readonly BodyScope[],
  meanings: ReadonlyMap<Identifier, Meaning>,
): Set<Procedure> {
  const meaningOf = (each: Expression): Meaning | undefined =>
    each.kind === "identifier" ? meanings.get(each) : undefined;

  function calleeOf(expression: Expression): Procedure | undefined {
    const named = meaningOf(withoutParentheses(expression));
    const meaning = named?.kind === "result" ? named.outer : named;
    return meaning?.kind === "routine" ? meaning.get : undefined;
  }

  function isOwn({ names, procedure }: BodyScope, target: Expression): boolean {
    const meaning = meaningOf(target);
    if (meaning?.kind !== "variable") return meaning?.kind === "result";
    const { key } = meaning.name;
    const isByRef = procedure?.parameters.some(({ name, byValue }) => name.key === key && !byValue);
    return names.get(key) === meaning && !isByRef && !meaning.isStatic;
  }

  function changesOnlyOwn(body: BodyScope, statement: Statement): boolean {
    if (statement.kind === "assignment") return isOwn(body, statement.target);
    if (statement.kind === "for") return isOwn(body, statement.counter);
    if (statement.kind === "forEach") return isOwn(body, statement.element);
    if (statement.kind === "dim") return statement.variables.every(({ type }) => !type?.isNew);
    return statement.kind !== "redim" && statement.kind !== "erase";
  }

  const candidates = procedures.filter(
    (body) =>
      body.procedure?.parameters.every(({ optional, isRest }) => !optional && !isRest) &&
      body.statements.every((each) => changesOnlyOwn(body, each)),
  );
  const quiet = new Set(candidates.flatMap(({ procedure }) => procedure ?? []));

  function isQuiet(expression: Expression): boolean {
    if (["member", "new", "named"].includes(expression.kind)) return false;
    const meaning = meaningOf(expression);
    const callee = calleeOf(expression);
    return callee ? quiet.has(callee) : meaning?.kind !== "free";
  }

  const calls = [top, ...procedures].flatMap(({ statements }) =>
    allExpressions(statements).flatMap((each) => (each.kind === "call" && calleeOf(each.callee) ? each : [])),
  );
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const count = quiet.size;
    for (const { procedure, statements } of candidates) {
      if (procedure && !allExpressions(statements).every(isQuiet)) quiet.delete(procedure);
    }
    // A later argument could change an earlier one after it was read.
    for (const { callee, args } of calls) {
      const procedure = calleeOf(callee);
      if (!procedure || !quiet.has(procedure)) continue;
      const later = args.flatMap((each, place) => (each && (place > 0 || each.kind === "named") ? each : []));
      if (!expressionsIn(later).every(isQuiet)) quiet.delete(procedure);
    }
    if (quiet.size === count) return quiet;
  }
  return new Set();
}
