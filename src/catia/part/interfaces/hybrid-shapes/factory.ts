import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, gap, implement, method, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import { refuseUnread } from "#model/unread.ts";
import { HybridShapeFeature } from "../../model/hybrid-shapes/hybrid-shape.ts";
import { createLine } from "../../model/hybrid-shapes/lines.ts";
import { createPoint, createPointBetween } from "../../model/hybrid-shapes/points.ts";
import type { PartFeature } from "../../model/part-feature.ts";
import { SketchFeature } from "../../model/sketches/sketch.ts";
import { SolidFeature } from "../../model/solids/solid.ts";
import { referenced } from "../reference.ts";
import { HybridShape, NO_FRAMES, NO_SURFACES, OTHER_CONSTRUCTIONS } from "./hybrid-shape.ts";
import { HybridShapeLinePtPt } from "./lines.ts";
import { HybridShapePointBetween, HybridShapePointCoord, orientation } from "./points.ts";

const GEOMETRICAL_TYPES = { point: 1, curve: 2, line: 3, surface: 5, plane: 6 };

export class ShapeMaker extends Facet<PartFeature> {
  readonly name = "HybridShapeFactory";
}

export class Factory extends comInterface({
  name: "Factory",
  base: AnyObject,
  iid: "8ef79ffe-e43c-11d1-98ca-00805f852731",
  backedBy: Facet<Feature>,
  doc: "Something that makes features.",
}) {}

const addNew = (names: string): string => names.replace(/\w+/g, "AddNew$&");

const coordinates = { x: t.double, y: t.double, z: t.double };
const twoPoints = { first: referenced, second: referenced };

export class HybridShapeFactory extends comInterface({
  name: "HybridShapeFactory",
  base: Factory,
  iid: "8964041b-bb8a-0000-0280-020e60000000",
  backedBy: ShapeMaker,
  doc: "Makes points and lines. Each is part of the part's update once it is appended to a geometrical set.",
}) {
  AddNewPointCoord = method("A point at coordinates in mm.", coordinates, HybridShapePointCoord);
  AddNewPointCoordWithReference = method(
    "A point whose coordinates count from another.",
    { ...coordinates, base: referenced },
    HybridShapePointCoord,
  );
  AddNewPointBetween = method(
    "A point at a ratio of the way from one point to another. The orientation -1 counts the other way.",
    { ...twoPoints, ratio: t.double, orientation },
    HybridShapePointBetween,
  );
  AddNewLinePtPt = method("A line from one point to another.", twoPoints, HybridShapeLinePtPt);
  AddNewLinePtPtExtended = method(
    "The same, with its `BeginOffset` and `EndOffset`.",
    { ...twoPoints, beginOffset: t.double, endOffset: t.double },
    HybridShapeLinePtPt,
  );
  GetGeometricalFeatureType = method(
    "1 for a point, 3 for a line, and otherwise 0.",
    { feature: referenced },
    t.long,
  );
  ChangeFeatureName = method("Renames a feature.", { feature: referenced, name: t.string });
  GSMVisibility = method("Shows a shape with 1, or hides it with 0.", {
    shape: HybridShape,
    show: t.integer(0, 1),
  });
  DeleteObjectForDatum = method("Deletes a feature.", { feature: referenced });
  surfaces = gap(
    NO_SURFACES,
    addNew(`3DCorner 3DCurveOffset Affinity AxisLine Blend Boundary BoundaryOfSurface Bump Circle2PointsRad Circle3Points
    CircleBitangentPoint CircleBitangentRadius CircleCenterAxis CircleCenterAxisWithAngles CircleCenterTangent CircleCtrPt
    CircleCtrPtWithAngles CircleCtrRad CircleCtrRadWithAngles CircleDatum CircleTritangent Combine Conic
    ConicalReflectLineWithType Connect Corner CurveDatum CurvePar CurveSmooth Cylinder Develop Extract ExtractMulti
    ExtrapolLength ExtrapolUntil Extremum ExtremumPolar Extrude Fill FilletBiTangent FilletTriTangent Healing Helix
    HybridScaling HybridSplit HybridTrim IntegratedLaw Intersection Inverse Join LawDistProj Loft MidSurface
    MidSurfaceWithAutoThreshold Near Offset Polyline Project ReflectLine ReflectLineWithType Revol Section Sphere Spine
    Spiral Spline SurfaceDatum SweepCircle SweepConic SweepExplicit SweepLine Transfer Unfold VolumeDatum WrapCurve WrapSurface`),
  );
  frames = gap(
    NO_FRAMES,
    addNew(`AxisToAxis Plane1Curve Plane1Line1Pt Plane2Lines Plane3Points PlaneAngle PlaneBetween PlaneDatum PlaneEquation
    PlaneMean PlaneNormal PlaneOffset PlaneOffsetPt PlaneTangent PointOnPlane PointOnPlaneWithReference`),
  );
  others = gap(
    OTHER_CONSTRUCTIONS,
    addNew(`Datums Direction DirectionByCoord EmptyRotate EmptyTranslate LineAngle LineBiTangent LineBisecting
    LineBisectingOnSupport LineBisectingOnSupportWithPoint LineBisectingWithPoint LineDatum LineNormal LinePtDir
    LinePtDirOnSupport LinePtPtOnSupport LinePtPtOnSupportExtended LineTangency LineTangencyOnSupport PointCenter PointDatum
    PointOnCurveAlongDirection PointOnCurveFromDistance PointOnCurveFromPercent PointOnCurveWithReferenceAlongDirection
    PointOnCurveWithReferenceFromDistance PointOnCurveWithReferenceFromPercent PointOnSurface PointOnSurfaceWithReference
    PointTangent PositionTransfo Rotate Symmetry Translate`),
  );
}

export const shapeFactoryExtension: Extension = implement(HybridShapeFactory, ShapeMaker, {
  AddNewPointCoord: ({ owner }, { x, y, z }) => createPoint(owner.document, [x, y, z]),
  AddNewPointCoordWithReference: ({ owner }, { x, y, z, base }) =>
    createPoint(owner.document, [x, y, z], base),
  AddNewPointBetween: ({ owner }, args) =>
    createPointBetween(owner.document, args, args.ratio, args.orientation),
  AddNewLinePtPt: ({ owner }, args) => createLine(owner.document, args),
  AddNewLinePtPtExtended: ({ owner }, args) =>
    createLine(owner.document, args, args.beginOffset, args.endOffset),
  GetGeometricalFeatureType(_, { feature }) {
    if (feature instanceof HybridShapeFeature && feature.nature) return GEOMETRICAL_TYPES[feature.nature];
    const isGeometry = [HybridShapeFeature, SolidFeature, SketchFeature].some(
      (kind) => feature instanceof kind,
    );
    return isGeometry ? refuseUnread(feature, "geometry") : 0;
  },
  ChangeFeatureName(_, { feature, name }) {
    feature.name = name;
  },
  GSMVisibility: (_, { shape, show }) => shape.restyle({ hidden: show === 0 || undefined }),
  DeleteObjectForDatum: (_, { feature }) => deleteFeature(feature),
});
