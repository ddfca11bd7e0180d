import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Command } from "commander";
import { toOneLine } from "#com/printable.ts";
import { combined, settingsAmong, type TestSettings } from "#corpus/settings.ts";
import { SETTING_SCHEMAS } from "#corpus/settings-schema.ts";
import { saveFile } from "#corpus/snapshots/store.ts";
import type * as session from "#debug/adapter/session.ts";
import type * as vsix from "#debug/extension/vsix.ts";
import { pathFrom } from "#files/find-files.ts";
import { quote } from "#text/wording.ts";
import loadSession from "../../debug/adapter/session.ts?lazy";
import loadVsix from "../../debug/extension/vsix.ts?lazy";
import { readCheckedDefaults } from "../defaults.ts";
import { EXIT, settingExitStatus, UsageError } from "../exit-status.ts";
import { hostOptionsFrom } from "../flags.ts";
import { DEFAULTS_FILE } from "../program.ts";
import { isTerminal, printLine } from "../terminal.ts";

/** What the script's thread runs. */
export interface Launch {
  readonly program: string;
  readonly stopOnEntry: boolean;
  readonly noDebug: boolean;
  readonly settings: TestSettings;
}

const EXAMPLES = `
An editor starts this command, and launches a script with { program, cwd, stopOnEntry } and the keys of .test.json.
See docs/debugging.md.

Example:
  macrohost debug --pack-extension macrohost.vsix && code --install-extension macrohost.vsix`;

/** An editor adds keys of its own, so unknown ones are ignored. */
function readLaunch(args: Record<string, unknown>): Launch {
  const { program, cwd = ".", stopOnEntry = false, noDebug } = args;
  if (typeof program !== "string" || program === "")
    throw new UsageError('the launch configuration needs a "program": the path of a script');
  if (typeof stopOnEntry !== "boolean") throw new UsageError('"stopOnEntry" must be true or false');
  if (typeof cwd !== "string" || !statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`"cwd" must be a folder, but is ${quote(String(cwd))}`);
  const own = settingsAmong(args, "the launch configuration");

  process.chdir(cwd);
  const defaults = existsSync(DEFAULTS_FILE) ? readCheckedDefaults(DEFAULTS_FILE) : {};
  const common = combined(hostOptionsFrom({}, dirname(program)), defaults, ".");
  const fromHere = pathFrom(".", resolve(program));
  return { program: fromHere, stopOnEntry, noDebug: noDebug === true, settings: combined(common, own, ".") };
}

function packExtension(path: string): void {
  const { fails: _, ...settings } = SETTING_SCHEMAS;
  saveFile(path, loadVsix<typeof vsix>().packExtension(settings));
  printLine("out", `The extension for VS Code is in ${toOneLine(path)}`);
}

async function debug(flags: { packExtension?: string }): Promise<number> {
  if (flags.packExtension !== undefined) packExtension(flags.packExtension);
  else if (isTerminal("in")) throw new UsageError("an editor must start this command; see docs/debugging.md");
  else new (loadSession<typeof session>().Session)(readLaunch).start(process.stdin, process.stdout);
  return EXIT.success;
}

export function addDebugCommand(program: Command): void {
  program
    .command("debug")
    .summary("let an editor debug a script")
    .description("Speaks the Debug Adapter Protocol on standard input and output.")
    .option("--pack-extension <file.vsix>", "write the extension for VS Code instead")
    .addHelpText("after", EXAMPLES)
    .action(settingExitStatus(debug));
}
