import { posix } from "node:path";
import { escapeXml } from "#formats/xml/escape.ts";
import { countOf, nameOf, type TestOutcome } from "../outcome.ts";
import { failureText, PLAIN_TEXT } from "./failure-text.ts";
import { oldSnapshotsNote, type Report, seconds } from "./report.ts";

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escapeXml(String(value))}"`)
    .join(" ");
}

function testCase({ script, name, milliseconds, failure, output }: TestOutcome): string[] {
  const { dir, base } = posix.parse(script);
  const identity = {
    classname: dir || ".",
    name: nameOf({ script: base, name }),
    file: script,
    time: seconds(milliseconds, 3),
  };
  if (!failure) return [`    <testcase ${attributes(identity)}/>`];
  const { reason, error } = failure;
  const summary = { message: error ? `${reason}: ${error.message}` : reason, type: error?.kind ?? "test" };
  const details = failureText(failure, output, PLAIN_TEXT) || reason;
  return [
    `    <testcase ${attributes(identity)}>`,
    `      <failure ${attributes(summary)}>${escapeXml(details, "text")}</failure>`,
    "    </testcase>",
  ];
}

export function junitReport({ outcomes, stale, milliseconds }: Report): string {
  const totals = attributes({
    name: "macrohost",
    tests: outcomes.length,
    failures: countOf("failed", outcomes),
    errors: 0,
    time: seconds(milliseconds, 3),
  });
  const notes = [...stale.map((path) => `stale snapshot: ${path}`), oldSnapshotsNote(outcomes) ?? []]
    .flat()
    .join("\n");
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals} skipped="0">`,
    ...outcomes.flatMap(testCase),
    ...(notes ? [`    <system-err>${escapeXml(notes, "text")}</system-err>`] : []),
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}
