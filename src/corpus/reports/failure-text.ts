import { escapeUnprintable } from "#com/printable.ts";
import { type Emphasis, formatError } from "#host/format-error.ts";
import type { Difference, Failure } from "../outcome.ts";

export interface DiffEmphasis extends Emphasis {
  green(text: string): string;
}

export interface TextStyle {
  readonly emphasis: DiffEmphasis;
  /** The most lines to show of one diff, or of the output. */
  readonly mostLines: number;
}

const LONGEST_LINE = 400;
const unmarked = (text: string): string => text;

export const PLAIN_TEXT: TextStyle = {
  emphasis: { red: unmarked, green: unmarked, dim: unmarked },
  mostLines: 500,
};

export function shortened(text: string, mostLines: number): string[] {
  const lines = text.split("\n");
  const shown = lines
    .slice(0, mostLines)
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
  return lines.length > mostLines ? [...shown, `… and ${lines.length - mostLines} more lines`] : shown;
}

function differenceLines({ subject, diff }: Difference, { emphasis, mostLines }: TextStyle): string[] {
  const { red, green, dim } = emphasis;
  const marks: Record<string, (text: string) => string> = { "-": red, "+": green, "@": dim };
  const lines = shortened(diff, mostLines).map((line) => (marks[line.charAt(0)] ?? unmarked)(line));
  const legend = diff.startsWith("@@") ? ` (${red("- snapshot")}, ${green("+ this run")})` : "";
  return ["", `${subject}${legend}`, ...lines];
}

/** What came last is what explains an error. */
function outputLines(output: readonly string[], { emphasis, mostLines }: TextStyle): string[] {
  if (output.length === 0) return [];
  const lines = escapeUnprintable(output.join("\n")).split("\n");
  const heading = lines.length > mostLines ? "The end of its output:" : "Its output:";
  return ["", emphasis.dim(heading), ...shortened(lines.slice(-mostLines).join("\n"), mostLines)];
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
