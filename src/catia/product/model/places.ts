// Where a feature is in the tree of an assembly. A part that is used twice has each of its features in two places.

import { knowledgeComponentsOf } from "#catia/knowledge/model/parameters/contents.ts";
import type { KnowledgeHooks } from "#catia/knowledge/model/parameters/owners.ts";
import { fail } from "#com";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { ExternalLink, unlessBroken } from "#model/links.ts";
import { seenThrough } from "./occurrence.ts";
import { ProductFeature } from "./product-feature.ts";

export interface Place {
  readonly feature: Feature;
  /** The instance through whose reference the feature was reached, if any. */
  readonly context?: ProductFeature;
}

/** A feature and its fathers, from the top down. */
function lineOf(feature: Feature): Feature[] {
  const line: Feature[] = [];
  for (let level: Feature | null = feature; level; level = level.father) line.push(level);
  return line.reverse();
}

/** The features from the top of the tree down to a place. An instance stands in for its reference. */
export function pathTo({ feature, context }: Place): Feature[] {
  const line = lineOf(feature);
  const reference = context ? line.indexOf(context.referenceProduct) : -1;
  return context && reference >= 0 ? [...lineOf(context), ...line.slice(reference + 1)] : line;
}

/** The instances that some objects lead down through, each as it is seen through the one before. */
export function instancesAlong(path: readonly object[]): ProductFeature[] {
  let lowest: ProductFeature | undefined;
  for (const product of path.filter((element) => element instanceof ProductFeature)) {
    if (!product.isInstance) continue;
    const isNextLevel = lowest && product.assembly === lowest.referenceProduct;
    lowest = lowest && isNextLevel ? seenThrough(lowest, product.actual) : product;
  }
  const line = lowest ? lineOf(lowest) : [];
  return line.filter((level) => level instanceof ProductFeature).filter(({ isInstance }) => isInstance);
}

/** The place of a feature within the lowest instance on a path whose reference holds it. */
export function placeWithin(feature: Feature, path: readonly object[]): Place {
  const line = lineOf(feature.actual);
  const context = instancesAlong(path).findLast(({ reachableReference }) =>
    line.some((level) => level === reachableReference),
  );
  if (!context) return { feature };
  const isComponent = feature instanceof ProductFeature && feature.assembly === context.referenceProduct;
  return { feature: isComponent ? seenThrough(context, feature.actual) : feature, context };
}

/** The first place of a feature in a document's tree. */
export function firstPlaceIn({ root }: ModelDocument, feature: Feature): Place {
  const [holder] = lineOf(feature);
  if (feature !== feature.actual) return placeWithin(feature, [feature]);
  if (holder === root || !(root instanceof ProductFeature)) return { feature };
  const entered = new Set<ProductFeature>();
  const pending = [root];
  for (let product = pending.pop(); product; product = pending.pop()) {
    const reference = product.reachableReference;
    if (reference === holder) return placeWithin(feature, [product]);
    if (!reference || entered.has(reference)) continue;
    entered.add(reference);
    for (const child of reference.children.toReversed()) pending.push(seenThrough(product, child));
  }
  return { feature };
}

export interface WalkOptions {
  /** Whether to go on into the documents of components. */
  readonly followsLinks: boolean;
  /** A feature for which this holds is left out, with all below it. */
  readonly skips?: (feature: Feature) => boolean;
}

/** Each level of reuse multiplies an assembly's places, and files that hold each other have infinitely many. */
const MAX_COMPONENTS = 500_000;

/** A user feature shows its published parameters, and nothing of how it is made. */
function shownComponentsOf(feature: KnowledgeHooks): readonly Feature[] {
  return feature.isSealed ? knowledgeComponentsOf(feature) : feature.components;
}

function placesBelow({ feature, context }: Place, { followsLinks }: WalkOptions): Place[] {
  const own = shownComponentsOf(feature).map((component) => ({ feature: component, context }));
  const isOpened = feature instanceof ProductFeature && feature.isPlain && feature.isInstance;
  if (!isOpened || (!followsLinks && feature.storedReference instanceof ExternalLink)) return own;

  const reference = feature.reachableReference;
  // As with a broken link, the walk goes on, and a warning says what it missed.
  if (reference?.isPartlyRead) unlessBroken(reference, () => reference.children);
  const shared = (reference?.components ?? []).map((component) => ({
    feature:
      component instanceof ProductFeature && component.assembly ? seenThrough(feature, component) : component,
    context: feature,
  }));
  return [...shared, ...own];
}

/** Some places and all below them, in the order of the tree. */
export function* walk(tops: readonly Place[], options: WalkOptions): Generator<Place> {
  const pending = tops.toReversed();
  let components = 0;
  for (let place = pending.pop(); place; place = pending.pop()) {
    const { feature } = place;
    if (options.skips?.(feature)) continue;
    if (feature !== feature.actual && ++components > MAX_COMPONENTS) {
      fail(`the sub-assemblies hold more than ${MAX_COMPONENTS} components in all, or one contains itself`);
    }
    yield place;
    for (const below of placesBelow(place, options).reverse()) pending.push(below);
  }
}
