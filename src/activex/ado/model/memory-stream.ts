import { ComError, quote } from "#com";
import type { Environment } from "#environment/environment.ts";
import { decodeText, encodeText, encodingProblem, firstLostCharacter } from "#files/text.ts";

/** ADO's own error numbers. */
const ERRORS = {
  badArgument: 3001,
  cannotOpen: 3002,
  cannotWrite: 3004,
  notNow: 3219,
  closed: 3704,
  open: 3705,
};
const VB_ERROR = 0x800a0000;
const BYTE_ORDER_MARK = "\ufeff";
const MAX_BYTES_PER_CHARACTER = 4;
const MAX_STREAM_MB = 256;

/** ADO's names that mean something else, or nothing, to the decoder. */
const ENCODINGS = new Map([
  ["unicode", "utf-16le"],
  ["utf-16", "utf-16le"],
  ["unicodefffe", "utf-16be"],
]);

export function adoError(error: keyof typeof ERRORS, cause: string): never {
  throw new ComError(VB_ERROR + ERRORS[error], cause);
}

/** Bytes in memory, with a position, that are read and written as text in one character set. */
export class MemoryStream {
  isOpen = false;
  isText = true;
  charset = "Unicode";
  lineEnd = "\r\n";
  mode = 0;
  position = 0;
  size = 0;
  /** It has room to grow beyond `size`. */
  buffer: Uint8Array = new Uint8Array();

  constructor(readonly environment: Environment) {}

  get bytes(): Uint8Array {
    this.requireOpen();
    return this.buffer.subarray(0, this.size);
  }

  get encoding(): string {
    const name = this.charset.toLowerCase();
    return ENCODINGS.get(name) ?? name;
  }

  set<Key extends keyof this>(key: Key, value: this[Key]): void {
    this.environment.journal.set(this, key, value);
  }

  requireOpen(): void {
    if (!this.isOpen) adoError("closed", "the stream is not open");
  }

  requireStart(): void {
    if (this.position > 0) adoError("notNow", "this can be changed only when Position is 0");
  }

  setCharset(charset: string): void {
    this.requireStart();
    this.set("charset", charset);
    if (encodingProblem(this.encoding))
      adoError("badArgument", `${quote(charset)} is not a known character set`);
  }

  replaceAll(bytes: Uint8Array): void {
    this.set("buffer", Uint8Array.from(bytes));
    this.set("size", bytes.length);
    this.set("position", 0);
  }

  /** As many as there are, if that is fewer. */
  read(count: number): Uint8Array {
    const bytes = this.bytes.subarray(this.position, this.position + count);
    this.set("position", this.position + bytes.length);
    return bytes;
  }

  write(bytes: Uint8Array): void {
    const end = this.position + bytes.length;
    if (end > MAX_STREAM_MB * 2 ** 20) adoError("cannotWrite", `a stream holds at most ${MAX_STREAM_MB} MB`);
    // What an undo needs must not be overwritten.
    if (this.position < this.bytes.length || end > this.buffer.length) {
      const larger = new Uint8Array(Math.max(end, this.size) * 2);
      larger.set(this.bytes);
      this.set("buffer", larger);
    }
    this.buffer.set(bytes, this.position);
    this.set("position", end);
    this.set("size", Math.max(this.size, end));
  }

  /** Unicode text starts with a byte-order mark, as ADO writes it. */
  writeText(text: string): void {
    this.#requireText();
    const lost = firstLostCharacter(text, this.encoding);
    if (lost)
      this.environment.run.warn(`${this.charset} cannot hold "${lost}"; what it lacks was written as ?`);
    this.write(encodeText(this.position === 0 ? this.#mark + text : text, this.encoding));
  }

  readText(count: number): string {
    this.#skipMark();
    const bytes = this.bytes.subarray(this.position, this.position + count * MAX_BYTES_PER_CHARACTER);
    const text = this.#decode(bytes);
    this.read(text.length <= count ? bytes.length : encodeText(text.slice(0, count), this.encoding).length);
    return text.slice(0, count);
  }

  readLine(): string {
    this.#skipMark();
    const { bytes, position } = this;
    const ending = encodeText(this.lineEnd, this.encoding);
    const step = ending.length / this.lineEnd.length;
    let end = position;
    while (end < bytes.length && !ending.every((byte, place) => bytes[end + place] === byte)) end += step;
    const line = this.#decode(this.read(end - position));
    this.read(ending.length);
    return line;
  }

  get #mark(): string {
    return this.encoding.startsWith("utf") ? BYTE_ORDER_MARK : "";
  }

  #decode(bytes: Uint8Array): string {
    return decodeText(bytes, { encoding: this.encoding }).text;
  }

  #skipMark(): void {
    this.#requireText();
    const mark = encodeText(this.#mark, this.encoding);
    if (this.position === 0 && mark.every((byte, place) => this.bytes[place] === byte))
      this.read(mark.length);
  }

  #requireText(): void {
    if (!this.isText) adoError("notNow", "the stream is binary; set its Type to 2 for text");
  }
}
