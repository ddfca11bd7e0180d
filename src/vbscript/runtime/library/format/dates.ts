import { dateParts, MONTH_NAMES, WEEKDAY_NAMES } from "#vbscript/calendar/serial.ts";
import { current, generalDate, longTime, shortDate, twoDigits } from "../../values/locale.ts";
import { longDate } from "../formatting.ts";
import { intervalNamed, type Week } from "../intervals.ts";
import { type Section, symbolOf } from "./pattern.ts";

const HALF_DAY = /^(am\/pm|ampm|a\/p)$/;

/** `m` is the minute after an hour, and before a second. */
function isMinute(symbols: readonly string[], place: number): boolean {
  const isField = (symbol: string): boolean => /^[dhmnswy]/.test(symbol);
  const before = symbols.slice(0, place).findLast(isField) ?? "";
  const after = symbols.slice(place + 1).find(isField) ?? "";
  return before.startsWith("h") || after.startsWith("s");
}

export function formatDate(serial: number, section: Section, week: Week): string {
  const { year, month, day, hour, minute, second, weekday } = dateParts(serial);
  const symbols = section.map(symbolOf);
  const shownHour = symbols.some((symbol) => HALF_DAY.test(symbol)) ? hour % 12 || 12 : hour;
  const numbers: Record<string, number> = { d: day, m: month, h: shownHour, n: minute, s: second };
  const name = (names: readonly string[], number: number, symbol: string): string =>
    (names[number - 1] ?? "").slice(0, symbol.length === 3 ? 3 : undefined);

  const pieces = section.map(({ text }, place) => {
    const symbol = symbols[place] ?? "";
    switch (symbol) {
      case "c":
        return generalDate(serial);
      case "ddd":
      case "dddd":
        return name(WEEKDAY_NAMES, weekday, symbol);
      case "ddddd":
        return shortDate(serial);
      case "dddddd":
        return longDate(serial);
      case "mmm":
      case "mmmm":
        return name(MONTH_NAMES, month, symbol);
      case "w":
      case "ww":
      case "q":
      case "y":
        return intervalNamed(symbol).part(serial, week);
      case "yy":
        return twoDigits(year % 100);
      case "yyyy":
        return year;
      case "ttttt":
        return longTime(serial);
      case "ampm":
        return hour < 12 ? "AM" : "PM";
      case "am/pm":
      case "a/p":
        return text.split("/")[hour < 12 ? 0 : 1];
      case "/":
        return current.locale.date.replace(/\w/g, "").charAt(0);
      default: {
        const letter = symbol.charAt(0);
        const number = letter === "m" && isMinute(symbols, place) ? minute : numbers[letter];
        return number === undefined ? text : String(number).padStart(symbol.length, "0");
      }
    }
  });
  return pieces.join("");
}
