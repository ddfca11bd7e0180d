// Parts of bitmaps. They are given as boxes within the unit square, whose y runs upwards.

import type { Box } from "#geometry/plane/box.ts";
import { clamp } from "#geometry/scalars.ts";
import type { Bitmap, Pen } from "./picture.ts";

export const UNIT_SQUARE: Box = { minX: 0, minY: 0, maxX: 1, maxY: 1 };

/** The whole pixels from one share of a side to another. There is always at least one. */
function pixelRange(from: number, to: number, count: number): [start: number, end: number] {
  const start = clamp(Math.round(from * count), 0, count - 1);
  return [start, clamp(Math.round(to * count), start + 1, count)];
}

export function averageColor({ width, height, data }: Bitmap, area: Box): Pick<Pen, "color" | "opacity"> {
  const [left, right] = pixelRange(area.minX, area.maxX, width);
  const [top, bottom] = pixelRange(1 - area.maxY, 1 - area.minY, height);
  let [red, green, blue, weight] = [0, 0, 0, 0];
  for (let y = top; y < bottom; y++) {
    for (let at = 4 * (y * width + left); at < 4 * (y * width + right); at += 4) {
      const opacity = data[at + 3] ?? 0;
      red += (data[at] ?? 0) * opacity;
      green += (data[at + 1] ?? 0) * opacity;
      blue += (data[at + 2] ?? 0) * opacity;
      weight += opacity;
    }
  }
  const mean = (sum: number): number => Math.round(sum / (weight || 1));
  const color = (mean(red) << 16) | (mean(green) << 8) | mean(blue);
  return { color, opacity: weight / (255 * (right - left) * (bottom - top)) };
}

export function cropped(bitmap: Bitmap, area: Box): Bitmap {
  const [left, right] = pixelRange(area.minX, area.maxX, bitmap.width);
  const [top, bottom] = pixelRange(1 - area.maxY, 1 - area.minY, bitmap.height);
  const [width, height] = [right - left, bottom - top];
  if (width === bitmap.width && height === bitmap.height) return bitmap;
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    const start = 4 * ((top + y) * bitmap.width + left);
    data.set(bitmap.data.subarray(start, start + 4 * width), 4 * y * width);
  }
  return { width, height, data };
}
