import { type Command, InvalidArgumentError, Option } from "commander";
import type { Shard } from "#corpus/select.ts";
import { addHostFlags, collect } from "../host-flags.ts";
import type { TestFlags } from "../tools/test/run-and-report.ts";
import { test } from "../tools/test/test.ts";

const MOST_THREADS = 256;

const EXAMPLES = `
A script's own inputs, arguments, answers, grants and expected failure go in <name>.test.json beside it.

Examples:
  macrohost test
  macrohost test macros/rename.CATScript --update
  macrohost test --filter pump --watch
  macrohost test --shard 1/4 --reporter junit > junit.xml
  macrohost test --coverage --reporter html --output out/report.html

Exit status: 0 every test passed; 1 a test failed; 2 wrong usage, or no test was found.`;

function shard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) throw new InvalidArgumentError("It must be like 1/4, from 1/4 to 4/4.");
  return { index, count };
}

function threadCount(text: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_THREADS) return count;
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_THREADS}.`);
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
    .addOption(
      new Option("--reporter <name>", "print a report on standard output").choices(["junit", "json", "html"]),
    )
    .option("-o, --output <file>", "write that report to a file instead");
  addHostFlags(command)
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: TestFlags) => {
      process.exitCode = await test(paths, flags);
    });
}
