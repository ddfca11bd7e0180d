// What a part cannot hold, and the words for it.
import { gap } from "#com";

export const NO_SOLIDS =
  "solids are out of scope: macrohost has no 3D kernel, and a part holds only points and lines";
export const NO_SURFACES =
  "surfaces and curves are out of scope: macrohost has no 3D kernel, and a part holds only points and lines";
export const NO_SKETCHES =
  "sketches are out of scope: macrohost solves no constraints, and a part holds only points and lines";
export const NO_FRAMES =
  "planes and axis systems are out of scope: a part holds only points and lines, in its own axes";
export const OTHER_CONSTRUCTIONS =
  "a point is given by coordinates or lies between two others, and a line joins two points";

const addNew = (names: string): string => names.replace(/\w+/g, "AddNew$&");

/** The members of `HybridShapeFactory` that are not implemented. */
export const MISSING_CONSTRUCTIONS = {
  surfaces: gap(
    NO_SURFACES,
    addNew(`3DCorner 3DCurveOffset Affinity AxisLine Blend Boundary BoundaryOfSurface Bump Circle2PointsRad Circle3Points
    CircleBitangentPoint CircleBitangentRadius CircleCenterAxis CircleCenterAxisWithAngles CircleCenterTangent CircleCtrPt
    CircleCtrPtWithAngles CircleCtrRad CircleCtrRadWithAngles CircleDatum CircleTritangent Combine Conic
    ConicalReflectLineWithType Connect Corner CurveDatum CurvePar CurveSmooth Cylinder Develop Extract ExtractMulti
    ExtrapolLength ExtrapolUntil Extremum ExtremumPolar Extrude Fill FilletBiTangent FilletTriTangent Healing Helix
    HybridScaling HybridSplit HybridTrim IntegratedLaw Intersection Inverse Join LawDistProj Loft MidSurface
    MidSurfaceWithAutoThreshold Near Offset Polyline Project ReflectLine ReflectLineWithType Revol Section Sphere Spine
    Spiral Spline SurfaceDatum SweepCircle SweepConic SweepExplicit SweepLine Transfer Unfold VolumeDatum WrapCurve WrapSurface`),
  ),
  frames: gap(
    NO_FRAMES,
    addNew(`AxisToAxis Plane1Curve Plane1Line1Pt Plane2Lines Plane3Points PlaneAngle PlaneBetween PlaneDatum PlaneEquation
    PlaneMean PlaneNormal PlaneOffset PlaneOffsetPt PlaneTangent PointOnPlane PointOnPlaneWithReference`),
  ),
  others: gap(
    OTHER_CONSTRUCTIONS,
    addNew(`Datums Direction DirectionByCoord EmptyRotate EmptyTranslate LineAngle LineBiTangent LineBisecting
    LineBisectingOnSupport LineBisectingOnSupportWithPoint LineBisectingWithPoint LineDatum LineNormal LinePtDir
    LinePtDirOnSupport LinePtPtOnSupport LinePtPtOnSupportExtended LineTangency LineTangencyOnSupport PointCenter PointDatum
    PointOnCurveAlongDirection PointOnCurveFromDistance PointOnCurveFromPercent PointOnCurveWithReferenceAlongDirection
    PointOnCurveWithReferenceFromDistance PointOnCurveWithReferenceFromPercent PointOnSurface PointOnSurfaceWithReference
    PointTangent PositionTransfo Rotate Symmetry Translate`),
  ),
};
