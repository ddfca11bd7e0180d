import { toOneLine } from "#com/printable.ts";
import { formatError } from "#host/format-error.ts";
import { EXIT } from "../../exit-status.ts";
import { toJson } from "../../report.ts";
import { colorsFor, printLine } from "../../terminal.ts";
import type { Findings } from "./fault.ts";
import { findFaults, type ReadingFlags } from "./find-faults.ts";
import { type Summary, summarize } from "./summary.ts";

export interface CheckFlags extends ReadingFlags {
  json?: boolean;
}

const MOST_MEMBERS_LISTED = 20;

function printFaults(findings: Findings): void {
  const colors = colorsFor("out");
  const texts = [...findings].flatMap(([script, faults]) =>
    faults.map((fault) =>
      formatError({ file: script, ...fault, kind: fault.kind === "syntax" ? "syntax" : "script" }, colors),
    ),
  );
  // A syntax error in a module is held against each script that imports it.
  for (const text of new Set(texts)) printLine("out", `${text}\n`);
}

function printSummary({ checked, canRun, missingMembers }: Summary): void {
  const { red, green } = colorsFor("out");
  const verdict = `${canRun} of ${checked} ${checked === 1 ? "script" : "scripts"} can run here`;
  printLine("out", canRun === checked ? green(`No faults: ${verdict}.`) : red(`${verdict}.`));
  if (checked === 1 || missingMembers.length === 0) return;

  printLine("out", "\nMissing members, by the number of scripts that they block:");
  for (const { member, scripts } of missingMembers.slice(0, MOST_MEMBERS_LISTED)) {
    printLine("out", `${String(scripts.length).padStart(6)}  ${toOneLine(member)}`);
  }
  const rest = missingMembers.length - MOST_MEMBERS_LISTED;
  if (rest > 0) printLine("out", `… and ${rest} more, which --json lists.`);
}

export async function check(paths: readonly string[], { json, ...reading }: CheckFlags): Promise<number> {
  const findings = await findFaults(paths, reading);
  const summary = summarize(findings);
  const ok = summary.canRun === summary.checked;
  if (json) {
    const scripts = [...findings].map(([script, faults]) => ({ script, ok: faults.length === 0, faults }));
    printLine("out", toJson({ ok, ...summary, scripts }));
  } else {
    printFaults(findings);
    printSummary(summary);
  }
  return ok ? EXIT.success : EXIT.failed;
}
