import { type Command, Option } from "commander";
import { RunFailure, resultOfError } from "#host/result.ts";
import { MEGABYTE } from "#platform/host-heap.ts";
import type * as server from "#remote/server.ts";
import { allSubjects } from "#subjects.ts";
import loadServer from "../../remote/server.ts?lazy";
import { exitStatusOf, settingExitStatus } from "../exit-status.ts";
import { addHostFlags, type HostFlags, hostOptionsFrom, scriptOptionsFrom } from "../flags.ts";
import { InputLines } from "../input-lines.ts";
import { printError } from "../report.ts";
import { isOutputClosed, printLine } from "../terminal.ts";

interface ServeFlags extends HostFlags {
  /** How `macrohost python` passes its own options on. It is not for users, and may change. */
  parsedFlags?: HostFlags;
}

const EXAMPLES = `
Example:
  echo '{"jsonrpc":"2.0","id":1,"method":"create","params":{"progId":"CATIA.Application"}}' | macrohost serve

The methods are create, get, set, call, enumerate, release and describe. See docs/serve.md.`;

async function serveStandardStreams(given: ServeFlags): Promise<number> {
  const flags = given.parsedFlags ?? given;
  const { serve, MAX_LINE_MB } = loadServer<typeof server>();
  const lines = new InputLines(MAX_LINE_MB * MEGABYTE);
  const connection: server.Connection = {
    read: () => (isOutputClosed() ? undefined : lines.next()),
    write: (line) => printLine("out", line),
  };
  const serving = serve(connection, allSubjects, hostOptionsFrom(flags), scriptOptionsFrom(flags));
  const result = await serving.catch((error: unknown) => {
    if (!(error instanceof RunFailure)) throw error;
    return resultOfError(error.report);
  });
  if (result.error) printError(result.error);
  return exitStatusOf(result);
}

export function addServeCommand(program: Command): void {
  const command = program
    .command("serve")
    .summary("let another program make calls, over JSON-RPC")
    .description(
      "Speaks JSON-RPC 2.0 on standard input and output, one message to a line. Each call is a transaction.",
    );
  addHostFlags(command)
    .addOption(new Option("--parsed-flags <json>").argParser((json) => JSON.parse(json)).hideHelp())
    .addHelpText("after", EXAMPLES)
    .action(settingExitStatus(serveStandardStreams));
}
