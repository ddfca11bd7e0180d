import { decodeText, encodeText } from "#files/text.ts";
import { unwritable } from "./errors.ts";
import { escapeXml } from "./escape.ts";
import { codePointLabel, findIllegalCharacter } from "./syntax.ts";

const BEYOND_ASCII = /\P{ASCII}/gu;

/** Spells text with the characters that an encoding has, or refuses it. Nothing is ever replaced by `?`. */
export class Charset {
  readonly #isUnicode: boolean;
  readonly #known = new Map<string, boolean>();

  /** An empty name stands for a string, which can hold anything. */
  constructor(private readonly encoding: string) {
    this.#isUnicode = /^(utf-?(8|16|32)|$)/i.test(encoding);
  }

  /** For content and attribute values, where a reference can stand for any character. */
  escaped(text: string, place: "text" | "attribute"): string {
    return this.#replaceMissing(escapeXml(checkLegal(text), place), reference);
  }

  /** A CDATA section is interrupted for whatever it cannot hold. */
  cdata(text: string): string {
    const outside = (character: string): string => `]]>${reference(character)}<![CDATA[`;
    const inside = checkLegal(text).replaceAll("]]>", "]]]]><![CDATA[>").replaceAll("\r", outside);
    return `<![CDATA[${this.#replaceMissing(inside, outside)}]]>`;
  }

  /** For names, comments and the like, where references mean nothing. */
  literal(text: string): string {
    return this.#replaceMissing(checkLegal(text), (character) =>
      unwritable(
        `${this.encoding} lacks ${codePointLabel(character, 0)}, which stands in markup: write UTF-8`,
      ),
    );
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
