import { atOnce } from "../at-once.ts";
import { type Extension, type Handler, handlerIn } from "../declaration/implementation.ts";
import { derivesFrom, type Interface, isUnknown } from "../declaration/interface-info.ts";
import type { Operation } from "../declaration/member-table.ts";
import type { Signature } from "../declaration/signature.ts";
import type { Registry } from "./registry.ts";

/**
 * A class that has several unrelated interfaces says, in a static field, which one its objects arrive as when a
 * declaration leaves that open. Of a list, the first that fits counts. The interface's library is loaded for it.
 */
export interface ArrivingClass {
  readonly arrivesAs?: string | readonly string[];
}

function statedArrivals({ constructor: hostClass }: object): readonly string[] {
  return Object.hasOwn(hostClass, "arrivesAs") ? [(hostClass as ArrivingClass).arrivesAs ?? []].flat() : [];
}

function applies(extension: Extension, object: object): boolean {
  return atOnce(extension.when?.(object as never), "the option when") ?? true;
}

/** What the extensions give one class, with the answers that calls need kept at hand. */
export class ClassTable {
  /** The class's prototype, and then those of its superclasses. */
  readonly #levels: object[] = [];
  readonly #registry: Registry;
  #known: { readonly libraries: unknown; readonly extensions: readonly Extension[] } | undefined;
  readonly #providers = new Map<Interface, readonly Extension[]>();
  readonly #arrivals = new Map<Interface, Interface | undefined>();
  readonly #handlers = new Map<Signature, Handler>();

  constructor(prototype: object, registry: Registry) {
    for (let level: object | null = prototype; level; level = Object.getPrototypeOf(level))
      this.#levels.push(level);
    this.#registry = registry;
  }

  /** Those of the loaded libraries, the most specific class first. */
  get #extensions(): readonly Extension[] {
    const { loaded } = this.#registry.libraries;
    if (this.#known?.libraries !== loaded) {
      const extensions = this.#levels.flatMap((level) => this.#registry.extensionsOn(level));
      this.#known = { libraries: loaded, extensions };
    }
    return this.#known.extensions;
  }

  /** All of them, which loads every library. */
  interfacesOf(object: object): Interface[] {
    this.#registry.libraries.loadAll();
    const own = this.#extensions.filter((extension) => !extension.refines && applies(extension, object));
    return own.map(({ type }) => type);
  }

  answersTo(object: object, type: Interface): boolean {
    for (const extension of this.#providersOf(type)) {
      if (applies(extension, object)) return true;
    }
    return isUnknown(type);
  }

  /** The most derived interface that every object of the class has, among those that extend `declared`. */
  arrivalFor(declared: Interface): Interface | undefined {
    let arrival = this.#arrivals.get(declared);
    if (arrival) return arrival;
    for (const level of this.#levels) {
      arrival ??= this.#statedArrival(level, declared);
      for (const { type, when, refines } of this.#registry.extensionsOn(level)) {
        if (!when && !refines && derivesFrom(type, arrival ?? declared)) arrival = type;
      }
    }
    this.#arrivals.set(declared, arrival);
    return arrival;
  }

  handlerFor(object: object, operation: Operation, signature: Signature): Handler | undefined {
    const known = this.#handlers.get(signature);
    if (known) return known;

    let dependsOnObject = false;
    for (const extension of this.#extensions) {
      if (extension.type !== operation.member.owner) continue;
      dependsOnObject ||= extension.when !== undefined;
      const handler = applies(extension, object) ? handlerIn(extension, operation, signature) : undefined;
      if (!handler) continue;
      if (!dependsOnObject) this.#handlers.set(signature, handler);
      return handler;
    }
    return undefined;
  }

  #statedArrival(level: object, declared: Interface): Interface | undefined {
    for (const name of statedArrivals(level)) {
      const type = this.#registry.findInterface(name);
      if (type && derivesFrom(type, declared)) return type;
    }
    return undefined;
  }

  #providersOf(wanted: Interface): readonly Extension[] {
    let providers = this.#providers.get(wanted);
    if (!providers) {
      providers = this.#extensions.filter(({ type, refines }) => !refines && derivesFrom(type, wanted));
      this.#providers.set(wanted, providers);
    }
    return providers;
  }
}
