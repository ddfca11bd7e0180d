// The worker's side: a host that does what its owner's requests say.
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { SharedSignal } from "#platform/watchdog-thread.ts";
import type { Macro } from "../api.ts";
import type { HostOptions, RunOptions } from "../options.ts";
import type { ScriptHost } from "../script-host.ts";
import type { Answer, Done, PackedOptions, Reply, Request, WorkerSetup } from "./messages.ts";

/** How the worker's entry makes a host. */
export interface HostMaker {
  newHost(options: HostOptions): ScriptHost;
  /** The subjects' options that are functions whose answer the host waits for. */
  readonly answering: readonly string[];
}

const setup: WorkerSetup = workerData;
const macros = new Map<number, Macro>();
let host: ScriptHost;
let maker: HostMaker;
let setupExports: Readonly<Record<string, unknown>> = {};
let lastQuestion = 0;

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

function awaitAnswer(question: number): unknown {
  for (;;) {
    Atomics.store(setup.answered, 0, 0);
    const sent: Answer | undefined = receiveMessageOnPort(setup.answers)?.message;
    if (!sent) Atomics.wait(setup.answered, 0, 0);
    // A run that was stopped as it waited leaves its answer behind.
    if (sent?.question !== question) continue;
    if ("failure" in sent) throw new Error(sent.failure);
    return sent.value;
  }
}

function unpack({ plain, listeners }: PackedOptions): HostOptions & RunOptions {
  const forwarders = Object.entries(listeners).map(([name, listener]) => {
    const awaitsAnswer = name === "onDialog" || maker.answering.includes(name);
    const forward = (...args: unknown[]): unknown => {
      const question = awaitsAnswer ? ++lastQuestion : undefined;
      reply({ listener, args, question });
      return question === undefined ? undefined : awaitAnswer(question);
    };
    return [name, forward];
  });
  return { ...plain, ...Object.fromEntries(forwarders) };
}

async function optionsFromSetupModule(): Promise<HostOptions> {
  if (setup.setupUrl === undefined) return {};
  setupExports = await import(setup.setupUrl);
  const { default: exported } = setupExports;
  const options: unknown = typeof exported === "function" ? await exported(setup.setupData) : exported;
  if (typeof options === "object" && options !== null) return options;
  throw new TypeError(
    `${setup.setupUrl} must default-export a host's options, or a function that gives them`,
  );
}

async function perform({ id, task, options: packed, cancelled }: Request): Promise<Omit<Done, "id">> {
  const signal = new SharedSignal(cancelled) as Pick<AbortSignal, "aborted"> as AbortSignal;
  const options = { ...unpack(packed), signal };
  switch (task.action) {
    case "start":
      host = maker.newHost({ ...unpack(setup.options), ...(await optionsFromSetupModule()) });
      return {};
    case "run":
      return { result: await host.run(options) };
    case "load": {
      const macro = await host.load(options);
      macros.set(id, macro);
      return { result: macro.loaded, isAlive: macro.isAlive };
    }
    case "call":
    case "fire": {
      const macro = macros.get(task.macro);
      return { result: await macro?.[task.action](task.name, task.args, options), isAlive: macro?.isAlive };
    }
    case "enter": {
      const work = setupExports[task.name];
      if (typeof work !== "function")
        throw new TypeError(`the setup module exports no function ${task.name}`);
      const macro = macros.get(task.macro);
      return { result: await macro?.enter(() => work(...task.args), options), isAlive: macro?.isAlive };
    }
    case "unload":
      macros.get(task.macro)?.dispose();
      macros.delete(task.macro);
      return {};
    case "dispose":
      host?.dispose();
      await host?.idle();
      return {};
  }
}

export function serveOwner(hostMaker: HostMaker): void {
  maker = hostMaker;
  parentPort?.on("message", (request: Request) => {
    perform(request)
      .then((done) => reply({ id: request.id, ...done }))
      .catch((thrown: unknown) => reply({ id: request.id, thrown }));
  });
}
