// What Excel makes of a value that a macro assigns: text is taken as if it were typed, in US English.
import { type CellContent, quote } from "#com";
import { hasDateFormat } from "#formats/xlsx/display.ts";
import { isWellFormed } from "#formats/xlsx/formulas.ts";
import type { Cell, Content, Style } from "#formats/xlsx/workbook.ts";
import { dayNumber, daysInMonth, fullYear, SECONDS_PER_DAY, UNIX_EPOCH } from "#vbscript/calendar/serial.ts";
import { excelError } from "./errors.ts";

const TEXT_FORMAT = "@";
export const MS_PER_DAY = SECONDS_PER_DAY * 1000;
const MAX_TEXT_LENGTH = 32_767;
const SIGNIFICANT_DIGITS = 15;

const NUMBER = /^([+-]?)(\d{1,3}(?:,\d{3})+|\d*)(\.\d*)?(e[+-]?\d{1,3})?(%?)$/i;
const DATE =
  /^(?:(?<y>\d{4})([-/])(?<m>\d\d?)\2(?<d>\d\d?)|(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4}|\d\d))(?: +|$)/;
const TIME = /^(\d\d?):([0-5]\d)(?::([0-5]\d))?(?: ?([ap])m)?$/i;

/** A value, and the format that it gives to a cell that has none. */
interface Typed {
  readonly value: Content;
  readonly format?: string | undefined;
}

function typedNumber(text: string): Typed | undefined {
  const [match, sign, whole = "", fraction = "", exponent = "", percent] = NUMBER.exec(text) ?? [];
  if (!match || !/\d/.test(whole + fraction)) return undefined;
  const number = Number(`${sign}${whole.replaceAll(",", "")}${fraction}${exponent}`) / (percent ? 100 : 1);
  if (!Number.isFinite(number)) return undefined;
  const digits = (whole.includes(",") ? "#,##0" : "0") + (fraction ? ".00" : "");
  const format = exponent ? "0.00E+00" : digits + percent;
  return {
    value: Number(number.toPrecision(SIGNIFICANT_DIGITS)),
    format: /[,%E]/.test(format) ? format : undefined,
  };
}

function typedTime(text: string): (Typed & { value: number }) | undefined {
  const [match, hours, minutes, seconds, half] = TIME.exec(text) ?? [];
  if (!match || Number(hours) > (half ? 12 : 23)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const value = (hour * 3600 + Number(minutes) * 60 + Number(seconds ?? 0)) / SECONDS_PER_DAY;
  return { value, format: `h:mm${seconds ? ":ss" : ""}${half ? " AM/PM" : ""}` };
}

function typedDate(text: string, offset: number): Typed | undefined {
  const match = DATE.exec(text);
  if (!match?.groups) return typedTime(text);
  const { y, m, d, year = y, month = m, day = d } = match.groups;
  const parts = [fullYear(Number(year)), Number(month), Number(day)] as const;
  const isDay = parts[0] >= 1900 && parts[1] >= 1 && parts[1] <= 12 && parts[2] >= 1;
  if (!isDay || parts[2] > daysInMonth(parts[0], parts[1])) return undefined;
  const rest = text.slice(match[0].length);
  const time = rest === "" ? 0 : typedTime(rest)?.value;
  return time === undefined ? undefined : serialDate(dayNumber(...parts) + time, offset);
}

function serialDate(serial: number, offset: number): Typed {
  if (serial < 0) excelError("a cell cannot hold a date before 1900");
  if (serial < 1) return { value: serial, format: "h:mm:ss AM/PM" };
  return { value: serial - offset, format: Number.isInteger(serial) ? "m/d/yyyy" : "m/d/yyyy h:mm" };
}

function typedText(text: string, offset: number): Typed {
  if (text.startsWith("'")) return { value: text.slice(1) };
  const trimmed = text.trim();
  if (/^(true|false)$/i.test(text)) return { value: text.toLowerCase() === "true" };
  return typedNumber(trimmed) ?? typedDate(trimmed, offset) ?? { value: text };
}

export function looksLikeFormula(content: CellContent, style: Style | undefined): content is string {
  return (
    typeof content === "string" && content.length > 1 && content[0] === "=" && style?.numFmt !== TEXT_FORMAT
  );
}

/** The cell once the content is entered. `offset` is the workbook's `dateOffset`. */
export function entered({ style, attached }: Cell, content: CellContent, offset: number): Cell {
  if (content === undefined || content === "") return { style, attached };
  if (typeof content === "string" && content.length > MAX_TEXT_LENGTH)
    excelError(`a cell holds at most ${MAX_TEXT_LENGTH} characters, but the text has ${content.length}`);

  let typed: Typed;
  if (content instanceof Date) typed = serialDate(content.getTime() / MS_PER_DAY + UNIX_EPOCH, offset);
  else if (typeof content !== "string") typed = { value: content };
  else if (style?.numFmt === TEXT_FORMAT) typed = { value: content.replace(/^'/, "") };
  else if (content.length > 1 && content.startsWith("="))
    return { style, attached, formula: checked(content) };
  else typed = typedText(content, offset);

  const { value, format } = typed;
  const hasFormat =
    content instanceof Date ? hasDateFormat(style) : (style?.numFmt ?? "General") !== "General";
  return { value, attached, style: format && !hasFormat ? { ...style, numFmt: format } : style };
}

function checked(text: string): string {
  const formula = text.slice(1);
  if (isWellFormed(formula)) return formula;
  return excelError(`${quote(text)} is not a formula; to enter it as text, put an apostrophe before it`);
}
