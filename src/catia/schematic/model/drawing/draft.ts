import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { boxOfShapes, type Shape } from "#formats/picture/picture.ts";
import { type Box, isEmpty, sizeOf } from "#geometry/plane/box.ts";
import type { Transform } from "#geometry/plane/transform.ts";
import { type GraphicFeature, type Graphics, graphicsWithin } from "#model/graphics.ts";
import type { SchematicFeature } from "../schematic.ts";
import { boxesCovering, type LabelPlacer } from "./label-placer.ts";
import { SymbolPainter } from "./symbol-painter.ts";

/** A symbol this large both ways is an enclosure, and labels may stand inside it. */
const ENCLOSURE_SIZE = 55;

interface PaintedSymbol {
  readonly shapes: readonly Shape[];
  readonly box: Box;
}

/** A sheet while it is being drawn. Labels wait until all else is there, so that they can keep clear of it. */
export class Draft {
  readonly sheet: SheetFeature;
  readonly shapes: Shape[] = [];
  readonly names: Shape[] = [];
  readonly obstacles: Box[] = [];
  /** Each says whether it found room. */
  readonly labels: ((placer: LabelPlacer) => boolean)[] = [];
  readonly #painter = new SymbolPainter();
  readonly #graphics: Graphics;

  constructor({ sheet, product }: SchematicFeature) {
    this.sheet = sheet;
    this.#graphics = graphicsWithin(product.graphics, sheet.graphics);
  }

  /** How the last of some features looks on this sheet, each being inside the one before. */
  graphicsOf(...features: GraphicFeature[]): Graphics {
    return features.reduce((outer, { graphics }) => graphicsWithin(outer, graphics), this.#graphics);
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

  addSymbol(symbol: ViewFeature, placement: Transform, graphics: Graphics): PaintedSymbol {
    const shapes = this.#painter.paint(symbol, placement, graphics);
    const box = boxOfShapes(shapes);
    if (Math.min(...sizeOf(box)) > ENCLOSURE_SIZE) this.add(shapes);
    else if (!isEmpty(box)) {
      for (const shape of shapes) this.shapes.push(shape);
      this.obstacles.push(box);
    }
    return { shapes, box };
  }
}
