// DXF can only refer to an image in another file, so an image is drawn as small tiles instead.
import { type Box, cornersOf } from "#geometry/plane/box.ts";
import type { Point } from "#geometry/plane/point.ts";
import { transformPoint } from "#geometry/plane/transform.ts";
import { averageColor } from "../picture/bitmaps.ts";
import { type ImageShape, WHITE } from "../picture/picture.ts";

const MAX_TILES_PER_SIDE = 160;

/** Colours that differ only in the other bits are alike enough to share a tile. */
const HIGH_BITS = 0xf0f0f0;

export interface Tile {
  readonly corners: readonly Point[];
  readonly color: number;
}

/** What is white or clear gets no tile. */
export function tilesOf({ bitmap, frame }: ImageShape): Tile[] {
  const shrinking = Math.min(1, MAX_TILES_PER_SIDE / Math.max(bitmap.width, bitmap.height));
  const [columns, rows] = [Math.ceil(bitmap.width * shrinking), Math.ceil(bitmap.height * shrinking)];
  const tiles: { area: Box; color: number }[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [minX, maxX] = [column / columns, (column + 1) / columns];
      const area = { minX, maxX, minY: row / rows, maxY: (row + 1) / rows };
      const { color, opacity } = averageColor(bitmap, area);
      if (opacity < 0.5 || isAlike(color, WHITE)) continue;
      const last = tiles.at(-1);
      const isNext = last?.area.maxX === minX && last.area.minY === area.minY;
      if (isNext && isAlike(last.color, color)) last.area = { ...last.area, maxX };
      else tiles.push({ area, color });
    }
  }
  return tiles.map(({ area, color }) => ({
    corners: cornersOf(area).map((corner) => transformPoint(frame, corner)),
    color,
  }));
}

function isAlike(a: number, b: number): boolean {
  return (a & HIGH_BITS) === (b & HIGH_BITS);
}
