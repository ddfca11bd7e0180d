import type { KnowledgeFeature, ParameterSetFeature } from "#catia/knowledge/model/parameters/owners.ts";
import { didYouMean, notImplemented, quote } from "#com";
import { ExtensionPoint } from "#environment/extension-point.ts";
import { type AxisSystem, IDENTITY } from "#geometry/space/axis-system.ts";
import { type Attribute, attr } from "#model/attributes.ts";
import { showName } from "#model/differences/labels.ts";
import { showCoordinates } from "#model/differences/values.ts";
import { type DocumentType, ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { unlessBroken } from "#model/links.ts";
import type { AppliedMaterial } from "./density.ts";
import { followProperty, type PropertyParameter, propertyParameterOf } from "./property-parameters.ts";

// Topics of `markUnread`.
/** A reference's shapes in other formats, such as CGR. */
export const SHAPES = "shape representations";
/** The positions that an instance of an assembly gives to the components below it. */
export const FLEXIBLE_POSITIONS = "flexible positions";
/** A reference's constraints. */
export const CONSTRAINTS = "constraints";
/** Whether an instance counts, in a bill of materials or an export. */
export const ACTIVATION = "activation state";

export const SOURCES = ["Unknown", "Made", "Bought"] as const;

export type Source = (typeof SOURCES)[number];

/** What all instances of a reference share. Assigned through an instance, these change the reference. */
export const OF_THE_REFERENCE: ReadonlySet<string> = new Set([
  "partNumber",
  "revision",
  "definition",
  "nomenclature",
  "source",
  "descriptionRef",
  "isInBom",
]);

/** A product: a reference, or an instance of one. Schematic components and routes are products too. */
export class ProductFeature extends GraphicFeature {
  static override arrivesAs = "Product";

  /** It is also the reference's name. */
  declare partNumber: string;
  declare revision: string;
  declare definition: string;
  declare nomenclature: string;
  declare source: Source;
  declare descriptionRef: string;
  declare isInBom: boolean;
  declare descriptionInst: string;
  /** Where an instance stands in its assembly. */
  declare axisSystem: AxisSystem;
  /** The instances that a reference is assembled from. */
  declare children: readonly ProductFeature[];
  declare userProperties: ParameterSetFeature | null;
  declare knowledge: KnowledgeFeature | null;
  declare appliedMaterial: AppliedMaterial | null;
  declare propertyParameters: readonly PropertyParameter[];
  /** What applications keep with the product, such as its schematic. */
  declare applicationData: readonly Feature[];

  static {
    defineFeature(
      ProductFeature,
      "Product",
      {
        partNumber: attr.string(),
        revision: attr.string(),
        definition: attr.string(),
        nomenclature: attr.string(),
        source: attr.choice(SOURCES, "Unknown"),
        descriptionRef: attr.string(),
        isInBom: attr.boolean(true),
        descriptionInst: attr.string("", { inherited: false }),
        axisSystem: attr.doubles<AxisSystem>(IDENTITY, { inherited: false }),
        userProperties: attr.component("ParameterSet"),
        knowledge: attr.component("Knowledge"),
        propertyParameters: attr.components("PropertyParameter", { since: 2 }),
        appliedMaterial: attr.component("AppliedMaterial", { since: 2 }),
        children: attr.components("Product"),
        applicationData: attr.components("Feature"),
      },
      {
        axisSystem: {
          show: (axes) => ({
            position: showCoordinates(axes.slice(9)),
            axes: [0, 3, 6].map((start) => showCoordinates(axes.slice(start, start + 3))).join(" "),
          }),
          tell: ({ label, noun, fromTo }) =>
            `${noun === "axes" ? "turned the axes of" : "moved"} ${label} ${fromTo}`,
        },
        partNumber: {
          tell: ({ now, before }) =>
            before && `changed the part number ${showName(before.partNumber)} to ${showName(now.partNumber)}`,
        },
        descriptionRef: { noun: "description" },
        descriptionInst: { noun: "instance description" },
        isInBom: {
          noun: "in the bill of materials",
          tell: ({ now, label }) =>
            now.isInBom
              ? `put ${label} into the bill of materials`
              : `left ${label} out of the bill of materials`,
        },
      },
    );
  }

  /** The product itself if it is a reference. */
  get referenceProduct(): this {
    return this.reference ?? this;
  }

  /** As `referenceProduct`, but a broken link only gives a warning: as in CATIA, work on the rest goes on. */
  get reachableReference(): this | undefined {
    return unlessBroken(this, () => this.referenceProduct);
  }

  /** The reference that this product is a component of. */
  get assembly(): ProductFeature | undefined {
    const { father, heldIn } = this;
    return father instanceof ProductFeature && heldIn?.name === "children" ? father : undefined;
  }

  /** False for what an application has made its own, such as a schematic component. */
  get isPlain(): boolean {
    return this.type.name === "Product";
  }

  /** Whether components can be added to it. Every other product counts as a part. */
  get isAssembly(): boolean {
    const { isPlain, document } = this.referenceProduct;
    return isPlain && document.type.name === "Product";
  }

  /** An assembly's parameters include those of its components. */
  knowledgeComponents(): readonly Feature[] {
    const reference = this.isInstance ? this.reachableReference : undefined;
    return reference ? [reference, ...this.components] : this.components;
  }

  propertyParameterNamed(name: string): PropertyParameter | undefined {
    return propertyParameterOf(this.referenceProduct, name);
  }

  override write(attribute: Attribute, value: unknown): void {
    const reference = OF_THE_REFERENCE.has(attribute.name) ? this.reference : null;
    if (reference) reference.write(attribute, value);
    else super.write(attribute, value);
    // A component that is its own reference, as a route is, has a name of its own.
    if (attribute.name === "partNumber" && !reference && !this.assembly) this.name = this.partNumber;
    if (!reference && OF_THE_REFERENCE.has(attribute.name)) followProperty(this, attribute.name);
  }
}

/** What products need of the subject that has geometry. */
export interface ProductGeometry {
  publicationsOf(product: ProductFeature): object;
  referenceIn(product: ProductFeature, label: string): object;
}

export const productGeometry = new ExtensionPoint<ProductGeometry>("product geometry");

export function geometryFor({ environment }: ProductFeature): ProductGeometry {
  return environment.contributionsTo(productGeometry)[0] ?? notImplemented("this host has no parts");
}

/** What `Product.GetTechnologicalObject` gives for a name. */
export interface TechnologicalObject {
  readonly name: string;
  of(product: ProductFeature): object;
}

export const technologicalObjects = new ExtensionPoint<TechnologicalObject>(
  "technological object",
  ({ name }) => [name],
);

export function technologicalObjectOf(product: ProductFeature, name: string): object {
  const { environment } = product;
  const found = environment.contributionsTo(technologicalObjects, name).find((known) => known.name === name);
  if (found) return found.of(product);
  environment.run.resolver.refuseVendorName("Product.GetTechnologicalObject", name);
  const names = environment.contributionsTo(technologicalObjects).map((known) => known.name);
  return notImplemented(`macrohost has no technological object ${quote(name)}${didYouMean(name, names)}`);
}

export class ProductModel extends ModelDocument {
  declare root: ProductFeature;
}

/** The root product of a new `Part1.CATPart` has the part number `Part1`. */
export function nameRootProduct({ root, name }: ProductModel): void {
  root.partNumber = name.slice(0, name.lastIndexOf("."));
}

export const productDocumentType: DocumentType = {
  name: "Product",
  suffix: "CATProduct",
  documentClass: ProductModel,
  rootClass: ProductFeature,
  initialize: nameRootProduct,
};
