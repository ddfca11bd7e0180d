// `macrohost run` on its own, tuned for a process that runs one script.
import { shareEsbuild } from "#platform/esbuild-process.ts";
import { collectWithFlags, compileEngineForOneRun } from "#platform/v8-tuning.ts";
import { addRunCommand } from "./commands/run.ts";
import { runProgram } from "./program.ts";

export function main(args: string[]): Promise<void> {
  compileEngineForOneRun();
  collectWithFlags();
  shareEsbuild();
  return runProgram([addRunCommand], args);
}
