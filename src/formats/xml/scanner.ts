import { malformed } from "./errors.ts";
import { NAME, NAME_TOKEN } from "./syntax.ts";

const NAME_HERE = new RegExp(NAME, "y");
const NAME_TOKEN_HERE = new RegExp(NAME_TOKEN, "y");

/** A place in XML text, and the small pieces that content and the DTD are both made of. */
export class Scanner {
  offset = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** The code unit here, or -1. One read past the end would make V8 slow down all later ones. */
  private get code(): number {
    return this.offset < this.text.length ? this.text.charCodeAt(this.offset) : -1;
  }

  fail(expected: string): never {
    return malformed(`expected ${expected}${this.atEnd ? " before the end of the text" : ""}`, this.offset);
  }

  /** Consumes what a sticky pattern matches here. */
  match(pattern: RegExp): string | null {
    const start = this.offset;
    pattern.lastIndex = start;
    // Unlike `exec`, this makes no array.
    if (!pattern.test(this.text)) return null;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  sees(token: string): boolean {
    return token.length === 1 ? this.text[this.offset] === token : this.text.startsWith(token, this.offset);
  }

  accept(token: string): boolean {
    if (!this.sees(token)) return false;
    this.offset += token.length;
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fail(`"${token}"`);
  }

  /** Gives whether there was any. */
  skipSpace(): boolean {
    const start = this.offset;
    while (isSpace(this.code)) this.offset++;
    return this.offset > start;
  }

  space(): void {
    if (!this.skipSpace()) this.fail("a space");
  }

  name(): string {
    return this.match(NAME_HERE) ?? this.fail("a name");
  }

  nameToken(): string {
    return this.match(NAME_TOKEN_HERE) ?? this.fail("a name");
  }

  /** Consumes up to and including a terminator, and gives what came before it. */
  through(terminator: string): string {
    const end = this.text.indexOf(terminator, this.offset);
    if (end < 0) this.fail(`a closing ${terminator}`);
    const passed = this.text.slice(this.offset, end);
    this.offset = end + terminator.length;
    return passed;
  }

  get seesLiteral(): boolean {
    return this.sees('"') || this.sees("'");
  }

  /** Consumes an opening quote, and gives it. */
  quote(): string {
    if (!this.seesLiteral) this.fail("a quoted value");
    return this.text.charAt(this.offset++);
  }

  literal(): string {
    return this.through(this.quote());
  }

  equals(): void {
    this.skipSpace();
    this.expect("=");
    this.skipSpace();
  }

  /** Reads a comment, from just after `<!--`. */
  comment(): string {
    const data = this.through("--");
    if (!this.accept(">")) malformed('a comment cannot hold "--"', this.offset - 2);
    return data;
  }

  /** Reads a processing instruction, from just after `<?`. */
  processingInstruction(): [target: string, data: string] {
    const target = this.name();
    if (target.toLowerCase() === "xml") malformed("an XML declaration must start the document");
    if (!this.sees("?>")) this.space();
    return [target, this.through("?>")];
  }
}

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}
