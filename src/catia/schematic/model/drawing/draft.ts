import { viewShapes } from "#catia/drafting/model/rendering/view-shapes.ts";
import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import {
  boxOfShapes,
  type Item,
  type PathShape,
  type Pen,
  plainPen,
  type Shape,
} from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Box, isEmpty, sizeOf } from "#geometry/plane/box.ts";
import { coincide, type Point } from "#geometry/plane/point.ts";
import { firstOf, lastOf } from "#geometry/plane/polyline.ts";
import { IDENTITY, scaleOf, type Transform } from "#geometry/plane/transform.ts";
import { type GraphicFeature, type Graphics, graphicsWithin } from "#model/graphics.ts";
import type { SchematicFeature } from "../schematic.ts";
import { boxesCovering, type LabelPlacer, NAME_PLACEHOLDER } from "./labels.ts";

const SYMBOL_PEN = plainPen("Components");

/** A symbol this large both ways is an enclosure, and labels may stand inside it. */
const ENCLOSURE_SIZE = 55;

export interface PaintedSymbol {
  readonly shapes: readonly Shape[];
  readonly box: Box;
}

/** A sheet while it is being drawn. Labels wait until all else is there, so that they can keep clear of it. */
export class Draft {
  readonly schematic: SchematicFeature;
  readonly sheet: SheetFeature;
  readonly shapes: Shape[] = [];
  readonly names: Shape[] = [];
  readonly obstacles: Box[] = [];
  /** Each says whether it found room. */
  readonly labels: ((placer: LabelPlacer) => boolean)[] = [];
  readonly #painter = new SymbolPainter();
  readonly #graphics: Graphics;

  constructor(schematic: SchematicFeature, sheet: SheetFeature) {
    this.schematic = schematic;
    this.sheet = sheet;
    this.#graphics = graphicsWithin(schematic.product.graphics, sheet.graphics);
  }

  /** How the last of some features looks on this sheet, each being inside the one before. */
  graphicsOf(...features: GraphicFeature[]): Graphics {
    return features.reduce((outer, { graphics }) => graphicsWithin(outer, graphics), this.#graphics);
  }

  /** A pen for the shapes of a tagged item, which says so if the schematic exports its tags. */
  penFor(pen: Pen, item: Item, shows?: Pen["shows"]): Pen {
    return this.schematic.exportsTags ? { ...pen, item, shows } : pen;
  }

  add(shapes: readonly Shape[]): void {
    for (const shape of shapes) {
      this.shapes.push(shape);
      for (const box of boxesCovering(shape)) this.obstacles.push(box);
    }
  }

  /** For names whose place is settled. */
  addNames(shapes: readonly Shape[]): void {
    this.names.push(...shapes);
    this.obstacles.push(boxOfShapes(shapes));
  }

  addSymbol(symbol: ViewFeature, placement: Transform, graphics: Graphics, item?: Item): PaintedSymbol {
    const painted = this.#painter.paint(symbol, placement, graphics);
    const shapes =
      item && this.schematic.exportsTags
        ? painted.map((shape) => ({ ...shape, pen: this.penFor(shape.pen, item, "symbol") }))
        : painted;
    const box = boxOfShapes(shapes);
    if (Math.min(...sizeOf(box)) > ENCLOSURE_SIZE) this.add(shapes);
    else if (!isEmpty(box)) {
      for (const shape of shapes) this.shapes.push(shape);
      this.obstacles.push(box);
    }
    return { shapes, box };
  }
}

/** Draws symbols where they are placed. It works out each symbol's lines once, and so lasts for one picture. */
class SymbolPainter {
  readonly #known = new Map<ViewFeature, { graphics: Graphics; lines: Shape[]; hasTexts: boolean }>();

  paint(symbol: ViewFeature, placement: Transform, graphics: Graphics): Shape[] {
    let known = this.#known.get(symbol);
    if (known?.graphics !== graphics) {
      const shapes = shapesOf(symbol, IDENTITY, graphics);
      known = { graphics, lines: joined(shapes), hasTexts: shapes.some(({ kind }) => kind === "text") };
      this.#known.set(symbol, known);
    }
    // Texts stay upright, so they are not simply moved with the rest.
    if (known.hasTexts) return joined(shapesOf(symbol, placement, graphics));
    return known.lines.map((shape) => transformShape(placement, shape));
  }
}

function shapesOf(symbol: ViewFeature, transform: Transform, graphics: Graphics): Shape[] {
  const setting = {
    transform,
    textScale: scaleOf(transform),
    keepsTextUpright: true,
    graphics,
    pen: SYMBOL_PEN,
  };
  return viewShapes(symbol, setting).filter(
    (shape) => shape.kind !== "text" || shape.spans[0]?.text !== NAME_PLACEHOLDER,
  );
}

/** Makes one path of lines that were drawn end to end with one pen. */
function joined(shapes: readonly Shape[]): Shape[] {
  const result: Shape[] = [];
  let open: (PathShape & { points: Point[] }) | undefined;
  for (const shape of shapes) {
    if (shape.kind !== "path" || shape.isClosed) result.push(shape);
    else if (open?.pen === shape.pen && coincide(lastOf(open.points), firstOf(shape.points))) {
      for (const point of shape.points.slice(1)) open.points.push(point);
    } else {
      open = { ...shape, points: [...shape.points] };
      result.push(open);
    }
  }
  return result;
}
