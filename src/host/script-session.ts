import { abandonPromises, type Registry, type Variant } from "#com";
import { findProgId, progIds } from "#environment/extension-point.ts";
import type { HostCall } from "#sandbox/bridge/call-trace.ts";
import type { LanguageHost } from "#sandbox/bridge/services.ts";
import { Sandbox, type Steps } from "#sandbox/sandbox.ts";
import { type Frame, parseStack, ScriptFailure } from "#sandbox/script-failure.ts";
import type * as languageHost from "#vbscript/bridge/language-host.ts";
import loadLanguageHost from "../vbscript/bridge/language-host.ts?lazy";
import type { Instrument, InstrumentRequest } from "./compile/instrument.ts";
import type { CompiledScript, Excerpt, Language } from "./compile/script.ts";
import { explain, findBareThrow, MAX_PLACES } from "./explain.ts";
import { NestedMacros } from "./nested-macros.ts";
import type { TransactionOptions } from "./options.ts";
import { startAsyncMember } from "./own-members.ts";
import { type RunError, RunFailure, type RunResult } from "./result.ts";
import { toTracedCall } from "./trace.ts";
import { Pause, type ScriptContext, Transaction, type TransactionClient } from "./transaction.ts";
import { TrappedErrors } from "./trapped-errors.ts";

/** A JavaScript script may call a macro too, so every sandbox has this. It loads with the first request. */
function vbScriptHost(
  instrument: Instrument | undefined,
  surroundings: languageHost.MacroSurroundings,
): LanguageHost {
  let answer: LanguageHost | undefined;
  return (request, args, context) => {
    if (instrument && request === ("instrument" satisfies InstrumentRequest)) return instrument.answer(args);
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
    const { onCall, onHostCall, marksDoubles, instrument } = settings;
    const trappedErrors = new TrappedErrors(context, locate);
    session.#sandbox = await Sandbox.open({
      registry,
      environment,
      limits,
      scopes: environment.journal,
      asyncScope: startAsyncMember,
      print: (stream, text) => environment.currentRun?.print(text, stream),
      randomSeed: clockAndRandom.randomSeed(),
      fixedTime: clockAndRandom.fixedTime,
      onCall:
        onHostCall ??
        (onCall && ((call: HostCall) => void abandonPromises(onCall(toTracedCall(call, locate))))),
      languageRuntime,
      languageHost: vbScriptHost(instrument, {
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
    const macros = new NestedMacros(
      session.#sandbox,
      (script) => session.add(script),
      marksDoubles,
      instrument,
    );
    instrument?.attach(session.#sandbox);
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
  transact(
    work: Steps<unknown>,
    options: TransactionOptions,
    isLast = false,
    spentMs = 0,
  ): Promise<RunResult> {
    const { governor, promises } = this.#sandbox;
    const steps = this.#toTheEnd(work, isLast);
    let hasBegun = false;
    const step = (): unknown => {
      // A limit may have been reached during the wait.
      if (hasBegun && governor.stopped)
        throw new ScriptFailure(governor.stopped.kind, governor.stopped.message);
      const next = this.#enter(() => steps.next(), options, hasBegun ? governor.spentMs : spentMs);
      hasBegun = true;
      if (!next.done) return new Pause(promises.whenDue());
      // What the script still holds may have work to finish, which belongs to the transaction.
      if (isLast) {
        this.#sandbox.close();
        this.#transaction?.warnOfUnusedAnswers();
      }
      return next.value;
    };
    return this.#begin(options).performWithPauses(step, (thrown) => this.#explain(thrown, isLast));
  }

  /** The same for work that never waits, and must not return to the event loop. */
  transactAtOnce(work: () => unknown, options: TransactionOptions, isLast = false): RunResult {
    const whole = (): unknown => {
      const value = this.#enter(work, options, 0);
      if (isLast) {
        this.#enter(() => this.#callFinalExport().next(), options, 0);
        this.#sandbox.close();
      }
      return value;
    };
    return this.#begin(options).perform(whole, (thrown) => this.#explain(thrown, isLast));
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

  #begin(options: TransactionOptions): Transaction {
    this.#transaction = new Transaction(this.context, this.#client, options);
    return this.#transaction;
  }

  #enter<Value>(work: () => Value, { signal, watch }: TransactionOptions, spentMs: number): Value {
    const { breakOnSigint, onDialog, instrument } = this.context.settings;
    return this.#sandbox.enter(work, {
      signal,
      watch,
      breakOnSigint,
      mayPause: onDialog !== undefined || instrument?.pauses,
      spentMs,
    });
  }

  *#toTheEnd(work: Steps<unknown>, isLast: boolean): Steps<unknown> {
    const value = yield* work;
    if (isLast) yield* this.#callFinalExport();
    yield* this.#sandbox.finishPending();
    return value;
  }

  *#callFinalExport(): Steps<void> {
    const { finalExport } = this.language;
    if (finalExport !== undefined) yield* this.#sandbox.callExport(finalExport, []);
  }

  #explain(thrown: unknown, isLast: boolean): RunError | undefined {
    this.#sandbox.promises.abandon();
    if (isLast || !this.#sandbox.isUsable) this.abandon();
    return this.#report(thrown);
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
