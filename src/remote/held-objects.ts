import { ComError, Pointer } from "#com";
import { addRef, release } from "#com/lifetime.ts";
import type { Journal } from "#environment/journal.ts";

/** The objects that a remote client holds. Each one that it is given has a new handle, until it releases that. */
export class HeldObjects {
  readonly #pointers = new Map<number, Pointer>();
  readonly #identities = new WeakMap<object, number>();
  #lastHandle = 0;
  #lastIdentity = 0;

  constructor(private readonly journal: Journal) {}

  get count(): number {
    return this.#pointers.size;
  }

  get handles(): number[] {
    return [...this.#pointers.keys()];
  }

  hold({ object, type }: Pointer): number {
    const handle = ++this.#lastHandle;
    // The client never learns of a handle from a call that fails.
    this.journal.record(() => this.release(handle));
    addRef(object);
    this.#pointers.set(handle, new Pointer(object, type));
    return handle;
  }

  /** The same number for every handle to one object. */
  identityOf(object: object): number {
    const identity = this.#identities.get(object) ?? ++this.#lastIdentity;
    this.#identities.set(object, identity);
    return identity;
  }

  find(handle: number): Pointer {
    const pointer = this.#pointers.get(handle);
    if (pointer) return pointer;
    throw new ComError("E_HANDLE", `there is no object with the handle ${handle}; it may have been released`);
  }

  release(handle: number): void {
    const pointer = this.#pointers.get(handle);
    this.#pointers.delete(handle);
    if (pointer) release(pointer.object);
  }
}
