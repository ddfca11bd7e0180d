import { workbenches } from "#catia/documents/model/extension-points.ts";
import { technologicalObjects } from "#catia/product/model/product-feature.ts";
import type { Subject } from "#environment/environment.ts";
import { inertiaExtensions } from "./interfaces/inertia.ts";
import { CatMeasurableName, measurableExtension } from "./interfaces/measurable.ts";
import { MeasuringWorkbench, workbenchExtension } from "./interfaces/workbench.ts";
import { InertiaMeasure } from "./model/inertia.ts";

export const subject: Subject = {
  name: "Measures",
  extensions: [workbenchExtension, measurableExtension, ...inertiaExtensions],
  enumerations: [CatMeasurableName],
  contributions: [
    technologicalObjects.contribute({ name: "Inertia", of: (product) => new InertiaMeasure(product) }),
    workbenches.contribute({ name: "SPAWorkbench", of: (document) => MeasuringWorkbench.of(document) }),
  ],
};
