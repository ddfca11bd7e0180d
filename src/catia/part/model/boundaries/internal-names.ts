// Recorded names call a feature by the name that it was made with, whatever it has been renamed to since.

import type { Feature } from "#model/feature.ts";
import { subtreeOf } from "#model/tree.ts";
import type { PartFeature } from "../part-feature.ts";

/** CATIA's recorder adds these to some names. */
const DECORATIONS = /^GSM(?=[A-Z])|_ResultOUT$/g;
/** Where a recorded name speaks of a feature: at the start of a label, and at its own end. */
const FEATURES_IN_NAME = /(?<=Brp:\()[^();]+|(?<=;)[^();]+?(?=(_ResultOUT)?\)+$)/g;

/** A class keeps that name in an attribute called `internalName`. Without one, the present name has to do. */
export function internalNameOf(feature: Feature): string {
  return String(feature.ownValue("internalName") ?? feature.name);
}

/** Gives copies internal names of their own, and makes the recorded names that they hold follow. */
export function renewInternalNames(copies: readonly Feature[]): void {
  const renewed = new Map<string, string>();
  for (const copy of copies.filter((each) => each.hasOwnValue("internalName"))) {
    const former = internalNameOf(copy);
    const stem = former.replace(/\.\d+$/, "");
    // Only a numbered name is sure to be new. Copies share a name that a user gave.
    const isNumbered = /^(.+)\.\d+$/.exec(copy.name)?.[1] === stem;
    const name = isNumbered ? copy.name : copy.document.nextName(stem);
    copy.write(copy.attributeNamed("internalName"), name);
    renewed.set(former, name);
  }
  const renew = (text: string): string => text.replace(FEATURES_IN_NAME, (name) => renewed.get(name) ?? name);
  for (const copy of copies.filter((each) => each.isA("NamedCell"))) {
    copy.name = renew(copy.name);
    copy.write(copy.attributeNamed("cell"), renew(String(copy.ownValue("cell"))));
  }
  for (const copy of copies.filter((each) => each.isA("DressUp"))) {
    const elements = copy.attributeNamed("elements");
    copy.write(elements, (copy.read(elements) as string[]).map(renew));
  }
}

/** Finds the features that recorded names speak of. Some macros use a name that they gave, so that counts too. */
export class FeatureNames {
  readonly #features = new Map<string, Feature>();

  constructor(part: PartFeature) {
    const candidates = [...subtreeOf(part)].filter((feature) => "figure" in feature || feature.isPartlyRead);
    // Sketches have a Line.1 and a Point.1 of their own.
    const features = candidates.filter((feature) => !feature.isA("Geometry2D")).reverse();
    for (const feature of features) this.#features.set(feature.name, feature);
    for (const feature of features) this.#features.set(internalNameOf(feature), feature);
  }

  find(name: string): Feature | undefined {
    return this.#features.get(name) ?? this.#features.get(name.replace(DECORATIONS, ""));
  }
}
