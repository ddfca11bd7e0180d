import { lazyPackage } from "./lazy-package.ts";

/** How a thread's garbage is dealt with. */
export interface Collector {
  collect(): void;
  /** From now on, memory matters more than the time spent collecting. */
  keepTight(): void;
}

const v8 = lazyPackage<typeof import("node:v8")>("node:v8");

export const MEGABYTE = 1024 * 1024;

/** More than any machine can address, but a valid length. */
const IMPOSSIBLE_BYTES = 2 ** 52;

/** Slower than what V8's flags allow, but only the owner of the process may set those. */
let collector: Collector = {
  collect() {
    try {
      // V8 collects all that it can before it refuses a buffer.
      new ArrayBuffer(IMPOSSIBLE_BYTES);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  },
  keepTight() {},
};

/** Only for the command. */
export function useCollector(better: Collector): void {
  collector = better;
}

/** The bytes that this thread's objects and buffers take, garbage included, and the heap's own ceiling. */
export function measureHostHeap(): { used: number; heapUsed: number; heapLimit: number } {
  const { used_heap_size, external_memory, heap_size_limit } = v8().getHeapStatistics();
  return { used: used_heap_size + external_memory, heapUsed: used_heap_size, heapLimit: heap_size_limit };
}

export function keepHostHeapTight(): void {
  collector.keepTight();
}

export function collectHostGarbage(): void {
  collector.collect();
}
