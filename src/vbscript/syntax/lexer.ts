import type { Literal } from "./ast.ts";
import type { Dialect } from "./dialect.ts";
import { dateLiteral, decimalLiteral, radixLiteral } from "./literals.ts";
import { SYNTAX, VbSyntaxError } from "./syntax-error.ts";

export interface Token {
  /** A `name` is in brackets or follows a dot, so it is never a keyword; a `word` may be one. */
  kind: "word" | "name" | "literal" | "symbol" | "newline" | "eof";
  text: string;
  /** A word in lower case, or a symbol in its usual spelling. Empty for what cannot be a keyword or symbol. */
  key: string;
  at: number;
  spaceBefore: boolean;
  /** Whether it is the first token after a line continuation. */
  startsContinuation: boolean;
  literal?: Literal;
  /** The character after a name that stands for its type, such as `$`. */
  suffix?: string;
}

/** Reserves the memory that compiling will need. Throws if that is over the limit. */
export type Reserve = (bytes: number) => void;

/** The measured maximum for the tree and the generated code. */
const BYTES_PER = { token: 700, character: 12 };
const BYTES_BETWEEN_RESERVATIONS = 8_000_000;

const MAX_NAME_LENGTH = 255;
const MAX_TOKENS = 2_000_000;

// biome-ignore lint/suspicious/noControlCharactersInRegex: old editors end a file with Ctrl-Z
const SPACE = /(?:[ \t\f\v\u00a0\u3000\ufeff\x1a]+|_[ \t]*(?:\r\n?|\n|$))+/y;
const REST_OF_LINE = /[^\r\n]*/y;
/** In VBA a line continuation continues a comment too. */
const CONTINUED_LINES = /(?:[^\r\n]*[ \t]_[ \t]*(?:\r\n?|\n))*[^\r\n]*/y;
const NEWLINE = /\r\n?|\n/y;
/** Without the flag `i`, for which V8 would work out the other case of every character in the range. */
const ASCII_WORD = /[A-Za-z]\w*(?![\w\x80-\uffff])/y;
/** `Left$(`, `count%`. An `&` is a suffix only where it cannot be the operator. */
const WORD_SUFFIX = /[$%#@!](?![\w[])|&(?=[ \t]*(?:[,)=:'*/\\^<>\r\n]|$))/y;
const SUFFIXES = new Set("$%#@!&");
const DECIMAL =
  /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:[%!#@]|&(?![ \t]*(?!(?:then|to|step|and|or|else)\b)[\w"(.]))?/iy;
const RADIX = /&(?:h[\da-f]+|o[0-7]+)&?/iy;
const BARE_OCTAL = /&[0-7]+&?/y;
const STRING = /"[^"\r\n]*(?:""[^"\r\n]*)*"(?!")/y;
const BRACKETED = /\[[^\]\r\n]*\]/y;
const DATE = /#[^#\r\n]*#/y;
/** `Print #1, 2, #3/4/2005#` starts with no date. */
const FILE_NUMBER = /#[ \t]*\w+[ \t]*(?:,|:(?!\d))/y;
const BEFORE_FILE_NUMBER = new Set(["print", "write", "input", "close", "get", "put", "as"]);
const SYMBOL = /<[ \t]*[>=]|>[ \t]*[<=]|=[<>]|:=|[-+*/\\^&=<>(),.:;#]|!(?=[a-z[])/iy;
const USUAL_SPELLING: Record<string, string> = { "><": "<>", "=<": "<=", "=>": ">=" };
const OPERATOR_WORD = /and|or|xor|mod|eqv|imp|then|to/iy;

let unicodeWord: RegExp | undefined;

/** Splits source text into tokens. Comments and line continuations leave none. */
export function tokenize(source: string, dialect: Dialect, reserve?: Reserve): Token[] {
  return new Lexer(source, dialect, reserve).run();
}

/** Of a symbol of two characters, which may be the other way round, or have spaces between them. */
function usualSpelling(symbol: string): string {
  const joined = symbol.replace(/[ \t]/g, "");
  return USUAL_SPELLING[joined] ?? joined;
}

class Lexer {
  private readonly tokens: Token[] = [];
  private at = 0;
  private space = "";
  private bytesNeeded = 0;
  private bytesReserved = 0;

  constructor(
    private readonly source: string,
    private readonly dialect: Dialect,
    private readonly reserve: Reserve | undefined,
  ) {}

  run(): Token[] {
    while (this.at < this.source.length) {
      const first = this.source.charAt(this.at);
      if (!this.commonToken(first) && !this.skipSpace()) this.token();
    }
    this.add("eof", "");
    return this.tokens;
  }

  /** Most of a macro can be told by its first character, without trying each pattern in turn. */
  private commonToken(first: string): boolean {
    if (first >= "A" && first <= "z" && first !== "_" && this.word()) return true;
    switch (first) {
      case "'":
        this.skipComment();
        return true;
      case "(":
      case ")":
      case ",":
        this.add("symbol", first, first);
        return true;
      case "\r":
      case "\n":
        return this.punctuation();
      default:
        return false;
    }
  }

  private skipSpace(): boolean {
    const space = this.match(SPACE);
    if (!space) return false;
    this.at += space.length;
    this.space = space;
    return true;
  }

  private match(pattern: RegExp, at = this.at): string | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.source) ? this.source.slice(at, pattern.lastIndex) : undefined;
  }

  private add(kind: Token["kind"], text: string, key = "", length = text.length): Token {
    const { at, space } = this;
    const spaceBefore = space !== "";
    const startsContinuation = spaceBefore && space.includes("_");
    // With all fields from the start, tokens have one shape, and the parser reads them faster.
    const token = {
      kind,
      text,
      key,
      at,
      spaceBefore,
      startsContinuation,
      literal: undefined,
      suffix: undefined,
    };
    if (this.tokens.push(token) > MAX_TOKENS) {
      const message = "a macro can have at most two million words, numbers and symbols";
      throw new VbSyntaxError(message, at, SYNTAX.tooComplex);
    }
    this.expectBytes(BYTES_PER.token + length * BYTES_PER.character);
    this.at += length;
    this.space = "";
    return token;
  }

  private expectBytes(bytes: number): void {
    this.bytesNeeded += bytes;
    if (this.bytesNeeded < this.bytesReserved + BYTES_BETWEEN_RESERVATIONS) return;
    this.bytesReserved = this.bytesNeeded;
    this.reserve?.(this.bytesNeeded);
  }

  private addLiteral(text: string, literal: Literal): void {
    this.add("literal", text).literal = literal;
  }

  private skipComment(): void {
    this.at += this.match(this.dialect === "vba" ? CONTINUED_LINES : REST_OF_LINE)?.length ?? 0;
  }

  private token(): void {
    const found = this.word() || this.number() || this.delimited() || this.punctuation();
    if (found) return;
    // Built on demand, because Unicode classes are slow to compile and few macros need them.
    unicodeWord ??= /\p{L}[\p{L}\p{M}\p{N}_]*/uy;
    if (this.word(unicodeWord)) return;
    const character = String.fromCodePoint(this.source.codePointAt(this.at) ?? 0);
    const message = `invalid character ${JSON.stringify(character)}`;
    throw new VbSyntaxError(message, this.at, SYNTAX.invalidCharacter);
  }

  private word(pattern = ASCII_WORD): boolean {
    const written = this.match(pattern);
    if (!written) return false;
    // An accent may be saved as a character of its own.
    const text = pattern === ASCII_WORD ? written : written.normalize();
    if (text.length > MAX_NAME_LENGTH) {
      const message = `a name can have at most ${MAX_NAME_LENGTH} characters`;
      throw new VbSyntaxError(message, this.at, SYNTAX.identifierTooLong);
    }
    const key = text.toLowerCase();
    const end = this.at + written.length;
    const suffix = SUFFIXES.has(this.source.charAt(end)) ? this.suffixAt(end) : undefined;
    const length = written.length + (suffix?.length ?? 0);
    if (this.tokens.at(-1)?.key === ".") this.add("name", text, "", length);
    else if (key === "rem") this.skipComment();
    else this.add("word", text, key, length).suffix = suffix;
    return true;
  }

  /** In `Function Size&(x)` the ampersand joins nothing. */
  private suffixAt(at: number): string | undefined {
    const isHeading = ["function", "get"].includes(this.tokens.at(-1)?.key ?? "");
    return isHeading && this.source[at] === "&" ? "&" : this.match(WORD_SUFFIX, at);
  }

  private number(): boolean {
    const decimal = this.match(DECIMAL);
    if (decimal) this.addLiteral(decimal, decimalLiteral(decimal, this.at));
    const radix = decimal ? undefined : this.radixNumber();
    if (radix) this.addLiteral(radix, radixLiteral(radix, this.at));
    return Boolean(decimal ?? radix);
  }

  /** In `a &head` and `a &1` the ampersand joins strings, and starts no number. */
  private radixNumber(): string | undefined {
    const text = this.match(RADIX);
    if (!text) return this.tokens.at(-1)?.key === "=" ? this.match(BARE_OCTAL) : undefined;
    const end = this.at + text.length;
    const runsOn =
      /\w/.test(this.source[end] ?? "") && !text.endsWith("&") && !this.match(OPERATOR_WORD, end);
    return runsOn ? undefined : text;
  }

  private delimited(): boolean {
    const { at } = this;
    switch (this.source[at]) {
      case '"': {
        const text = this.match(STRING);
        if (!text) throw new VbSyntaxError("this string has no closing quote", at, SYNTAX.unterminatedString);
        this.addLiteral(text, { kind: "string", at, value: text.slice(1, -1).replaceAll('""', '"') });
        return true;
      }
      case "[": {
        const text = this.match(BRACKETED);
        if (!text) throw new VbSyntaxError("expected ']'", at, SYNTAX.expectedCloseBracket);
        this.add("name", text.slice(1, -1), "", text.length);
        return true;
      }
      case "#": {
        if (BEFORE_FILE_NUMBER.has(this.tokens.at(-1)?.key ?? "") && this.match(FILE_NUMBER)) return false;
        const text = this.match(DATE) ?? "";
        const literal = dateLiteral(text, at);
        if (literal) this.addLiteral(text, literal);
        return literal !== undefined;
      }
      default:
        return false;
    }
  }

  private punctuation(): boolean {
    const newline = this.match(NEWLINE);
    if (newline) {
      this.add("newline", newline);
      return true;
    }
    const symbol = this.match(SYMBOL);
    if (symbol) this.add("symbol", symbol, symbol.length === 1 ? symbol : usualSpelling(symbol));
    return symbol !== undefined;
  }
}
