import { RunStopped } from "#com";
import { steadyNow } from "#platform/clock.ts";
import { type Esbuild, isEsbuildLost, startEsbuildJob } from "#platform/esbuild-process.ts";
import { runWatched } from "#platform/watchdog.ts";
import { flagOf } from "#platform/watchdog-thread.ts";
import { Governor, type SandboxLimits } from "#sandbox/limits/governor.ts";
import { RunFailure } from "../result.ts";

/** This much time for starting a compiler does not count against the script. */
const START_MS = 250;
const POLL_INTERVAL_MS = 25;
/** About what esbuild and its source maps need for each character of ordinary code. */
const BYTES_PER_CHARACTER = 50;

function failureOf({ kind, message }: RunStopped): RunFailure {
  return new RunFailure({ kind, message });
}

/** Applies a script's limits to compiling it. Its methods throw `RunFailure` when one is exceeded. */
export class CompileBudget {
  readonly #governor: Governor;
  #elapsedMs = 0;
  #moduleCharacters = 0;

  constructor(
    private readonly limits: SandboxLimits,
    private readonly signal?: AbortSignal,
  ) {
    this.#governor = new Governor(limits);
  }

  /** How much of the script's time limit has been used. */
  get spentMs(): number {
    return Math.max(0, this.#elapsedMs - START_MS);
  }

  get #remainingMs(): number {
    return Math.max(1, this.limits.timeoutMs + START_MS - this.#elapsedMs);
  }

  /** Counts the time of work that keeps to the limits by itself. */
  timed<Value>(work: () => Value): Value {
    const start = steadyNow();
    try {
      return work();
    } finally {
      this.#elapsedMs += steadyNow() - start;
    }
  }

  /** Runs a compiler of our own, which tells `reserve` how many bytes it is going to need. */
  run<Value>(compile: (reserve: (bytes: number) => void) => Value): Value {
    const options = { timeoutMs: this.#remainingMs, cancelled: flagOf(this.signal) };
    const work = (): Value => compile((bytes) => this.#reserve(bytes));
    const watched = this.timed(() => runWatched(work, options));
    if (watched.ended === "returned") return watched.value;
    throw this.#interruption();
  }

  /** Before a module is given to esbuild, whose memory cannot be watched. */
  admitModule(text: string): void {
    this.#moduleCharacters += text.length;
    this.#reserve(this.#moduleCharacters * BYTES_PER_CHARACTER);
  }

  async runEsbuild<Value>(work: (esbuild: Esbuild) => Promise<Value>): Promise<Value> {
    const job = startEsbuildJob(work);
    const start = steadyNow();
    const deadline = start + this.#remainingMs;
    let timer: ReturnType<typeof setInterval> | undefined;
    const interrupted = new Promise<never>((_, reject) => {
      timer = setInterval(() => {
        if (steadyNow() < deadline && !this.signal?.aborted) return;
        job.abandon();
        reject(this.#interruption());
      }, POLL_INTERVAL_MS);
    });
    try {
      return await Promise.race([job.result, interrupted]);
    } catch (error) {
      if (!isEsbuildLost(error)) throw error;
      throw new RunFailure({ kind: "memory", message: "the compiler ran out of memory or broke down" });
    } finally {
      clearInterval(timer);
      this.#elapsedMs += steadyNow() - start;
    }
  }

  #reserve(bytes: number): void {
    try {
      this.#governor.reserveForCompiling(bytes);
    } catch (error) {
      throw error instanceof RunStopped ? failureOf(error) : error;
    }
  }

  #interruption(): RunFailure {
    if (this.signal?.aborted) return failureOf(this.#governor.stopForAbort());
    const message = `compiling the script took longer than its limit of ${this.limits.timeoutMs / 1000} s`;
    return new RunFailure({ kind: "timeout", message });
  }
}
