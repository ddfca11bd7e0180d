import { plainPen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Box, cornersOf, sizeOf } from "#geometry/plane/box.ts";
import { angleOf, direction, type Point } from "#geometry/plane/point.ts";
import { compose, placement, transformPoint, transformVector } from "#geometry/plane/transform.ts";
import { graphicsWithin } from "#model/graphics.ts";
import { type Block, BORDER, type CellFeature, type TableFeature } from "../table.ts";
import { penWith, type Setting, THIN_LINE } from "./strokes.ts";
import { layOutText, sharesOf } from "./text-layout.ts";
import { textShapes } from "./text-shapes.ts";

/** Between a cell's text and its borders. */
const PADDING: Point = [1, 0.5];

/** Every cell that shows, with the block that it covers. */
function shownCells(table: TableFeature): { cell: CellFeature; block: Block }[] {
  const blocks = table.rows.map(({ cells }, row) => cells.map((_, column): Block => [row, column, 1, 1]));
  for (const block of table.merges) {
    const [row, column, rows, columns] = block;
    for (const line of blocks.slice(row, row + rows)) line.fill(block, column, column + columns);
  }
  return [...new Set(blocks.flat())].map((block) => ({ cell: table.cellAt(block[0], block[1]), block }));
}

/** The space that a cell's text needs, with its padding. */
function sizeNeededBy(cell: CellFeature): { width: number; height: number; isEmpty: boolean } {
  const [width, height] = sizeOf(layOutText(cell, plainPen("")).box);
  return { width: width + 2 * PADDING[0], height: height + 2 * PADDING[1], isEmpty: width <= 0 };
}

/** A row's height, grown to fit the cells that lie in it alone. */
export function heightOfRow(table: TableFeature, row: number): number {
  const { height: minimum = 0, cells = [] } = table.rows[row] ?? {};
  let grown = minimum;
  for (const [column, cell] of cells.entries()) {
    const [, firstColumn, rows] = table.blockAt(row, column);
    if (rows > 1 || firstColumn !== column) continue;
    const { height, isEmpty } = sizeNeededBy(cell);
    if (!isEmpty || minimum === 0) grown = Math.max(grown, height);
  }
  return grown;
}

/** A column's width, grown to fit the cells that lie in it alone. */
export function widthOfColumn(table: TableFeature, column: number): number {
  let grown = table.widths[column] ?? 0;
  for (const row of table.rows.keys()) {
    const [firstRow, , , columns] = table.blockAt(row, column);
    if (columns === 1 && firstRow === row)
      grown = Math.max(grown, sizeNeededBy(table.cellAt(row, column)).width);
  }
  return grown;
}

/** Where each size starts, and then where the last one ends. */
function runningTotals(sizes: readonly number[]): number[] {
  let total = 0;
  return [0, ...sizes].map((size) => {
    total += size;
    return total;
  });
}

export function tableShapes(table: TableFeature, setting: Setting): Shape[] {
  const graphics = graphicsWithin(setting.graphics, table.graphics);
  if (graphics.hidden) return [];
  const pen = penWith({ ...setting.pen, width: THIN_LINE }, graphics);
  const heights = table.rows.map((_, row) => heightOfRow(table, row));
  const widths = table.widths.map((_, column) => widthOfColumn(table, column));
  const [xs, ys] = [runningTotals(widths), runningTotals(heights)];

  const { across, down } = sharesOf(table.anchor);
  const angle = angleOf(transformVector(setting.transform, direction(table.angle)));
  const toSheet = compose(
    placement(transformPoint(setting.transform, table.position), angle, setting.textScale),
    placement([-across * (xs.at(-1) ?? 0), down * (ys.at(-1) ?? 0)]),
  );

  // Neighbours share their borders, and each is drawn once.
  const borders = new Map<string, Shape>();
  const texts = shownCells(table).flatMap(({ cell, block: [row, column, rows, columns] }) => {
    const box: Box = {
      minX: xs[column] ?? 0,
      maxX: xs[column + columns] ?? 0,
      minY: -(ys[row + rows] ?? 0),
      maxY: -(ys[row] ?? 0),
    };
    for (const points of bordersOf(cell, box)) borders.set(String(points), { kind: "path", pen, points });
    const transform = compose(toSheet, placement(anchorIn(box, cell)));
    return textShapes(cell, { ...setting, transform, graphics });
  });
  return [...[...borders.values()].map((shape) => transformShape(toSheet, shape)), ...texts];
}

function anchorIn(box: Box, { anchor }: CellFeature): Point {
  const { across, down } = sharesOf(anchor);
  const [width, height] = sizeOf(box);
  return [
    box.minX + PADDING[0] + across * (width - 2 * PADDING[0]),
    box.maxY - PADDING[1] - down * (height - 2 * PADDING[1]),
  ];
}

function bordersOf({ borderType }: CellFeature, box: Box): Point[][] {
  const [bottomLeft, bottomRight, topRight, topLeft] = cornersOf(box);
  const sides: [number, Point[]][] = [
    [BORDER.left, [bottomLeft, topLeft]],
    [BORDER.top, [topLeft, topRight]],
    [BORDER.right, [bottomRight, topRight]],
    [BORDER.bottom, [bottomLeft, bottomRight]],
    [BORDER.backslash, [topLeft, bottomRight]],
    [BORDER.slash, [bottomLeft, topRight]],
  ];
  return sides.filter(([bit]) => borderType & bit).map(([, points]) => points);
}
