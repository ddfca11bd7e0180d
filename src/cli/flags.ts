// The options that commands share: those for running scripts, and those for taking one document.
import { dirname } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_LIMITS, MAX_MEMORY_MB } from "#host/limits.ts";
import type { HostOptions, ScriptOptions } from "#host/options.ts";
import type { CatiaOptions } from "#subjects.ts";

const DOCUMENT_TIMEOUT_SECONDS = 600;

export interface HostFlags {
  allowRead?: string[];
  allowWrite?: string[];
  map?: Record<string, string>;
  paths?: "windows";
  env?: Record<string, string>;
  open?: string;
  answer?: string[];
  app?: string[];
  dico?: string;
  project?: string;
  attributeMapping?: string;
  attributes?: string;
  language?: string;
  encoding?: string;
  timeout?: number;
  memory?: number;
  maxObjects?: number;
  maxOutput?: number;
  maxWritten?: number;
  /** From `macrohost.json`. */
  defaultArgs?: readonly unknown[];
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectPair(pair: string, earlier: Record<string, string> = {}): Record<string, string> {
  const split = pair.indexOf("=");
  if (split < 1) throw new InvalidArgumentError('It needs a name, an "=" and a value.');
  return { ...earlier, [pair.slice(0, split)]: pair.slice(split + 1) };
}

function positiveNumber(text: string): number {
  const number = Number(text);
  if (!Number.isFinite(number) || number <= 0) throw new InvalidArgumentError("It must be a number above 0.");
  return number;
}

function memorySize(text: string): number {
  const megabytes = positiveNumber(text);
  if (megabytes > MAX_MEMORY_MB) throw new InvalidArgumentError(`It can be ${MAX_MEMORY_MB} at most.`);
  return megabytes;
}

export const PROJECT_FLAG = [
  "--project <folder>",
  "the .bas, .cls and .frm files there are the script's VBA project",
] as const;

export function addHostFlags(command: Command): Command {
  const { timeoutMs, memoryMb, maxObjects, maxOutputMb, maxWrittenMb } = DEFAULT_LIMITS;
  return command
    .optionsGroup("Files:")
    .option("--allow-read <dir>", "also readable, besides the current and the script's folder", collect)
    .option("--allow-write <dir>", "also writable and readable, besides ./out", collect)
    .option(
      "--map <prefix>=<dir>",
      "serve a Windows prefix such as C:\\Work from a local folder",
      collectPair,
    )
    .addOption(
      new Option("--paths <style>", "show scripts every path as on Windows, unmapped ones on Z:").choices([
        "windows",
      ]),
    )
    .optionsGroup("What the script finds:")
    .option("--open <document>", "open a document and make it active first")
    .option("--answer <text>", "the next dialog's answer", collect)
    .option("--env <NAME>=<value>", "what SystemService.Environ sees", collectPair)
    .option("--app <file.json>", "add a schematic application", collect)
    .option("--dico <file>", "load the extensions that a dictionary file lists")
    .option("--attribute-mapping <file.xml>", "map a database's attributes to names that scripts use")
    .option("--attributes <file.json>", "the values of those attributes")
    .option("--language <name>", "the localized resource folder, such as Japanese")
    .option("--encoding <name>", "code page of scripts and data, such as shift_jis (default: detected)")
    .optionsGroup("Limits:")
    .option("--timeout <seconds>", `running time (default: ${timeoutMs / 1000})`, positiveNumber)
    .option("--memory <MB>", `the script's memory (default: ${memoryMb})`, memorySize)
    .option("--max-objects <count>", `host objects (default: ${maxObjects})`, positiveNumber)
    .option("--max-output <MB>", `printed output (default: ${maxOutputMb})`, positiveNumber)
    .option("--max-written <MB>", `bytes written to files (default: ${maxWrittenMb})`, positiveNumber)
    .optionsGroup("Options:");
}

/** The host that the flags ask for, with the default grants for a script in `scriptFolder`. */
export function hostOptionsFrom(flags: HostFlags, scriptFolder = "."): HostOptions & CatiaOptions {
  return {
    allowRead: [".", scriptFolder, ...(flags.allowRead ?? [])],
    allowWrite: ["out", ...(flags.allowWrite ?? [])],
    map: flags.map,
    paths: flags.paths,
    env: flags.env,
    applications: flags.app,
    attributeMapping: flags.attributeMapping,
    attributeProvider: flags.attributes,
    language: flags.language,
    encoding: flags.encoding,
    timeoutMs: flags.timeout && flags.timeout * 1000,
    memoryMb: flags.memory,
    maxObjects: flags.maxObjects,
    maxOutputMb: flags.maxOutput,
    maxWrittenMb: flags.maxWritten,
  };
}

export function scriptOptionsFrom({ open, dico, project, answer }: HostFlags): ScriptOptions {
  return { open, dico, project, answers: answer };
}

export type DocumentFlags = Pick<HostFlags, "allowRead" | "map" | "app" | "timeout">;

export function addDocumentFlags(command: Command): Command {
  return command
    .argument(
      "<document>",
      "a document of macrohost's, a CATIA V5 product, part or drawing, or a STEP or DEXPI file",
    )
    .option("--allow-read <dir>", "where linked documents are, if not beside it", collect)
    .option(
      "--map <prefix>=<dir>",
      "find links to a Windows prefix such as C:\\Work in a local folder",
      collectPair,
    )
    .option("--app <file.json>", "add a schematic application", collect)
    .option("--timeout <seconds>", "the time limit", positiveNumber, DOCUMENT_TIMEOUT_SECONDS);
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
