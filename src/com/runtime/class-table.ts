import { atOnce } from "../at-once.ts";
import { type Extension, type Handler, handlerIn } from "../declaration/implementation.ts";
import { derivesFrom, type Interface, isUnknown } from "../declaration/interface-info.ts";
import type { Operation } from "../declaration/member-table.ts";
import type { Signature } from "../declaration/signature.ts";

function applies(extension: Extension, object: object): boolean {
  return atOnce(extension.when?.(object as never), "the option when") ?? true;
}

/** What the extensions give one class, with the answers that calls need kept at hand. */
export class ClassTable {
  readonly #extensions: readonly Extension[];
  readonly #providers = new Map<Interface, readonly Extension[]>();
  readonly #arrivals = new Map<Interface, Interface | undefined>();
  readonly #handlers = new Map<Signature, Handler>();

  /** The extensions come most specific class first, and within a class in the order listed. */
  constructor(extensions: readonly Extension[]) {
    this.#extensions = extensions;
  }

  interfacesOf(object: object): Interface[] {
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
    for (const { type, when } of this.#providersOf(declared)) {
      if (!when && derivesFrom(type, arrival ?? declared)) arrival = type;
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

  #providersOf(wanted: Interface): readonly Extension[] {
    let providers = this.#providers.get(wanted);
    if (!providers) {
      providers = this.#extensions.filter(({ type, refines }) => !refines && derivesFrom(type, wanted));
      this.#providers.set(wanted, providers);
    }
    return providers;
  }
}
