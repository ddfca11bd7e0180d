// The lines that a whole corpus ran: for the terminal, as an LCOV file, and in the HTML report.

import { toOneLine } from "#com/printable.ts";
import type { LinesRun } from "#debug/coverage/recorder.ts";
import { pathFrom, readTextFile } from "#files/find-files.ts";
import { escapeXml } from "#formats/xml/escape.ts";
import { splitLines } from "#text/lines.ts";

const MAX_LISTED_GAPS = 12;

export interface FileCoverage {
  /** From the current folder, with forward slashes. */
  readonly name: string;
  /** Each line that has a statement, in order, with the number of tests that ran it. */
  readonly counts: ReadonlyMap<number, number>;
  readText(): string;
}

export function lineCoverageOf(runs: readonly LinesRun[], cwd: string): FileCoverage[] {
  const byPath = new Map<string, { text?: string; counts: Map<number, number> }>();
  for (const { path, text, lines } of runs) {
    const file = byPath.get(path) ?? { text, counts: new Map() };
    byPath.set(path, file);
    for (const [line, ran] of lines) file.counts.set(line, (file.counts.get(line) ?? 0) + Number(ran));
  }
  const files = [...byPath].map(([path, { text, counts }]): FileCoverage => {
    const name = pathFrom(cwd, path);
    const inOrder = new Map([...counts].sort(([a], [b]) => a - b));
    return { name, counts: inOrder, readText: () => text ?? readTextFile(path, name) };
  });
  return files.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function countRun({ counts }: FileCoverage): number {
  return [...counts.values()].filter((count) => count > 0).length;
}

/** Such as `83% (10 of 12)`. It is rounded down, so that 100% means every line. */
export function shareRun(files: readonly FileCoverage[]): string {
  const run = files.reduce((sum, file) => sum + countRun(file), 0);
  const all = files.reduce((sum, { counts }) => sum + counts.size, 0);
  return all === 0 ? "none of 0" : `${Math.floor((100 * run) / all)}% (${run} of ${all})`;
}

/** Such as `4, 10-12`. Only a line that ran ends a range. */
function linesNotRun({ counts }: FileCoverage): string {
  const gaps: number[][] = [[]];
  for (const [line, count] of counts) {
    if (count === 0) gaps.at(-1)?.push(line);
    else gaps.push([]);
  }
  const ranges = gaps.flatMap((gap) => (gap.length > 1 ? `${gap[0]}-${gap.at(-1)}` : gap.map(String)));
  return [...ranges.slice(0, MAX_LISTED_GAPS), ...(ranges.length > MAX_LISTED_GAPS ? ["…"] : [])].join(", ");
}

export function lineCoverageText(files: readonly FileCoverage[]): string {
  const rows = files.map((file) => {
    const gaps = linesNotRun(file);
    return `  ${toOneLine(file.name)}: ${shareRun([file])}${gaps && `; not run: ${gaps}`}\n`;
  });
  return `Lines run: ${shareRun(files)}\n${rows.join("")}`;
}

export function lcovReport(files: readonly FileCoverage[]): string {
  const records = files.flatMap((file) => [
    "TN:",
    `SF:${toOneLine(file.name)}`,
    ...[...file.counts].map(([line, count]) => `DA:${line},${count}`),
    `LF:${file.counts.size}`,
    `LH:${countRun(file)}`,
    "end_of_record",
  ]);
  return records.map((line) => `${line}\n`).join("");
}

/** A file with its lines numbered, and those that no test ran marked. */
export function lineCoverageHtml(file: FileCoverage): string {
  const lines = splitLines(file.readText().trimEnd());
  const width = String(lines.length).length;
  const listing = lines.map((line, place) => {
    const isMissed = file.counts.get(place + 1) === 0;
    const shown = `${String(place + 1).padStart(width)} ${isMissed ? "✗" : " "} ${escapeXml(line, "text")}`;
    return isMissed ? `<mark>${shown}</mark>` : `<span>${shown}</span>`;
  });
  const heading = `${escapeXml(file.name, "text")}: ${shareRun([file])}`;
  return `<details><summary>${heading}</summary><pre>${listing.join("")}</pre></details>\n`;
}
