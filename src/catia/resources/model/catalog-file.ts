import { quote } from "#com";
import { positionAt } from "#text/lines.ts";

/** What a `.CATRsc` or `.CATNls` file says, as far as its first syntax error. */
export interface CatalogContent {
  readonly entries: Map<string, string>;
  readonly fault?: { readonly line: number; readonly cause: string };
}

const SPACE_OR_COMMENT = /\s+|\/\/[^\n]*|\/\*.*?\*\//sy;
const KEY = /[^\s=";,/]+/y;
const PLAIN_TEXT = /[^"\\]*/y;
/** A folder's last backslash, as in `"C:\Icons\";`, escapes nothing. */
const BACKSLASH_AT_END = /\\(?="[ \t]*;[ \t]*(\n|\/\/|$))/y;

const QUOTE_ESCAPE: Readonly<Record<string, string>> = { '"': '"' };
const CONTROL_ESCAPES: Readonly<Record<string, string>> = { '"': '"', "\\": "\\", n: "\n", t: "\t" };

/** Reads entries of the form `Key = "text", "more";`. Of two with one key, the later wins. */
export function parseCatalog(text: string, options: { controlCharacters: boolean }): CatalogContent {
  const escapes = options.controlCharacters ? CONTROL_ESCAPES : QUOTE_ESCAPE;
  return new CatalogReader(text.replace(/\r\n?/g, "\n"), escapes).read();
}

class Fault {
  constructor(
    readonly offset: number,
    readonly cause: string,
  ) {}
}

class CatalogReader {
  #offset = 0;

  constructor(
    private readonly text: string,
    private readonly escapes: Readonly<Record<string, string>>,
  ) {}

  read(): CatalogContent {
    const entries = new Map<string, string>();
    try {
      for (this.#skipSpace(); this.#offset < this.text.length; this.#skipSpace()) {
        if (!this.#accept(";")) entries.set(...this.#entry());
      }
      return { entries };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const { line } = positionAt(this.text, error.offset);
      return { entries, fault: { line, cause: error.cause } };
    }
  }

  #entry(): [key: string, value: string] {
    const key = this.#match(KEY) || this.#expected("a key");
    if (!this.#accept("=")) this.#expected(`"=" after ${quote(key)}`);
    let value = "";
    do {
      if (!this.#accept('"')) this.#expected(`a value in double quotes for ${quote(key)}`);
      value += this.#restOfString(key);
    } while (this.#accept(",") || this.#sees('"'));
    if (!this.#accept(";")) this.#expected(`";" after the value of ${quote(key)}`);
    return [key, value];
  }

  #restOfString(key: string): string {
    const start = this.#offset;
    let value = this.#match(PLAIN_TEXT);
    while (this.text[this.#offset] === "\\") {
      value += this.#match(BACKSLASH_AT_END) || this.#escape();
      value += this.#match(PLAIN_TEXT);
    }
    if (this.text[this.#offset++] === '"') return value;
    throw new Fault(start, `the value of ${quote(key)} has no closing quote`);
  }

  /** A backslash that starts no known escape is itself. */
  #escape(): string {
    const escaped = this.escapes[this.text.charAt(this.#offset + 1)];
    this.#offset += escaped ? 2 : 1;
    return escaped ?? "\\";
  }

  #skipSpace(): void {
    while (this.#match(SPACE_OR_COMMENT) !== "");
  }

  /** Takes a token if it comes next. If not, the reader stays where the token is missing. */
  #accept(token: string): boolean {
    const start = this.#offset;
    this.#skipSpace();
    const isThere = this.text[this.#offset] === token;
    this.#offset = isThere ? this.#offset + 1 : start;
    return isThere;
  }

  #sees(token: string): boolean {
    if (!this.#accept(token)) return false;
    this.#offset--;
    return true;
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.#offset += found.length;
    return found;
  }

  #expected(what: string): never {
    const offset = this.#offset;
    this.#skipSpace();
    const found = this.#match(/\S+/y);
    throw new Fault(offset, `expected ${what}, but found ${found ? quote(found) : "the end of the file"}`);
  }
}
