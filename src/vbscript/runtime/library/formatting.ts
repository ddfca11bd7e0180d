import { dateParts, MONTH_NAMES, WEEKDAY_NAMES } from "../../calendar/serial.ts";
import { Fault, raise } from "../errors.ts";
import { mismatch, toLong, toNumber, toScalar, toSerial, toText } from "../values/convert.ts";
import {
  current,
  generalDate,
  LOCALES,
  longTime,
  shortDate,
  twoDigits,
  US_ENGLISH,
} from "../values/locale.ts";
import { double, fixedDigits, fixedText, long } from "../values/numbers.ts";
import { NULL, type Value } from "../values/variant.ts";
import { type Builtin, type Builtins, takes, within } from "./builtin.ts";

const USE_DEFAULT = -2;
const MAX_DECIMALS = 255;
/** `SetLocale` takes these for the user's and the system's own locale. */
const DEFAULT_LOCALE_IDS = ["0", "1024", "2048"];

interface Style {
  prefix?: string;
  suffix?: string;
  scale?: number;
  usesParentheses?: boolean;
}

function choice(value: Value, fallback: boolean): boolean {
  if (value === true) return true;
  const tristate = toLong(value);
  return tristate === USE_DEFAULT ? fallback : tristate !== 0;
}

function grouped(digits: string): string {
  if (digits.length <= 3) return digits;
  return grouped(digits.slice(0, -3)) + current.locale.group + digits.slice(-3);
}

function numberFormat({ prefix = "", suffix = "", scale = 1, usesParentheses = false }: Style): Builtin {
  return takes(1, 5, (value, digits = -1, leadingZero = true, parentheses = USE_DEFAULT, groups = true) => {
    if (value.type && toScalar(value) === NULL) mismatch("a number", value);
    const number = scale === 1 ? toNumber(value) : toNumber(double(toNumber(value) * scale));
    const given = within(digits, -1, MAX_DECIMALS);
    const places = given < 0 ? 2 : given;
    const hasNoOptions = leadingZero === true && parentheses === USE_DEFAULT && groups === true;
    if (hasNoOptions && number >= 0 && number < 999 && current.locale.decimal === ".")
      return prefix + fixedText(number, places) + suffix;

    const { whole, fraction } = fixedDigits(Math.abs(number), places);
    const showsWhole = choice(leadingZero, true) || whole !== "0";
    const inParentheses = choice(parentheses, usesParentheses);
    const before = choice(groups, true) ? grouped(whole) : whole;
    const text =
      prefix + (showsWhole ? before : "") + (fraction && current.locale.decimal) + fraction + suffix;
    if (number >= 0 || Number(whole + fraction) === 0) return text;
    return inParentheses ? `(${text})` : `-${text}`;
  });
}

export function longDate(serial: number): string {
  const { weekday, month, day, year } = dateParts(serial);
  return `${WEEKDAY_NAMES[weekday - 1]}, ${MONTH_NAMES[month - 1]} ${day}, ${year}`;
}

function shortTime(serial: number): string {
  const { hour, minute } = dateParts(serial);
  return `${twoDigits(hour)}:${twoDigits(minute)}`;
}

const DATE_FORMATS = [generalDate, longDate, shortDate, longTime, shortTime];

function setLocale(wanted: Value = 0): Value {
  const text = toText(wanted).toLowerCase();
  const previous = current.locale;
  const found = LOCALES.find(
    ({ id, name }) => text === name || text === name.slice(0, 2) || Number(text) === id,
  );
  const known = LOCALES.map(({ name }) => name).join(", ");
  current.locale =
    found ??
    (DEFAULT_LOCALE_IDS.includes(text || "0") ? US_ENGLISH : raise(Fault.Locale, `only ${known} are known`));
  return long(previous.id);
}

export const formattingFunctions: Builtins = {
  formatnumber: numberFormat({}),
  formatcurrency: numberFormat({ prefix: "$", usesParentheses: true }),
  formatpercent: numberFormat({ suffix: "%", scale: 100 }),
  formatdatetime: takes(1, 2, (value, format = 0) => {
    if (toScalar(value) === NULL) mismatch("a date", value);
    return DATE_FORMATS[toLong(format)]?.(toSerial(value)) ?? raise(Fault.InvalidCall, "no such date format");
  }),
  getlocale: takes(0, 0, () => long(current.locale.id)),
  setlocale: takes(0, 1, setLocale),
};
