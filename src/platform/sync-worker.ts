// Lets synchronous code use a library that is asynchronous, or that must be stopped from outside.
import type { MessagePort, Worker } from "node:worker_threads";
import { lazyPackage } from "./lazy-package.ts";
import { workerCode } from "./package-files.ts";

const threads = lazyPackage<typeof import("node:worker_threads")>("node:worker_threads");

const POLL_INTERVAL_MS = 20;

interface Line {
  readonly port: MessagePort;
  /** Not zero once an answer is in the port. */
  readonly answered: Int32Array;
}

type Reply<Answer> = { readonly answer: Answer } | { readonly failure: string };

/** The worker could not start, or threw. It has been ended, and the next call starts another. */
export class WorkerFailure extends Error {
  override readonly name = "WorkerFailure";
}

/** The caller is blocked and gets no events, so even a failure to load must arrive as an answer. */
const REPORT_FAILURES = `
  const { port, answered } = require("node:worker_threads").workerData;
  process.on("uncaughtException", (error) => {
    port.postMessage({ failure: String(error) });
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  });`;

/** The thread of `<name>.worker.ts`. It starts on the first call, and never keeps the process alive. */
export class SyncWorker<Request, Answer> {
  #thread: (Line & { readonly worker: Worker }) | undefined;
  #isWaiting = false;
  #isCleanUpDue = false;

  constructor(private readonly name: string) {}

  /** Blocks until the answer comes. `poll` is called meanwhile. If it throws, the worker is ended. */
  call(request: Request, poll: () => void): Answer {
    this.#endIfAbandoned();
    this.#cleanUpLater();
    this.#isWaiting = true;
    try {
      const answer = this.#exchange(request, poll);
      this.#isWaiting = false;
      return answer;
    } finally {
      this.#endIfAbandoned();
    }
  }

  #exchange(request: Request, poll: () => void): Answer {
    this.#thread ??= this.#start();
    const { port, answered } = this.#thread;
    Atomics.store(answered, 0, 0);
    port.postMessage(request);
    for (;;) {
      Atomics.wait(answered, 0, 0, POLL_INTERVAL_MS);
      const reply = threads().receiveMessageOnPort(port)?.message as Reply<Answer> | undefined;
      if (reply && "failure" in reply) throw new WorkerFailure(reply.failure);
      if (reply) return reply.answer;
      // The flag may be that of an earlier answer, which was taken before it was raised.
      Atomics.store(answered, 0, 0);
      poll();
    }
  }

  #start(): Line & { worker: Worker } {
    const { MessageChannel, Worker } = threads();
    const { port1, port2 } = new MessageChannel();
    const answered = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const workerData = { port: port2, answered };
    try {
      // It must not load what the process preloads.
      const options = { eval: true, execArgv: [], env: {}, workerData, transferList: [port2] };
      const worker = new Worker(REPORT_FAILURES + workerCode(this.name), options);
      worker.unref();
      worker.on("error", () => this.#forget(worker));
      worker.on("exit", () => this.#forget(worker));
      return { worker, port: port1, answered };
    } catch (error) {
      throw new WorkerFailure(String(error));
    }
  }

  #forget(worker: Worker): void {
    if (this.#thread?.worker === worker) this.#thread = undefined;
  }

  /** The watchdog can cut a call short with no `finally`. The worker must not work on for nobody. */
  #cleanUpLater(): void {
    if (this.#isCleanUpDue) return;
    setImmediate(() => {
      this.#isCleanUpDue = false;
      this.#endIfAbandoned();
    }).unref();
    this.#isCleanUpDue = true;
  }

  #endIfAbandoned(): void {
    if (!this.#isWaiting) return;
    void this.#thread?.worker.terminate();
    this.#thread = undefined;
    this.#isWaiting = false;
  }
}

/** The worker's side. Requests and answers are copied as by `structuredClone`. */
export function answerCalls<Request, Answer>(handle: (request: Request) => Answer | Promise<Answer>): void {
  const { port, answered } = threads().workerData as Line;
  port.on("message", async (request: Request) => {
    port.postMessage({ answer: await handle(request) });
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  });
}
