import { countOf, type TestOutcome } from "../outcome.ts";
import { type Report, STATUSES } from "./report.ts";

function testEntry({ script, status, milliseconds, failure, output, hasOldSnapshot }: TestOutcome): object {
  const entry = { script, status, milliseconds: Math.round(milliseconds), hasOldSnapshot };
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
