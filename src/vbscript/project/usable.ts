// A project may have a hundred modules, of which one run needs a few. Only those are compiled.
import { allExpressions } from "../compiler/declare.ts";
import type { Statement, TypeAnnotation } from "../syntax/ast.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { expressionsIn, statementsIn } from "../syntax/walk.ts";
import { append, type Module, ownersIn } from "./modules.ts";

/** These take names or code as text, so a macro can reach anything with them. */
export const CALLS_BY_NAME = ["eval", "execute", "executeglobal", "getref"];

/** With those inside classes and procedures. */
function allStatements(body: Statement[]): Statement[] {
  return statementsIn(body).flatMap((each) => {
    if (each.kind === "class") return allStatements([...each.fields, ...each.procedures]);
    return each.kind === "procedure" ? [each, ...statementsIn(each.body)] : each;
  });
}

function typesIn(statement: Statement): (TypeAnnotation | undefined)[] {
  switch (statement.kind) {
    case "procedure":
      return [statement.returnType, ...statement.parameters.map(({ type }) => type)];
    case "dim":
      return statement.variables.map(({ type }) => type);
    case "type":
      return statement.fields.map(({ type }) => type);
    case "redim":
      return statement.arrays.map(({ type }) => type);
    default:
      return [];
  }
}

/** The names that may belong to another module, alone and with what follows a dot. */
function namesUsedBy(body: Statement[]): Set<string> {
  const statements = allStatements(body);
  const parameters = statements.flatMap((each) => (each.kind === "procedure" ? each.parameters : []));
  const defaults = expressionsIn(parameters.flatMap(({ defaultValue }) => defaultValue ?? []));
  const keys = new Set(statements.flatMap(typesIn).flatMap((type) => type?.name.key ?? []));
  for (const each of allExpressions(statements).concat(defaults)) {
    if (each.kind === "new") keys.add(each.className.key);
    else if (each.kind === "identifier") keys.add(each.name.key);
    else if (each.kind === "member" && each.object?.kind === "identifier") {
      keys.add(`${each.object.name.key}.${each.name.key}`);
    }
  }
  for (const key of keys) if (key.includes(".")) keys.add(key.slice(0, key.indexOf(".")));
  return keys;
}

/**
 * Follows names from code that may run. A shared module often has a menu that names all the others, so a procedure
 * of a standard module counts only once something names it.
 */
class UsableModules<Owner extends Module> {
  readonly usable = new Set<Owner>();
  readonly #ownersOf: (key: string) => Owner[];
  /** By their own names, and by those of their types. */
  readonly #byName = new Map<string, Owner[]>();
  /** The procedures of usable modules that nothing had named, by their bare and their full names. */
  readonly #waiting = new Map<string, Statement[]>();
  readonly #named = new Set<string>();
  readonly #code: Statement[][] = [];

  constructor(private readonly modules: readonly Owner[]) {
    this.#ownersOf = ownersIn(modules);
    for (const module of modules) {
      for (const key of [module.name.toLowerCase(), ...module.types.keys()])
        append(this.#byName, key, module);
    }
  }

  follow(roots: readonly Owner[]): void {
    for (const root of roots) this.#add(root, true);
    for (const body of this.#code) {
      if (this.usable.size === this.modules.length) return;
      const names = namesUsedBy(body);
      if (CALLS_BY_NAME.some((key) => names.has(key)))
        for (const module of this.modules) this.usable.add(module);
      for (const key of names) this.#name(key);
    }
  }

  #add(module: Owner, isRoot: boolean): void {
    if (this.usable.has(module)) return;
    this.usable.add(module);
    const code: Statement[] = [];
    for (const each of module.program instanceof VbSyntaxError ? [] : module.program.body) {
      const keys =
        each.kind === "procedure" ? [each.name.key, `${module.name.toLowerCase()}.${each.name.key}`] : [];
      if (keys.length === 0 || isRoot || keys.some((key) => this.#named.has(key))) code.push(each);
      else for (const key of keys) append(this.#waiting, key, each);
    }
    this.#code.push(code);
  }

  #name(key: string): void {
    if (this.#named.has(key)) return;
    this.#named.add(key);
    const procedures = this.#waiting.get(key);
    if (procedures) this.#code.push(procedures);
    for (const module of [...(this.#byName.get(key) ?? []), ...this.#ownersOf(key)]) this.#add(module, false);
  }
}

/** The modules that these may come to use, and themselves, in the project's order. */
export function usableFrom<Owner extends Module>(
  roots: readonly Owner[],
  modules: readonly Owner[],
): Owner[] {
  const search = new UsableModules(modules);
  search.follow(roots);
  return modules.filter((module) => search.usable.has(module));
}
