import type { StagedFiles } from "../../files/staged-files.ts";
import { decodeText, encodeText } from "../../files/text.ts";
import type { Environment } from "../environment.ts";
import { fileFault } from "./faults.ts";
import { OpenFiles } from "./open-files.ts";

export type TextMode = "read" | "write" | "append";

const BYTE_ORDER_MARK = "\ufeff";
const SAMPLE_BYTES = 16 * 1024;
const LINE_FEED = 0x0a;

/** What is appended must be in the encoding that the file has. Its start is enough to tell. */
function encodingOf(files: StagedFiles, path: string): string {
  const head = files.readHead(path, SAMPLE_BYTES);
  const wholeLines = head.length < SAMPLE_BYTES ? head : head.subarray(0, head.lastIndexOf(LINE_FEED) + 1);
  return decodeText(wholeLines.length > 0 ? wholeLines : head).encoding;
}

/** A text file that a script reads or writes. What it writes is staged at once, so closing is optional. */
export class OpenTextFile {
  /** Both count from 1. */
  line = 1;
  column = 1;
  readonly #text: string = "";
  readonly #encoding: string = "utf-8";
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
      this.#text = decodeText(files.read(path)).text;
    } else if (mode === "append" && files.kindOf(path) === "file" && files.size(path) > 0) {
      files.append(path, "");
      this.#encoding = encodingOf(files, path);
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

  /** So many characters, or as many as are left. */
  read(count = Number.POSITIVE_INFINITY): string {
    if (this.atEnd && count > 0) fileFault("pastTheEnd", "the end of the file has been reached");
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
    this.environment.run.files.append(this.path, encodeText(text, this.#encoding));
    this.#moveOver(text);
  }

  close(): void {
    this.#isClosed = true;
    this.environment.service(OpenFiles).remove(this);
  }

  #require(use: "reading" | "writing"): void {
    if (this.#isClosed) fileFault("badMode", "the file has been closed");
    if ((this.mode === "read") !== (use === "reading"))
      fileFault("badMode", `the file is not open for ${use}`);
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
