import type { Subject } from "../../environment/environment.ts";
import { selectedElementExtension } from "./selected-element.ts";
import { CATMultiSelectionMode, selectionExtension } from "./selection.ts";
import { visEnumerations, visPropertiesExtension } from "./vis-properties.ts";

export const subject: Subject = {
  name: "Selection",
  extensions: [selectionExtension, selectedElementExtension, visPropertiesExtension],
  enumerations: [CATMultiSelectionMode, ...visEnumerations],
};
