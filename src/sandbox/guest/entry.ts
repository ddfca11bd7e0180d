// Starting a script, calling its exports, and telling the host how that ended.
import type { Outcome, Thrown } from "../protocol.ts";
import { isHostObject } from "./host-objects.ts";
import { inspect } from "./inspect.ts";
import { ComError } from "./services.ts";

const GuestError = Error;

let exported: Record<string, unknown> = {};
let outcome: Outcome = ["pending"];

function kindOf({ name, message }: Error): Thrown[0] {
  const isFromEngine = name === "InternalError" || name === "SyntaxError" || name === "RangeError";
  if (isFromEngine && message.includes("stack overflow")) return "stack";
  return name === "InternalError" && /^(out of memory|string too long)/.test(message) ? "memory" : "script";
}

export function describeThrown(thrown: unknown): Thrown {
  try {
    if (!(thrown instanceof GuestError)) {
      const text = typeof thrown === "string" ? thrown : `the script threw ${inspect(thrown)}`;
      return ["script", text, "", undefined];
    }
    const { name, message, stack = "" } = thrown;
    const hresult: unknown = Reflect.get(thrown, "hresult");
    const isPlain = (name === "Error" && message !== "") || thrown instanceof ComError;
    const text = isPlain ? String(message) : String(thrown);
    return [kindOf(thrown), text, String(stack), typeof hresult === "number" ? hresult >>> 0 : undefined];
  } catch {
    return ["script", "the script threw a value that cannot be described", "", undefined];
  }
}

export function captureStack(): string | undefined {
  return new GuestError().stack;
}

async function settle(work: () => unknown, keep: (value: unknown) => unknown): Promise<void> {
  outcome = ["pending"];
  try {
    outcome = ["returned", keep(await work())];
  } catch (thrown) {
    outcome = ["threw", describeThrown(thrown)];
  }
}

/** Takes a script's exports, or a promise of them. */
export function adoptExports(exportsOrPromise: unknown): void {
  const keep = (value: unknown): void => {
    exported = Object(value);
  };
  settle(() => exportsOrPromise, keep);
}

export function callExport(name: string, args: unknown[]): void {
  const entry = Object.hasOwn(exported, name) ? exported[name] : undefined;
  if (entry === undefined) {
    outcome = ["missing"];
    return;
  }
  const call = (): unknown => {
    if (typeof entry !== "function") throw new TypeError(`the export ${name} must be a function`);
    return entry(...args);
  };
  settle(call, toPlainData);
}

export function takeOutcome(): Outcome {
  const taken = outcome;
  outcome = ["pending"];
  return taken;
}

/** A run's result as data that outlives the sandbox. What is not data becomes its description. */
function toPlainData(value: unknown, ancestors: Set<object> = new Set()): unknown {
  if (typeof value === "function" || typeof value === "symbol") return inspect(value);
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (ancestors.has(value)) return "[Circular]";

  ancestors.add(value);
  const plain = convertObject(value, (item) => toPlainData(item, ancestors));
  ancestors.delete(value);
  return plain;
}

function convertObject(value: object, convert: (item: unknown) => unknown): unknown {
  const convertEntries = (entries: Iterable<[unknown, unknown]>): object =>
    Object.fromEntries(Array.from(entries, ([key, item]) => [String(key), convert(item)]));

  if (value instanceof Map) return convertEntries(value);
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, convert);
  if (isHostObject(value) || value instanceof RegExp) return String(value);
  if (value instanceof Error)
    return { name: value.name, message: value.message, ...convertEntries(Object.entries(value)) };
  if ("toJSON" in value && typeof value.toJSON === "function") return convert(value.toJSON());
  return convertEntries(Object.entries(value));
}
