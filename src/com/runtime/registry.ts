import type { Extension, Library } from "../declaration/implementation.ts";
import type { Interface } from "../declaration/interface-info.ts";
import { lineageOf } from "../unknown.ts";
import { VENDOR_NAMES, type VendorNames } from "../vendor-names.ts";
import { ClassTable } from "./class-table.ts";
import { interfaceKey, keysOfInterface, type LibrarySet } from "./library-set.ts";

/** The interfaces that a library brings, with their bases. */
export function interfacesIn(library: Library): Set<Interface> {
  const named = [...library.extensions.map(({ type }) => type), ...(library.interfaces ?? [])];
  return new Set(named.flatMap(lineageOf));
}

/** The kind under which a library's summary lists its interfaces. */
export const INTERFACE = "interface";
/** An interface also answers to its name with one of these in front. */
const PREFIXES = ["cati", "catia"];

/** The look-up tables for the libraries that are loaded at one time. */
class Index {
  readonly interfaces: ReadonlySet<Interface>;
  readonly byKey = new Map<string, Interface>();
  readonly byPrototype = new Map<unknown, Extension[]>();

  constructor(readonly libraries: readonly Library[]) {
    this.interfaces = new Set(libraries.flatMap((library) => [...interfacesIn(library)]));
    for (const type of this.interfaces) {
      for (const prefix of PREFIXES) this.byKey.set(prefix + type.info.name.toLowerCase(), type);
    }
    // Declared names come second, so that they win over derived ones.
    for (const type of this.interfaces) {
      for (const key of keysOfInterface(type)) this.byKey.set(key, type);
    }
    for (const extension of libraries.flatMap(({ extensions }) => extensions)) {
      const { prototype } = extension.hostClass;
      const others = this.byPrototype.get(prototype) ?? [];
      const comesFirst = extension.refines || extension.isMain;
      this.byPrototype.set(prototype, comesFirst ? [extension, ...others] : [...others, extension]);
    }
  }
}

/**
 * All that a set of libraries declares. Sandboxes share it, and its answers do not depend on what is loaded:
 * a library gives only its own interfaces, or any to its own classes, so whoever has either has loaded it.
 */
export class Registry<Loaded extends Library = Library> {
  readonly #tables = new WeakMap<object, ClassTable>();
  readonly #found = new Map<string, Interface>();
  #lastIndex: Index | undefined;
  #vendorNames: VendorNames | undefined;

  constructor(readonly libraries: LibrarySet<Loaded>) {}

  /** Every interface, which loads every library. */
  get interfaces(): ReadonlySet<Interface> {
    this.libraries.loadAll();
    return this.#index.interfaces;
  }

  /** They take a while to load, so ask only after a name was not found. */
  get vendorNames(): VendorNames | undefined {
    this.#vendorNames ??= this.libraries
      .loadFor(VENDOR_NAMES)
      .find(({ vendorNames }) => vendorNames)
      ?.vendorNames?.();
    return this.#vendorNames;
  }

  findInterface(name: string): Interface | undefined {
    const known = this.#found.get(name);
    if (known) return known;
    const key = interfaceKey(name);
    const bareKeys = PREFIXES.filter((prefix) => key.startsWith(prefix)).map(({ length }) =>
      key.slice(length),
    );
    for (const candidate of [key, ...bareKeys]) this.libraries.loadFor(INTERFACE, candidate);
    const type = this.#index.byKey.get(key);
    // Scripts can spell a name in countless ways, so only the declared one is remembered.
    if (type?.info.name === name) this.#found.set(name, type);
    return type;
  }

  tableOf(object: object): ClassTable {
    const prototype: object = Object.getPrototypeOf(object) ?? Object.prototype;
    let table = this.#tables.get(prototype);
    if (!table) {
      table = new ClassTable(prototype, this);
      this.#tables.set(prototype, table);
    }
    return table;
  }

  /** Those of the loaded libraries, for one class without its superclasses. */
  extensionsOn(prototype: object): readonly Extension[] {
    return this.#index.byPrototype.get(prototype) ?? [];
  }

  get #index(): Index {
    const { loaded } = this.libraries;
    if (this.#lastIndex?.libraries !== loaded) this.#lastIndex = new Index(loaded);
    return this.#lastIndex;
  }
}
