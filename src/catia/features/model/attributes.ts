// The attributes that scripts see on a feature: those that scripts added, and, read-only, those of its type.
import { ComError, didYouMean, fail, invalidArgument, quote } from "#com";
import { addedName, defineAttribute, undefineAttribute } from "#model/added-attributes.ts";
import type { Attribute, AttributeDefinition, AttributeRole } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { referenceChain } from "#model/inheritance.ts";
import { allInstancesOf } from "#model/pointing.ts";
import type { ItemKind } from "./constants.ts";
import { CustomFeature } from "./custom-feature.ts";

export type AddedAttribute = Attribute & { readonly definition: AttributeDefinition };

export function isAdded(attribute: Attribute): attribute is AddedAttribute {
  return attribute.definition !== undefined;
}

export function nameOf({ definition, name }: Attribute): string {
  return definition?.name ?? name;
}

/** Structured values of built-in attributes are shown as JSON. */
export function itemKindOf({ definition, kind }: Attribute): ItemKind {
  return definition?.kind ?? (kind === "data" ? "string" : kind);
}

function builtInAttributes(feature: Feature): ReadonlyMap<string, Attribute> | undefined {
  return feature instanceof CustomFeature ? undefined : feature.type.attributes;
}

/** An added attribute, the feature's own or one that a reference has gained since. */
function findAdded(feature: Feature, name: string): Attribute | undefined {
  const key = addedName(name);
  const own = feature.attributes.get(key);
  if (own && itemKindOf(own) !== "any") return own;
  for (const { attributes } of referenceChain(feature)) {
    const attribute = attributes.get(key);
    if (attribute && itemKindOf(attribute) !== "any") return attribute;
  }
  return [...referenceChain(feature)].map(({ attributes }) => attributes.get(key)).find(Boolean);
}

export function findAttribute(feature: Feature, name: string): Attribute | undefined {
  const builtIn = feature.attributes.has(addedName(name)) ? undefined : builtInAttributes(feature)?.get(name);
  return builtIn ?? findAdded(feature, name);
}

/** By the names that scripts use. */
export function visibleAttributes(feature: Feature): Map<string, Attribute> {
  const visible = new Map(builtInAttributes(feature));
  for (const { attributes } of [...referenceChain(feature)].reverse()) {
    for (const attribute of attributes.values()) {
      if (isAdded(attribute)) visible.set(nameOf(attribute), attribute);
    }
  }
  return visible;
}

export function requireAttribute(feature: Feature, name: string): Attribute {
  const advice = (): string => didYouMean(name, visibleAttributes(feature).keys());
  return (
    findAttribute(feature, name) ??
    invalidArgument(`${feature.name} has no attribute ${quote(name)}${advice()}`)
  );
}

/** Built-in attributes keep rules, such as that connections are mutual, which only their own interfaces know. */
export function requireAdded(feature: Feature, attribute: Attribute): AddedAttribute {
  if (isAdded(attribute)) return attribute;
  throw new ComError(
    "E_ACCESSDENIED",
    `${attribute.name} is a built-in attribute of ${feature.name}, and can only be read here; change it through the feature's own interfaces`,
  );
}

export function addAttribute(feature: Feature, definition: AttributeDefinition): void {
  const { name } = definition;
  if (name === "") invalidArgument("an attribute needs a name");
  if (findAttribute(feature, name)) fail(`${feature.name} already has an attribute ${quote(name)}`);
  defineAttribute(feature, definition);
}

/** The feature and its open instances, each with its own version of an attribute, if it has one. */
function* withInstances(feature: Feature, { name }: Attribute): Generator<[Feature, AddedAttribute]> {
  for (const holder of [feature, ...allInstancesOf(feature)]) {
    const own = holder.attributes.get(name);
    if (own && isAdded(own)) yield [holder, own];
  }
}

export function removeAttribute(feature: Feature, attribute: AddedAttribute): void {
  const { reference } = feature;
  const name = nameOf(attribute);
  if (reference && findAdded(reference, name))
    fail(`${feature.name} inherits ${name}; remove it from ${reference.name}`);
  for (const [holder, own] of withInstances(feature, attribute)) undefineAttribute(holder, own);
}

export function changeRole(feature: Feature, attribute: AddedAttribute, role: AttributeRole): void {
  defineAttribute(feature, attribute.definition);
  for (const [holder, { definition }] of withInstances(feature, attribute))
    defineAttribute(holder, { ...definition, role });
}
