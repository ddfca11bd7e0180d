// The interfaces of what a body is built from.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Angle, Length } from "#catia/knowledge/interfaces/parameters/scalar-parameters.ts";
import { comInterface, gap, property, t } from "#com";
import { SketchFeature, SolidFeature } from "../../model/tree/bodies.ts";
import { NO_SKETCHES, NO_SOLIDS } from "../out-of-scope.ts";

export class Shape extends comInterface({
  name: "Shape",
  base: AnyObject,
  iid: "2f7d87a9-3ff6-11d1-a26c-0000f87546fd",
  backedBy: SolidFeature,
  doc: "A feature of a body, such as a pad.",
}) {}

export class Sketch extends comInterface({
  name: "Sketch",
  base: AnyObject,
  iid: "ee3021b2-3b09-11d1-a26c-0000f87546fd",
  backedBy: SketchFeature,
  doc: "A sketch.",
}) {
  noSketches = gap(
    NO_SKETCHES,
    `GeometricElements Constraints Factory2D CenterLine AbsoluteAxis GetAbsoluteAxisData
      SetAbsoluteAxisData OpenEdition CloseEdition InverseOrientation Evaluate`,
  );
}

export class Limit extends comInterface({
  name: "Limit",
  base: AnyObject,
  iid: "6f5bfc7c-55f7-11d1-a272-0000f87546fd",
  doc: "One end of a pad, a pocket or a hole.",
}) {
  Dimension = property("The parameter of its length or depth.", Length);
  LimitMode = gap(NO_SOLIDS);
  LimitingElement = gap(NO_SOLIDS);
}

export class SketchBasedShape extends comInterface({
  name: "SketchBasedShape",
  base: Shape,
  iid: "eff6b576-55f6-11d1-a272-0000f87546fd",
  doc: "A shape that is made from a sketch.",
}) {
  Sketch = property("The sketch.", Sketch);
  SetProfileElement = gap(NO_SOLIDS);
}

export class Prism extends comInterface({
  name: "Prism",
  base: SketchBasedShape,
  iid: "52ebdffd-55f7-11d1-a272-0000f87546fd",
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
  doc: "Material that is extruded from a sketch.",
}) {}

export class Pocket extends comInterface({
  name: "Pocket",
  base: Prism,
  iid: "7d7061fc-6107-11d1-a27d-0000f87546fd",
  doc: "A cut that is extruded from a sketch.",
}) {}

export class Revolution extends comInterface({
  name: "Revolution",
  base: SketchBasedShape,
  iid: "67b03c08-64f8-11d1-a27f-0000f87546fd",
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
  doc: "Material that is turned from a sketch.",
}) {}

export class Groove extends comInterface({
  name: "Groove",
  base: Revolution,
  iid: "28a29a87-64f9-11d1-a27f-0000f87546fd",
  doc: "A cut that is turned from a sketch.",
}) {}

export class Hole extends comInterface({
  name: "Hole",
  base: SketchBasedShape,
  iid: "a6ae2c93-64f9-11d1-a27f-0000f87546fd",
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
  doc: "Material that is swept along a curve.",
}) {}

export class DressUpShape extends comInterface({
  name: "DressUpShape",
  base: Shape,
  iid: "41bceeef-578a-11d1-a274-0000f87546fd",
  doc: "A shape that changes the edges or faces of its body.",
}) {}

export class Fillet extends comInterface({
  name: "Fillet",
  base: DressUpShape,
  iid: "8859f497-6108-11d1-a27d-0000f87546fd",
  doc: "A rounding.",
}) {
  FilletBoundaryRelimitation = gap(NO_SOLIDS);
  FilletTrimSupport = gap(NO_SOLIDS);
}

export class EdgeFillet extends comInterface({
  name: "EdgeFillet",
  base: Fillet,
  iid: "283e27f7-610a-11d1-a27d-0000f87546fd",
  doc: "A rounding of edges.",
}) {
  noSolids = gap(NO_SOLIDS, "EdgePropagation EdgesToKeep AddEdgeToKeep WithdrawEdgeToKeep");
}

export class ConstRadEdgeFillet extends comInterface({
  name: "ConstRadEdgeFillet",
  base: EdgeFillet,
  iid: "f05e0a17-610b-11d1-a27d-0000f87546fd",
  doc: "A rounding of edges, with one radius.",
}) {
  Radius = property("The parameter of its radius.", Length);
  noSolids = gap(NO_SOLIDS, "ObjectsToFillet AddObjectToFillet WithdrawObjectToFillet SwitchToVarFilletType");
}

export class Chamfer extends comInterface({
  name: "Chamfer",
  base: DressUpShape,
  iid: "8142dd37-bef4-0000-0280-030ba6000000",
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
  doc: "A thread or a tap.",
}) {
  noSolids = gap(
    NO_SOLIDS,
    `LateralFaceElement LimitFaceElement ReverseDirection Side Depth Diameter Pitch ThreadDescription
      CreateStandardThreadDesignTable CreateUserStandardDesignTable SetExplicitPolarity`,
  );
}

export class TransformationShape extends comInterface({
  name: "TransformationShape",
  base: Shape,
  iid: "5b40cd01-6698-11d1-a27f-0000f87546fd",
  doc: "A shape that repeats others.",
}) {}

export class Mirror extends comInterface({
  name: "Mirror",
  base: TransformationShape,
  iid: "317d811f-65aa-11d1-a27f-0000f87546fd",
  doc: "A mirror image.",
}) {
  MirroringPlane = gap(NO_SOLIDS);
  MirroringObject = gap(NO_SOLIDS);
  AddObjectToMirror = gap(NO_SOLIDS);
}

export class Pattern extends comInterface({
  name: "Pattern",
  base: TransformationShape,
  iid: "dbc34b1d-669b-11d1-a27f-0000f87546fd",
  doc: "Copies of a shape.",
}) {
  noSolids = gap(NO_SOLIDS, "ItemToCopy RotationAngle ActivatePosition DesactivatePosition");
}

export class RectPattern extends comInterface({
  name: "RectPattern",
  base: Pattern,
  iid: "322f5870-669c-11d1-a27f-0000f87546fd",
  doc: "Copies in rows and columns.",
}) {
  noSolids = gap(
    NO_SOLIDS,
    `FirstDirectionRow SecondDirectionRow FirstOrientation SecondOrientation FirstDirectionRepartition
      SecondDirectionRepartition GetFirstDirection SetFirstDirection GetSecondDirection SetSecondDirection
      SetInstanceSpacing SetUnequalInstanceNumber FirstRectangularPatternParameters
      SecondRectangularPatternParameters`,
  );
}

export class CircPattern extends comInterface({
  name: "CircPattern",
  base: Pattern,
  iid: "5f2e8a03-669c-11d1-a27f-0000f87546fd",
  doc: "Copies around an axis.",
}) {
  noSolids = gap(
    NO_SOLIDS,
    `RadialDirectionRow AngularDirectionRow RadialAlignment RotationOrientation RadialRepartition
      AngularRepartition CircularPatternParameters GetRotationCenter SetRotationCenter GetRotationAxis
      SetRotationAxis SetUnequalStep SetInstanceAngularSpacing SetUnequalInstanceNumber`,
  );
}

export class BooleanShape extends comInterface({
  name: "BooleanShape",
  base: Shape,
  iid: "8142de11-aec0-0000-0280-030ba6000000",
  doc: "A shape that combines another body with its own.",
}) {
  Body = property("The other body.", t.named("Body"));
  SetOperatedObject = gap(NO_SOLIDS);
  SetOperatingVolume = gap(NO_SOLIDS);
}

export class Add extends comInterface({
  name: "Add",
  base: BooleanShape,
  iid: "80ebca5f-b839-0000-0280-030ba6000000",
  doc: "Adds a body.",
}) {}

export class Remove extends comInterface({
  name: "Remove",
  base: BooleanShape,
  iid: "80ebcad7-85b6-0000-0280-030ba6000000",
  doc: "Takes a body away.",
}) {}

export class Assemble extends comInterface({
  name: "Assemble",
  base: BooleanShape,
  iid: "80ebc77e-867a-0000-0280-030ba6000000",
  doc: "Adds or takes away a body, as its shapes do.",
}) {}

export class Solid extends comInterface({
  name: "Solid",
  base: Shape,
  iid: "c146df2a-8e08-11d3-859a-00108301432b",
  doc: "A solid without a history.",
}) {
  SourceElement = gap(NO_SOLIDS);
  Move = gap(NO_SOLIDS);
  SourceProduct = gap(NO_SOLIDS);
}
