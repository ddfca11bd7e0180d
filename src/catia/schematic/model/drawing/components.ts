import { penWith } from "#catia/drafting/model/rendering/strokes.ts";
import { plainPen } from "#formats/picture/picture.ts";
import { type Box, boxAround, isEmpty } from "#geometry/plane/box.ts";
import { ORIGIN } from "#geometry/plane/point.ts";
import { transformPoint, transformVector } from "#geometry/plane/transform.ts";
import type { ComponentFeature } from "../component.ts";
import type { ImageFeature } from "../drawn.ts";
import type { Draft } from "./draft.ts";
import { innerName } from "./inner-name.ts";
import type { Label } from "./label-placer.ts";
import { LABEL_FONT, oneLine } from "./names.ts";
import { isSteep, SIDES_OF_LEVEL, SIDES_OF_STEEP } from "./sides.ts";

export const NAME_PEN = plainPen("Names");

/** Draws a component's images on the sheet, with its name unless a text there says it already. */
export function drawComponent(draft: Draft, component: ComponentFeature, written: ReadonlySet<string>): void {
  for (const image of component.images) {
    const graphics = draft.graphicsOf(component, image);
    if (image.sheet !== draft.sheet || !image.symbol || graphics.hidden) continue;
    const { shapes, box } = draft.addSymbol(image.symbol, image.placement, graphics);

    const text = oneLine(component.name);
    if (text === "" || written.has(text)) continue;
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
