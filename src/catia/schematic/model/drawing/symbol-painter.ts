import { viewShapes } from "#catia/drafting/model/rendering/view-shapes.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { type PathShape, plainPen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { coincide, type Point } from "#geometry/plane/point.ts";
import { firstOf, lastOf } from "#geometry/plane/polyline.ts";
import { IDENTITY, scaleOf, type Transform } from "#geometry/plane/transform.ts";
import type { Graphics } from "#model/graphics.ts";
import { NAME_PLACEHOLDER } from "./names.ts";

const SYMBOL_PEN = plainPen("Components");

/** Draws symbols where they are placed. It works out each symbol's lines once, and so lasts for one picture. */
export class SymbolPainter {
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
