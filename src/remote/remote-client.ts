import type { ScriptOptions } from "#host/options.ts";
import { workingFor } from "#host/own-members.ts";
import { RunFailure, type RunResult } from "#host/result.ts";
import type { ScriptHost } from "#host/script-host.ts";
import type { ScriptSession } from "#host/script-session.ts";
import { startScript } from "#host/start-script.ts";
import { runJobs, type Watcher } from "#platform/job-watch.ts";
import { GRACE_MS } from "#sandbox/sandbox.ts";
import { HeldObjects } from "./held-objects.ts";
import type { Params } from "./messages.ts";
import { type MethodName, Methods } from "./methods.ts";

export type RemoteOptions = Pick<ScriptOptions, "open" | "dico" | "answers">;

/**
 * Stands in for a program outside the process. Its calls go through a session like a script's, which gives them the
 * same limits, and a sandbox for the macros that they evaluate.
 */
export class RemoteClient {
  readonly #objects: HeldObjects;
  #current: { session: ScriptSession; methods: Methods } | undefined;
  /** The answers last from call to call. */
  readonly #answers: string[];
  readonly #postponed = new Set<() => void>();

  constructor(
    private readonly host: ScriptHost,
    private readonly options: RemoteOptions,
  ) {
    this.#objects = new HeldObjects(host.environment.journal);
    this.#answers = [...(options.answers ?? [])];
  }

  /** A limit ends the sandbox, and `prepare` must then start another. The client's objects outlive it. */
  get isReady(): boolean {
    return this.#current?.session.sandbox.isUsable === true;
  }

  /** Throws `RunFailure` if a file that the options name cannot be used. */
  async prepare(): Promise<void> {
    if (this.isReady) return;
    const { host } = this;
    const { dico, open } = this.options;
    const options = { source: "", dico, open: this.#current ? undefined : open };
    this.#current?.methods.dispose();
    const { session, result } = await startScript(() => {
      const context = host.contextFor({ open });
      const settings = { ...context.settings, marksDoubles: true, nextAnswer: () => this.#answers.shift() };
      return { context: { ...context, settings }, registry: host.registry, options };
    });
    if (result.error || !session) {
      session?.abandon();
      throw new RunFailure(result.error ?? { kind: "aborted", message: "the sandbox did not start" });
    }
    const { resolver, governor } = session.sandbox;
    this.#current = { session, methods: new Methods(host.environment, this.#objects, resolver, governor) };
  }

  /** Runs a loop of calls. If one of them overruns its time, the loop ends there, and this gives that call's result. */
  makeCalls(loop: (call: (method: MethodName, params: Params) => RunResult) => void): RunResult | undefined {
    const { session, methods } = this.#started;
    const callWith = (watch: Watcher) => (method: MethodName, params: Params) => {
      const work = (): string => {
        const json = methods[method](params);
        this.#checkObjectCount();
        return json;
      };
      return session.transactAtOnce(work, { watch, isRecovered: true, postponed: this.#postponed });
    };
    const timeoutMs = this.host.limits.timeoutMs + GRACE_MS;
    const ended = workingFor(undefined, () => runJobs((watch) => loop(callWith(watch)), timeoutMs));
    return ended === "timeout" ? session.failCutShort() : undefined;
  }

  /** Releases all that the client holds, and does what the end of a run does, in a last transaction. */
  close(): RunResult {
    const { session, methods } = this.#started;
    const finish = (): void => {
      methods.release({ objects: this.#objects.handles });
      for (const action of this.#postponed) action();
    };
    return session.transactAtOnce(finish, {}, true);
  }

  get #started(): { session: ScriptSession; methods: Methods } {
    if (!this.#current) throw new Error("the remote client has not been prepared");
    return this.#current;
  }

  /** This fails the call but spares the sandbox, since the client can go on once it has released some. */
  #checkObjectCount(): void {
    const { maxObjects } = this.host.limits;
    if (this.#objects.count <= maxObjects) return;
    const message = `the client holds more than its limit of ${maxObjects} host objects`;
    throw new RunFailure({ kind: "limit", message });
  }
}
