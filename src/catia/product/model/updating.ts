import type { KnowledgeHooks } from "#catia/knowledge/model/parameters/owners.ts";
import type { Feature } from "#model/feature.ts";
import { updateAll } from "#model/update.ts";
import { referencesBelow } from "./assembly.ts";
import type { ProductFeature } from "./product-feature.ts";

/** What is inside a sealed feature is left out: it is built through that, and not at all while that is inactive. */
function* updatablesIn(reference: ProductFeature): Generator<Feature> {
  const pending: KnowledgeHooks[] = [reference];
  for (let feature = pending.pop(); feature; feature = pending.pop()) {
    yield feature;
    if (feature.isSealed) continue;
    for (const component of feature.components.toReversed()) pending.push(component);
  }
}

const known = new WeakMap<ProductFeature, { readonly layout: number; readonly tops: readonly Feature[] }>();

/** Brings a reference up to date, after those that it is assembled from. */
export function updateProduct(top: ProductFeature): void {
  const { workspace } = top.document;
  let last = known.get(top);
  if (last?.layout !== workspace.layout) {
    const tops = [...referencesBelow(top)].reverse().flatMap((reference) => [...updatablesIn(reference)]);
    last = { layout: workspace.layout, tops };
    known.set(top, last);
  }
  updateAll(last.tops, { isKept: true });
}
