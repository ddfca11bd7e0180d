// What the commands print about a run.
import { isAbsolute, relative, sep } from "node:path";
import { escapeUnprintable, printableJson, toOneLine } from "#com/printable.ts";
import { REPLACED_DOCUMENT } from "#environment/environment.ts";
import { formatError } from "#host/format-error.ts";
import type { ChangedDocument, ChangedFile, Place, RunError, RunResult } from "#host/result.ts";
import type { TracedCall } from "#host/trace.ts";
import { type Colors, colorsFor, isTerminal, printLine } from "./terminal.ts";

const WOULD: Record<ChangedFile["action"], string> = {
  created: "create",
  changed: "change",
  deleted: "delete",
};
const MAX_LISTED_FILES = 40;
const MAX_LISTED_CHANGES = 500;

const RAISED_BY: Partial<Record<RunError["kind"], string>> = { timeout: "--timeout", memory: "--memory" };

/** From the current folder and with forward slashes, if it lies below that. */
function shownPath(path: string): string {
  const fromHere = relative(process.cwd(), path);
  const isOutside = fromHere.split(sep)[0] === ".." || isAbsolute(fromHere);
  return isOutside ? path : fromHere.split(sep).join("/");
}

function listed(lines: readonly string[], max: number): string[] {
  const rest = lines.length > max ? [`… and ${lines.length - max} more; --json lists them all`] : [];
  return [...lines.slice(0, max), ...rest].map(toOneLine);
}

export function printWarning(text: string): void {
  printLine("err", `${colorsFor("err").yellow("warning")}: ${escapeUnprintable(text)}`);
}

export function printError(error: RunError): void {
  const colors = colorsFor("err");
  printLine("err", formatError(error, colors));
  const option = RAISED_BY[error.kind];
  if (option) printLine("err", colors.dim(`${option} raises the limit.`));
}

/** For `inspect` and `export`. They run no script of the user's, so there is no place to show, and no `--memory`. */
export function printDocumentError(kind: RunError["kind"], message: string): void {
  if (kind === "memory") printLine("err", formatError({ kind, message }, colorsFor("err")));
  else printError({ kind, message });
}

function printChanges(heading: string, changes: readonly string[]): void {
  const lines = listed(changes, MAX_LISTED_CHANGES).map((line) => `  ${line}`);
  printLine("out", [toOneLine(heading), ...lines].join("\n"));
}

function sourceOf({ from }: ChangedDocument): string {
  return from === undefined ? "" : `, from ${shownPath(from)}`;
}

/** Each change is printed once: under its file if the run saves it, and otherwise under its document. */
export function printDryRun({ files, documents = [] }: RunResult): void {
  const savedAt = new Map(documents.filter(({ saved }) => saved).map((each) => [each.path, each]));
  for (const { path, action, changes = [] } of files) {
    const heading = `would ${WOULD[action]} ${shownPath(path)}`;
    const document = savedAt.get(path);
    if (!document) printChanges(heading, changes);
    else {
      const replacing = changes.filter((phrase) => phrase === REPLACED_DOCUMENT);
      printChanges(heading + sourceOf(document), [...replacing, ...document.changes]);
    }
  }
  for (const document of documents.filter(({ saved }) => !saved)) {
    const { action, path, name, changes } = document;
    const place = path === undefined ? name : shownPath(path);
    printChanges(`would ${WOULD[action]}, but not save, ${place}${sourceOf(document)}`, changes);
  }
  if (files.length === 0) printLine("out", "would write nothing");
}

/** For a person who is watching. Programs get the list from `--json`. */
export function printWrittenFiles({ files }: RunResult): void {
  if (files.length === 0 || !isTerminal("err")) return;
  const lines = files.map(({ path, action }) => `${action} ${shownPath(path)}`);
  printLine("err", colorsFor("err").dim(listed(lines, MAX_LISTED_FILES).join("\n")));
}

/** JSON has no big integers, so they are written as strings. */
export function toJson(value: unknown): string {
  const withoutBigInts = (_: string, item: unknown): unknown =>
    typeof item === "bigint" ? String(item) : item;
  return printableJson(JSON.stringify(value, withoutBigInts, 2));
}

export function printValue({ value }: RunResult): void {
  if (value !== undefined) printLine("out", typeof value === "string" ? value : toJson(value));
}

export function traceCall(call: TracedCall, colors: Colors): void {
  // The steps of a loop over a collection add nothing to the trace of its body.
  if (call.member.startsWith("Enumerator.") || call.member.endsWith("._NewEnum")) return;
  const text = "  ".repeat(call.depth) + toOneLine(call.describe());
  printTrace(call.failed ? colors.red(text) : text, call.locate(), colors);
}

export function traceTrapped(message: string, place: Place | undefined, colors: Colors): void {
  printTrace(colors.yellow(`On Error trapped: ${toOneLine(message)}`), place, colors);
}

function printTrace(text: string, place: Place | undefined, colors: Colors): void {
  const where = place ? `${toOneLine(place.file)}:${place.line}` : "";
  printLine("err", `${colors.dim(where.padEnd((place?.file.length ?? 0) + 4))}  ${text}`);
}
