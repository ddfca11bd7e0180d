// The guest's half of passing values that the host cannot read or make in place.
import { type Flattened, MAX_LIST_LENGTH } from "../protocol.ts";

const scriptObjects: object[] = [];
const idsOfScriptObjects = new Map<object, number>();

function idOf(object: object): number {
  let id = idsOfScriptObjects.get(object);
  if (id === undefined) {
    id = scriptObjects.push(object) - 1;
    idsOfScriptObjects.set(object, id);
  }
  return id;
}

function hasMethods(object: object): boolean {
  for (let level = object; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const name of Object.getOwnPropertyNames(level)) {
      const isMethod = typeof Object.getOwnPropertyDescriptor(level, name)?.value === "function";
      if (isMethod && name !== "constructor") return true;
    }
  }
  return false;
}

function isListLike(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Data is copied. A function, or an object with methods, stays here and the host gets its id. */
export function flatten(value: unknown): Flattened {
  if (typeof value === "string") return ["text", String(value)];
  if (typeof value === "bigint") return ["bigint", String(value)];
  if (typeof value === "function") return ["script", idOf(value), true];
  if (typeof value !== "object" || value === null) return ["refused", `a ${typeof value}`];
  if (value instanceof Date) return ["date", value.getTime()];
  if (value instanceof Set) return ["list", [...value]];
  if (Object.getPrototypeOf(value) === Map.prototype) return ["map", [...(value as Map<unknown, unknown>)]];
  if (isListLike(value)) {
    return value.length > MAX_LIST_LENGTH
      ? ["refused", `a list of ${value.length} items`]
      : ["list", Array.from(value)];
  }
  return hasMethods(value) ? ["script", idOf(value), false] : ["record", Object.entries(value)];
}

const { Uint8Array: Bytes, Map: GuestMap, Set: GuestSet } = globalThis;

/** The host fills it in place. */
export function createBytes(length: number): Uint8Array {
  return new Bytes(length);
}

export function createTypedArray(kind: string, bytes: Uint8Array): unknown {
  return new (Reflect.get(globalThis, kind))(bytes.buffer);
}

export function createMap(entries: [unknown, unknown][]): Map<unknown, unknown> {
  return new GuestMap(entries);
}

export function createSet(items: unknown[]): Set<unknown> {
  return new GuestSet(items);
}

export function scriptObject(id: number): object | undefined {
  return scriptObjects[id];
}

export function useScriptObject(
  target: object,
  action: "has" | "get" | "set" | "call",
  name: string | undefined,
  args: unknown[],
): unknown {
  if (name === undefined) return Reflect.apply(target as () => unknown, undefined, args);
  switch (action) {
    case "has":
      // What every function inherits, such as `name` or `apply`, is not the script's own.
      return name in target && !(typeof target === "function" && name in Function.prototype);
    case "get":
      return Reflect.get(target, name);
    case "set":
      return Reflect.set(target, name, args[0]);
    case "call":
      return Reflect.apply(Reflect.get(target, name), target, args);
  }
}
