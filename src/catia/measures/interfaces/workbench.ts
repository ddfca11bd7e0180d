import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { placedReference } from "#catia/part/interfaces/reference.ts";
import { Product } from "#catia/product/interfaces/product.ts";
import { comInterface, type Extension, gap, implement, method, property } from "#com";
import type { ModelDocument } from "#model/document.ts";
import { InertiaList } from "../model/inertia.ts";
import { Measured } from "../model/measured.ts";
import { Inertias } from "./inertia.ts";
import { Measurable } from "./measurable.ts";

export class MeasuringWorkbench extends Facet<ModelDocument> {
  readonly name = "SPAWorkbench";
}

export class SPAWorkbench extends comInterface({
  name: "SPAWorkbench",
  base: AnyObject,
  iid: "851b4544-21a2-11d4-9463-006094eb3826",
  backedBy: MeasuringWorkbench,
  doc: "Measures geometry. `Document.GetWorkbench` gives it.",
}) {
  GetMeasurable = method(
    "Measures geometry in its own part, or in the assembly that the reference came from.",
    { element: placedReference },
    Measurable,
  );
  GetMeasurableInContext = method(
    "Measures geometry where an instance of its part puts it.",
    { element: placedReference, instance: Product },
    Measurable,
  );
  Inertias = property("The document's inertia measures.", Inertias);
  analyses = gap("macrohost has no analyses of a whole assembly", "Clashes Sections Distances");
}

export const workbenchExtension: Extension = implement(SPAWorkbench, MeasuringWorkbench, {
  Inertias: ({ owner }) => InertiaList.of(owner),
  GetMeasurable: (workbench, { element }) => new Measured(workbench, element),
  GetMeasurableInContext: (workbench, { element: { feature }, instance }) =>
    new Measured(workbench, { feature, instance }),
});
