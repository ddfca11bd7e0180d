import { damaged } from "../../format-error.ts";

const UTF8 = new TextDecoder();

export function utf8(bytes: Uint8Array): string {
  return UTF8.decode(bytes);
}

/** Whether a mark in ASCII is at a place. */
export function hasMark(bytes: Uint8Array, mark: string, start = 0): boolean {
  for (let at = 0; at < mark.length; at++) {
    if (bytes[start + at] !== mark.charCodeAt(at)) return false;
  }
  return true;
}

const FRAME_MARK = 0x7c;
const FRAME_HEAD_LENGTH = 6;

// The first byte of a value says how it is written.
const WIDE_NUMBER = 0x80;
const SMALL_NUMBER = 0x81;
const PAGED_NUMBER = 0xd1;
const LONG_BLOB = 0xe5;
const SHORT_BLOB = 0xe6;
const LAST_SHORT_BLOB = 0xfc;
const WIDE_REAL = 0xe6;
const SHORT_REALS = [1, 0, -1];

function joinBytes(highest = 0, high = 0, low = 0, lowest = 0): number {
  return ((highest << 24) | (high << 16) | (low << 8) | lowest) >>> 0;
}

/** Reads a range of bytes from front to back. Going past its end is an error, so a wrong length does no harm. */
export class Cursor {
  // A file makes thousands of cursors, and fields that are only declared spare each one a second initializer.
  declare readonly bytes: Uint8Array;
  /** What the bytes are, for errors: "the directory". */
  declare readonly place: string;
  declare position: number;
  declare readonly end: number;

  constructor(bytes: Uint8Array, place: string, start = 0, end = bytes.length) {
    this.bytes = bytes;
    this.place = place;
    this.position = start;
    this.end = end;
  }

  get isAtEnd(): boolean {
    return this.position >= this.end;
  }

  get remaining(): number {
    return this.end - this.position;
  }

  refuse(fault: string): never {
    return damaged(`${this.place} ${fault}, at byte ${this.position} of its stream`);
  }

  /** Moves on, and gives the position from before. */
  skip(length: number): number {
    const { position } = this;
    if (length < 0 || position + length > this.end) this.refuse("ends too early");
    this.position = position + length;
    return position;
  }

  peek(): number | undefined {
    return this.position < this.end ? this.bytes[this.position] : undefined;
  }

  accept(byte: number): boolean {
    const isThere = this.peek() === byte;
    if (isThere) this.position++;
    return isThere;
  }

  expect(byte: number): void {
    if (!this.accept(byte)) this.refuse("has an unexpected byte");
  }

  take(length: number): Uint8Array {
    const start = this.skip(length);
    return this.bytes.subarray(start, start + length);
  }

  takeRest(): Uint8Array {
    return this.take(this.remaining);
  }

  /** A cursor of its own over the next bytes. */
  slice(length: number, place = this.place): Cursor {
    const start = this.skip(length);
    return new Cursor(this.bytes, place, start, start + length);
  }

  /** Another cursor over the rest, which leaves this one where it is. */
  fork(): Cursor {
    return new Cursor(this.bytes, this.place, this.position, this.end);
  }

  uint8(): number {
    if (this.position >= this.end) this.refuse("ends too early");
    return this.bytes[this.position++] as number;
  }

  uint16(): number {
    return this.uint8() + this.uint8() * 0x100;
  }

  uint32(): number {
    const { bytes } = this;
    const at = this.skip(4);
    return joinBytes(bytes[at + 3], bytes[at + 2], bytes[at + 1], bytes[at]);
  }

  uint32BigEndian(): number {
    const { bytes } = this;
    const at = this.skip(4);
    return joinBytes(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
  }

  seesFrame(tag: number, ahead = 0): boolean {
    const at = this.position + ahead;
    return at < this.end && this.bytes[at] === FRAME_MARK && this.bytes[at + 1] === tag;
  }

  /** The content of a frame: a mark, a tag, and a length that counts those too. */
  frame(tag: number): Cursor {
    if (!this.seesFrame(tag)) this.refuse(`lacks a frame of kind ${tag}`);
    this.skip(2);
    return this.slice(this.uint32() - FRAME_HEAD_LENGTH);
  }

  /** A whole number, in one, two or five bytes. */
  number(): number {
    const lead = this.uint8();
    if (lead === WIDE_NUMBER) return this.uint32() | 0;
    if (lead < SMALL_NUMBER || lead >= LONG_BLOB) this.refuse("lacks a number");
    return lead < PAGED_NUMBER ? lead - SMALL_NUMBER : (lead - PAGED_NUMBER) * 0x100 + this.uint8();
  }

  /** A number of items that follow, each of at least one byte. */
  count(): number {
    const count = this.number();
    return count >= 0 && count <= this.remaining ? count : this.refuse("counts more items than it holds");
  }

  real(): number {
    const lead = this.uint8();
    if (lead !== WIDE_REAL) return SHORT_REALS[lead - WIDE_REAL - 1] ?? this.refuse("lacks a real number");
    return new DataView(this.bytes.buffer, this.bytes.byteOffset + this.skip(8), 8).getFloat64(0, true);
  }

  seesBlob(): boolean {
    const lead = this.peek() ?? 0;
    return lead >= LONG_BLOB && lead <= LAST_SHORT_BLOB;
  }

  /** Raw bytes. A few have their length in the first byte. */
  blob(): Cursor {
    return this.slice(this.blobLength());
  }

  /** Flags or an id: a short blob that holds a number, lowest byte first. */
  packedNumber(): number {
    const length = this.blobLength();
    const start = this.skip(length);
    if (length > 4) this.refuse("has a number that is too long");
    let value = 0;
    for (let at = start + length - 1; at >= start; at--) value = value * 0x100 + (this.bytes[at] as number);
    return value;
  }

  private blobLength(): number {
    if (!this.seesBlob()) this.refuse("lacks a run of bytes");
    const lead = this.uint8();
    return lead === LONG_BLOB ? this.uint32() : lead - SHORT_BLOB;
  }
}
