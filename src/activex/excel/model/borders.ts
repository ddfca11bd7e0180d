// The lines around and between a range's cells.
import { type Area, isOnSheet, isWholeColumns, isWholeRows } from "#formats/xlsx/areas.ts";
import { type BorderSide, cellsOf, type Style } from "#formats/xlsx/workbook.ts";
import type { CellRange } from "./range.ts";
import { commonStyle, restyle } from "./styles.ts";

type Side = "left" | "top" | "bottom" | "right";

/** `eachLeft` and the like are that side of every cell. */
export type Edge =
  | Side
  | keyof typeof OF_EACH_CELL
  | "insideVertical"
  | "insideHorizontal"
  | "diagonalDown"
  | "diagonalUp"
  | "all";

const OF_EACH_CELL = { eachLeft: "left", eachTop: "top", eachBottom: "bottom", eachRight: "right" } as const;
const SIDES = ["left", "top", "bottom", "right"] as const;
const OPPOSITE = { left: "right", right: "left", top: "bottom", bottom: "top" } as const;

/** The cells along one side, or with `distance` 1 those just outside it. */
function along(area: Area, side: Side, distance = 0): Area {
  const place = area[side] + (side === "left" || side === "top" ? -distance : distance);
  return { ...area, [side]: place, [OPPOSITE[side]]: place };
}

/** Both sides of each line between cells. Across a whole sheet the outer lines count too, so that no cells are made. */
function insidePieces(area: Area, near: "left" | "top", spansSheet: boolean): [Area, Side][] {
  const far = OPPOSITE[near];
  if (area[near] === area[far]) return [];
  const inset = spansSheet ? 0 : 1;
  return [
    [{ ...area, [far]: area[far] - inset }, far],
    [{ ...area, [near]: area[near] + inset }, near],
  ];
}

/** Which side of which cells an edge is made of. */
function piecesOf(area: Area, edge: Edge): (readonly [Area, Side | "diagonal"])[] {
  switch (edge) {
    case "all":
      return SIDES.map((side) => [area, side]);
    case "diagonalDown":
    case "diagonalUp":
      return [[area, "diagonal"]];
    case "insideVertical":
      return insidePieces(area, "left", isWholeRows(area));
    case "insideHorizontal":
      return insidePieces(area, "top", isWholeColumns(area));
    case "left":
    case "top":
    case "bottom":
    case "right":
      return [[along(area, edge), edge]];
    default:
      return [[area, OF_EACH_CELL[edge]]];
  }
}

function isDiagonal(edge: Edge): edge is "diagonalDown" | "diagonalUp" {
  return edge.startsWith("diagonal");
}

function lineIn({ border }: Style, side: Side | "diagonal", edge: Edge): BorderSide | undefined {
  return isDiagonal(edge) && !border?.[edge] ? undefined : border?.[side];
}

export function commonBorder<Value>(
  range: CellRange,
  edge: Edge,
  look: (line: BorderSide | undefined) => Value,
): Value | null {
  const values = piecesOf(range.area, edge).map(([area, side]) =>
    commonStyle(range.with(area), (style) => look(lineIn(style, side, edge))),
  );
  if (values.length === 0) return look(undefined);
  return new Set(values).size === 1 ? (values[0] ?? null) : null;
}

export function changeBorder(
  range: CellRange,
  edge: Edge,
  change: (line: BorderSide | undefined) => BorderSide | undefined,
): void {
  for (const [area, side] of piecesOf(range.area, edge)) {
    restyle(range.with(area), (style) => {
      const old = lineIn(style, side, edge);
      const line = change(old);
      if (line === old) return style;
      return {
        ...style,
        border: { ...style.border, [side]: line, ...(isDiagonal(edge) && { [edge]: !!line }) },
      };
    });
  }
  for (const side of SIDES) if (edge === side || edge === "all") changeNeighbours(range, side, change);
}

/** A line between two cells may be stored in both, and then both must change. */
function changeNeighbours(
  { sheet, area }: CellRange,
  side: Side,
  change: (line: BorderSide) => BorderSide | undefined,
): void {
  const outside = along(area, side, 1);
  for (const [row, column, cell] of isOnSheet(outside) ? cellsOf(sheet.data, outside) : []) {
    const { border } = cell.style ?? {};
    const line = border?.[OPPOSITE[side]];
    if (line)
      sheet.setCell(row, column, {
        ...cell,
        style: { ...cell.style, border: { ...border, [OPPOSITE[side]]: change(line) } },
      });
  }
}
