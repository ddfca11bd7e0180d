import { Facet } from "#catia/automation/model/automation-object.ts";
import { invalidArgument } from "#com";
import type { FeatureClass } from "#model/feature-type.ts";
import { findFreeName } from "#text/free-name.ts";
import {
  type AnnotationFeature,
  type AnnotationSetFeature,
  DatumAnnotation,
  holderOf,
  TextAnnotation,
  type UserSurfaceFeature,
} from "./annotation.ts";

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
