// A record's attributes. Plain values are in its frame 07, and links in frame 0a of its other half.
import type { Cursor } from "./cursor.ts";
import type { StringTable } from "./strings.ts";

/** A record of another container or file. */
export interface FarLink {
  /** An id in the file's table of links, where 0 is the file itself. */
  readonly file: number;
  /** Names the container and the record. */
  readonly address: Uint8Array;
}

/** A record of the same block by its id, or one elsewhere. */
export type Target = number | FarLink;

/** Says that an attribute has whatever value an attribute of another record has. */
export interface Alias {
  readonly target: Target;
  readonly attribute: string;
}

export type PlainValue = string | number | FarLink;

export interface Attribute {
  readonly flags: number;
  /** Absent when it is not set here, and for all links. */
  readonly value: PlainValue | readonly PlainValue[] | Uint8Array | undefined;
}

export type Link = Target | readonly Target[] | Alias;

const END = 0xfe;
const ALIAS = 0xfd;

const IS_LIST = 0x20;
/** CATIA shows such an attribute as a parameter, whose details follow the value. */
const HAS_PARAMETER = 0x10000;

const KIND = {
  real: 0x07,
  boolean: 0x08,
  octet: 0x0a,
  any: 0x0b,
  string: 0x12,
  far: 0x18,
  integer: 0x1c,
  label: 0x1d,
};

const kindOf = (flags: number): number => (flags >> 8) & 0xff;

export function readTarget(cursor: Cursor): Target {
  if (!cursor.seesBlob()) return cursor.number();
  const address = cursor.blob().takeRest();
  return { address, file: cursor.number() };
}

/** A count and, unless that is zero, the index of the first item. Lists that start later are not understood. */
function listLength(cursor: Cursor): number {
  const count = cursor.count();
  if (count > 0 && cursor.number() !== 0) cursor.refuse("has a list with a gap");
  return count;
}

function readPlainValue(cursor: Cursor, kind: number, strings: StringTable): PlainValue {
  switch (kind) {
    case KIND.string:
    case KIND.label:
      return strings.read(cursor);
    case KIND.real:
      return cursor.real();
    case KIND.integer:
    case KIND.boolean:
    case KIND.octet:
      return cursor.number();
    case KIND.far:
      return { file: cursor.number(), address: cursor.blob().takeRest() };
    default:
      return cursor.refuse(`has a value of the unknown kind ${kind}`);
  }
}

function readValue(cursor: Cursor, flags: number, strings: StringTable): Attribute["value"] {
  const kind = kindOf(flags);
  if (cursor.accept(END)) return undefined;
  if (!(flags & IS_LIST)) return readPlainValue(cursor, kind, strings);
  const length = listLength(cursor);
  if (kind === KIND.octet) return cursor.take(length);
  const items: PlainValue[] = [];
  while (items.length < length) {
    items.push(readPlainValue(cursor, kind, strings));
    // Each link in a list has the time of its last change.
    if (kind === KIND.far) cursor.number();
  }
  return items;
}

const PARAMETER_DETAIL = { none: 0, real: 1, names: -2 };

function skipParameterDetails(cursor: Cursor, strings: StringTable): void {
  for (let left = cursor.count(); left > 0; left--) {
    const detail = cursor.number();
    if (detail === PARAMETER_DETAIL.real) cursor.real();
    else if (detail === PARAMETER_DETAIL.names) {
      strings.skip(cursor);
      strings.skip(cursor);
    } else if (detail !== PARAMETER_DETAIL.none) cursor.refuse("has an unknown detail of a parameter");
  }
}

/** A frame must end exactly where its last attribute does, which shows that each was understood. */
function requireEnd(cursor: Cursor): void {
  if (!cursor.isAtEnd) cursor.refuse("has bytes after its last attribute");
}

export function readAttributes(cursor: Cursor, strings: StringTable): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  while (!cursor.accept(END)) {
    const name = strings.read(cursor);
    // The time of its last change, its flags, and the type that its items must have.
    cursor.number();
    const flags = cursor.packedNumber();
    strings.skip(cursor);
    attributes.set(name, { flags, value: readValue(cursor, flags, strings) });
    if (flags & HAS_PARAMETER && cursor.peek() !== END) skipParameterDetails(cursor, strings);
    cursor.expect(END);
  }
  requireEnd(cursor);
  return attributes;
}

function readLink(cursor: Cursor, flags: number, strings: StringTable): Link {
  if (cursor.accept(ALIAS)) return { target: readTarget(cursor), attribute: strings.read(cursor) };
  if (!(flags & IS_LIST)) return readTarget(cursor);
  const targets: Target[] = [];
  for (let left = listLength(cursor); left > 0; left--) {
    // In a list of anything, each item says its kind.
    if (kindOf(flags) === KIND.any) cursor.skip(1);
    targets.push(readTarget(cursor));
    cursor.number();
  }
  return targets;
}

export function readLinks(
  cursor: Cursor,
  attributes: ReadonlyMap<string, Attribute>,
  strings: StringTable,
): Map<string, Link> {
  const links = new Map<string, Link>();
  while (!cursor.accept(END)) {
    const name = strings.read(cursor);
    const { flags } = attributes.get(name) ?? cursor.refuse(`links by the undeclared attribute ${name}`);
    links.set(name, readLink(cursor, flags, strings));
  }
  requireEnd(cursor);
  return links;
}
