// The names that a sheet shows: their lettering, and finding room for them.

import RBush from "rbush";
import { DEFAULT_FONT, DESCENT, type Font, widthOf } from "#formats/picture/lettering.ts";
import {
  boxOfShape,
  type Pen,
  pointsOfArc,
  pointsOfPath,
  type Shape,
  type TextShape,
} from "#formats/picture/picture.ts";
import { type Box, boxAround, centerOf, grown, sizeOf } from "#geometry/plane/box.ts";
import { between, distance, type Point } from "#geometry/plane/point.ts";
import { isOrthogonal, type Polyline, type Segment, segmentsOf } from "#geometry/plane/polyline.ts";
import { placement, transformPoint } from "#geometry/plane/transform.ts";
import { clamp } from "#geometry/scalars.ts";

/** A symbol's text that says this stands for the component's name. Its wrapping width is the room for it. */
export const NAME_PLACEHOLDER = "<Name>";

export const LABEL_SIZE = 2.5;
export const LABEL_FONT: Font = { ...DEFAULT_FONT, size: LABEL_SIZE };
export const NOTE_FONT: Font = { ...DEFAULT_FONT, size: 1.8 };
const NOTE_PITCH = 3;

/** Wider than that of a text, so that a tag's two lines clear the bar across an instrument's bubble. */
const LINE_PITCH = 1.9;

/** Lines of text with their middle at a point. */
export function centredLines(
  lines: readonly string[],
  font: Font,
  pen: Pen,
  center: Point,
  angle = 0,
): TextShape[] {
  const frame = placement(center, angle);
  return lines.map((text, index) => ({
    kind: "text",
    pen,
    spans: [{ text, font }],
    position: transformPoint(frame, [0, font.size * (((lines.length - 1) / 2 - index) * LINE_PITCH - 0.5)]),
    alignment: "center",
    angle,
  }));
}

export function oneLine(name: string): string {
  return name.replace(/\s+/g, " ").trim();
}

/** Between a label and what it names. */
const GAP = 1.2;
/** Kept free around a label, which also allows for a viewer whose font is a little wider. */
const CLEARANCE = 0.6;
const WIDTH_ALLOWANCE = 1.04;

/** How many times a label moves further out. From the second step on, a line ties it to its subject. */
const MAX_STEPS = 12;
const STEP = 4;
const FIRST_TIED_STEP = 2;

const PIECES_PER_CURVE = 16;

// The sides of a thing on which its label may stand.
export const ABOVE: Point = [0, 1];
export const BELOW: Point = [0, -1];
export const LEFT: Point = [-1, 0];
export const RIGHT: Point = [1, 0];

const CORNERS: readonly Point[] = [
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];

/** Best first, for a thing whose lines leave it to the left and right, and for one whose lines go up and down. */
export const SIDES_OF_LEVEL: readonly Point[] = [ABOVE, BELOW, RIGHT, LEFT, ...CORNERS];
export const SIDES_OF_STEEP: readonly Point[] = [RIGHT, LEFT, ABOVE, BELOW, ...CORNERS];
/** A circuit diagram has its tags to the left, since the terminal numbers are to the right. */
export const SIDES_IN_CIRCUIT: readonly Point[] = [LEFT, RIGHT, ABOVE, BELOW, ...CORNERS];

export interface Label {
  readonly text: string;
  readonly font: Font;
  readonly pen: Pen;
  /** Whether it reads upwards. */
  readonly isTurned?: boolean;
  /** Smaller lines below a level label. */
  readonly notes?: readonly string[];
}

function boxesAlong(line: Polyline): Box[] {
  return segmentsOf(line).flatMap(([from, to]) => {
    if (isOrthogonal([from, to])) return boxAround([from, to]);
    const count = Math.min(PIECES_PER_CURVE, Math.ceil(distance(from, to) / STEP));
    return Array.from({ length: count }, (_, piece) =>
      boxAround([between(from, to, piece / count), between(from, to, (piece + 1) / count)]),
    );
  });
}

/** Small boxes that cover a shape's ink, and leave free what it only surrounds. */
export function boxesCovering(shape: Shape): Box[] {
  if (shape.kind === "path") return boxesAlong(pointsOfPath(shape));
  return shape.kind === "arc" ? boxesAlong(pointsOfArc(shape, PIECES_PER_CURVE)) : [boxOfShape(shape)];
}

/** Half the width and half the height that a label takes on the sheet. */
export function reachOf({ text, font, isTurned, notes = [] }: Label): Point {
  const widths = notes.map((note) => widthOf({ text: note, font: NOTE_FONT }));
  const along = (Math.max(widthOf({ text, font }), ...widths) * WIDTH_ALLOWANCE) / 2;
  const across = font.size * (0.5 + DESCENT) + (notes.length * NOTE_PITCH) / 2;
  return isTurned ? [across, along] : [along, across];
}

/** A label with notes is set flush with the side that faces its subject. */
function letteringOf(label: Label, center: Point, subject?: Box): TextShape[] {
  const { text, font, pen, isTurned, notes = [] } = label;
  if (notes.length === 0) return centredLines([text], font, pen, center, isTurned ? Math.PI / 2 : 0);
  const isToTheLeft = subject !== undefined && center[0] < subject.minX;
  const x = center[0] + (isToTheLeft ? 1 : -1) * reachOf(label)[0];
  const baseline = center[1] + (notes.length * NOTE_PITCH - font.size) / 2;
  return [{ text, font }, ...notes.map((note) => ({ text: note, font: NOTE_FONT }))].map((span, index) => ({
    kind: "text",
    pen,
    spans: [span],
    position: [x, baseline - index * NOTE_PITCH],
    alignment: isToTheLeft ? "right" : "left",
    angle: 0,
  }));
}

/** Puts each label at the first of its possible places where it covers nothing, and nothing covers it later. */
export class LabelPlacer {
  readonly shapes: Shape[] = [];
  readonly #taken = new RBush<Box>();

  constructor(obstacles: readonly Box[]) {
    this.#taken.load(obstacles);
  }

  /** Tries the label's middle at each point in turn. */
  placeAt(label: Label, centers: Iterable<Point>): boolean {
    const reach = reachOf(label);
    for (const center of centers) {
      if (this.#tryAt(label, reach, center)) return true;
    }
    return false;
  }

  placeBeside(label: Label, subject: Box, sides: readonly Point[]): boolean {
    return this.placeAt(label, centersBeside(subject, reachOf(label), GAP, sides));
  }

  /** Beside its subject if it can be, and else as near as there is room. */
  placeNear(label: Label, subject: Box, sides = SIDES_OF_LEVEL): boolean {
    const reach = reachOf(label);
    for (let step = 0; step <= MAX_STEPS; step++) {
      for (const center of centersBeside(subject, reach, GAP + step * STEP, sides)) {
        const box = this.#tryAt(label, reach, center, subject);
        if (!box) continue;
        if (step >= FIRST_TIED_STEP) this.#tie(label.pen, box, subject);
        return true;
      }
    }
    return false;
  }

  #tryAt(label: Label, [across, up]: Point, center: Point, subject?: Box): Box | undefined {
    const [x, y] = center;
    const box = { minX: x - across, minY: y - up, maxX: x + across, maxY: y + up };
    if (this.#taken.collides(grown(box, CLEARANCE))) return undefined;
    this.#taken.insert(box);
    this.shapes.push(...letteringOf(label, center, subject));
    return box;
  }

  #tie(pen: Pen, label: Box, subject: Box): void {
    const end = nearestIn(subject, centerOf(label));
    const points = [nearestIn(label, end), end];
    this.shapes.push({ kind: "path", pen: { ...pen, width: 0.13, dashes: "solid" }, points });
    for (const box of boxesAlong(points)) this.#taken.insert(box);
  }
}

function centersBeside(subject: Box, [across, up]: Point, gap: number, sides: readonly Point[]): Point[] {
  const [x, y] = centerOf(subject);
  const [width, height] = sizeOf(subject);
  return sides.map(([right, above]) => [
    x + right * (width / 2 + gap + across),
    y + above * (height / 2 + gap + up),
  ]);
}

function nearestIn({ minX, minY, maxX, maxY }: Box, [x, y]: Point): Point {
  return [clamp(x, minX, maxX), clamp(y, minY, maxY)];
}

export function isSteep([x, y]: Point): boolean {
  return Math.abs(y) > Math.abs(x);
}

export function longestFirst(segments: readonly Segment[]): Segment[] {
  return segments.toSorted((a, b) => distance(...b) - distance(...a));
}
