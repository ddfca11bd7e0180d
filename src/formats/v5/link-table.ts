// The stream CATDocumentProperty: the document's own path, and those of the files that it links to.
import { Cursor, utf8 } from "./cursor.ts";

export interface LinkedFile {
  /** Such as `CATPart`. */
  readonly type: string;
  /** An absolute path on the machine that saved the file. */
  readonly path: string;
}

const HEAD_LENGTH = 0x7e;
const OBJECT_END = 0x9f;
const LINK_ID = 0x24;
const OCTET = 0x3b;
const OBJECT_STARTS = new Set([0x80, 0xa0, 0xe0]);
/** The bytes after each tag. For the other tags, one byte gives that length. */
const FIXED_LENGTHS: Readonly<Record<number, number>> = { 0: 0, 33: 2, 34: 4, 35: 4 };
const COUNTED = new Set([0x34, 0x36]);

const FILE_MARK = "\x04File";

/** An entry says how its document is found. Only those that are files have a path. */
function fileIn(octets: Uint8Array): LinkedFile | undefined {
  const mark = new TextDecoder("latin1").decode(octets).indexOf(FILE_MARK);
  if (mark < 0) return undefined;
  const cursor = new Cursor(octets, "a link", mark + FILE_MARK.length);
  return { type: utf8(cursor.take(cursor.uint8())), path: utf8(cursor.take(cursor.uint16())) };
}

/** The files by the ids that records use. 0 is the document itself. */
export function readLinkTable(stream: Uint8Array): Map<number, LinkedFile> {
  const cursor = new Cursor(stream, "the table of links");
  cursor.skip(HEAD_LENGTH);
  // Each entry is an object that holds an array of octets. The ids of all but the first come at the end.
  const entries: number[][] = [];
  const ids = [0];
  let depth = 0;
  while (!cursor.isAtEnd) {
    const tag = cursor.uint8();
    if (OBJECT_STARTS.has(tag)) {
      cursor.skip(5);
      if (++depth === 2) entries.push([]);
    } else if (tag === OBJECT_END) depth--;
    else if (tag === LINK_ID) ids.push(cursor.uint32());
    else if (tag === OCTET) {
      const octets = cursor.take(cursor.uint8());
      entries.at(-1)?.push(...octets);
    } else if (COUNTED.has(tag)) cursor.skip(cursor.uint8());
    else cursor.skip(FIXED_LENGTHS[tag] ?? cursor.refuse("has an unexpected byte"));
  }
  if (ids.length !== entries.length) cursor.refuse(`has ${entries.length} entries, but ${ids.length} ids`);

  const files = new Map<number, LinkedFile>();
  for (const [position, id] of ids.entries()) {
    const file = fileIn(Uint8Array.from(entries[position] ?? []));
    if (file) files.set(id, file);
  }
  return files;
}
