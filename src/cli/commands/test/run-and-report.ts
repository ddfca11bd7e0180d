import { availableParallelism } from "node:os";
import { escapeUnprintable, toOneLine } from "#com/printable.ts";
import type { Corpus, Selection } from "#corpus/discover.ts";
import { countOf, type TestOutcome } from "#corpus/outcome.ts";
import { htmlReport } from "#corpus/reports/html.ts";
import { junitReport } from "#corpus/reports/junit.ts";
import { lcovReport, lineCoverageOf } from "#corpus/reports/line-coverage.ts";
import { coverageOf } from "#corpus/reports/member-coverage.ts";
import { jsonReport, type Report } from "#corpus/reports/report.ts";
import { runTests } from "#corpus/run-tests.ts";
import { removeSnapshot, saveFile } from "#corpus/snapshots/store.ts";
import { allSubjects } from "#subjects.ts";
import { EXIT } from "../../exit-status.ts";
import { type HostFlags, hostOptionsFrom, scriptOptionsFrom } from "../../flags.ts";
import { printLine, write } from "../../terminal.ts";
import { ConsoleReport } from "./console-report.ts";

const REPORTERS = { junit: junitReport, json: jsonReport, html: htmlReport };

export interface TestFlags extends HostFlags, Selection {
  update?: boolean;
  watch?: boolean;
  threads?: number;
  ci?: boolean;
  coverage?: boolean;
  lcov?: string;
  reporter?: keyof typeof REPORTERS;
  output?: string;
}

function isUnderCi(): boolean {
  return !["", "0", "false"].includes(process.env.CI?.toLowerCase() ?? "");
}

function saveReport(text: string, path: string): void {
  saveFile(path, text);
  printLine("out", `The report is in ${toOneLine(path)}`);
}

export function exitStatusOfTests(outcomes: readonly TestOutcome[]): number {
  return countOf("failed", outcomes) > 0 ? EXIT.failed : EXIT.success;
}

/** Runs a corpus, except the scripts whose `known` outcomes still hold, and reports on all of it. */
export async function runAndReport(
  { scripts, stale }: Corpus,
  cwd: string,
  flags: TestFlags,
  known: readonly TestOutcome[] = [],
): Promise<TestOutcome[]> {
  const { update = false, ci = isUnderCi(), threads = availableParallelism() } = flags;
  const { coverage, lcov, reporter, output } = flags;
  const start = performance.now();
  const settled = new Set(known.map(({ script }) => script));
  const due = scripts.filter((script) => !settled.has(script));
  const shown = new ConsoleReport(reporter && output === undefined ? "err" : "out", due.length);

  const settings = { ...hostOptionsFrom(flags), ...scriptOptionsFrom(flags), args: flags.defaultArgs };
  const recordsLines = lcov !== undefined;
  const fresh = await runTests(
    allSubjects,
    due,
    { cwd, update, ci, coverage, recordsLines, settings },
    threads,
    (each) => shown.add(each),
  );
  const outcomes = [...known, ...fresh];
  if (update) for (const path of stale) removeSnapshot(path, cwd);

  const linesRun = outcomes.flatMap(({ lines = [] }) => lines);
  const report: Report = {
    outcomes,
    stale,
    removedStale: update,
    milliseconds: performance.now() - start,
    coverage: coverage ? coverageOf(allSubjects, outcomes) : undefined,
    lines: recordsLines ? lineCoverageOf(linesRun, cwd) : undefined,
  };
  shown.finish(report);
  if (lcov !== undefined) saveFile(lcov, lcovReport(report.lines ?? []));
  if (reporter && output !== undefined) saveReport(REPORTERS[reporter](report), output);
  else if (reporter) write("out", escapeUnprintable(REPORTERS[reporter](report)));
  return outcomes;
}
