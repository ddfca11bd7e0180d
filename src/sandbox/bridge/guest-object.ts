import { ScriptObject, type ScriptValue } from "#com";
import type { GuestCalls } from "./guest-calls.ts";
import type { Marshaller } from "./marshaller.ts";

/** A script's function or object, known to the host by its id. */
export class GuestObject extends ScriptObject {
  constructor(
    readonly id: number,
    readonly isFunction: boolean,
    private readonly guest: GuestCalls,
    private readonly values: Marshaller,
  ) {
    super();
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
    this.guest.requireRunning();
    const cells = [this, action, name, args].map((value) => this.values.write(value));
    return this.values.take(this.guest.call("useScriptObject", ...cells));
  }
}
