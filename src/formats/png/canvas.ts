// Paints smooth lines and areas into pixels. Coordinates are in pixels, with y downwards.

import { boxAround, transformBox } from "#geometry/plane/box.ts";
import type { Point } from "#geometry/plane/point.ts";
import { type Polyline, segmentsOf } from "#geometry/plane/polyline.ts";
import { inverse, type Transform, transformPoint } from "#geometry/plane/transform.ts";
import { clamp } from "#geometry/scalars.ts";
import { averageColor, UNIT_SQUARE } from "../picture/bitmaps.ts";
import { type Bitmap, channelsOf, type Pen } from "../picture/picture.ts";

export type Ink = Pick<Pen, "color" | "opacity">;

/** An area is measured along this many lines through each row of pixels. */
const SCANS_PER_ROW = 5;

/** A thinner line would fade away. */
const MIN_LINE_WIDTH = 0.8;

/** It starts white. */
export class Canvas implements Bitmap {
  readonly data: Uint8Array;
  /** How much of each pixel the current shape covers, in 255ths, so that its parts do not darken each other. */
  readonly #coverage: Uint8ClampedArray;
  #covered: number[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.data = new Uint8Array(width * height * 4).fill(255);
    this.#coverage = new Uint8ClampedArray(width * height);
  }

  /** With round ends and corners. */
  stroke(lines: readonly Polyline[], lineWidth: number, ink: Ink): void {
    const reach = Math.max(lineWidth, MIN_LINE_WIDTH) / 2 + 0.5;
    for (const [from, to] of lines.flatMap(segmentsOf)) this.#coverSegment(from, to, reach);
    this.#paintCovered(ink);
  }

  /** Fills what the rings wind around. */
  fill(rings: readonly Polyline[], ink: Ink): void {
    const scans = new Map<number, { x: number; turn: number }[]>();
    const scanAt = (y: number): number => Math.ceil(clamp(y, 0, this.height) * SCANS_PER_ROW - 0.5);
    for (const [[x0, y0], [x1, y1]] of rings.flatMap((ring) => segmentsOf([...ring, ...ring.slice(0, 1)]))) {
      for (let scan = scanAt(Math.min(y0, y1)); scan < scanAt(Math.max(y0, y1)); scan++) {
        const x = x0 + (((scan + 0.5) / SCANS_PER_ROW - y0) * (x1 - x0)) / (y1 - y0);
        const crossings = scans.get(scan) ?? [];
        crossings.push({ x: clamp(x, 0, this.width), turn: Math.sign(y1 - y0) });
        scans.set(scan, crossings);
      }
    }
    for (const [scan, crossings] of scans) {
      let [winding, left] = [0, 0];
      for (const { x, turn } of crossings.sort((a, b) => a.x - b.x)) {
        if (winding !== 0) this.#coverSpan(Math.floor(scan / SCANS_PER_ROW), left, x);
        [winding, left] = [winding + turn, x];
      }
    }
    this.#paintCovered(ink);
  }

  /** `frame` takes the unit square, with the bitmap's top at y = 1, to the canvas. */
  draw(bitmap: Bitmap, frame: Transform, opacity: number): void {
    const box = transformBox(frame, UNIT_SQUARE);
    const toSquare = inverse(frame);
    for (let y = Math.max(0, Math.floor(box.minY)); y < Math.min(this.height, box.maxY); y++) {
      for (let x = Math.max(0, Math.floor(box.minX)); x < Math.min(this.width, box.maxX); x++) {
        const [u, v] = transformPoint(toSquare, [x + 0.5, y + 0.5]);
        if (!(u >= 0 && u <= 1 && v >= 0 && v <= 1)) continue;
        const area = boxAround([0, 1].map((side) => transformPoint(toSquare, [x + side, y + side])));
        const ink = averageColor(bitmap, area);
        this.#blend(y * this.width + x, channelsOf(ink.color), ink.opacity * opacity);
      }
    }
  }

  #coverSegment([x0, y0]: Point, [x1, y1]: Point, reach: number): void {
    const [dx, dy] = [x1 - x0, y1 - y0];
    const squaredLength = dx * dx + dy * dy || 1;
    const lastRow = Math.min(this.height, Math.max(y0, y1) + reach);
    for (let row = Math.max(0, Math.floor(Math.min(y0, y1) - reach)); row < lastRow; row++) {
      const y = row + 0.5 - y0;
      // Only the part of the segment that is within reach of this row matters.
      const from = dy === 0 ? x0 : x0 + dx * clamp((y - reach) / dy, 0, 1);
      const to = dy === 0 ? x1 : x0 + dx * clamp((y + reach) / dy, 0, 1);
      const lastColumn = Math.min(this.width, Math.max(from, to) + reach);
      for (let column = Math.max(0, Math.floor(Math.min(from, to) - reach)); column < lastColumn; column++) {
        const x = column + 0.5 - x0;
        const along = clamp((x * dx + y * dy) / squaredLength, 0, 1);
        const [offX, offY] = [x - along * dx, y - along * dy];
        this.#cover(row * this.width + column, 255 * (reach - Math.sqrt(offX * offX + offY * offY)));
      }
    }
  }

  #coverSpan(row: number, left: number, right: number): void {
    for (let column = Math.floor(left); column < right; column++) {
      const pixel = row * this.width + column;
      const share = Math.min(right, column + 1) - Math.max(left, column);
      this.#cover(pixel, (this.#coverage[pixel] ?? 0) + (255 * share) / SCANS_PER_ROW);
    }
  }

  #cover(pixel: number, coverage: number): void {
    const before = this.#coverage[pixel] ?? 0;
    if (coverage < before + 1) return;
    if (before === 0) this.#covered.push(pixel);
    this.#coverage[pixel] = coverage;
  }

  #paintCovered({ color, opacity }: Ink): void {
    const channels = channelsOf(color);
    for (const pixel of this.#covered) {
      this.#blend(pixel, channels, ((this.#coverage[pixel] ?? 0) / 255) * opacity);
      this.#coverage[pixel] = 0;
    }
    this.#covered = [];
  }

  #blend(pixel: number, channels: readonly number[], share: number): void {
    for (let channel = 0; channel < 3; channel++) {
      const below = this.data[4 * pixel + channel] ?? 0;
      this.data[4 * pixel + channel] = Math.round(below + ((channels[channel] ?? 0) - below) * share);
    }
  }
}
