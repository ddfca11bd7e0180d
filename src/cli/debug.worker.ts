// The entry point of the thread on which `macrohost debug` runs its script.
import { workerData } from "node:worker_threads";
import { ComError } from "#com/errors.ts";
import { Debugger } from "#debug/debugger/debugger.ts";
import { AdapterLink, type ThreadData } from "#debug/thread/link.ts";
import { pathFrom } from "#files/find-files.ts";
import { formatError } from "#host/format-error.ts";
import { type RunResult, resultOfError } from "#host/result.ts";
import { ScriptHost } from "#host/script-host.ts";
import { allSubjects } from "#subjects.ts";
import type { Launch } from "./commands/debug.ts";
import { exitStatusOf } from "./exit-status.ts";
import { toJson } from "./report.ts";

const data: ThreadData<Launch> = workerData;
const link = new AdapterLink(data);

function print(category: "stdout" | "stderr" | "console", text: string): void {
  link.send({ kind: "output", category, text });
}

async function run({ program, noDebug, settings }: Launch): Promise<RunResult> {
  const { args, answers, open, dico, project, entry, fails: _, ...ofHost } = settings;
  const host = new ScriptHost(allSubjects, {
    ...ofHost,
    instrument: noDebug ? undefined : new Debugger(link),
    onOutput: (text, stream) => print(stream === "out" ? "stdout" : "stderr", text),
    onWarning: (text) => print("stderr", `warning: ${text}`),
  });
  const signal = link.signal as unknown as AbortSignal;
  return host
    .run({ file: program, args, answers, open, dico, project, entry, signal })
    .finally(() => host.dispose());
}

function report(result: RunResult): void {
  const { value, error, files } = result;
  if (value !== undefined) print("stdout", typeof value === "string" ? value : toJson(value));
  if (error?.kind === "aborted") print("console", "The run was ended early, and nothing was written.");
  else if (error) print("stderr", formatError(error));
  for (const { action, path } of files) print("console", `${action} ${pathFrom(".", path)}`);
  link.send({ kind: "ended", status: exitStatusOf(result) });
}

run(data.launch).then(report, (error: unknown) => {
  if (!(error instanceof ComError)) throw error;
  report(resultOfError({ kind: "io", stage: "read", message: error.message }));
});
