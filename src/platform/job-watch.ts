// A watchdog for a long row of short jobs. Arming one for each job would cost more than the job.
import { NO_PAUSE, type Pause, runInterruptibly, runWatched } from "./watchdog.ts";
import { CLOSED, DISARMED, TERMINATED, TERMINATING } from "./watchdog-guard.ts";
import { newFlag, startWatchdogThread, watchJobs } from "./watchdog-thread.ts";

export type Watcher = typeof runWatched;

const MAX_TICKET = 2 ** 30;

/** Gives whether the watchdog has cut the job short. It waits for that, so that no later work is hit. */
function endJob(state: Int32Array, ticket: number): boolean {
  if (Atomics.compareExchange(state, 0, ticket, DISARMED) === ticket) return false;
  Atomics.wait(state, 0, TERMINATING);
  return Atomics.load(state, 0) === TERMINATED;
}

/**
 * Runs a loop that does each of its jobs through `watch`. A job that takes longer than `timeoutMs` ends the whole
 * loop wherever it is, and no `catch` or `finally` inside the loop runs.
 */
export function runJobs(loop: (watch: Watcher) => void, timeoutMs: number): "returned" | "timeout" {
  if (!startWatchdogThread()) {
    loop(runWatched);
    return "returned";
  }
  const state = newFlag();
  let ticket = DISARMED;
  const beginJob = (): void => {
    ticket = (ticket % MAX_TICKET) + 1;
    Atomics.store(state, 0, ticket);
  };
  // What follows a load counts as a new job.
  const pause: Pause = (load) => {
    if (Atomics.load(state, 0) === DISARMED) return load();
    endJob(state, ticket);
    try {
      return load();
    } finally {
      beginJob();
    }
  };
  const watch: Watcher = (work) => {
    beginJob();
    try {
      return { ended: "returned", value: work(NO_PAUSE) };
    } finally {
      endJob(state, ticket);
    }
  };

  let failure: { thrown: unknown } | undefined;
  watchJobs({ state, timeoutMs });
  runInterruptibly(() => {
    try {
      loop(watch);
    } catch (thrown) {
      failure = { thrown };
    }
  }, pause);
  const wasCutShort = endJob(state, ticket);
  Atomics.store(state, 0, CLOSED);
  if (failure) throw failure.thrown;
  return wasCutShort ? "timeout" : "returned";
}
