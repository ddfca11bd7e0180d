import type { Command } from "commander";
import { toOneLine } from "#com/printable.ts";
import { type RunResult, readingInput } from "#host/result.ts";
import { ScriptHost } from "#host/script-host.ts";
import { type Outline, outlineOf } from "#model/outline/outline.ts";
import { Workspace } from "#model/workspace.ts";
import { allSubjects } from "#subjects.ts";
import { exitStatusOf, settingExitStatus } from "../../exit-status.ts";
import { addDocumentFlags, type DocumentFlags, documentHostOptions } from "../../flags.ts";
import { printDocumentError } from "../../report.ts";
import { colorsFor, printLine } from "../../terminal.ts";
import { outlineAsJson } from "./json.ts";
import { outlineAsText } from "./text.ts";

interface InspectFlags extends DocumentFlags {
  json?: boolean;
  all?: boolean;
}

const EXAMPLES = `
Examples:
  macrohost inspect Cart.CATProduct
  macrohost inspect Cart.CATProduct --map "C:\\Work\\Parts=./parts"
  macrohost inspect Wheel.CATPart --json

Exit status: 0 success, even with broken links; 2 wrong usage or an unreadable document; 3 a limit was hit.`;

/** The outline is the result's value. It includes all that the warnings say, so those are not printed. */
async function readOutline(path: string, flags: InspectFlags): Promise<RunResult> {
  const host = new ScriptHost(allSubjects, { ...documentHostOptions(path, flags), breakOnSigint: true });
  try {
    const macro = await host.load({ source: "", allowRead: [path] });
    const workspace = host.environment.service(Workspace);
    return await macro.enter(() => readingInput(() => outlineOf(workspace.open(path))));
  } finally {
    host.dispose();
  }
}

async function inspect(path: string, flags: InspectFlags): Promise<number> {
  const result = await readOutline(path, flags);
  const outline = result.value as Outline;
  if (result.error) printDocumentError(result.error.kind, toOneLine(result.error.message));
  else if (flags.json) printLine("out", outlineAsJson(outline));
  else printLine("out", outlineAsText(outline, { colors: colorsFor("out"), showsAll: flags.all ?? false }));
  return exitStatusOf(result);
}

export function addInspectCommand(program: Command): void {
  const command = program
    .command("inspect")
    .summary("print a document as a tree")
    .description("Prints a document's tree, properties, parameters and links, and what was not read of it.")
    .option("--all", "also list the features of linked documents, and long lists in full")
    .option("--json", "print all of it as JSON");
  addDocumentFlags(command).addHelpText("after", EXAMPLES).action(settingExitStatus(inspect));
}
