// The attributes whose values a document holds.

import { defineAttribute } from "#model/added-attributes.ts";
import type { Attribute, AttributeKind } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { referenceChain, storedValue } from "#model/inheritance.ts";
import type { PropertyOwner } from "../parameters/owners.ts";
import { ScalarParameter } from "../parameters/parameter-features.ts";
import { directParametersOf } from "../parameters/parameter-lists.ts";
import { assign } from "../relations/dependencies.ts";
import { KINDS, type Kind, type Scalar } from "../values/kinds.ts";
import { attributeKey, findByName, type Slot } from "./slot.ts";

const KINDS_OF_ATTRIBUTES: Partial<Record<AttributeKind, Kind>> = {
  string: KINDS.String,
  double: KINDS.Real,
  integer: KINDS.Integer,
  boolean: KINDS.Boolean,
};

function parameterSlot(parameter: ScalarParameter): Slot {
  return { kind: parameter.kind, read: () => parameter.value, write: (value) => assign(parameter, value) };
}

function attributeSlot(feature: Feature, attribute: Attribute): Slot | undefined {
  if (attribute.isList || attribute.kind === "data") return undefined;
  const kind = KINDS_OF_ATTRIBUTES[attribute.kind];
  if (!kind) {
    const target = feature.read(attribute);
    if (target instanceof ScalarParameter) return parameterSlot(target);
    if (target instanceof Feature) return { kind: KINDS.String, read: () => target.name, target };
    return { kind: KINDS.String, read: () => undefined };
  }
  const { definition } = attribute;
  // Built-in attributes keep rules that only their own interfaces know.
  if (!definition) return { kind, read: () => feature.read(attribute) as Scalar };
  const read = (): Scalar | undefined => storedValue(feature, attribute) as Scalar | undefined;
  const write = (value: Scalar): void =>
    feature.write(feature.attributes.get(attribute.name) ?? defineAttribute(feature, definition), value);
  return { kind, read, write };
}

function addedSlot(feature: Feature, holder: Feature, name: string): Slot | undefined {
  if (holder.attributes === holder.type.attributes) return undefined;
  const added = [...holder.attributes.values()].filter(({ definition }) => definition);
  const attribute = findByName(added, name, ({ definition }) => definition?.name ?? "");
  return attribute && attributeSlot(feature, attribute);
}

function heldParameterSlot(
  holder: Feature & Partial<Pick<PropertyOwner, "userProperties">>,
  name: string,
): Slot | undefined {
  const parameter =
    findByName(holder.userProperties?.parameters ?? [], name, (property) => property.name) ??
    findByName(directParametersOf(holder), name, (direct) => direct.name);
  return parameter instanceof ScalarParameter ? parameterSlot(parameter) : undefined;
}

/** The feature's name, an attribute that a script added, a user property or a parameter; those of its reference count too. */
export function userSlot(feature: Feature, name: string): Slot | undefined {
  const key = attributeKey(name);
  if (key === "name") return { kind: KINDS.String, read: () => feature.name };
  if (key === "value" && feature instanceof ScalarParameter) return parameterSlot(feature);
  for (const holder of referenceChain(feature)) {
    const slot = addedSlot(feature, holder, name) ?? heldParameterSlot(holder, name);
    if (slot) return slot;
  }
  return undefined;
}

/** An attribute that comes with the feature's type, such as a product's `PartNumber`. */
export function builtInSlot(feature: Feature, name: string): Slot | undefined {
  if (feature.isA("Custom")) return undefined;
  const attribute = findByName([...feature.type.attributes.values()], name, (builtIn) => builtIn.name);
  return attribute && attributeSlot(feature, attribute);
}
