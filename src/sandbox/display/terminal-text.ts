// The width of text in a terminal.
import { eastAsianWidth } from "get-east-asian-width";

const ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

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
