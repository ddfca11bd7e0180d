import { dirname } from "node:path";
import type { Command } from "commander";
import type { CommandOptions, Settings } from "#host/options.ts";
import type { RunResult } from "#host/result.ts";
import { ScriptHost } from "#host/script-host.ts";
import { allSubjects } from "#subjects.ts";
import { EXIT, exitStatusOf, settingExitStatus } from "../exit-status.ts";
import { addHostFlags, type HostFlags, hostOptionsFrom, PROJECT_FLAG, scriptOptionsFrom } from "../flags.ts";
import {
  printDryRun,
  printError,
  printValue,
  printWarning,
  printWrittenFiles,
  toJson,
  traceCall,
  traceTrapped,
} from "../report.ts";
import { askOnTerminal, colorsFor, isOutputClosed, isTerminal, printLine } from "../terminal.ts";
import { announceWatching, nextChangeOf } from "../watch.ts";

interface RunFlags extends HostFlags {
  entry?: string;
  dryRun?: boolean;
  keepPartial?: boolean;
  trace?: boolean;
  json?: boolean;
  watch?: boolean;
}

const EXAMPLES = `
Options that grant, map, answer or add can be given several times.

Examples:
  macrohost run diagram.ts
  macrohost run rename.CATScript --open out/Cart.CATProduct --answer Yes --dry-run
  macrohost run report.vbs --map "C:\\Work=./work" --allow-write work
  macrohost run Tools.catvba --entry Bom.CATMain
  macrohost run sizes.js --json -- M6 M8

Exit status: 0 success; 1 the script failed; 2 wrong usage or unreadable input; 3 a limit was hit.`;

function listeners({ json, trace }: RunFlags): Settings & CommandOptions {
  const colors = trace ? colorsFor("err") : undefined;
  return {
    onOutput: json ? undefined : (text, stream) => printLine(stream, text),
    onWarning: json ? undefined : printWarning,
    onDialog: isTerminal("in") && isTerminal("err") ? askOnTerminal : undefined,
    onCall: colors && ((call) => traceCall(call, colors)),
    onTrapped: colors && ((message, place) => traceTrapped(message, place, colors)),
  };
}

function report(result: RunResult, { json, dryRun }: RunFlags): void {
  if (json) {
    printLine("out", toJson(result));
    return;
  }
  printValue(result);
  if (result.error) printError(result.error);
  if (!dryRun) printWrittenFiles(result);
  else if (result.ok || result.files.length > 0) printDryRun(result);
}

async function runOnce(
  file: string,
  args: readonly string[],
  flags: RunFlags,
  onInput?: CommandOptions["onInput"],
): Promise<number> {
  const { entry, dryRun, keepPartial } = flags;
  const options = { ...hostOptionsFrom(flags, dirname(file)), ...listeners(flags) };
  const host = new ScriptHost(allSubjects, { ...options, onInput, breakOnSigint: true });
  const given = args.length > 0 ? args : flags.defaultArgs;
  const result = await host.run({
    ...scriptOptionsFrom(flags),
    file,
    args: given,
    entry,
    dryRun,
    keepPartial,
  });
  host.dispose();
  report(result, flags);
  return exitStatusOf(result);
}

async function runOnEveryChange(file: string, args: readonly string[], flags: RunFlags): Promise<number> {
  for (;;) {
    const inputs = new Set([file, ...(flags.app ?? [])]);
    const status = await runOnce(file, args, flags, (path) => inputs.add(path));
    if (status === EXIT.interrupted) return status;
    const change = nextChangeOf(inputs);
    announceWatching(`Watching ${file} and its inputs. Ctrl-C ends.`);
    if (isOutputClosed()) return status;
    await change;
  }
}

function run(file: string, args: readonly string[], flags: RunFlags): Promise<number> {
  return (flags.watch ? runOnEveryChange : runOnce)(file, args, flags);
}

export function addRunCommand(program: Command): void {
  const command = program
    .command("run")
    .summary("run a script in the sandbox")
    .description(
      "Runs a script in the sandbox, as one transaction: its files are written only if it succeeds.",
    )
    .argument("<script>", ".js, .mjs, .ts, .CATScript, .catvbs, .vbs, .bas or .catvba")
    .argument("[args...]", "strings for CATMain, after --");
  addHostFlags(command)
    .option(...PROJECT_FLAG)
    .option("--entry <[Module.]Name>", "the procedure or export to call, instead of CATMain")
    .option("--dry-run", "report what would change, and write nothing")
    .option("--keep-partial", "write the files of a run that failed")
    .option("--trace", "print each host call and trapped error on standard error")
    .option("--json", "print the run's result, and nothing else, on standard output")
    .option("--watch", "run again whenever the script or an input changes")
    .addHelpText("after", EXAMPLES)
    .action(settingExitStatus(run));
}
