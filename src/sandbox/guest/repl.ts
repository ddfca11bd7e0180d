// The guest's half of a REPL. It is started like a language's runtime, so no other sandbox carries it.
import { REPL_HELPER, type ReplStep, type ReplVariable } from "../protocol.ts";
import type { GuestKit } from "./main.ts";

/** Variables are copied out after every entry, so only small ones can be. */
const MAX_KEPT_PARTS = 10_000;
const MAX_KEPT_DEPTH = 20;
const CHARACTERS_IN_A_PART = 100;

const globals = globalThis as unknown as Record<string, unknown>;

export function start({ inspect, isHostObject }: GuestKit): void {
  let last: unknown;

  function isSmallData(root: unknown): boolean {
    let room = MAX_KEPT_PARTS;
    const fits = (value: unknown, depth: number): boolean => {
      room -= typeof value === "string" ? 1 + value.length / CHARACTERS_IN_A_PART : 1;
      if (room < 0 || depth > MAX_KEPT_DEPTH || typeof value === "function" || typeof value === "symbol")
        return false;
      if (typeof value !== "object" || value === null || value instanceof Date || isHostObject(value))
        return true;
      const isPlain = Array.isArray(value)
        ? value.length < room
        : Object.getPrototypeOf(value) === Object.prototype;
      if (!isPlain) return false;
      const fields = Object.values(Object.getOwnPropertyDescriptors(value));
      return fields.every((field) => "value" in field && fits(field.value, depth + 1));
    };
    return fits(root, 0);
  }

  /** Calls are followed only into the host, where they can be rolled back. */
  function follow(steps: readonly ReplStep[]): unknown {
    let receiver: unknown;
    let value: unknown = globals;
    for (const step of steps) {
      if (typeof step === "string") [receiver, value] = [value, Object(value)[step]];
      else value = isHostObject(receiver) ? Reflect.apply(value as () => unknown, receiver, step) : undefined;
    }
    return value;
  }

  const helper = {
    /** The entry under way, for the host to await. */
    pending: undefined as Promise<void> | undefined,

    adopt(entry: Promise<{ value: unknown }>): void {
      helper.pending = entry
        .then(({ value }) => value)
        .then((value) => {
          last = value;
          if (value !== undefined)
            Object.defineProperty(globals, "_", { value, writable: true, configurable: true });
        });
    },

    /** The entry's value: a host object as it is, and anything else as text. */
    take: (): unknown => (last === undefined || isHostObject(last) ? last : inspect(last)),

    /** The host object at the end of some steps, or the property names of another value. */
    reach(steps: readonly ReplStep[]): unknown {
      const value = follow(steps);
      if (isHostObject(value)) return value;
      const names: string[] = [];
      // The positions in a list are of no use after a dot, and may be millions.
      const isList = typeof value === "string" || Array.isArray(value) || ArrayBuffer.isView(value);
      let level = isList ? Object.getPrototypeOf(value) : value;
      while (level !== undefined && level !== null && level !== Object.prototype) {
        for (const name of Object.getOwnPropertyNames(level)) names.push(name);
        level = Object.getPrototypeOf(level);
      }
      return names;
    },

    variables: (): ReplVariable[] =>
      Object.keys(globals).map((name) => {
        const field = Object.getOwnPropertyDescriptor(globals, name) ?? {};
        if (typeof field.value === "function")
          return [name, "code", Function.prototype.toString.call(field.value)];
        return "value" in field && isSmallData(field.value)
          ? [name, "data", field.value]
          : [name, "other", undefined];
      }),

    assign(name: string, value: unknown): void {
      globals[name] = value;
    },
  };
  Object.defineProperty(globals, REPL_HELPER, { value: helper });
}
