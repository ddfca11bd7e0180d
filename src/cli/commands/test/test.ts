import { existsSync, realpathSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import { discover, type Shard, select } from "#corpus/discover.ts";
import { settingExitStatus, UsageError } from "../../exit-status.ts";
import { addHostFlags, collect, PROJECT_FLAG } from "../../flags.ts";
import { isTerminal } from "../../terminal.ts";
import { exitStatusOfTests, runAndReport, type TestFlags } from "./run-and-report.ts";
import { testOnEveryChange } from "./watch-tests.ts";

const MAX_THREADS = 256;

const EXAMPLES = `
A script's own inputs, arguments, answers, grants and expected failure go in <name>.test.json beside it.

Examples:
  macrohost test
  macrohost test macros/rename.CATScript --update
  macrohost test --filter pump --watch
  macrohost test --shard 1/4 --reporter junit > junit.xml
  macrohost test --coverage --reporter html --output out/report.html

Exit status: 0 every test passed; 1 a test failed; 2 wrong usage, or no test was found.`;

const DEFAULT_HTML_REPORT = "out/test-report.html";

export async function test(givenPaths: readonly string[], givenFlags: TestFlags): Promise<number> {
  const cwd = realpathSync.native(process.cwd());
  const paths = givenPaths.length > 0 ? givenPaths : [existsSync("scripts") ? "scripts" : "."];
  const flags = { ...givenFlags };
  if (flags.output !== undefined && !flags.reporter) throw new UsageError("--output needs a --reporter");
  if (flags.reporter === "html" && isTerminal("out")) flags.output ??= DEFAULT_HTML_REPORT;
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

function shard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) throw new InvalidArgumentError("It must be like 1/4, from 1/4 to 4/4.");
  return { index, count };
}

function threadCount(text: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MAX_THREADS) return count;
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MAX_THREADS}.`);
}

export function addTestCommand(program: Command): void {
  const command = program
    .command("test")
    .summary("run scripts and compare them with their snapshots")
    .description(
      "Runs each script in isolation, and compares its output, result and files with its snapshot.",
    )
    .argument("[paths...]", "scripts and folders (default: ./scripts, or else the current folder)")
    .option("-u, --update", "record what differs, and delete stale snapshots")
    .option("--filter <text>", "only scripts whose path contains this; * stands for any text", collect)
    .option("--watch", "run the tests that a change affects, until Ctrl-C")
    .option("--shard <i/n>", "run one of n parts of the corpus", shard)
    .option("--threads <count>", "how many scripts run at once (default: one for each core)", threadCount)
    .option("--ci", "fail on a missing snapshot (default: when the variable CI is set)")
    .option("--coverage", "report which members the scripts call")
    .option("--lcov <file>", "report which lines of your scripts run, and write that as an LCOV file")
    .addOption(
      new Option("--reporter <name>", "print a report on standard output").choices(["junit", "json", "html"]),
    )
    .option("-o, --output <file>", "write that report to a file instead");
  addHostFlags(command)
    .option(...PROJECT_FLAG)
    .addHelpText("after", EXAMPLES)
    .action(settingExitStatus(test));
}
