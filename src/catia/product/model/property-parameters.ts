// A product's own properties as parameters, such as `Part1\Part Number`. Each is made when it is first asked for.
// It holds a copy of the value, so that updates see a change as they do for any parameter.

import { StringParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import { type Attribute, attr, UNTOLD } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import type { ProductFeature } from "./product-feature.ts";

const PROPERTIES = ["partNumber", "revision", "definition", "nomenclature", "descriptionRef"] as const;

type Property = (typeof PROPERTIES)[number];

const PROPERTIES_BY_NAME: ReadonlyMap<string, Property> = new Map([
  ["Part Number", "partNumber"],
  ["Revision", "revision"],
  ["Definition", "definition"],
  ["Nomenclature", "nomenclature"],
  ["Product Description", "descriptionRef"],
]);

export class PropertyParameter extends StringParameter {
  static override readonly since = 2;

  declare property: Property;
  /** Set when a relation first names it, so that its document is saved with it even if nothing else changed. */
  declare isUsed: boolean;

  static {
    defineFeature(
      PropertyParameter,
      "PropertyParameter",
      { property: attr.choice(PROPERTIES, "partNumber"), isUsed: attr.boolean(false, { role: "neutral" }) },
      { property: UNTOLD, isUsed: UNTOLD },
    );
  }

  override get isListed(): boolean {
    return false;
  }

  override write(attribute: Attribute, value: unknown): void {
    super.write(attribute, value);
    const product = this.father as ProductFeature | null;
    if (product && attribute.name === "value") product[this.property] = this.value;
  }

  override noteUse(): void {
    this.isUsed = true;
  }

  protected override unmetRequirement(value: string): string | undefined {
    const isMissing = this.father && this.property === "partNumber" && value.trim() === "";
    return isMissing ? "a name that is not empty" : super.unmetRequirement(value);
  }
}

export function propertyParameterOf(reference: ProductFeature, name: string): PropertyParameter | undefined {
  const property = PROPERTIES_BY_NAME.get(name);
  if (property === undefined) return undefined;
  const { document } = reference;
  return (
    reference.propertyParameters.find((parameter) => parameter.property === property) ??
    document.addDefaults(() => {
      const parameter = document.create(PropertyParameter, { name, property, value: reference[property] });
      return reference.add("propertyParameters", parameter);
    })
  );
}

/** Passes a changed property on to its parameter, and so to the relations that read it. */
export function followProperty(reference: ProductFeature, attributeName: string): void {
  const parameter = reference.propertyParameters.find(({ property }) => property === attributeName);
  if (parameter && parameter.value !== reference[parameter.property]) {
    assign(parameter, reference[parameter.property]);
  }
}
