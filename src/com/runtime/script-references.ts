import type { Library } from "../declaration/implementation.ts";
import { type Extension, implement } from "../declaration/implementation.ts";
import type { Interface } from "../declaration/interface-info.ts";
import { enumeratorExtension } from "../enumerator.ts";
import { HRESULT } from "../errors.ts";
import { Claim } from "../lifetime.ts";
import { Pointer } from "../script-value.ts";
import { IUnknown } from "../unknown.ts";
import type { ClassTable } from "./class-table.ts";
import type { Resolver } from "./resolver.ts";

/** A script's hold on one object: its references, and its pointers, one for each interface. */
class Holding extends Claim {
  readonly pointers: HeldPointer[] = [];

  constructor(
    object: object,
    readonly table: ClassTable,
  ) {
    super(object);
  }

  /** The pointer of an interface that the script can still reach. */
  pointerAs(type: Interface): HeldPointer | undefined {
    for (const pointer of this.pointers) {
      if (pointer.type === type && pointer.isReachable) return pointer;
    }
    return undefined;
  }
}

export class HeldPointer extends Pointer {
  /** A client clears this when it has lost the pointer but cannot `drop` it yet. */
  isReachable = true;

  constructor(
    object: object,
    type: Interface,
    readonly id: number,
    readonly holding: Holding,
    readonly resolver: Resolver,
  ) {
    super(object, type);
  }

  override whyUnusable(): string | undefined {
    return this.holding.references === 0 ? "was released" : undefined;
  }
}

/** `IUnknown` is about a script's hold on an object, so the pointer implements it rather than the object. */
const unknownExtension: Extension = implement(IUnknown, HeldPointer, {
  QueryInterface: ({ object }, { name }) => ({ object, type: name }),
  TryQueryInterface({ object, resolver }, { name }) {
    const type = resolver.registry.findInterface(name);
    return type && resolver.answersTo(object, type) ? { object, type } : null;
  },
  AddRef: ({ holding }) => holding.add(),
  Release: ({ holding }) => holding.remove(1),
});

/** Everything that one script holds. Pointers have small positive ids, which are used again once dropped. */
export class ScriptReferences {
  // A loop receives and drops the same object again and again, and emptying its entry is cheaper than deleting it.
  readonly #holdings = new WeakMap<object, Holding | undefined>();
  #objectCount = 0;
  readonly #pointers: (HeldPointer | undefined)[] = [undefined];
  readonly #freeIds: number[] = [];

  constructor(private readonly resolver: Resolver) {}

  get objectCount(): number {
    return this.#objectCount;
  }

  find(id: number): HeldPointer | undefined {
    return this.#pointers[id];
  }

  /** The script receives an object, and so holds one more reference to it. */
  receive({ object, type }: Pointer): HeldPointer {
    let holding = this.#holdings.get(object);
    if (!holding) {
      holding = new Holding(object, this.resolver.registry.tableOf(object));
      this.#objectCount++;
      this.#holdings.set(object, holding);
    }
    let pointer = holding.pointerAs(type);
    if (!pointer) {
      const id = this.#freeIds.pop() ?? this.#pointers.length;
      pointer = new HeldPointer(object, type, id, holding, this.resolver);
      holding.pointers.push(pointer);
      this.#pointers[id] = pointer;
    }
    holding.add();
    return pointer;
  }

  /** The script can no longer reach a pointer. With its last pointer to an object go its references. */
  drop(pointer: HeldPointer): void {
    const { holding, id } = pointer;
    if (holding.pointers.length === 1) this.#releaseHolding(holding);
    else holding.pointers.splice(holding.pointers.indexOf(pointer), 1);
    // Until now `releaseAll` could still find it, had a timeout come in between.
    this.#pointers[id] = undefined;
    this.#freeIds.push(id);
  }

  /** Releases whatever the script still holds. If destructors throw, the first error is thrown at the end. */
  releaseAll(): void {
    const errors: unknown[] = [];
    for (const pointer of this.#pointers) {
      try {
        if (pointer) this.#releaseHolding(pointer.holding);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  #releaseHolding(holding: Holding): void {
    try {
      if (holding.references > 0) holding.remove(holding.references);
    } finally {
      if (this.#holdings.get(holding.object)) this.#objectCount--;
      this.#holdings.set(holding.object, undefined);
    }
  }
}

/** What every host has, with or without any other library. */
export const coreLibrary: Library = {
  name: "Object system",
  extensions: [unknownExtension, enumeratorExtension],
  constants: HRESULT,
};
