// Which parts of a project a run can get to. A procedure counts as called if code that can run names it.
import { allExpressions } from "../compiler/declare.ts";
import type { BodyScope } from "../compiler/symbols.ts";
import type { Module } from "../project/modules.ts";

/** With these, a macro can call a procedure whose name it puts together. */
const CALLS_BY_NAME = /^(eval|execute|executeglobal|getref)$/;

/** A class's procedures are called on its objects, so they go by the name of the class. The top level has none. */
function keyOf({ owner, procedure }: BodyScope): string | undefined {
  return (owner?.definition ?? procedure)?.name.key;
}

/** Names in strings count too, since `ExecuteScript` and its like call procedures by name. */
function keysNamedIn({ statements, owner }: BodyScope): string[] {
  const dims = [...statements, ...(owner?.definition.fields ?? [])].filter((each) => each.kind === "dim");
  const made = dims
    .flatMap(({ variables }) => variables)
    .flatMap(({ type }) => (type?.isNew ? type.name.key : []));
  const inExpressions = allExpressions(statements).flatMap((each) => {
    if (each.kind === "identifier") return each.name.key;
    if (each.kind === "new") return each.className.key;
    return each.kind === "string" ? each.value.toLowerCase() : [];
  });
  return [...new Set([...inExpressions, ...made])];
}

export class Reach {
  readonly modules = new Set<Module>();
  readonly scopes = new Set<BodyScope>();
  readonly #scopesByKey = new Map<Module, Map<string | undefined, BodyScope[]>>();

  constructor(
    private readonly project: readonly Module[],
    private readonly scopesOf: (module: Module) => readonly BodyScope[],
  ) {}

  addAll(module: Module): void {
    for (const key of [undefined, ...this.#indexOf(module).keys()]) this.add(module, key);
  }

  /** Adds a procedure or class, the top level of its module, and all that they lead to. */
  add(first: Module, firstKey: string | undefined): void {
    const waiting: [Module, string | undefined][] = [[first, firstKey]];
    for (const [module, key] of waiting) {
      if (!this.modules.has(module)) waiting.push([module, undefined]);
      this.modules.add(module);
      for (const scope of this.#indexOf(module).get(key) ?? []) {
        if (this.scopes.has(scope)) continue;
        this.scopes.add(scope);
        for (const named of keysNamedIn(scope)) {
          for (const target of this.#targetsOf(named, module)) waiting.push(target);
        }
      }
    }
  }

  #targetsOf(key: string, from: Module): [Module, string | undefined][] {
    const own = this.#indexOf(from);
    if (own.has(key)) return [[from, key]];
    if (CALLS_BY_NAME.test(key)) return [...own.keys()].map((each) => [from, each]);
    const [qualifier, bare] = key.split(".");
    const owners = this.project.filter(({ name, names, types }) =>
      bare ? name.toLowerCase() === qualifier : names.includes(key) || types.has(key),
    );
    return owners.map((owner) => [owner, bare ?? key]);
  }

  #indexOf(module: Module): Map<string | undefined, BodyScope[]> {
    let index = this.#scopesByKey.get(module);
    if (!index) {
      index = new Map();
      for (const scope of this.scopesOf(module))
        index.set(keyOf(scope), [...(index.get(keyOf(scope)) ?? []), scope]);
      this.#scopesByKey.set(module, index);
    }
    return index;
  }
}
