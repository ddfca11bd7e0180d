import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import { Length } from "#catia/knowledge/interfaces/parameters/scalar-parameters.ts";
import { comInterface, type Extension, gap, implement, property, refine } from "#com";
import { ImportedHybridShape, importedHybridShapes } from "../../model/hybrid-shapes/imported.ts";
import { roleGetters } from "../../model/imported.ts";
import type { PartFeature } from "../../model/part-feature.ts";
import { OriginPlane, originPlanesOf } from "../../model/tree/origin.ts";
import { HybridShape, NO_FRAMES } from "./hybrid-shape.ts";

export class Plane extends comInterface({
  name: "Plane",
  base: HybridShape,
  iid: "89b52f57-4465-0000-0280-020e60000000",
  backedBy: [OriginPlane, ImportedHybridShape],
  doc: "A plane.",
}) {
  noFrames = gap(
    NO_FRAMES,
    `GetOrigin GetFirstAxis GetSecondAxis PutOrigin PutFirstAxis PutSecondAxis GetPosition SetPosition
      RemovePosition IsARefPlane`,
  );
}

export class HybridShapePlaneExplicit extends comInterface({
  name: "HybridShapePlaneExplicit",
  base: Plane,
  iid: "8ace1e96-66cf-0000-0280-020e60000000",
  backedBy: [OriginPlane, ImportedHybridShape],
  doc: "A plane without a history, such as the xy plane.",
}) {}

export class HybridShapePlaneOffset extends comInterface({
  name: "HybridShapePlaneOffset",
  base: Plane,
  iid: "89d7662d-f4a3-0000-0280-020e60000000",
  backedBy: ImportedHybridShape,
  doc: "A plane that is parallel to another.",
}) {
  Offset = property("The parameter of its distance from that.", Length);
  noFrames = gap(NO_FRAMES, "Plane Orientation");
}

/** A part's `OriginElements` is `Origin.of(part)`. */
export class Origin extends Facet<PartFeature> {
  readonly name = "OriginElements";
}

export class OriginElements extends comInterface({
  name: "OriginElements",
  base: AnyObject,
  iid: "336fcb1b-6a84-11d1-a280-0000f87546fd",
  backedBy: Origin,
  doc: "The three planes through a part's origin.",
}) {
  PlaneXY = property("The xy plane.", HybridShape);
  PlaneYZ = property("The yz plane.", HybridShape);
  PlaneZX = property("The zx plane.", HybridShape);
}

export const planeExtensions: Extension[] = [
  implement(OriginElements, Origin, {
    PlaneXY: ({ owner }) => itemAt(originPlanesOf(owner), 1),
    PlaneYZ: ({ owner }) => itemAt(originPlanesOf(owner), 2),
    PlaneZX: ({ owner }) => itemAt(originPlanesOf(owner), 3),
  }),
  implement(HybridShapePlaneExplicit, OriginPlane, {}),
  ...importedHybridShapes.implement(Plane, HybridShapePlaneExplicit, HybridShapePlaneOffset),
  refine(HybridShapePlaneOffset, ImportedHybridShape, roleGetters("Offset")),
];
