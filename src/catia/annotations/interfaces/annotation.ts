import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
import {
  comInterface,
  type Extension,
  fail,
  gap,
  type Implementation,
  implement,
  method,
  out,
  property,
  t,
  writeOnly,
} from "#com";
import { GraphicFeature, packColor } from "#model/graphics.ts";
import { AnnotationFeature, DatumAnnotation, FlagNoteAnnotation, TextAnnotation } from "../model/model.ts";
import { geometryOf, geometryUnder } from "../model/retrieval.ts";
import { NEEDS_TOLERANCES, NEEDS_VIEWS } from "./gap-reasons.ts";
import { DatumSimple, FlagNote, Text } from "./kinds.ts";

const onlyTolerances = () => method("False: it concerns tolerances and dimensions.", {}, t.boolean);
const byte = t.integer(0, 255);

export class Annotation extends comInterface({
  name: "Annotation",
  aliases: ["CATITPSComponent", "CATITPS"],
  base: AnyObject,
  iid: "b72306c6-a0ce-11d3-9c94-0008c725d79e",
  backedBy: AnnotationFeature,
  pycatia: {
    ModifyVisu: "modify_visualisation",
    ApplyReferencedGeomColor: "apply_referenced_geom_colour",
    ApplyReferencedInitColor: "apply_referenced_init_colour",
    HasAControledRadius: "has_a_controlled_radius",
  },
  doc: "A text, a flag note or a datum on geometry.",
}) {
  Type = property("`FTA_Text`, `FTA_FlagNote` or `FTA_DatumSimple`.", t.string);
  SuperType = property("`FTA_Datum` for a datum, else `FTA_NonSemantic`.", t.string);
  TPSStatus = property("`OK`, or `KO` once some of its geometry is gone.", t.string);
  Text = method("This annotation as a text.", {}, Text);
  FlagNote = method("This annotation as a flag note.", {}, FlagNote);
  DatumSimple = method("This annotation as a datum.", {}, DatumSimple);
  GetSurfacesCount = method("How many pieces of geometry it is on.", {}, t.long);
  GetSurfaces = method("The geometry that it is on.", { geometry: out(t.array(someObject)) });
  SetXY = method("Moves it, in mm.", { x: t.double, y: t.double });
  Z = writeOnly("Its offset, in mm.", t.double);
  AddLeader = method("Gives it a leader.");
  ModifyVisu = method("Macros call this after a change. The change is already in force.");
  ApplyReferencedGeomColor = method("Colours the geometry that it is on.", {
    red: byte,
    green: byte,
    blue: byte,
  });
  ApplyReferencedInitColor = method("Gives that geometry its default colour again.");

  IsAToleranceZone = onlyTolerances();
  IsAToleranceUnitBasisValue = onlyTolerances();
  IsADefaultAnnotation = onlyTolerances();
  IsATangentPlane = onlyTolerances();
  IsAShiftedProfileTolerance = onlyTolerances();
  IsADimensionPattern = onlyTolerances();
  IsACompositeTolerance = onlyTolerances();
  IsAProjectedToleranceZone = onlyTolerances();
  IsAnAssociatedRefFrame = onlyTolerances();
  HasAMaterialCondition = onlyTolerances();
  HasDimensionLimit = onlyTolerances();
  HasATolerancePerUnitBasisRestrictiveValue = onlyTolerances();
  HasAParticularTolElem = onlyTolerances();
  HasAFreeState = onlyTolerances();
  HasAnEnvelopCondition = onlyTolerances();
  HasAControledRadius = onlyTolerances();
  HasANumericalDisplayFormat = onlyTolerances();

  TransfertToView = gap(NEEDS_VIEWS);
  Dimension3D = gap(NEEDS_TOLERANCES);
  Roughness = gap(NEEDS_TOLERANCES);
  Noa = gap(NEEDS_TOLERANCES);
  ReferenceFrame = gap(NEEDS_TOLERANCES);
  DatumTarget = gap(NEEDS_TOLERANCES);
  ToleranceZone = gap(NEEDS_TOLERANCES);
  ToleranceUnitBasisValue = gap(NEEDS_TOLERANCES);
  DefaultAnnotation = gap(NEEDS_TOLERANCES);
  MaterialCondition = gap(NEEDS_TOLERANCES);
  DimensionLimit = gap(NEEDS_TOLERANCES);
  TangentPlane = gap(NEEDS_TOLERANCES);
  TolerancePerUnitBasisRestrictiveValue = gap(NEEDS_TOLERANCES);
  ShiftedProfileTolerance = gap(NEEDS_TOLERANCES);
  ParticularTolElem = gap(NEEDS_TOLERANCES);
  FreeState = gap(NEEDS_TOLERANCES);
  DimensionPattern = gap(NEEDS_TOLERANCES);
  CompositeTolerance = gap(NEEDS_TOLERANCES);
  ProjectedToleranceZone = gap(NEEDS_TOLERANCES);
  EnvelopCondition = gap(NEEDS_TOLERANCES);
  ControledRadius = gap(NEEDS_TOLERANCES);
  AssociatedRefFrame = gap(NEEDS_TOLERANCES);
  NumericalDisplayFormat = gap(NEEDS_TOLERANCES);
}

function refuseAs(kind: string): (annotation: AnnotationFeature) => never {
  return ({ name }) => fail(`${name} is no ${kind}`);
}

function colorGeometry(annotation: AnnotationFeature, color: number | undefined): void {
  for (const geometry of geometryUnder(annotation)) {
    if (geometry instanceof GraphicFeature) geometry.restyle({ color });
  }
}

const no = (): boolean => false;

const common: Omit<Implementation<typeof Annotation, AnnotationFeature>, "Type"> = {
  SuperType: () => "FTA_NonSemantic",
  TPSStatus: ({ supports }) => (supports.length > 0 && supports.every(geometryOf) ? "OK" : "KO"),
  Text: refuseAs("text"),
  FlagNote: refuseAs("flag note"),
  DatumSimple: refuseAs("datum"),
  GetSurfacesCount: (annotation) => geometryUnder(annotation).length,
  GetSurfaces: geometryUnder,
  SetXY(annotation, { x, y }) {
    annotation.anchor = [x, y, annotation.anchor[2]];
  },
  Z: {
    set(annotation, z) {
      const [x, y] = annotation.anchor;
      annotation.anchor = [x, y, z];
    },
  },
  AddLeader(annotation) {
    annotation.hasLeader = true;
  },
  ModifyVisu() {},
  ApplyReferencedGeomColor: (annotation, { red, green, blue }) =>
    colorGeometry(annotation, packColor(red, green, blue)),
  ApplyReferencedInitColor: (annotation) => colorGeometry(annotation, undefined),

  IsAToleranceZone: no,
  IsAToleranceUnitBasisValue: no,
  IsADefaultAnnotation: no,
  IsATangentPlane: no,
  IsAShiftedProfileTolerance: no,
  IsADimensionPattern: no,
  IsACompositeTolerance: no,
  IsAProjectedToleranceZone: no,
  IsAnAssociatedRefFrame: no,
  HasAMaterialCondition: no,
  HasDimensionLimit: no,
  HasATolerancePerUnitBasisRestrictiveValue: no,
  HasAParticularTolElem: no,
  HasAFreeState: no,
  HasAnEnvelopCondition: no,
  HasAControledRadius: no,
  HasANumericalDisplayFormat: no,
};

const itself = (annotation: AnnotationFeature): AnnotationFeature => annotation;

/** These come before each kind's own interface, so that an annotation arrives as an `Annotation`. */
export const annotationExtensions: Extension[] = [
  implement(Annotation, TextAnnotation, { ...common, Type: () => "FTA_Text", Text: itself }),
  implement(Annotation, FlagNoteAnnotation, { ...common, Type: () => "FTA_FlagNote", FlagNote: itself }),
  implement(Annotation, DatumAnnotation, {
    ...common,
    Type: () => "FTA_DatumSimple",
    SuperType: () => "FTA_Datum",
    DatumSimple: itself,
  }),
];
