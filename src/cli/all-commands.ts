import { collectWithFlags, useStoredEngine } from "#platform/v8-tuning.ts";
import { addCheckCommand } from "./commands/check/check.ts";
import { addDebugCommand } from "./commands/debug.ts";
import { addExportCommand } from "./commands/export.ts";
import { addInitCommand } from "./commands/init.ts";
import { addInspectCommand } from "./commands/inspect/inspect.ts";
import { addPythonCommand } from "./commands/python.ts";
import { addReplCommand } from "./commands/repl.ts";
import { addRunCommand } from "./commands/run.ts";
import { addServeCommand } from "./commands/serve.ts";
import { addTestCommand } from "./commands/test/test.ts";
import { runProgram } from "./program.ts";

export function main(args: string[]): Promise<void> {
  useStoredEngine();
  collectWithFlags();
  return runProgram(
    [
      addRunCommand,
      addTestCommand,
      addDebugCommand,
      addCheckCommand,
      addInspectCommand,
      addExportCommand,
      addReplCommand,
      addPythonCommand,
      addServeCommand,
      addInitCommand,
    ],
    args,
  );
}
