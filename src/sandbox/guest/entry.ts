// Starting a script, calling its exports, and telling the host how that ended.
import type { Outcome, Thrown } from "../protocol.ts";
import { ComError } from "./com-error.ts";
import { inspect } from "./inspect.ts";
import { toPlainData } from "./plain-data.ts";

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
      return [
        "script",
        typeof thrown === "string" ? thrown : `the script threw ${inspect(thrown)}`,
        "",
        undefined,
      ];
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
