// The border of a framed sheet and its grid of fields, after ISO 5457.
import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import { type Box, sizeOf } from "#geometry/plane/box.ts";
import type { Point } from "#geometry/plane/point.ts";
import type { SchematicFeature } from "../schematic.ts";

const MARGIN = 10;
const FILING_MARGIN = 20;
const FIELD_SIZE = 50;
const MAX_COLUMNS = 100;
/** I and O would pass for digits. */
const ROW_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

export interface Grid {
  /** The space to draw in. */
  readonly inside: Box;
  /** The names of the columns from the left, and of the rows from the top. */
  readonly columns: readonly string[];
  readonly rows: readonly string[];
}

export function gridOf({ paper: [width, height] }: SheetFeature): Grid {
  const evenCount = (length: number): number => 2 * Math.max(1, Math.round(length / FIELD_SIZE / 2));
  return {
    inside: { minX: FILING_MARGIN, minY: MARGIN, maxX: width - MARGIN, maxY: height - MARGIN },
    columns: Array.from({ length: Math.min(evenCount(width), MAX_COLUMNS) }, (_, index) => `${index + 1}`),
    rows: [...ROW_LETTERS.slice(0, evenCount(height))],
  };
}

export function mainSheetsOf({ drawing }: SchematicFeature): SheetFeature[] {
  return drawing.sheets.filter(({ isDetail }) => !isDetail);
}

/** As IEC 61082 writes it: `/2.C5` is field C5 of the second sheet. Without a field it is `/2`. */
export function placeOn(schematic: SchematicFeature, sheet: SheetFeature, [x, y]: Point): string {
  const page = `/${mainSheetsOf(schematic).indexOf(sheet) + 1}`;
  if (!schematic.hasFrame) return page;
  const { inside, columns, rows } = gridOf(sheet);
  const [width, height] = sizeOf(inside);
  const column = columns[Math.floor(((x - inside.minX) / width) * columns.length)];
  const row = rows[Math.floor(((inside.maxY - y) / height) * rows.length)];
  return column && row ? `${page}.${row}${column}` : page;
}
