// Moves through the bytes of an ISO 10303-21 file. Skipping makes no strings, since most of a file is skipped.
import { positionAt } from "#text/lines.ts";
import { FormatError } from "../format-error.ts";

export const BYTE = {
  lineFeed: 0x0a,
  space: 0x20,
  quote: 0x22,
  hash: 0x23,
  dollar: 0x24,
  apostrophe: 0x27,
  open: 0x28,
  close: 0x29,
  star: 0x2a,
  comma: 0x2c,
  dot: 0x2e,
  slash: 0x2f,
  zero: 0x30,
  nine: 0x39,
  semicolon: 0x3b,
  equals: 0x3d,
  capitalS: 0x53,
  backslash: 0x5c,
} as const;

const END = -1;
const MAX_WORD_LENGTH = 1000;
const MAX_SAMPLE_BYTES = 2 ** 16;

function tableOf(characters: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(characters.test(String.fromCharCode(byte))));
}

/** What keywords, numbers and the names of enumerations are made of. */
const IN_WORD = tableOf(/[\w!+.-]/);
/** What matters when parameters are skipped. A zero byte is what a failed copy leaves. */
const IS_STRUCTURE = tableOf(/[()'/;=\0]/);

/** A small number for a word, whatever its letter case. Different words may share one. */
export function hashOf(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + ((bytes[at] as number) | 0x20)) & 0xffffff;
  return hash;
}

export class Scanner {
  /** Where the next token is looked for. */
  at = 0;
  /** The first strings that were not ASCII, from which the file's code page can be guessed. */
  readonly textSample: number[] = [];

  constructor(readonly bytes: Uint8Array) {}

  /** Skips spaces and comments, and gives the byte that follows without taking it. */
  peek(): number {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at] as number;
      if (byte === BYTE.slash && bytes[this.at + 1] === BYTE.star) this.#skipComment();
      else if (byte > BYTE.space || byte === 0) return byte;
    }
    return END;
  }

  take(byte: number): boolean {
    const isThere = this.peek() === byte;
    if (isThere) this.at++;
    return isThere;
  }

  expect(byte: number): void {
    if (!this.take(byte)) this.unexpected(`"${String.fromCharCode(byte)}"`);
  }

  /** Gives where the word starts. It may be empty. */
  skipWord(): number {
    this.peek();
    const { bytes, at: start } = this;
    let at = start;
    while (at < bytes.length && IN_WORD[bytes[at] as number]) at++;
    this.at = at;
    return start;
  }

  /** A keyword or a number, in upper case. */
  word(expected: string): string {
    const start = this.skipWord();
    if (this.at === start) this.unexpected(expected);
    if (this.at - start > MAX_WORD_LENGTH) this.damaged(`a word is over ${MAX_WORD_LENGTH} characters long`);
    return String.fromCharCode(...this.bytes.subarray(start, this.at)).toUpperCase();
  }

  /** The number in `#12`. */
  entityId(): number {
    this.expect(BYTE.hash);
    const { bytes, at: start } = this;
    let id = 0;
    for (
      let byte = bytes[start] ?? END;
      byte >= BYTE.zero && byte <= BYTE.nine;
      byte = bytes[++this.at] ?? END
    ) {
      id = id * 10 + (byte - BYTE.zero);
    }
    if (this.at === start) this.unexpected("an entity's number");
    return Number.isSafeInteger(id) ? id : this.damaged("an entity's number is too large");
  }

  /** From the opening apostrophe to just after the closing one. */
  skipString(): void {
    const { bytes, at: start, textSample } = this;
    let bits = 0;
    for (let at = start + 1; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      bits |= byte;
      if (byte !== BYTE.apostrophe || this.#isShiftedApostrophe(at)) continue;
      if (bytes[++at] === BYTE.apostrophe) continue;
      this.at = at;
      if (bits < 0x80 || textSample.length >= MAX_SAMPLE_BYTES) return;
      const text = bytes.subarray(start + 1, Math.min(at - 1, start + MAX_SAMPLE_BYTES));
      for (const each of text) textSample.push(each);
      textSample.push(BYTE.lineFeed);
      return;
    }
    this.#truncated("inside a string that starts");
  }

  /** Skips a list in parentheses, with all the lists in it. */
  skipList(): void {
    this.expect(BYTE.open);
    const { bytes } = this;
    for (let depth = 1; depth > 0; ) {
      let { at } = this;
      while (at < bytes.length && !IS_STRUCTURE[bytes[at] as number]) at++;
      this.at = at;
      const byte = this.peek();
      if (byte === BYTE.apostrophe) this.skipString();
      else if (byte === BYTE.open || byte === BYTE.close) {
        depth += byte === BYTE.open ? 1 : -1;
        this.at++;
      } else if (byte === END || IS_STRUCTURE[byte]) this.unexpected('")"');
    }
  }

  unexpected(expected: string): never {
    const byte = this.peek();
    if (byte === END) this.#truncated("without END-ISO-10303-21");
    const found = byte > BYTE.space && byte < 0x7f ? `"${String.fromCharCode(byte)}"` : `the byte ${byte}`;
    return this.damaged(`expected ${expected}, but found ${found}`);
  }

  damaged(problem: string, at = this.at): never {
    throw new FormatError(`is damaged at line ${positionAt(this.bytes, at).line}: ${problem}`);
  }

  #truncated(where: string): never {
    const { line } = positionAt(this.bytes, Math.min(this.at, this.bytes.length - 1));
    throw new FormatError(`is truncated: it ends ${where} at line ${line}`);
  }

  /** Stops on the comment's last byte. */
  #skipComment(): void {
    const { bytes } = this;
    let end = this.at + 2;
    do end = bytes.indexOf(BYTE.slash, end + 1);
    while (end !== END && bytes[end - 1] !== BYTE.star);
    if (end === END) this.#truncated("inside a comment that starts");
    this.at = end;
  }

  /** `\S\'` is the character §, and does not end a string. */
  #isShiftedApostrophe(at: number): boolean {
    const { bytes } = this;
    return (
      bytes[at - 1] === BYTE.backslash && bytes[at - 2] === BYTE.capitalS && bytes[at - 3] === BYTE.backslash
    );
  }
}
