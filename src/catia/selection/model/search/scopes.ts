import { DrawingFeature } from "#catia/drafting/model/drawing.ts";
import { isLocal } from "#catia/product/model/assembly.ts";
import { type Place, pathTo, walk } from "#catia/product/model/places.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { hasInstances } from "#model/pointing.ts";
import { topsOf } from "#model/tree.ts";
import { withLookKnown } from "../looks.ts";
import { SelectedSet } from "../selected-set.ts";
import type { Scope } from "./parse.ts";

/** As in CATIA's tree, a sub-assembly without a file shows as its instances. */
function showsAsInstances(feature: Feature): boolean {
  return feature instanceof ProductFeature && isLocal(feature) && hasInstances(feature);
}

function topPlacesOf(document: ModelDocument): Place[] {
  const { root } = document;
  const loose = topsOf(document).filter((feature) => feature !== root);
  return [root, ...loose.filter((feature) => !showsAsInstances(feature))].map((feature) => ({ feature }));
}

/** What a user would be working in. */
function activeObjectOf({ root }: ModelDocument): Place {
  return { feature: root instanceof DrawingFeature ? root.activeSheet : root };
}

/** Leaves out the places that lie within others, so that nothing is walked twice. */
export function outermost(places: readonly Place[]): Place[] {
  const contexts = new Map<Feature, Set<unknown>>();
  for (const { feature, context } of places)
    contexts.set(feature, (contexts.get(feature) ?? new Set()).add(context));
  // A product is one place by itself. Any other feature is another place in each context.
  const isAmong = (feature: Feature, { context }: Place): boolean =>
    feature instanceof ProductFeature
      ? contexts.has(feature)
      : (contexts.get(feature)?.has(context) ?? false);
  return places.filter(
    (place) =>
      !pathTo(place)
        .slice(0, -1)
        .some((above) => isAmong(above, place)),
  );
}

export function placesIn(document: ModelDocument, scope: Scope): Iterable<Place> {
  switch (scope) {
    case "all":
      return walk(topPlacesOf(document), { followsLinks: true });
    case "sel":
      return walk(outermost(SelectedSet.of(document).places), { followsLinks: true });
    case "in":
      return walk([activeObjectOf(document)], { followsLinks: false });
    case "from":
      return walk([activeObjectOf(document)], { followsLinks: true });
    case "scr":
      return walk([activeObjectOf(document)], {
        followsLinks: true,
        skips: (feature) => withLookKnown(feature, "hidden").hidden === true,
      });
  }
}
