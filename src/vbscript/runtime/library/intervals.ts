// The intervals of `DateAdd`, `DateDiff` and `DatePart`.
import {
  dateParts,
  dayNumber,
  dayOf,
  daysInMonth,
  momentOf,
  SECONDS_PER_DAY,
  secondsToSerial,
  serialToSeconds,
  weekdayOf,
} from "../../calendar/serial.ts";
import { Fault, raise } from "../errors.ts";
import { NameTable } from "../names.ts";
import { toText } from "../values/convert.ts";
import type { Value } from "../values/variant.ts";

export interface Week {
  /** 1 is Sunday. */
  firstDay: number;
  /** How many days of the new year its first week must hold. */
  minDays: number;
}

interface Interval {
  add(serial: number, count: number): number;
  difference(from: number, to: number, week: Week): number;
  part(serial: number, week: Week): number;
}

function startOfWeek(serial: number, { firstDay }: Week): number {
  return dayOf(serial) - weekdayOf(serial, firstDay) + 1;
}

function weekOfYear(serial: number, week: Week): number {
  const firstWeekOf = (year: number): number => startOfWeek(dayNumber(year, 1, week.minDays), week);
  const { year } = dateParts(serial);
  const start = startOfWeek(serial, week);
  return (start - firstWeekOf(start < firstWeekOf(year) ? year - 1 : year)) / 7 + 1;
}

function later(serial: number, seconds: number): number {
  const days = serial + seconds / SECONDS_PER_DAY;
  const areWholeDays = (serial | 0) === serial && (days | 0) === days;
  return areWholeDays ? days : secondsToSerial(serialToSeconds(serial) + seconds);
}

function ofMonths(length: number, part: Interval["part"]): Interval {
  const ordinal = (serial: number): number => {
    const moment = momentOf(serial);
    return Math.floor((moment.getUTCFullYear() * 12 + moment.getUTCMonth()) / length);
  };
  return {
    add(serial, count) {
      const moment = momentOf(serial);
      const year = moment.getUTCFullYear();
      const month = moment.getUTCMonth() + 1 + count * length;
      const day = moment.getUTCDate();
      const days =
        dayNumber(year, month, day > 28 ? Math.min(day, daysInMonth(year, month)) : day) - dayOf(serial);
      return later(serial, days * SECONDS_PER_DAY);
    },
    difference: (from, to) => ordinal(to) - ordinal(from),
    part,
  };
}

function ofSeconds(length: number, part: Interval["part"]): Interval {
  const ordinal = (serial: number): number => Math.floor(serialToSeconds(serial) / length);
  return {
    add: (serial, count) => later(serial, count * length),
    difference: (from, to) => ordinal(to) - ordinal(from),
    part,
  };
}

const INTERVALS = new NameTable<Interval>({
  yyyy: ofMonths(12, (serial) => dateParts(serial).year),
  q: ofMonths(3, (serial) => Math.ceil(dateParts(serial).month / 3)),
  m: ofMonths(1, (serial) => dateParts(serial).month),
  y: ofSeconds(SECONDS_PER_DAY, (serial) => dayOf(serial) - dayNumber(dateParts(serial).year, 1, 0)),
  d: ofSeconds(SECONDS_PER_DAY, (serial) => dateParts(serial).day),
  w: {
    ...ofSeconds(SECONDS_PER_DAY, (serial, { firstDay }) => weekdayOf(serial, firstDay)),
    difference: (from, to) => Math.trunc((dayOf(to) - dayOf(from)) / 7),
  },
  ww: {
    ...ofSeconds(7 * SECONDS_PER_DAY, weekOfYear),
    difference: (from, to, week) => (startOfWeek(to, week) - startOfWeek(from, week)) / 7,
  },
  h: ofSeconds(3600, (serial) => dateParts(serial).hour),
  n: ofSeconds(60, (serial) => dateParts(serial).minute),
  s: ofSeconds(1, (serial) => dateParts(serial).second),
});

export function intervalNamed(name: Value): Interval {
  const text = name.trim ? name : toText(name);
  return INTERVALS.get(text) ?? raise(Fault.InvalidCall, `"${text}" is not an interval`);
}
