import { ScriptObject, type ScriptValue } from "#com/script-value.ts";
import type { Cell } from "../engine/instance.ts";
import type { GuestCalls } from "./guest-calls.ts";

interface Values {
  write(value: ScriptValue): Cell;
  take(cell: Cell): ScriptValue;
}

/** A script's function or object, known to the host by its id. */
export class GuestObject extends ScriptObject {
  readonly #guest: GuestCalls;
  readonly #values: Values;

  constructor(
    readonly id: number,
    readonly isFunction: boolean,
    guest: GuestCalls,
    values: Values,
  ) {
    super();
    this.#guest = guest;
    this.#values = values;
  }

  has(name: string): boolean {
    return this.#use("has", name, []) === true;
  }

  get(name: string): ScriptValue {
    return this.#use("get", name, []);
  }

  set(name: string, value: ScriptValue): void {
    this.#use("set", name, [value]);
  }

  call(name: string | undefined, args: readonly ScriptValue[]): ScriptValue {
    return this.#use("call", name, args);
  }

  #use(action: string, name: string | undefined, args: readonly ScriptValue[]): ScriptValue {
    this.#guest.requireRunning();
    const cells = [this, action, name, args].map((value) => this.#values.write(value));
    return this.#values.take(this.#guest.call("useScriptObject", ...cells));
  }
}
