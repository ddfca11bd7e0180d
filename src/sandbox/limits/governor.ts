import { RunStopped, type StopKind } from "#com/errors.ts";
import { steadyNow } from "#platform/clock.ts";
import { collectHostGarbage, keepHostHeapTight, MEGABYTE, measureHostHeap } from "#platform/host-heap.ts";
import { NO_PAUSE, type Pause } from "#platform/watchdog.ts";

export interface SandboxLimits {
  readonly timeoutMs: number;
  readonly memoryMb: number;
  readonly maxObjects: number;
}

const HEAP_CHECK_INTERVAL_MS = 50;
/** What a script makes the host keep for it may be this many times its own memory, and this much more. */
const HOST_SHARE = { factor: 6, extraBytes: 256 * MEGABYTE };
const MAX_HOST_HEAP_SHARE = 0.85;
/** The part of V8's heap limit that is only for new objects. */
const YOUNG_HEAP_BYTES = 48 * MEGABYTE;
/** Compiling that needs less than this skips the check of the heap. */
const SMALL_COMPILE_BYTES = 8 * MEGABYTE;
/** Once a run has grown the heap by this much, memory matters more than the time spent collecting. */
const LARGE_GROWTH = 256 * MEGABYTE;

function ceilingOf(heapLimit: number): number {
  return Math.max(heapLimit - YOUNG_HEAP_BYTES, heapLimit / 2) * MAX_HOST_HEAP_SHARE;
}

/** Watches one sandbox's limits. Once it has stopped a run, it stays stopped. */
export class Governor {
  stopped: RunStopped | undefined;
  /** Stops the clock of the active watchdog. */
  pauseWatchdog: Pause = NO_PAUSE;
  #deadline = Number.POSITIVE_INFINITY;
  #nextHeapCheck = 0;
  #hostHeapAtStart: number | undefined;
  #isAborted: () => boolean = () => false;

  constructor(readonly limits: SandboxLimits) {}

  start(isAborted: () => boolean, timeoutMs: number): void {
    const now = steadyNow();
    this.#deadline = now + timeoutMs;
    this.#nextHeapCheck = now + HEAP_CHECK_INTERVAL_MS;
    this.#hostHeapAtStart = undefined;
    this.#isAborted = isAborted;
  }

  /** What the work that was last started has used of the time limit. */
  get spentMs(): number {
    return this.limits.timeoutMs - (this.#deadline - steadyNow());
  }

  /** Time spent waiting for a person does not count against the limit. */
  offTheClock<Value>(wait: () => Value): Value {
    const start = steadyNow();
    try {
      return this.pauseWatchdog(wait);
    } finally {
      this.#deadline += steadyNow() - start;
    }
  }

  stop(kind: StopKind, message: string): RunStopped {
    this.stopped ??= new RunStopped(kind, message);
    return this.stopped;
  }

  stopForTime(): RunStopped {
    const seconds = this.limits.timeoutMs / 1000;
    return this.stop("timeout", `the script ran for longer than its limit of ${seconds} s`);
  }

  stopForAbort(): RunStopped {
    return this.stop("aborted", "the run was cancelled");
  }

  stopForMemory(): RunStopped {
    return this.stop("memory", `the script needed more than its limit of ${this.#memory} of memory`);
  }

  stopForStack(): RunStopped {
    return this.stop("stack", "the script's calls or data are nested too deeply (stack overflow)");
  }

  /** Some errors leave the engine half way through something, so that the run cannot go on. */
  stopIfFatal(error: unknown): RunStopped | undefined {
    if (error instanceof RunStopped) return this.stop(error.kind, error.message);
    if (error instanceof RangeError && error.message.includes("call stack")) return this.stopForStack();
    if (error instanceof WebAssembly.RuntimeError) {
      return this.stop("memory", `the script engine ran out of memory or broke down (${error.message})`);
    }
    return this.stopped;
  }

  /** Looks at the clock and the host's heap. The run must end if this gives a reason. */
  poll(): RunStopped | undefined {
    const now = steadyNow();
    if (now > this.#deadline) return this.stopForTime();
    if (this.#isAborted()) return this.stopForAbort();
    if (now > this.#nextHeapCheck) {
      this.#checkHostHeap();
      this.#nextHeapCheck = steadyNow() + HEAP_CHECK_INTERVAL_MS;
    }
    return this.stopped;
  }

  /** Gives the most bytes that the script's heap may have, if those that it needs are within that. */
  allowGuestHeap(bytes: number): number {
    const max = this.limits.memoryMb * MEGABYTE;
    if (bytes > max) throw this.stopForMemory();
    return max;
  }

  checkObjects(count: number): void {
    const { maxObjects } = this.limits;
    if (count > maxObjects)
      throw this.stop("limit", `the script holds more than its limit of ${maxObjects} host objects`);
  }

  /** Throws unless the host can spare this many bytes for a compiler. */
  reserveForCompiling(bytes: number): void {
    if (bytes < SMALL_COMPILE_BYTES) return;
    if (bytes > this.#hostAllowance) {
      throw this.stop(
        "memory",
        `the script is too large to compile within its memory limit of ${this.#memory}`,
      );
    }
    const fits = (): boolean => {
      const { heapUsed, heapLimit } = measureHostHeap();
      return heapUsed + bytes < ceilingOf(heapLimit);
    };
    if (fits()) return;
    collectHostGarbage();
    if (!fits())
      throw this.stop("memory", "the script is too large to compile in the memory that Node has left");
  }

  get #memory(): string {
    return `${this.limits.memoryMb} MB`;
  }

  get #hostAllowance(): number {
    return this.limits.memoryMb * MEGABYTE * HOST_SHARE.factor + HOST_SHARE.extraBytes;
  }

  #checkHostHeap(): void {
    const now = measureHostHeap().used;
    this.#hostHeapAtStart ??= now;
    if (now > this.#hostHeapAtStart + LARGE_GROWTH) keepHostHeapTight();
    const max = this.#hostHeapAtStart + this.#hostAllowance;
    const isOver = (margin: number): boolean => {
      const { used, heapUsed, heapLimit } = measureHostHeap();
      return used > max * margin || heapUsed > ceilingOf(heapLimit) * margin;
    };
    if (!isOver(1)) return;
    // Much of it may be garbage. The margin keeps a run just under the line from collecting over and over.
    collectHostGarbage();
    if (isOver(0.9)) {
      this.stop(
        "memory",
        `the script made the host keep more data than its memory limit of ${this.#memory} allows`,
      );
    }
  }
}
