import { Charset } from "./charset.ts";
import type { Doctype, ExternalId } from "./dtd.ts";
import { LIMITS, overLimit, unwritable, XmlError } from "./errors.ts";
import { PUBLIC_ID } from "./syntax.ts";

/** Writes XML piece by piece. What XML cannot express is refused, never changed. */
export class XmlWriter {
  output = "";
  readonly #charset: Charset;

  /** Characters that the encoding lacks are written as references. Without one, all are allowed. */
  constructor(private readonly encoding = "") {
    this.#charset = new Charset(encoding);
  }

  declaration(standalone = ""): void {
    const { encoding } = this;
    const parts = [encoding && ` encoding="${encoding}"`, standalone && ` standalone="${standalone}"`];
    this.raw(`<?xml version="1.0"${parts.join("")}?>`);
  }

  doctype({ name, externalId, internalSubset }: Doctype): void {
    const subset = internalSubset === "" ? "" : ` [${internalSubset}]`;
    this.markup(`<!DOCTYPE ${name}${externalIdMarkup(externalId)}${subset}>`);
  }

  startTag(name: string, attributes: Iterable<[string, string]>, isEmpty: boolean): void {
    this.markup(`<${name}`);
    for (const [attribute, value] of attributes) this.attribute(` ${attribute}`, value);
    this.raw(isEmpty ? "/>" : ">");
  }

  attribute(name: string, value: string): void {
    this.raw(`${this.#charset.literal(name)}="${this.#charset.escaped(value, "attribute")}"`);
  }

  text(data: string): void {
    this.raw(this.#charset.escaped(data, "text"));
  }

  cdata(data: string): void {
    this.raw(this.#charset.cdata(data));
  }

  comment(data: string): void {
    if (/--|-$/.test(data)) unwritable('a comment cannot hold "--" or end in "-"');
    this.markup(`<!--${data}-->`);
  }

  processingInstruction(target: string, data: string): void {
    if (data.includes("?>")) unwritable(`the processing instruction ${target} cannot hold "?>"`);
    this.markup(data === "" ? `<?${target}?>` : `<?${target} ${data}?>`);
  }

  /** Text in which XML has no escapes, so that the encoding must have every character. */
  markup(text: string): void {
    this.raw(this.#charset.literal(text));
  }

  /** Text that needs no check, such as indentation and end tags. */
  raw(text: string): void {
    if (this.output.length + text.length > LIMITS.characters)
      throw new XmlError("tooLong", overLimit("characters"));
    this.output += text;
  }
}

function externalIdMarkup({ publicId, systemId }: ExternalId): string {
  if (!PUBLIC_ID.test(publicId)) unwritable("the public id has a character that XML forbids there");
  const quote = systemId.includes('"') ? "'" : '"';
  if (systemId.includes(quote)) unwritable("a system id cannot hold both kinds of quotation mark");
  if (publicId !== "") return ` PUBLIC "${publicId}" ${quote}${systemId}${quote}`;
  return systemId === "" ? "" : ` SYSTEM ${quote}${systemId}${quote}`;
}
