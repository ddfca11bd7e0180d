import { ComError, invalidArgument, quote } from "#com";
import { defineAttribute } from "#model/added-attributes.ts";
import type { Attribute, AttributeKind } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { referenceChain, storedValue } from "#model/inheritance.ts";
import type { PropertyOwner } from "../parameters/owners.ts";
import { ScalarParameter } from "../parameters/parameter-features.ts";
import { directParametersOf } from "../parameters/parameter-lists.ts";
import { assign } from "../relations/dependencies.ts";
import { KINDS, type Kind, type Scalar, type TypedValue } from "../values/kinds.ts";
import { convertValue, type GivenValue, LooseValue } from "../values/loose-value.ts";
import { ComputedAttributes } from "./computed.ts";
import { mappedSlot } from "./mapped.ts";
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
function userSlot(feature: Feature, name: string): Slot | undefined {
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
function builtInSlot(feature: Feature, name: string): Slot | undefined {
  if (feature.isA("Custom")) return undefined;
  const attribute = findByName([...feature.type.attributes.values()], name, (builtIn) => builtIn.name);
  return attribute && attributeSlot(feature, attribute);
}

/**
 * Reads any feature's attributes by name, whether they are stored, computed or mapped. Spaces and letter case
 * in a name do not matter. Make one for each call, search or report.
 */
export class AttributeReader {
  readonly computed = new ComputedAttributes();

  slot({ actual: feature }: Feature, name: string): Slot | undefined {
    return (
      userSlot(feature, name) ??
      this.computed.slot(feature, name) ??
      mappedSlot(feature, name) ??
      builtInSlot(feature, name)
    );
  }

  /** Gives `undefined` if the feature has no such attribute, or that has no value. */
  read(feature: Feature, name: string): TypedValue | undefined {
    const slot = this.slot(feature, name);
    const value = slot?.read();
    return slot && value !== undefined ? { kind: slot.kind, value } : undefined;
  }
}

/** An attribute's value as it is now, or `null` if the feature has no such attribute. */
export function getAttributeValue(feature: Feature, name: string): LooseValue | null {
  const slot = new AttributeReader().slot(feature, name);
  if (!slot) return null;
  const value = new LooseValue(name, slot.kind, slot.read(), slot.target);
  value.isReadOnly = !slot.write;
  return value;
}

export function setAttributeValue(feature: Feature, name: string, value: GivenValue): void {
  const slot = new AttributeReader().slot(feature, name);
  if (!slot) invalidArgument(`${feature.name} has no attribute ${quote(name)}`);
  const subject = `the ${name} of ${feature.name}`;
  if (!slot.write) throw new ComError("E_ACCESSDENIED", `${subject} can only be read here`);
  slot.write(convertValue(value, slot.kind, subject) ?? invalidArgument("that value is unset"));
}
