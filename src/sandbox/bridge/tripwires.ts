import type { Cell } from "../engine/instance.ts";
import { SEVERAL_TRIPPED } from "../protocol.ts";
import type { GuestCalls } from "./guest-calls.ts";

/** Above the id of any pointer. */
const FIRST_ID = 2 ** 30;
const BATCH_SIZE = 64;

export function isTripwire(id: number): boolean {
  return id >= FIRST_ID;
}

/**
 * Tells a language's runtime that one of its objects has been freed, which JavaScript itself cannot. The object holds
 * a tripwire. When the engine frees that, a number in the guest is set, so that looking costs no host call.
 */
export class Tripwires {
  #alarm: Cell | undefined;
  #tripped: number[] = [];

  constructor(private readonly guest: GuestCalls) {}

  alarm(): Cell {
    this.#alarm ??= this.guest.engine.newList([{ immediate: 0 }]);
    return this.guest.engine.duplicate(this.#alarm);
  }

  batch(first: number): Cell {
    const { engine } = this.guest;
    const tripwires: Cell[] = [];
    for (let number = first + BATCH_SIZE - 1; number >= first; number--) {
      tripwires.push(engine.newHostReference(FIRST_ID + (number & (FIRST_ID - 1))));
    }
    const list = engine.newList(tripwires);
    for (const tripwire of tripwires) engine.free(tripwire);
    return list;
  }

  /** The engine has freed one. */
  trip(id: number): void {
    const { engine } = this.guest;
    if (!this.#alarm || engine.denseLength(this.#alarm) !== 1) return;
    const item = engine.denseItem(this.#alarm, 0);
    const earlier = engine.readPrimitive(item);
    if (typeof earlier !== "number") return;
    engine.storeImmediate(item, earlier === 0 ? id - FIRST_ID : SEVERAL_TRIPPED);
    if (earlier > 0) this.#tripped.push(earlier);
    if (earlier !== 0) this.#tripped.push(id - FIRST_ID);
  }

  /** The numbers that did not fit in the alarm, highest first. */
  take(): number[] {
    return this.#tripped.splice(0).sort((a, b) => b - a);
  }
}
