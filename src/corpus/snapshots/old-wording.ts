// A later release may word an error more plainly, and a script may have printed that error into its snapshot.

/** The error of a host call, as a script sees it: `${label}: ${cause}`. */
export interface FailedCall {
  readonly label: string;
  readonly cause: string;
}

/** The text around the cause, if a line holds the error of one of the calls. */
function frameOf(line: string, calls: readonly FailedCall[]): { start: string; end: string } | undefined {
  for (const { label, cause } of calls) {
    const position = line.indexOf(`${label}: ${cause}`);
    if (position < 0) continue;
    const causeStart = position + label.length + 2;
    return { start: line.slice(0, causeStart), end: line.slice(causeStart + cause.length) };
  }
  return undefined;
}

/** A summary in which each line that differs from a recorded one only in the cause of a failed call is that line. */
export function inRecordedWords(summary: string, recorded: string, calls: readonly FailedCall[]): string {
  const lines = summary.split("\n");
  const recordedLines = recorded.split("\n");
  const [present, known] = [new Set(lines), new Set(recordedLines)];
  const unmatched = recordedLines.filter((line) => !present.has(line));
  const reworded = lines.map((line) => {
    const frame = known.has(line) ? undefined : frameOf(line, calls);
    if (!frame) return line;
    const position = unmatched.findIndex((old) => old.startsWith(frame.start) && old.endsWith(frame.end));
    return position < 0 ? line : unmatched.splice(position, 1).join();
  });
  return reworded.join("\n");
}
