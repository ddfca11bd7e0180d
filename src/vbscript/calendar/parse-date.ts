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
const USUAL_DAY = /^(?:(\d{4})-(\d\d?)-(\d\d?)|(\d\d?)\/(\d\d?)\/(\d{4}))$/;
const MAX_DATE_LENGTH = 100;

/** Reads a date, a time or both. Where day and month could be either way round, `dayFirst` decides. */
export function parseDate(text: string, dayFirst = false): number | undefined {
  const usual = parseUsualDay(text, dayFirst);
  if (usual !== undefined) return usual;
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

/** A shorter way for `2020-03-04` and `3/4/2020`, where the likeliest reading is a date. */
function parseUsualDay(text: string, dayFirst: boolean): number | undefined {
  const parts = USUAL_DAY.exec(text);
  if (!parts) return undefined;
  if (parts[1])
    return +parts[1] < 100 ? undefined : existingDay(+parts[1], Number(parts[2]), Number(parts[3]));
  return existingDay(Number(parts[6]), Number(parts[dayFirst ? 5 : 4]), Number(parts[dayFirst ? 4 : 5]));
}

function existingDay(shortYear: number, month: number, day: number): number | undefined {
  const year = fullYear(shortYear);
  if (year > 9999 || month < 1 || month > 12 || day < 1) return undefined;
  return day <= 28 || day <= daysInMonth(year, month) ? dayNumber(year, month, day) : undefined;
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
  for (const reading of readings(numbers, month, dayFirst)) {
    const day = existingDay(...reading);
    if (day !== undefined) return day;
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
  const thisYear = (): number => dateParts(secondsToSerial(secondsNow())).year;
  const either = (year: number): YearMonthDay[] => {
    const monthFirst: YearMonthDay = [year, a, b];
    return dayFirst ? [[year, b, a], monthFirst] : [monthFirst, [year, b, a]];
  };
  const reading = (...date: YearMonthDay): YearMonthDay => date;
  if (month && numbers.length === 1) return [reading(thisYear(), month, a), reading(a, month, 1)];
  if (month) return numbers.length === 2 ? [reading(b, month, a), reading(a, month, b)] : [];
  if (numbers.length === 2) return [...either(thisYear()), reading(b, a, 1), reading(a, b, 1)];
  return numbers.length === 3 ? [...either(c), reading(a, b, c)] : [];
}
