import { comInterface, type Extension, gap } from "#com";
import { ImportedSolid, importedSolids } from "../../model/solids/solid.ts";
import { NO_SOLIDS, Shape } from "./shape.ts";

export class TransformationShape extends comInterface({
  name: "TransformationShape",
  base: Shape,
  iid: "5b40cd01-6698-11d1-a27f-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A shape that repeats others.",
}) {}

export class Mirror extends comInterface({
  name: "Mirror",
  base: TransformationShape,
  iid: "317d811f-65aa-11d1-a27f-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "A mirror image.",
}) {
  noSolids = gap(NO_SOLIDS, "MirroringPlane MirroringObject AddObjectToMirror");
}

export class Pattern extends comInterface({
  name: "Pattern",
  base: TransformationShape,
  iid: "dbc34b1d-669b-11d1-a27f-0000f87546fd",
  backedBy: ImportedSolid,
  doc: "Copies of a shape.",
}) {
  noSolids = gap(NO_SOLIDS, "ItemToCopy RotationAngle ActivatePosition DesactivatePosition");
}

export class RectPattern extends comInterface({
  name: "RectPattern",
  base: Pattern,
  iid: "322f5870-669c-11d1-a27f-0000f87546fd",
  backedBy: ImportedSolid,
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
  backedBy: ImportedSolid,
  doc: "Copies around an axis.",
}) {
  noSolids = gap(
    NO_SOLIDS,
    `RadialDirectionRow AngularDirectionRow RadialAlignment RotationOrientation RadialRepartition
      AngularRepartition CircularPatternParameters GetRotationCenter SetRotationCenter GetRotationAxis
      SetRotationAxis SetUnequalStep SetInstanceAngularSpacing SetUnequalInstanceNumber`,
  );
}

export const transformationExtensions: Extension[] = importedSolids.implement(
  Mirror,
  RectPattern,
  CircPattern,
);
