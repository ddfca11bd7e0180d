// Fast code is several times as long as general code, and the engine must parse it. So it is only for code that repeats.
import type { Statement } from "../../syntax/ast.ts";
import { statementsIn } from "../../syntax/walk.ts";
import { allExpressions } from "../declare.ts";
import type { BodyScope, Resolution } from "../symbols.ts";

export function isLoop({ kind }: Statement): boolean {
  return kind === "for" || kind === "forEach" || kind === "do" || kind === "while";
}

/** The names that statements may call a procedure by. */
function namesIn(statements: readonly Statement[]): string[] {
  return allExpressions(statements).flatMap((each) => {
    if (each.kind === "new") return "class_initialize";
    return each.kind === "identifier" || each.kind === "member" ? each.name.key : [];
  });
}

function callsItself({ procedure, statements }: BodyScope): boolean {
  return allExpressions(statements).some(
    (each) => each.kind === "call" && "name" in each.callee && each.callee.name.key === procedure?.name.key,
  );
}

function statementsInLoops({ statements }: BodyScope): Statement[] {
  const found = new Set<Statement>();
  for (const statement of statements) {
    if (isLoop(statement) && !found.has(statement))
      for (const each of statementsIn([statement])) found.add(each);
  }
  return [...found];
}

/** The procedures that call themselves or that a loop names, and those that these name in turn. */
export function findHotProcedures({ top, procedures }: Resolution): Set<BodyScope> {
  const byName = new Map<string | undefined, BodyScope[]>();
  for (const body of procedures) {
    const key = body.procedure?.name.key;
    byName.set(key, [...(byName.get(key) ?? []), body]);
  }
  const namedBy = (statements: readonly Statement[]): BodyScope[] =>
    [...new Set(namesIn(statements))].flatMap((key) => byName.get(key) ?? []);

  const inLoops = namedBy([top, ...procedures].flatMap(statementsInLoops));
  const hot = new Set([...inLoops, ...procedures.filter(callsItself)]);
  for (const body of hot) for (const named of namedBy(body.statements)) hot.add(named);
  return hot;
}
