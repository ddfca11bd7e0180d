import { pathToFileURL } from "node:url";
import type { Dialog } from "#environment/environment.ts";
import type { Macro } from "../api.ts";
import type { CallOptions, HostOptions, RunOptions, ScriptOptions } from "../options.ts";
import { type RunResult, resultOfEndedMacro } from "../result.ts";
import { WorkerChannel } from "./channel.ts";
import type { Done, PackedOptions } from "./messages.ts";

/** What cannot be copied to another thread, and so must come from the `setup` module. */
const ONLY_IN_SETUP = [
  "extensions",
  "interfaces",
  "enumerations",
  "globals",
  "progIds",
  "disk",
  "onCall",
] as const;

type AcrossThreads<Options> = Omit<Options, (typeof ONLY_IN_SETUP)[number] | "onDialog"> & {
  /** Answers a dialog, at once or later; `undefined` takes its default. */
  onDialog?: (dialog: Dialog) => string | undefined | Promise<string | undefined>;
};

export type WorkerHostOptions = AcrossThreads<HostOptions> & {
  /**
   * A module that the worker imports. Its default export is more options of `createHost`, or a function that
   * gives them: that is where your interfaces, globals and disk come from.
   */
  setup?: string | URL;
  /** What that function is called with. It is copied as by `structuredClone`. */
  setupData?: unknown;
};

/** A macro in a worker. Arguments are copied, so they must be plain data. */
export interface WorkerMacro extends Omit<Macro, "enter"> {
  /** Runs the function that the `setup` module exports under this name, so that it can call the macro's callbacks. */
  enter(name: string, args?: readonly unknown[], options?: CallOptions): Promise<RunResult>;
}

/** A host whose scripts run on another thread. Listeners are called on yours. */
export interface WorkerHost {
  run(options: AcrossThreads<RunOptions>): Promise<RunResult>;
  load(options: AcrossThreads<ScriptOptions>): Promise<WorkerMacro>;
  /** Cancels the work that is under way, and ends the worker. */
  dispose(): void;
}

function requireCopyable(options: object): void {
  const stray = ONLY_IN_SETUP.find((name) => Reflect.get(options, name) !== undefined);
  if (stray)
    throw new TypeError(`the option ${stray} cannot be copied to a worker; give it in the setup module`);
}

function resultIn({ result }: Done): RunResult {
  return result ?? resultOfEndedMacro();
}

function macroIn(channel: WorkerChannel, loading: Done, options: PackedOptions): WorkerMacro {
  const macro = loading.id;
  let isAlive = loading.isAlive === true;
  const caller =
    (action: "call" | "fire" | "enter") =>
    async (name: string, args: readonly unknown[] = [], how: CallOptions = {}): Promise<RunResult> => {
      const task = { action, macro, name, args: [...args] };
      const done = await channel.request(task, channel.pack(how), how.signal);
      isAlive &&= done.isAlive === true;
      return resultIn(done);
    };
  return {
    loaded: resultIn(loading),
    get isAlive() {
      return isAlive && channel.isOpen;
    },
    call: caller("call"),
    fire: caller("fire"),
    enter: caller("enter"),
    dispose() {
      isAlive = false;
      const forget = (): void => channel.forget(options);
      channel.request({ action: "unload", macro }).then(forget, forget);
    },
  };
}

export async function createWorkerHost({
  setup,
  setupData,
  ...options
}: WorkerHostOptions = {}): Promise<WorkerHost> {
  requireCopyable(options);
  const isPath = typeof setup === "string" && !setup.startsWith("file:");
  const channel = new WorkerChannel(options, (isPath ? pathToFileURL(setup) : setup)?.toString(), setupData);
  try {
    await channel.request({ action: "start" });
  } catch (error) {
    await channel.close();
    throw error;
  }
  return {
    async run(script) {
      requireCopyable(script);
      const packed = channel.pack(script);
      return resultIn(
        await channel.request({ action: "run" }, packed, script.signal).finally(() => channel.forget(packed)),
      );
    },
    async load(script) {
      requireCopyable(script);
      const packed = channel.pack(script);
      return macroIn(channel, await channel.request({ action: "load" }, packed, script.signal), packed);
    },
    dispose: () => void channel.close(),
  };
}
