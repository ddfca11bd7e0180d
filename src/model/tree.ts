import { fail } from "#com";
import type { ModelDocument } from "./document.ts";
import type { Feature } from "./feature.ts";
import { stateOf } from "./internal/state.ts";
import { instancesOf, pointersTo } from "./pointing.ts";

/** A feature and all that it owns, each before its components. */
export function* subtreeOf(top: Feature): Generator<Feature> {
  const pending = [top];
  for (let feature = pending.pop(); feature; feature = pending.pop()) {
    yield feature;
    for (const component of feature.components.reverse()) pending.push(component);
  }
}

/** Takes a feature away from its father, if it has one. */
export function detach(feature: Feature): void {
  if (feature.heldIn) feature.father?.extract(feature.heldIn, feature);
}

const beingDeleted = new WeakSet<Feature>();

/** For `beforeDelete`: whether another feature is going too. */
export function isBeingDeleted(feature: Feature): boolean {
  return beingDeleted.has(feature);
}

/** Deletes a feature with all that it owns, and clears the links of its document that point at any of them. */
export function deleteFeature({ actual: top }: Feature): void {
  if (!top.isAlive || beingDeleted.has(top)) return;
  if (top === top.document.root) fail(`${top.name} is the root of its document, and cannot be deleted`);

  // Tidying up may delete other features, whose own tidying may come back to these.
  const announced = [...subtreeOf(top)].filter((feature) => !beingDeleted.has(feature));
  const finish = (): void => {
    for (const feature of announced) beingDeleted.delete(feature);
  };
  top.environment.journal.recordForCall(finish);
  for (const feature of announced) beingDeleted.add(feature);
  for (const feature of announced) feature.beforeDelete();
  finish();

  const deleted = new Set(subtreeOf(top));
  detach(top);
  for (const feature of deleted) unlink(feature, deleted);
  for (const feature of deleted) stateOf(feature.document).discard(feature);
}

function unlink(feature: Feature, deleted: ReadonlySet<Feature>): void {
  const instance = instancesOf(feature).find((candidate) => !deleted.has(candidate));
  if (instance) fail(`${feature.name} cannot be deleted while ${instance.name} is an instance of it`);

  // A list may hold the feature more than once.
  const outsiders = (): ReturnType<typeof pointersTo> =>
    pointersTo(feature).filter(({ source }) => !deleted.has(source));
  for (let pointers = outsiders(); pointers.length > 0; pointers = outsiders()) {
    for (const { source, attribute } of pointers) source.extract(attribute, feature);
  }
}

/** The features that have no father, oldest first. */
export function topsOf(document: ModelDocument): Feature[] {
  return [...document.features()].filter(({ father }) => !father);
}

/** For the `beforeDelete` of a feature that goes only with its father. */
export function refuseDeletionAlone({ name, father }: Feature): void {
  if (father && !isBeingDeleted(father)) fail(`${name} is part of ${father.name}, and cannot be deleted`);
}
