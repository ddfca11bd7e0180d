// Whether following a feature's links may open documents. The choice lasts for the session, and is not saved.

import type { Feature } from "#model/feature.ts";
import type { Linkable } from "#model/links.ts";
import { ExternalLink, type StoredLink, targetOf } from "#model/links.ts";
import type { Flavor } from "./constants.ts";

const flavors = new WeakMap<Feature, Flavor>();

export function flavorOf(feature: Feature): Flavor {
  return flavors.get(feature.actual) ?? "ANYWHERE";
}

export function setFlavor(feature: Feature, flavor: Flavor): void {
  const before = flavorOf(feature);
  feature.environment.journal.record(() => flavors.set(feature.actual, before));
  flavors.set(feature.actual, flavor);
}

export function isLoaded(link: StoredLink): boolean {
  return !(link instanceof ExternalLink) || link.via.loaded !== undefined;
}

/** What a link points at, or `null` if that is in a document that the flavor may not open. */
export function follow(link: StoredLink, flavor: Flavor): Linkable | null {
  const mayOpen = flavor !== "IN_SESSION" && flavor !== "DONT_BIND";
  return mayOpen || isLoaded(link) ? targetOf(link) : null;
}
