import {
  ArcFeature,
  type Geometry2DFeature,
  LineFeature,
  PointFeature,
  SplineFeature,
} from "#catia/sketcher/model/geometry.ts";
import { fail } from "#com";
import { cropped } from "#formats/picture/bitmaps.ts";
import { boxOfShapes, type Pen, plainPen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Box, sizeOf, transformBox } from "#geometry/plane/box.ts";
import { angleOf, type Point } from "#geometry/plane/point.ts";
import { lastOf } from "#geometry/plane/polyline.ts";
import type { Trace } from "#geometry/plane/traces.ts";
import {
  compose,
  IDENTITY,
  inverse,
  placement,
  transformPoint,
  transformVector,
} from "#geometry/plane/transform.ts";
import { graphicsWithin, NO_GRAPHICS } from "#model/graphics.ts";
import type { ComponentFeature } from "../component.ts";
import { fillShape } from "../fills.ts";
import type { ImageFeature } from "../image.ts";
import { knownOr } from "../left-out.ts";
import type { LeaderFeature } from "../pointer.ts";
import type { SheetFeature } from "../sheet.ts";
import { TextFeature } from "../text.ts";
import type { ThreadFeature } from "../thread.ts";
import { ToleranceFrameFeature } from "../tolerance-frame.ts";
import { ViewFeature } from "../view.ts";
import { dimensionShapes } from "./dimension-layout.ts";
import { arrowShapes, pathOfLeader } from "./pointer-shapes.ts";
import { crossAt, penWith, type Setting, THIN_LINE } from "./strokes.ts";
import { tableShapes } from "./table-shapes.ts";
import { layOutOnSheet, textShapes } from "./text-shapes.ts";
import { layOutFrame, toleranceShapes } from "./tolerance-shapes.ts";

/** Symbols within symbols multiply, so a small document can ask for more than any file could hold. */
const MAX_SHAPES = 2_000_000;
/** In millimetres. */
const HIDDEN_LINE = 0.18;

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
      ...view.images.map((image) => imageShapes(image, setting)),
      traceShapes(view.generation?.traces ?? [], setting),
      ...view.geometry.map((element) => geometryShapes(element, setting)),
      ...view.threads.map((thread) => threadShapes(thread, setting)),
      ...view.ownDimensions.map((dimension) => dimensionShapes(dimension, setting)),
      ...view.arrows.map((arrow) => arrowShapes(arrow, setting)),
      ...view.toleranceFrames.map((frame) => toleranceShapes(frame, setting)),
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
  const shape = curveShape(element, pen) ?? fillShape(element, pen);
  return shape ? [transformShape(setting.transform, shape)] : [];
}

function curveShape(element: Geometry2DFeature, pen: Pen): Shape | undefined {
  if (element instanceof LineFeature) return { kind: "path", pen, points: [element.from, element.to] };
  if (element instanceof ArcFeature) return { kind: "arc", pen, ...element.arc };
  return element instanceof SplineFeature
    ? { kind: "path", pen, points: element.curve.samples() }
    : undefined;
}

function traceShapes(traces: readonly Trace[], setting: Setting): Shape[] {
  const visible = penWith(setting.pen, setting.graphics);
  const hidden: Pen = { ...visible, width: HIDDEN_LINE, dashes: "dashed" };
  return traces.map((trace) => {
    const pen = trace.isHidden ? hidden : visible;
    const shape: Shape =
      "arc" in trace ? { kind: "arc", pen, ...trace.arc } : { kind: "path", pen, points: trace.points };
    return transformShape(setting.transform, shape);
  });
}

function threadShapes({ arc, graphics: own }: ThreadFeature, setting: Setting): Shape[] {
  const graphics = graphicsWithin(setting.graphics, own);
  const pen = penWith({ ...setting.pen, width: THIN_LINE }, graphics);
  return arc && !graphics.hidden ? [transformShape(setting.transform, { kind: "arc", pen, ...arc })] : [];
}

/** Like a text, a picture keeps its size whatever the view's scale. */
function imageShapes(image: ImageFeature, { transform, textScale, pen, ...setting }: Setting): Shape[] {
  const graphics = graphicsWithin(setting.graphics, image.graphics);
  if (graphics.hidden) return [];
  const area = image.shownArea;
  const [width, height] = sizeOf(area);
  const bitmap = cropped(image.bitmap, transformBox([1 / image.width, 0, 0, 1 / image.height, 0, 0], area));
  const angle = angleOf(transformVector(transform, [1, 0]));
  const corner = placement(transformPoint(transform, image.position), angle, textScale);
  const frame = compose(corner, [width, 0, 0, height, area.minX, area.minY]);
  return [{ kind: "image", pen: penWith(pen, graphics), bitmap, frame }];
}

/** All the points of an arrow or a leader, from its head, in its view's coordinates. */
export function pathInView(line: LeaderFeature): readonly Point[] {
  const { father, points } = line;
  if (!(father instanceof TextFeature || father instanceof ToleranceFrameFeature)) return points;
  const transform = line.closest(ViewFeature)?.transform ?? IDENTITY;
  const setting = { transform, textScale: 1, graphics: NO_GRAPHICS, pen: plainPen("") };
  const { sides } =
    father instanceof TextFeature ? layOutOnSheet(father, setting) : layOutFrame(father, setting);
  return [...points, transformPoint(inverse(transform), lastOf(pathOfLeader(line, sides, transform)))];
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
