import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import { comInterface, type Extension, implement, property } from "#com";
import type { PartFeature } from "../../model/part-feature.ts";
import { HybridShape } from "./hybrid-shape.ts";

/** A part's `OriginElements` is `Origin.of(part)`. */
export class Origin extends Facet<PartFeature> {
  readonly name = "OriginElements";
}

export class OriginElements extends comInterface({
  name: "OriginElements",
  base: AnyObject,
  iid: "336fcb1b-6a84-11d1-a280-0000f87546fd",
  doc: "The three planes through a part's origin.",
}) {
  PlaneXY = property("The xy plane.", HybridShape);
  PlaneYZ = property("The yz plane.", HybridShape);
  PlaneZX = property("The zx plane.", HybridShape);
}

export const originExtension: Extension = implement(OriginElements, Origin, {
  PlaneXY: ({ owner }) => itemAt(owner.planes, 1),
  PlaneYZ: ({ owner }) => itemAt(owner.planes, 2),
  PlaneZX: ({ owner }) => itemAt(owner.planes, 3),
});
