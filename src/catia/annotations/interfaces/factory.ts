import { Factory } from "#catia/part/interfaces/factory.ts";
import { comInterface, type Extension, fail, gap, implement, method, t } from "#com";
import { type AnnotationFeature, FlagNoteAnnotation } from "../model/annotation.ts";
import { SetFactory } from "../model/factory.ts";
import { Annotation } from "./annotation.ts";
import { NEEDS_TOLERANCES } from "./kinds.ts";
import { UserSurface } from "./user-surfaces.ts";

const onSurface = { surface: UserSurface };
const atPoint = { surface: UserSurface, x: t.double, y: t.double, z: t.double, hasLeader: t.boolean };

export class AnnotationFactory extends comInterface({
  name: "AnnotationFactory",
  base: Factory,
  iid: "88d2652f-18ad-0000-0280-020cc3000000",
  backedBy: SetFactory,
  pycatia: {
    CreateEvoluateText: "create_evaluate_text",
    CreateEvoluateDatum: "create_evaluate_datum",
    InstanciateNOA: "instantiate_noa",
  },
  doc: "Makes annotations in a set.",
}) {
  CreateText = method("An empty text on a user surface.", onSurface, Annotation);
  CreateEvoluateText = method("As `CreateText`, at a point in mm.", atPoint, Annotation);
  CreateTextOnAnnot = method(
    "A text beside another annotation, on the same geometry.",
    { text: t.string, annotation: Annotation },
    Annotation,
  );
  CreateFlagNote = method("An empty flag note on a user surface.", onSurface, Annotation);
  CreateDatum = method("A datum on a user surface.", onSurface, Annotation);
  CreateEvoluateDatum = method("As `CreateDatum`, at a point in mm.", atPoint, Annotation);

  tolerances = gap(
    NEEDS_TOLERANCES,
    `CreateRoughness CreateDatumTarget CreateNonSemanticDimension CreateSemanticDimension
    CreateToleranceWithoutDRF CreateDatumReferenceFrame CreateToleranceWithDRF InstanciateNOA
    CreateTextNOA CreateTextNoteObjectAttribute`,
  );
}

function placed(
  annotation: AnnotationFeature,
  { x, y, z, hasLeader }: { x: number; y: number; z: number; hasLeader: boolean },
): AnnotationFeature {
  return Object.assign(annotation, { anchor: [x, y, z], hasLeader });
}

export const factoryExtension: Extension = implement(AnnotationFactory, SetFactory, {
  CreateText: (factory, { surface }) => factory.text(surface),
  CreateEvoluateText: (factory, args) => placed(factory.text(args.surface), args),
  CreateTextOnAnnot(factory, { text, annotation: { surface, anchor, name } }) {
    const made = factory.text(surface ?? fail(`${name} is no longer on any geometry`));
    return Object.assign(made, { text, anchor, hasLeader: false });
  },
  CreateFlagNote: (factory, { surface }) => factory.create(FlagNoteAnnotation, "Flag Note", surface),
  CreateDatum: (factory, { surface }) => factory.datum(surface),
  CreateEvoluateDatum: (factory, args) => placed(factory.datum(args.surface), args),
});
