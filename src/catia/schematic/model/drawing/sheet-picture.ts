import { pictureOfSheet } from "#catia/drafting/model/picture-exporters.ts";
import type { Picture, Shape } from "#formats/picture/picture.ts";
import type { SchematicFeature } from "../schematic.ts";
import { drawComponent } from "./components.ts";
import { drawConnectors } from "./connectors.ts";
import { Draft } from "./draft.ts";
import { LabelPlacer } from "./label-placer.ts";
import { oneLine } from "./names.ts";
import { drawRoutes } from "./routes.ts";
import { labelZone } from "./zones.ts";

/** The working sheet: its views, then the components and routes on it, and last the labels. */
export function pictureOfSchematic(schematic: SchematicFeature): Picture {
  const { instances, routes, zones, product, environment } = schematic;
  const draft = new Draft(schematic);
  const { shapes: ofViews, paper } = pictureOfSheet(draft.sheet);
  const written = new Set(ofViews.flatMap(wordsOf));

  draft.add(ofViews);
  for (const component of instances) drawComponent(draft, component, written);
  drawRoutes(draft, routes, written);
  for (const owner of [...instances, ...routes]) drawConnectors(draft, owner);
  for (const zone of zones) labelZone(draft, zone);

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
