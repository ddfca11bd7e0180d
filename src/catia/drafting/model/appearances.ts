// How drawings look in `macrohost inspect`.
import type { Contribution } from "#environment/extension-point.ts";
import { GraphicFeature, NO_GRAPHICS } from "#model/graphics.ts";
import { appearanceOf, type PropertyValue } from "#model/outline/appearance.ts";
import { DrawingFeature } from "./drawing.ts";
import { ArcFeature, LineFeature, PointFeature } from "./geometry.ts";
import { SheetFeature } from "./sheet.ts";
import { TableFeature } from "./table.ts";
import { TextFeature } from "./text.ts";

/** Colours are written as on the web. */
function graphicsOf(feature: GraphicFeature): PropertyValue | undefined {
  const graphics = feature.hasOwnValue("graphics") ? feature.graphics : NO_GRAPHICS;
  if (Object.keys(graphics).length === 0) return undefined;
  const { color } = graphics;
  return color === undefined
    ? { ...graphics }
    : { ...graphics, color: `#${color.toString(16).padStart(6, "0")}` };
}

export const draftingAppearances: Contribution[] = [
  appearanceOf(GraphicFeature, { properties: { graphics: graphicsOf } }),
  appearanceOf(DrawingFeature, {
    properties: { standard: ({ standard }) => standard },
    omit: ["activations"],
  }),
  appearanceOf(SheetFeature, {
    properties: { paperSize: ({ isDetail, paperSize }) => (isDetail ? undefined : paperSize) },
    omit: ["lastActiveView"],
  }),
  // These say where they are even at the origin.
  appearanceOf(PointFeature, { properties: { position: ({ position }) => position } }),
  appearanceOf(LineFeature, { properties: { from: ({ from }) => from, to: ({ to }) => to } }),
  appearanceOf(ArcFeature, {
    properties: { center: ({ center }) => center, radius: ({ radius }) => radius },
  }),
  appearanceOf(TextFeature, { value: ({ text }) => text, omit: ["runs"] }),
  appearanceOf(TableFeature, {
    properties: { cells: ({ rows }) => rows.map(({ cells }) => cells.map(({ text }) => text)) },
    omit: ["rows"],
  }),
];
