// Which parts of a macro a run can get to. A procedure counts as called if code that can run names it.
import { allExpressions } from "../compiler/declare.ts";
import type { BodyScope } from "../compiler/symbols.ts";
import type { Statement } from "../syntax/ast.ts";

const DECLARATIONS: ReadonlySet<string> = new Set(["procedure", "class", "dim", "const", "type"]);

/** With these, a macro can call a procedure whose name it puts together. */
const CALLS_BY_NAME = /^(eval|execute|executeglobal|getref|callbyname)$/;

const isDeclaration = ({ kind }: Statement): boolean => DECLARATIONS.has(kind);

/** A class's procedures are called on its objects, so they go by the name of the class. */
function keyOf({ owner, procedure }: BodyScope): string | undefined {
  return (owner?.definition ?? procedure)?.name.key;
}

/** Names in strings count too, since `ExecuteScript` and its like call procedures by name. */
function keysNamedIn({ statements }: BodyScope): string[] {
  const annotations = statements.flatMap((each) => (each.kind === "dim" ? each.variables : []));
  const inExpressions = allExpressions(statements).flatMap((each) => {
    if (each.kind === "identifier" || each.kind === "member") return each.name.key;
    if (each.kind === "new") return each.className.key;
    return each.kind === "string" ? each.value.toLowerCase() : [];
  });
  return [...inExpressions, ...annotations.flatMap(({ type }) => type?.name.key ?? [])];
}

/** Whether a run would do anything: the macro has the entry, or statements outside its procedures. */
export function hasStart(scopes: readonly BodyScope[], entry: string): boolean {
  return scopes.some((scope) =>
    scope.procedure ? keyOf(scope) === entry.toLowerCase() : !scope.statements.every(isDeclaration),
  );
}

/** A macro with no start is a library, and any of its procedures may be called. */
export function reachableScopes(scopes: readonly BodyScope[], entry: string): ReadonlySet<BodyScope> {
  if (!hasStart(scopes, entry)) return new Set(scopes);
  const byKey = new Map<string | undefined, BodyScope[]>();
  for (const scope of scopes) byKey.set(keyOf(scope), [...(byKey.get(keyOf(scope)) ?? []), scope]);

  const reached = new Set<BodyScope>();
  const keys = new Set([undefined, entry.toLowerCase()]);
  for (const key of keys) {
    if (key !== undefined && CALLS_BY_NAME.test(key) && !byKey.has(key)) return new Set(scopes);
    for (const scope of byKey.get(key) ?? []) {
      reached.add(scope);
      const fields = scope.owner?.definition.fields.flatMap(({ variables }) => variables) ?? [];
      for (const named of [...keysNamedIn(scope), ...fields.map(({ type }) => type?.name.key)])
        keys.add(named);
    }
  }
  return reached;
}
