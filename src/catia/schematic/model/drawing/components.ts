import { penWith, readable } from "#catia/drafting/model/rendering/strokes.ts";
import { WHOLE_TEXT } from "#catia/drafting/model/text-runs.ts";
import { widthOf } from "#formats/picture/lettering.ts";
import { boxOfShape, boxOfShapes, type Pen, plainPen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Box, boxAround, isEmpty, overlaps, sizeOf } from "#geometry/plane/box.ts";
import { angleOf, ORIGIN } from "#geometry/plane/point.ts";
import { inverse, placement, scaleOf, transformPoint, transformVector } from "#geometry/plane/transform.ts";
import type { ComponentFeature } from "../component.ts";
import type { ImageFeature } from "../drawn.ts";
import type { Draft } from "./draft.ts";
import {
  boxesCovering,
  centredLines,
  isSteep,
  LABEL_FONT,
  type Label,
  NAME_PLACEHOLDER,
  oneLine,
  SIDES_OF_LEVEL,
  SIDES_OF_STEEP,
} from "./labels.ts";

export const NAME_PEN = plainPen("Names");

/** Draws a component's images on the sheet, with its name unless a text there says it already. */
export function drawComponent(draft: Draft, component: ComponentFeature, written: ReadonlySet<string>): void {
  for (const image of component.images) {
    const graphics = draft.graphicsOf(component, image);
    if (image.sheet !== draft.sheet || !image.symbol || graphics.hidden) continue;
    const { shapes, box } = draft.addSymbol(image.symbol, image.placement, graphics);

    const text = oneLine(component.name);
    if (text === "" || written.has(text) || component.name === component.labelledAs) continue;
    const pen = penWith(NAME_PEN, graphics);
    const inside = innerName(image, shapes, { text, pen, isTag: component.className === "Instrument" });
    if (inside) draft.addNames(inside);
    else labelBeside(draft, image, box, { text, font: LABEL_FONT, pen });
  }
}

function labelBeside(draft: Draft, { placement }: ImageFeature, drawn: Box, label: Label): void {
  const box = isEmpty(drawn) ? boxAround([transformPoint(placement, ORIGIN)]) : drawn;
  const sides = isSteep(transformVector(placement, [1, 0])) ? SIDES_OF_STEEP : SIDES_OF_LEVEL;
  draft.labels.push((placer) => placer.placeNear(label, box, sides));
}

interface Name {
  readonly text: string;
  readonly pen: Pen;
  /** An instrument's tag, such as `FIC-101`, is usually written on two lines. */
  readonly isTag: boolean;
}

/** The name in the place that its symbol keeps for it: level, or else turned. Nothing if it would touch a line. */
function innerName(image: ImageFeature, drawn: readonly Shape[], name: Name): Shape[] | undefined {
  const place = image.symbol?.texts.find(({ text }) => text === NAME_PLACEHOLDER);
  if (!place) return undefined;
  const scale = scaleOf(image.placement);
  const ownFont = place.fontIn(WHOLE_TEXT);
  const font = { ...ownFont, size: ownFont.size * scale };
  const room = place.wrappingWidth * scale || Math.max(...sizeOf(boxOfShapes(drawn)));
  const layouts = waysToBreak(name).filter((lines) => lines.every((text) => widthOf({ text, font }) <= room));

  const center = transformPoint(image.placement, place.position);
  const angles = new Set([0, readable(angleOf(transformVector(image.placement, [1, 0])))]);
  for (const lines of layouts) {
    const lettering = centredLines(lines, font, name.pen, ORIGIN);
    for (const angle of angles) {
      const toLettering = inverse(placement(center, angle));
      const ink = drawn.flatMap((shape) => boxesCovering(transformShape(toLettering, shape)));
      if (isClearOf(ink, lettering)) return centredLines(lines, font, name.pen, center, angle);
    }
  }
  return undefined;
}

/** On one line and on two, the better first. */
function waysToBreak({ text, isTag }: Name): string[][] {
  const [, first, second] = /^(.+?)(?:[- ]|(?<=^[A-Z]+)(?=\d))(.+)$/.exec(text) ?? [];
  const broken = first && second ? [[first, second]] : [];
  return isTag ? [...broken, [text]] : [[text], ...broken];
}

function isClearOf(ink: readonly Box[], lines: readonly Shape[]): boolean {
  return lines.map(boxOfShape).every((line) => !ink.some((box) => overlaps(box, line)));
}
