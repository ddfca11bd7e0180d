// Rectangles of cells, and their addresses.

export const MAX_ROW = 1_048_576;
export const MAX_COLUMN = 16_384;

/** All four count from 1, and belong to the area. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** Which edges have a dollar sign. */
export type FixedEdges = Readonly<Partial<Record<keyof Area, boolean>>>;

export const WHOLE_SHEET: Area = { top: 1, left: 1, bottom: MAX_ROW, right: MAX_COLUMN };

const CORNER = /^(?:(\$?)([a-z]{1,3}))?(?:(\$?)(\d{1,7}))?$/i;

export const heightOf = ({ top, bottom }: Area): number => bottom - top + 1;
export const widthOf = ({ left, right }: Area): number => right - left + 1;
export const sizeOf = (area: Area): number => heightOf(area) * widthOf(area);
export const isWholeRows = (area: Area): boolean => widthOf(area) === MAX_COLUMN;
export const isWholeColumns = (area: Area): boolean => heightOf(area) === MAX_ROW;

export function areaAt(top: number, left: number, height = 1, width = 1): Area {
  return { top, left, bottom: top + height - 1, right: left + width - 1 };
}

export function isOnSheet({ top, left, bottom, right }: Area): boolean {
  return top >= 1 && left >= 1 && top <= bottom && left <= right && bottom <= MAX_ROW && right <= MAX_COLUMN;
}

export function enclosing(first: Area, second: Area): Area {
  return {
    top: Math.min(first.top, second.top),
    left: Math.min(first.left, second.left),
    bottom: Math.max(first.bottom, second.bottom),
    right: Math.max(first.right, second.right),
  };
}

export function overlap(first: Area, second: Area): Area | undefined {
  const shared = {
    top: Math.max(first.top, second.top),
    left: Math.max(first.left, second.left),
    bottom: Math.min(first.bottom, second.bottom),
    right: Math.min(first.right, second.right),
  };
  return isOnSheet(shared) ? shared : undefined;
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnLetters(Math.floor((column - 1) / 26)) + last : last;
}

export function columnNumber(letters: string): number {
  return [...letters.toUpperCase()].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

export function cellAddress(row: number, column: number): string {
  return columnLetters(column) + row;
}

/** Reads `B2`, `$A$1:C3`, `A:C` or `2:5`. */
export function parseAddress(address: string): { area: Area; fixed: FixedEdges } | undefined {
  const corners = address.split(":").map((corner) => CORNER.exec(corner.trim()));
  const [first, last = first] = corners;
  if (!first || !last || corners.length > 2) return undefined;
  const [hasColumn, hasRow] = [first[2] !== undefined, first[4] !== undefined];
  const isAlike = hasColumn === (last[2] !== undefined) && hasRow === (last[4] !== undefined);
  const isComplete = corners.length === 1 ? hasColumn && hasRow : hasColumn || hasRow;
  if (!isAlike || !isComplete) return undefined;

  const rows = hasRow ? [Number(first[4]), Number(last[4])] : [1, MAX_ROW];
  const columns = hasColumn ? [first, last].map((corner) => columnNumber(corner[2] ?? "")) : [1, MAX_COLUMN];
  const area = {
    top: Math.min(...rows),
    left: Math.min(...columns),
    bottom: Math.max(...rows),
    right: Math.max(...columns),
  };
  const fixed = { top: !!first[3], left: !!first[1], bottom: !!last[3], right: !!last[1] };
  return isOnSheet(area) ? { area, fixed } : undefined;
}

export function formatAddress(area: Area, fixed: FixedEdges = {}): string {
  const row = (edge: "top" | "bottom"): string => (fixed[edge] ? "$" : "") + area[edge];
  const column = (edge: "left" | "right"): string => (fixed[edge] ? "$" : "") + columnLetters(area[edge]);
  if (isWholeRows(area)) return `${row("top")}:${row("bottom")}`;
  if (isWholeColumns(area)) return `${column("left")}:${column("right")}`;
  const [first, last] = [column("left") + row("top"), column("right") + row("bottom")];
  return first === last ? first : `${first}:${last}`;
}
