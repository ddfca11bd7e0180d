// The variables that can be seen from a point in JavaScript. esbuild renames some as it joins modules, so each is
// shown, and evaluated, under the name that the user wrote.

import type { AnyNode, Identifier, Pattern } from "acorn";
import type { Origin, Source } from "#host/compile/script.ts";
import { splitLines } from "#text/lines.ts";
import { childrenOf, parseJavaScript, type Rewriter } from "../javascript/rewriter.ts";
import type { Language, Scope, Surroundings } from "./points.ts";

const JAVASCRIPT: Language = {
  name: "javascript",
  ignoresCase: false,
  literal: (value) => JSON.stringify(value) ?? "undefined",
  index: (place) => `[${place}]`,
  test: (expression) => `!!(${expression})`,
  assignment: (target, value) => `${target} = (${value})`,
};

const WORD = /^[\p{ID_Continue}$]+/u;

export class LexicalScope {
  readonly declared: Identifier[] = [];

  constructor(
    readonly kind: "top" | "function" | "block",
    readonly parent?: LexicalScope,
  ) {}

  /** Where a `var` goes. */
  get ofFunction(): LexicalScope {
    return this.kind === "block" && this.parent ? this.parent.ofFunction : this;
  }

  declare(pattern: Pattern | null | undefined): void {
    if (pattern?.type === "Identifier") this.declared.push(pattern);
    else if (pattern?.type === "AssignmentPattern") this.declare(pattern.left);
    else if (pattern?.type === "RestElement") this.declare(pattern.argument);
    else if (pattern?.type === "ArrayPattern") for (const each of pattern.elements) this.declare(each);
    else if (pattern?.type === "ObjectPattern") {
      for (const each of pattern.properties) this.declare(each.type === "Property" ? each.value : each);
    }
  }
}

/** The identifiers that name variables, with whether each is a shorthand property too. */
function variablesIn(node: AnyNode, found = new Map<Identifier, boolean>()): Map<Identifier, boolean> {
  if (node.type === "Identifier" && !found.has(node)) found.set(node, false);
  if (node.type === "Property" && node.shorthand && node.value.type === "Identifier")
    found.set(node.value, true);
  const key = node.type === "MemberExpression" ? node.property : "key" in node && node.key;
  const isComputed = "computed" in node && node.computed;
  for (const child of childrenOf(node)) if (isComputed || child !== key) variablesIn(child, found);
  return found;
}

/** From names as they are written to names in the compiled code. */
type Names = Map<string, string>;

/** The names of one compiled script. */
export class WrittenNames {
  readonly #lines = new Map<Source, string[]>();
  readonly #ofModules = new Map<Source, Names>();

  constructor(private readonly rewriter: Rewriter) {}

  declaredIn({ declared }: LexicalScope): Names {
    return new Map(
      declared.map(({ name, start }) => {
        const written = this.#wordAt(this.rewriter.originOf(start));
        return [isRenamed(name, written) ? written : name, name];
      }),
    );
  }

  /** A bundle has one top level for all its modules. Each sees what it declares, and the imports that it uses. */
  seenBy(source: Source, top: LexicalScope): Names {
    const known = this.#ofModules.get(source);
    if (known) return known;
    const names: Names = new Map();
    const declared = new Set(top.declared.map(({ name }) => name));
    const aliases = source.text.matchAll(/(?:\bimport|\w\s+as)\s+([\w$]+)/g);
    const imported = new Set(Array.from(aliases, ([, name]) => name));
    for (const { name, start } of variablesIn(this.rewriter.program).keys()) {
      const origin = declared.has(name) ? this.rewriter.originOf(start) : undefined;
      const written = origin?.source === source ? this.#wordAt(origin) : "";
      if (isRenamed(name, written) || imported.has(written)) names.set(written, name);
    }
    this.#ofModules.set(source, names);
    return names;
  }

  #wordAt(origin: Origin | undefined): string {
    if (!origin) return "";
    const { source, line, column } = origin;
    const lines = this.#lines.get(source) ?? splitLines(source.text);
    this.#lines.set(source, lines);
    return WORD.exec(lines[line - 1]?.slice(column - 1) ?? "")?.[0] ?? "";
  }
}

/** Whether a name is the written one, perhaps with a number after it. */
function isRenamed(name: string, written: string): boolean {
  return written !== "" && name.startsWith(written) && /^\d*$/.test(name.slice(written.length));
}

export class JavaScriptSurroundings implements Surroundings {
  readonly language = JAVASCRIPT;

  constructor(
    private readonly scope: LexicalScope,
    private readonly source: Source,
    private readonly names: WrittenNames,
    readonly handlesErrors: boolean,
    private readonly hasThis: boolean,
  ) {}

  scopes(): Scope[] {
    const groups = { ...this.#visibleNames(), Globals: [["CATIA", "CATIA"] as const] };
    if (this.hasThis) groups.Locals.unshift(["this", "this"]);
    return Object.entries(groups).map(([group, names]) => ({
      name: group,
      variables: names.map(([name, compiled]) => ({ name, code: () => compiled })),
    }));
  }

  expression(text: string): string {
    return this.#renamed(`(${text}\n)`);
  }

  command(text: string): string {
    return /^\s*\{.*\}\s*$/s.test(text) ? this.expression(text) : this.#renamed(text);
  }

  /** Innermost first. */
  #visibleNames(): Record<"Locals" | "Closure" | "Module", [string, string][]> {
    const groups: Record<"Locals" | "Closure" | "Module", [string, string][]> = {
      Locals: [],
      Closure: [],
      Module: [],
    };
    let group = groups.Locals;
    for (let scope: LexicalScope | undefined = this.scope; scope; scope = scope.parent) {
      if (scope.kind === "top") groups.Module.push(...this.names.seenBy(this.source, scope));
      else group.push(...this.names.declaredIn(scope));
      if (scope.kind === "function") group = groups.Closure;
    }
    return groups;
  }

  #renamed(code: string): string {
    const names = new Map(Object.values(this.#visibleNames()).flat().reverse());
    const uses = [...variablesIn(parseJavaScript(code))].sort(([a], [b]) => b.start - a.start);
    return uses.reduce((text, [{ name, start, end }, isShorthand]) => {
      const compiled = names.get(name) ?? name;
      if (compiled === name) return text;
      return text.slice(0, start) + (isShorthand ? `${name}:` : "") + compiled + text.slice(end);
    }, code);
  }
}
