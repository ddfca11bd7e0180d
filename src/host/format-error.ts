import { hresultName } from "#com";
import { escapeUnprintable, toOneLine } from "#com/printable.ts";
import type { Place, RunError } from "./result.ts";

/** How the parts of a report are marked. */
export interface Emphasis {
  red(text: string): string;
  dim(text: string): string;
}

const PLAIN: Emphasis = { red: (text) => text, dim: (text) => text };
const MAX_EXCERPT_WIDTH = 160;
const WIDE_CHARACTER = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff60]/g;

const HEADINGS: Record<RunError["kind"], string> = {
  syntax: "syntax error",
  script: "error",
  timeout: "timeout",
  memory: "out of memory",
  stack: "stack overflow",
  limit: "limit reached",
  aborted: "stopped",
  io: "error",
};

function formatPlace({ file, line, column }: Partial<Place>): string {
  return toOneLine([file, line, column].filter((part) => part !== undefined).join(":"));
}

function excerptLines({ sourceLine, line, column = 1 }: RunError, { red, dim }: Emphasis): string[] {
  if (sourceLine === undefined) return [];
  // A minified file is one long line.
  const start = sourceLine.length > MAX_EXCERPT_WIDTH ? Math.max(0, column - MAX_EXCERPT_WIDTH / 2) : 0;
  const shown = sourceLine.slice(start, start + MAX_EXCERPT_WIDTH);
  const indent = escapeUnprintable(shown.slice(0, column - 1 - start))
    .replace(WIDE_CHARACTER, "  ")
    .replace(/[^\t]/g, " ");
  const number = String(line);
  return [
    `  ${dim(`${number} |`)} ${escapeUnprintable(shown)}`,
    `  ${dim(`${" ".repeat(number.length)} |`)} ${indent}${red("^")}`,
  ];
}

/** A run's error as the command prints it: the place, the message, the line with a caret, and the callers. */
export function formatError(error: RunError, emphasis: Emphasis = PLAIN): string {
  const { red, dim } = emphasis;
  const place = error.file === undefined ? "" : `${formatPlace(error)}: `;
  const code =
    error.hresult === undefined || error.kind === "io" ? "" : dim(` [${hresultName(error.hresult)}]`);
  const callers = [...new Set(error.callers?.map(formatPlace))].map((caller) =>
    dim(`  called from ${caller}`),
  );
  const headline = `${place}${red(HEADINGS[error.kind])}: ${escapeUnprintable(error.message)}${code}`;
  return [headline, ...excerptLines(error, emphasis), ...callers].join("\n");
}
