import { viewCommands } from "#catia/documents/model/extension-points.ts";
import type { Subject } from "#environment/environment.ts";
import { selectedElementExtension } from "./interfaces/selected-element.ts";
import { CATMultiSelectionMode, selectionExtension } from "./interfaces/selection.ts";
import { visEnumerations, visPropertiesExtension } from "./interfaces/vis-properties.ts";
import { openSelected } from "./model/picking.ts";

export const subject: Subject = {
  name: "Selection",
  extensions: [selectionExtension, selectedElementExtension, visPropertiesExtension],
  enumerations: [CATMultiSelectionMode, ...visEnumerations],
  contributions: [viewCommands.contribute({ name: "Open in New Window", run: openSelected })],
};
