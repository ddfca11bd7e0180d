// What the commands that take one document have in common.
import { dirname } from "node:path";
import type { Command } from "commander";
import type { HostOptions } from "#host/options.ts";
import { collect, collectPair, type HostFlags, hostOptionsFrom, positiveNumber } from "./host-flags.ts";

export type DocumentFlags = Pick<HostFlags, "allowRead" | "map" | "app" | "timeout">;

const TIMEOUT_SECONDS = 600;

export function addDocumentFlags(command: Command): Command {
  return command
    .argument("<document>", "a document of macrohost's, a CATIA V5 product, part or drawing, or a STEP file")
    .option("--allow-read <dir>", "where linked documents are, if not beside it", collect)
    .option(
      "--map <prefix>=<dir>",
      "find links to a Windows prefix such as C:\\Work in a local folder",
      collectPair,
    )
    .option("--app <file.json>", "add a schematic application", collect)
    .option("--timeout <seconds>", "the most time that it may take", positiveNumber, TIMEOUT_SECONDS);
}

/** No script of the user's runs, so the document's folder and the mapped folders are readable without a grant. */
export function documentHostOptions(
  document: string,
  flags: DocumentFlags,
  outputFolder?: string,
): HostOptions {
  const allowRead = [...(flags.allowRead ?? []), ...Object.values(flags.map ?? {})];
  const options = hostOptionsFrom({ ...flags, allowRead }, dirname(document));
  return { ...options, allowWrite: outputFolder === undefined ? [] : [outputFolder] };
}
