import { onDestroy } from "#com";
import type { Environment, Run } from "#environment/environment.ts";
import { decodeDataFile, readDataFile } from "#environment/environment.ts";
import { encodeText, firstLostCharacter } from "#files/text.ts";
import { OpenFiles } from "./open-files.ts";
import { fileError } from "./windows-rules.ts";

export type TextMode = "read" | "write" | "append";

const BYTE_ORDER_MARK = "\ufeff";
const START_BYTES = 256;

interface KnownFile {
  readonly encoding: string;
  /** The file's first bytes and its size tell whether anything but appending has changed it since. */
  readonly start: Uint8Array;
  size: number;
}

/** The encodings of the files that a run appends to. A log that is opened for each line is read only once. */
class AppendedFiles {
  readonly #byRun = new WeakMap<Run, Map<string, KnownFile>>();

  lookUp(run: Run, path: string): KnownFile {
    const known = this.#byRun.get(run) ?? new Map<string, KnownFile>();
    this.#byRun.set(run, known);
    const size = run.files.size(path);
    const start = run.files.readHead(path, START_BYTES).slice();
    const last = known.get(path);
    if (last?.size === size && last.start.every((byte, index) => start[index] === byte)) return last;
    const { encoding } = decodeDataFile(run, path, run.files.readHead(path, size));
    const file = { encoding, start, size };
    known.set(path, file);
    return file;
  }
}

/** A text file that a script reads or writes. What it writes is staged at once, so closing is optional. */
export class OpenTextFile {
  /** Both count from 1. */
  line = 1;
  column = 1;
  readonly #text: string = "";
  readonly #encoding: string = "utf-8";
  readonly #appended: KnownFile | undefined;
  #hasLostText = false;
  #position = 0;
  #isClosed = false;

  /** A new file is UTF-8, or with `isWide` UTF-16. One that exists is taken in the encoding that it has. */
  constructor(
    private readonly environment: Environment,
    private readonly path: string,
    private readonly mode: TextMode,
    isWide = false,
  ) {
    const { files } = environment.run;
    if (mode === "read") {
      this.#text = readDataFile(environment.run, path);
    } else if (mode === "append" && files.kindOf(path) === "file" && files.size(path) > 0) {
      files.append(path, "");
      this.#appended = environment.service(AppendedFiles).lookUp(environment.run, path);
      this.#encoding = this.#appended.encoding;
    } else {
      if (isWide) this.#encoding = "utf-16le";
      files.write(path, encodeText(isWide ? BYTE_ORDER_MARK : "", this.#encoding));
    }
    environment.service(OpenFiles).add(this, { path, isWriting: mode !== "read" });
  }

  get atEnd(): boolean {
    this.#require("reading");
    return this.#position >= this.#text.length;
  }

  get atEndOfLine(): boolean {
    return this.atEnd || "\r\n".includes(this.#text.charAt(this.#position));
  }

  /** A number of characters, or as many as are left. */
  read(count = Number.POSITIVE_INFINITY): string {
    if (this.atEnd && count > 0) fileError("pastTheEnd", "the end of the file has been reached");
    const text = this.#text.slice(this.#position, this.#position + count);
    this.#position += text.length;
    this.#moveOver(text);
    return text;
  }

  /** The rest of the line, without its line end. */
  readLine(): string {
    const lineEnd = /\r\n?|\n|$/g;
    lineEnd.lastIndex = this.#position;
    const { index = 0, 0: ending = "" } = lineEnd.exec(this.#text) ?? {};
    const length = index - this.#position;
    return this.read(Math.max(1, length + ending.length)).slice(0, length);
  }

  write(text: string): void {
    this.#require("writing");
    const bytes = encodeText(text, this.#encoding);
    this.environment.run.files.append(this.path, bytes);
    if (this.#appended) this.#appended.size += bytes.length;
    this.#warnOfLoss(text);
    this.#moveOver(text);
  }

  close(): void {
    this.#isClosed = true;
    this.environment.service(OpenFiles).remove(this);
  }

  [onDestroy](): void {
    this.close();
  }

  #require(use: "reading" | "writing"): void {
    if (this.#isClosed) fileError("badMode", "the file has been closed");
    if ((this.mode === "read") !== (use === "reading"))
      fileError("badMode", `the file is not open for ${use}`);
  }

  #warnOfLoss(text: string): void {
    const lost = this.#hasLostText ? undefined : firstLostCharacter(text, this.#encoding);
    if (lost === undefined) return;
    this.#hasLostText = true;
    const { run } = this.environment;
    run.warn(
      `"${run.files.access.display(this.path)}" is in ${this.#encoding}, which cannot hold "${lost}"; ` +
        "what it lacks was written as ?. Save the file as UTF-8, or name its code page with --encoding",
    );
  }

  #moveOver(text: string): void {
    let lineStart = 1 - this.column;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      this.line++;
      lineStart = at + 1;
    }
    this.column = text.length - lineStart + 1;
  }
}
