import {
  ArcFeature,
  type Geometry2DFeature,
  LineFeature,
  PointFeature,
  SplineFeature,
} from "#catia/sketcher/model/geometry.ts";
import { fail } from "#com";
import { boxOfShapes, type Pen, plainPen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import type { Box } from "#geometry/plane/box.ts";
import { compose, IDENTITY, transformPoint } from "#geometry/plane/transform.ts";
import { graphicsWithin, NO_GRAPHICS } from "#model/graphics.ts";
import type { ComponentFeature } from "../component.ts";
import { knownOr } from "../left-out.ts";
import type { SheetFeature } from "../sheet.ts";
import type { ViewFeature } from "../view.ts";
import { crossAt, penWith } from "./strokes.ts";
import { tableShapes } from "./table-shapes.ts";
import { type Setting, textShapes } from "./text-shapes.ts";

/** Symbols within symbols multiply, so a small document can ask for more than any file could hold. */
const MAX_SHAPES = 2_000_000;

/** All that a view shows, with the symbols that are placed in it. */
export function viewShapes(top: ViewFeature, topSetting: Setting): Shape[] {
  const shapes: Shape[] = [];
  const pending: { view: ViewFeature; outer: Setting; ditto?: ComponentFeature }[] = [
    { view: top, outer: topSetting },
  ];
  let visits = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { view, outer, ditto } = next;
    const setting = { ...outer, graphics: graphicsWithin(outer.graphics, view.graphics) };
    if (setting.graphics.hidden) continue;
    visits += 1 + view.dittos.length;
    if (shapes.length + visits > MAX_SHAPES) fail(`${top.name} has more than ${MAX_SHAPES} shapes to draw`);

    const parts = [
      ...view.geometry.map((element) => geometryShapes(element, setting)),
      ...view.tables.map((table) => tableShapes(table, setting)),
      ...view.texts.map((text) => textShapes(ditto?.copyOf(text) ?? text, setting)),
    ];
    for (const shape of parts.flat()) shapes.push(shape);
    for (const inner of view.dittos.toReversed()) {
      if (inner.symbol)
        pending.push({ view: inner.symbol, outer: settingWithin(setting, inner), ditto: inner });
    }
  }
  return shapes;
}

function settingWithin(outer: Setting, ditto: ComponentFeature): Setting {
  return {
    ...outer,
    transform: compose(outer.transform, ditto.transform),
    textScale: outer.textScale * ditto.scale,
    graphics: graphicsWithin(outer.graphics, ditto.graphics),
  };
}

function geometryShapes(element: Geometry2DFeature, setting: Setting): Shape[] {
  const graphics = graphicsWithin(setting.graphics, element.graphics);
  if (graphics.hidden || knownOr(element, "isConstruction", false)) return [];
  const pen = penWith(setting.pen, graphics);
  if (element instanceof PointFeature) {
    const center = transformPoint(setting.transform, element.position);
    return element.curves.length > 0 ? [] : crossAt(pen, center, graphics.symbol === 2);
  }
  const shape = curveShape(element, pen);
  return shape ? [transformShape(setting.transform, shape)] : [];
}

function curveShape(element: Geometry2DFeature, pen: Pen): Shape | undefined {
  if (element instanceof LineFeature) return { kind: "path", pen, points: [element.from, element.to] };
  if (element instanceof ArcFeature) return { kind: "arc", pen, ...element.arc };
  return element instanceof SplineFeature
    ? { kind: "path", pen, points: element.curve.samples() }
    : undefined;
}

/** A view as it lies on its sheet, on a layer of its own name. */
export function shapesOnSheet(view: ViewFeature, sheet?: SheetFeature): Shape[] {
  const graphics = sheet?.graphics ?? NO_GRAPHICS;
  return viewShapes(view, { transform: view.transform, textScale: 1, graphics, pen: plainPen(view.name) });
}

/** The box around a symbol's lines in its own coordinates, without its texts. */
export function boxOfSymbol(view: ViewFeature): Box {
  const setting = { transform: IDENTITY, textScale: 1, graphics: NO_GRAPHICS, pen: plainPen("") };
  const shapes = viewShapes(view, setting);
  return boxOfShapes(shapes.filter(({ kind }) => kind !== "text"));
}
