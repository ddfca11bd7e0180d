// The shapes that are made from a sketch.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Angle, Length } from "#catia/knowledge/interfaces/parameters/scalar-parameters.ts";
import { comInterface, type Extension, gap, property, refine } from "#com";
import { ImportedFeature, importedDetails, roleGetters } from "../../model/imported.ts";
import { ImportedSolid, importedSolids } from "../../model/solids/solid.ts";
import { Sketch } from "../sketches/sketch.ts";
import { NO_SOLIDS, Shape } from "./shape.ts";

export class Limit extends comInterface({
  name: "Limit",
  base: AnyObject,
  iid: "6f5bfc7c-55f7-11d1-a272-0000f87546fd",
  backedBy: ImportedFeature,
  doc: "One end of a pad, a pocket or a hole.",
}) {
  Dimension = property("The parameter of its length or depth.", Length);
  noSolids = gap(NO_SOLIDS, "LimitMode LimitingElement");
}

export class SketchBasedShape extends comInterface({
  name: "SketchBasedShape",
  base: Shape,
  iid: "eff6b576-55f6-11d1-a272-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A shape that is made from a sketch.",
}) {
  Sketch = property("The sketch.", Sketch);
  SetProfileElement = gap(NO_SOLIDS);
}

export class Prism extends comInterface({
  name: "Prism",
  base: SketchBasedShape,
  iid: "52ebdffd-55f7-11d1-a272-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A pad or a pocket.",
}) {
  FirstLimit = property("Where it ends.", Limit);
  SecondLimit = property("Where it ends in the other direction.", Limit);
  noSolids = gap(
    NO_SOLIDS,
    `DirectionType DirectionOrientation IsSymmetric IsThin NeutralFiber MergeEnd GetDirection
      SetDirection ReverseInnerSide`,
  );
}

export class Pad extends comInterface({
  name: "Pad",
  base: Prism,
  iid: "261d550a-3a50-11d1-a26c-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "Material that is extruded from a sketch.",
}) {}

export class Pocket extends comInterface({
  name: "Pocket",
  base: Prism,
  iid: "7d7061fc-6107-11d1-a27d-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A cut that is extruded from a sketch.",
}) {}

export class Revolution extends comInterface({
  name: "Revolution",
  base: SketchBasedShape,
  iid: "67b03c08-64f8-11d1-a27f-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A shaft or a groove.",
}) {
  FirstAngle = property("The parameter of how far it turns.", Angle);
  SecondAngle = property("The same, in the other direction.", Angle);
  noSolids = gap(NO_SOLIDS, "RevoluteAxis IsThin NeutralFiber MergeEnd");
}

export class Shaft extends comInterface({
  name: "Shaft",
  base: Revolution,
  iid: "ebf80473-64f8-11d1-a27f-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "Material that is turned from a sketch.",
}) {}

export class Groove extends comInterface({
  name: "Groove",
  base: Revolution,
  iid: "28a29a87-64f9-11d1-a27f-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A cut that is turned from a sketch.",
}) {}

export class Hole extends comInterface({
  name: "Hole",
  base: SketchBasedShape,
  iid: "a6ae2c93-64f9-11d1-a27f-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A hole.",
}) {
  Diameter = property("The parameter of its diameter.", Length);
  BottomLimit = property("Where it ends.", Limit);
  noSolids = gap(
    NO_SOLIDS,
    `Type HeadDiameter HeadDepth HeadAngle AnchorMode BottomType BottomAngle ThreadingMode ThreadSide
      ThreadDepth ThreadDiameter ThreadPitch Reverse GetOrigin SetOrigin GetDirection SetDirection
      CounterSunkMode HoleThreadDescription CreateStandardThreadDesignTable CreateUserStandardDesignTable
      CounterDrilledMode`,
  );
}

export class Sweep extends comInterface({
  name: "Sweep",
  base: SketchBasedShape,
  iid: "aa37beaa-56b8-11d1-a273-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A sketch that is swept along a curve.",
}) {
  noSolids = gap(
    NO_SOLIDS,
    `CenterCurve CenterCurveElement ReferenceSurfaceElement PullingDirElement MergeMode
      SetKeepAngleOption IsThin NeutralFiber MergeEnd MoveProfileToPath NormalAxisDirReverse
      AnchorDirReverse`,
  );
}

export class Rib extends comInterface({
  name: "Rib",
  base: Sweep,
  iid: "fd82d46b-5c10-11d1-a275-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "Material that is swept along a curve.",
}) {}

export const sketchBasedExtensions: Extension[] = [
  ...importedDetails.implement(Limit),
  ...importedSolids.implement(Pad, Pocket, Shaft, Groove, Hole, Rib),
  refine(Limit, ImportedFeature, roleGetters("Dimension")),
  refine(SketchBasedShape, ImportedSolid, roleGetters("Sketch")),
  refine(Prism, ImportedSolid, roleGetters("FirstLimit", "SecondLimit")),
  refine(Revolution, ImportedSolid, roleGetters("FirstAngle", "SecondAngle")),
  refine(Hole, ImportedSolid, roleGetters("Diameter", "BottomLimit")),
];
