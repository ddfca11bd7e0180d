import { isList, type ScriptValue } from "../script-value.ts";
import { mismatch, type ValueType } from "./value-type.ts";

/** An empty cell is `undefined`. A date has no time zone, and is read in UTC. */
export type CellContent = undefined | boolean | number | string | Date;

/** One cell, or rows of cells. */
export type Cells = CellContent | readonly (readonly CellContent[])[];

const ONE_CELL = "a string, a finite number, true, false or a date";
const TYPESCRIPT = "string | number | boolean | Date | undefined";

function readCell(value: ScriptValue): CellContent {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "string" || typeof value === "boolean") return value;
  const isNumeric = typeof value === "number" || value instanceof Date;
  return isNumeric && Number.isFinite(Number(value)) ? value : mismatch(ONE_CELL, value);
}

/**
 * The value of a range of cells. A flat list is taken as one row. VBScript gets rows as an array of two dimensions
 * that count from 1, and where it passes an object, that stands for its default member.
 */
export const cells: ValueType<Cells> = {
  expected: `${ONE_CELL}, or rows of those`,
  typing: {
    input: `${TYPESCRIPT} | ReadonlyArray<${TYPESCRIPT} | ReadonlyArray<${TYPESCRIPT}>>`,
    output: `${TYPESCRIPT} | Array<Array<${TYPESCRIPT}>>`,
  },
  read(value) {
    if (value instanceof Uint8Array) return [Array.from(value)];
    if (!isList(value)) return readCell(value);
    const rows = value.length > 0 && value.every(isList) ? value : [value];
    return rows.map((row) => row.map(readCell));
  },
  write: (value) => value,
};
