import { didYouMean } from "#com/names.ts";
import { Lines } from "#text/lines.ts";
import { minArguments } from "../compiler/access.ts";
import { compileProgram } from "../compiler/compile.ts";
import { createdBy, resolve } from "../compiler/resolve.ts";
import type { BodyScope, Resolution } from "../compiler/symbols.ts";
import { FUNCTIONS } from "../runtime/library/library.ts";
import type { Call, Expression, Identifier, Name, Program, Statement } from "../syntax/ast.ts";
import type { Reserve } from "../syntax/lexer.ts";
import { dialectOf, parseProgram } from "../syntax/parser.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { expressionsIn, expressionsOf, withoutParentheses } from "../syntax/walk.ts";
import { Inference } from "./inference.ts";
import { type HostSurface, Surroundings } from "./surroundings.ts";
import { type Finding, FOREIGN, gapProblem, Members, type Problem } from "./types.ts";

type Located = Problem & { readonly at: number; readonly isTrapped: boolean };

/** Finds what would fail in a macro, without running it. `path` decides its dialect. In source order. */
export function findingsIn(source: string, path: string, surface: HostSurface, reserve?: Reserve): Finding[] {
  const lines = new Lines(source);
  return problemsIn(source, path, surface, reserve)
    .sort((a, b) => a.at - b.at)
    .map(({ at, ...problem }) => ({ ...problem, ...lines.positionAt(at) }));
}

function problemsIn(source: string, path: string, surface: HostSurface, reserve?: Reserve): Located[] {
  try {
    const program = parseProgram(source, dialectOf(path), reserve);
    // Some errors, such as a jump to a missing label, show only when the code is generated.
    compileProgram(program, dialectOf(path));
    return new Checker(program, resolve(program), surface).run();
  } catch (error) {
    if (!(error instanceof VbSyntaxError)) throw error;
    return [{ kind: "syntax", message: error.message, at: error.at, isTrapped: false }];
  }
}

class Checker {
  readonly #found: Located[] = [];
  readonly #members: Members;
  readonly #surroundings: Surroundings;
  readonly #inference: Inference;
  readonly #scopes: readonly BodyScope[];
  /** Names that the macro makes as it runs. */
  readonly #made = new Set<string>();
  /** `Execute` can declare any name. */
  #executes = false;
  #isTrapped = false;

  constructor(
    private readonly program: Program,
    private readonly resolution: Resolution,
    surface: HostSurface,
  ) {
    this.#members = new Members(surface.registry);
    this.#surroundings = new Surroundings(surface);
    this.#inference = new Inference(resolution, surface.registry, this.#members, this.#surroundings);
    this.#scopes = [resolution.top, ...resolution.procedures];
  }

  run(): Located[] {
    for (const statement of this.#scopes.flatMap(({ statements }) => statements)) this.#noteNames(statement);
    for (const scope of this.#scopes) {
      this.#isTrapped = false;
      for (const statement of scope.statements) this.#statement(statement, scope);
    }
    return this.#found;
  }

  #noteNames(statement: Statement): void {
    for (const { name } of createdBy(statement, this.program.explicit)) this.#made.add(name.key);
    this.#executes ||= expressionsIn(expressionsOf(statement)).some(
      (each) => each.kind === "identifier" && /^execute(global)?$/.test(each.name.key),
    );
  }

  #report(at: number, problem: Problem | undefined): void {
    if (problem) this.#found.push({ ...problem, at, isTrapped: this.#isTrapped });
  }

  #statement(statement: Statement, scope: BodyScope): void {
    if (statement.kind === "onError" && statement.action !== "reset")
      this.#isTrapped = statement.action !== "off";
    for (const { type } of statement.kind === "dim" ? statement.variables : []) {
      if (type?.isNew) this.#construction(type.name);
    }
    const callees = new Set<Expression>();
    for (const expression of expressionsIn(expressionsOf(statement))) {
      if (expression.kind === "call") {
        callees.add(withoutParentheses(expression.callee));
        const isAssigned = statement.kind === "assignment" && statement.target === expression;
        if (!isAssigned) this.#call(expression);
      } else if (expression.kind === "identifier") this.#name(expression, callees.has(expression), scope);
      else if (expression.kind === "new") this.#construction(expression.className);
      else if (expression.kind === "member") {
        const owner = this.#inference.ownerOf(expression);
        this.#report(expression.at, owner && this.#members.problemWith(owner, expression.name.text));
      }
    }
  }

  #name(identifier: Identifier, isCalled: boolean, scope: BodyScope): void {
    const { text, key, at } = identifier.name;
    const { top } = this.resolution;
    if (this.#inference.meaningOf(identifier).kind !== "free" || top.names.has(key)) return;
    const global = this.#surroundings.globalMember(key);
    if (global?.gap !== undefined) this.#report(at, gapProblem(global, global.name));
    if (this.#executes || this.#made.has(key) || this.#surroundings.knows(key, isCalled)) return;

    if (isCalled) {
      const message = `there is no procedure or array "${text}"`;
      this.#report(at, { kind: "undeclared", message, missing: text });
    } else if (this.program.explicit) {
      const declared = [...scope.names.values(), ...top.names.values()];
      const variables = declared.flatMap((each) => (each.kind === "variable" ? each.name.text : []));
      const message = `"${text}" is not declared${didYouMean(text, variables)}`;
      this.#report(at, { kind: "undeclared", message });
    }
  }

  #call({ callee, args, at }: Call): void {
    if (this.#inference.obtained(callee, args)?.includes(FOREIGN)) {
      const [missing = ""] = args.flatMap((each) => (each?.kind === "string" && each.value) || []);
      const message = `"${missing}" cannot be created here (error 429)`;
      this.#report(at, { kind: "prog-id", message, missing });
    }
    if (callee.kind !== "identifier") return;
    const meaning = this.#inference.meaningOf(callee);
    const procedure = meaning.kind === "routine" ? meaning.get : undefined;
    const builtin = meaning.kind === "builtinFunction" ? FUNCTIONS[callee.name.key] : undefined;
    const takes = procedure ? { min: minArguments(procedure), max: procedure.parameters.length } : builtin;
    if (!takes || (args.length >= takes.min && args.length <= takes.max)) return;
    const count = takes.min === takes.max ? takes.max : `${takes.min} to ${takes.max}`;
    const message = `"${callee.name.text}" takes ${count} ${count === 1 ? "argument" : "arguments"}, but gets ${args.length}`;
    this.#report(at, { kind: "argument-count", message });
  }

  #construction(className: Name): void {
    if (this.#executes || !this.#inference.constructed(className)?.includes(FOREIGN)) return;
    const { text, at } = className;
    this.#report(at, { kind: "undeclared", message: `there is no class "${text}"`, missing: text });
  }
}
