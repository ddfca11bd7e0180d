// What the lists of a schematic share.
import type { Properties } from "../circuits/properties.ts";

export type Table = (string | number)[][];

/** A spreadsheet's cell holds 32,767 characters. */
const MAX_CELL_LENGTH = 32_000;

export function shortened(text: string): string {
  return text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}…` : text;
}

/** Puts `-K2` before `-K10`, whatever the locale. */
export function compareTags(a: string, b: string): number {
  const padded = (tag: string): string => tag.replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  const [first, second] = [padded(a), padded(b)];
  return Number(first > second) - Number(first < second);
}

export interface Line {
  readonly cells: readonly (string | number)[];
  readonly properties: Properties;
}

/** A table with some fixed columns, and then one for each property that a line has. */
export function tableOf(headings: readonly string[], lines: readonly Line[]): Table {
  const names = [...new Set(lines.flatMap(({ properties }) => [...properties.keys()]))];
  const rows = lines.map(({ cells, properties }) =>
    [...cells, ...names.map((name) => properties.get(name) ?? "")].map((cell) =>
      typeof cell === "string" ? shortened(cell) : cell,
    ),
  );
  return [
    [...headings, ...names.map((name) => (headings.includes(name) ? `${name} (property)` : name))],
    ...rows,
  ];
}
