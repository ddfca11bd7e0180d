import type { Variant } from "#com";
import type { Sandbox, Steps } from "#sandbox/sandbox.ts";
import { quote } from "#text/wording.ts";
import type { Macro } from "./api.ts";
import type { CallOptions } from "./options.ts";
import type { Queue } from "./queue.ts";
import { RunFailure, type RunResult, resultOfEndedMacro, resultOfError } from "./result.ts";
import type { ScriptSession } from "./script-session.ts";
import type { Started } from "./start-script.ts";
import { reportWarnings, unknownOptions, withWarnings } from "./unknown-options.ts";

type Work<Value> = (sandbox: Sandbox, session: ScriptSession) => Value;

function missingExport(name: string): never {
  throw new RunFailure({ kind: "script", message: `the macro has no export called ${quote(name)}` });
}

export class LoadedMacro implements Macro {
  readonly loaded: RunResult;
  #session: ScriptSession | undefined;
  #isDisposed = false;

  constructor(
    { result, session }: Started,
    private readonly queue: Queue,
    private readonly onDispose: () => void,
  ) {
    this.loaded = result;
    if (result.ok) this.#session = session;
    else session?.abandon();
  }

  get isAlive(): boolean {
    return !this.#isDisposed && this.#session?.sandbox.isUsable === true;
  }

  call(name: string, args: readonly unknown[] = [], options?: CallOptions): Promise<RunResult> {
    return this.transactInSteps(function* (sandbox) {
      return ((yield* sandbox.callExport(name, args as Variant[])) ?? missingExport(name)).value;
    }, options);
  }

  fire(event: string, args: readonly unknown[] = [], options?: CallOptions): Promise<RunResult> {
    return this.transactInSteps(function* (sandbox) {
      return (yield* sandbox.callExport(event, args as Variant[]))?.value;
    }, options);
  }

  enter(work: () => unknown, options?: CallOptions): Promise<RunResult> {
    return this.transact(() => work(), options);
  }

  transact(work: Work<unknown>, options?: CallOptions): Promise<RunResult> {
    return this.transactInSteps(function* (sandbox, session) {
      const value = work(sandbox, session);
      yield* sandbox.finishPending();
      return value;
    }, options);
  }

  transactInSteps(work: Work<Steps<unknown>>, options: CallOptions = {}): Promise<RunResult> {
    return this.queue.add(async () => {
      const warnings = unknownOptions(options, "call");
      reportWarnings(warnings, this.#session?.context.settings.onWarning);
      return withWarnings(await this.#transactNow(work, options), warnings);
    });
  }

  #transactNow(work: Work<Steps<unknown>>, options: CallOptions): RunResult | Promise<RunResult> {
    const session = this.#session;
    if (options.signal?.aborted) return resultOfError({ kind: "aborted", message: "the call was cancelled" });
    if (session?.sandbox.isUsable) return session.transact(work(session.sandbox, session), options);
    return this.loaded.error ? resultOfError(this.loaded.error) : resultOfEndedMacro();
  }

  dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.onDispose();
    this.queue.addAtOnceIfIdle(() => {
      if (this.#session?.sandbox.isUsable) this.#session.transactAtOnce(() => undefined, {}, true);
      this.#session = undefined;
    });
  }
}
