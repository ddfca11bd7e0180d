// A project may have a hundred modules, of which one run needs a few. Only those are compiled.
import { allExpressions } from "../compiler/declare.ts";
import type { Statement, TypeAnnotation } from "../syntax/ast.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { expressionsIn, statementsIn } from "../syntax/walk.ts";
import type { Module } from "./modules.ts";

const RUNS_BUILT_CODE = ["eval", "execute", "executeglobal"];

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

/** The names that may belong to another module, without what follows a dot. */
function namesUsedBy({ program }: Module): Set<string> {
  const statements = program instanceof VbSyntaxError ? [] : allStatements(program.body);
  const parameters = statements.flatMap((each) => (each.kind === "procedure" ? each.parameters : []));
  const defaults = expressionsIn(parameters.flatMap(({ defaultValue }) => defaultValue ?? []));
  const inCode = [...allExpressions(statements), ...defaults].flatMap((each) => {
    if (each.kind === "new") return each.className;
    return each.kind === "identifier" ? each.name : [];
  });
  const types = statements.flatMap(typesIn).flatMap((type) => type?.name ?? []);
  return new Set([...inCode, ...types].map(({ key }) => key.replace(/\..*/, "")));
}

/** The modules that these may come to use, and themselves, in the project's order. */
export function usableFrom<Owner extends Module>(
  roots: readonly Owner[],
  modules: readonly Owner[],
): Owner[] {
  const usable = new Set(roots);
  for (const user of usable) {
    if (usable.size === modules.length) break;
    const used = namesUsedBy(user);
    const mayUseAny = RUNS_BUILT_CODE.some((key) => used.has(key));
    for (const module of modules) {
      const offered = [module.name.toLowerCase(), ...module.names, ...module.types.keys()];
      if (mayUseAny || offered.some((key) => used.has(key))) usable.add(module);
    }
  }
  return modules.filter((module) => usable.has(module));
}
