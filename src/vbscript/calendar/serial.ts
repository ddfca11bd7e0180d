// A date is a count of days from 30 December 1899. Its fraction is the time of day, and counts
// forward from midnight even when the day is negative.

interface DateParts {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  /** 1 is Sunday. */
  weekday: number;
}

export const SECONDS_PER_DAY = 86_400;
export const UNIX_EPOCH = 25_569;
const MS_PER_DAY = SECONDS_PER_DAY * 1000;

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
export const WEEKDAY_NAMES = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** Whether the date falls in the years 100 to 9999. */
export function isValidSerial(serial: number): boolean {
  return serial > -657_435 && serial < 2_958_466;
}

/** Months and days past their range carry over. */
export function dayNumber(year: number, month: number, day: number): number {
  // `Date.UTC` is the quicker, but takes a year below 100 for one of the 1900s.
  const time =
    year >= 100 ? Date.UTC(year, month - 1, day) : new Date(0).setUTCFullYear(year, month - 1, day);
  return time / MS_PER_DAY + UNIX_EPOCH;
}

export function daysInMonth(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
}

export function fullYear(year: number): number {
  if (year < 0 || year > 99) return year;
  return year + (year < 50 ? 2000 : 1900);
}

/** Seconds from day zero, on a scale that runs evenly through the negative days. */
export function serialToSeconds(serial: number): number {
  if ((serial | 0) === serial) return serial * SECONDS_PER_DAY;
  const day = Math.trunc(serial);
  return day * SECONDS_PER_DAY + Math.round(Math.abs(serial - day) * SECONDS_PER_DAY);
}

export function secondsToSerial(seconds: number): number {
  const day = Math.floor(seconds / SECONDS_PER_DAY);
  const time = (seconds - day * SECONDS_PER_DAY) / SECONDS_PER_DAY;
  return day < 0 ? day - time : day + time;
}

export function dayOf(serial: number): number {
  return (serial | 0) === serial ? serial : Math.floor(serialToSeconds(serial) / SECONDS_PER_DAY);
}

/** The first day of the week is 1. That day is given as a number for which 1 is Sunday. */
export function weekdayOf(serial: number, firstDay: number): number {
  const day = (serial | 0) === serial ? serial : dayOf(serial);
  return (((day % 7) + 14 - firstDay) % 7) + 1;
}

// Macros ask for several parts of one date in turn.
const moment = new Date(0);
let serialOfMoment = UNIX_EPOCH;

/** The same date and time in UTC. The next call changes it. */
export function momentOf(serial: number): Readonly<Date> {
  if (serial === serialOfMoment) return moment;
  moment.setTime(serialToSeconds(serial) * 1000 - UNIX_EPOCH * MS_PER_DAY);
  serialOfMoment = serial;
  return moment;
}

export function dateParts(serial: number): DateParts {
  const date = momentOf(serial);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    weekday: date.getUTCDay() + 1,
  };
}

/** The local time in seconds from day zero, with its fraction. */
export function secondsAt(moment: Date): number {
  return moment.getTime() / 1000 - moment.getTimezoneOffset() * 60 + UNIX_EPOCH * SECONDS_PER_DAY;
}

export function secondsNow(): number {
  return secondsAt(new Date());
}
