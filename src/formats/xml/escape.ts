import { ILLEGAL_CHARACTER } from "./syntax.ts";

const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  // A parser would turn these into spaces in an attribute, and a carriage return into a line feed anywhere.
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

const UNSAFE = {
  text: new RegExp(`[&<>\\r]|${ILLEGAL_CHARACTER.source}`, "gu"),
  attribute: new RegExp(`[&<>"\\t\\n\\r]|${ILLEGAL_CHARACTER.source}`, "gu"),
};

/**
 * Makes any string stay text in XML, SVG or HTML. The default form suits both content and an attribute in
 * double quotes. A character that XML cannot hold in any form becomes U+FFFD.
 */
export function escapeXml(text: string, place: keyof typeof UNSAFE = "attribute"): string {
  return text.replace(UNSAFE[place], (character) => REFERENCES[character] ?? "\uFFFD");
}
