import { type CallScopes, ComError, isList, type Registry, Resolver, type ScriptValue } from "#com";
import { ScriptReferences } from "#com/runtime/script-references.ts";
import { type Variant, variant } from "#com/types/composites.ts";
import { NO_PAUSE, type Pause, runWatched } from "#platform/watchdog.ts";
import { flagOf } from "#platform/watchdog-thread.ts";
import { type BootedEngine, bootEngine, retireEngine, startLanguageRuntime } from "./boot.ts";
import type { HostCall } from "./bridge/call-trace.ts";
import { Dispatcher } from "./bridge/dispatcher.ts";
import { asThrown, GuestCalls, GuestException } from "./bridge/guest-calls.ts";
import { type AsyncScope, HostPromises } from "./bridge/host-promises.ts";
import { Marshaller } from "./bridge/marshaller.ts";
import { type LanguageHost, registerServices } from "./bridge/services.ts";
import { Viewer } from "./display/viewer.ts";
import type { ProgramForm } from "./engine/engine.ts";
import { type Cell, IDLE_HOOKS } from "./engine/instance.ts";
import { globalsOf } from "./globals-manifest.ts";
import { Governor, type SandboxLimits } from "./limits/governor.ts";
import type { Services, Thrown } from "./protocol.ts";
import { ScriptFailure } from "./script-failure.ts";

export interface SandboxOptions {
  readonly registry: Registry;
  /** The object for which the libraries' global members are implemented. */
  readonly environment: object;
  readonly scopes: CallScopes;
  readonly asyncScope: AsyncScope;
  readonly limits: SandboxLimits;
  readonly print: Services["print"];
  readonly randomSeed: number;
  readonly fixedTime?: number;
  readonly onCall?: (call: HostCall) => void;
  /** The guest half of a language: a bundle whose `start` export takes the `GuestKit`. */
  readonly languageRuntime?: string;
  readonly languageHost?: LanguageHost;
}

export interface EntryOptions {
  readonly signal?: AbortSignal;
  readonly breakOnSigint?: boolean;
  /** The script may wait for a person, so the watchdog must be one that can pause. */
  readonly mayPause?: boolean;
  /** What compiling has taken of the time limit. */
  readonly spentMs?: number;
  /** Replaces the usual watchdog. */
  readonly watch?: typeof runWatched;
}

/** JavaScript for the engine: a module, an expression that gives exports or a promise of them, or a REPL's entry. */
export interface Program {
  readonly code: string;
  readonly form: ProgramForm;
  /** What its frames are called. It must have no spaces or brackets. */
  readonly frameName: string;
  /** It was compiled from a language whose runtime finds the constants by itself. */
  readonly findsConstants?: boolean;
}

/** Work that pauses, by yielding, whenever the script must wait for an asynchronous member. */
export type Steps<Value> = Generator<void, Value, void>;

/** How long after the deadline the watchdog steps in, when the engine has not stopped by itself. */
export const GRACE_MS = 250;
const POST_MORTEM_MS = 100;

/** A fresh engine for one script, and everything that the script holds in it. */
export class Sandbox {
  readonly resolver: Resolver;
  readonly governor: Governor;
  readonly promises: HostPromises;
  /** Reads host objects, and leaves them as they were. */
  readonly look: <Value>(work: (viewer: Viewer) => Value) => Value;
  readonly #booted: BootedEngine;
  readonly #references: ScriptReferences;
  readonly #guest: GuestCalls;
  readonly #values: Marshaller;
  readonly #dispatcher: Dispatcher;
  readonly #runtimes = new Set<string | undefined>();
  #isClosed = false;

  static async open(options: SandboxOptions): Promise<Sandbox> {
    const { manifestJson } = globalsOf(options.registry);
    return new Sandbox(await bootEngine(manifestJson, options.languageRuntime), options);
  }

  private constructor(booted: BootedEngine, options: SandboxOptions) {
    const { registry, scopes, fixedTime, onCall } = options;
    const resolver = new Resolver(registry, options.environment);
    const governor = new Governor(options.limits);
    const references = new ScriptReferences(resolver);
    const guest = new GuestCalls(booted, governor);
    const values = new Marshaller(guest, references, governor);
    const promises = new HostPromises(guest, values, governor, scopes, options.asyncScope);
    const dispatcher = new Dispatcher({
      guest,
      values,
      references,
      governor,
      scopes,
      promises,
      fixedTime,
      onCall,
    });
    const globals = { object: options.environment, holders: globalsOf(registry).holders };
    const look: Sandbox["look"] = (work) => Viewer.look({ resolver, scopes, governor }, work);
    registerServices({ ...options, guest, dispatcher, values, resolver, globals, look });
    booted.engine.instance.hooks = dispatcher;

    this.resolver = resolver;
    this.governor = governor;
    this.promises = promises;
    this.look = look;
    this.#booted = booted;
    this.#references = references;
    this.#guest = guest;
    this.#values = values;
    this.#dispatcher = dispatcher;
    this.#runtimes.add(options.languageRuntime);
  }

  /** A sandbox that has hit a limit or been closed runs nothing more. */
  get isUsable(): boolean {
    return !this.#isClosed && !this.governor.stopped;
  }

  /** Does work that uses the methods below, under the limits. Throws `ScriptFailure`. */
  enter<Value>(work: () => Value, options: EntryOptions = {}): Value {
    if (!this.isUsable)
      throw new ScriptFailure("aborted", "the script has been stopped and cannot run again");
    const { governor } = this;
    const { signal, breakOnSigint, mayPause, spentMs = 0, watch = runWatched } = options;
    const timeoutMs = Math.max(0, governor.limits.timeoutMs - spentMs);
    const watchdog = {
      timeoutMs: timeoutMs + GRACE_MS,
      graceMs: GRACE_MS,
      breakOnSigint,
      mayPause,
      cancelled: flagOf(signal),
    };
    const watchedWork = (pause: Pause): Value => {
      governor.start(() => signal?.aborted === true, timeoutMs);
      governor.pauseWatchdog = pause;
      return this.#runToCompletion(work);
    };
    this.#guest.isRunning = true;
    try {
      const watched = watch(watchedWork, watchdog);
      if (watched.ended === "returned") return watched.value;
      throw watched.ended === "timeout" ? governor.stopForTime() : governor.stopForAbort();
    } catch (error) {
      throw this.#failureFrom(error);
    } finally {
      this.#guest.isRunning = false;
      governor.pauseWatchdog = NO_PAUSE;
    }
  }

  /** Runs a program's top level, and keeps its exports. */
  *load(program: Program): Steps<void> {
    this.#values.take(this.#guest.call("adoptExports", this.#start(program)));
    yield* this.#awaitOutcome();
  }

  /** Calls an export and awaits it. Gives its result as plain data, or nothing if there is no such export. */
  *callExport(name: string, args: readonly Variant[]): Steps<{ value: ScriptValue } | undefined> {
    const cells = [name, variant.write(args, this.resolver.strict)].map((value) => this.#values.write(value));
    this.#values.take(this.#guest.call("callExport", ...cells));
    return yield* this.#awaitOutcome();
  }

  /** Also waits for the asynchronous members that the script did not await, since they belong to its transaction. */
  *finishPending(): Steps<void> {
    this.#runJobs();
    while (this.promises.areAnyPending) yield* this.#awaitMember();
  }

  /** Evaluates an expression, even in the middle of a host call, and gives its value without awaiting it. */
  evaluate(program: Program): ScriptValue {
    return this.#values.take(this.#evaluate(program));
  }

  /** Starts a language's runtime, unless the sandbox has it already. */
  requireRuntime(bundle: string): void {
    if (this.#runtimes.has(bundle)) return;
    this.#runtimes.add(bundle);
    startLanguageRuntime(this.#booted, bundle);
  }

  /** Releases whatever the script still holds. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    retireEngine(this.#booted, this.governor.stopped !== undefined);
    try {
      this.#references.releaseAll();
    } catch (error) {
      const hresult = error instanceof ComError ? error.hresult : undefined;
      const cause = error instanceof Error ? error.message : String(error);
      throw new ScriptFailure("script", `an object failed as it was released: ${cause}`, "", hresult);
    }
  }

  #evaluate({ code, frameName, form, findsConstants }: Program): Cell {
    const constants = findsConstants ? {} : globalsOf(this.resolver.registry).constants.usedBy(code);
    if (Object.keys(constants).length > 0) {
      this.#values.take(this.#guest.call("defineConstants", this.#values.write(constants)));
    }
    return this.#guest.unwrap(this.#guest.engine.evaluate(code, frameName, form));
  }

  #start(program: Program): Cell {
    try {
      return this.#evaluate(program);
    } catch (error) {
      if (!(error instanceof GuestException)) throw error;
      const [kind, message, stack] = error.thrown;
      // Only the parser's errors have a place that is in no function.
      const isFromParser = kind === "script" && stack.trimStart().startsWith(`at ${program.frameName}:`);
      throw isFromParser ? new ScriptFailure("syntax", message.replace(/^SyntaxError: /, ""), stack) : error;
    }
  }

  #runToCompletion<Value>(work: () => Value): Value {
    this.#dispatcher.rejections.forgetAll();
    const value = work();
    this.#runJobs();
    this.#failOnUnhandledRejection();
    this.#dispatcher.releaseDropped();
    // A signal that was raised by the script's last host call must still roll it back.
    const stopped = this.governor.poll();
    if (stopped) throw stopped;
    return value;
  }

  #failOnUnhandledRejection(): void {
    const thrown = this.#dispatcher.rejections.first();
    if (!thrown) return;
    const [kind, message, stack, hresult] = thrown;
    throw this.#failureOf([kind, `unhandled rejection: ${message}`, stack, hresult]);
  }

  #runJobs(): void {
    while (this.#guest.engine.runNextJob()) {
      if (this.governor.stopped) throw this.governor.stopped;
    }
  }

  *#awaitMember(): Steps<void> {
    yield;
    this.promises.deliver();
    this.#runJobs();
  }

  *#awaitOutcome(): Steps<{ value: ScriptValue } | undefined> {
    this.#runJobs();
    for (;;) {
      const report = this.#values.take(this.#guest.call("takeOutcome"));
      const [state, content] = isList(report) ? report : [];
      if (state === "returned") return { value: content };
      if (state === "missing") return undefined;
      if (state === "threw") throw this.#failureOf(asThrown(content));
      if (!this.promises.areAnyPending) break;
      yield* this.#awaitMember();
    }
    this.#failOnUnhandledRejection();
    throw new ScriptFailure("script", "the script awaits a promise that nothing will ever settle");
  }

  #failureOf([kind, message, stack, hresult]: Thrown): ScriptFailure {
    if (kind === "stack") return new ScriptFailure(kind, this.governor.stopForStack().message, stack);
    if (kind === "memory") return new ScriptFailure(kind, this.governor.stopForMemory().message, stack);
    return new ScriptFailure(kind, message, stack, hresult);
  }

  #failureFrom(error: unknown): unknown {
    if (error instanceof ScriptFailure) return error;
    const stopped = this.governor.stopIfFatal(error);
    if (stopped)
      return new ScriptFailure(stopped.kind, stopped.message, this.#guest.stackAtStop ?? this.#postMortem());
    if (error instanceof GuestException) return this.#failureOf(error.thrown);
    if (error instanceof ComError) return new ScriptFailure("script", error.message, "", error.hresult);
    return error;
  }

  /** An engine that was cut short still has the script's frames. If this fails, the error only lacks its place. */
  #postMortem(): string {
    this.#guest.engine.instance.hooks = IDLE_HOOKS;
    try {
      const watched = runWatched(() => this.#guest.captureStack(), { timeoutMs: POST_MORTEM_MS });
      return watched.ended === "returned" ? watched.value : "";
    } catch {
      return "";
    }
  }
}
