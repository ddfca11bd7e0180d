// Lines, and the line and column of an offset. A line ends at LF, CR LF or a lone CR.

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export function splitLines(text: string, maxLines?: number): string[] {
  return text.split(/\r\n|\r|\n/, maxLines);
}

function codeAt(text: string | Uint8Array, offset: number): number | undefined {
  return typeof text === "string" ? text.charCodeAt(offset) : text[offset];
}

/** Whether the next line starts right after this offset. */
function endsLine(text: string | Uint8Array, offset: number): boolean {
  const code = codeAt(text, offset);
  return code === LINE_FEED || (code === CARRIAGE_RETURN && codeAt(text, offset + 1) !== LINE_FEED);
}

/** For one offset, such as that of an error. Bytes must be in an encoding that extends ASCII. */
export function positionAt(text: string | Uint8Array, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < offset; at++) {
    if (!endsLine(text, at)) continue;
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

/** For many offsets in one text, which is scanned only once. */
export class Lines {
  readonly #starts = [0];
  #scanned = 0;

  constructor(private readonly text: string) {}

  positionAt(offset: number): Position {
    const starts = this.#starts;
    for (; this.#scanned < offset; this.#scanned++) {
      if (endsLine(this.text, this.#scanned)) starts.push(this.#scanned + 1);
    }
    let [first, last] = [0, starts.length - 1];
    while (first < last) {
      const middle = Math.ceil((first + last) / 2);
      if ((starts[middle] ?? 0) <= offset) first = middle;
      else last = middle - 1;
    }
    return { line: first + 1, column: offset - (starts[first] ?? 0) + 1 };
  }
}
