import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
import { BoundaryFeature } from "#catia/part/model/boundaries/boundary.ts";
import {
  type Class,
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
import {
  AnnotationFeature,
  DatumAnnotation,
  FlagNoteAnnotation,
  TextAnnotation,
} from "../model/annotation.ts";
import { geometryOf, geometryUnder } from "../model/retrieval.ts";
import { DatumSimple, FlagNote, NEEDS_TOLERANCES, NEEDS_VIEWS, Text } from "./kinds.ts";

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
  tolerances = gap(
    NEEDS_TOLERANCES,
    `Dimension3D Roughness Noa ReferenceFrame DatumTarget ToleranceZone ToleranceUnitBasisValue
    DefaultAnnotation MaterialCondition DimensionLimit TangentPlane TolerancePerUnitBasisRestrictiveValue
    ShiftedProfileTolerance ParticularTolElem FreeState DimensionPattern CompositeTolerance
    ProjectedToleranceZone EnvelopCondition ControledRadius AssociatedRefFrame NumericalDisplayFormat`,
  );
}

/** The body of a member that gives the annotation as one of its kinds. */
function asKind<Kind extends AnnotationFeature>(kind: Class<Kind>, noun: string) {
  return (annotation: AnnotationFeature): Kind =>
    annotation instanceof kind ? annotation : fail(`${annotation.name} is not a ${noun}`);
}

function colorGeometry(annotation: AnnotationFeature, color: number | undefined): void {
  for (const geometry of geometryUnder(annotation)) {
    if (geometry instanceof GraphicFeature) geometry.restyle({ color });
    else if (geometry instanceof BoundaryFeature && color !== undefined) {
      annotation.environment.run.warn(
        `${annotation.name} is on a face, an edge or a vertex, which cannot have a colour of its own`,
      );
    }
  }
}

const no = (): boolean => false;

const common: Omit<Implementation<typeof Annotation, AnnotationFeature>, "Type"> = {
  SuperType: () => "FTA_NonSemantic",
  TPSStatus: ({ supports }) => (supports.length > 0 && supports.every(geometryOf) ? "OK" : "KO"),
  Text: asKind(TextAnnotation, "text"),
  FlagNote: asKind(FlagNoteAnnotation, "flag note"),
  DatumSimple: asKind(DatumAnnotation, "datum"),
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

export const annotationExtensions: Extension[] = [
  implement(Annotation, TextAnnotation, { ...common, Type: () => "FTA_Text" }),
  implement(Annotation, FlagNoteAnnotation, { ...common, Type: () => "FTA_FlagNote" }),
  implement(Annotation, DatumAnnotation, {
    ...common,
    Type: () => "FTA_DatumSimple",
    SuperType: () => "FTA_Datum",
  }),
];
