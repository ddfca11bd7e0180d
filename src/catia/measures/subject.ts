import { workbenches } from "#catia/documents/model/extension-points.ts";
import type { Subject } from "#environment/environment.ts";
import { CatMeasurableName, measurableExtension } from "./interfaces/measurable.ts";
import { MeasuringWorkbench, workbenchExtension } from "./interfaces/workbench.ts";

export const subject: Subject = {
  name: "Measures",
  extensions: [workbenchExtension, measurableExtension],
  enumerations: [CatMeasurableName],
  contributions: [
    workbenches.contribute({ name: "SPAWorkbench", of: (document) => MeasuringWorkbench.of(document) }),
  ],
};
