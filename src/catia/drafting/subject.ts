import type { Subject } from "#environment/environment.ts";
import { documentTypes } from "#model/document.ts";
import { componentExtensions } from "./interfaces/drawing-component.ts";
import { leaderExtensions } from "./interfaces/drawing-leader.ts";
import { drawingExtensions } from "./interfaces/drawing-root.ts";
import { sheetExtensions } from "./interfaces/drawing-sheet.ts";
import { tableExtensions } from "./interfaces/drawing-table.ts";
import { textExtensions } from "./interfaces/drawing-text.ts";
import { viewExtensions } from "./interfaces/drawing-view.ts";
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
    ...viewExtensions,
    ...textExtensions,
    textPropertiesExtension,
    ...leaderExtensions,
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
