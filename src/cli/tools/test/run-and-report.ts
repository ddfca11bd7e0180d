import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname } from "node:path";
import { escapeUnprintable, toOneLine } from "#com/printable.ts";
import { coverageOf } from "#corpus/coverage.ts";
import type { Corpus } from "#corpus/discover.ts";
import { countOf, type TestOutcome } from "#corpus/outcome.ts";
import { htmlReport } from "#corpus/reports/html.ts";
import { jsonReport } from "#corpus/reports/json.ts";
import { junitReport } from "#corpus/reports/junit.ts";
import type { Report } from "#corpus/reports/report.ts";
import { runTests } from "#corpus/run-tests.ts";
import type { Selection } from "#corpus/select.ts";
import { removeSnapshot } from "#corpus/snapshots/store.ts";
import { explainingErrors } from "#files/file-errors.ts";
import { allSubjects } from "#subjects.ts";
import { EXIT } from "../../exit-status.ts";
import { type HostFlags, hostOptionsFrom, scriptOptionsFrom } from "../../host-flags.ts";
import { printLine, write } from "../../terminal.ts";
import { ConsoleReport } from "./console-report.ts";

const REPORTERS = { junit: junitReport, json: jsonReport, html: htmlReport };

export interface TestFlags extends HostFlags, Selection {
  update?: boolean;
  watch?: boolean;
  threads?: number;
  ci?: boolean;
  coverage?: boolean;
  reporter?: keyof typeof REPORTERS;
  output?: string;
}

function isUnderCi(): boolean {
  return !["", "0", "false"].includes(process.env.CI?.toLowerCase() ?? "");
}

function saveReport(text: string, path: string): void {
  const save = (): void => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  };
  explainingErrors("write", () => path, save);
  printLine("out", `The report is in ${toOneLine(path)}`);
}

export function exitStatusOfTests(outcomes: readonly TestOutcome[]): number {
  return countOf("failed", outcomes) > 0 ? EXIT.failed : EXIT.success;
}

/** Runs a corpus, less the scripts whose `known` outcomes still hold, and reports on all of it. */
export async function runAndReport(
  { scripts, stale }: Corpus,
  cwd: string,
  flags: TestFlags,
  known: readonly TestOutcome[] = [],
): Promise<TestOutcome[]> {
  const {
    update = false,
    ci = isUnderCi(),
    coverage,
    threads = availableParallelism(),
    reporter,
    output,
  } = flags;
  const start = performance.now();
  const settled = new Set(known.map(({ script }) => script));
  const due = scripts.filter((script) => !settled.has(script));
  const shown = new ConsoleReport(reporter && output === undefined ? "err" : "out", due.length);

  const settings = { ...hostOptionsFrom(flags), ...scriptOptionsFrom(flags) };
  const fresh = await runTests(allSubjects, due, { cwd, update, ci, coverage, settings }, threads, (each) =>
    shown.add(each),
  );
  const outcomes = [...known, ...fresh];
  if (update) for (const path of stale) removeSnapshot(path, cwd);

  const report: Report = {
    outcomes,
    stale,
    removedStale: update,
    milliseconds: performance.now() - start,
    coverage: coverage ? coverageOf(allSubjects, outcomes) : undefined,
  };
  shown.finish(report);
  if (reporter && output !== undefined) saveReport(REPORTERS[reporter](report), output);
  else if (reporter) write("out", escapeUnprintable(REPORTERS[reporter](report)));
  return outcomes;
}
