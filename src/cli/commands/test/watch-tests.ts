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

/** The outcomes of the scripts that `isDue` leaves alone. A script's tests run together. */
function withoutScripts(
  outcomes: readonly TestOutcome[],
  isDue: (outcome: TestOutcome) => boolean,
): TestOutcome[] {
  const due = new Set(outcomes.filter(isDue).map(({ script }) => script));
  return outcomes.filter(({ script }) => !due.has(script));
}

function stillPassing(outcomes: readonly TestOutcome[]): TestOutcome[] {
  const passing = withoutScripts(outcomes, ({ failure }) => failure !== undefined);
  return passing.map((outcome) => ({ ...outcome, status: "passed", failure: undefined }));
}

/** When a script is new or one of its inputs has changed, this runs it, along with those that had failed. */
export async function testOnEveryChange(find: () => Corpus, cwd: string, flags: TestFlags): Promise<number> {
  const watcher = new FolderWatcher();
  let corpus = find();
  let outcomes: readonly TestOutcome[] = [];
  let changed = new Set<string>();

  for (let isFirst = true; ; isFirst = false) {
    const scripts = new Set(corpus.scripts);
    const current = withoutScripts(
      outcomes,
      ({ script, inputs }) => !scripts.has(script) || inputs.some((input) => changed.has(input)),
    );
    const isCurrent =
      current.length === outcomes.length &&
      new Set(current.map(({ script }) => script)).size === scripts.size;
    watcher.watch(foldersOf(corpus, outcomes, cwd));
    if (isFirst || !isCurrent) {
      outcomes = await runAndReport(corpus, cwd, flags, stillPassing(current));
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
