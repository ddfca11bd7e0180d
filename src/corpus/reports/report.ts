import { countOf, type TestOutcome } from "../outcome.ts";
import type { FileCoverage } from "./line-coverage.ts";
import type { SubjectCoverage } from "./member-coverage.ts";

/** The input of a reporter: one test run. */
export interface Report {
  readonly outcomes: readonly TestOutcome[];
  /** The snapshots whose script is gone. */
  readonly stale: readonly string[];
  /** Whether those have been deleted. */
  readonly removedStale: boolean;
  readonly milliseconds: number;
  readonly coverage?: readonly SubjectCoverage[];
  readonly lines?: readonly FileCoverage[];
}

const STATUSES = ["failed", "passed", "recorded", "updated"] as const;

/** Such as `1 failed, 12 passed`. */
export function tally(outcomes: readonly TestOutcome[]): string {
  const counts = STATUSES.map((status) => [countOf(status, outcomes), status] as const);
  const phrases = counts.filter(([count]) => count > 0).map(([count, status]) => `${count} ${status}`);
  return phrases.join(", ") || "no tests";
}

/** One sentence for all the snapshots that are in an older format, if there are any. */
export function oldSnapshotsNote(outcomes: readonly TestOutcome[]): string | undefined {
  const count = outcomes.filter(({ hasOldSnapshot }) => hasOldSnapshot).length;
  if (count === 0) return undefined;
  const subject = count === 1 ? "1 snapshot is" : `${count} snapshots are`;
  return `${subject} in the format of 0.1.0, which leaves out unsaved changes; --update records more.`;
}

export function seconds(milliseconds: number, digits = 2): string {
  return (milliseconds / 1000).toFixed(digits);
}

function testEntry(outcome: TestOutcome): object {
  const { script, name, status, milliseconds, failure, output, hasOldSnapshot } = outcome;
  const entry = { script, name, status, milliseconds: Math.round(milliseconds), hasOldSnapshot };
  if (!failure) return entry;
  const differences = failure.differences?.map(({ subject, diff }) => ({ subject, diff }));
  return { ...entry, ...failure, differences, output };
}

export function jsonReport({ outcomes, stale, milliseconds, coverage }: Report): string {
  const report = {
    ok: countOf("failed", outcomes) === 0,
    counts: Object.fromEntries(STATUSES.map((status) => [status, countOf(status, outcomes)])),
    milliseconds: Math.round(milliseconds),
    tests: outcomes.map(testEntry),
    stale,
    coverage,
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}
