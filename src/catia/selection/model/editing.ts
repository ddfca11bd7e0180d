import { dropUnused, localReferencesOf } from "#catia/product/model/assembly.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { fail } from "#com";
import { Feature } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import type { SelectedSet } from "./selected-set.ts";

export function selectedFeatures({ elements }: SelectedSet): Feature[] {
  return elements.map(({ value }, position) =>
    value instanceof Feature
      ? value
      : fail(`element ${position + 1} of the selection is not a feature of a document`),
  );
}

/** Those that are not inside another of them. */
export function topsAmong(features: readonly Feature[]): Feature[] {
  const chosen = new Set(features.map(({ actual }) => actual));
  const goesWithFather = ({ father }: Feature): boolean => {
    for (let above = father; above; above = above.father) if (chosen.has(above)) return true;
    return false;
  };
  return [...chosen].filter((feature) => !goesWithFather(feature));
}

export function deleteAll(features: readonly Feature[]): void {
  // Later features are built on earlier ones, and a reference cannot go before its instances.
  const tops = topsAmong(features).reverse();
  for (const feature of tops.filter(({ isInstance }) => isInstance)) deleteFeature(feature);
  for (const feature of tops) deleteFeature(feature);
}

export function deleteSelected(selected: SelectedSet): void {
  const features = selectedFeatures(selected);
  const references = localReferencesOf(features.filter((feature) => feature instanceof ProductFeature));
  deleteAll(features);
  dropUnused(references);
  selected.replace([]);
}
