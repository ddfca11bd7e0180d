import { type CallScopes, Pointer, type ScriptValue } from "#com";
import { atOnce } from "#com/at-once.ts";
import { addRef, release } from "#com/lifetime.ts";
import type { Conversion, ValueType } from "#com/types/value-type.ts";
import type { Cell } from "../engine/instance.ts";
import type { Governor } from "../limits/governor.ts";
import { toComError } from "./call-errors.ts";
import type { GuestCalls } from "./guest-calls.ts";
import type { Marshaller } from "./marshaller.ts";

/** A member's work that is under way, and the way to undo that call alone. */
export interface AsyncWork {
  readonly result: unknown;
  undo(): void;
}

/** Starts an asynchronous member so that what it does later still belongs to its call. */
export type AsyncScope = (start: () => unknown) => AsyncWork;

export interface AsyncCall {
  readonly label: string;
  readonly promised: ValueType;
  readonly conversion: Conversion;
  /** The receiver and the arguments. The objects among them must outlive the work. */
  readonly values: readonly ScriptValue[];
  start(): unknown;
}

interface Pending extends AsyncCall, Pick<AsyncWork, "undo"> {
  outcome?: { value: unknown } | { error: unknown };
}

/** A signal from another thread sends no event, so it is looked at this often. */
const POLL_INTERVAL_MS = 20;

const objectsIn = ({ values }: AsyncCall): object[] =>
  values.flatMap((value) => (value instanceof Pointer ? [value.object] : []));

/** The calls of asynchronous members whose results the script has not yet been given. */
export class HostPromises {
  readonly #pending = new Map<number, Pending>();
  /** In the order in which they settled. */
  readonly #settled: number[] = [];
  #lastId = 0;
  #wake = (): void => {};

  constructor(
    private readonly guest: GuestCalls,
    private readonly values: Marshaller,
    private readonly governor: Governor,
    private readonly scopes: CallScopes,
    private readonly asyncScope: AsyncScope,
  ) {}

  get areAnyPending(): boolean {
    return this.#pending.size > 0;
  }

  /** Starts the work, and gives the script's promise of it. */
  begin(call: AsyncCall): Cell {
    this.governor.checkObjects(this.#pending.size);
    const { result, undo } = this.scopes.atomically(() => this.asyncScope(call.start));
    const id = ++this.#lastId;
    const pending: Pending = { ...call, undo };
    const settle = (outcome: Pending["outcome"]): void => {
      // The transaction may have ended meanwhile.
      if (!this.#pending.has(id)) return;
      pending.outcome = outcome;
      this.#settled.push(id);
      this.#wake();
    };
    Promise.resolve(result).then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error }),
    );
    for (const object of objectsIn(call)) addRef(object);
    this.#pending.set(id, pending);
    return this.guest.call("createPromise", { immediate: id });
  }

  /** Resolves when there is a result to deliver, or the run must stop. */
  async whenDue(): Promise<void> {
    while (this.#settled.length === 0 && !this.governor.poll()) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      await new Promise<void>((wake) => {
        this.#wake = wake;
        timer = setTimeout(wake, POLL_INTERVAL_MS);
      });
      clearTimeout(timer);
    }
  }

  /** Settles the script's promises whose work is done. */
  deliver(): void {
    for (const id of this.#settled.splice(0)) {
      const pending = this.#pending.get(id);
      if (!pending) continue;
      const settlement = this.#settlementOf(pending);
      this.values.take(this.guest.call("settlePromise", { immediate: id }, ...settlement));
      this.#forget(id, pending);
    }
  }

  /** The transaction has failed, so results that come later are ignored. */
  abandon(): void {
    this.#settled.length = 0;
    for (const [id, pending] of this.#pending) this.#forget(id, pending);
  }

  /** Whether it succeeded, and then its value or the parts of its error. */
  #settlementOf({ outcome, promised, conversion, label, undo }: Pending): Cell[] {
    const { values } = this;
    try {
      if (!outcome || "error" in outcome) throw outcome?.error;
      const value = values.write(promised.write(atOnce(outcome.value, "the member"), conversion));
      return [values.write(true), value];
    } catch (error) {
      const stopped = this.governor.stopIfFatal(error);
      if (stopped) throw stopped;
      undo();
      const { hresult, message, code } = toComError(error, label);
      return [values.write(false), values.write([hresult, message, code])];
    }
  }

  #forget(id: number, pending: Pending): void {
    this.#pending.delete(id);
    for (const object of objectsIn(pending)) release(object);
  }
}
