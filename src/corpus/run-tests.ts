import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Subjects } from "#environment/environment.ts";
import { workerFile } from "#platform/package-files.ts";
import { failed, type TestOutcome } from "./outcome.ts";
import { type TestOptions, testScript } from "./run-test.ts";

/** Work that several threads take from at once. */
interface TestQueue {
  readonly scripts: readonly string[];
  readonly options: TestOptions;
  /** One number in shared memory: the index of the next script to run. */
  readonly next: Int32Array;
}

/** Runs tests on this thread until none is left. */
export async function runQueuedTests(
  subjects: Subjects,
  work: TestQueue,
  report: (outcomes: TestOutcome[]) => void,
): Promise<void> {
  const take = (): string | undefined => work.scripts[Atomics.add(work.next, 0, 1)];
  for (let script = take(); script !== undefined; script = take()) {
    report(await testScript(subjects, script, work.options));
    // Messages from other threads arrive only between turns of the event loop.
    await nextTurn();
  }
}

function crashedOutcome(script: string, cause: unknown): TestOutcome {
  const verdict = failed({ reason: `the thread that ran it stopped: ${cause}` });
  return { ...verdict, script, milliseconds: 0, output: [], inputs: [], called: [] };
}

/**
 * Runs tests, and gives their outcomes in the order of the scripts. The calling thread takes part from the
 * start, so a small corpus never waits for the others to load.
 */
export async function runTests(
  subjects: Subjects,
  scripts: readonly string[],
  options: TestOptions,
  threads = 1,
  onScriptDone?: (outcomes: readonly TestOutcome[]) => void,
): Promise<TestOutcome[]> {
  const work: TestQueue = { scripts, options, next: new Int32Array(new SharedArrayBuffer(4)) };
  const outcomes = new Map<string | undefined, TestOutcome[]>();
  const workers: Worker[] = [];
  let crash: unknown = "it gave no reason";

  function stopWorkers(): void {
    for (const worker of workers) worker.terminate();
  }

  function report(ofScript: TestOutcome[]): void {
    outcomes.set(ofScript[0]?.script, ofScript);
    onScriptDone?.(ofScript);
    if (outcomes.size === scripts.length) stopWorkers();
  }

  while (workers.length + 1 < Math.min(threads, scripts.length)) {
    const worker = new Worker(workerFile("corpus"), { workerData: work });
    workers.push(worker.on("message", report).on("error", (error) => (crash = error)));
  }
  const exits = workers.map((worker) => new Promise((resolve) => worker.once("exit", resolve)));
  await Promise.all([runQueuedTests(subjects, work, report), ...exits]);
  return scripts.flatMap((script) => outcomes.get(script) ?? crashedOutcome(script, crash));
}
