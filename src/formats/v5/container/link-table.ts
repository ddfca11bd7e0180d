// The stream CATDocumentProperty: the document's own path, and those of the files that it links to.
import { Cursor, hasMark, utf8 } from "./cursor.ts";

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

function afterFileMark(octets: Uint8Array): number | undefined {
  const first = FILE_MARK.charCodeAt(0);
  for (let start = octets.indexOf(first); start >= 0; start = octets.indexOf(first, start + 1)) {
    if (hasMark(octets, FILE_MARK, start)) return start + FILE_MARK.length;
  }
  return undefined;
}

/** An entry says how its document is found. Only files have a path, and a material's texture may lack even that. */
function fileIn(octets: Uint8Array): LinkedFile | undefined {
  const start = afterFileMark(octets);
  if (start === undefined) return undefined;
  const cursor = new Cursor(octets, "a link", start);
  const type = utf8(cursor.take(cursor.uint8()));
  return cursor.isAtEnd ? undefined : { type, path: utf8(cursor.take(cursor.uint16())) };
}

/** Copies octets for as long as each is written as its tag, the length 1 and itself. Gives the new length of `into`. */
function copyOctets(cursor: Cursor, into: Uint8Array, filled: number): number {
  const { bytes, end } = cursor;
  let { position } = cursor;
  let length = filled;
  for (; position + 2 < end && bytes[position] === OCTET && bytes[position + 1] === 1; position += 3) {
    into[length++] = bytes[position + 2] as number;
  }
  if (length === filled) cursor.refuse("has an unexpected octet");
  cursor.position = position;
  return length;
}

/** The files by the ids that records use. 0 is the document itself. */
export function readLinkTable(stream: Uint8Array): Map<number, LinkedFile> {
  const cursor = new Cursor(stream, "the table of links");
  cursor.skip(HEAD_LENGTH);
  // Each entry is an object that holds an array of octets. The ids of all but the first come at the end.
  const octets = new Uint8Array(Math.ceil(stream.length / 3));
  const starts: number[] = [];
  const ids = [0];
  let length = 0;
  let depth = 0;
  while (!cursor.isAtEnd) {
    if (cursor.peek() === OCTET) {
      length = copyOctets(cursor, octets, length);
      continue;
    }
    const tag = cursor.uint8();
    if (OBJECT_STARTS.has(tag)) {
      cursor.skip(5);
      if (++depth === 2) starts.push(length);
    } else if (tag === OBJECT_END) depth--;
    else if (tag === LINK_ID) ids.push(cursor.uint32());
    else if (COUNTED.has(tag)) cursor.skip(cursor.uint8());
    else cursor.skip(FIXED_LENGTHS[tag] ?? cursor.refuse("has an unexpected byte"));
  }
  if (ids.length !== starts.length) cursor.refuse(`has ${starts.length} entries, but ${ids.length} ids`);

  const files = new Map<number, LinkedFile>();
  for (const [position, id] of ids.entries()) {
    const file = fileIn(octets.subarray(starts[position], starts[position + 1] ?? length));
    if (file) files.set(id, file);
  }
  return files;
}
