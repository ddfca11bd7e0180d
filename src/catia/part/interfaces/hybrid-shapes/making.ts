// The bodies of the factory's members.

import { type Extension, implement, invalidArgument } from "#com";
import type { Feature } from "#model/feature.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { deleteFeature } from "#model/tree.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import {
  type Construction,
  type ConstructionClass,
  construct,
  type Values,
} from "../../model/construction.ts";
import { figureOf, isGeometric } from "../../model/figure.ts";
import {
  CircleAboutAxis,
  CircleAboutCenter,
  CircleThroughPoint,
  CircleThroughThreePoints,
  CircleThroughTwoPoints,
} from "../../model/hybrid-shapes/circles.ts";
import { HelixFeature, PolylineFeature, SplineFeature } from "../../model/hybrid-shapes/curves.ts";
import {
  CircleDatum,
  CurveDatum,
  createDatum,
  type Datum,
  datumClassFor,
  datumOf,
  LineDatum,
  PlaneDatum,
  PointDatum,
  SurfaceDatum,
} from "../../model/hybrid-shapes/datums.ts";
import { DirectionFeature } from "../../model/hybrid-shapes/direction.ts";
import { ExtremumFeature } from "../../model/hybrid-shapes/extremum.ts";
import { CylinderFeature, ExtrudeFeature } from "../../model/hybrid-shapes/extrusions.ts";
import { HybridShapeFeature } from "../../model/hybrid-shapes/hybrid-shape.ts";
import { IntersectionFeature, ProjectionFeature } from "../../model/hybrid-shapes/intersections.ts";
import {
  ExtractFeature,
  InverseFeature,
  JoinFeature,
  NearFeature,
  SurfaceBoundary,
} from "../../model/hybrid-shapes/joins.ts";
import { domainsOf } from "../../model/hybrid-shapes/kernel-figures.ts";
import {
  AxisLine,
  BisectingLine,
  LineAlongDirection,
  LineAtAngle,
  LineBetweenPoints,
  NormalLine,
  TangentLine,
} from "../../model/hybrid-shapes/lines.ts";
import {
  MeanPlane,
  NormalPlane,
  OffsetPlane,
  ParallelPlane,
  PlaneAtAngle,
  PlaneByEquation,
  PlaneOfCurve,
  PlaneThroughLineAndPoint,
  PlaneThroughLines,
  PlaneThroughPoints,
  TangentPlane,
} from "../../model/hybrid-shapes/planes.ts";
import {
  CenterPoint,
  CoordinatePoint,
  PointBetween,
  PointOnCurve,
  PointOnPlane,
} from "../../model/hybrid-shapes/points.ts";
import { SplitFeature } from "../../model/hybrid-shapes/splits.ts";
import {
  FillFeature,
  OffsetSurface,
  RevolveFeature,
  SphereFeature,
} from "../../model/hybrid-shapes/surfaces.ts";
import { LoftFeature, SweepFeature, TubeFeature } from "../../model/hybrid-shapes/sweeps.ts";
import {
  AxisToAxisFeature,
  RotateFeature,
  ScalingFeature,
  SymmetryFeature,
  TranslateFeature,
} from "../../model/hybrid-shapes/transformations.ts";
import { OPEN_STEP } from "../../model/imported.ts";
import { duplicate } from "../../model/tree/pasting.ts";
import { HybridShapeFactory, ShapeMaker } from "./factory.ts";

function make<Made extends Construction>(kind: ConstructionClass<Made>, presets: NoInfer<Values<Made>> = {}) {
  return ({ owner }: ShapeMaker, args: NoInfer<Values<Made>>): Made =>
    construct(owner.document, kind, { ...args, ...presets });
}

function datum<Made extends Datum>(kind: ConstructionClass<Made>) {
  return ({ owner }: ShapeMaker, args: { element: Feature }): Made =>
    datumOf(owner.document, kind, args.element);
}

function typeNumberOf(feature: Feature): number {
  const nature = feature instanceof HybridShapeFeature ? feature.nature : undefined;
  const known = nature && { point: 1, line: 3, plane: 6 }[nature as string];
  if (known) return known;
  requireRead(feature, "geometry", OPEN_STEP);
  if (!isGeometric(feature)) return 0;
  const { kind, line, arc } = figureOf(feature);
  if (kind === "curve" && (line || arc)) return line ? 3 : 4;
  return { point: 1, curve: 2, surface: 5, plane: 6, solid: 7, axisSystem: 0, direction: 0 }[kind];
}

function requireShape(feature: Feature): HybridShapeFeature {
  return feature instanceof HybridShapeFeature
    ? feature
    : invalidArgument(`${feature.name} is not a point, a curve, a plane or a surface`);
}

export const shapeFactoryExtension: Extension = implement(HybridShapeFactory, ShapeMaker, {
  AddNewPointCoord: make(CoordinatePoint),
  AddNewPointCoordWithReference: make(CoordinatePoint, { hasBase: true }),
  AddNewPointBetween: make(PointBetween),
  AddNewPointOnPlane: make(PointOnPlane),
  AddNewPointOnPlaneWithReference: make(PointOnPlane),
  AddNewPointOnCurveFromDistance: make(PointOnCurve),
  AddNewPointOnCurveWithReferenceFromDistance: make(PointOnCurve),
  AddNewPointOnCurveFromPercent: make(PointOnCurve, { measure: "ratio" }),
  AddNewPointOnCurveWithReferenceFromPercent: make(PointOnCurve, { measure: "ratio" }),
  AddNewPointOnCurveAlongDirection: make(PointOnCurve, { measure: "alongDirection" }),
  AddNewPointOnCurveWithReferenceAlongDirection: make(PointOnCurve, { measure: "alongDirection" }),
  AddNewPointCenter: make(CenterPoint),

  AddNewDirection: make(DirectionFeature),
  AddNewDirectionByCoord: make(DirectionFeature),

  AddNewLinePtPt: make(LineBetweenPoints),
  AddNewLinePtPtExtended: make(LineBetweenPoints),
  AddNewLinePtPtOnSupport: make(LineBetweenPoints),
  AddNewLinePtPtOnSupportExtended: make(LineBetweenPoints),
  AddNewLinePtDir: make(LineAlongDirection),
  AddNewLinePtDirOnSupport: make(LineAlongDirection),
  AddNewLineNormal: make(NormalLine),
  AddNewLineTangency: make(TangentLine),
  AddNewLineTangencyOnSupport: make(TangentLine),
  AddNewLineAngle: make(LineAtAngle),
  AddNewLineBisecting: make(BisectingLine),
  AddNewLineBisectingWithPoint: make(BisectingLine),
  AddNewLineBisectingOnSupport: make(BisectingLine),
  AddNewLineBisectingOnSupportWithPoint: make(BisectingLine),
  AddNewAxisLine: make(AxisLine),

  AddNewPlaneOffset: make(OffsetPlane),
  AddNewPlaneOffsetPt: make(ParallelPlane),
  AddNewPlaneAngle: make(PlaneAtAngle),
  AddNewPlane3Points: make(PlaneThroughPoints),
  AddNewPlane2Lines: make(PlaneThroughLines),
  AddNewPlane1Line1Pt: make(PlaneThroughLineAndPoint),
  AddNewPlane1Curve: make(PlaneOfCurve),
  AddNewPlaneNormal: (maker, { curve, point }) =>
    make(NormalPlane)(
      maker,
      curve instanceof DirectionFeature ? { direction: curve, point } : { curve, point },
    ),
  AddNewPlaneTangent: make(TangentPlane),
  AddNewPlaneEquation: make(PlaneByEquation),
  AddNewPlaneMean: ({ owner }, { points, count }) =>
    construct(owner.document, MeanPlane, { points: points.slice(0, count) }),

  AddNewCircleCtrRad: make(CircleAboutCenter),
  AddNewCircleCtrRadWithAngles: make(CircleAboutCenter, { limitation: "angles" }),
  AddNewCircleCtrPt: make(CircleThroughPoint),
  AddNewCircleCtrPtWithAngles: make(CircleThroughPoint, { limitation: "angles" }),
  AddNewCircleCenterAxis: make(CircleAboutAxis),
  AddNewCircleCenterAxisWithAngles: make(CircleAboutAxis, { limitation: "angles" }),
  AddNewCircle2PointsRad: make(CircleThroughTwoPoints),
  AddNewCircle3Points: make(CircleThroughThreePoints),
  AddNewSpline: make(SplineFeature),
  AddNewPolyline: make(PolylineFeature),
  AddNewHelix: make(HelixFeature),

  AddNewExtrude: make(ExtrudeFeature),
  AddNewCylinder: make(CylinderFeature),
  AddNewRevol: make(RevolveFeature),
  AddNewSphere: make(SphereFeature),
  AddNewFill: make(FillFeature),
  AddNewSweepExplicit: make(SweepFeature),
  AddNewSweepCircle: make(TubeFeature),
  AddNewLoft: make(LoftFeature),
  AddNewOffset: make(OffsetSurface),

  AddNewJoin: ({ owner }, { first, second }) =>
    construct(owner.document, JoinFeature, { elements: [...new Set([first, second])] }),
  AddNewHybridSplit: make(SplitFeature),
  AddNewExtract: make(ExtractFeature),
  AddNewBoundaryOfSurface: make(SurfaceBoundary),
  AddNewBoundary: make(SurfaceBoundary),
  AddNewIntersection: make(IntersectionFeature),
  AddNewProject: make(ProjectionFeature),
  AddNewExtremum: make(ExtremumFeature),
  AddNewNear: make(NearFeature),
  AddNewInverse: make(InverseFeature),

  AddNewTranslate: make(TranslateFeature),
  AddNewEmptyTranslate: make(TranslateFeature),
  AddNewRotate: make(RotateFeature),
  AddNewEmptyRotate: make(RotateFeature),
  AddNewSymmetry: make(SymmetryFeature),
  AddNewHybridScaling: make(ScalingFeature),
  AddNewAxisToAxis: make(AxisToAxisFeature),

  AddNewPointDatum: datum(PointDatum),
  AddNewLineDatum: datum(LineDatum),
  AddNewPlaneDatum: datum(PlaneDatum),
  AddNewCircleDatum: datum(CircleDatum),
  AddNewCurveDatum: datum(CurveDatum),
  AddNewSurfaceDatum: datum(SurfaceDatum),
  AddNewDatums({ owner }, args) {
    update(args.element);
    const domains = domainsOf(args.element, figureOf(args.element));
    return domains.map((domain) => createDatum(owner.document, datumClassFor(args.element, domain), domain));
  },

  GetGeometricalFeatureType: (_, { feature }) => typeNumberOf(feature),
  GSMGetObjectFromReference: (_, { feature }) => requireShape(feature),
  DuplicateGSMSpec: (_, { feature }) => duplicate(requireShape(feature)),
  ChangeFeatureName(_, { feature, name }) {
    feature.name = name;
  },
  GSMVisibility(_, { shape, show }) {
    if (!(shape instanceof GraphicFeature)) invalidArgument(`${shape.name} cannot be shown or hidden`);
    shape.restyle({ hidden: show === 0 || undefined });
  },
  DeleteObjectForDatum: (_, { feature }) => deleteFeature(feature),
});
