// Surfaces that are made from curves.

import { itemAt } from "#catia/automation/model/item-collection.ts";
import { Angle, Length } from "#catia/knowledge/interfaces/parameters/scalar-parameters.ts";
import { comInterface, type Extension, gap, implement, method, property, settable, t } from "#com";
import { SurfaceDatum } from "../../model/hybrid-shapes/datums.ts";
import { CylinderFeature, ExtrudeFeature, LIMIT_TYPES } from "../../model/hybrid-shapes/extrusions.ts";
import { ImportedHybridShape, importedHybridShapes } from "../../model/hybrid-shapes/imported.ts";
import {
  FillFeature,
  OffsetSurface,
  RevolveFeature,
  SphereFeature,
} from "../../model/hybrid-shapes/surfaces.ts";
import {
  element,
  flag,
  KEPT,
  kept,
  link,
  listed,
  NOT_BUILT,
  numbered,
  only,
  owned,
  position,
  setter,
  shapeLink,
  value,
} from "../members.ts";
import { aimed, someDirection } from "./direction.ts";
import { HybridShape } from "./hybrid-shape.ts";

const context = settable("0: it is a surface, and not a volume.", t.long);
const limitType = settable("1: a value limits it.", t.long);
const natural = settable("`true`, or `false` to go the other way.", t.boolean);

export class HybridShapeExtrude extends comInterface({
  name: "HybridShapeExtrude",
  base: HybridShape,
  iid: "89640425-ae4a-0000-0280-020e60000000",
  backedBy: [ExtrudeFeature, ImportedHybridShape],
  doc: "A curve or a point that is drawn along a direction.",
}) {
  ExtrudedObject = settable("The profile.", shapeLink);
  Direction = settable("The direction.", someDirection);
  BeginOffset = property("The parameter of its length along the direction.", Length);
  EndOffset = property("The parameter of its length the other way.", Length);
  SymmetricalExtension = settable("Whether `BeginOffset` counts both ways.", t.boolean);
  Orientation = natural;
  Context = context;
  FirstLimitType = settable("1 if `BeginOffset` limits it, and 2 if a plane does.", numbered(LIMIT_TYPES, 1));
  SecondLimitType = settable("The same, the other way.", numbered(LIMIT_TYPES, 1));
  FirstUptoElement = settable("That plane. It must be parallel to the profile.", shapeLink);
  SecondUptoElement = settable("The same, the other way.", shapeLink);
}

export class HybridShapeCylinder extends comInterface({
  name: "HybridShapeCylinder",
  base: HybridShape,
  iid: "9c54f975-321c-4494-9430-1df90be3f273",
  backedBy: CylinderFeature,
  doc: "The side of a cylinder.",
}) {
  Center = settable("The point on its axis that its lengths count from.", shapeLink);
  Direction = settable("The direction of its axis.", someDirection);
  Radius = property("The parameter of its radius.", Length);
  Length1 = property("The parameter of its length along the direction.", Length);
  Length2 = property("The parameter of its length the other way.", Length);
  SymmetricalExtension = settable("Whether `Length1` counts both ways.", t.boolean);
  Orientation = natural;
  InvertOrientation = method("Makes it go the other way.");
}

export class HybridShapeRevol extends comInterface({
  name: "HybridShapeRevol",
  base: HybridShape,
  iid: "8b5a2c2b-ba5c-0000-0280-020e60000000",
  backedBy: RevolveFeature,
  pycatia: { Profil: "profile" },
  doc: "A curve that is turned about an axis.",
}) {
  Profil = settable("The profile.", shapeLink);
  Axis = settable("The axis.", shapeLink);
  BeginAngle = property("The parameter of its angle counterclockwise about the axis.", Angle);
  EndAngle = property("The parameter of its angle the other way.", Angle);
  Orientation = natural;
  Context = context;
  FirstLimitType = limitType;
  SecondLimitType = limitType;
  others = gap(NOT_BUILT, `FirstUptoElement SecondUptoElement BeginAngleOffset EndAngleOffset`);
}

export class HybridShapeSphere extends comInterface({
  name: "HybridShapeSphere",
  base: HybridShape,
  iid: "97514538-c285-0000-0280-020c4e000000",
  backedBy: SphereFeature,
  doc: "A sphere, or a part of one.",
}) {
  Center = settable("The centre.", shapeLink);
  Axis = settable(
    "The axis system whose z axis goes through its poles, or `null` for the part's own.",
    shapeLink,
  );
  Limitation = settable("0 if its angles limit it, or 1 if it is whole.", flag);
  Radius = property("The parameter of its radius.", Length);
  BeginParallelAngle = property("The parameter of its lowest latitude.", Angle);
  EndParallelAngle = property("The parameter of its highest latitude.", Angle);
  BeginMeridianAngle = property("The parameter of its first longitude.", Angle);
  EndMeridianAngle = property("The parameter of its last longitude.", Angle);
  SetRadius = method("Sets its radius.", value);
  SetBeginParallelAngle = method("Sets its lowest latitude.", value);
  SetEndParallelAngle = method("Sets its highest latitude.", value);
  SetBeginMeridianAngle = method("Sets its first longitude.", value);
  SetEndMeridianAngle = method("Sets its last longitude.", value);
}

export class HybridShapeFill extends comInterface({
  name: "HybridShapeFill",
  base: HybridShape,
  iid: "8b6f88c6-a14c-0000-0280-020e60000000",
  backedBy: FillFeature,
  doc: "The surface within a closed boundary. If that is not flat, its shape is not exactly CATIA's.",
}) {
  AddBound = method("Adds a curve of the boundary.", element);
  InsertBoundAfterPosition = method("Inserts a curve.", { ...element, ...position });
  ReplaceBoundAtPosition = method("Replaces a curve.", { ...element, ...position });
  RemoveBoundAtPosition = method("Takes a curve out.", position);
  RemoveAllBound = method("Takes all the curves out.");
  GetBoundSize = method("How many curves there are.", {}, t.long);
  GetBoundAtPosition = method("A curve by position.", position, shapeLink);
  GetBoundPosition = method("The position of a curve.", element, t.long);
  PlaneOnlyMode = settable("Whether it fails unless it is flat.", t.boolean);
  Continuity = settable(`Its continuity with supports, of which it has none. ${KEPT}`, t.long);
  Detection = settable(KEPT, t.long);
  TolerantMode = settable(KEPT, t.boolean);
  AdvancedTolerantMode = settable(KEPT, t.long);
  MaximumDeviationValue = settable(KEPT, t.double);
  others = gap(
    "macrohost cannot make a fill with supports or with passing points",
    `Constraint AddSupportAtBound GetSupportAtPosition RemoveSupportAtPosition ReplaceSupportAtPosition
    SetBoundaryContinuity GetBoundaryContinuity GetConstraintsSize GetConstraintAtPosition
    AppendConstraint RemoveConstraint ReplaceConstraint RemoveAllConstraints`,
  );
}

export class HybridShapeOffset extends comInterface({
  name: "HybridShapeOffset",
  base: HybridShape,
  iid: "89640403-b42c-0000-0280-020e60000000",
  backedBy: [OffsetSurface, ImportedHybridShape],
  doc: "A surface that is parallel to another.",
}) {
  OffsetedObject = settable("The other surface.", shapeLink);
  OffsetValue = property("The parameter of its distance along the normals.", Length);
  SetOffsetValue = method("Sets that distance.", value);
  OffsetDirection = settable("Whether it goes against the normals.", t.boolean);
  SuppressMode = settable(`Whether to drop faces that fail. ${KEPT}`, t.boolean);
  others = gap(NOT_BUILT, `GetTrickyFace AddTrickyFace RemoveTrickyFace`);
}

export class HybridShapeSurfaceExplicit extends comInterface({
  name: "HybridShapeSurfaceExplicit",
  base: HybridShape,
  iid: "8c00528e-9d08-0000-0280-020e60000000",
  backedBy: [SurfaceDatum, ImportedHybridShape],
  doc: "A surface without a history.",
}) {}

export const surfaceOnly = only(0, "a volume; close the surface with AddNewCloseSurface");
const byValue = only(1, "a surface that ends at another shape; split it instead");
const limited = {
  Orientation: "isNatural",
  Context: surfaceOnly,
  FirstLimitType: byValue,
  SecondLimitType: byValue,
} as const;
const bounds = listed("bounds");

export const surfaceExtensions: Extension[] = [
  implement(HybridShapeExtrude, ExtrudeFeature, {
    ...limited,
    FirstLimitType: "firstType",
    SecondLimitType: "secondType",
    FirstUptoElement: link("firstEnd"),
    SecondUptoElement: link("secondEnd"),
    ExtrudedObject: link("profile"),
    Direction: aimed("direction"),
    BeginOffset: owned("firstLimit"),
    EndOffset: owned("secondLimit"),
    SymmetricalExtension: "isSymmetrical",
  }),
  implement(HybridShapeCylinder, CylinderFeature, {
    Center: link("center"),
    Direction: aimed("direction"),
    Radius: owned("radius"),
    Length1: owned("firstLimit"),
    Length2: owned("secondLimit"),
    SymmetricalExtension: "isSymmetrical",
    Orientation: "isNatural",
    InvertOrientation(cylinder) {
      cylinder.isNatural = !cylinder.isNatural;
    },
  }),
  implement(HybridShapeRevol, RevolveFeature, {
    ...limited,
    Profil: link("profile"),
    Axis: link("axis"),
    BeginAngle: owned("firstAngle"),
    EndAngle: owned("secondAngle"),
  }),
  implement(HybridShapeSphere, SphereFeature, {
    Center: link("center"),
    Axis: link("axisSystem"),
    Limitation: "isWhole",
    Radius: owned("radius"),
    BeginParallelAngle: owned("beginParallel"),
    EndParallelAngle: owned("endParallel"),
    BeginMeridianAngle: owned("beginMeridian"),
    EndMeridianAngle: owned("endMeridian"),
    SetRadius: setter("radius"),
    SetBeginParallelAngle: setter("beginParallel"),
    SetEndParallelAngle: setter("endParallel"),
    SetBeginMeridianAngle: setter("beginMeridian"),
    SetEndMeridianAngle: setter("endMeridian"),
  }),
  implement(HybridShapeFill, FillFeature, {
    AddBound: bounds.add,
    InsertBoundAfterPosition(fill, args) {
      if (args.position !== 0) itemAt(fill.bounds, args.position);
      fill.connectAnother("bounds", args.element, args.position);
    },
    ReplaceBoundAtPosition: bounds.replace,
    RemoveBoundAtPosition: bounds.remove,
    RemoveAllBound: bounds.clear,
    GetBoundSize: bounds.count,
    GetBoundAtPosition: bounds.at,
    GetBoundPosition: bounds.find,
    PlaneOnlyMode: "isPlaneOnly",
    Continuity: kept("continuity", 0),
    Detection: kept("detection", 2),
    TolerantMode: kept("tolerantMode", false),
    AdvancedTolerantMode: kept("advancedTolerantMode", 2),
    MaximumDeviationValue: kept("maximumDeviation", 0.001),
  }),
  implement(HybridShapeOffset, OffsetSurface, {
    OffsetedObject: link("element"),
    OffsetValue: owned("offset"),
    SetOffsetValue: setter("offset"),
    OffsetDirection: "isReversed",
    SuppressMode: kept("suppressMode", false),
  }),
  implement(HybridShapeSurfaceExplicit, SurfaceDatum, {}),
  ...importedHybridShapes.implement(HybridShapeSurfaceExplicit, HybridShapeExtrude, HybridShapeOffset),
];
