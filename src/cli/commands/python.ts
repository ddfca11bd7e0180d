import { spawn } from "node:child_process";
import { constants } from "node:os";
import { delimiter, dirname } from "node:path";
import type { Command } from "commander";
import { codeOf } from "#files/file-errors.ts";
import { packageFile } from "#platform/package-files.ts";
import { settingExitStatus, UsageError } from "../exit-status.ts";
import { addHostFlags, type HostFlags } from "../flags.ts";

interface PythonFlags extends HostFlags {
  python?: string;
}

/** On Windows `python3` is often only a link to the store. */
const USUAL_NAMES = process.platform === "win32" ? ["python", "python3"] : ["python3", "python"];
const STATUS_AFTER_SIGNAL = 128;

const EXAMPLES = `
Python itself is not sandboxed: the grants and limits hold only for its calls to CATIA.

Examples:
  macrohost python -- rename.py Cart.CATProduct
  macrohost python --allow-write tests -- -m pytest

Exit status: Python's; 2 if there is no Python.`;

/** The stand-ins come first on Python's path, and start a server of their own when they are first used. */
function environmentFor(args: readonly string[], flags: HostFlags): NodeJS.ProcessEnv {
  const script = args.find((arg) => /\.pyw?$/i.test(arg));
  const allowRead = [...(flags.allowRead ?? []), dirname(script ?? ".")];
  const serve = ["serve", "--parsed-flags", JSON.stringify({ ...flags, allowRead })];
  return {
    ...process.env,
    PYTHONPATH: [packageFile("python"), process.env.PYTHONPATH].filter(Boolean).join(delimiter),
    MACROHOST_SERVER: JSON.stringify({
      command: [process.execPath, packageFile("dist/cli.cjs"), ...serve],
      cwd: process.cwd(),
    }),
  };
}

/** Gives the exit status, or `undefined` if there is no such program. */
function runToEnd(
  program: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<number | undefined> {
  const child = spawn(program, args, { env, stdio: "inherit" });
  // The terminal sends Ctrl-C to Python as well, which decides what it means.
  process.on("SIGINT", () => {});
  process.on("SIGTERM", () => child.kill());
  return new Promise((resolve, reject) => {
    child.on("error", (error) => {
      if (codeOf(error) === "ENOENT") resolve(undefined);
      else reject(new UsageError(`"${program}" cannot be started: ${error.message}`));
    });
    child.on("exit", (status, signal) =>
      resolve(signal ? STATUS_AFTER_SIGNAL + constants.signals[signal] : (status ?? 0)),
    );
  });
}

async function runPython(args: readonly string[], { python, ...flags }: PythonFlags): Promise<number> {
  const programs = python === undefined ? USUAL_NAMES : [python];
  const env = environmentFor(args, flags);
  for (const program of programs) {
    const status = await runToEnd(program, args, env);
    if (status !== undefined) return status;
  }
  throw new UsageError(
    `there is no program ${programs.join(" or ")}; install Python, or name it with --python`,
  );
}

export function addPythonCommand(program: Command): void {
  const command = program
    .command("python")
    .summary("run Python, with pycatia talking to macrohost")
    .description(
      "Runs your Python with stand-ins for pywin32, so that pycatia and win32com scripts run unchanged.",
    )
    .argument("[arguments...]", "for Python, after --");
  addHostFlags(command)
    .option("--python <program>", "which Python (default: python3, or python)")
    .addHelpText("after", EXAMPLES)
    .action(settingExitStatus(runPython));
}
