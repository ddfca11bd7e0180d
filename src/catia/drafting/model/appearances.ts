// How drawings look in `macrohost inspect`.

import type { Contribution } from "#environment/extension-point.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { DimensionFeature } from "./dimensions/dimension.ts";
import { DrawingFeature } from "./drawing.ts";
import { ImageFeature } from "./image.ts";
import { SheetFeature } from "./sheet.ts";
import { TableFeature } from "./table.ts";
import { TextFeature } from "./text.ts";

export const draftingAppearances: Contribution[] = [
  appearanceOf(DrawingFeature, {
    properties: { standard: ({ standard }) => standard },
    omit: ["activations"],
  }),
  appearanceOf(SheetFeature, {
    properties: { paperSize: ({ isDetail, paperSize }) => (isDetail ? undefined : paperSize) },
    omit: ["lastActiveView"],
  }),
  appearanceOf(TextFeature, { value: ({ text }) => text, omit: ["runs"] }),
  appearanceOf(DimensionFeature, {
    properties: { measures: (dimension) => dimension.fault ?? dimension.measure.value },
    omit: ["picks", "followsLine"],
  }),
  appearanceOf(ImageFeature, { omit: ["content"] }),
  appearanceOf(TableFeature, {
    properties: { cells: ({ rows }) => rows.map(({ cells }) => cells.map(({ text }) => text)) },
    omit: ["rows"],
  }),
];
