import type { Pen } from "#formats/picture/picture.ts";
import { type Graphics, NO_GRAPHICS } from "#model/graphics.ts";

/** In millimetres, for CATIA's thicknesses from 1. Those beyond are as the last. */
const WIDTHS = [0.13, 0.35, 0.7, 1, 1.4, 2, 2.3, 2.6];

/** For CATIA's line types from 1. Those beyond are solid. */
const LINE_TYPES: readonly Pen["dashes"][] = [
  "solid",
  "dotted",
  "dashed",
  "dashdot",
  "phantom",
  "dotted",
  "dashdot",
];

/** A pen as graphic properties change it. */
export function penWith(pen: Pen, graphics: Graphics): Pen {
  if (graphics === NO_GRAPHICS) return pen;
  const { color = pen.color, opacity, width, lineType } = graphics;
  return {
    layer: pen.layer,
    color,
    opacity: opacity === undefined ? pen.opacity : opacity / 255,
    width: width ? (WIDTHS[Math.min(width, WIDTHS.length) - 1] ?? pen.width) : pen.width,
    dashes: lineType ? (LINE_TYPES[lineType - 1] ?? "solid") : pen.dashes,
  };
}
