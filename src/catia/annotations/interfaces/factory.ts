import { Facet } from "#catia/automation/model/automation-object.ts";
import { Factory } from "#catia/part/interfaces/hybrid-shapes/factory.ts";
import { comInterface, type Extension, fail, gap, implement, invalidArgument, method, t } from "#com";
import type { FeatureClass } from "#model/feature-type.ts";
import { findFreeName } from "#text/free-name.ts";
import {
  type AnnotationFeature,
  type AnnotationSetFeature,
  DatumAnnotation,
  FlagNoteAnnotation,
  holderOf,
  TextAnnotation,
  type UserSurfaceFeature,
} from "../model/model.ts";
import { Annotation } from "./annotation.ts";
import { NEEDS_TOLERANCES } from "./gap-reasons.ts";
import { UserSurface } from "./user-surfaces.ts";

/** Drawing standards leave out the letters that look like digits. */
const DATUM_LETTERS = "ABCDEFGHJKLMNPRSTUVWXYZ";

/** A, B, … Z, AA, AB and so on, from 1. */
function datumLabel(number: number): string {
  let label = "";
  for (let rest = number; rest > 0; rest = Math.floor((rest - 1) / DATUM_LETTERS.length)) {
    label = DATUM_LETTERS.charAt((rest - 1) % DATUM_LETTERS.length) + label;
  }
  return label;
}

export class SetFactory extends Facet<AnnotationSetFeature> {
  readonly name = "AnnotationFactory";

  create<Made extends AnnotationFeature>(
    kind: FeatureClass<Made>,
    stem: string,
    surface: UserSurfaceFeature,
  ): Made {
    const { owner: set } = this;
    if (holderOf(surface) !== holderOf(set)) {
      invalidArgument(`${surface.name} belongs to another part or product than ${set.name}`);
    }
    const annotation = set.document.create(kind);
    annotation.name = set.document.nextName(stem);
    annotation.surface = surface;
    return set.add("annotations", annotation);
  }

  text(surface: UserSurfaceFeature): TextAnnotation {
    return this.create(TextAnnotation, "Text", surface);
  }

  datum(surface: UserSurfaceFeature): DatumAnnotation {
    const datums = this.owner.annotations.filter((annotation) => annotation instanceof DatumAnnotation);
    const taken = new Set(datums.map(({ label }) => label));
    const label = findFreeName({ numbered: datumLabel, isTaken: (name) => taken.has(name) }).name;
    return Object.assign(this.create(DatumAnnotation, "Simple Datum", surface), { label });
  }
}

const onSurface = { surface: UserSurface };
const atPoint = { surface: UserSurface, x: t.double, y: t.double, z: t.double, hasLeader: t.boolean };

export class AnnotationFactory extends comInterface({
  name: "AnnotationFactory",
  base: Factory,
  iid: "88d2652f-18ad-0000-0280-020cc3000000",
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

  CreateRoughness = gap(NEEDS_TOLERANCES);
  CreateDatumTarget = gap(NEEDS_TOLERANCES);
  CreateNonSemanticDimension = gap(NEEDS_TOLERANCES);
  CreateSemanticDimension = gap(NEEDS_TOLERANCES);
  CreateToleranceWithoutDRF = gap(NEEDS_TOLERANCES);
  CreateDatumReferenceFrame = gap(NEEDS_TOLERANCES);
  CreateToleranceWithDRF = gap(NEEDS_TOLERANCES);
  InstanciateNOA = gap(NEEDS_TOLERANCES);
  CreateTextNOA = gap(NEEDS_TOLERANCES);
  CreateTextNoteObjectAttribute = gap(NEEDS_TOLERANCES);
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
    const made = factory.text(surface ?? fail(`${name} is on no geometry any more`));
    return Object.assign(made, { text, anchor, hasLeader: false });
  },
  CreateFlagNote: (factory, { surface }) => factory.create(FlagNoteAnnotation, "Flag Note", surface),
  CreateDatum: (factory, { surface }) => factory.datum(surface),
  CreateEvoluateDatum: (factory, args) => placed(factory.datum(args.surface), args),
});
