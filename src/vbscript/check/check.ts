import { didYouMean } from "#com/names.ts";
import { Lines } from "#text/lines.ts";
import { fewestArguments } from "../compiler/access.ts";
import { compileProgram } from "../compiler/compile.ts";
import { createdBy, resolve } from "../compiler/resolve.ts";
import type { BodyScope, Resolution } from "../compiler/symbols.ts";
import { FUNCTIONS } from "../runtime/library/functions.ts";
import type { Call, Expression, Identifier, Name, Program, Statement } from "../syntax/ast.ts";
import type { Reserve } from "../syntax/lexer.ts";
import { dialectOf, parseProgram } from "../syntax/parser.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { expressionsIn, expressionsOf, withoutParentheses } from "../syntax/walk.ts";
import type { Fault, Finding } from "./finding.ts";
import { Inference } from "./inference.ts";
import { FOREIGN, gapFault, Members } from "./shapes.ts";
import { type Offer, Surroundings } from "./surroundings.ts";

type Located = Fault & { readonly at: number; readonly isTrapped: boolean };

/** Finds what would fail in a macro, without running it. `path` tells its dialect. In source order. */
export function findingsIn(source: string, path: string, offer: Offer, reserve?: Reserve): Finding[] {
  const lines = new Lines(source);
  return faultsIn(source, path, offer, reserve)
    .sort((a, b) => a.at - b.at)
    .map(({ at, ...fault }) => ({ ...fault, ...lines.positionAt(at) }));
}

function faultsIn(source: string, path: string, offer: Offer, reserve?: Reserve): Located[] {
  try {
    const program = parseProgram(source, dialectOf(path), reserve);
    // Some faults, such as a jump to no label, show only as the code is generated.
    compileProgram(program, dialectOf(path));
    return new Checker(program, resolve(program), offer).run();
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
    offer: Offer,
  ) {
    this.#members = new Members(offer.registry);
    this.#surroundings = new Surroundings(offer);
    this.#inference = new Inference(resolution, offer.registry, this.#members, this.#surroundings);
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

  #report(at: number, fault: Fault | undefined): void {
    if (fault) this.#found.push({ ...fault, at, isTrapped: this.#isTrapped });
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
        this.#report(expression.at, owner && this.#members.faultIn(owner, expression.name.text));
      }
    }
  }

  #name(identifier: Identifier, isCalled: boolean, scope: BodyScope): void {
    const { text, key, at } = identifier.name;
    const { top } = this.resolution;
    if (this.#inference.meaningOf(identifier).kind !== "free" || top.names.has(key)) return;
    const global = this.#surroundings.globalMember(key);
    if (global?.gap !== undefined) this.#report(at, gapFault(global, global.name));
    if (this.#executes || this.#made.has(key) || this.#surroundings.knows(key, isCalled)) return;

    if (isCalled) {
      this.#report(at, {
        kind: "undeclared",
        message: `there is no procedure or array "${text}"`,
        missing: text,
      });
    } else if (this.program.explicit) {
      const declared = [...scope.names.values(), ...top.names.values()];
      const advice = didYouMean(
        text,
        declared.flatMap((each) => (each.kind === "variable" ? each.name.text : [])),
      );
      this.#report(at, { kind: "undeclared", message: `"${text}" is not declared${advice}` });
    }
  }

  #call({ callee, args, at }: Call): void {
    if (this.#inference.obtained(callee, args)?.includes(FOREIGN)) {
      const [missing = ""] = args.flatMap((each) => (each?.kind === "string" && each.value) || []);
      this.#report(at, {
        kind: "prog-id",
        message: `"${missing}" cannot be created here (error 429)`,
        missing,
      });
    }
    if (callee.kind !== "identifier") return;
    const meaning = this.#inference.meaningOf(callee);
    const procedure = meaning.kind === "routine" ? meaning.get : undefined;
    const builtin = meaning.kind === "builtinFunction" ? FUNCTIONS[callee.name.key] : undefined;
    const takes = procedure
      ? { fewest: fewestArguments(procedure), most: procedure.parameters.length }
      : builtin;
    if (!takes || (args.length >= takes.fewest && args.length <= takes.most)) return;
    const count = takes.fewest === takes.most ? takes.most : `${takes.fewest} to ${takes.most}`;
    const message = `"${callee.name.text}" takes ${count} ${count === 1 ? "argument" : "arguments"}, but gets ${args.length}`;
    this.#report(at, { kind: "argument-count", message });
  }

  #construction(className: Name): void {
    if (this.#executes || !this.#inference.constructed(className)?.includes(FOREIGN)) return;
    const { text, at } = className;
    this.#report(at, { kind: "undeclared", message: `there is no class "${text}"`, missing: text });
  }
}
