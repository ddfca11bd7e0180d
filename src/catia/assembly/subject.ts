import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { ProductFeature, technologicalObjects } from "#catia/product/model/product-feature.ts";
import { refine } from "#com";
import type { Subject } from "#environment/environment.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { AssemblyConstraint } from "./model/constraint.ts";
import { ConstraintEnd } from "./model/constraint-end.ts";
import { AssemblyConstraintList } from "./model/constraint-set.ts";

/** Its interfaces, `Constraints` and `Constraint`, are those of sketches too, and belong to the part. */
export const subject: Subject = {
  name: "Assembly constraints",
  extensions: [
    refine(AnyObject, AssemblyConstraint, {
      Parent(constraint) {
        const assembly = constraint.closest(ProductFeature);
        return assembly ? AssemblyConstraintList.of(assembly) : constraint.document;
      },
    }),
  ],
  contributions: [
    technologicalObjects.contribute({
      name: "Constraints",
      of: ({ referenceProduct }) => AssemblyConstraintList.of(referenceProduct),
    }),
    appearanceOf(AssemblyConstraint, { type: () => "Constraint", omit: ["fixedPosition"] }),
    appearanceOf(ConstraintEnd, { omit: ["depth", "partUuid", "elementId"] }),
  ],
};
