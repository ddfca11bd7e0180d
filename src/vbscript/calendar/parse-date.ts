import {
  dateParts,
  dayNumber,
  daysInMonth,
  fullYear,
  MONTH_NAMES,
  SECONDS_PER_DAY,
  secondsNow,
  secondsToSerial,
  WEEKDAY_NAMES,
} from "./serial.ts";

type YearMonthDay = [year: number, month: number, day: number];

const TIME = /(?<!\d)(\d{1,2})(?:\s*:\s*(\d{1,2})(?:\s*:\s*(\d{1,2}))?(?:\s*([ap])m?\b)?|\s*([ap])m?\b)/;
const MAX_DATE_LENGTH = 100;

/** Reads a date, a time or both. Where day and month could be either way round, `dayFirst` decides. */
export function parseDate(text: string, dayFirst = false): number | undefined {
  const lower = text.trim().toLowerCase();
  if (lower.length > MAX_DATE_LENGTH) return undefined;
  const time = TIME.exec(lower);
  const rest = lower.replace(TIME, " ").trim();
  if (!time && !rest) return undefined;
  const seconds = time ? secondsOfDay(time) : 0;
  const day = rest ? parseDay(rest, dayFirst) : 0;
  if (day === undefined || seconds === undefined) return undefined;
  return secondsToSerial(day * SECONDS_PER_DAY + seconds);
}

function secondsOfDay([, hours, minutes, seconds, half, bareHalf]: RegExpExecArray): number | undefined {
  let hour = Number(hours);
  const minute = Number(minutes ?? 0);
  const second = Number(seconds ?? 0);
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const meridiem = half ?? bareHalf;
  if (meridiem && hour <= 12) hour = (hour % 12) + (meridiem === "p" ? 12 : 0);
  return hour * 3600 + minute * 60 + second;
}

function parseDay(text: string, dayFirst: boolean): number | undefined {
  const numbers: number[] = [];
  let month = 0;
  for (const word of text.split(dayFirst ? /[\s,/.-]+/ : /[\s,/-]+/)) {
    if (/^\d+$/.test(word)) numbers.push(Number(word));
    else if (!month && positionIn(MONTH_NAMES, word)) month = positionIn(MONTH_NAMES, word);
    else if (!positionIn(WEEKDAY_NAMES, word)) return undefined;
  }
  for (const [shortYear, m, d] of readings(numbers, month, dayFirst)) {
    const year = fullYear(shortYear);
    const exists = year <= 9999 && m >= 1 && m <= 12 && d >= 1 && d <= daysInMonth(year, m);
    if (exists) return dayNumber(year, m, d);
  }
  return undefined;
}

/** The 1-based place of a name or its abbreviation, or 0. */
function positionIn(names: string[], word: string): number {
  return word.length < 3 ? 0 : names.findIndex((name) => name.toLowerCase().startsWith(word)) + 1;
}

/** The dates that the numbers could mean, the likeliest first. */
function readings(numbers: number[], month: number, dayFirst: boolean): YearMonthDay[] {
  const [a = 0, b = 0, c = 0] = numbers;
  const thisYear = dateParts(secondsToSerial(secondsNow())).year;
  const either = (year: number): YearMonthDay[] => {
    const monthFirst: YearMonthDay = [year, a, b];
    return dayFirst ? [[year, b, a], monthFirst] : [monthFirst, [year, b, a]];
  };
  const reading = (...date: YearMonthDay): YearMonthDay => date;
  if (month && numbers.length === 1) return [reading(thisYear, month, a), reading(a, month, 1)];
  if (month) return numbers.length === 2 ? [reading(b, month, a), reading(a, month, b)] : [];
  if (numbers.length === 2) return [...either(thisYear), reading(b, a, 1), reading(a, b, 1)];
  return numbers.length === 3 ? [...either(c), reading(a, b, c)] : [];
}
