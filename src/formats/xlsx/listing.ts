// Workbook files as snapshots and dry runs show them. Each export gives `undefined` for a file that cannot be read.
import { ifUnderstood } from "../format-error.ts";
import { cellAddress, columnLetters, formatAddress } from "./areas.ts";
import { cellText, DEFAULT_FONT, dateOffset, hasDateFormat } from "./display.ts";
import { readWorkbook } from "./files.ts";
import { type Cell, type Color, cellsOf, type SheetData, type Style } from "./workbook.ts";

function describeColor({ rgb, theme, indexed, tint }: Color): string {
  if (rgb !== undefined) return `#${rgb.slice(-6).toUpperCase()}`;
  return theme === undefined
    ? `color ${indexed}`
    : `theme color ${theme}${tint ? ` ${tint.toFixed(2)}` : ""}`;
}

function describeStyle({ font = {}, fill, border = {}, alignment = {}, numFmt }: Style): string[] {
  const sides = (["top", "right", "bottom", "left", "diagonal"] as const).flatMap((side) => {
    const { style, color } = border[side] ?? {};
    return style ? { side, line: color ? `${style} ${describeColor(color)}` : style } : [];
  });
  const isBoxed = sides.length === 4 && !border.diagonal && new Set(sides.map(({ line }) => line)).size === 1;
  const isPlainColor = font.color?.theme === 1 && !font.color.tint;
  return [
    font.name !== DEFAULT_FONT.name && font.name,
    font.size !== undefined && font.size !== DEFAULT_FONT.size && `${font.size} pt`,
    ...(["bold", "italic", "underline", "strikethrough"] as const).filter((flag) => font[flag]),
    font.vertAlign,
    font.color && !isPlainColor && describeColor(font.color),
    fill?.type === "pattern" &&
      fill.pattern !== "none" &&
      fill.fgColor &&
      `fill ${describeColor(fill.fgColor)}`,
    ...(isBoxed ? [`border ${sides[0]?.line}`] : sides.map(({ side, line }) => `${side} border ${line}`)),
    alignment.horizontal !== "general" && alignment.horizontal,
    alignment.vertical && alignment.vertical !== "bottom" && `vertically ${alignment.vertical}`,
    alignment.wrapText && "wrapped",
    alignment.indent && `indent ${alignment.indent}`,
    alignment.textRotation && `rotation ${alignment.textRotation}`,
    numFmt !== undefined && numFmt !== "General" && `format ${numFmt}`,
  ].filter((phrase) => typeof phrase === "string");
}

function describeCell(cell: Cell, offset: number): string {
  const { value, formula, style, isError } = cell;
  let content = typeof value === "string" && !isError ? JSON.stringify(value) : String(value ?? "");
  if (typeof value === "number" && hasDateFormat(style)) content = cellText(cell, offset);
  if (formula !== undefined) content = `=${formula}`;
  const looks = style ? describeStyle(style).join(", ") : "";
  return `${content} ${looks && `[${looks}]`}`.trim();
}

function* listSheet(sheet: SheetData, offset: number): Generator<[string, string]> {
  for (const [row, column, cell] of cellsOf(sheet))
    yield [cellAddress(row, column), describeCell(cell, offset)];
  for (const [place, { type, anchor }] of (sheet.settings.images ?? []).entries())
    yield [`picture ${place + 1}`, `${type} at ${cellAddress(anchor.from.row + 1, anchor.from.col + 1)}`];
  for (const area of sheet.merges) yield [formatAddress(area), "merged"];
  for (const [column, line] of sheet.columns.entries()) {
    const width = line?.size === undefined ? "" : `width ${line.size}`;
    yield [columnLetters(column), line?.hidden ? "hidden" : width];
  }
}

/** For each sheet by its name, what each cell holds and how it looks, by its address. */
function listCells(bytes: Uint8Array): Map<string, Map<string, string>> | undefined {
  const workbook = ifUnderstood(() => readWorkbook(bytes));
  if (!workbook) return undefined;
  const entriesOf = (sheet: SheetData): [string, string][] =>
    [...listSheet(sheet, dateOffset(workbook))].filter(([, description]) => description !== "");
  return new Map(workbook.sheets.map((sheet) => [sheet.name, new Map(entriesOf(sheet))]));
}

export function listingText(bytes: Uint8Array): string | undefined {
  const listed = listCells(bytes);
  if (!listed) return undefined;
  const sheets = [...listed].map(([name, cells]) => [
    `sheet ${JSON.stringify(name)}\n`,
    ...[...cells].map(([address, description]) => `  ${address}: ${description}\n`),
  ]);
  return sheets.flat().join("");
}

/** One line for each sheet and cell that differs. */
export function describeChanges(before: Uint8Array | undefined, after: Uint8Array): string[] | undefined {
  const newSheets = listCells(after);
  if (!newSheets) return undefined;
  const oldSheets = (before && listCells(before)) ?? new Map<string, Map<string, string>>();
  const changes = [...newSheets].flatMap(([name, cells]) => {
    const old = oldSheets.get(name);
    const lines = [...new Set([...cells.keys(), ...(old?.keys() ?? [])])].flatMap((address) => {
      const [was, is] = [old?.get(address), cells.get(address)];
      if (was === is) return [];
      return `${name}!${address}: ${was === undefined ? is : `${was} → ${is ?? "empty"}`}`;
    });
    return old ? lines : [`added the sheet ${JSON.stringify(name)}`, ...lines];
  });
  const removed = [...oldSheets.keys()].filter((name) => !newSheets.has(name));
  return [...changes, ...removed.map((name) => `removed the sheet ${JSON.stringify(name)}`)];
}
