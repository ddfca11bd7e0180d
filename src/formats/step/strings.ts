// Text in ISO 10303-21 is printable ASCII between apostrophes, with escapes for all else.
import { decodeText } from "#files/text.ts";

const ESCAPE = new RegExp(
  [
    "''",
    String.raw`\\\\`,
    String.raw`\\S\\[ -~]`,
    String.raw`\\P[A-I]\\`,
    String.raw`\\[NF]\\`,
    String.raw`\\[Xx]\\[\dA-Fa-f]{2}`,
    String.raw`\\[Xx][24]\\[\dA-Fa-f]*\\[Xx]0\\`,
  ].join("|"),
  "g",
);

const MAX_CODE_POINT = 0x10ffff;

function fromHex(digits: string, width: number): string | undefined {
  const codes = (digits.match(new RegExp(`.{${width}}`, "g")) ?? []).map((code) => Number.parseInt(code, 16));
  if (digits.length % width !== 0 || codes.some((code) => code > MAX_CODE_POINT)) return undefined;
  return codes.map((code) => String.fromCodePoint(code)).join("");
}

/** What stands between the apostrophes, as plain text. A backslash that starts no escape is kept, as in a path. */
export function unescapeString(written: string): string {
  let alphabet = 1;
  // Writers break long lines anywhere, even inside an escape.
  return written.replace(/[\r\n]/g, "").replace(ESCAPE, (found) => {
    switch (found.charAt(1).toUpperCase()) {
      case "S": {
        const byte = Uint8Array.of(found.charCodeAt(3) + 128);
        return decodeText(byte, { encoding: `iso-8859-${alphabet}` }).text;
      }
      case "P":
        alphabet = found.charCodeAt(2) - "A".charCodeAt(0) + 1;
        return "";
      case "N":
      case "F":
        return "";
      case "X":
        if (found[2] === "\\") return fromHex(found.slice(3), 2) ?? found;
        return fromHex(found.slice(4, -4), found[2] === "2" ? 4 : 8) ?? found;
      default:
        return found.charAt(0);
    }
  });
}

function toHex(characters: string, width: number): string {
  const codes = Array.from(characters, (character) => character.codePointAt(0) ?? 0);
  return codes.map((code) => code.toString(16).toUpperCase().padStart(width, "0")).join("");
}

/** Any text as a STEP string, with its apostrophes. */
export function quoteString(text: string): string {
  const escaped = text
    .replace(/['\\]/g, "$&$&")
    .replace(/[^ -~\u{10000}-\u{10ffff}]+/gu, (run) => `\\X2\\${toHex(run, 4)}\\X0\\`)
    .replace(/[\u{10000}-\u{10ffff}]+/gu, (run) => `\\X4\\${toHex(run, 8)}\\X0\\`);
  return `'${escaped}'`;
}
