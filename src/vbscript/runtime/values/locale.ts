// The locales that a macro can choose, and how each writes dates and times.
import { dateParts, momentOf, SECONDS_PER_DAY, serialToSeconds } from "../../calendar/serial.ts";

const DATE_LAYOUTS = {
  "m/d/y": (year: number, month: number, day: number) => `${month}/${day}/${year}`,
  "dd/mm/y": (year: number, month: number, day: number) => `${twoDigits(day)}/${twoDigits(month)}/${year}`,
  "dd.mm.y": (year: number, month: number, day: number) => `${twoDigits(day)}.${twoDigits(month)}.${year}`,
  "y/mm/dd": (year: number, month: number, day: number) => `${year}/${twoDigits(month)}/${twoDigits(day)}`,
};

export interface Locale {
  readonly id: number;
  readonly name: string;
  readonly decimal: string;
  readonly group: string;
  /** How a short date is laid out. */
  readonly date: keyof typeof DATE_LAYOUTS;
  readonly hours: 12 | 24;
}

export const US_ENGLISH: Locale = {
  id: 1033,
  name: "en-us",
  decimal: ".",
  group: ",",
  date: "m/d/y",
  hours: 12,
};

/** What `SetLocale` accepts. */
export const LOCALES: readonly Locale[] = [
  US_ENGLISH,
  { id: 2057, name: "en-gb", decimal: ".", group: ",", date: "dd/mm/y", hours: 24 },
  { id: 1031, name: "de-de", decimal: ",", group: ".", date: "dd.mm.y", hours: 24 },
  { id: 1036, name: "fr-fr", decimal: ",", group: "\u00a0", date: "dd/mm/y", hours: 24 },
  { id: 1040, name: "it-it", decimal: ",", group: ".", date: "dd/mm/y", hours: 24 },
  { id: 3082, name: "es-es", decimal: ",", group: ".", date: "dd/mm/y", hours: 24 },
  { id: 1041, name: "ja-jp", decimal: ".", group: ",", date: "y/mm/dd", hours: 24 },
];

export const current: { locale: Locale } = { locale: US_ENGLISH };

export function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : String(number);
}

export function shortDate(serial: number): string {
  const moment = momentOf(serial);
  const layOut = DATE_LAYOUTS[current.locale.date];
  return layOut(moment.getUTCFullYear(), moment.getUTCMonth() + 1, moment.getUTCDate());
}

export function longTime(serial: number): string {
  const { hour, minute, second } = dateParts(serial);
  const rest = `:${twoDigits(minute)}:${twoDigits(second)}`;
  if (current.locale.hours === 24) return twoDigits(hour) + rest;
  return `${hour % 12 || 12}${rest} ${hour < 12 ? "AM" : "PM"}`;
}

/** Day zero is left out, and so is midnight on any other day. */
export function generalDate(serial: number): string {
  const seconds = serialToSeconds(serial);
  if (seconds >= 0 && seconds < SECONDS_PER_DAY) return longTime(serial);
  return seconds % SECONDS_PER_DAY === 0 ? shortDate(serial) : `${shortDate(serial)} ${longTime(serial)}`;
}
