import { penWith } from "#catia/drafting/model/rendering/strokes.ts";
import { plainPen } from "#formats/picture/picture.ts";
import { type Box, boxAround } from "#geometry/plane/box.ts";
import type { Point } from "#geometry/plane/point.ts";
import { encloses } from "../geometry/polyline.ts";
import { boundaryPointsOf, type ZoneFeature } from "../zone.ts";
import type { Draft } from "./draft.ts";
import { type Label, reachOf } from "./label-placer.ts";
import { LABEL_FONT, oneLine } from "./names.ts";

const ZONE_PEN = plainPen("Zones", { color: 0x555555 });
const ZONE_FONT = { ...LABEL_FONT, size: 3, bold: true };
const INSET = 2;

/** A zone's boundary is geometry of a view, and is drawn with that. Its name goes in a corner. */
export function labelZone(draft: Draft, zone: ZoneFeature): void {
  for (const outline of zone.outlines) {
    const graphics = draft.graphicsOf(outline);
    if (outline.sheet !== draft.sheet || graphics.hidden) continue;
    const { ring } = outline;
    const box = boxAround(ring ?? outline.elements.flatMap(boundaryPointsOf));
    const label = { text: oneLine(zone.name), font: ZONE_FONT, pen: penWith(ZONE_PEN, graphics) };
    const inside = ring ? cornersFor(label, box).filter((center) => encloses(ring, center)) : [];
    draft.labels.push((placer) => placer.placeAt(label, inside) || placer.placeNear(label, box));
  }
}

function cornersFor(label: Label, { minX, minY, maxX, maxY }: Box): Point[] {
  const [across, up] = reachOf(label);
  const xs = [minX + INSET + across, maxX - INSET - across];
  return [maxY - INSET - up, minY + INSET + up].flatMap((y) => xs.map((x): Point => [x, y]));
}
