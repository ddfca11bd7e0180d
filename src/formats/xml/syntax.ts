// The characters, names and references of XML 1.0, fifth edition.

import { malformed } from "./errors.ts";

const NAME_START =
  ":A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F" +
  "\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\uD800-\\uDB7F\\uDC00-\\uDFFF";
const NAME_CHARACTER = `${NAME_START}\\-.0-9\\xB7\\u0300-\\u036F\\u203F-\\u2040`;

/** Sources for regular expressions. They match code units: with the `u` flag a long name overflows the stack. */
export const NAME = `[${NAME_START}][${NAME_CHARACTER}]*`;
export const NAME_TOKEN = `[${NAME_CHARACTER}]+`;

export const ILLEGAL_CHARACTER = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
/** The same and all surrogates, paired or not. Most text has none, and this is much quicker to look for. */
const SUSPECT_CODE_UNIT = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD]/;
export const PUBLIC_ID = /^[-\n\r a-zA-Z0-9'()+,./:=?;!*#@$_%]*$/;

export const PREDEFINED_ENTITIES: ReadonlyMap<string, string> = new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
]);

const WHOLE_NAME = new RegExp(`^${NAME}$`);

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text) && !ILLEGAL_CHARACTER.test(text);
}

/** The offset of the first character that XML forbids, or -1. */
export function findIllegalCharacter(text: string): number {
  return SUSPECT_CODE_UNIT.test(text) ? text.search(ILLEGAL_CHARACTER) : -1;
}

export function isWhitespace(text: string): boolean {
  return !/[^ \t\n\r]/.test(text);
}

/** The character at an offset, in the form U+0001. */
export function codePointLabel(text: string, offset: number): string {
  const code = text.codePointAt(offset) ?? 0;
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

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
