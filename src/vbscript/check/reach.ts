// Which parts of a project a run can get to. A procedure counts as called if code that can run names it.
import { allExpressions } from "../compiler/declare.ts";
import type { BodyScope } from "../compiler/symbols.ts";
import { append, type Module } from "../project/modules.ts";
import { CALLS_BY_NAME } from "../project/usable.ts";

type Place = [Module, BodyScope];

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

/** Any object may be the one whose member is named, and `CallByName` takes the name as a string. */
function membersNamedIn({ statements, owner }: BodyScope): string[] {
  return allExpressions(statements).flatMap((each) => {
    if (each.kind === "member" || (each.kind === "identifier" && owner)) return each.name.key;
    return each.kind === "string" ? each.value.toLowerCase() : [];
  });
}

/** The name that must be used for a method to run. Events, implementations and default members need none. */
function methodKeyOf({ owner, procedure }: BodyScope): string | undefined {
  if (!owner || !procedure || procedure.isDefault) return undefined;
  const { key } = procedure.name;
  const { defaultMember, enumerator } = owner.definition.module ?? {};
  return key.includes("_") || key === defaultMember || key === enumerator ? undefined : key;
}

export class Reach {
  readonly modules = new Set<Module>();
  readonly scopes = new Set<BodyScope>();
  readonly #namedMembers = new Set<string>();
  /** The methods of classes that are used, by the name that nothing has used yet. */
  readonly #unnamedMethods = new Map<string, Place[]>();
  readonly #scopesByKey = new Map<Module, Map<string | undefined, BodyScope[]>>();

  constructor(
    private readonly project: readonly Module[],
    private readonly scopesOf: (module: Module) => readonly BodyScope[],
  ) {}

  addAll(module: Module): void {
    this.modules.add(module);
    this.#follow(this.scopesOf(module).map((scope) => [module, scope]));
  }

  /** Adds a procedure, the top level of its module, and all that they lead to. */
  add(module: Module, key: string): void {
    this.#follow(this.#open(module, key));
  }

  #follow(waiting: Place[]): void {
    for (const [module, scope] of waiting) {
      if (this.scopes.has(scope)) continue;
      this.scopes.add(scope);
      for (const key of keysNamedIn(scope)) {
        if (CALLS_BY_NAME.includes(key)) {
          for (const each of this.scopesOf(module)) waiting.push([module, each]);
        }
        const opened = this.#targetsOf(key, module).flatMap((target) => this.#open(...target));
        for (const place of opened) waiting.push(place);
      }
      for (const key of membersNamedIn(scope)) {
        this.#namedMembers.add(key);
        for (const place of this.#unnamedMethods.get(key) ?? []) waiting.push(place);
        this.#unnamedMethods.delete(key);
      }
    }
  }

  /** What can run now that a procedure or class is named. A method that nothing has named yet is put aside. */
  #open(module: Module, key: string): Place[] {
    const index = this.#indexOf(module);
    const scopes = [...(index.get(undefined) ?? []), ...(index.get(key) ?? [])];
    // Each is opened once.
    index.delete(undefined);
    if (index.has(key)) index.set(key, []);
    this.modules.add(module);
    return scopes.flatMap((scope): Place[] => {
      const method = methodKeyOf(scope);
      if (method === undefined || this.#namedMembers.has(method)) return [[module, scope]];
      append(this.#unnamedMethods, method, [module, scope]);
      return [];
    });
  }

  #targetsOf(key: string, from: Module): [Module, string][] {
    if (this.#indexOf(from).has(key)) return [[from, key]];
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
      for (const scope of this.scopesOf(module)) append(index, keyOf(scope), scope);
      this.#scopesByKey.set(module, index);
    }
    return index;
  }
}
