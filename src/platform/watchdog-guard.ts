// The watchdog's thread. It is started from text, so that it needs no file, and is handed Node's modules.
// It uses the inspector only within the process and only to terminate work: no port is opened.
import type { Session } from "node:inspector";
import { steadyNow } from "./clock.ts";

/** One period of work between pauses. */
export interface Watch {
  /** Holds the ticket while the period lasts, and then one of the states below. */
  readonly state: Int32Array;
  readonly ticket: number;
  readonly deadline: number;
  readonly cancelled: Int32Array | undefined;
}

/** A row of jobs. `state` holds a new ticket during each, and none may last longer than `timeoutMs`. */
export interface JobsWatch {
  readonly state: Int32Array;
  readonly timeoutMs: number;
}

export const DISARMED = 0;
export const TERMINATING = -1;
export const TERMINATED = -2;
export const CLOSED = -3;

const POLL_INTERVAL_MS = 25;
const JOBS_POLL_INTERVAL_MS = 100;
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

function terminate(
  { state, ticket }: Pick<Watch, "state" | "ticket">,
  session: Session,
  threadId: number,
): void {
  if (Atomics.compareExchange(state, 0, ticket, TERMINATING) !== ticket) return;
  const release = (): void => {
    Atomics.store(state, 0, TERMINATED);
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

/** Enforces the deadlines that the thread with this id sends. */
export function guard(
  { parentPort }: typeof import("node:worker_threads"),
  { Session }: typeof import("node:inspector"),
  threadId: number,
): void {
  function poll(watch: Watch, deadline: number): void {
    const { state, ticket, cancelled } = watch;
    if (Atomics.load(state, 0) !== ticket) return;
    const now = steadyNow();
    const isCancelled = cancelled !== undefined && Atomics.load(cancelled, 0) !== 0;
    const next = isCancelled ? Math.min(deadline, now + CANCEL_GRACE_MS) : deadline;
    if (now >= deadline) terminate(watch, new Session(), threadId);
    else setTimeout(poll, POLL_INTERVAL_MS, watch, next);
  }

  function pollJobs(watch: JobsWatch, lastTicket: number, firstSeen: number): void {
    const { state, timeoutMs } = watch;
    const ticket = Atomics.load(state, 0);
    if (ticket < DISARMED) return;
    const now = steadyNow();
    const isSameJob = ticket !== DISARMED && ticket === lastTicket;
    if (isSameJob && now - firstSeen >= timeoutMs) terminate({ state, ticket }, new Session(), threadId);
    setTimeout(pollJobs, JOBS_POLL_INTERVAL_MS, watch, ticket, isSameJob ? firstSeen : now);
  }

  parentPort?.on("message", (watch: Watch | JobsWatch) =>
    "ticket" in watch ? poll(watch, watch.deadline) : pollJobs(watch, DISARMED, 0),
  );
}
