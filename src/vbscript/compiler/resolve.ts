import { CONSTANTS, FUNCTIONS } from "../runtime/library/library.ts";
import type { Call, Expression, Identifier, Name, Program, Statement } from "../syntax/ast.ts";
import { expressionsIn, expressionsOf, withoutParentheses } from "../syntax/walk.ts";
import { allExpressions, declareBody, declareClasses, variable } from "./declare.ts";
import type { BodyScope, ClassScope, Meaning, Resolution } from "./symbols.ts";

const FREE: Meaning = { kind: "free" };

/** `isExecuted` is for the code of `Eval` and `Execute`, which joins scopes that the compiler cannot see. */
export function resolve(program: Program, isExecuted = false): Resolution {
  return new Resolver(program, isExecuted).run();
}

class Resolver {
  private readonly top: BodyScope;
  private readonly classes: ClassScope[];
  private readonly procedures: BodyScope[];
  private readonly meanings = new Map<Identifier, Meaning>();
  /** Whether code that is compiled later can add names, or use these. */
  private readonly isOpen: boolean;

  constructor(
    private readonly program: Program,
    private readonly isExecuted: boolean,
  ) {
    const top = declareBody(program.body);
    this.classes = declareClasses(top.statements);
    this.procedures = [
      ...top.statements.flatMap((each) => (each.kind === "procedure" ? declareBody(each.body, each) : [])),
      ...this.classes.flatMap((owner) =>
        owner.definition.procedures.map((each) => declareBody(each.body, each, owner)),
      ),
    ];
    this.isOpen = isExecuted || [top, ...this.procedures].some((scope) => scope.isOpen);
    this.top = { ...top, isOpen: this.isOpen };
  }

  run(): Resolution {
    const { top, procedures, classes, meanings } = this;
    if (!this.isOpen) this.declareByUse();
    for (const scope of [top, ...procedures]) this.bind(scope, expressionsToBind(scope, classes));
    for (const scope of [top, ...procedures]) this.markArrays(scope);
    for (const scope of [top, ...procedures]) this.markBoxes(scope);
    return { top, procedures, classes, meanings };
  }

  private lookUp({ key }: Name, scope: BodyScope): Meaning {
    const local = scope.procedure ? scope.names.get(key) : undefined;
    if (local) return local;
    const outer = scope.owner?.members.get(key) ?? this.lookUpGlobal(key);
    return scope.result?.name.key === key ? { kind: "result", variable: scope.result, outer } : outer;
  }

  private lookUpGlobal(key: string): Meaning {
    if (this.isExecuted) return FREE;
    const declared = this.top.names.get(key);
    // Executed code may replace a procedure.
    if (declared) return declared.kind === "routine" && this.isOpen ? FREE : declared;
    if (Object.hasOwn(FUNCTIONS, key)) return { kind: "builtinFunction" };
    if (Object.hasOwn(CONSTANTS, key)) return { kind: "builtinConstant" };
    return key === "err" ? { kind: "err" } : FREE;
  }

  /**
   * An undeclared variable belongs to the scope that uses it. Where the top level and a procedure share
   * one, that depends on which gets there first, so it stays free.
   */
  private declareByUse(): void {
    const freeNames = (scope: BodyScope): string[] =>
      allExpressions(scope.statements).flatMap((each) =>
        each.kind === "identifier" && this.lookUp(each.name, scope) === FREE ? each.name.key : [],
      );
    const atTop = new Set(freeNames(this.top));
    const shared = new Set(this.procedures.flatMap(freeNames).filter((key) => atTop.has(key)));
    for (const scope of [...this.procedures, this.top]) {
      for (const { name } of scope.statements.flatMap((each) => createdBy(each, this.program.explicit))) {
        if (this.lookUp(name, scope) === FREE && !shared.has(name.key))
          scope.names.set(name.key, variable(name));
      }
    }
  }

  private bind(scope: BodyScope, expressions: Expression[]): void {
    for (const each of expressions) {
      if (each.kind === "identifier") this.meanings.set(each, this.lookUp(each.name, scope));
    }
  }

  private meaningOf(expression: Expression | undefined): Meaning | undefined {
    return expression?.kind === "identifier" ? this.meanings.get(expression) : undefined;
  }

  private markArrays({ statements }: BodyScope): void {
    for (const { target } of statements.flatMap((each) => (each.kind === "redim" ? each.arrays : []))) {
      const meaning = this.meaningOf(target);
      if (meaning?.kind === "variable") meaning.isArray = true;
    }
  }

  private markBoxes(scope: BodyScope): void {
    for (const declared of scope.isOpen ? [...scope.names.values(), scope.result] : []) {
      if (declared?.kind === "variable") declared.isBoxed = true;
    }
    for (const call of allExpressions(scope.statements)) {
      if (call.kind !== "call") continue;
      call.args.forEach((argument, place) => {
        const meaning = this.meaningOf(argument);
        const passed = meaning?.kind === "result" ? meaning.variable : meaning;
        if (passed?.kind === "variable" && this.takesRef(call, place)) passed.isBoxed = true;
      });
    }
  }

  private takesRef({ callee }: Call, place: number): boolean {
    const named = this.meaningOf(withoutParentheses(callee));
    const meaning = named?.kind === "result" ? named.outer : named;
    if (meaning?.kind === "variable") return !meaning.isArray;
    if (meaning?.kind === "routine") return meaning.get?.parameters[place]?.byValue !== true;
    return meaning?.kind !== "builtinFunction";
  }
}

/** A scope's statements, and the expressions in declarations that are evaluated in it. */
function expressionsToBind(
  { procedure, statements }: BodyScope,
  classes: readonly ClassScope[],
): Expression[] {
  const inDeclarations = procedure
    ? procedure.parameters.flatMap(({ defaultValue }) => defaultValue ?? [])
    : classes.flatMap(({ definition }) => definition.fields.flatMap(expressionsOf));
  return [...allExpressions(statements), ...expressionsIn(inDeclarations)];
}

/** The variables that a statement declares by using them. */
export function createdBy(statement: Statement, isExplicit: boolean): Identifier[] {
  if (statement.kind === "redim") return statement.arrays.map(({ target }) => target);
  if (isExplicit) return [];
  if (statement.kind === "for") return [statement.counter];
  if (statement.kind === "forEach") return [statement.element];
  return statement.kind === "assignment" && statement.target.kind === "identifier" ? [statement.target] : [];
}

/** The undeclared variables that the code assigns, and whose scope is only known when it runs. */
export function assignedFreeNames({ top, procedures, meanings }: Resolution, isExplicit: boolean): string[] {
  const statements = [top, ...procedures].flatMap((scope) => scope.statements);
  const assigned = statements.flatMap((each) => createdBy(each, isExplicit));
  return [...new Set(assigned.filter((each) => meanings.get(each) === FREE).map(({ name }) => name.key))];
}
