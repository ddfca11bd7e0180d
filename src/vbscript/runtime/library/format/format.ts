// VBA's `Format`.
import { parseNumber } from "#com/coercions.ts";
import { NameTable } from "../../names.ts";
import { dateInText, toNumber, toScalar, toSerial, toText } from "../../values/convert.ts";
import { current } from "../../values/locale.ts";
import { double } from "../../values/numbers.ts";
import { EMPTY, NULL, type Scalar, Type, type Value } from "../../values/variant.ts";
import { weekOf } from "../dates.ts";
import { formatDate } from "./dates.ts";
import { formatNumber } from "./numbers.ts";
import { kindOf, type Section, sectionsOf, symbolOf } from "./pattern.ts";

const NAMED_PATTERNS = new NameTable({
  "General Date": "c",
  "Long Date": "dddddd",
  "Medium Date": "dd-mmm-yy",
  "Short Date": "ddddd",
  "Long Time": "ttttt",
  "Medium Time": "hh:nn AM/PM",
  "Short Time": "hh:nn",
  Currency: "$#,##0.00;($#,##0.00)",
  Fixed: "0.00",
  Standard: "#,##0.00",
  Percent: "0.00%",
  Scientific: "0.00E+00",
  "Yes/No": '"Yes";"Yes";"No"',
  "True/False": '"True";"True";"False"',
  "On/Off": '"On";"On";"Off"',
});

/** Placeholders are filled from the right, or with `!` from the left. */
function formatText(text: string, section: Section): string {
  const symbols = section.map(symbolOf);
  const count = symbols.filter((symbol) => symbol === "@" || symbol === "&").length;
  const casing = symbols.findLast((symbol) => symbol === "<" || symbol === ">");
  const cased = casing ? text[casing === "<" ? "toLowerCase" : "toUpperCase"]() : text;
  const isFromLeft = symbols.includes("!");
  const left = [...(isFromLeft && count > 0 ? cased.slice(-count) : cased)];
  let unfilled = isFromLeft ? 0 : count - left.length;
  const pieces = section.map((token) => {
    const symbol = symbolOf(token);
    if (symbol !== "@" && symbol !== "&") return /^[<>!]$/.test(symbol) ? "" : token.text;
    return (unfilled-- > 0 ? undefined : left.shift()) ?? (symbol === "@" ? " " : "");
  });
  return pieces.join("") + left.join("");
}

/** Text that is neither a number nor a date has none. */
function numberIn(value: Scalar): number | undefined {
  if (typeof value !== "string") return value === EMPTY ? undefined : toNumber(value);
  return parseNumber(value, current.locale) ?? dateInText(value);
}

export function format(expression: Value, given: Value = "", ...week: Value[]): Value {
  const value = toScalar(expression);
  const pattern = toText(given);
  const sections = sectionsOf(NAMED_PATTERNS.get(pattern) ?? pattern);
  const [first = [], second = [], , ofNull] = sections;
  const kind = kindOf(first);

  if (value === NULL) return formatText("", (kind === "text" ? second : ofNull) ?? []);
  if (pattern === "") return toText(value);
  if (kind === "text") {
    const text = toText(value);
    return formatText(text, text === "" && second.length > 0 ? second : first);
  }
  const number = numberIn(value);
  if (number === undefined) return toText(value);
  if (/^general number$/i.test(pattern)) return toText(value.type === Type.Single ? value : double(number));
  if (kind === "date") return formatDate(toSerial(double(number)), first, weekOf(...week));
  // A Single has seven digits, and those beyond are noise.
  return formatNumber(value.type === Type.Single ? Number(number.toPrecision(7)) : number, sections);
}
