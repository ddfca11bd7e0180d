import { decodeText, encodeText } from "#files/text.ts";
import type { Doctype, ExternalId } from "./dtd.ts";
import { LIMITS, overLimit, unwritable, XmlError } from "./errors.ts";
import { escapeXml } from "./escape.ts";
import { codePointLabel, findIllegalCharacter, PUBLIC_ID } from "./syntax.ts";

const BEYOND_ASCII = /\P{ASCII}/gu;

/** Writes XML piece by piece. What XML cannot express is refused, never changed. */
export class XmlWriter {
  output = "";
  readonly #isUnicode: boolean;
  /** Whether the encoding has each character that was met. */
  readonly #known = new Map<string, boolean>();

  /** Characters that the encoding lacks are written as references. Without one, all are allowed. */
  constructor(private readonly encoding = "") {
    this.#isUnicode = /^(utf-?(8|16|32)|$)/i.test(encoding);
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
    this.markup(name);
    this.raw(`="${this.#escaped(value, "attribute")}"`);
  }

  text(data: string): void {
    this.raw(this.#escaped(data, "text"));
  }

  /** The section is interrupted for whatever it cannot hold. */
  cdata(data: string): void {
    const outside = (character: string): string => `]]>${reference(character)}<![CDATA[`;
    const inside = checkLegal(data).replaceAll("]]>", "]]]]><![CDATA[>").replaceAll("\r", outside);
    this.raw(`<![CDATA[${this.#replaceMissing(inside, outside)}]]>`);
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
    const refuse = (character: string): never =>
      unwritable(
        `${this.encoding} lacks ${codePointLabel(character, 0)}, which stands in markup: write UTF-8`,
      );
    this.raw(this.#replaceMissing(checkLegal(text), refuse));
  }

  /** Text that needs no check, such as indentation and end tags. */
  raw(text: string): void {
    if (this.output.length + text.length > LIMITS.characters)
      throw new XmlError("tooLong", overLimit("characters"));
    this.output += text;
  }

  #escaped(text: string, place: "text" | "attribute"): string {
    return this.#replaceMissing(escapeXml(checkLegal(text), place), reference);
  }

  #replaceMissing(text: string, spell: (character: string) => string): string {
    if (this.#isUnicode) return text;
    return text.replace(BEYOND_ASCII, (character) => (this.#has(character) ? character : spell(character)));
  }

  #has(character: string): boolean {
    let has = this.#known.get(character);
    if (has === undefined) {
      const { encoding } = this;
      has =
        character !== "\uFFFD" &&
        decodeText(encodeText(character, encoding), { encoding }).text === character;
      this.#known.set(character, has);
    }
    return has;
  }
}

function reference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

function checkLegal(text: string): string {
  const illegal = findIllegalCharacter(text);
  if (illegal < 0) return text;
  const context = JSON.stringify(text.slice(Math.max(0, illegal - 20), illegal + 20));
  const cause = `XML does not allow the character ${codePointLabel(text, illegal)}, in ${context}`;
  return unwritable(cause);
}

function externalIdMarkup({ publicId, systemId }: ExternalId): string {
  if (!PUBLIC_ID.test(publicId)) unwritable("the public id has a character that XML forbids there");
  const quote = systemId.includes('"') ? "'" : '"';
  if (systemId.includes(quote)) unwritable("a system id cannot hold both kinds of quotation mark");
  if (publicId !== "") return ` PUBLIC "${publicId}" ${quote}${systemId}${quote}`;
  return systemId === "" ? "" : ` SYSTEM ${quote}${systemId}${quote}`;
}
