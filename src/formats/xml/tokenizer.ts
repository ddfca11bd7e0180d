import { type Doctype, readDoctype } from "./dtd.ts";
import type { Entities } from "./entities.ts";
import { Malformed, malformed } from "./errors.ts";
import { Scanner } from "./scanner.ts";
import {
  BARE_AMPERSAND,
  LESS_THAN_IN_ATTRIBUTE,
  NAME,
  PREDEFINED_ENTITIES,
  referencedCharacter,
} from "./syntax.ts";

const PLAIN_TEXT = /[^<&]+/y;
const PLAIN_IN_DOUBLE_QUOTES = /[^"<&\t\n\r]+/y;
const PLAIN_IN_SINGLE_QUOTES = /[^'<&\t\n\r]+/y;
const REFERENCE = new RegExp(`&(?:#\\w*|${NAME});`, "y");

export interface TokenHandler {
  /** Receives the DTD's entities, and expands those in attribute values. */
  readonly entities: Entities;
  standalone?(value: string): void;
  doctype(doctype: Doctype): void;
  /** Comes before the `openElement` that it belongs to. */
  attribute(name: string, value: string): void;
  openElement(name: string): void;
  closeElement(): void;
  text(data: string): void;
  cdata(data: string): void;
  comment(data: string): void;
  processingInstruction(target: string, data: string): void;
  reference(name: string): void;
}

/** Lines must end in LF alone. */
export function tokenizeDocument(text: string, handler: TokenHandler): void {
  const tokenizer = new Tokenizer(text, handler);
  tokenizer.locatingFaults(() => tokenizer.readDocument());
}

/** The same for what may stand between two tags, as an entity's text does. */
export function tokenizeContent(text: string, handler: TokenHandler): void {
  const tokenizer = new Tokenizer(text, handler);
  tokenizer.locatingFaults(() => tokenizer.readContent());
}

class Tokenizer {
  private readonly scanner: Scanner;
  private readonly openElements: string[] = [];
  /** The offset of the last tag that had each attribute, which shows a repeat without a set for each tag. */
  private readonly lastTagWith = new Map<string, number>();
  /** Where the piece being read starts. */
  private start = 0;

  constructor(
    text: string,
    private readonly handler: TokenHandler,
  ) {
    this.scanner = new Scanner(text);
  }

  locatingFaults(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (error instanceof Malformed) error.offset ??= this.start;
      throw error;
    }
  }

  readDocument(): void {
    const { scanner, handler } = this;
    const standalone = readXmlDeclaration(scanner);
    handler.standalone?.(standalone);
    this.readOutsideRoot();
    if (scanner.accept("<!DOCTYPE"))
      handler.doctype(readDoctype(scanner, handler.entities, standalone === "yes"));
    this.readOutsideRoot();
    if (scanner.atEnd) malformed("a document must contain a root element");
    this.readStartTag();
    while (this.openElements.length > 0) this.readPiece();
    this.readOutsideRoot();
    if (!scanner.atEnd) malformed("only comments and processing instructions can follow the root element");
  }

  readContent(): void {
    while (!this.scanner.atEnd || this.openElements.length > 0) this.readPiece();
  }

  private readOutsideRoot(): void {
    do {
      this.scanner.skipSpace();
      this.start = this.scanner.offset;
    } while (this.readCommentOrInstruction());
    if (!this.scanner.atEnd && !this.scanner.sees("<"))
      malformed("text cannot stand outside the root element");
  }

  private readPiece(): void {
    const { scanner } = this;
    this.start = scanner.offset;
    if (scanner.atEnd) scanner.fail(`</${this.openElements.at(-1)}>`);
    if (!scanner.sees("<")) {
      this.readText();
      return;
    }
    const kind = scanner.text[scanner.offset + 1];
    if (kind === "/") this.readEndTag();
    else if (kind !== "!" && kind !== "?") this.readStartTag();
    else if (scanner.accept("<![CDATA[")) this.handler.cdata(scanner.through("]]>"));
    else if (!this.readCommentOrInstruction()) scanner.fail("a comment or a CDATA section");
  }

  /** Gives whether there was one. */
  private readCommentOrInstruction(): boolean {
    const { scanner, handler } = this;
    if (scanner.accept("<!--")) handler.comment(scanner.comment());
    else if (scanner.accept("<?")) handler.processingInstruction(...scanner.processingInstruction());
    else return false;
    return true;
  }

  private readStartTag(): void {
    const { scanner, handler } = this;
    const tagStart = scanner.offset;
    scanner.expect("<");
    const name = scanner.name();
    while (scanner.skipSpace() && !scanner.sees(">") && !scanner.sees("/")) this.readAttribute(tagStart);
    const isEmpty = scanner.accept("/");
    scanner.expect(">");
    this.start = tagStart;
    handler.openElement(name);
    if (isEmpty) handler.closeElement();
    else this.openElements.push(name);
  }

  private readEndTag(): void {
    const { scanner } = this;
    scanner.offset += "</".length;
    const name = this.openElements.pop() ?? malformed("the end tag has no start tag");
    const isNamed = scanner.accept(name);
    scanner.skipSpace();
    if (!isNamed || !scanner.accept(">")) malformed(`expected </${name}>`);
    this.handler.closeElement();
  }

  private readAttribute(tagStart: number): void {
    const { scanner, lastTagWith } = this;
    this.start = scanner.offset;
    const name = scanner.name();
    if (lastTagWith.get(name) === tagStart) malformed(`duplicate attribute: ${name}`);
    lastTagWith.set(name, tagStart);
    scanner.equals();
    this.handler.attribute(name, this.readAttributeValue());
  }

  private readAttributeValue(): string {
    const { scanner } = this;
    const quote = scanner.quote();
    const plain = quote === '"' ? PLAIN_IN_DOUBLE_QUOTES : PLAIN_IN_SINGLE_QUOTES;
    let value = "";
    while (!scanner.accept(quote)) value += scanner.match(plain) ?? this.readSpecialInAttribute(quote);
    return value;
  }

  private readSpecialInAttribute(quote: string): string {
    const { scanner } = this;
    if (scanner.atEnd) scanner.fail(`a closing ${quote}`);
    if (scanner.sees("<")) malformed(LESS_THAN_IN_ATTRIBUTE, scanner.offset);
    if (scanner.sees("&")) {
      const name = this.readReference();
      return characterFor(name) ?? this.handler.entities.useInAttribute(name);
    }
    // What is left is a tab or a line end.
    scanner.offset++;
    return " ";
  }

  /** Reads up to the next markup, or through the next reference to an entity. */
  private readText(): void {
    const { scanner, handler } = this;
    let data = this.readPlainText();
    while (scanner.sees("&")) {
      const name = this.readReference();
      const character = characterFor(name);
      if (character === undefined) {
        if (data !== "") handler.text(data);
        handler.reference(name);
        return;
      }
      data += character + this.readPlainText();
    }
    handler.text(data);
  }

  private readPlainText(): string {
    const start = this.scanner.offset;
    const data = this.scanner.match(PLAIN_TEXT) ?? "";
    const index = data.indexOf("]]>");
    if (index >= 0) malformed('text cannot hold "]]>": write it as ]]&gt;', start + index);
    return data;
  }

  /** Gives what stands between `&` and `;`. */
  private readReference(): string {
    this.start = this.scanner.offset;
    return this.scanner.match(REFERENCE)?.slice(1, -1) ?? malformed(BARE_AMPERSAND);
  }
}

function characterFor(reference: string): string | undefined {
  return reference.startsWith("#") ? referencedCharacter(reference) : PREDEFINED_ENTITIES.get(reference);
}

/** Reads `<?xml … ?>` if it stands here, and gives its `standalone` value, or an empty string. */
function readXmlDeclaration(scanner: Scanner): string {
  if (!scanner.match(/<\?xml(?=[\s?])/y)) return "";
  if (!readSetting(scanner, "version", /^1\.\d+$/)) scanner.fail("the version");
  readSetting(scanner, "encoding", /^[A-Za-z][\w.-]*$/);
  const standalone = readSetting(scanner, "standalone", /^(yes|no)$/);
  scanner.skipSpace();
  scanner.expect("?>");
  return standalone;
}

/** Gives an empty string, and consumes nothing, if the setting is left out. */
function readSetting(scanner: Scanner, name: string, legal: RegExp): string {
  const before = scanner.offset;
  if (!scanner.skipSpace() || !scanner.accept(name)) {
    scanner.offset = before;
    return "";
  }
  scanner.equals();
  const start = scanner.offset;
  const value = scanner.literal();
  return legal.test(value) ? value : malformed(`"${value}" is not a legal value of ${name}`, start);
}
