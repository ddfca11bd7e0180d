// What is drawn, in millimetres with y upwards. It knows neither features nor file formats.
import { type Box, boxAround, EMPTY_BOX, grown, union } from "#geometry/plane/box.ts";
import { type Arc, boxOfArc } from "#geometry/plane/curves.ts";
import type { Point } from "#geometry/plane/point.ts";
import { placement, transformPoint } from "#geometry/plane/transform.ts";
import { DESCENT, type Span, widthOfSpans } from "./lettering.ts";

/** Each pattern's dashes and gaps, in turn. */
export const DASH_PATTERNS = {
  solid: [],
  dotted: [0.4, 1],
  dashed: [2.5, 1.25],
  dashdot: [6, 1.25, 0.4, 1.25],
  phantom: [6, 1.25, 0.4, 1.25, 0.4, 1.25],
} as const satisfies Record<string, readonly number[]>;

export interface Pen {
  readonly layer: string;
  /** As 0xRRGGBB. */
  readonly color: number;
  /** From 0, which is clear, to 1. */
  readonly opacity: number;
  readonly width: number;
  readonly dashes: keyof typeof DASH_PATTERNS;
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

/** A filled triangle. */
export interface TriangleShape {
  readonly kind: "triangle";
  readonly pen: Pen;
  readonly points: readonly [Point, Point, Point];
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
}

export type Shape = PathShape | ArcShape | DotShape | TriangleShape | TextShape;

export interface Picture {
  readonly title: string;
  readonly shapes: readonly Shape[];
  /** The paper's width and height, for a sheet whose paper was chosen. */
  readonly paper?: Point;
}

export function boxOfShape(shape: Shape): Box {
  switch (shape.kind) {
    case "path":
    case "triangle":
      return boxAround(shape.points);
    case "arc":
      return boxOfArc(shape);
    case "dot":
      return grown(boxAround([shape.center]), shape.radius);
    case "text":
      return boxOfText(shape);
  }
}

function boxOfText({ spans, position, alignment, angle }: TextShape): Box {
  const width = widthOfSpans(spans);
  const height = spans.reduce((max, { font }) => Math.max(max, font.size), 0);
  const left = -width * SHARE_BEFORE[alignment];
  const frame = placement(position, angle);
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

/** What a viewer should show: the paper if all is on it, and otherwise everything, with a margin. */
export function extentOf({ shapes, paper }: Picture): Box {
  const content = boxOfShapes(shapes);
  if (!paper) return grown(shapes.length > 0 ? content : boxAround([[0, 0]]), MARGIN);
  const sheet = boxAround([[0, 0], paper]);
  const isOnPaper =
    content.minX >= 0 && content.minY >= 0 && content.maxX <= paper[0] && content.maxY <= paper[1];
  return isOnPaper ? sheet : union(sheet, grown(content, MARGIN));
}

/** A number with no more decimals than a format needs, and no negative zero. */
export function rounded(value: number, decimals: number): number {
  const factor = 10 ** decimals;
  return Math.round(value * factor) / factor + 0;
}
