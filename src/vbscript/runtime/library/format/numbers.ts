import { current } from "../../values/locale.ts";
import { fixedDigits } from "../../values/numbers.ts";
import { type Section, symbolOf } from "./pattern.ts";

const isPlaceholder = (symbol: string): boolean => symbol === "0" || symbol === "#";

/** How many digits the zeros ask for: all from the first zero on. */
function requiredOf(placeholders: readonly string[]): number {
  return placeholders.includes("0") ? placeholders.length - placeholders.indexOf("0") : 0;
}

/** The first placeholder takes all the digits for which there is no other. */
function fillWhole(section: Section, digits: string, isGrouped: boolean): string {
  const placeholders = section.map(symbolOf).filter(isPlaceholder);
  const left = [...digits.padStart(requiredOf(placeholders), "0")].map((digit, place, all) => {
    const following = all.length - place - 1;
    return isGrouped && following > 0 && following % 3 === 0 ? digit + current.locale.group : digit;
  });
  let remaining = placeholders.length;
  const pieces = section.map((token) => {
    if (!isPlaceholder(symbolOf(token))) return symbolOf(token) === "," ? "" : token.text;
    return left.splice(0, Math.max(0, left.length - --remaining)).join("");
  });
  return pieces.join("") + left.join("");
}

function fillFraction(section: Section, digits: string): string {
  const required = section.map(symbolOf).filter(isPlaceholder).lastIndexOf("0") + 1;
  const left = [...digits.replace(/0+$/, "").padEnd(required, "0")];
  return section
    .filter((token) => symbolOf(token) !== ",")
    .map((token) => (isPlaceholder(symbolOf(token)) ? (left.shift() ?? "") : token.text))
    .join("");
}

function countOf(symbol: string, among: readonly string[]): number {
  return among.filter((each) => each === symbol).length;
}

/** The section starts with `E+` or `E-`, in either case. Only the first shows a plus sign. */
function fillExponent([token, ...placeholders]: Section, power: number): string {
  const [letter = "", sign] = token?.text ?? "";
  const plus = sign === "+" ? sign : "";
  return letter + (power < 0 ? "-" : plus) + fillWhole(placeholders, String(Math.abs(power)), false);
}

/** A number without its sign. `isZero` tells whether it was rounded to nothing. */
function formatMagnitude(magnitude: number, section: Section): { text: string; isZero: boolean } {
  const symbols = section.map(symbolOf);
  const marker = symbols.findIndex((symbol) => /^e[+-]/.test(symbol));
  const hasExponent = marker >= 0;
  const exponentAt = hasExponent ? marker : section.length;
  const point = symbols.slice(0, exponentAt).indexOf(".");
  const pointAt = point >= 0 ? point : exponentAt;
  const before = symbols.slice(0, pointAt);
  const [first, last] = [before.findIndex(isPlaceholder), before.findLastIndex(isPlaceholder)];
  const wholePlaces = before.filter(isPlaceholder).length;
  const places = symbols.slice(pointAt, exponentAt).filter(isPlaceholder).length;

  // Commas after the last placeholder count in thousands.
  const thousands = last < 0 ? 0 : countOf(",", before.slice(last));
  const scaled = (magnitude * 100 ** countOf("%", symbols)) / 1000 ** thousands;
  const [leading = "", ownPower] = scaled.toExponential(14).split("e");
  let power = hasExponent && scaled !== 0 ? Number(ownPower) + 1 - wholePlaces : 0;
  const digitsAt = (exponent: number): ReturnType<typeof fixedDigits> =>
    fixedDigits(Number(`${leading}e${Number(ownPower) - exponent}`), places);
  // Rounding may carry into one more digit, as 9.99 does into 10.0.
  if (hasExponent && digitsAt(power).whole.replace(/^0/, "").length > wholePlaces) power++;
  const { whole, fraction } = digitsAt(power);

  const hasDigits = wholePlaces + places > 0;
  const wholeDigits = whole === "0" || !hasDigits ? "" : whole;
  let text = fillWhole(section.slice(0, pointAt), wholeDigits, before.slice(first, last).includes(","));
  if (pointAt < exponentAt)
    text += current.locale.decimal + fillFraction(section.slice(pointAt + 1, exponentAt), fraction);
  if (hasExponent) text += fillExponent(section.slice(exponentAt), power);
  return { text, isZero: hasDigits ? Number(whole + fraction) === 0 : magnitude === 0 };
}

/** The sections are for positive numbers, negative ones and zero. One that is empty or missing is like the first. */
export function formatNumber(
  number: number,
  [positive = [], negative = [], zero = []]: readonly Section[],
): string {
  const hasOwnSign = number < 0 && negative.length > 0;
  const { text, isZero } = formatMagnitude(Math.abs(number), hasOwnSign ? negative : positive);
  if (isZero) return formatMagnitude(0, zero.length > 0 ? zero : positive).text;
  return number < 0 && !hasOwnSign ? `-${text}` : text;
}
