// `macrohost run` on its own, tuned for a process that runs one script.
import { compileEngineForOneRun } from "../platform/v8-tuning.ts";
import { addRunCommand } from "./commands/run.ts";
import { runProgram } from "./program.ts";

export function main(args: string[]): Promise<void> {
  compileEngineForOneRun();
  return runProgram([addRunCommand], args);
}
