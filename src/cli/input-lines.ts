import { readInput } from "./terminal.ts";

const LINE_FEED = 10;
const CHUNK_BYTES = 64 * 1024;

/** Standard input as lines of UTF-8, for a program at the other end. It waits without the event loop. */
export class InputLines {
  readonly #chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  #start = 0;
  #end = 0;

  constructor(private readonly maxBytes: number) {}

  /** Gives `null` for a line that is too long, and `undefined` at the end of the input. */
  next(): string | null | undefined {
    const pieces: Buffer[] = [];
    let length = 0;
    while (this.#fill()) {
      const start = this.#start;
      const found = this.#chunk.indexOf(LINE_FEED, start);
      const isWhole = found >= 0 && found < this.#end;
      const end = isWhole ? found : this.#end;
      this.#start = isWhole ? end + 1 : end;
      if (isWhole && length === 0) return this.#chunk.toString("utf8", start, end);

      length += end - start;
      if (length <= this.maxBytes) pieces.push(Buffer.from(this.#chunk.subarray(start, end)));
      if (isWhole) break;
    }
    if (length === 0) return undefined;
    return length > this.maxBytes ? null : Buffer.concat(pieces).toString();
  }

  /** Whether there is anything left to read. */
  #fill(): boolean {
    if (this.#start < this.#end) return true;
    this.#start = 0;
    this.#end = readInput(this.#chunk);
    return this.#end > 0;
  }
}
