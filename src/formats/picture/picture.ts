// What is drawn, in millimetres with y upwards. It knows neither features nor file formats.

import { type Box, boxAround, EMPTY_BOX, grown, transformBox, union } from "#geometry/plane/box.ts";
import { type Arc, boxOfArc, pointOnArc } from "#geometry/plane/curves.ts";
import type { Point } from "#geometry/plane/point.ts";
import { compose, placement, type Transform, transformPoint } from "#geometry/plane/transform.ts";
import { FULL_TURN } from "#geometry/scalars.ts";
import { UNIT_SQUARE } from "./bitmaps.ts";
import { DESCENT, type Span, widthOfSpans } from "./lettering.ts";

/** Each pattern's dashes and gaps, in turn. */
export const DASH_PATTERNS = {
  solid: [],
  dotted: [0.4, 1],
  dashed: [2.5, 1.25],
  dashdot: [6, 1.25, 0.4, 1.25],
  phantom: [6, 1.25, 0.4, 1.25, 0.4, 1.25],
} as const satisfies Record<string, readonly number[]>;

/** A tagged thing that some shapes belong to. Formats that can, keep it with them. */
export interface Item {
  readonly tag: string;
  readonly symbol?: { readonly name: string; readonly placement: Transform };
}

export interface Pen {
  readonly layer: string;
  /** As 0xRRGGBB. */
  readonly color: number;
  /** From 0, which is clear, to 1. */
  readonly opacity: number;
  readonly width: number;
  readonly dashes: keyof typeof DASH_PATTERNS;
  readonly item?: Item;
  /** Which part of its item it draws, if it is one of these. */
  readonly shows?: "symbol" | "tag";
}

export const WHITE = 0xffffff;

export function channelsOf(color: number): [red: number, green: number, blue: number] {
  return [color >> 16, (color >> 8) & 0xff, color & 0xff];
}

export function plainPen(layer: string, changes: Partial<Pen> = {}): Pen {
  return { layer, color: 0x000000, opacity: 1, width: 0.35, dashes: "solid", ...changes };
}

export interface PathShape {
  readonly kind: "path";
  readonly pen: Pen;
  readonly points: readonly Point[];
  readonly isClosed?: boolean;
}

/** A path's points, with the first again at the end of a closed one. */
export function pointsOfPath({ points, isClosed }: PathShape): readonly Point[] {
  return isClosed ? [...points, ...points.slice(0, 1)] : points;
}

/** The ends of an arc's pieces, which all span the same angle. */
export function pointsOfArc(arc: Arc, pieces: number): Point[] {
  const sweep = arc.end - arc.start;
  return Array.from({ length: pieces + 1 }, (_, index) =>
    pointOnArc(arc, arc.start + (sweep * index) / pieces),
  );
}

export interface ArcShape extends Arc {
  readonly kind: "arc";
  readonly pen: Pen;
}

/** A filled circle. */
export interface DotShape {
  readonly kind: "dot";
  readonly pen: Pen;
  readonly center: Point;
  readonly radius: number;
}

export function outlineOfDot({ center, radius }: DotShape): Arc {
  return { center, u: [radius, 0], v: [0, radius], start: 0, end: FULL_TURN };
}

/** A filled triangle. */
export interface TriangleShape {
  readonly kind: "triangle";
  readonly pen: Pen;
  readonly points: readonly [Point, Point, Point];
}

/** A polygon that hides what was drawn before it. */
export interface BlankShape {
  readonly kind: "blank";
  readonly pen: Pen;
  readonly points: readonly Point[];
}

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and opacity, a byte each, row by row from the top. */
  readonly data: Uint8Array;
  readonly pixelsPerMillimetre?: number;
}

export interface ImageShape {
  readonly kind: "image";
  readonly pen: Pen;
  readonly bitmap: Bitmap;
  /** Places the unit square, which the bitmap fills. */
  readonly frame: Transform;
}

export type Alignment = "left" | "center" | "right";

/** How much of a line lies before the point that it is aligned on. */
export const SHARE_BEFORE: Readonly<Record<Alignment, number>> = { left: 0, center: 0.5, right: 1 };

/** One line of text. */
export interface TextShape {
  readonly kind: "text";
  readonly pen: Pen;
  readonly spans: readonly Span[];
  /** On the baseline. */
  readonly position: Point;
  readonly alignment: Alignment;
  readonly angle: number;
  /** Whether it reads backwards from its position, as in a mirror. */
  readonly isMirrored?: boolean;
}

/** From a line's own coordinates, with its position at the origin, to the picture's. */
export function frameOfText({ position, angle, isMirrored }: TextShape): Transform {
  const frame = placement(position, angle);
  return isMirrored ? compose(frame, [-1, 0, 0, 1, 0, 0]) : frame;
}

export type Shape = PathShape | ArcShape | DotShape | TriangleShape | BlankShape | ImageShape | TextShape;

export interface Picture {
  readonly title: string;
  readonly shapes: readonly Shape[];
  /** The paper's width and height, for a sheet whose paper was chosen. */
  readonly paper?: Point;
}

/** A file whose letters were drawn from fonts. */
export interface Rendered {
  readonly bytes: Uint8Array;
  /** Those that no font has. */
  readonly missingLetters: readonly string[];
}

export function boxOfShape(shape: Shape): Box {
  switch (shape.kind) {
    case "path":
    case "triangle":
    case "blank":
      return boxAround(shape.points);
    case "image":
      return transformBox(shape.frame, UNIT_SQUARE);
    case "arc":
      return boxOfArc(shape);
    case "dot":
      return grown(boxAround([shape.center]), shape.radius);
    case "text":
      return boxOfText(shape);
  }
}

function boxOfText(shape: TextShape): Box {
  const { spans, alignment } = shape;
  const width = widthOfSpans(spans);
  const height = spans.reduce((max, { font }) => Math.max(max, font.size), 0);
  const left = -width * SHARE_BEFORE[alignment];
  const frame = frameOfText(shape);
  return boxAround(
    [left, left + width].flatMap((x) =>
      [-DESCENT * height, height].map((y) => transformPoint(frame, [x, y])),
    ),
  );
}

export function boxOfShapes(shapes: readonly Shape[]): Box {
  return shapes.reduce((box, shape) => union(box, boxOfShape(shape)), EMPTY_BOX);
}

const MARGIN = 8;

export function isOnPaper(shapes: readonly Shape[], [width, height]: Point): boolean {
  const { minX, minY, maxX, maxY } = boxOfShapes(shapes);
  return minX >= 0 && minY >= 0 && maxX <= width && maxY <= height;
}

/** What a viewer should show: the paper if all is on it, and otherwise everything, with a margin. */
export function extentOf({ shapes, paper }: Picture): Box {
  if (!paper) return grown(shapes.length > 0 ? boxOfShapes(shapes) : boxAround([[0, 0]]), MARGIN);
  const sheet = boxAround([[0, 0], paper]);
  return isOnPaper(shapes, paper) ? sheet : union(sheet, grown(boxOfShapes(shapes), MARGIN));
}

/** A number with no more decimals than a format needs, and no negative zero. */
export function rounded(value: number, decimals: number): number {
  const factor = 10 ** decimals;
  return Math.round(value * factor) / factor + 0;
}
