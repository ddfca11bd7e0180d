import type { CallScopes } from "#com";

/**
 * Undoes one change. It is recorded before the change is made, and a timeout can land anywhere,
 * so it must also be right when the change was only partly made, or not at all.
 */
export type Undo = () => void;

/** Makes calls and transactions all or nothing. */
export class Journal implements CallScopes {
  /** Counts transactions, so that an object can tell whether it was made in this one. */
  transaction = 0;
  /** Counts those that were rolled back, so that a cache can tell whether a timeout may have interrupted it. */
  failures = 0;
  readonly #ofTransaction: Undo[] = [];
  readonly #ofCalls: Undo[] = [];
  #callDepth = 0;

  record(undo: Undo): void {
    if (this.#callDepth > 0) this.#ofCalls.push(undo);
    this.#ofTransaction.push(undo);
  }

  /** For a change to something that a failed transaction throws away whole. It is forgotten after the call. */
  recordForCall(undo: Undo): void {
    if (this.#callDepth > 0) this.#ofCalls.push(undo);
  }

  /** Assigns a field, undoably. */
  set<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    const before = target[key];
    if (before === value) return;
    this.record(() => {
      target[key] = before;
    });
    target[key] = value;
  }

  /** The same for an item of a list with holes. The undo also shortens the list again, which keeps it quick to walk. */
  setItem<Item>(list: Item[], place: number, item: Item): void {
    if (place >= list.length) this.set(list, "length", place + 1);
    this.set(list, place, item);
  }

  /** Runs part of a call, and undoes what it changed if it throws. */
  atomically<Value>(work: () => Value): Value {
    const mark = this.beginCall();
    try {
      const value = work();
      this.commitCall();
      return value;
    } catch (error) {
      this.rollBackCall(mark);
      throw error;
    }
  }

  beginCall(): number {
    this.#callDepth++;
    return this.#ofCalls.length;
  }

  commitCall(): void {
    if (--this.#callDepth === 0 && this.#ofCalls.length > 0) this.#ofCalls.length = 0;
  }

  rollBackCall(mark: number): void {
    // An undo leaves the logs only after it has run, so being interrupted here loses nothing.
    for (let undo = this.#ofCalls.at(-1); undo && this.#ofCalls.length > mark; undo = this.#ofCalls.at(-1)) {
      undo();
      if (this.#ofTransaction.at(-1) === undo) this.#ofTransaction.pop();
      this.#ofCalls.pop();
    }
    this.#callDepth--;
  }

  commit(): void {
    this.#end();
  }

  /** Undoes the calls that were interrupted, and then the whole transaction. */
  rollBack(): void {
    this.failures++;
    const pending = new Set([...this.#ofCalls.toReversed(), ...this.#ofTransaction.toReversed()]);
    this.#end();
    const errors: unknown[] = [];
    for (const undo of pending) {
      try {
        undo();
      } catch (error) {
        errors.push(error);
      }
    }
    // An embedder's faulty undo must not keep the others from running.
    if (errors.length > 0) throw errors[0];
  }

  #end(): void {
    this.#ofTransaction.length = 0;
    this.#ofCalls.length = 0;
    this.#callDepth = 0;
    this.transaction++;
  }
}
