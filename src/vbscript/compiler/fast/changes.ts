// Which code can change a variable.
import type { Expression, Statement, TypeAnnotation } from "../../syntax/ast.ts";
import { expressionsIn, withoutParentheses } from "../../syntax/walk.ts";
import { allExpressions } from "../declare.ts";
import type { BodyScope, Resolution, Variable } from "../symbols.ts";

export class Changes {
  /** The bodies that can change each variable. */
  private readonly changers = new Map<Variable, Set<BodyScope>>();
  /** Those that something other than an assignment can change. */
  private readonly changedOtherwise = new Set<Variable>();

  constructor(
    private readonly resolution: Resolution,
    private readonly isVba: boolean,
  ) {
    for (const body of [resolution.top, ...resolution.procedures]) {
      const otherwise = this.changedOtherwiseBy(body.statements);
      for (const variable of otherwise) this.changedOtherwise.add(variable);
      for (const variable of [...otherwise, ...this.assignedBy(body.statements)])
        this.changers.set(variable, (this.changers.get(variable) ?? new Set()).add(body));
    }
  }

  variableOf(expression: Expression | undefined): Variable | undefined {
    const meaning = expression?.kind === "identifier" ? this.resolution.meanings.get(expression) : undefined;
    return meaning?.kind === "variable" ? meaning : undefined;
  }

  /** Whether `As T` makes a difference to what is stored. */
  converts(type: TypeAnnotation | undefined): boolean {
    return this.isVba && type !== undefined;
  }

  /** Whether a variable holds just what the statements of its own body put there. */
  isOnlyChangedIn(body: BodyScope, variable: Variable): boolean {
    const { name, type, isShared, isStatic, isArray } = variable;
    const isOwn = body.names.get(name.key) === variable && !body.isOpen && !isShared && !isStatic;
    const isParameter = body.procedure?.parameters.some((each) => each.name.key === name.key);
    const isUntyped = !isArray && !type?.isNew && !this.converts(type);
    return isOwn && !isParameter && isUntyped && this.changers.get(variable)?.size === 1;
  }

  isOnlyAssignedIn(body: BodyScope, variable: Variable): boolean {
    return !variable.isBoxed && !this.changedOtherwise.has(variable) && this.isOnlyChangedIn(body, variable);
  }

  mayChange(statements: readonly Statement[], variable: Variable): boolean {
    return [...this.assignedBy(statements), ...this.changedOtherwiseBy(statements)].includes(variable);
  }

  private variablesAmong(expressions: (Expression | undefined)[]): Variable[] {
    return expressions.flatMap((each) => this.variableOf(each) ?? []);
  }

  private assignedBy(statements: readonly Statement[]): Variable[] {
    return this.variablesAmong(statements.flatMap((each) => (each.kind === "assignment" ? each.target : [])));
  }

  private changedOtherwiseBy(statements: readonly Statement[]): Variable[] {
    const passed = allExpressions(statements).flatMap((each) => this.passedByRef(each));
    return this.variablesAmong([...statements.flatMap((each) => this.targetsOf(each)), ...passed]);
  }

  private targetsOf(statement: Statement): Expression[] {
    if (statement.kind === "for") return [statement.counter];
    if (statement.kind === "forEach") return [statement.element];
    if (statement.kind === "redim") return statement.arrays.map(({ target }) => target);
    if (statement.kind !== "assignment" || statement.target.kind !== "call") return [];
    // `Mid(text, 1) = …` changes its argument, and `x() = …` the variable itself.
    const callee = withoutParentheses(statement.target.callee);
    const isMid = callee.kind === "identifier" && callee.name.key === "mid";
    return isMid ? expressionsIn([statement.target]) : [callee];
  }

  private passedByRef(call: Expression): (Expression | undefined)[] {
    if (call.kind !== "call") return [];
    const { resolution } = this;
    // Where no object's default member is the macro's own, `x(i)` only reads i.
    if (resolution.isSelfContained && this.variableOf(call.callee)) return [];
    const passed = call.args.filter((_, place) => resolution.takesRef(call, place));
    return passed.map((each) => (each?.kind === "named" ? each.value : each));
  }
}
