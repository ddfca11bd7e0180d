// Graphic properties. Only the plain look is known: shown, black, and with solid lines.

import { ifUnderstood } from "../../format-error.ts";
import type { Block } from "../container/block.ts";
import type { Cursor } from "../container/cursor.ts";
import type { FeatureRecord } from "../container/record.ts";

export interface V5Look {
  /** CATIA's number for the thickness of its lines, if it has lines. */
  readonly width: number | undefined;
}

/** Has no entry for a record that may be hidden, coloured or dashed. */
export type PlainLooks = ReadonlyMap<FeatureRecord, V5Look>;

const KIND = { numbers: [2, 3, 4], real: 6, list: 12, bytes: 13 };

/** In hexadecimal. The group is a curve's thickness. */
const PLAIN_PROPERTIES = new Map([
  ["VPGlobal", /^84c4ff00$/],
  ["VPLine", /^84(?:1900000001(0[1-8])|39000000010100|01000000)$/],
  ["VPPoint", /^840500000008$/],
]);
const MAX_PROPERTY_LENGTH = 16;

function skipNumber(cursor: Cursor, kind: number): void {
  if (kind === KIND.real) cursor.real();
  else if (KIND.numbers.includes(kind)) cursor.number();
  else cursor.refuse("has a graphic property of an unknown kind");
}

/** The bytes of a value in hexadecimal, or nothing for a value of another kind. */
function readValue(cursor: Cursor): string {
  const kind = cursor.number();
  if (kind === KIND.bytes) {
    const blob = cursor.blob();
    const bytes = blob.take(Math.min(blob.remaining, MAX_PROPERTY_LENGTH));
    return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  }
  if (kind !== KIND.list) skipNumber(cursor, kind);
  else for (let left = cursor.count(); left > 0; left--) skipNumber(cursor, cursor.number());
  return "";
}

function readLook(cursor: Cursor, { strings }: Block): V5Look | undefined {
  let isPlain = true;
  let width: number | undefined;
  for (let left = cursor.count(); left > 0; left--) {
    const name = strings.read(cursor);
    const value = readValue(cursor);
    if (!name.startsWith("VP")) continue;
    const match = PLAIN_PROPERTIES.get(name)?.exec(value);
    if (!match) isPlain = false;
    else if (match[1]) width = Number(match[1]);
  }
  return isPlain ? { width } : undefined;
}

/** The frame must end with its last record, which shows that each look went to the right one. */
export function readPlainLooks(block: Block): PlainLooks {
  const looks = ifUnderstood(() => {
    const cursor = block.looks.fork();
    const plain = new Map<FeatureRecord, V5Look>();
    for (const record of block.slots) {
      const look = readLook(cursor, block);
      if (record && look) plain.set(record, look);
    }
    return cursor.isAtEnd ? plain : undefined;
  });
  return looks ?? new Map();
}
