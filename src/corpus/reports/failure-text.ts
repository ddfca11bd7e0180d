import { escapeUnprintable } from "#com/printable.ts";
import { type Emphasis, formatError } from "#host/format-error.ts";
import type { Difference, Failure } from "../outcome.ts";

interface DiffEmphasis extends Emphasis {
  green(text: string): string;
}

interface TextStyle {
  readonly emphasis: DiffEmphasis;
  /** The most lines to show of one diff, or of the output. */
  readonly maxLines: number;
}

const MAX_LINE_LENGTH = 400;
const unstyled = (text: string): string => text;

export const PLAIN_TEXT: TextStyle = {
  emphasis: { red: unstyled, green: unstyled, dim: unstyled },
  maxLines: 500,
};

export function shortened(text: string, maxLines: number): string[] {
  const lines = text.split("\n");
  const shown = lines
    .slice(0, maxLines)
    .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line));
  return lines.length > maxLines ? [...shown, `… and ${lines.length - maxLines} more lines`] : shown;
}

function differenceLines({ subject, diff }: Difference, { emphasis, maxLines }: TextStyle): string[] {
  const { red, green, dim } = emphasis;
  const marks: Record<string, (text: string) => string> = { "-": red, "+": green, "@": dim };
  const lines = shortened(diff, maxLines).map((line) => (marks[line.charAt(0)] ?? unstyled)(line));
  const legend = diff.startsWith("@@") ? ` (${red("- snapshot")}, ${green("+ this run")})` : "";
  return ["", `${subject}${legend}`, ...lines];
}

/** The last lines are the likeliest to explain an error. */
function outputLines(output: readonly string[], { emphasis, maxLines }: TextStyle): string[] {
  if (output.length === 0) return [];
  const lines = escapeUnprintable(output.join("\n")).split("\n");
  const heading = lines.length > maxLines ? "The end of its output:" : "Its output:";
  return ["", emphasis.dim(heading), ...shortened(lines.slice(-maxLines).join("\n"), maxLines)];
}

/** The details of a failure, below its reason. */
export function failureText(failure: Failure, output: readonly string[], style: TextStyle): string {
  const { error, differences = [] } = failure;
  const lines = [
    ...(error ? [formatError(error, style.emphasis), ...outputLines(output, style)] : []),
    ...differences.flatMap((difference) => differenceLines(difference, style)),
  ];
  return lines.join("\n").replace(/^\n/, "");
}
