// The project's own corpus.

import { realpathSync } from "node:fs";
import { expect, test } from "vitest";
import { discover } from "#corpus/discover.ts";
import { failureText, PLAIN_TEXT } from "#corpus/reports/failure-text.ts";
import { testScript } from "#corpus/run-test.ts";
import { allSubjects } from "#subjects.ts";

const cwd = realpathSync(".");
const { scripts, stale } = discover(["scripts"], cwd);

test.each(scripts)("%s does what its snapshot says", async (script) => {
  for (const { failure, output } of await testScript(allSubjects, script, { cwd, ci: true })) {
    if (failure) expect.fail(`${failure.reason}\n${failureText(failure, output, PLAIN_TEXT)}`);
  }
});

test("no snapshot is stale", () => {
  expect(stale).toEqual([]);
});
