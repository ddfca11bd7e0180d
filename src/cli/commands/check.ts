import type { Command } from "commander";
import { collect } from "../host-flags.ts";
import type { CheckFlags } from "../tools/check/check.ts";
import { check } from "../tools/check/check.ts";

const EXAMPLES = `
Examples:
  macrohost check diagram.ts
  macrohost check macros
  macrohost check macros --json

Exit status: 0 no fault; 1 a fault was found; 2 wrong usage or unreadable input.`;

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .summary("find faults without running")
    .description(
      "Type-checks JavaScript and TypeScript, and finds syntax errors, undeclared variables and missing members " +
        "in VBScript. For several scripts it tells how many can run here, and which missing members block the most.",
    )
    .argument("<scripts...>", "scripts and folders")
    .option("--json", "print the findings, and nothing else, on standard output")
    .option("--allow-read <dir>", "also readable, beside the current and the script's folder", collect)
    .option("--encoding <name>", "the scripts' code page, such as shift_jis (default: detected)")
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: CheckFlags) => {
      process.exitCode = await check(paths, flags);
    });
}
