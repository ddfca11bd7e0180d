import { malformed } from "./errors.ts";
import { ILLEGAL_CHARACTER, isName } from "./syntax.ts";

export const BARE_AMPERSAND = '"&" starts no reference: write it as &amp;';
export const LESS_THAN_IN_ATTRIBUTE = 'an attribute value cannot hold "<": write it as &lt;';

/** Replaces each `&…;`: a character reference by its character, and an entity's as the caller says. */
export function replaceReferences(text: string, entity: (name: string) => string): string {
  return text.replace(/&([^&;]*)(;?)/g, (_, body: string, semicolon: string) => {
    if (semicolon && body.startsWith("#")) return referencedCharacter(body);
    return semicolon && isName(body) ? entity(body) : malformed(BARE_AMPERSAND);
  });
}

/** The character for what stands between `&` and `;`, such as `#x20`. */
export function referencedCharacter(body: string): string {
  const isNumber = /^#(x[0-9a-fA-F]+|[0-9]+)$/.test(body);
  const code = isNumber ? Number(`0${body.slice(1)}`) : 0;
  const character = String.fromCodePoint(code <= 0x10ffff ? code : 0);
  if (ILLEGAL_CHARACTER.test(character)) malformed(`&${body}; is not a character that XML allows`);
  return character;
}

/** What XML does to the value of an attribute whose declared type is not CDATA. */
export function collapseSpaces(value: string): string {
  return value.replace(/ +/g, " ").replace(/^ | $/g, "");
}
