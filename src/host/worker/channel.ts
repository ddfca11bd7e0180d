import { MessageChannel, Worker } from "node:worker_threads";
import { abandonPromises } from "#com";
import { workerCode } from "#platform/package-files.ts";
import { newFlag } from "#platform/watchdog-thread.ts";
import type { Answer, Done, Notice, PackedOptions, Reply, Request, Task, WorkerSetup } from "./messages.ts";

type Listener = (...args: unknown[]) => unknown;

interface Pending {
  readonly cancelled: Int32Array;
  resolve(done: Done): void;
  reject(reason: unknown): void;
}

/** The owner's side of a worker: it sends requests, and calls the listeners that the worker cannot. */
export class WorkerChannel {
  readonly #worker: Worker;
  readonly #answers = new MessageChannel();
  readonly #answered = newFlag();
  /** Oldest first, so the first is the one that is running. */
  readonly #pending = new Map<number, Pending>();
  readonly #listeners = new Map<number, Listener>();
  #lastNumber = 0;
  #openQuestion: Notice | undefined;
  #ending: Error | undefined;

  constructor(options: object, setupUrl: string | undefined, setupData: unknown) {
    const { port2: answers } = this.#answers;
    const answered = this.#answered;
    const workerData: WorkerSetup = { options: this.pack(options), setupUrl, setupData, answers, answered };
    // Started as a file, a worker would fail on its owner's --input-type, which may also leave it without `require`.
    const entry = `import("node:module").then(({ createRequire }) => {
      const require = createRequire(process.execPath);
      ${workerCode("host")}
    })`;
    this.#worker = new Worker(entry, { eval: true, workerData, transferList: [answers] });
    this.#worker.on("message", (reply: Reply) => this.#receive(reply));
    this.#worker.on("error", (error) => this.#end(error));
    this.#worker.on("exit", () => this.#end(new Error("the host's worker has ended")));
  }

  get isOpen(): boolean {
    return this.#ending === undefined;
  }

  /** The listeners among the options are kept until `forget`. */
  pack(options: object): PackedOptions {
    const plain: Record<string, unknown> = {};
    const listeners: Record<string, number> = {};
    for (const [name, value] of Object.entries(options)) {
      if (typeof value === "function") {
        listeners[name] = ++this.#lastNumber;
        this.#listeners.set(this.#lastNumber, value);
      } else if (name !== "signal") plain[name] = value;
    }
    return { plain, listeners };
  }

  forget({ listeners }: PackedOptions): void {
    for (const number of Object.values(listeners)) this.#listeners.delete(number);
  }

  async request(task: Task, options: PackedOptions = this.pack({}), signal?: AbortSignal): Promise<Done> {
    if (this.#ending) throw this.#ending;
    const request: Request = { id: ++this.#lastNumber, task, options, cancelled: newFlag() };
    const cancel = (): void => this.#cancel(request.id);
    try {
      return await new Promise<Done>((resolve, reject) => {
        this.#pending.set(request.id, { cancelled: request.cancelled, resolve, reject });
        if (signal?.aborted) cancel();
        signal?.addEventListener("abort", cancel);
        this.#worker.ref();
        this.#worker.postMessage(request);
      });
    } finally {
      signal?.removeEventListener("abort", cancel);
      this.#pending.delete(request.id);
      // An idle host must not keep its program from ending.
      if (this.#pending.size === 0) this.#worker.unref();
    }
  }

  /** Cancels what is under way, and ends the worker once it has rolled that back. */
  async close(): Promise<void> {
    for (const id of this.#pending.keys()) this.#cancel(id);
    const last = this.request({ action: "dispose" });
    this.#ending ??= new Error("the host has been disposed of");
    await Promise.allSettled([last]);
    await this.#worker.terminate();
  }

  #cancel(id: number): void {
    const pending = this.#pending.get(id);
    if (pending) Atomics.store(pending.cancelled, 0, 1);
    this.#dropQuestionIfCancelled();
  }

  #dropQuestionIfCancelled(): void {
    const [running] = this.#pending.values();
    if (running?.cancelled[0] && this.#openQuestion) this.#answer(this.#openQuestion, { value: undefined });
  }

  #receive(reply: Reply): void {
    if ("listener" in reply) this.#notify(reply);
    else if ("thrown" in reply) this.#pending.get(reply.id)?.reject(reply.thrown);
    else this.#pending.get(reply.id)?.resolve(reply);
  }

  #notify(notice: Notice): void {
    const listen = (): unknown => this.#listeners.get(notice.listener)?.(...notice.args);
    if (notice.question === undefined) {
      abandonPromises(listen());
      return;
    }
    this.#openQuestion = notice;
    this.#dropQuestionIfCancelled();
    Promise.resolve()
      .then(listen)
      .then((value) => this.#answer(notice, { value: value === undefined ? value : String(value) }))
      .catch((error: unknown) =>
        this.#answer(notice, { failure: error instanceof Error ? error.message : String(error) }),
      );
  }

  #answer(notice: Notice, answer: Answer): void {
    if (notice !== this.#openQuestion) return;
    this.#openQuestion = undefined;
    this.#answers.port1.postMessage({ ...answer, question: notice.question });
    Atomics.store(this.#answered, 0, 1);
    Atomics.notify(this.#answered, 0);
  }

  #end(reason: Error): void {
    this.#ending ??= reason;
    this.#answers.port1.close();
    for (const { reject } of this.#pending.values()) reject(reason);
  }
}
