import { setImmediate as nextTurn } from "node:timers/promises";
import type { Subjects } from "#environment/environment.ts";
import type { TestOutcome } from "./outcome.ts";
import { runTest, type TestOptions } from "./run-test.ts";

/** Work that several threads take from at once. */
export interface SharedWork {
  readonly scripts: readonly string[];
  readonly options: TestOptions;
  /** One number in shared memory: the place of the next script that nobody has taken. */
  readonly next: Int32Array;
}

/** Runs tests on this thread until none is left. */
export async function takeShare(
  subjects: Subjects,
  work: SharedWork,
  report: (outcome: TestOutcome) => void,
): Promise<void> {
  const take = (): string | undefined => work.scripts[Atomics.add(work.next, 0, 1)];
  for (let script = take(); script !== undefined; script = take()) {
    report(await runTest(subjects, script, work.options));
    // Messages from the other threads get in only between turns.
    await nextTurn();
  }
}
