// Tells part numbers, revisions and other codes from the numbers that they look like.
import { quote } from "#text/wording.ts";
import { type Cell, readNumber } from "./numbers.ts";

const CODE_HEADING = new RegExp(
  "((^|[^\\p{L}])(no|nr|n°|id|pn|p/n|ref|rev|ver|sku|item|pos|type|typ|model|issue)|" +
    "number|nummer|numéro|code|reference|référence|r[eé]vision|version|class|classe|klasse|grade)\\.?$",
  "iu",
);
const MEASURE_HEADING =
  /mass|weight|load|capacity|length|width|height|current|volt|power|force|time|volume|temp/i;

/** Such as `007`, or too long for a number. */
const PLAIN_CODE = /^0\d|\d{16}/;
/** A spreadsheet writes an exponent with a sign. */
const FALSE_EXPONENT = /^\d{2,}E\d+$|^\d{4,}e\d+$/;
const DIGITS_AND_LETTER = /^\d+[A-Za-z]$/;

export interface CodeVerdict {
  readonly isCode: boolean;
  /** Set if the column can be read either way. It starts with the line. */
  readonly warning?: string;
}

/** Such as `Part Number` or `Rev.`. */
export function isCodeHeading(heading: string): boolean {
  return CODE_HEADING.test(heading);
}

/** Whether a column whose filled cells all look like numbers holds codes. */
export function judgeCodes(heading: string, cells: readonly Cell[]): CodeVerdict {
  if (cells.some(({ text }) => PLAIN_CODE.test(text))) return { isCode: true };
  if (isCodeHeading(heading)) return { isCode: cells.some(({ text }) => changesAsNumber(text)) };

  const [first] = cells;
  const hasOnlyLetters = cells.every(({ text }) => DIGITS_AND_LETTER.test(text));
  if (first && hasOnlyLetters && !MEASURE_HEADING.test(heading)) {
    // 12V and 2m are most often what they seem, and 5T is seldom five tonnes.
    return doubtful(first, heading, first.text.endsWith("T"));
  }
  const code = cells.find(({ text }) => FALSE_EXPONENT.test(text)) ?? secondSpelling(cells);
  return code ? doubtful(code, heading, true) : { isCode: false };
}

function changesAsNumber(cell: string): boolean {
  const hasLongUnit = (readNumber(cell)?.symbol?.length ?? 0) > 1;
  return !hasLongUnit && String(Number(cell.replace(",", "."))) !== cell.replace(",", ".");
}

/** `1.10` in a column that also has `1.1`. */
function secondSpelling(cells: readonly Cell[]): Cell | undefined {
  const texts = new Set(cells.map(({ text }) => text));
  return cells.find(({ text }) => /^\d+\.[1-9]0$/.test(text) && texts.has(text.slice(0, -1)));
}

function doubtful({ line, text }: Cell, heading: string, isCode: boolean): CodeVerdict {
  const numberType = readNumber(text)?.symbol ?? "Real";
  const warning =
    `line ${line}: ${quote(text)} may be a code or a number, and was read as a ${isCode ? "code" : "number"}; ` +
    `give the column ${quote(heading)} the type (String) or (${numberType})`;
  return { isCode, warning };
}
