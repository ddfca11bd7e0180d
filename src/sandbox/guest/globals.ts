import type { GlobalMember, GlobalsManifest } from "../protocol.ts";
import { host } from "./services.ts";

const pointers: object[] = [];

function pointerAt(place: number): object {
  pointers[place] ??= host.globalsPointer(place);
  return pointers[place];
}

export function defineValue(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

function defineMember(target: object, { name, place, kind, statics = [] }: GlobalMember): void {
  if (kind === "property") {
    Object.defineProperty(target, name, {
      configurable: true,
      get() {
        const value: unknown = Reflect.get(pointerAt(place), name);
        // A global object is received once, so that naming it does not move its reference count.
        if (typeof value === "object" && value !== null) defineValue(target, name, value);
        return value;
      },
      set: (value) => defineValue(target, name, value),
    });
    return;
  }
  // Not an arrow function, so that it serves with `new` too.
  function forward(...args: unknown[]): unknown {
    const pointer = pointerAt(place);
    return Reflect.apply(Reflect.get(pointer, name), pointer, args);
  }
  Object.defineProperty(forward, "name", { value: name });
  for (const member of statics) defineMember(forward, member);
  defineValue(target, name, forward);
}

/** A global that is there already, such as one that the script has made, keeps its value. */
export function defineConstants(constants: Readonly<Record<string, unknown>>): void {
  for (const name in constants) {
    if (Object.hasOwn(globalThis, name)) continue;
    Reflect.defineProperty(globalThis, name, { value: constants[name], writable: true, configurable: true });
  }
}

export function defineGlobals({ members }: GlobalsManifest): void {
  for (const member of members) defineMember(globalThis, member);
}
