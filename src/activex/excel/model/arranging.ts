// Finding, sorting and copying cells.
import {
  type Area,
  areaAt,
  heightOf,
  isWholeColumns,
  isWholeRows,
  overlap,
  widthOf,
} from "#formats/xlsx/areas.ts";
import { cellText, dateOffset } from "#formats/xlsx/display.ts";
import { copiedFormula } from "#formats/xlsx/formulas.ts";
import { type Cell, cellsOf, isFilled, usedArea } from "#formats/xlsx/workbook.ts";
import { ANY_CHARACTER, ANY_RUN, matchesPieces, type Piece } from "#text/wildcards.ts";
import { excelError } from "./errors.ts";
import { CellRange, placesIn, requireModestSize } from "./range.ts";
import { mergeAround, unmerge } from "./styles.ts";
import { formulaText, StoredResults } from "./values.ts";

export interface Search {
  /** `*` and `?` are wildcards, unless `~` is before them. */
  readonly what: string;
  readonly inValues: boolean;
  readonly isWhole: boolean;
  readonly byColumns: boolean;
  readonly matchesCase: boolean;
}

function matcher({ what, isWhole, matchesCase }: Search): (text: string) => boolean {
  const fold = (text: string): string => (matchesCase ? text : text.toLowerCase());
  const pieces = (fold(what).match(/~[*?~]|./gs) ?? []).map((token): Piece => {
    if (token === "*") return ANY_RUN;
    return token === "?" ? ANY_CHARACTER : token.slice(-1);
  });
  const pattern: Piece[] = isWhole ? pieces : [ANY_RUN, ...pieces, ANY_RUN];
  return (text) => matchesPieces(pattern, fold(text));
}

/** The search starts after a cell, by default the first, and goes round. */
export function find(
  range: CellRange,
  search: Search,
  after = range.area,
  isBackwards = false,
): CellRange | null {
  const { sheet, area } = range;
  const results = new StoredResults(sheet.book);
  const matches = matcher(search);
  const textAt = (row: number, column: number): string =>
    search.inValues
      ? cellText(results.known(sheet, row, column), dateOffset(sheet.book.source))
      : formulaText(sheet.cellAt(row, column));
  const order = (row: number, column: number): number =>
    (isBackwards ? -1 : 1) * (search.byColumns ? column * 2 ** 21 + row : row * 2 ** 21 + column);

  const { bottom = 0, right = 0 } = search.what === "" ? (usedArea(sheet.data) ?? {}) : {};
  const nearUsed = overlap(area, areaAt(1, 1, bottom + 1, right + 1)) ?? areaAt(area.top, area.left);
  const found =
    search.what === ""
      ? [...placesIn(nearUsed)].filter((place) => !isFilled(sheet.cellAt(...place)))
      : [...cellsOf(sheet.data, area)].filter(
          ([row, column, cell]) => isFilled(cell) && matches(textAt(row, column)),
        );
  const sorted = found.sort(([a, b], [c, d]) => order(a, b) - order(c, d));
  const next = sorted.find(([row, column]) => order(row, column) > order(after.top, after.left)) ?? sorted[0];
  return next ? new CellRange(sheet, areaAt(next[0], next[1])) : null;
}

export interface SortKey {
  readonly column: number;
  readonly isDescending: boolean;
}

/** Numbers come first, then text, then logical values, then errors. */
function rankOf({ value, isError }: Cell): number {
  return isError ? 3 : ["number", "string", "boolean"].indexOf(typeof value);
}

function comparing(matchesCase: boolean): (first: Cell, second: Cell, isDescending: boolean) => number {
  const collator = new Intl.Collator("en", { sensitivity: matchesCase ? "variant" : "accent" });
  // Excel ignores hyphens and apostrophes, except between texts that are otherwise the same.
  const bare = (text: string): string => text.replace(/[-']/g, "");
  return (first, second, isDescending) => {
    const [a, b] = [first.value, second.value];
    // Empty cells are last either way.
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    const byValue =
      typeof a === "string" && typeof b === "string"
        ? collator.compare(bare(a), bare(b)) || a.length - b.length
        : Number(a) - Number(b);
    return (rankOf(first) - rankOf(second) || byValue) * (isDescending ? -1 : 1);
  };
}

/** A cell as it is at another place. A formula's result no longer holds there. */
function copiedCell(cell: Cell, down: number, across: number): Cell {
  if (cell.formula === undefined) return cell;
  return { style: cell.style, attached: cell.attached, formula: copiedFormula(cell.formula, down, across) };
}

/** Excel's guess: the first row is text, and differs in kind or weight from the second. */
function seemsToHaveHeadings({ sheet, area }: CellRange): boolean {
  const pairs = [...cellsOf(sheet.data, { ...area, bottom: area.top })].map(
    ([row, column, cell]) => [cell, sheet.cellAt(row + 1, column)] as const,
  );
  const differs = ([top, next]: readonly [Cell, Cell]): boolean =>
    (isFilled(next) && typeof next.value !== "string") || !top.style?.font?.bold !== !next.style?.font?.bold;
  return pairs.every(([top]) => !isFilled(top) || typeof top.value === "string") && pairs.some(differs);
}

/** Without `hasHeadings`, that is guessed. Borders stay where they are. */
export function sortRows(
  range: CellRange,
  keys: readonly SortKey[],
  hasHeadings: boolean | undefined,
  matchesCase: boolean,
): void {
  const { sheet } = range;
  if (keys.some(({ column }) => column < range.area.left || column > range.area.right))
    excelError("a key of the sort is outside the range");
  const skipped = Number(hasHeadings ?? seemsToHaveHeadings(range));
  const used = usedArea(sheet.data);
  const area = used && overlap({ ...range.area, top: range.area.top + skipped }, { ...used, top: 1 });
  if (!area) return;
  if (mergeAround(sheet, area)) excelError("merged cells cannot be sorted");
  requireModestSize(area);

  const results = new StoredResults(sheet.book);
  const compare = comparing(matchesCase);
  const rows = Array.from({ length: heightOf(area) }, (_, down) => ({
    from: area.top + down,
    keys: keys.map(({ column }) => results.known(sheet, area.top + down, column)),
    cells: Array.from({ length: widthOf(area) }, (_, across) =>
      sheet.cellAt(area.top + down, area.left + across),
    ),
  }));
  rows.sort((first, second) =>
    keys.reduce(
      (order, { isDescending }, place) =>
        order || compare(first.keys[place] ?? {}, second.keys[place] ?? {}, isDescending),
      0,
    ),
  );
  for (const [down, { from, cells }] of rows.entries()) {
    const row = area.top + down;
    for (const [across, cell] of row === from ? [] : cells.entries()) {
      const border = sheet.cellAt(row, area.left + across).style?.border;
      const style = border === cell.style?.border ? cell.style : { ...cell.style, border };
      sheet.editCell(row, area.left + across, { ...copiedCell(cell, row - from, 0), style });
    }
  }
}

export type Pasted = "all" | "values" | "formats" | "formulas";

/** The corners at which the source is pasted: it is repeated if it fits the target a whole number of times. */
function* pastedCorners(source: Area, target: Area): Generator<[number, number]> {
  const [height, width] = [heightOf(source), widthOf(source)];
  const repeats = (whole: number, part: number): number => (whole % part === 0 ? whole / part : 1);
  const grid = areaAt(0, 0, repeats(heightOf(target), height), repeats(widthOf(target), width));
  for (const [down, across] of placesIn(grid))
    yield [target.top + down * height, target.left + across * width];
}

export function paste(source: CellRange, target: CellRange, what: Pasted): void {
  const [from, to] = [source.sheet, target.sheet];
  const { area } = source;
  const results = new StoredResults(from.book);
  const cells = [...cellsOf(from.data, area)].map(([row, column, cell]) => ({
    row,
    column,
    cell:
      what === "values"
        ? { ...results.known(from, row, column), formula: undefined, details: undefined }
        : cell,
  }));
  const merges = from.data.merges.filter((merge) => overlap(merge, area));
  const hasFormats = what === "all" || what === "formats";
  const combined = (old: Cell, cell: Cell): Cell => {
    if (what === "formats") return { ...old, style: cell.style };
    return hasFormats ? cell : { ...cell, style: old.style, attached: old.attached };
  };

  for (const [top, left] of pastedCorners(area, target.area)) {
    const [down, across] = [top - area.top, left - area.left];
    const covered = target.with(areaAt(top, left, heightOf(area), widthOf(area)));
    for (const [row, column, old] of cellsOf(to.data, covered.area))
      to.editCell(row, column, combined(old, {}));
    for (const { row, column, cell } of cells) {
      const old = to.cellAt(row + down, column + across);
      to.editCell(row + down, column + across, combined(old, copiedCell(cell, down, across)));
    }
    if (!hasFormats) continue;
    unmerge(covered);
    const moved = merges.map((merge) =>
      areaAt(merge.top + down, merge.left + across, heightOf(merge), widthOf(merge)),
    );
    to.setData("merges", [...to.data.merges, ...moved]);
    if (isWholeRows(area)) copyLines(source, target, "rows", down);
    if (isWholeColumns(area)) copyLines(source, target, "columns", across);
  }
}

function copyLines(
  { sheet, area }: CellRange,
  target: CellRange,
  axis: "rows" | "columns",
  distance: number,
): void {
  const [first, last] = axis === "rows" ? [area.top, area.bottom] : [area.left, area.right];
  for (const [place, line] of sheet.data[axis].slice(first, last + 1).entries()) {
    if (line) target.sheet.changeLine(axis, first + place + distance, line);
  }
}
