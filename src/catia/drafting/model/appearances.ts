// How drawings look in `macrohost inspect`.

import type { Contribution } from "#environment/extension-point.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { DrawingFeature } from "./drawing.ts";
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
  appearanceOf(TableFeature, {
    properties: { cells: ({ rows }) => rows.map(({ cells }) => cells.map(({ text }) => text)) },
    omit: ["rows"],
  }),
];
