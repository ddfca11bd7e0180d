// Values pass from a reference to its instances by themselves. Structure does not: these functions bring it over.

import { fail } from "#com";
import { defineAttribute, shareAttributes } from "#model/added-attributes.ts";
import type { Attribute } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { storedValue } from "#model/inheritance.ts";
import { ExternalLink, linksIn } from "#model/links.ts";
import { allInstancesOf } from "#model/pointing.ts";
import { deleteFeature } from "#model/tree.ts";
import { type AddedAttribute, isAdded, itemKindOf, nameOf } from "./attributes.ts";
import { CustomFeature, isMirror, isStartUp, startUpOf } from "./custom-feature.ts";

/** An instance that has its reference's type and attributes, and as yet none of its components. */
function bareInstance(reference: CustomFeature, into: ModelDocument, name = ""): CustomFeature {
  const instance = into.create(CustomFeature, { typeNames: reference.typeNames });
  instance.reference = reference;
  shareAttributes(instance, reference);
  instance.internalName = name || startUpOf(reference).internalName;
  if (name === "") instance.nameAutomatically(instance.internalName);
  else instance.name = name;
  return instance;
}

export function instantiate(reference: Feature, into: ModelDocument, name: string): CustomFeature {
  if (!(reference instanceof CustomFeature)) {
    fail(
      `${reference.name} is a built-in ${reference.type.name}, whose instances come from its own interfaces`,
    );
  }
  const instance = bareInstance(reference, into, name);
  synchronize(instance);
  return instance;
}

function loadedReference({ storedReference }: Feature): Feature | null | undefined {
  return storedReference instanceof ExternalLink ? storedReference.loaded : storedReference;
}

/** How the components in one attribute of an instance differ from those of its reference. */
function compareComponents(
  instance: Feature,
  reference: Feature,
  attribute: Attribute,
): { missing: CustomFeature[]; extraneous: Feature[] } {
  const theirs = reference.attributes.get(attribute.name);
  const wanted = new Set(theirs ? reference.componentsIn(theirs) : []);
  const held = instance.componentsIn(attribute);
  const mirrors = held.filter(isMirror);
  // What is left in `wanted` afterwards has no mirror.
  const extraneous = mirrors.filter((mirror) => !wanted.delete(loadedReference(mirror) as Feature));
  const room = attribute.isList ? wanted.size : 1 - (held.length - extraneous.length);
  const missing = [...wanted].filter((component) => component instanceof CustomFeature).slice(0, room);
  return { missing, extraneous };
}

function addedTo(feature: Feature, only?: readonly string[]): AddedAttribute[] {
  return [...feature.attributes.values()]
    .filter(isAdded)
    .filter((attribute) => only?.includes(nameOf(attribute)) ?? true);
}

/** The attributes that a reference has gained, or whose kind it has settled, since an instance was made. */
function missingAttributes(
  instance: Feature,
  reference: Feature,
  only?: readonly string[],
): AddedAttribute[] {
  return addedTo(reference, only).filter((attribute) => {
    const own = instance.attributes.get(attribute.name);
    return !own || (itemKindOf(own) === "any" && itemKindOf(attribute) !== "any");
  });
}

function componentAttributes(feature: Feature, only?: readonly string[]): Attribute[] {
  return addedTo(feature, only).filter(({ kind }) => kind === "component");
}

/** An instance and the mirrors below it, with their references. What is done to one is seen before going down. */
function* pairsBelow(top: Feature, only?: readonly string[]): Generator<[Feature, Feature]> {
  const instances = [top];
  for (const instance of instances) {
    const { reference } = instance;
    if (!reference) continue;
    yield [instance, reference];
    for (const attribute of componentAttributes(instance, instance === top ? only : undefined)) {
      for (const component of instance.componentsIn(attribute)) {
        if (isMirror(component)) instances.push(component);
      }
    }
  }
}

export function isSynchronized(top: Feature): boolean {
  for (const [instance, reference] of pairsBelow(top)) {
    if (missingAttributes(instance, reference).length > 0) return false;
    for (const attribute of componentAttributes(instance)) {
      const { missing, extraneous } = compareComponents(instance, reference, attribute);
      if (missing.length + extraneous.length > 0) return false;
    }
  }
  return true;
}

/** Gives an instance the attributes and components that its reference has gained, and drops those that it has lost. */
export function synchronize(top: Feature, only?: readonly string[]): void {
  const counterparts = new Map<unknown, Feature>();
  const made = new Set<Feature>();
  for (const [instance, reference] of pairsBelow(top, only)) {
    const chosen = instance === top ? only : undefined;
    counterparts.set(reference, instance);
    for (const attribute of missingAttributes(instance, reference, chosen)) {
      instance.unset(attribute);
      defineAttribute(instance, attribute.definition);
    }
    for (const attribute of componentAttributes(instance, chosen)) {
      const { missing, extraneous } = compareComponents(instance, reference, attribute);
      for (const mirror of extraneous) deleteFeature(mirror);
      for (const component of missing) {
        if (made.has(component)) fail(`${top.name} would hold instances of itself without end`);
        const mirror = bareInstance(component, instance.document);
        mirror.isMirror = true;
        made.add(mirror);
        if (attribute.isList) instance.insert(attribute, mirror);
        else instance.write(attribute, mirror);
      }
    }
  }
  for (const instance of counterparts.values()) redirectLinks(instance, counterparts);
}

export function synchronizeAllInstances(reference: Feature, only?: readonly string[]): Feature[] {
  const instances = allInstancesOf(reference);
  for (const instance of instances) {
    // Synchronizing an earlier one may have deleted it.
    if (instance.isAlive) synchronize(instance, only);
  }
  return instances.filter((instance) => instance.isAlive && !isStartUp(instance));
}

/** Inherited links to the reference's own components become links to the instance's. */
function redirectLinks(instance: Feature, counterparts: ReadonlyMap<unknown, Feature>): void {
  for (const attribute of addedTo(instance)) {
    if (attribute.kind !== "link" || instance.hasOwnValue(attribute.name)) continue;
    const inherited = linksIn(storedValue(instance, attribute));
    if (!inherited.some((link) => counterparts.has(link))) continue;
    const links = inherited.map((link) => counterparts.get(link) ?? link);
    instance.write(attribute, attribute.isList ? links : links[0]);
  }
}

/** Drops an instance's own values and components in the attributes that scripts added, and synchronizes it. */
export function reset(top: Feature): void {
  if (!top.isInstance) fail(`${top.name} is not an instance, so it has nothing to go back to`);
  for (const [instance, reference] of pairsBelow(top)) {
    for (const attribute of addedTo(instance)) {
      if (attribute.kind !== "component") {
        instance.unset(attribute);
        continue;
      }
      const local = instance.componentsIn(attribute).filter((component) => !isMirror(component));
      for (const component of [...local, ...compareComponents(instance, reference, attribute).extraneous])
        deleteFeature(component);
    }
  }
  synchronize(top);
}
