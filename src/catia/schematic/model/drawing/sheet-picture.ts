import { pictureOfSheet } from "#catia/drafting/model/picture-exporters.ts";
import { penWith } from "#catia/drafting/model/rendering/strokes.ts";
import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import { type Picture, plainPen, type Shape } from "#formats/picture/picture.ts";
import { type Box, boxAround } from "#geometry/plane/box.ts";
import type { Point } from "#geometry/plane/point.ts";
import { encloses } from "#geometry/plane/polyline.ts";
import type { SchematicFeature } from "../schematic.ts";
import { boundaryPointsOf, type ZoneFeature } from "../zone.ts";
import { drawComponents } from "./components.ts";
import { drawConnectors } from "./connectors.ts";
import { Draft } from "./draft.ts";
import { drawFrame } from "./frame.ts";
import { LABEL_FONT, type Label, LabelPlacer, oneLine, reachOf } from "./labels.ts";
import { drawRoutes } from "./routes.ts";

/** A sheet: its views, then the components and routes on it, and last the labels. */
export function pictureOfSchematic(schematic: SchematicFeature, sheet: SheetFeature): Picture {
  const { instances, routes, zones, product, environment } = schematic;
  const draft = new Draft(schematic, sheet);
  const { shapes: ofViews, paper } = pictureOfSheet(draft.sheet);
  const written = new Set(ofViews.flatMap(wordsOf));

  draft.add(ofViews);
  drawComponents(draft, written);
  drawRoutes(draft, routes, written);
  for (const owner of [...instances, ...routes]) drawConnectors(draft, owner);
  for (const zone of zones) labelZone(draft, zone);
  if (schematic.hasFrame) drawFrame(draft);

  const placer = new LabelPlacer(draft.obstacles);
  const crowdedOut = draft.labels.filter((place) => !place(placer)).length;
  if (crowdedOut > 0) {
    environment.run.warn(
      `${draft.sheet.name} is too crowded for ${crowdedOut} of its names, which were left out`,
    );
  }
  const shapes = [...draft.shapes, ...draft.names, ...placer.shapes];
  return { title: `${product.name}: ${draft.sheet.name}`, shapes, paper };
}

function wordsOf(shape: Shape): string[] {
  return shape.kind === "text" ? [oneLine(shape.spans.map(({ text }) => text).join(""))] : [];
}

const ZONE_PEN = plainPen("Zones", { color: 0x555555 });
const ZONE_FONT = { ...LABEL_FONT, size: 3, bold: true };
const INSET = 2;

/** A zone's boundary is geometry of a view, and is drawn with that. Its name goes in a corner. */
function labelZone(draft: Draft, zone: ZoneFeature): void {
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
