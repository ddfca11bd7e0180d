// The two ends of the line between the adapter's thread and the script's. A paused script blocks its thread, so its end
// waits without the event loop.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { workerFile } from "#platform/package-files.ts";
import { newFlag, SharedSignal } from "#platform/watchdog-thread.ts";
import type { FromScript, ToScript } from "./messages.ts";

/** The `workerData` of the script's thread. */
export interface ThreadData<Launch> {
  readonly launch: Launch;
  readonly port: MessagePort;
  readonly wakeUp: Int32Array;
  readonly cancelled: Int32Array;
}

export class ScriptThread {
  readonly #channel = new MessageChannel();
  readonly #wakeUp = newFlag();
  readonly #cancelled = newFlag();

  /** What is sent before this is called waits for the script. */
  start(launch: unknown, receive: (message: FromScript) => void): void {
    const port = this.#channel.port2;
    const workerData: ThreadData<unknown> = {
      launch,
      port,
      wakeUp: this.#wakeUp,
      cancelled: this.#cancelled,
    };
    const worker = new Worker(workerFile("debug"), { workerData, transferList: [port] });
    this.#channel.port1.on("message", receive);
    worker.on("error", (error) => {
      receive({ kind: "output", category: "stderr", text: `macrohost itself failed: ${error.stack}` });
      receive({ kind: "ended", status: 1 });
    });
  }

  send(message: ToScript): void {
    this.#channel.port1.postMessage(message);
    this.#wake();
  }

  /** The run fails, and so is rolled back. */
  cancel(): void {
    Atomics.store(this.#cancelled, 0, 1);
    this.#wake();
  }

  #wake(): void {
    Atomics.store(this.#wakeUp, 0, 1);
    Atomics.notify(this.#wakeUp, 0);
  }
}

export class AdapterLink {
  readonly signal: SharedSignal;

  constructor(private readonly data: ThreadData<unknown>) {
    this.signal = new SharedSignal(data.cancelled);
  }

  send(message: FromScript): void {
    this.data.port.postMessage(message);
  }

  /** The next message, if one has come. */
  poll(): ToScript | undefined {
    return receiveMessageOnPort(this.data.port)?.message;
  }

  /** Gives nothing once the run is cancelled. */
  wait(): ToScript | undefined {
    const { wakeUp } = this.data;
    for (;;) {
      Atomics.store(wakeUp, 0, 0);
      if (this.signal.aborted) return undefined;
      const message = this.poll();
      if (message) return message;
      Atomics.wait(wakeUp, 0, 0);
    }
  }
}
