// Collects what each scope declares. Declarations hold for their whole scope, wherever they are in it.
import type { Class, Expression, Name, Procedure, Statement, TypeAnnotation } from "../syntax/ast.ts";
import { SYNTAX, VbSyntaxError } from "../syntax/syntax-error.ts";
import { expressionsIn, expressionsOf, statementsIn } from "../syntax/walk.ts";
import type { BodyScope, ClassScope, Declared, Field, Routine, Variable } from "./symbols.ts";

const RUNS_CODE = new Set(["eval", "execute", "executeglobal"]);

export function variable(name: Name, type?: TypeAnnotation): Variable {
  return { kind: "variable", name, type, isBoxed: false, isArray: false };
}

function redefined(name: Name): VbSyntaxError {
  return new VbSyntaxError(`'${name.text}' is already declared`, name.at, SYNTAX.nameRedefined);
}

function add<Entry>(names: Map<string, Entry>, name: Name, entry: Entry): void {
  if (names.has(name.key)) throw redefined(name);
  names.set(name.key, entry);
}

export function allExpressions(statements: readonly Statement[]): Expression[] {
  return expressionsIn(statements.flatMap(expressionsOf));
}

export function declareBody(body: Statement[], procedure?: Procedure, owner?: ClassScope): BodyScope {
  const statements = statementsIn(body);
  const names = new Map<string, Declared>();
  for (const { name, type, byValue } of procedure?.parameters ?? []) {
    add(names, name, { ...variable(name, type), isBoxed: !byValue });
  }
  for (const statement of statements) declareStatement(statement, names, procedure === undefined);

  const hasResult = procedure?.role === "function" || procedure?.role === "get";
  return {
    procedure,
    owner,
    statements,
    names,
    result: hasResult ? variable(procedure.name, procedure.returnType) : undefined,
    isOpen: allExpressions(statements).some(
      (each) => each.kind === "identifier" && RUNS_CODE.has(each.name.key),
    ),
  };
}

function declareStatement(statement: Statement, names: Map<string, Declared>, isTop: boolean): void {
  if (statement.kind === "dim") {
    for (const declarator of statement.variables) {
      const { name, type, dimensions } = declarator;
      add(names, name, { ...variable(name, type), declarator, isArray: dimensions !== undefined });
    }
  } else if (statement.kind === "const") {
    for (const constant of statement.constants) {
      const moving = expressionsIn([constant.value]).find(({ kind }) => ["call", "new", "me"].includes(kind));
      if (moving)
        throw new VbSyntaxError("expected a constant value", moving.at, SYNTAX.expectedLiteralConstant);
      add(names, constant.name, { kind: "constant", constant });
    }
  } else if (statement.kind === "procedure" || statement.kind === "class") {
    if (!isTop)
      throw new VbSyntaxError(`a ${statement.kind} cannot be declared inside a procedure`, statement.at);
    if (statement.kind === "procedure") declareProcedure(statement, names);
  }
}

/** Of two procedures with one name, the later one is used. */
function declareProcedure(procedure: Procedure, names: Map<string, Declared>): void {
  const { name, role, isDefault, at } = procedure;
  if (isDefault || (role !== "sub" && role !== "function")) {
    throw new VbSyntaxError("a property or default member must be inside a class", at, SYNTAX.outsideClass);
  }
  if (names.get(name.key)?.kind === "routine") names.delete(name.key);
  add(names, name, { kind: "routine", isMethod: false, get: procedure });
}

function declareClass(definition: Class): ClassScope {
  const members = new Map<string, Field | Routine>();
  for (const { isPrivate, variables } of definition.fields) {
    for (const declarator of variables) {
      add(members, declarator.name, { kind: "field", declarator, isPrivate, place: members.size });
    }
  }
  for (const procedure of definition.procedures) {
    const { name, role } = procedure;
    const accessor = role === "let" || role === "set" ? role : "get";
    const member = members.get(name.key) ?? { kind: "routine", isMethod: true };
    if (member.kind === "field" || member[accessor]) throw redefined(name);
    members.set(name.key, { ...member, [accessor]: procedure });
  }
  const [, second] = definition.procedures.filter(({ isDefault }) => isDefault);
  if (second)
    throw new VbSyntaxError("a class can have only one default member", second.at, SYNTAX.severalDefaults);
  return { definition, members };
}

export function declareClasses(statements: readonly Statement[]): ClassScope[] {
  const classes = new Map<string, ClassScope>();
  for (const statement of statements) {
    if (statement.kind === "class") add(classes, statement.name, declareClass(statement));
  }
  return [...classes.values()];
}
