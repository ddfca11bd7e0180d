// Distances on a sheet, in points, for the default font at 96 pixels to the inch.
import { MAX_COLUMN, MAX_ROW } from "#formats/xlsx/areas.ts";
import type { Line } from "#formats/xlsx/workbook.ts";
import type { Axis, Sheet } from "./sheet.ts";

export const POINTS_PER_PIXEL = 0.75;
const PIXELS_PER_DIGIT = 7;

/** A file counts a column's margins into its width, and `ColumnWidth` does not. */
export const COLUMN_PADDING = 0.71;
export const DEFAULT_SIZES = { rows: 15, columns: 8.43 + COLUMN_PADDING };

function pointsOf(axis: Axis, { hidden, size = DEFAULT_SIZES[axis] }: Line): number {
  if (hidden) return 0;
  return axis === "rows" ? size : Math.round(size * PIXELS_PER_DIGIT) * POINTS_PER_PIXEL;
}

/** From the sheet's edge to the start of a row or column. */
export function pointsBefore(sheet: Sheet, axis: Axis, place: number): number {
  const listed = Math.max(1, Math.min(place, sheet.data[axis].length));
  let points = (place - listed) * pointsOf(axis, sheet.lineAt(axis, 0));
  for (let before = 1; before < listed; before++) points += pointsOf(axis, sheet.lineAt(axis, before));
  return points;
}

/** The row or column in which a point lies, and how far into it. */
export function placeAt(sheet: Sheet, axis: Axis, points: number): { place: number; rest: number } {
  const last = axis === "rows" ? MAX_ROW : MAX_COLUMN;
  let [place, rest] = [1, points];
  for (; place < last && rest >= pointsOf(axis, sheet.lineAt(axis, place)); place++) {
    rest -= pointsOf(axis, sheet.lineAt(axis, place));
  }
  return { place, rest };
}
