// Attributes that scripts add to single features, beside those that come with a feature's type.
import { isString, listOf, oneOf, recordOf, where, wholeNumber } from "#files/shapes.ts";
import { type Attribute, type AttributeDefinition, type AttributeShape, attr } from "./attributes.ts";
import type { Feature } from "./feature.ts";
import type { FeatureType } from "./feature-type.ts";
import { replaceField } from "./internal/changes.ts";
import { stateOf } from "./internal/state.ts";

const KINDS = [
  "string",
  "double",
  "integer",
  "boolean",
  "octet",
  "link",
  "external",
  "component",
  "any",
] as const;
const ROLES = ["input", "output", "neutral"] as const;
const MAX_OCTET = 255;

/** What an added attribute is stored under. No type's attribute starts so, in this release or a later one. */
export function addedName(name: string): string {
  return `@${name}`;
}

function itemShape(kind: AttributeDefinition["kind"]): AttributeShape {
  if (kind === "link" || kind === "external") return attr.link("Feature", { inherited: true });
  if (kind === "component") return attr.component("Feature");
  if (kind === "any") return { ...attr.string(), accepts: () => false };
  if (kind !== "octet") return attr[kind]();
  return { ...attr.integer(), accepts: wholeNumber(0, MAX_OCTET) };
}

function attributeFrom(definition: AttributeDefinition): Attribute {
  const item = itemShape(definition.kind);
  const single = { ...item, name: addedName(definition.name), role: definition.role, definition };
  if (!definition.list) return single;
  const accepts = (value: unknown): boolean =>
    item.target === undefined && Array.isArray(value) && value.every(item.accepts);
  return { ...single, isList: true, fallback: Object.freeze([]), accepts };
}

export function attributesWith(
  type: FeatureType,
  definitions: readonly AttributeDefinition[],
): ReadonlyMap<string, Attribute> {
  const added = definitions.map(attributeFrom);
  return new Map([...type.attributes, ...added.map((attribute) => [attribute.name, attribute] as const)]);
}

export function definitionsOf({ attributes }: Feature): AttributeDefinition[] {
  return [...attributes.values()].flatMap(({ definition }) => definition ?? []);
}

/** Adds an attribute, or changes the role of one that was added. The map is new, since instances share the old. */
export function defineAttribute(feature: Feature, definition: AttributeDefinition): Attribute {
  const attribute = attributeFrom(definition);
  replaceField(feature, "attributes", new Map(feature.attributes).set(attribute.name, attribute));
  return attribute;
}

/** Gives a new instance the attributes of its reference. */
export function shareAttributes(instance: Feature, reference: Feature): void {
  stateOf(instance).attributes = reference.attributes;
}

/** Removes an added attribute with its value. Its components live on, without a father. */
export function undefineAttribute(feature: Feature, attribute: Attribute): void {
  feature.unset(attribute);
  const others = [...feature.attributes].filter(([name]) => name !== attribute.name);
  replaceField(feature, "attributes", new Map(others));
}

const isDefinition = where(
  recordOf<AttributeDefinition>(
    { name: isString, kind: oneOf(KINDS), list: oneOf([true]), role: oneOf(ROLES), of: isString },
    { required: ["name", "kind", "role"] },
  ),
  "a list, if its kind is any",
  ({ kind, list }) => list === true || kind !== "any",
);

export const isDefinitionList = where(
  listOf<readonly AttributeDefinition[]>(isDefinition),
  "a list in which no name is repeated",
  (list) => new Set(list.map(({ name }) => name)).size === list.length,
);
