import { addComponent, assemblyOf, dropUnused, localReferencesOf } from "#catia/product/model/assembly.ts";
import { seenThrough } from "#catia/product/model/occurrence.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { fail, notImplemented, whyGone } from "#com";
import { Feature } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import type { SelectedSet } from "./selected-set.ts";

function selectedFeatures({ elements }: SelectedSet): Feature[] {
  return elements.map(({ value }, position) =>
    value instanceof Feature
      ? value
      : fail(`element ${position + 1} of the selection is not a feature of a document`),
  );
}

function deleteAll(features: readonly Feature[]): void {
  const deleted = new Set(features.map(({ actual }) => actual));
  const goesWithFather = ({ father }: Feature): boolean => {
    for (let above = father; above; above = above.father) if (deleted.has(above)) return true;
    return false;
  };
  // Later features are built on earlier ones, and a reference cannot go before its instances.
  const tops = [...deleted].filter((feature) => !goesWithFather(feature)).reverse();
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

type Copied = Pick<ProductFeature, "referenceProduct" | "axisSystem" | "descriptionInst" | "graphics">;

/** One for the whole host, so that components can be pasted into another document. */
class Clipboard {
  components: readonly Copied[] = [];
}

function requireSome(selected: SelectedSet): Feature[] {
  return selected.elements.length > 0 ? selectedFeatures(selected) : fail("nothing is selected");
}

export function copySelected(selected: SelectedSet): void {
  const components = requireSome(selected).map((feature): Copied => {
    if (!(feature instanceof ProductFeature && feature.isPlain)) {
      return notImplemented(
        `only the components of assemblies can be copied, and ${feature.name} is not one`,
      );
    }
    const { referenceProduct, axisSystem, descriptionInst, graphics } = feature;
    return { referenceProduct, axisSystem, descriptionInst, graphics };
  });
  const { environment } = selected;
  environment.journal.set(environment.service(Clipboard), "components", components);
}

/** The references stay, since the clipboard needs them. */
export function cutSelected(selected: SelectedSet): void {
  copySelected(selected);
  deleteAll(selectedFeatures(selected));
  selected.replace([]);
}

/** Pastes into each selected assembly, and selects the new components. */
export function pasteIntoSelected(selected: SelectedSet): void {
  const { components } = selected.environment.service(Clipboard);
  if (components.length === 0) fail("nothing has been copied");
  const pasted = requireSome(selected).flatMap((target) => {
    if (!(target instanceof ProductFeature)) fail(`components cannot be pasted into ${target.name}`);
    return components.map(({ referenceProduct, ...own }) => {
      const reason = referenceProduct[whyGone]();
      if (reason !== undefined) fail(`the copied ${referenceProduct.name} ${reason}`);
      const instance = addComponent(assemblyOf(target), referenceProduct);
      // What the instance would have anyway is left unset, so that it goes on following its reference.
      const differences = Object.entries(own).filter(
        ([name, value]) => instance[name as keyof Copied] !== value,
      );
      Object.assign(instance, Object.fromEntries(differences));
      return { feature: seenThrough(target, instance), context: target.isInstance ? target : undefined };
    });
  });
  selected.select(pasted);
}
