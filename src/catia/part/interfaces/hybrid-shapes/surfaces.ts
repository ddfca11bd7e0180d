// Curves and surfaces. Only parts that were read from files have any.

import { comInterface, type Extension, gap } from "#com";
import { ImportedHybridShape, importedHybridShapes } from "../../model/hybrid-shapes/imported.ts";
import { HybridShape, NO_SURFACES } from "./hybrid-shape.ts";

export class HybridShapeCurveExplicit extends comInterface({
  name: "HybridShapeCurveExplicit",
  base: HybridShape,
  iid: "8c0052a1-bf33-0000-0280-020e60000000",
  backedBy: ImportedHybridShape,
  doc: "A curve without a history.",
}) {}

export class HybridShapeSurfaceExplicit extends comInterface({
  name: "HybridShapeSurfaceExplicit",
  base: HybridShape,
  iid: "8c00528e-9d08-0000-0280-020e60000000",
  backedBy: ImportedHybridShape,
  doc: "A surface without a history.",
}) {}

export class HybridShapeIntersection extends comInterface({
  name: "HybridShapeIntersection",
  base: HybridShape,
  iid: "8c0f416a-4b7b-0000-0280-020e60000000",
  backedBy: ImportedHybridShape,
  doc: "Where two shapes meet.",
}) {
  noSurfaces = gap(
    NO_SURFACES,
    "Element1 Element2 ExtrapolateMode IntersectMode PointType SolidMode ExtendMode",
  );
}

export class HybridShapeExtrude extends comInterface({
  name: "HybridShapeExtrude",
  base: HybridShape,
  iid: "89640425-ae4a-0000-0280-020e60000000",
  backedBy: ImportedHybridShape,
  doc: "A surface that is extruded from a curve.",
}) {
  noSurfaces = gap(
    NO_SURFACES,
    `BeginOffset EndOffset Direction ExtrudedObject Context Orientation FirstLimitType SecondLimitType
      FirstUptoElement SecondUptoElement SymmetricalExtension`,
  );
}

export class HybridShapeOffset extends comInterface({
  name: "HybridShapeOffset",
  base: HybridShape,
  iid: "89640403-b42c-0000-0280-020e60000000",
  backedBy: ImportedHybridShape,
  doc: "A surface that is parallel to another.",
}) {
  noSurfaces = gap(
    NO_SURFACES,
    `OffsetedObject OffsetValue OffsetDirection SuppressMode GetTrickyFace AddTrickyFace RemoveTrickyFace
      SetOffsetValue`,
  );
}

export class HybridShapeProject extends comInterface({
  name: "HybridShapeProject",
  base: HybridShape,
  iid: "8c89b257-28c2-0000-0280-020e60000000",
  backedBy: ImportedHybridShape,
  doc: "The projection of a shape onto another.",
}) {
  noSurfaces = gap(
    NO_SURFACES,
    `ElemToProject Direction Support Normal SolutionType SmoothingType MaximumDeviationValue p3DSmoothing
      ExtrapolationMode`,
  );
}

export class HybridShapeSplit extends comInterface({
  name: "HybridShapeSplit",
  base: HybridShape,
  iid: "8c89b265-4a22-0000-0280-020e60000000",
  backedBy: ImportedHybridShape,
  doc: "A shape that is cut by another.",
}) {
  noSurfaces = gap(
    NO_SURFACES,
    `ElemToCut CuttingElem Orientation InvertOrientation Support VolumeResult AddCuttingElem
      AddElementToKeep AddElementToRemove GetIntersection GetKeptElem GetCuttingElem GetNbCuttingElem
      GetNbElementsToKeep GetNbElementsToRemove GetOtherSide GetRemovedElem RemoveCuttingElem
      RemoveElementToKeep RemoveElementToRemove GetOrientation SetOrientation AutomaticExtrapolationMode
      ExtrapolationType BothSidesMode IntersectionComputation`,
  );
}

export class HybridShapeAssemble extends comInterface({
  name: "HybridShapeAssemble",
  base: HybridShape,
  iid: "8cd8dbdc-65f4-0000-0280-020e60000000",
  backedBy: ImportedHybridShape,
  doc: "Shapes that are joined into one.",
}) {
  noSurfaces = gap(
    NO_SURFACES,
    `Invert AddElement GetElementsSize GetElement ReplaceElement RemoveElement GetDeviation SetDeviation
      GetAngularToleranceMode SetAngularToleranceMode GetAngularTolerance SetAngularTolerance GetConnex
      SetConnex GetManifold SetManifold GetTangencyContinuity SetTangencyContinuity GetSimplify
      SetSimplify GetSuppressMode SetSuppressMode GetFederationPropagation SetFederationPropagation
      GetFederatedElement GetFederatedElementsSize AppendFederatedElement RemoveFederatedElement
      AddSubElement GetSubElementsSize GetSubElement RemoveSubElement GetHealingMode SetHealingMode`,
  );
}

export const surfaceExtensions: Extension[] = importedHybridShapes.implement(
  HybridShapeCurveExplicit,
  HybridShapeSurfaceExplicit,
  HybridShapeIntersection,
  HybridShapeExtrude,
  HybridShapeOffset,
  HybridShapeProject,
  HybridShapeSplit,
  HybridShapeAssemble,
);
