import type { Subject } from "#environment/environment.ts";
import { selectedElementExtension } from "./interfaces/selected-element.ts";
import { CATMultiSelectionMode, selectionExtension } from "./interfaces/selection.ts";
import { visEnumerations, visPropertiesExtension } from "./interfaces/vis-properties.ts";

export const subject: Subject = {
  name: "Selection",
  extensions: [selectionExtension, selectedElementExtension, visPropertiesExtension],
  enumerations: [CATMultiSelectionMode, ...visEnumerations],
};
