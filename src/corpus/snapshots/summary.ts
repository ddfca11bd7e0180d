// The text of a snapshot: a line that states its format, then sections of indented lines.
// All that comes from a script or a document is indented, so none of it can be mistaken for a heading.
import { escapeUnprintable } from "#com/printable.ts";
import { withoutLineBreaks } from "./format-value.ts";

/**
 * It goes up with each release that records more or warns of more.
 * Format 1, which release 0.1.0 wrote, does not state itself and has no `Documents` or `Dialogs` section.
 */
export const SNAPSHOT_FORMAT = 2;

const FORMAT_LINE = /^macrohost snapshot, format (\d+)\n\n?/;
const SECTION_START = /(?<=\n)\n(?=[A-Z][a-z]+:\n)/;
const NOTHING = "No output, result or files.\n";
const DOCUMENTS_HEADING = "Documents:\n";
const DIALOGS_HEADING = "Dialogs:\n";
const RESULT_HEADING = "Result:\n";
const WARNINGS_HEADING = "Warnings:\n";

/** An error's kind, its HRESULT, and the class of a JavaScript error: all but its wording. */
const ERROR_IDENTITY = /^Error:\n {2}[a-z]+(?: \([^)\n]*\))?: (?:\w*Error(?=: ))?/;

/** A summary, in the parts that are compared. */
export interface Summary {
  readonly format: number;
  /** The sections other than `Documents`. */
  readonly outcome: string;
  /** The same, without the wording of an error, which a release may improve, or the layout of a result. */
  readonly outcomeWithoutWording: string;
  /** The lines under each document's heading. */
  readonly documents: ReadonlyMap<string, string>;
}

function section(heading: string, entries: readonly string[]): string {
  const lines = entries.flatMap((entry) => escapeUnprintable(entry).split("\n"));
  return `${heading}:\n${lines.map((line) => line && `  ${line}`).join("\n")}\n`;
}

/** The entries of each section, by its heading. Empty sections are left out. */
export function writeSummary(entriesByHeading: Readonly<Record<string, readonly string[]>>): string {
  const filled = Object.entries(entriesByHeading).filter(([, entries]) => entries.length > 0);
  const sections = filled.map(([heading, entries]) => section(heading, entries));
  return `macrohost snapshot, format ${SNAPSHOT_FORMAT}\n\n${sections.join("\n") || NOTHING}`;
}

function readDocuments(sections: readonly string[]): Map<string, string> {
  const documents = new Map<string, string>();
  let heading = "";
  for (const line of sections.flatMap((text) => text.slice(DOCUMENTS_HEADING.length).split("\n"))) {
    if (line.trim() === "") continue;
    const isHeading = !line.startsWith("    ");
    if (isHeading) heading = line.trim();
    documents.set(heading, (documents.get(heading) ?? "") + (isHeading ? "" : `${line.slice(4)}\n`));
  }
  return documents;
}

/** The section of warnings, with only the lines that an earlier summary has too. */
function knownWarnings(warnings: string, earlier: Summary): string[] {
  const known = new Set(earlier.outcome.split("\n"));
  const lines = warnings.slice(WARNINGS_HEADING.length).trimEnd().split("\n");
  const kept = lines.filter((line) => known.has(line));
  return kept.length === 0 ? [] : [`${WARNINGS_HEADING}${kept.join("\n")}\n`];
}

function withoutWording(section: string): string {
  if (section.startsWith(RESULT_HEADING)) return withoutLineBreaks(section);
  return ERROR_IDENTITY.exec(section)?.[0] ?? section;
}

/** Later releases warn of more. With `earlier`, the dialogs and the warnings that it lacks are left out. */
export function readSummary(text: string, earlier?: Summary): Summary {
  const [formatLine = "", format = "1"] = FORMAT_LINE.exec(text) ?? [];
  const sections = text
    .slice(formatLine.length)
    .split(SECTION_START)
    .filter((each) => !(earlier && each.startsWith(DIALOGS_HEADING)))
    .flatMap((each) => (earlier && each.startsWith(WARNINGS_HEADING) ? knownWarnings(each, earlier) : each));
  const isDocuments = (each: string): boolean => formatLine !== "" && each.startsWith(DOCUMENTS_HEADING);
  const others = sections.filter((each) => !isDocuments(each));
  return {
    format: Number(format),
    outcome: others.join("\n") || NOTHING,
    outcomeWithoutWording: others.map(withoutWording).join("\n") || NOTHING,
    documents: readDocuments(sections.filter(isDocuments)),
  };
}
