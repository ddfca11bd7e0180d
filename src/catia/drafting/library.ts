import type { Subject } from "../../environment/environment.ts";
import { documentTypes } from "../../model/document.ts";
import { draftingAppearances } from "./appearances.ts";
import { curveExtensions } from "./curve-2d.ts";
import { componentExtensions } from "./drawing-component.ts";
import { leaderExtensions } from "./drawing-leader.ts";
import { DrawingModel, drawingDocumentType, drawingExtensions } from "./drawing-root.ts";
import { sheetExtensions } from "./drawing-sheet.ts";
import { tableExtensions } from "./drawing-table.ts";
import { textExtensions } from "./drawing-text.ts";
import { viewExtensions } from "./drawing-view.ts";
import * as enumerations from "./enumerations.ts";
import { factoryExtension } from "./factory-2d.ts";
import { geometryExtensions } from "./geometry-2d.ts";
import { pictureExporters } from "./picture-exporters.ts";
import { pictureOfSheet } from "./rendering/view-shapes.ts";
import { textPropertiesExtension } from "./text-properties.ts";
import { drawingImporter } from "./v5-import.ts";

export const subject: Subject = {
  name: "Drafting",
  enumerations: Object.values(enumerations),
  extensions: [
    ...drawingExtensions,
    ...sheetExtensions,
    ...viewExtensions,
    factoryExtension,
    ...geometryExtensions,
    ...curveExtensions,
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
    ...pictureExporters(
      (document) => (document instanceof DrawingModel ? document.root.workingSheet : undefined),
      pictureOfSheet,
    ),
  ],
};
