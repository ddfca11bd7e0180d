// The interfaces of planes, curves and surfaces. Only parts that were read from files have any.

import { Length } from "#catia/knowledge/interfaces/parameters/scalar-parameters.ts";
import { comInterface, gap, property } from "#com";
import { NO_FRAMES, NO_SURFACES, OTHER_CONSTRUCTIONS } from "../out-of-scope.ts";
import { HybridShape } from "./hybrid-shape.ts";
import { Point } from "./points.ts";

export class Plane extends comInterface({
  name: "Plane",
  base: HybridShape,
  iid: "89b52f57-4465-0000-0280-020e60000000",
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
  doc: "A plane without a history, such as the xy plane.",
}) {}

export class HybridShapePlaneOffset extends comInterface({
  name: "HybridShapePlaneOffset",
  base: Plane,
  iid: "89d7662d-f4a3-0000-0280-020e60000000",
  doc: "A plane that is parallel to another.",
}) {
  Offset = property("The parameter of its distance from that.", Length);
  Plane = gap(NO_FRAMES);
  Orientation = gap(NO_FRAMES);
}

export class HybridShapePointOnCurve extends comInterface({
  name: "HybridShapePointOnCurve",
  base: Point,
  iid: "89d76644-25b0-0000-0280-020e60000000",
  doc: "A point on a curve.",
}) {
  otherConstructions = gap(
    OTHER_CONSTRUCTIONS,
    "Curve Point Offset Ratio Type Orientation DistanceType Direction OnCurveType",
  );
}

export class HybridShapeCurveExplicit extends comInterface({
  name: "HybridShapeCurveExplicit",
  base: HybridShape,
  iid: "8c0052a1-bf33-0000-0280-020e60000000",
  doc: "A curve without a history.",
}) {}

export class HybridShapeSurfaceExplicit extends comInterface({
  name: "HybridShapeSurfaceExplicit",
  base: HybridShape,
  iid: "8c00528e-9d08-0000-0280-020e60000000",
  doc: "A surface without a history.",
}) {}

export class HybridShapeIntersection extends comInterface({
  name: "HybridShapeIntersection",
  base: HybridShape,
  iid: "8c0f416a-4b7b-0000-0280-020e60000000",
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
