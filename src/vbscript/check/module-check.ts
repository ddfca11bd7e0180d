// The rules for the statements of one module.

import { didYouMean } from "#com/names.ts";
import type { Registry } from "#com/runtime/registry.ts";
import type { Position } from "#text/lines.ts";
import { maxArguments, minArguments } from "../compiler/direct-calls.ts";
import type { BodyScope, Resolution } from "../compiler/symbols.ts";
import type { Module } from "../project/modules.ts";
import { functionNamed } from "../runtime/library/library.ts";
import { isExcelName } from "../runtime/vba/excel-names.ts";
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
import { expressionsIn, expressionsOf, withoutParentheses } from "../syntax/walk.ts";
import { Inference } from "./inference.ts";
import { gapProblem, type Members } from "./members.ts";
import { NameUses } from "./name-uses.ts";
import type { OwnNames } from "./own-names.ts";
import type { Surroundings } from "./surroundings.ts";
import { type Finding, FOREIGN, type Problem } from "./types.ts";

export type Located = Omit<Finding, keyof Position> & { readonly at: number };

/** What the checks of all the modules of a project use. */
export interface Shared {
  readonly registry: Registry;
  readonly members: Members;
  readonly surroundings: Surroundings;
  readonly ownNames: OwnNames;
}

function formProblem(form: string, member: string): Problem {
  const message = `${form}.${member} is not implemented: there is no screen, and forms have no controls`;
  return { kind: "gap", message, missing: "UserForm" };
}

export class ModuleCheck {
  readonly scopes: readonly BodyScope[];
  readonly #members: Members;
  readonly #surroundings: Surroundings;
  readonly #ownNames: OwnNames;
  readonly #inference: Inference;
  readonly #uses: NameUses;
  readonly #byScope = new Map<BodyScope, Located[]>();
  #found: Located[] = [];
  #isTrapped = false;

  constructor(
    private readonly module: Module,
    private readonly program: Program,
    private readonly resolution: Resolution,
    { registry, members, surroundings, ownNames }: Shared,
  ) {
    this.scopes = [resolution.top, ...resolution.procedures];
    this.#members = members;
    this.#surroundings = surroundings;
    this.#ownNames = ownNames;
    this.#inference = new Inference(resolution, registry, members, surroundings);
    const statements = this.scopes.flatMap((scope) => scope.statements);
    this.#uses = new NameUses(statements, program.explicit);
  }

  problemsIn(scope: BodyScope): Located[] {
    const known = this.#byScope.get(scope);
    if (known) return known;
    this.#found = [];
    this.#isTrapped = false;
    for (const statement of scope.statements) this.#statement(statement, scope);
    this.#byScope.set(scope, this.#found);
    return this.#found;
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
    const ownerName = object?.kind === "identifier" ? object.name : undefined;
    const form = object?.kind === "me" ? this.module.name : ownerName?.text;
    if (owner) this.#report(at, this.#members.problemWith(owner, name.text));
    else if (form !== undefined && this.#ownNames.needsScreen(form.toLowerCase(), name.key)) {
      this.#report(at, formProblem(form, name.text));
    } else if (this.#inference.isOutsideWith(member)) {
      this.#report(at, {
        kind: "undeclared",
        message: `there is no With around ".${name.text}" (error 505)`,
      });
    } else if (object?.kind === "identifier" && this.#isUnknown(object, false)) this.#unassigned(object.name);
    else if (!this.#ownNames.hasMember(name.key) && !this.#surroundings.isRuntimeMember(name.key)) {
      this.#report(at, this.#members.problemWithAnyObject(name.text));
    }
  }

  #unassigned({ key, text, at }: Name): void {
    // In a form, and under `Option Explicit`, the name itself is reported.
    if (this.program.explicit || this.module.kind === "form" || this.#uses.passed.has(key)) return;
    const advice = this.program.dialect === "vba" ? "; if it is another module, use --project" : "";
    this.#report(at, {
      kind: "undeclared",
      message: `"${text}" is never given an object (error 424)${advice}`,
    });
  }

  /** Whether nothing in the macro, its project or its surroundings has this name. */
  #isUnknown(identifier: Identifier, isCalled: boolean): boolean {
    const { key } = identifier.name;
    const { executes, made } = this.#uses;
    if (!this.#isOutside(identifier) || executes || made.has(key)) return false;
    if (this.program.dialect === "vba" && isExcelName(key)) return false;
    const mayUseVba = this.program.dialect !== "vbscript" || key.startsWith("#");
    return !this.#surroundings.knows(key, isCalled) && !(mayUseVba && this.#surroundings.isVbaFunction(key));
  }

  /** Whether the project does not declare it. */
  #isOutside(identifier: Identifier): boolean {
    const { top, neighbours } = this.resolution;
    const { key } = identifier.name;
    const [qualifier = "", bare = ""] = key.split(".");
    const isPublic = neighbours.names.has(key) || neighbours.modules.get(qualifier)?.names.includes(bare);
    const isDeclared = !identifier.isOfLibrary && (top.names.has(key) || isPublic);
    return this.#inference.meaningOf(identifier).kind === "free" && !isDeclared;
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
    // The types of an array are those of its elements.
    const meaning = value.kind === "identifier" ? this.#inference.meaningOf(value) : undefined;
    if (meaning?.kind === "variable" && meaning.isArray) return;
    const typeName = this.#members.nameIfValueless(this.#inference.of(value));
    if (typeName === undefined) return;
    const message = `${typeName} is an object, so it must be assigned with Set: Set ${target.name.text} = …`;
    this.#report(target.at, { kind: "missing-set", message });
  }

  #name(identifier: Identifier, isCalled: boolean, scope: BodyScope): void {
    const { text, key, at } = identifier.name;
    const { top } = this.resolution;
    const global = this.#isOutside(identifier) ? this.#surroundings.globalMember(key) : undefined;
    if (global?.gap !== undefined) this.#report(at, gapProblem(global, global.name));
    if (!this.#isUnknown(identifier, isCalled)) return;

    if (text.includes(".")) {
      const dot = text.lastIndexOf(".");
      const message = `${text.slice(0, dot)} has no public member "${text.slice(dot + 1)}"`;
      this.#report(at, { kind: "undeclared", message, missing: text });
    } else if (this.module.kind === "form" && !isCalled)
      this.#report(at, formProblem(this.module.name, text));
    else if (isCalled) {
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
      const isPositional = args.every((each) => each?.kind !== "named");
      if (isPositional)
        this.#report(callee.at, this.#members.problemWithCount(owner, callee.name.text, args.length));
    }
    if (callee.kind !== "identifier") return;
    const meaning = this.#inference.meaningOf(callee);
    if (this.#isOutside(callee) && this.program.dialect !== "vbscript") {
      const texts = args.map((each) => this.#inference.textOf(each));
      this.#report(at, this.#surroundings.vbaGap(callee.name, texts));
    }
    const procedure = meaning.kind === "routine" ? meaning.get : undefined;
    const builtin = meaning.kind === "builtinFunction" ? functionNamed(callee.name.key) : undefined;
    const takes = procedure ? { min: minArguments(procedure), max: maxArguments(procedure) } : builtin;
    if (!takes || (args.length >= takes.min && args.length <= takes.max)) return;
    const count = takes.min === takes.max ? takes.max : `${takes.min} to ${takes.max}`;
    const noun = count === 1 ? "argument" : "arguments";
    const message = `"${callee.name.text}" takes ${count} ${noun}, but gets ${args.length}`;
    this.#report(at, { kind: "argument-count", message });
  }

  #construction(className: Name): void {
    if (this.#uses.executes || !this.#inference.constructed(className)?.includes(FOREIGN)) return;
    const { text, at } = className;
    this.#report(at, { kind: "undeclared", message: `there is no class "${text}"`, missing: text });
  }
}
