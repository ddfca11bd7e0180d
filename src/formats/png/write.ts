import type { Glyph } from "fontkit";
import { sizeOf } from "#geometry/plane/box.ts";
import type { Polyline } from "#geometry/plane/polyline.ts";
import { compose, placement, scaleOf, type Transform, transformPoint } from "#geometry/plane/transform.ts";
import { encodePng } from "../bitmap/encode-png.ts";
import { type SetRun, Typesetter } from "../fonts/typesetter.ts";
import {
  DASH_PATTERNS,
  extentOf,
  outlineOfDot,
  type Pen,
  type Picture,
  pointsOfPath,
  type Rendered,
  type Shape,
  WHITE,
} from "../picture/picture.ts";
import { Canvas, type Ink } from "./canvas.ts";
import { dashesAlong, pointsAlong, ringsOf } from "./outlines.ts";

const PIXELS_PER_MILLIMETRE = 150 / 25.4;

/** A larger picture gets a lower resolution. A1 just fits. */
const MAX_SIDE_IN_PIXELS = 5000;

/** In pixels. */
const CURVE_TOLERANCE = 0.05;

/** Below this many pixels to the millimetre, dashes run together. */
const MIN_SCALE_FOR_DASHES = 0.5;

/** A picture on white, at 150 dots to the inch if it is not too large for that. */
export function writePng(picture: Picture): Rendered {
  const extent = extentOf(picture);
  const [across, up] = sizeOf(extent);
  const scale = Math.min(PIXELS_PER_MILLIMETRE, MAX_SIDE_IN_PIXELS / Math.max(across, up));
  const inPixels = (length: number): number => Math.max(1, Math.round(length * scale));
  const canvas = new Canvas(inPixels(across), inPixels(up));
  const typesetter = new Typesetter([picture]);
  const toPixels: Transform = [scale, 0, 0, -scale, -extent.minX * scale, extent.maxY * scale];
  const painter = new Painter(canvas, toPixels, typesetter);
  for (const shape of picture.shapes) painter.paint(shape);
  const bytes = encodePng({ ...canvas, pixelsPerMillimetre: scale });
  return { bytes, missingLetters: typesetter.missingLetters };
}

function moved(transform: Transform, lines: readonly Polyline[]): Polyline[] {
  return lines.map((line) => line.map((point) => transformPoint(transform, point)));
}

class Painter {
  readonly #scale: number;
  readonly #rings = new Map<Glyph, Polyline[]>();

  constructor(
    private readonly canvas: Canvas,
    private readonly toPixels: Transform,
    private readonly typesetter: Typesetter,
  ) {
    this.#scale = scaleOf(toPixels);
  }

  paint(shape: Shape): void {
    const { pen } = shape;
    const tolerance = CURVE_TOLERANCE / this.#scale;
    switch (shape.kind) {
      case "path":
        this.#stroke(pointsOfPath(shape), pen);
        break;
      case "arc":
        this.#stroke(pointsAlong(shape, tolerance), pen);
        break;
      case "dot":
        this.#fill([pointsAlong(outlineOfDot(shape), tolerance)], pen);
        break;
      case "triangle":
        this.#fill([shape.points], pen);
        break;
      case "blank":
        this.#fill([shape.points], { ...pen, color: WHITE });
        break;
      case "image":
        this.canvas.draw(shape.bitmap, compose(this.toPixels, shape.frame), pen.opacity);
        break;
      case "text":
        for (const run of this.typesetter.set(shape)) this.#write(run, { ...pen, color: run.color });
    }
  }

  #stroke(line: Polyline, pen: Pen): void {
    const isSolid = pen.dashes === "solid" || this.#scale < MIN_SCALE_FOR_DASHES;
    const pieces = isSolid ? [line] : dashesAlong(line, DASH_PATTERNS[pen.dashes]);
    this.canvas.stroke(moved(this.toPixels, pieces), pen.width * this.#scale, pen);
  }

  #fill(rings: readonly Polyline[], ink: Ink): void {
    this.canvas.fill(moved(this.toPixels, rings), ink);
  }

  #write({ glyphs, face, transform, outlineWidth, rules }: SetRun, ink: Ink): void {
    const fromEms = compose(this.toPixels, transform);
    for (const { glyph, origin } of glyphs) {
      const own = this.#rings.get(glyph) ?? ringsOf(glyph);
      this.#rings.set(glyph, own);
      const rings = moved(compose(fromEms, placement(origin, 0, 1 / face.unitsPerEm)), own);
      this.canvas.fill(rings, ink);
      if (outlineWidth > 0) this.canvas.stroke(rings, outlineWidth * this.#scale, ink);
    }
    this.#fill(rules, ink);
  }
}
