import { existsSync, realpathSync } from "node:fs";
import { discover } from "#corpus/discover.ts";
import { select } from "#corpus/select.ts";
import { UsageError } from "../../exit-status.ts";
import { isTerminal } from "../../terminal.ts";
import { exitStatusOfTests, runAndReport, type TestFlags } from "./run-and-report.ts";
import { testOnEveryChange } from "./test-on-every-change.ts";

const PAGE_FROM_A_TERMINAL = "out/test-report.html";

export async function test(givenPaths: readonly string[], givenFlags: TestFlags): Promise<number> {
  const cwd = realpathSync.native(process.cwd());
  const paths = givenPaths.length > 0 ? givenPaths : [existsSync("scripts") ? "scripts" : "."];
  const flags = { ...givenFlags };
  if (flags.output !== undefined && !flags.reporter) throw new UsageError("--output needs a --reporter");
  if (flags.reporter === "html" && isTerminal("out")) flags.output ??= PAGE_FROM_A_TERMINAL;
  if (flags.watch) return testOnEveryChange(() => select(discover(paths, cwd), flags), cwd, flags);

  // A shard may well be empty, but a whole run that tests nothing is a mistake.
  const matching = select(discover(paths, cwd), { filter: flags.filter });
  if (matching.scripts.length === 0 && !(flags.update && matching.stale.length > 0)) {
    const condition = flags.filter ? ` that matches ${flags.filter.join(" or ")}` : "";
    throw new UsageError(
      `there is no script to test in ${paths.map((path) => `"${path}"`).join(", ")}${condition}`,
    );
  }
  const outcomes = await runAndReport(select(matching, { shard: flags.shard }), cwd, flags);
  return exitStatusOfTests(outcomes);
}
