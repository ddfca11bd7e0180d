import { runInThisContext, Script } from "node:vm";
import { steadyNow } from "./clock.ts";
import { lazyPackage, shieldingLoads } from "./lazy-package.ts";
import { MovableWatch, newFlag, startWatchdogThread } from "./watchdog-thread.ts";

export interface WatchdogOptions {
  readonly timeoutMs: number;
  /** For this last part of the time, the work is already over its own limit. */
  readonly graceMs?: number;
  /** Ctrl-C ends the work rather than the process. */
  readonly breakOnSigint?: boolean;
  /** The work may stop the clock. That takes a thread, which is started on first need. */
  readonly mayPause?: boolean;
  /** Another thread can raise this to end the work. */
  readonly cancelled?: Int32Array;
}

export type Watched<Value> = { ended: "returned"; value: Value } | { ended: "timeout" | "interrupted" };

/** Does something with the watchdog's clock stopped. */
export type Pause = <Value>(wait: () => Value) => Value;

export const NO_PAUSE: Pause = (wait) => wait();

const MAX_TIMEOUT_MS = 2 ** 31 - 1;
/** How late a timeout may come on a busy machine. */
const MAX_LATENESS_MS = 2000;
const SLOT_NAME = "macrohost.watched";
const CALL_SLOT = `globalThis[Symbol.for("${SLOT_NAME}")]()`;

const inspector = lazyPackage<typeof import("node:inspector")>("node:inspector");
let slotCaller: Script | undefined;

/** Only source text can be watched, and it needs a global to reach the work. That is gone before the work begins. */
function throughSlot<Value>(work: () => Value, evaluate: () => Value): Value {
  const globals: object = runInThisContext("globalThis");
  const slot = Symbol.for(SLOT_NAME);
  Reflect.set(globals, slot, () => {
    Reflect.deleteProperty(globals, slot);
    return work();
  });
  try {
    return evaluate();
  } finally {
    Reflect.deleteProperty(globals, slot);
  }
}

/** `vm` has a timeout of its own, which costs almost nothing but cannot be moved. */
function runInVm<Value>(
  work: () => Value,
  timeoutMs: number | undefined,
  breakOnSigint: boolean,
): Watched<Value> {
  const timeout = timeoutMs === undefined ? undefined : Math.min(Math.ceil(timeoutMs), MAX_TIMEOUT_MS);
  slotCaller ??= new Script(CALL_SLOT);
  const options = { timeout, breakOnSigint, displayErrors: false };
  try {
    return { ended: "returned", value: throughSlot(work, () => slotCaller?.runInThisContext(options)) };
  } catch (error) {
    const code: unknown = Reflect.get(Object(error), "code");
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return { ended: "timeout" };
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return { ended: "interrupted" };
    throw error;
  }
}

/** A timeout that cannot be moved might land in a load, so none begins once the work is over its limit. */
function runFixed<Value>(work: () => Value, options: WatchdogOptions): Watched<Value> {
  const { timeoutMs, graceMs = 0, breakOnSigint = false } = options;
  const limit = steadyNow() + timeoutMs - graceMs;
  function loadInTime<Exports>(load: () => Exports): Exports {
    // The timeout ends the work as it waits here.
    if (steadyNow() > limit) Atomics.wait(newFlag(), 0, 0, graceMs + MAX_LATENESS_MS);
    return load();
  }
  return shieldingLoads(loadInTime, () => runInVm(work, timeoutMs, breakOnSigint));
}

/** The watchdog's thread can end this work: the inspector unwinds the stack as far as an evaluation of its own. */
export function runInterruptibly(work: () => void, pause: Pause): void {
  const session = new (inspector().Session)();
  session.connect();
  try {
    const evaluate = (): void => session.post("Runtime.evaluate", { expression: CALL_SLOT });
    shieldingLoads(pause, () => throughSlot(work, evaluate));
  } finally {
    session.disconnect();
  }
}

function runMovable<Value>(work: (pause: Pause) => Value, options: WatchdogOptions): Watched<Value> {
  const { timeoutMs, cancelled, breakOnSigint = false } = options;
  const watch = new MovableWatch(timeoutMs, cancelled);
  const pause: Pause = (wait) => watch.pauseFor(wait);
  let outcome: Watched<Value> | { thrown: unknown } | undefined;
  runInterruptibly(() => {
    watch.arm();
    try {
      outcome = runInVm(() => work(pause), undefined, breakOnSigint);
    } catch (thrown) {
      outcome = { thrown };
    }
    watch.disarm();
  }, pause);
  if (watch.disarm()) return { ended: watch.isCancelled ? "interrupted" : "timeout" };
  if (outcome && "thrown" in outcome) throw outcome.thrown;
  return outcome ?? { ended: "interrupted" };
}

/**
 * Runs synchronous work, and cuts it short wherever it is, even inside WebAssembly or host code.
 * No `catch` or `finally` inside the work runs when that happens.
 */
export function runWatched<Value>(work: (pause: Pause) => Value, options: WatchdogOptions): Watched<Value> {
  const { mayPause, cancelled, breakOnSigint = false } = options;
  if ((mayPause || cancelled) && startWatchdogThread()) return runMovable(work, options);
  const unpaused = (): Value => work(NO_PAUSE);
  // Where Node allows no such thread, a person's answer is still never cut short.
  return mayPause ? runInVm(unpaused, undefined, breakOnSigint) : runFixed(unpaused, options);
}
