// The watchdog's thread. It is started from text, so that it needs no file, and is handed Node's modules.
// It uses the inspector only within the process and only as it strikes: no port is opened.
import type { Session } from "node:inspector";
import { steadyNow } from "./clock.ts";

/** One stretch of work between pauses. */
export interface Watch {
  /** Holds the ticket while the stretch lasts, and then one of the states below. */
  readonly state: Int32Array;
  readonly ticket: number;
  readonly deadline: number;
  readonly cancelled: Int32Array | undefined;
}

export const DISARMED = 0;
export const STRIKING = -1;
export const STRUCK = -2;

const LOOK_INTERVAL_MS = 25;
/** Cancelled work has this long to stop by itself. */
const CANCEL_GRACE_MS = 250;
const MAIN_THREAD = 0;
const TERMINATE = "Runtime.terminateExecution";

/** A worker's inspector can be reached only through the main thread's. */
function terminateWorker(session: Session, threadId: number, done: () => void): void {
  let isFound = false;
  session.on("NodeWorker.attachedToWorker", ({ params: { sessionId, workerInfo } }) => {
    if (!workerInfo.title.toLowerCase().startsWith(`[worker ${threadId}]`)) return;
    isFound = true;
    const message = JSON.stringify({ id: 1, method: TERMINATE });
    session.post("NodeWorker.sendMessageToWorker", { sessionId, message });
  });
  session.once("NodeWorker.receivedMessageFromWorker", done);
  session.post("NodeWorker.enable", { waitForDebuggerOnStart: false }, () => isFound || done());
}

function strike({ state, ticket }: Watch, session: Session, threadId: number): void {
  if (Atomics.compareExchange(state, 0, ticket, STRIKING) !== ticket) return;
  const release = (): void => {
    Atomics.store(state, 0, STRUCK);
    Atomics.notify(state, 0);
  };
  const done = (): void => {
    session.disconnect();
    release();
  };
  try {
    session.connectToMainThread();
    if (threadId === MAIN_THREAD) session.post(TERMINATE, done);
    else terminateWorker(session, threadId, done);
  } catch (error) {
    release();
    throw error;
  }
}

/** Keeps the watches that the thread with this id sends. */
export function guard(
  { parentPort }: typeof import("node:worker_threads"),
  { Session }: typeof import("node:inspector"),
  threadId: number,
): void {
  function look(watch: Watch, deadline: number): void {
    const { state, ticket, cancelled } = watch;
    if (Atomics.load(state, 0) !== ticket) return;
    const now = steadyNow();
    const isCancelled = cancelled !== undefined && Atomics.load(cancelled, 0) !== 0;
    const next = isCancelled ? Math.min(deadline, now + CANCEL_GRACE_MS) : deadline;
    if (now >= deadline) strike(watch, new Session(), threadId);
    else setTimeout(look, LOOK_INTERVAL_MS, watch, next);
  }
  parentPort?.on("message", (watch: Watch) => look(watch, watch.deadline));
}
