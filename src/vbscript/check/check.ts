import { didYouMean } from "#com/names.ts";
import { Lines, type Position } from "#text/lines.ts";
import { minArguments } from "../compiler/access.ts";
import { compileProgram } from "../compiler/compile.ts";
import { resolve } from "../compiler/resolve.ts";
import type { BodyScope, Resolution } from "../compiler/symbols.ts";
import { FUNCTIONS } from "../runtime/library/library.ts";
import type {
  Assignment,
  Call,
  Expression,
  Identifier,
  Member,
  Name,
  Program,
  Statement,
} from "../syntax/ast.ts";
import { dialectOf } from "../syntax/dialect.ts";
import type { Reserve } from "../syntax/lexer.ts";
import { parseProgram } from "../syntax/parser.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { expressionsIn, expressionsOf, withoutParentheses } from "../syntax/walk.ts";
import { Inference } from "./inference.ts";
import { gapProblem, Members } from "./members.ts";
import { NameUses } from "./name-uses.ts";
import { hasStart, reachableScopes } from "./reach.ts";
import { type HostSurface, Surroundings } from "./surroundings.ts";
import { type Finding, FOREIGN, type Problem } from "./types.ts";

type Located = Omit<Finding, keyof Position> & { readonly at: number };

const DEFAULT_ENTRY = "CATMain";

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
    compileProgram(program);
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
  readonly #uses: NameUses;
  /** The procedure that is being checked, if nothing calls it. */
  #uncalled: string | undefined;
  #isTrapped = false;

  constructor(
    private readonly program: Program,
    private readonly resolution: Resolution,
    private readonly surface: HostSurface,
  ) {
    this.#members = new Members(surface.registry);
    this.#surroundings = new Surroundings(surface);
    this.#inference = new Inference(resolution, surface.registry, this.#members, this.#surroundings);
    this.#scopes = [resolution.top, ...resolution.procedures];
    this.#uses = new NameUses(
      this.#scopes.flatMap(({ statements }) => statements),
      program.explicit,
    );
  }

  run(): Located[] {
    const { entry } = this.surface;
    if (entry !== undefined && !hasStart(this.#scopes, entry)) this.#noStart(entry);
    const reachable = reachableScopes(this.#scopes, entry ?? DEFAULT_ENTRY);
    for (const scope of this.#scopes) {
      this.#uncalled = reachable.has(scope) ? undefined : scope.procedure?.name.text;
      this.#isTrapped = false;
      for (const statement of scope.statements) this.#statement(statement, scope);
    }
    return this.#found;
  }

  #report(at: number, problem: Problem | undefined): void {
    if (problem) this.#found.push({ ...problem, at, isTrapped: this.#isTrapped, uncalled: this.#uncalled });
  }

  #noStart(entry: string): void {
    const [first] = this.#scopes.flatMap(({ procedure, owner }) =>
      procedure && !owner ? procedure.name : [],
    );
    const advice = first ? `; to run another procedure, name it, as in --entry ${first.text}` : "";
    this.#report(first?.at ?? 0, {
      kind: "no-entry",
      message: `there is no ${entry}, so a run does nothing${advice}`,
    });
  }

  #statement(statement: Statement, scope: BodyScope): void {
    if (statement.kind === "onError" && statement.action !== "reset")
      this.#isTrapped = statement.action !== "off";
    for (const { type } of statement.kind === "dim" ? statement.variables : []) {
      if (type?.isNew) this.#construction(type.name);
    }
    if (statement.kind === "assignment") this.#assignment(statement);
    const callees = new Set<Expression>();
    for (const expression of expressionsIn(expressionsOf(statement))) {
      if (expression.kind === "call") {
        callees.add(withoutParentheses(expression.callee));
        const isAssigned = statement.kind === "assignment" && statement.target === expression;
        if (!isAssigned) this.#call(expression);
      } else if (expression.kind === "identifier") this.#name(expression, callees.has(expression), scope);
      else if (expression.kind === "new") this.#construction(expression.className);
      else if (expression.kind === "member") this.#member(expression);
    }
  }

  #member(member: Member): void {
    const { object, name, at } = member;
    const owner = this.#inference.ownerOf(member);
    if (owner) this.#report(at, this.#members.problemWith(owner, name.text));
    else if (this.#inference.isOutsideWith(member)) {
      this.#report(at, {
        kind: "undeclared",
        message: `there is no With around ".${name.text}" (error 505)`,
      });
    } else if (object?.kind === "identifier" && this.#isNeverAssigned(object)) {
      const { text } = object.name;
      const message = `"${text}" is never given an object (error 424); if it is another module, use --project`;
      // Under `Option Explicit` it is reported as undeclared.
      if (!this.program.explicit) this.#report(object.at, { kind: "undeclared", message });
    } else if (!this.#inference.isMemberOfOwnType(name.text)) {
      this.#report(at, this.#members.problemWithAnyObject(name.text));
    }
  }

  #isNeverAssigned(identifier: Identifier): boolean {
    const { key } = identifier.name;
    const { executes, made, passed } = this.#uses;
    if (this.#inference.meaningOf(identifier).kind !== "free" || this.resolution.top.names.has(key))
      return false;
    return !(executes || made.has(key) || passed.has(key) || this.#surroundings.knows(key, false));
  }

  #assignment({ isSet, target, value }: Assignment): void {
    if (target.kind === "member") {
      this.#report(
        target.at,
        this.#members.problemWithAssigning(this.#inference.ownerOf(target), target.name.text),
      );
    }
    if (isSet || target.kind !== "identifier") return;
    // Types come from `Set` alone, so they say nothing of a name that may also hold a plain value.
    const source = withoutParentheses(value.kind === "call" ? value.callee : value);
    const { givenValues, passed } = this.#uses;
    if (source.kind === "identifier" && (givenValues.has(source.name.key) || passed.has(source.name.key)))
      return;
    const typeName = this.#members.nameIfValueless(this.#inference.of(value));
    if (typeName === undefined) return;
    const message = `${typeName} is an object, so it must be assigned with Set: Set ${target.name.text} = …`;
    this.#report(target.at, { kind: "missing-set", message });
  }

  #name(identifier: Identifier, isCalled: boolean, scope: BodyScope): void {
    const { text, key, at } = identifier.name;
    const { top } = this.resolution;
    if (this.#inference.meaningOf(identifier).kind !== "free" || top.names.has(key)) return;
    const global = this.#surroundings.globalMember(key);
    if (global?.gap !== undefined) this.#report(at, gapProblem(global, global.name));
    if (this.#uses.executes || this.#uses.made.has(key) || this.#surroundings.knows(key, isCalled)) return;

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
    if (callee.kind === "member") {
      const owner = this.#inference.ownerOf(callee);
      const texts = args.map((each) => this.#inference.textOf(each));
      this.#report(callee.at, this.#members.problemWithNames(owner, callee.name.text, texts));
      const isPositional = args.every((each) => String(each?.kind) !== "named");
      if (isPositional)
        this.#report(callee.at, this.#members.problemWithCount(owner, callee.name.text, args.length));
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
    if (this.#uses.executes || !this.#inference.constructed(className)?.includes(FOREIGN)) return;
    const { text, at } = className;
    this.#report(at, { kind: "undeclared", message: `there is no class "${text}"`, missing: text });
  }
}
