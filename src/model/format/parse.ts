import { fail, isRecord } from "#com";
import { isCatiaBinary } from "#files/safeguards.ts";
import type { StagedFiles } from "#files/staged-files.ts";
import { decodeText } from "#files/text.ts";
import { parseInPieces, parseOr } from "./pieces.ts";
import { FORMAT_NAME, FORMAT_VERSION, type Header } from "./schema.ts";

/** A file whose JSON and header are sound. The rest is checked as it is read. */
export interface DocumentFile {
  /** The file as messages name it. */
  readonly label: string;
  readonly text: string;
  readonly header: Header;
  readonly content: Readonly<Record<string, unknown>>;
  /** The features, unless the file has no list of them. A long list is parsed as it is gone through. */
  readonly records: Iterable<unknown> | undefined;
}

const OPENING = `{"format":"${FORMAT_NAME}"`;
const HEAD_LENGTH = 400;

/** A quick test for a file as macrohost writes it. */
export function startsLikeDocument(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, OPENING.length)) === OPENING;
}

/** The same for a user's path, whatever its suffix: the copy of a STEP file is saved under that file's name. */
export function holdsDocument(files: StagedFiles, path: string): boolean {
  return files.kindOf(path) === "file" && startsLikeDocument(files.readHead(path, OPENING.length));
}

export function damaged(label: string, fault: string, line?: number): never {
  return fail(`"${label}" is damaged${line === undefined ? "" : ` at line ${line}`}: ${fault}`);
}

function requireKnownVersion(version: unknown, label: string): void {
  if (typeof version === "number" && version > FORMAT_VERSION) {
    fail(
      `"${label}" was saved by a newer version of macrohost, in format ${version}; ` +
        `this one reads formats up to ${FORMAT_VERSION}, so upgrade it`,
    );
  }
}

function notADocument(label: string): never {
  return fail(`"${label}" is not a macrohost document, or its first line is damaged`);
}

/** The first line, from 1, that is neither a whole record nor part of the frame around the records. */
function firstFaultyLine(text: string): number | undefined {
  const position = text.split("\n").findIndex((line, number) => {
    const record = line.trim().replace(/,$/, "");
    if (number < 2 || /^("(links|features)":\[\]?\}?|\]\}?|)$/.test(record)) return false;
    try {
      return !isRecord(JSON.parse(record));
    } catch {
      return true;
    }
  });
  return position < 0 ? undefined : position + 1;
}

function explainBrokenJson(text: string, label: string): never {
  const head = text.slice(0, HEAD_LENGTH).replace(/\s/g, "");
  if (head === "") fail(`"${label}" is truncated: it is empty`);
  if (!head.startsWith(OPENING) && !OPENING.startsWith(head)) notADocument(label);
  // A later format need not be JSON past its header.
  requireKnownVersion(Number(/"version":(\d+)/.exec(head)?.[1]), label);

  const isComplete = /\n\s*\]\s*\}\s*$/.test(text.slice(-HEAD_LENGTH));
  const line = firstFaultyLine(text);
  const lineCount = text.trimEnd().split("\n").length;
  const endsEarly = !isComplete && (line === undefined || line === lineCount) && !/\n\]\}/.test(text);
  if (endsEarly) fail(`"${label}" is truncated: it ends at line ${lineCount}, before the document does`);
  return damaged(label, "it is not valid JSON", line);
}

export function parseDocumentFile(bytes: Uint8Array, label: string): DocumentFile {
  if (isCatiaBinary(bytes)) {
    fail(`"${label}" is one of CATIA's own binary files, but not a product, a part or a drawing`);
  }
  const { text } = decodeText(bytes);
  const refuse = (): never => explainBrokenJson(text, label);
  const pieces = parseInPieces(text, refuse);
  const content = pieces?.frame ?? parseOr(text, refuse);
  if (!isRecord(content) || content.format !== FORMAT_NAME) return notADocument(label);

  const { version, type, uuid, savedBy } = content;
  requireKnownVersion(version, label);
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1)
    damaged(label, "it has no valid format version", 1);
  if (typeof type !== "string" || typeof uuid !== "string") damaged(label, "it has no type or no UUID", 1);
  if (typeof savedBy !== "string" || !/^\d+\.\d+\.\d+/.test(savedBy))
    damaged(label, "it does not say which release saved it", 1);
  const educational = content.educational === true || undefined;
  const header: Header = { format: FORMAT_NAME, version, type, uuid, savedBy, educational };
  const records = pieces?.records ?? (Array.isArray(content.features) ? content.features : undefined);
  return { label, text, content, header, records };
}
