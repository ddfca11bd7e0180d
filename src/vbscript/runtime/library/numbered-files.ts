// `Open`, `Print #`, `Input #` and their kin. The host's streams do the reading and writing.
import { parseNumber } from "#com/coercions.ts";
import { dateParts } from "../../calendar/serial.ts";
import { setValue } from "../access.ts";
import { Fault, raise } from "../errors.ts";
import { dateInText, toLong, toScalar, toText } from "../values/convert.ts";
import { twoDigits, US_ENGLISH } from "../values/locale.ts";
import { date } from "../values/numbers.ts";
import { EMPTY, NULL, type Scalar, Type, type Value, type VbObject } from "../values/variant.ts";
import { type Builtin, type Builtins, takes, unary, within } from "./builtin.ts";

const MAX_FILE_NUMBER = 511;
const FIRST_SHARED_NUMBER = 256;
const ZONE_WIDTH = 14;
const LINE_END = "\r\n";
const LINE = /([^\r\n]*)(?:\r\n?|\n)?/y;
const FIELD = /[ \t]*(?:"([^"]*)"?[ \t]*|([^,\r\n]*))(?:,|\r\n?|\n)?/y;
const NUMBER_BEFORE_SPACE = /\s*([-+.\d][-+.\de]*)[ \t]+(?=[^,\s])/iy;
const MARKED: Record<string, Value> = { "#TRUE#": true, "#FALSE#": false, "#NULL#": NULL };

interface NumberedFile {
  readonly path: string;
  readonly stream: VbObject;
  /** All of it, if it is open for input. */
  readonly text: string | undefined;
  /** In the text, or for output in the line. It counts from 0. */
  position: number;
}

function inputOf({ text }: NumberedFile): string {
  return text ?? raise(Fault.BadFileMode, "the file is not open For Input");
}

function isNumber(value: Scalar): boolean {
  return (
    typeof value === "number" || (typeof value === "object" && "number" in value && value.type !== Type.Date)
  );
}

/** A number has a space after it, and another in place of a plus sign. */
function printed(value: Scalar): string {
  if (value === NULL) return "Null";
  return isNumber(value) ? `${toText(value).replace(/^(?!-)/, " ")} ` : toText(value);
}

function writtenDate(serial: number): string {
  const { year, month, day, hour, minute, second } = dateParts(serial);
  const days = [year, month, day].map(twoDigits).join("-");
  const time = [hour, minute, second].map(twoDigits).join(":");
  if (Math.trunc(serial) === 0) return time;
  return Number.isInteger(serial) ? days : `${days} ${time}`;
}

/** The same in every locale, so that `Input #` can read it back. */
function written(value: Scalar): string {
  if (typeof value === "string") return `"${value}"`;
  if (value.type === Type.Date) return `#${writtenDate(value.number)}#`;
  return Object.keys(MARKED).find((mark) => MARKED[mark] === value) ?? toText(value).replace(",", ".");
}

function unquotedValue(field: string): Value {
  if (field === "") return EMPTY;
  const serial = /^#.*#$/.test(field) ? dateInText(field.slice(1, -1)) : undefined;
  if (serial !== undefined) return date(serial);
  return Object.hasOwn(MARKED, field) ? (MARKED[field] ?? EMPTY) : (parseNumber(field, US_ENGLISH) ?? field);
}

class NumberedFiles {
  private readonly files = new Map<number, NumberedFile>();

  constructor(private readonly system: () => VbObject) {}

  free(range: Value): number {
    const first = within(range, 0, 1) === 0 ? 1 : FIRST_SHARED_NUMBER;
    let number = first;
    while (this.files.has(number)) number++;
    return number <= MAX_FILE_NUMBER ? number : raise(Fault.TooManyFiles);
  }

  open(path: string, mode: string, number: number): void {
    if (mode === "random" || mode === "binary")
      raise(Fault.NotSupported, "files open only For Input, Output or Append");
    if (number < 1 || number > MAX_FILE_NUMBER) raise(Fault.BadFileNumber, `#${number}`);
    if (this.files.has(number)) raise(Fault.FileAlreadyOpen, `#${number} is in use`);
    const stream = setValue(this.system().get("Open", [path, mode]));
    let text: string | undefined;
    if (mode === "input") text = stream.get("AtEndOfStream", []) ? "" : toText(stream.get("ReadAll", []));
    this.files.set(number, { path, stream, text, position: 0 });
  }

  /** Without numbers it closes all. One that is not open is passed over. */
  close(numbers: readonly number[]): void {
    for (const number of numbers.length > 0 ? numbers : [...this.files.keys()]) {
      this.files.get(number)?.stream.get("Close", []);
      this.files.delete(number);
    }
  }

  length(number: Value): Value {
    return this.system().get("FileLen", [this.fileAt(number).path]);
  }

  isAtEnd(number: Value): boolean {
    const { text, position } = this.fileAt(number);
    return text === undefined || position >= text.length;
  }

  readLine(number: Value): string {
    return this.take(number, LINE)?.[1] ?? "";
  }

  /** `blank` is what the variable makes of Empty. A variable of a number's type takes other text as zero. */
  readField(number: Value, blank: Scalar): Value {
    const wantsText = typeof blank === "string";
    const spaced = wantsText ? undefined : this.take(number, NUMBER_BEFORE_SPACE)?.[1];
    if (spaced !== undefined) return unquotedValue(spaced);
    const [, quoted, bare = ""] = this.take(number, FIELD) ?? [];
    if (wantsText) return quoted ?? bare.trimEnd();
    const value = quoted ?? unquotedValue(bare.trimEnd());
    return typeof value === "string" && isNumber(blank) ? (parseNumber(value, US_ENGLISH) ?? 0) : value;
  }

  /** Fails unless there is more to read. */
  requireInput(number: Value): void {
    const file = this.fileAt(number);
    if (file.position >= inputOf(file).length) raise(Fault.PastEndOfFile);
  }

  /** `Input(LOF(1), 1)` counts bytes, and so may ask for more characters than there are. */
  readCharacters(count: number, number: Value): string {
    const file = this.fileAt(number);
    const text = inputOf(file);
    const isWhole = file.position === 0 && count > text.length && count <= toLong(this.length(number));
    if (file.position + count > text.length && !isWhole) raise(Fault.PastEndOfFile);
    file.position += count;
    return text.slice(file.position - count, file.position);
  }

  /** The items are pairs of a kind and a value. A separator at the end keeps the line open. */
  output(statement: "print" | "write", number: Value, items: readonly Value[]): void {
    const file = this.fileAt(number);
    if (file.text !== undefined) raise(Fault.BadFileMode, "the file is open For Input");
    let text = "";
    const add = (piece: string): void => {
      text += piece;
      const lineStart = Math.max(piece.lastIndexOf("\n"), piece.lastIndexOf("\r")) + 1;
      file.position = (lineStart > 0 ? 0 : file.position) + piece.length - lineStart;
    };
    const isClosed = items.length === 0 || items.at(-2) === "value";
    for (let place = 0; place < items.length; place += 2) {
      const [kind, value] = [items[place], toScalar(items[place + 1] ?? EMPTY)];
      const isLast = place + 2 === items.length;
      if (kind === "value")
        add(statement === "print" ? printed(value) : written(value) + (isLast ? "" : ","));
      else if (kind === "spc") add(" ".repeat(within(value, 0, 0x7fff)));
      else if (kind === "tab" && value !== EMPTY) {
        const column = Math.max(0, within(value, -0x8000, 0x7fff) - 1);
        add(column < file.position ? LINE_END + " ".repeat(column) : " ".repeat(column - file.position));
      } else if (kind !== ";" && statement === "print")
        add(" ".repeat(ZONE_WIDTH - (file.position % ZONE_WIDTH)));
    }
    if (isClosed) add(LINE_END);
    file.stream.get("Write", [text]);
  }

  private take(number: Value, pattern: RegExp): RegExpExecArray | null {
    this.requireInput(number);
    const file = this.fileAt(number);
    pattern.lastIndex = file.position;
    const match = pattern.exec(inputOf(file));
    file.position += match?.[0].length ?? 0;
    return match;
  }

  private fileAt(number: Value): NumberedFile {
    return this.files.get(toLong(number)) ?? raise(Fault.BadFileNumber, `#${toLong(number)} is not open`);
  }
}

const ANY = Number.POSITIVE_INFINITY;

export function numberedFileFunctions(system: () => VbObject): Builtins {
  const files = new NumberedFiles(system);
  const statement = (min: number, max: number, run: (...args: Value[]) => void): Builtin =>
    takes(min, max, (...args) => {
      run(...args);
      return EMPTY;
    });
  const close = statement(0, ANY, (...numbers) => files.close(numbers.map((number) => toLong(number))));
  const gap = statement(1, ANY, () =>
    raise(Fault.NotSupported, "files are read and written only in order, as text"),
  );
  return {
    "#open": statement(3, 4, (path, mode, number) => files.open(toText(path), toText(mode), toLong(number))),
    "#close": close,
    "#print": statement(1, ANY, (number, ...items) => files.output("print", number, items)),
    "#write": statement(1, ANY, (number, ...items) => files.output("write", number, items)),
    "#beforeinput": statement(1, 1, (number) => files.requireInput(number)),
    "#input": takes(2, 2, (number, blank) => files.readField(number, toScalar(blank))),
    "#lineinput": unary((number) => files.readLine(number)),
    close,
    reset: statement(0, 0, () => files.close([])),
    input: takes(2, 2, (count, number) => files.readCharacters(within(count, 0), number)),
    eof: unary((number) => files.isAtEnd(number)),
    lof: unary((number) => files.length(number)),
    freefile: takes(0, 1, (range = 0) => files.free(range)),
    ...Object.fromEntries(
      ["#seek", "#get", "#put", "#lock", "#unlock", "#width", "seek", "loc"].map((name) => [name, gap]),
    ),
  };
}
