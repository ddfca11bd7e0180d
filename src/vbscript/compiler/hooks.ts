// Where a debugger or a coverage tool adds code of its own. Without hooks, the generated code has no trace of them.
import type { Expression, Statement } from "../syntax/ast.ts";
import { parseLoneExpression, parseProgram } from "../syntax/parser.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { expressionsIn, expressionsOf } from "../syntax/walk.ts";
import { BodyContext, finish, type UnitContext } from "./context.ts";
import { Expressions } from "./expressions.ts";
import type { BodyScope } from "./symbols.ts";

/** A `turn` is the end of a loop's body, and `end` the last line of a procedure. */
export type Moment = "statement" | "stop" | "turn" | "end";

/** Each gives JavaScript. Names that start with `$` are free for it. */
export interface Hooks {
  /** An expression, or nothing, to evaluate before the code from this offset in the macro. */
  before(at: number, moment: Moment, context: BodyContext): string;
  /** Statements that see the `error` before `On Error` does. */
  readonly onError?: string;
  /** Wraps the declarations and statements of the top level, or of a procedure. */
  around?(code: string, context: BodyContext): string;
}

/** A place in compiled code. */
export interface Site {
  readonly unit: UnitContext;
  readonly body: BodyScope;
  readonly withObject: BodyContext["withObjects"][number] | undefined;
}

/** Whether an error at a site would be trapped in its own procedure, as JavaScript to evaluate there. */
export const IS_TRAPPING = 'typeof handler==="number"&&handler!==0&&!(typeof failed==="number"&&failed)';

/** JavaScript for a direct `eval` at a site, which gives the expression's value. Throws `VbSyntaxError`. */
export function compileExpressionAt(site: Site, source: string): string {
  const expression = parseLoneExpression(source, undefined, site.unit.dialect);
  return compileAt(site, [expression], (expressions) => `return(${expressions.value(expression).text})`);
}

/** The same for assignments and calls. */
export function compileStatementsAt(site: Site, source: string): string {
  const { body } = parseProgram(source, site.unit.dialect);
  const generate = (statement: Statement, expressions: Expressions): string => {
    if (statement.kind === "invocation") return expressions.access.call(statement.call);
    if (statement.kind !== "assignment")
      throw new VbSyntaxError("expected an expression, an assignment or a call", statement.at);
    return expressions.access.assign(statement.target, expressions.value(statement.value), statement.isSet);
  };
  return compileAt(site, body.flatMap(expressionsOf), (expressions) =>
    body.map((each) => generate(each, expressions)).join(";"),
  );
}

function compileAt(site: Site, roots: Expression[], generate: (expressions: Expressions) => string): string {
  const { body, withObject } = site;
  const unit = site.unit.forLateCode();
  unit.resolution.bindLate(body, expressionsIn(roots));
  const context = new BodyContext(unit, body);
  if (withObject) context.withObjects.push({ ...withObject, held: "$with" });
  const code = generate(new Expressions(context));
  // As under `Option Explicit`, so that a misspelt name does not become a variable.
  const args = `scope.withExplicit(true),${withObject?.held ?? ""}`;
  const whole = `((scope,$with)=>{${unit.preamble()}${context.declareTemporaries()}${code}})(${args})`;
  return finish(whole, false).code;
}
