import { escapeUnprintable, toOneLine } from "#com/printable.ts";
import { decodeText } from "#files/text.ts";
import { startsLikeDocument } from "#model/format/parse.ts";
import { lazyPackage } from "#platform/lazy-package.ts";
import { SHAPES_FOLDER, shapePictureName } from "../layout.ts";
import type { Difference } from "../outcome.ts";
import { type Snapshot, withForwardSlashes } from "./snapshot.ts";
import { readSummary, SNAPSHOT_FORMAT, type Summary } from "./summary.ts";

const diff = lazyPackage<typeof import("diff")>("diff");

/** Finding the shortest diff takes time that grows with the square of its length. */
const MAX_EDITS = 2000;
const CONTEXT_LINES = 2;
const HEADER_LENGTH = 400;
const MAX_DRAWING_BYTES = 8 * 2 ** 20;

function firstDifferentLines(expected: string, actual: string): string {
  const [before, after] = [expected.split("\n"), actual.split("\n")];
  const found = before.findIndex((line, place) => line !== after[place]);
  const place = found < 0 ? before.length : found;
  const heading = `@@ more than ${MAX_EDITS} lines differ; the first is line ${place + 1} @@`;
  return `${heading}\n-${before[place] ?? ""}\n+${after[place] ?? ""}`;
}

function unifiedDiff(expected: string, actual: string): string {
  const options = { context: CONTEXT_LINES, maxEditLength: MAX_EDITS };
  const patch = diff().structuredPatch("", "", expected, actual, "", "", options);
  if (!patch) return escapeUnprintable(firstDifferentLines(expected, actual));
  const lines = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
  return escapeUnprintable(lines.join("\n"));
}

function describeChange(expected: Uint8Array, actual: Uint8Array): string {
  const [before, after] = [decodeText(expected).text, decodeText(actual).text];
  if (before.includes("\0") || after.includes("\0")) {
    return `The bytes differ: the snapshot has ${expected.length}, and the script wrote ${actual.length}.`;
  }
  if (before === after) return "The text is the same, but its encoding or byte-order mark differs.";
  const [beforeLines, afterLines] = [before.replaceAll("\r\n", "\n"), after.replaceAll("\r\n", "\n")];
  if (beforeLines !== afterLines) return unifiedDiff(beforeLines, afterLines);
  return 'Only the line ends differ. If Git converted them, put "**/__snapshots__/** -text" in .gitattributes.';
}

function asDrawing(bytes: Uint8Array | undefined): string | undefined {
  return bytes && bytes.length <= MAX_DRAWING_BYTES ? decodeText(bytes).text : undefined;
}

function compareFile(subject: string, expected?: Uint8Array, actual?: Uint8Array): Difference[] {
  if (expected && actual && Buffer.compare(expected, actual) === 0) return [];
  const absence = actual ? "The snapshot has no such file." : "The script did not write this file.";
  const difference: Difference = {
    subject,
    isFile: true,
    diff: expected && actual ? describeChange(expected, actual) : absence,
  };
  if (!/\.svg$/i.test(subject)) return [difference];
  return [{ ...difference, drawings: { expected: asDrawing(expected), actual: asDrawing(actual) } }];
}

/** The release that saved a document does not depend on the script. */
function withoutRelease(bytes: Uint8Array | undefined): Uint8Array | undefined {
  if (!bytes || !startsLikeDocument(bytes)) return bytes;
  const header = Buffer.from(bytes.subarray(0, HEADER_LENGTH)).toString("latin1");
  const blanked = header.replace(/^([^\n]*?"savedBy":")[^"\n]*/, "$1<release>");
  return Buffer.concat([Buffer.from(blanked, "latin1"), bytes.subarray(HEADER_LENGTH)]);
}

/** The first format's DXF files named no code page. */
function withoutCodePage(name: string, bytes: Uint8Array | undefined): Uint8Array | undefined {
  if (!bytes || !/\.dxf$/i.test(name)) return bytes;
  const text = Buffer.from(bytes).toString("latin1");
  return Buffer.from(text.replace("\n9\n$DWGCODEPAGE\n3\nANSI_1252\n", "\n"), "latin1");
}

function compareFiles(
  { files: expected }: Snapshot,
  { files: actual }: Snapshot,
  format: number,
): Difference[] {
  return namesIn(expected, actual).flatMap((name) => {
    if (format > 1 && name.startsWith(SHAPES_FOLDER)) return [];
    const comparable = (bytes?: Uint8Array): Uint8Array | undefined =>
      withoutRelease(format > 1 ? bytes : withoutCodePage(name, bytes));
    return compareFile(toOneLine(name), comparable(expected.get(name)), comparable(actual.get(name)));
  });
}

/** Each document is a difference of its own, so that no diff is shown without the document's name. */
function compareDocuments(
  { documents: expected }: Summary,
  { documents: actual }: Summary,
  snapshots: readonly Snapshot[],
): Difference[] {
  return namesIn(expected, actual).flatMap((heading) => {
    const [before, after] = [expected.get(heading), actual.get(heading)];
    if (before === after) return [];
    const isOnOneSide = before === undefined || after === undefined;
    const text = (changes?: string): string =>
      changes === undefined ? "" : (isOnOneSide ? `${heading}\n` : "") + changes;
    const [was, is] = snapshots.map(({ files }) => asDrawing(files.get(shapePictureName(heading))));
    const drawings = (was ?? is) === undefined ? {} : { drawings: { expected: was, actual: is } };
    return [
      {
        subject: toOneLine(`document: ${heading}`),
        diff: unifiedDiff(text(before), text(after)),
        ...drawings,
      },
    ];
  });
}

function namesIn(...tables: ReadonlyMap<string, unknown>[]): string[] {
  return [...new Set(tables.flatMap((table) => [...table.keys()]))].sort();
}

/** A snapshot is compared in its own format: anything that format did not record is ignored. */
export function compareSnapshots(recorded: Snapshot, current: Snapshot): Difference[] {
  const expected = withForwardSlashes(recorded);
  const before = readSummary(expected.summary);
  const files = before.format > 1 ? current.files : (current.filesAsBytes ?? current.files);
  const actual = withForwardSlashes({ summary: current.summary, files });
  const after = readSummary(actual.summary, before.format < SNAPSHOT_FORMAT ? before : undefined);
  const isSameOutcome = before.outcomeWithoutWording === after.outcomeWithoutWording;
  return [
    ...(isSameOutcome
      ? []
      : [{ subject: "output and result", diff: unifiedDiff(before.outcome, after.outcome) }]),
    ...(before.format > 1 ? compareDocuments(before, after, [expected, actual]) : []),
    ...compareFiles(expected, actual, before.format),
  ];
}
