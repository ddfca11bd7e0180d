import { Angle, Length } from "#catia/knowledge/interfaces/parameters/scalar-parameters.ts";
import { comInterface, type Extension, gap, property, refine } from "#com";
import { roleGetters } from "../../model/imported.ts";
import { ImportedSolid, importedSolids } from "../../model/solids/solid.ts";
import { NO_SOLIDS, Shape } from "./shape.ts";

export class DressUpShape extends comInterface({
  name: "DressUpShape",
  base: Shape,
  iid: "41bceeef-578a-11d1-a274-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A shape that changes the edges or faces of its body.",
}) {}

export class Fillet extends comInterface({
  name: "Fillet",
  base: DressUpShape,
  iid: "8859f497-6108-11d1-a27d-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A rounding.",
}) {
  noSolids = gap(NO_SOLIDS, "FilletBoundaryRelimitation FilletTrimSupport");
}

export class EdgeFillet extends comInterface({
  name: "EdgeFillet",
  base: Fillet,
  iid: "283e27f7-610a-11d1-a27d-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A rounding of edges.",
}) {
  noSolids = gap(NO_SOLIDS, "EdgePropagation EdgesToKeep AddEdgeToKeep WithdrawEdgeToKeep");
}

export class ConstRadEdgeFillet extends comInterface({
  name: "ConstRadEdgeFillet",
  base: EdgeFillet,
  iid: "f05e0a17-610b-11d1-a27d-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A rounding of edges, with one radius.",
}) {
  Radius = property("The parameter of its radius.", Length);
  noSolids = gap(NO_SOLIDS, "ObjectsToFillet AddObjectToFillet WithdrawObjectToFillet SwitchToVarFilletType");
}

export class Chamfer extends comInterface({
  name: "Chamfer",
  base: DressUpShape,
  iid: "8142dd37-bef4-0000-0280-030ba6000000",
  backedBy: ImportedSolid,
  doc: "A bevel of edges.",
}) {
  Length1 = property("The parameter of its length.", Length);
  Length2 = property("The parameter of its second length, if it has two.", Length);
  Angle = property("The parameter of its angle, if it has one.", Angle);
  noSolids = gap(
    NO_SOLIDS,
    "Mode Propagation Orientation ElementsToChamfer AddElementToChamfer WithdrawElementToChamfer",
  );
}

export class Thread extends comInterface({
  name: "Thread",
  base: DressUpShape,
  iid: "16aeca35-ede2-11d4-9f0c-00508b1316f4",
  backedBy: ImportedSolid,
  doc: "A thread or a tap.",
}) {
  noSolids = gap(
    NO_SOLIDS,
    `LateralFaceElement LimitFaceElement ReverseDirection Side Depth Diameter Pitch ThreadDescription
      CreateStandardThreadDesignTable CreateUserStandardDesignTable SetExplicitPolarity`,
  );
}

export const dressUpExtensions: Extension[] = [
  ...importedSolids.implement(EdgeFillet, ConstRadEdgeFillet, Chamfer, Thread),
  refine(ConstRadEdgeFillet, ImportedSolid, roleGetters("Radius")),
  refine(Chamfer, ImportedSolid, roleGetters("Length1", "Length2", "Angle")),
];
