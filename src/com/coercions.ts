// VB's rules for converting between numbers, text and Booleans. The host applies them to VBScript's arguments, and
// VBScript's runtime to its own values. That runtime bundles this file into the sandbox, so it imports nothing.

/** How a locale writes numbers. */
export interface Separators {
  readonly decimal: string;
  readonly group: string;
}

const RADIX = /^&(?:h([\da-f]+)|o?([0-7]+))$/i;
const DECIMAL = /^([+-]?) *(?:\$ *)?(\d[\d,]*(?:\.\d*)?|\.\d+)(?:[ed]([+-]?\d+))?([+-]?)$/i;

const { round } = Math;

/** Banker's rounding. */
export function roundHalfEven(number: number): number {
  const rounded = round(number);
  return rounded - number === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded + 0;
}

/** The Boolean that a string spells out, if it does. */
export function booleanWord(text: string): boolean | undefined {
  if (/^true$/i.test(text) || text === "#TRUE#") return true;
  return /^false$/i.test(text) || text === "#FALSE#" ? false : undefined;
}

/** Plain notation is used while the number needs no more than `precision` digits in it. */
export function formatNumber(number: number, precision: number, { decimal }: Separators): string {
  if (number === 0) return "0";
  // Most numbers need no exponent, and JavaScript writes those as VB does.
  const size = number < 0 ? -number : number;
  if (size >= 1 && size < 1e6 && decimal === ".") return String(Number(number.toPrecision(precision)));
  const [mantissa = "", power = ""] = Math.abs(number)
    .toExponential(precision - 1)
    .split("e");
  const digits = mantissa.replace(".", "").replace(/0+$/, "");
  const exponent = Number(power);
  const sign = number < 0 ? "-" : "";
  if (exponent >= precision || digits.length - exponent - 1 > precision) {
    return `${sign}${withPoint(digits, 1, decimal)}E${power[0]}${power.slice(1).padStart(2, "0")}`;
  }
  if (exponent < 0) return sign + withPoint("0".repeat(-exponent) + digits, 1, decimal);
  return sign + withPoint(digits.padEnd(exponent + 1, "0"), exponent + 1, decimal);
}

function withPoint(digits: string, whole: number, point: string): string {
  return digits.length > whole ? digits.slice(0, whole) + point + digits.slice(whole) : digits;
}

/** Reads what VBScript takes for a number: `1,234.5`, `1e3`, `&HFF`, `$5`, `(5)`, `5-`. */
export function parseNumber(text: string, separators: Separators): number | undefined {
  const first = text[0] ?? "A";
  if (first >= "A" && first <= "z") return undefined;
  const number = +text;
  const isUsual = (number | 0) === number || (number - number === 0 && separators.decimal === ".");
  if (isUsual && String(number) === text) return number;

  const trimmed = text.trim();
  const [, hex, octal] = RADIX.exec(trimmed) ?? [];
  if (hex ?? octal) {
    const bits = Number.parseInt(hex ?? octal ?? "", hex ? 16 : 8);
    return bits > 0xffffffff ? undefined : bits | 0;
  }
  const signed = inUsEnglish(trimmed, separators).replace(/^\((.*)\)$/, "-$1");
  const [, before, digits, exponent = "0", after] = DECIMAL.exec(signed) ?? [];
  if (!digits || (before && after)) return undefined;
  return Number(`${before}${after}${digits.replaceAll(",", "")}e${exponent}`) + 0;
}

function inUsEnglish(text: string, { decimal, group }: Separators): string {
  if (decimal === ".") return text;
  return text
    .split(decimal)
    .map((part) => part.replaceAll(".", group === "." ? "," : "?").replaceAll(group, ","))
    .join(".");
}
