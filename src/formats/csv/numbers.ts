// Numbers as a spreadsheet writes them in its user's language.
import { quote } from "#text/wording.ts";

/** Digits with their separators, then an exponent, then a unit. */
const NUMBER = /^([+-]?[\d.,]+(?:['’\s][\d.,]+)*)(e[+-]?\d+)?\s*([\p{L}°][\p{L}\d_]*)?$/iu;
/** A decimal in one locale, and a whole number of thousands in another. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const UNGROUPED = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}((_\d{3})+|(_\d{2})+_\d{3})(\.\d*)?$/;

export type DecimalMark = "." | ",";

export interface Cell {
  readonly line: number;
  readonly text: string;
}

export interface WrittenNumber {
  /** As JavaScript writes it, such as `1234.5` for `1.234,5`. */
  readonly amount: string;
  readonly symbol: string | undefined;
}

function partsOf(cell: string): { digits: string; exponent: string; symbol: string | undefined } | undefined {
  // Full-width digits become plain ones, `m²` becomes `m2`, and `µm` becomes `um`.
  const plain = cell.normalize("NFKC").replace("μ", "u");
  const [, digits, exponent = "", symbol] = NUMBER.exec(plain.replace(/^[\u2212\u2013]/, "-")) ?? [];
  return digits === undefined ? undefined : { digits, exponent, symbol };
}

/** The decimal mark if the digits alone show it. */
function markIn(digits: string, exponent: string): DecimalMark | undefined {
  const marks = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1) as DecimalMark | undefined;
  if (last === undefined || (AMBIGUOUS.test(digits) && exponent === "")) return undefined;
  // Only the mark between thousands can come twice.
  if (marks.at(-2) === last) return last === "." ? "," : ".";
  return last;
}

/** `mark` settles a number such as `1,250`, which without it is a decimal. */
export function readNumber(cell: string, mark?: DecimalMark): WrittenNumber | undefined {
  const parts = partsOf(cell);
  if (!parts) return undefined;
  const { digits, exponent, symbol } = parts;
  const decimal = markIn(digits, exponent) ?? mark ?? (digits.includes(",") ? "," : ".");
  const marked = digits.replace(/[.,'’\s]/g, (separator) => (separator === decimal ? "." : "_"));
  if (!UNGROUPED.test(marked) && !GROUPED.test(marked)) return undefined;
  return { amount: marked.replaceAll("_", "") + exponent, symbol };
}

export function isAmbiguous(cell: string): boolean {
  const parts = partsOf(cell);
  return parts !== undefined && parts.exponent === "" && AMBIGUOUS.test(parts.digits);
}

/** The marks of the cells that show one. A date such as `1.2.2024` is not a number, and shows none. */
function marksShownBy(cells: readonly Cell[]): DecimalMark[] {
  return cells.flatMap(({ text }) => {
    const parts = /[.,．，]/.test(text) && readNumber(text) && partsOf(text);
    return (parts && markIn(parts.digits, parts.exponent)) || [];
  });
}

interface Vote {
  readonly mark: DecimalMark | undefined;
  readonly isUnanimous: boolean;
}

function voteOf(marks: readonly DecimalMark[]): Vote {
  const commas = marks.filter((mark) => mark === ",").length;
  const points = marks.length - commas;
  if (commas === points) return { mark: undefined, isUnanimous: false };
  return { mark: commas > points ? "," : ".", isUnanimous: commas === 0 || points === 0 };
}

export interface ColumnMark {
  readonly mark: DecimalMark | undefined;
  /** About the first number whose reading the file does not settle. It starts with the line. */
  readonly warning?: string;
}

/** Settles each column's decimal mark: by its own numbers, then by the whole file's, then by the delimiter. */
export function decimalMarksOf(columns: readonly (readonly Cell[])[], delimiter?: string): ColumnMark[] {
  const shown = columns.map(marksShownBy);
  const file = voteOf(shown.flat());
  return columns.map((cells, position) => {
    const own = voteOf(shown[position] ?? []);
    if (own.isUnanimous) return { mark: own.mark };
    const mark = file.mark ?? (delimiter === "," ? "." : undefined);
    const doubtful = cells.find(({ text }) => isAmbiguous(text) && !isSettled(text, file, delimiter));
    return doubtful ? { mark, warning: describeDoubt(doubtful, mark) } : { mark };
  });
}

function isSettled(cell: string, { mark, isUnanimous }: Vote, delimiter: string | undefined): boolean {
  const separator = /[,，]/.test(cell) ? "," : ".";
  const isUsualDecimal = delimiter === (separator === "." ? "," : ";");
  if (mark === undefined) return isUsualDecimal && separator === ".";
  if (separator === mark) return isUnanimous || isUsualDecimal;
  return isUnanimous && !isUsualDecimal;
}

function describeDoubt({ line, text }: Cell, mark: DecimalMark | undefined): string {
  const digits = partsOf(text)?.digits ?? "";
  const whole = digits.replace(/[.,]/, "");
  const decimal = Number(digits.replace(",", "."));
  const reading = Number(readNumber(text, mark)?.amount);
  return (
    `line ${line}: ${quote(text)} may be ${decimal} or ${whole}, and was read as ${reading}; ` +
    `write ${digits}0 for the first or ${whole} for the second`
  );
}
