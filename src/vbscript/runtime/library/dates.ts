import {
  dateParts,
  dayNumber,
  fullYear,
  MONTH_NAMES,
  momentOf,
  SECONDS_PER_DAY,
  secondsNow,
  secondsToSerial,
  WEEKDAY_NAMES,
  weekdayOf,
} from "../../calendar/serial.ts";
import { Fault } from "../errors.ts";
import {
  dateInText,
  mismatch,
  toBoolean,
  toLong,
  toNumber,
  toScalar,
  toSerial,
  toText,
  toWhole,
} from "../values/convert.ts";
import { date, long, single } from "../values/numbers.ts";
import { NULL, Type, typeOf, type Value } from "../values/variant.ts";
import { type Builtin, type Builtins, passingNull, takes, unary, within } from "./builtin.ts";
import { intervalNamed, type Week } from "./intervals.ts";

const MIN_DAYS_IN_FIRST_WEEK = [1, 1, 4, 7];

export function weekOf(firstDay: Value = 1, firstWeek: Value = 1): Week {
  return {
    firstDay: within(firstDay, 0, 7) || 1,
    minDays: MIN_DAYS_IN_FIRST_WEEK[within(firstWeek, 0, 3)] ?? 1,
  };
}

function dateSerial(year: Value, month: Value, day: Value): Value {
  const isUsual = year.toFixed && month.toFixed && day.toFixed && (year & 0x3fff) === year && year >= 100;
  if (isUsual && (month & 0xff) === month && (day & 0xff) === day)
    return date(dayNumber(year, month, day), Fault.InvalidCall);
  return date(dayNumber(fullYear(toInteger(year)), toInteger(month), toInteger(day)), Fault.InvalidCall);
}

function toInteger(value: Value): number {
  return toWhole(value, -0x8000, 0x7fff);
}

/** A function that gives one of the parts of a `Date`, and adds to it. */
function part(read: (this: Readonly<Date>) => number, offset = 0): Builtin {
  const general = passingNull((value) => read.call(momentOf(toSerial(value))) + offset).run;
  return unary((value) =>
    value.type === Type.Date ? read.call(momentOf(value.number)) + offset : general(value),
  );
}

function weekday(value: Value, first: Value = 1): Value {
  const firstDay = (first.toFixed && (first & 7) === first ? first : within(first, 0, 7)) || 1;
  return value === NULL
    ? NULL
    : weekdayOf(value.type === Type.Date ? value.number : toSerial(value), firstDay);
}

/** `DateValue` and `TimeValue` take a date or its text, but not a number. */
function writtenDate(value: Value): number {
  const scalar = toScalar(value);
  if (typeOf(scalar) === Type.Date) return toNumber(scalar);
  return dateInText(toText(scalar)) ?? mismatch("a date", scalar);
}

function nameIn(names: string[], place: number, abbreviate: boolean): string {
  return (names[place] ?? "").slice(0, abbreviate ? 3 : undefined);
}

export const dateFunctions: Builtins = {
  now: takes(0, 0, () => date(Math.floor(secondsNow()) / SECONDS_PER_DAY)),
  date: takes(0, 0, () => date(Math.floor(secondsNow() / SECONDS_PER_DAY))),
  time: takes(0, 0, () => date(Math.floor(secondsNow() % SECONDS_PER_DAY) / SECONDS_PER_DAY)),
  timer: takes(0, 0, () => single(secondsNow() % SECONDS_PER_DAY)),

  year: part(Date.prototype.getUTCFullYear),
  month: part(Date.prototype.getUTCMonth, 1),
  day: part(Date.prototype.getUTCDate),
  hour: part(Date.prototype.getUTCHours),
  minute: part(Date.prototype.getUTCMinutes),
  second: part(Date.prototype.getUTCSeconds),
  weekday: takes(1, 2, weekday),
  monthname: takes(1, 2, (month, abbreviate = false) => {
    const isShort = toBoolean(abbreviate);
    return nameIn(MONTH_NAMES, within(month, 1, 12) - 1, isShort);
  }),
  weekdayname: takes(1, 3, (day, abbreviate = false, first?: Value) =>
    nameIn(WEEKDAY_NAMES, (within(day, 1, 7) + weekOf(first).firstDay - 2) % 7, toBoolean(abbreviate)),
  ),

  dateserial: takes(3, 3, dateSerial),
  timeserial: takes(3, 3, (hour, minute, second) =>
    date(secondsToSerial(toInteger(hour) * 3600 + toInteger(minute) * 60 + toInteger(second))),
  ),
  datevalue: unary((value) => date(Math.trunc(writtenDate(value)))),
  timevalue: unary((value) => {
    const { hour, minute, second } = dateParts(writtenDate(value));
    return date(secondsToSerial(hour * 3600 + minute * 60 + second));
  }),

  dateadd: takes(3, 3, (name, count, value) => {
    const interval = intervalNamed(name);
    const whole = count.toFixed && (count | 0) === count ? count : Math.trunc(toNumber(count));
    return value === NULL ? NULL : date(interval.add(toSerial(value), whole), Fault.InvalidCall);
  }),
  datediff: takes(3, 5, (name, from, to, ...week) => {
    const interval = intervalNamed(name);
    if (from === NULL || to === NULL) return NULL;
    return long(toLong(interval.difference(toSerial(from), toSerial(to), weekOf(...week))));
  }),
  datepart: takes(2, 4, (name, value, ...week) => {
    const interval = intervalNamed(name);
    return value === NULL ? NULL : interval.part(toSerial(value), weekOf(...week));
  }),
};
