import { dirname, resolve } from "node:path";
import type { Corpus } from "#corpus/discover.ts";
import type { TestOutcome } from "#corpus/outcome.ts";
import { reportWrongUsage } from "../../exit-status.ts";
import { isOutputClosed } from "../../terminal.ts";
import { announceWatching, FolderWatcher } from "../../watch.ts";
import { exitStatusOfTests, runAndReport, type TestFlags } from "./run-and-report.ts";

function foldersOf({ folders, scripts }: Corpus, outcomes: readonly TestOutcome[], cwd: string): string[] {
  const files = [...scripts, ...outcomes.flatMap(({ inputs }) => inputs)];
  return [...folders, ...files.map((file) => dirname(file))].map((folder) => resolve(cwd, folder));
}

function asPassed(outcome: TestOutcome): TestOutcome[] {
  return outcome.failure ? [] : [{ ...outcome, status: "passed" }];
}

/** When a script is new or one of its inputs has changed, this runs it, along with those that had failed. */
export async function testOnEveryChange(find: () => Corpus, cwd: string, flags: TestFlags): Promise<number> {
  const watcher = new FolderWatcher();
  let corpus = find();
  let outcomes: readonly TestOutcome[] = [];
  let changed = new Set<string>();

  for (let isFirst = true; ; isFirst = false) {
    const scripts = new Set(corpus.scripts);
    const current = outcomes.filter(
      ({ script, inputs }) => scripts.has(script) && !inputs.some((input) => changed.has(input)),
    );
    watcher.watch(foldersOf(corpus, outcomes, cwd));
    if (isFirst || current.length < Math.max(scripts.size, outcomes.length)) {
      outcomes = await runAndReport(corpus, cwd, flags, current.flatMap(asPassed));
      watcher.watch(foldersOf(corpus, outcomes, cwd));
      announceWatching("Watching the scripts and their inputs. Ctrl-C ends.\n");
    }
    if (isOutputClosed()) {
      watcher.close();
      return exitStatusOfTests(outcomes);
    }
    changed = await watcher.changes();
    try {
      corpus = find();
    } catch (error) {
      // A script that was named may be missing for a moment, while an editor saves it.
      reportWrongUsage(error);
    }
  }
}
