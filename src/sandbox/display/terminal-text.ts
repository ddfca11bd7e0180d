// Text from scripts and files, made fit for a terminal.
import { eastAsianWidth } from "get-east-asian-width";

/** Control characters, line separators, and the marks that reverse the direction of the text after them. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

const ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

function escapeOf(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** The text on one line, with all that a terminal would obey written as in a JSON string. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeOf);
}

/** How many columns of a terminal a printable text takes. Chinese, Japanese and Korean characters take two. */
export function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text.normalize()) {
    if (!ZERO_WIDTH.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

export function padToWidth(text: string, width: number): string {
  return text + " ".repeat(width - widthOf(text));
}
