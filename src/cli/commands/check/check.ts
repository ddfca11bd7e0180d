import type { Command } from "commander";
import { toOneLine } from "#com/printable.ts";
import { formatError } from "#host/format-error.ts";
import { EXIT, settingExitStatus } from "../../exit-status.ts";
import { collect, PROJECT_FLAG } from "../../flags.ts";
import { toJson } from "../../report.ts";
import { colorsFor, printLine } from "../../terminal.ts";
import { type Findings, type Summary, stopsRun, summarize } from "./fault.ts";
import { findFaults, type ReadingFlags } from "./find-faults.ts";

const EXAMPLES = `
Examples:
  macrohost check diagram.ts
  macrohost check macros
  macrohost check macros --json

Exit status: 0 no fault; 1 a fault was found; 2 wrong usage or unreadable input.`;

interface CheckFlags extends ReadingFlags {
  json?: boolean;
}

const MAX_LISTED_MEMBERS = 20;

function printFaults(findings: Findings): void {
  const colors = colorsFor("out");
  const texts = [...findings].flatMap(([script, faults]) =>
    faults
      .filter(stopsRun)
      .map((fault) =>
        formatError({ file: script, ...fault, kind: fault.kind === "syntax" ? "syntax" : "script" }, colors),
      ),
  );
  // A syntax error in a module is reported for each script that imports it.
  for (const text of new Set(texts)) printLine("out", `${text}\n`);
}

function printNotes(findings: Findings): void {
  const { dim } = colorsFor("out");
  for (const [script, faults] of findings) {
    const notes = faults.filter((fault) => !stopsRun(fault));
    for (const { file = script, line, message, uncalled } of notes) {
      printLine(
        "out",
        dim(toOneLine(`note: ${file}:${line}: in ${uncalled}, which nothing calls: ${message}`)),
      );
    }
    if (notes.length > 0) printLine("out", "");
  }
}

function printSummary({ checked, canRun, missingMembers }: Summary): void {
  const { red, green } = colorsFor("out");
  const verdict = `${canRun} of ${checked} ${checked === 1 ? "script" : "scripts"} can run here`;
  printLine("out", canRun === checked ? green(`No faults: ${verdict}.`) : red(`${verdict}.`));
  if (checked === 1 || missingMembers.length === 0) return;

  printLine("out", "\nMissing members, by the number of scripts that they block:");
  for (const { member, scripts } of missingMembers.slice(0, MAX_LISTED_MEMBERS)) {
    printLine("out", `${String(scripts.length).padStart(6)}  ${toOneLine(member)}`);
  }
  const rest = missingMembers.length - MAX_LISTED_MEMBERS;
  if (rest > 0) printLine("out", `… and ${rest} more, which --json lists.`);
}

export async function check(paths: readonly string[], { json, ...reading }: CheckFlags): Promise<number> {
  const findings = await findFaults(paths, reading);
  const summary = summarize(findings);
  const ok = summary.canRun === summary.checked;
  if (json) {
    const scripts = [...findings].map(([script, all]) => {
      const faults = all.filter(stopsRun);
      const notes = all.filter((fault) => !stopsRun(fault));
      return { script, ok: faults.length === 0, faults, ...(notes.length > 0 && { notes }) };
    });
    printLine("out", toJson({ ok, ...summary, scripts }));
  } else {
    printFaults(findings);
    printNotes(findings);
    printSummary(summary);
  }
  return ok ? EXIT.success : EXIT.failed;
}

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .summary("find faults without running")
    .description(
      "Type-checks JavaScript and TypeScript, and finds syntax errors, undeclared variables and missing members " +
        "in VBScript. For several scripts it reports how many can run here, and which missing members block the most.",
    )
    .argument("<scripts...>", "scripts and folders")
    .option("--json", "print the findings, and nothing else, on standard output")
    .option(...PROJECT_FLAG)
    .option("--allow-read <dir>", "also readable, besides the current and the script's folder", collect)
    .option("--encoding <name>", "the scripts' code page, such as shift_jis (default: detected)")
    .addHelpText("after", EXAMPLES)
    .action(settingExitStatus(check));
}
