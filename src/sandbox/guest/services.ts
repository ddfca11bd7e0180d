// The host's functions, and the two built-ins that depend on the host.
import type { Services } from "../protocol.ts";

/** The host's functions. They are filled in before any script runs. */
export const host = {} as Services;

/** A failed host call. */
export class ComError extends Error {
  declare readonly hresult: number;
  declare readonly code?: string;

  constructor(hresult: number, message?: string, code?: string) {
    super(message);
    Object.assign(this, { hresult: hresult >>> 0 }, code === undefined ? {} : { code });
  }
}

// The minifier renames classes.
Object.defineProperty(ComError, "name", { value: "ComError" });
Object.defineProperty(ComError.prototype, "name", { value: "ComError", writable: true, configurable: true });

// Every sandbox starts from the same memory image, so the engine's own generator would repeat itself.
let state: number | undefined;

/** A Weyl sequence through an integer hash. */
function nextWord(): number {
  state = ((state ?? host.randomSeed()) + 0x9e3779b9) | 0;
  let word = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
  word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
  return (word ^ (word >>> 15)) >>> 0;
}

export function random(): number {
  return ((nextWord() >>> 5) * 2 ** 26 + (nextWord() >>> 6)) / 2 ** 53;
}
