// A feature's relatives, following links to them, and removing components.

import { fail } from "#com";
import type { Feature } from "#model/feature.ts";
import { ExternalLink, type Linkable, type StoredLink, targetOf } from "#model/links.ts";
import { instancesOf } from "#model/pointing.ts";
import { deleteFeature, subtreeOf } from "#model/tree.ts";
import type { Flavor, ParentKind } from "./constants.ts";
import { CustomFeature, isMirror, isStartUp } from "./custom-feature.ts";

/** A startup has neither father nor reference for scripts, though the store gives it both. */
export function fatherOf(feature: Feature): Feature | null {
  return isStartUp(feature) ? null : feature.father;
}

export function referenceLinkOf(feature: Feature): StoredLink | null {
  return isStartUp(feature) ? null : feature.storedReference;
}

export function rootFatherOf(feature: Feature): Feature {
  let root = feature;
  for (let father = fatherOf(root); father; father = fatherOf(root)) root = father;
  return root;
}

/** A relative, without opening anything: the way to a startup ends at the first link into a closed document. */
export function relativeOf(feature: Feature, kind: ParentKind): StoredLink | null {
  if (kind === "Father") return fatherOf(feature);
  if (kind === "Reference") return referenceLinkOf(feature);
  const passed = new Set([feature]);
  let first = feature;
  for (let link = referenceLinkOf(first); link; link = referenceLinkOf(first)) {
    if (!isLoaded(link)) return link;
    first = link instanceof ExternalLink ? link.resolve("Feature") : link;
    if (passed.has(first)) fail(`${feature.name} is an instance of itself, by way of other documents`);
    passed.add(first);
  }
  return first;
}

/** Why a script may not take a feature from its father, or delete it. */
function whyNotRemovable(feature: Feature): string | undefined {
  if (feature instanceof CustomFeature) return undefined;
  return `${feature.name} is a built-in feature; remove it through its own interfaces, or with Selection.Delete`;
}

export function whyNotComponent(father: Feature, child: Feature): string | undefined {
  return fatherOf(child) === father
    ? whyNotRemovable(child)
    : `${child.name} is not a component of ${father.name}`;
}

/** Mirrors go with their references, but any other instance holds its reference in place. */
export function isInstantiatedElsewhere(top: Feature): boolean {
  const deleted = new Set(subtreeOf(top));
  const holds = (instance: Feature): boolean => !deleted.has(instance) && !isMirror(instance);
  return [...deleted].some((feature) => instancesOf(feature).some(holds));
}

export function removeFeature(feature: Feature): void {
  const reason = whyNotRemovable(feature);
  if (reason !== undefined) fail(reason);
  deleteFeature(feature);
}

/** Whether following a feature's links may open documents. It lasts for the session, and is not saved. */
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
