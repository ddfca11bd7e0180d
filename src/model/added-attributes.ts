// Attributes that scripts add to single features, beside those that come with a feature's type.
import { isRecord } from "#com";
import { type Attribute, type AttributeDefinition, type AttributeShape, attr } from "./attributes.ts";
import { replaceField } from "./changes.ts";
import type { Feature } from "./feature.ts";
import type { FeatureType } from "./feature-type.ts";

const KINDS = ["string", "double", "integer", "boolean", "octet", "link", "external", "component", "any"];
const ROLES = ["input", "output", "neutral"];
const LARGEST_OCTET = 255;

/** What an added attribute is stored under. No type's attribute starts so, in this release or a later one. */
export function addedName(name: string): string {
  return `@${name}`;
}

function itemShape(kind: AttributeDefinition["kind"]): AttributeShape {
  if (kind === "link" || kind === "external") return attr.link("Feature", { inherited: true });
  if (kind === "component") return attr.component("Feature");
  if (kind === "any") return { ...attr.string(), accepts: () => false };
  if (kind !== "octet") return attr[kind]();
  const accepts = (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) <= LARGEST_OCTET;
  return { ...attr.integer(), accepts };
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

/** Removes an added attribute with its value. Its components live on, without a father. */
export function undefineAttribute(feature: Feature, attribute: Attribute): void {
  feature.unset(attribute);
  const others = [...feature.attributes].filter(([name]) => name !== attribute.name);
  replaceField(feature, "attributes", new Map(others));
}

function isDefinition(value: unknown): value is AttributeDefinition {
  if (!isRecord(value)) return false;
  const { name, kind, list, role, of, ...strays } = value;
  return (
    typeof name === "string" &&
    KINDS.some((known) => known === kind) &&
    ROLES.some((known) => known === role) &&
    (list === true || (list === undefined && kind !== "any")) &&
    (of === undefined || typeof of === "string") &&
    Object.keys(strays).length === 0
  );
}

export function isDefinitionList(value: unknown): value is readonly AttributeDefinition[] {
  if (!Array.isArray(value) || !value.every(isDefinition)) return false;
  return new Set(value.map(({ name }) => name)).size === value.length;
}
