import type { Subject } from "#environment/environment.ts";
import { documentTypes } from "#model/document.ts";
import { dimensionExtensions } from "./interfaces/dimensions/dimension.ts";
import { dimensionLineExtensions } from "./interfaces/dimensions/lines.ts";
import { dimensionValueExtension } from "./interfaces/dimensions/value.ts";
import { componentExtensions } from "./interfaces/drawing-component.ts";
import { toleranceFrameExtensions } from "./interfaces/drawing-gdt.ts";
import { leaderExtensions } from "./interfaces/drawing-leader.ts";
import { pictureExtensions } from "./interfaces/drawing-picture.ts";
import { drawingExtensions } from "./interfaces/drawing-root.ts";
import { sheetExtensions } from "./interfaces/drawing-sheet.ts";
import { tableExtensions } from "./interfaces/drawing-table.ts";
import { textExtensions } from "./interfaces/drawing-text.ts";
import { threadExtensions } from "./interfaces/drawing-thread.ts";
import { viewExtensions } from "./interfaces/drawing-view.ts";
import { generativeExtensions } from "./interfaces/generative.ts";
import { pageSetupExtensions } from "./interfaces/page-setup.ts";
import { textPropertiesExtension } from "./interfaces/text-properties.ts";
import { draftingAppearances } from "./model/appearances.ts";
import { DrawingModel, drawingDocumentType } from "./model/drawing.ts";
import * as enumerations from "./model/enumerations.ts";
import { pictureExporters, pictureOfSheet } from "./model/picture-exporters.ts";
import { drawingImporter } from "./model/v5-import.ts";

export const subject: Subject = {
  name: "Drafting",
  enumerations: Object.values(enumerations),
  extensions: [
    ...drawingExtensions,
    ...sheetExtensions,
    ...pageSetupExtensions,
    ...viewExtensions,
    ...generativeExtensions,
    ...textExtensions,
    textPropertiesExtension,
    ...leaderExtensions,
    ...dimensionExtensions,
    dimensionValueExtension,
    ...dimensionLineExtensions,
    ...toleranceFrameExtensions,
    ...pictureExtensions,
    ...threadExtensions,
    ...tableExtensions,
    ...componentExtensions,
  ],
  contributions: [
    ...draftingAppearances,
    documentTypes.contribute(drawingDocumentType),
    drawingImporter,
    ...pictureExporters((document) =>
      document instanceof DrawingModel ? { drawing: document.root, draw: pictureOfSheet } : undefined,
    ),
  ],
};
