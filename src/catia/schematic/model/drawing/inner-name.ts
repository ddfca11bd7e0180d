// A component's name in the place that its symbol keeps for it.

import { readable } from "#catia/drafting/model/rendering/text-shapes.ts";
import { WHOLE_TEXT } from "#catia/drafting/model/text-runs.ts";
import { widthOf } from "#formats/picture/lettering.ts";
import { boxOfShape, boxOfShapes, type Pen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Box, overlaps, sizeOf } from "#geometry/plane/box.ts";
import { angleOf, ORIGIN } from "#geometry/plane/point.ts";
import { inverse, placement, scaleOf, transformPoint, transformVector } from "#geometry/plane/transform.ts";
import type { ImageFeature } from "../drawn.ts";
import { boxesCovering } from "./label-placer.ts";
import { centredLines, NAME_PLACEHOLDER } from "./names.ts";

export interface Name {
  readonly text: string;
  readonly pen: Pen;
  /** An instrument's tag, such as `FIC-101`, is by custom on two lines. */
  readonly isTag: boolean;
}

/** Level if it can be, and else turned with the symbol. Nothing if either way it would touch the symbol's lines. */
export function innerName(image: ImageFeature, drawn: readonly Shape[], name: Name): Shape[] | undefined {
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
