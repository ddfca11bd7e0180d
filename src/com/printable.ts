// Text from scripts and documents is escaped before it reaches a terminal, a snapshot or a report.

/** Control characters but tab and line feed, and what no UTF-8 or XML file can hold. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu;

/** Whatever else ends a line, or turns the direction of the text after it. */
const BREAKS_A_LINE = /[\t\n\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\r": "\\r", "\n": "\\n", "\t": "\\t" };

function escaped(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Keeps the text's lines and tabs. */
export function escapeUnprintable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

/** For a name or a phrase, which must not pass for more than one line. */
export function toOneLine(text: string): string {
  return escapeUnprintable(text).replace(BREAKS_A_LINE, escaped);
}

/** JSON leaves some control characters as they are, and a terminal would obey them. The value stays the same. */
export function printableJson(json: string): string {
  return json.split("\n").map(toOneLine).join("\n");
}
