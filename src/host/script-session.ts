import { abandonPromises, type Registry, type Variant } from "#com";
import { findProgId, progIds } from "#environment/extension-point.ts";
import type { HostCall } from "#sandbox/bridge/call-trace.ts";
import type { LanguageHost } from "#sandbox/bridge/services.ts";
import { Sandbox } from "#sandbox/sandbox.ts";
import { type Frame, parseStack, ScriptFailure } from "#sandbox/script-failure.ts";
import type * as languageHost from "#vbscript/bridge/language-host.ts";
import loadLanguageHost from "../vbscript/bridge/language-host.ts?lazy";
import type { CompiledScript, Excerpt, Language } from "./compile/script.ts";
import { explain, findBareThrow, MAX_PLACES } from "./explain.ts";
import { NestedMacros } from "./nested-macros.ts";
import type { TransactionOptions } from "./options.ts";
import { type RunError, RunFailure, type RunResult } from "./result.ts";
import { toTracedCall } from "./trace.ts";
import { type ScriptContext, Transaction, type TransactionClient } from "./transaction.ts";
import { TrappedErrors } from "./trapped-errors.ts";

/** A JavaScript script may call a macro too, so every sandbox has this. It loads with the first request. */
function vbScriptHost(surroundings: languageHost.MacroSurroundings): LanguageHost {
  let answer: LanguageHost | undefined;
  return (request, args, context) => {
    answer ??= loadLanguageHost<typeof languageHost>().createLanguageHost(surroundings);
    return answer(request, args, context);
  };
}

/** A sandbox with the scripts loaded into it, used one transaction at a time. */
export class ScriptSession {
  readonly #scripts = new Map<string, CompiledScript>();
  #sandbox!: Sandbox;
  #client!: TransactionClient;
  #transaction: Transaction | undefined;

  private constructor(
    readonly context: ScriptContext,
    private readonly registry: Registry,
    private readonly language: Language,
  ) {}

  static async open(
    context: ScriptContext,
    registry: Registry,
    language: Language,
    languageRuntime?: string,
  ): Promise<ScriptSession> {
    const { environment, limits, clockAndRandom, settings } = context;
    const session = new ScriptSession(context, registry, language);
    const locate = (stack: string): Excerpt | undefined => session.#locate(parseStack(stack), 1)[0];
    const { onCall, onHostCall } = settings;
    const trappedErrors = new TrappedErrors(context, locate);
    session.#sandbox = await Sandbox.open({
      registry,
      environment,
      limits,
      scopes: environment.journal,
      print: (stream, text) => environment.currentRun?.print(text, stream),
      randomSeed: clockAndRandom.randomSeed(),
      fixedTime: clockAndRandom.fixedTime,
      onCall:
        onHostCall ??
        (onCall && ((call: HostCall) => void abandonPromises(onCall(toTracedCall(call, locate))))),
      languageRuntime,
      languageHost: vbScriptHost({
        args: (settings.args ?? []) as Variant[],
        createObject: (name) =>
          findProgId(environment.contributionsTo(progIds, name), name)?.create(environment),
        runningObject: (name) =>
          findProgId(environment.contributionsTo(progIds, name), name)?.running?.(environment),
        trapped: (...error) => trappedErrors.report(...error),
        reserve: (bytes) => session.#sandbox.governor.reserveForCompiling(bytes),
      }),
    });
    const { resolver, governor } = session.#sandbox;
    const macros = new NestedMacros(session.#sandbox, (script) => session.add(script), settings.marksDoubles);
    session.#client = {
      resolver,
      offTheClock: (wait) => governor.offTheClock(wait),
      checkLimits() {
        const stopped = governor.poll();
        if (stopped) throw stopped;
      },
      abort: () => governor.stopForAbort(),
      callMacro: (call) => macros.call(call),
    };
    return session;
  }

  get sandbox(): Sandbox {
    return this.#sandbox;
  }

  /** Makes a script known, so that its frames can be located. */
  add(script: CompiledScript): void {
    this.#scripts.set(script.program.frameName, script);
  }

  /** Does work in the sandbox as one transaction. `isLast` closes the sandbox within it. `spentMs` is time used up. */
  transact(work: () => unknown, options: TransactionOptions, isLast = false, spentMs = 0): RunResult {
    const sandbox = this.#sandbox;
    const { breakOnSigint, onDialog } = this.context.settings;
    const { signal, watch } = options;
    const entry = { signal, watch, breakOnSigint, mayPause: onDialog !== undefined, spentMs };
    this.#transaction = new Transaction(this.context, this.#client, options);
    return this.#transaction.perform(
      () => {
        const value = sandbox.enter(isLast ? () => this.#finishAfter(work) : work, entry);
        // What the script still holds may have work to finish, which belongs to the transaction.
        if (isLast) sandbox.close();
        return value;
      },
      (thrown) => {
        if (isLast || !sandbox.isUsable) this.abandon();
        return this.#report(thrown);
      },
    );
  }

  /** Ends the transaction that the caller's own watchdog has cut short. */
  failCutShort(): RunResult | undefined {
    const { kind, message } = this.#sandbox.governor.stopForTime();
    this.abandon();
    return this.#transaction?.failCutShort({ kind, message });
  }

  /** Closes the sandbox after a failure, and ignores errors from destructors. */
  abandon(): void {
    try {
      this.#sandbox.close();
    } catch (error) {
      if (!(error instanceof ScriptFailure)) throw error;
    }
  }

  #finishAfter(work: () => unknown): unknown {
    const value = work();
    const { finalExport } = this.language;
    if (finalExport !== undefined) this.#sandbox.callExport(finalExport, []);
    return value;
  }

  #report(error: unknown): RunError | undefined {
    if (error instanceof RunFailure) return error.report;
    if (!(error instanceof ScriptFailure)) return undefined;
    const isBare = error.kind === "script" && error.frames.length === 0;
    const scripts = [...this.#scripts.values()];
    const frames = isBare
      ? scripts.flatMap(({ program }) => findBareThrow(program, error.message))
      : error.frames;
    return explain(error, this.#locate(frames, MAX_PLACES), this.registry);
  }

  #locate(frames: readonly Frame[], max: number): Excerpt[] {
    const places: Excerpt[] = [];
    for (const { file, line, column } of frames) {
      const place = this.#scripts.get(file)?.locate(line, column);
      if (place && places.push(place) === max) break;
    }
    return places;
  }
}
