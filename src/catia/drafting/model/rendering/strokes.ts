// Pens, and the small marks that are drawn with them.

import type { ArcShape, Pen, Shape } from "#formats/picture/picture.ts";
import { direction, leftOf, minus, type Point, plus, TOLERANCE, times, unit } from "#geometry/plane/point.ts";
import type { Transform } from "#geometry/plane/transform.ts";
import { FULL_TURN } from "#geometry/scalars.ts";
import { type Graphics, NO_GRAPHICS } from "#model/graphics.ts";

/** In millimetres, for CATIA's thicknesses from 1. Those beyond are as the last. */
const WIDTHS = [0.13, 0.35, 0.7, 1, 1.4, 2, 2.3, 2.6];

/** Of annotations, in millimetres. */
export const THIN_LINE = 0.25;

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

/** Where and how the contents of a view are drawn. */
export interface Setting {
  /** From the view's coordinates to the sheet's. */
  readonly transform: Transform;
  /** A view's scale leaves its texts as they are, but a symbol's does not. */
  readonly textScale: number;
  /** Whether texts stay the right way up however the view is turned, as on a schematic. */
  readonly keepsTextUpright?: boolean;
  readonly graphics: Graphics;
  readonly pen: Pen;
}

/** The same line's angle, such that text along it reads from the bottom of the sheet or from the right. */
export function readable(angle: number): number {
  if (angle > Math.PI / 2 + TOLERANCE) return angle - Math.PI;
  return angle < -Math.PI / 2 + TOLERANCE ? angle + Math.PI : angle;
}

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

/** The graphic properties that come nearest to a pen. */
export function graphicsOfPen({ color, width, dashes }: Pen): Graphics {
  const misses = WIDTHS.map((each) => Math.abs(each - width));
  return { color, width: misses.indexOf(Math.min(...misses)) + 1, lineType: LINE_TYPES.indexOf(dashes) + 1 };
}

export type ArrowStyle = "open" | "hollow" | "filled";

/** An arrowhead whose tip is at `tip`, pointing along `heading`. */
export function arrowhead(pen: Pen, tip: Point, heading: Point, style: ArrowStyle, length = 3): Shape {
  const back = times(unit(heading), length);
  const side = times(leftOf(back), 0.3);
  const points = [plus(minus(tip, back), side), tip, minus(minus(tip, back), side)] as const;
  if (style === "filled") return { kind: "triangle", pen, points };
  return { kind: "path", pen: { ...pen, dashes: "solid" }, points, isClosed: style === "hollow" };
}

export function ellipse(pen: Pen, center: Point, radiusX: number, radiusY = radiusX): ArcShape {
  return { kind: "arc", pen, center, u: [radiusX, 0], v: [0, radiusY], start: 0, end: FULL_TURN };
}

/** Two strokes through a point: an upright cross, or a slanted one. */
export function crossAt(pen: Pen, center: Point, isUpright: boolean): Shape[] {
  const arm = direction(isUpright ? 0 : Math.PI / 4);
  return [arm, leftOf(arm)].map((half) => ({
    kind: "path",
    pen,
    points: [minus(center, half), plus(center, half)],
  }));
}
