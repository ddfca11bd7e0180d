// Reads the product structure of a STEP file: AP203, AP214 or AP242. Solids are found, but not parsed.

import { IDENTITY } from "#geometry/space/axis-system.ts";
import { FormatError } from "../format-error.ts";
import type { Entity } from "./entity.ts";
import { EXTERNAL_FILE_TYPES, type ExternalFile, externalFilesOf } from "./external-files.ts";
import { entitiesFrom, SOLID_TYPES } from "./geometry.ts";
import { OPERATOR, Placements, type Usage } from "./placements.ts";
import { Groups, ownerOf, SHAPE_TYPES, Shapes } from "./shapes.ts";
import { StepFile } from "./step-file.ts";
import type { ReadProduct, ReadSolid, StepInstance, StepProduct, StepStructure } from "./structure.ts";
import {
  componentsFirst,
  DEFINITION_TYPES,
  firstName,
  USAGE_TYPES,
  uniqueNames,
  usagesByAssembly,
} from "./usages.ts";

const COLOR_TYPES = ["COLOUR_RGB", "DRAUGHTING_PRE_DEFINED_COLOUR"] as const;
const GEOMETRY_TYPES = [
  "ADVANCED_BREP_SHAPE_REPRESENTATION",
  "FACETED_BREP_SHAPE_REPRESENTATION",
  "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
  "GEOMETRICALLY_BOUNDED_SURFACE_SHAPE_REPRESENTATION",
  "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION",
  "TESSELLATED_SHAPE_REPRESENTATION",
] as const;
const LISTED_TYPES = [
  ...DEFINITION_TYPES,
  ...USAGE_TYPES,
  ...SHAPE_TYPES,
  ...EXTERNAL_FILE_TYPES,
  ...COLOR_TYPES,
  ...GEOMETRY_TYPES,
  "PRODUCT_RELATED_PRODUCT_CATEGORY",
  "PROPERTY_DEFINITION",
  "INVISIBILITY",
  "SPECIFIED_HIGHER_USAGE_OCCURRENCE",
] as const;

const WITH_SOURCE = "PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE";
/** Properties that programs write to check a transfer, and not for users. */
const TECHNICAL_PROPERTY = /validation property$|^supplemental geometry$|^external definition$/i;
/** Items that hold no material. */
const WIREFRAME =
  /^(?!.*SOLID).*(CURVE|GEOMETRIC_SET|SURFACE|WIREFRAME|POINT|LINE|CIRCLE|PLANE|PLACEMENT|ANNOTATION|CALLOUT|TEXT_LITERAL|COMPOSITE_TEXT)/;
const NOT_PARTS = ["raw material", "document"];

/** What a product has before anything is known of it. */
const NAMELESS: ReadProduct = {
  partNumber: "",
  nomenclature: "",
  description: "",
  revision: "",
  definition: "",
  source: "Unknown",
  isAssembly: false,
  instances: [],
  externalFile: undefined,
  hasGeometry: false,
  solids: [],
  hasWireframe: false,
  hasProperties: false,
};

function formationOf(definition: Entity): Entity {
  return definition.as("PRODUCT_DEFINITION").entity(2);
}

function productOf(definition: Entity): Entity {
  return formationOf(definition).as("PRODUCT_DEFINITION_FORMATION").entity(2).require("PRODUCT");
}

function sourceOf(formation: Entity): StepProduct["source"] {
  const source = formation.is(WITH_SOURCE) ? formation.as(WITH_SOURCE, 3).text(0) : "";
  if (source === "MADE") return "Made";
  return source === "BOUGHT" ? "Bought" : "Unknown";
}

function named(instances: readonly StepInstance<ReadProduct>[]): StepInstance<ReadProduct>[] {
  const names = uniqueNames(instances.map(({ name, product }) => ({ name, partNumber: product.partNumber })));
  return instances.map((instance, index) => ({ ...instance, name: names[index] as string }));
}

class StructureReader {
  readonly #file: StepFile<(typeof LISTED_TYPES)[number]>;
  readonly #shapes: Shapes;
  readonly #usages: Groups<Entity, Usage>;
  readonly #placements: Placements;
  readonly #externalFiles: Map<Entity, ExternalFile>;
  readonly #categories = new Groups<Entity, string>();
  readonly #withProperties = new Set<Entity>();
  readonly #hasGeometry: boolean;
  readonly #products = new Map<Entity, ReadProduct>();
  readonly #warnings = new Set<string>();

  constructor(bytes: Uint8Array) {
    const file = new StepFile(bytes, LISTED_TYPES);
    this.#file = file;
    this.#shapes = new Shapes(file);
    this.#usages = usagesByAssembly(file, this.#shapes);
    this.#placements = new Placements(this.#shapes, (message) => this.#warnings.add(message));
    this.#externalFiles = externalFilesOf(file, this.#shapes);
    this.#hasGeometry = file.has(...GEOMETRY_TYPES);
    for (const category of file.all("PRODUCT_RELATED_PRODUCT_CATEGORY")) {
      const name = category.as("PRODUCT_CATEGORY").text(0).toLowerCase();
      const products = category.as("PRODUCT_RELATED_PRODUCT_CATEGORY", 2).entities(0);
      for (const product of products) this.#categories.add(product, name);
    }
    for (const property of file.all("PROPERTY_DEFINITION")) {
      if (TECHNICAL_PROPERTY.test(property.as("PROPERTY_DEFINITION").text(0))) continue;
      if (!property.is("PRODUCT_DEFINITION_SHAPE")) this.#withProperties.add(ownerOf(property));
    }
  }

  read(): StepStructure {
    const file = this.#file;
    const definitions = [...file.all(...DEFINITION_TYPES), ...this.#usages.keys()];
    for (const definition of componentsFirst(definitions, this.#usages)) {
      this.#products.set(definition, this.#readProduct(definition));
    }
    const root = this.#root();
    const reached = new Set([root]);
    for (const { instances } of reached) {
      for (const { product } of instances) reached.add(product);
    }
    this.#warnOfUsages();
    const header = file.header.get("FILE_NAME")?.as("FILE_NAME");
    return {
      root,
      products: [...reached],
      writtenBy: header ? firstName(header.text(4), header.text(5)).trim() : "",
      hasColors: file.has(...COLOR_TYPES),
      hasHiddenItems: file.has("INVISIBILITY"),
      warnings: [...this.#warnings],
    };
  }

  #readProduct(definition: Entity): ReadProduct {
    const instances = this.#usages.of(definition).map((usage) => ({
      name: usage.name,
      description: usage.description,
      product: this.#products.get(usage.component) as ReadProduct,
      placement: this.#placements.of(usage),
    }));
    const items = this.#shapes
      .itemsOf(definition)
      .filter((item) => !item.is("AXIS2_PLACEMENT_3D", OPERATOR) && !this.#placements.usedItems.has(item));
    const hasGeometry = items.length > 0;
    const others = items.filter((item) => !item.is(...SOLID_TYPES));
    const hasOtherMaterial = others.some(({ types }) => !types.some((type) => WIREFRAME.test(type)));
    const isEmpty = instances.length === 0 && !hasGeometry;
    const external = isEmpty ? this.#externalFiles.get(definition) : undefined;
    const formation = formationOf(definition);
    const product = productOf(definition);
    const names = product.as("PRODUCT");
    return {
      partNumber: names.text(0) || names.text(1),
      nomenclature: names.text(1),
      description: names.text(2),
      revision: formation.as("PRODUCT_DEFINITION_FORMATION").text(0),
      definition: definition.as("PRODUCT_DEFINITION").text(0),
      source: sourceOf(formation),
      isAssembly: isEmpty ? this.#categories.of(product).includes("assembly") : instances.length > 0,
      instances: named(instances),
      externalFile: external?.isDefinition || !this.#hasGeometry ? external?.path : undefined,
      hasGeometry,
      solids: hasOtherMaterial || instances.length > 0 ? [] : this.#solidsOf(definition),
      hasWireframe: others.length > 0,
      hasProperties: [definition, formation, product].some((owner) => this.#withProperties.has(owner)),
    };
  }

  #solidsOf(definition: Entity): ReadSolid[] {
    const solids = new Map<Entity, ReadSolid>();
    for (const representation of this.#shapes.of(definition)) {
      for (const item of this.#shapes.itemsIn(representation)) {
        if (!item.is(...SOLID_TYPES)) continue;
        if (this.#shapes.isMoved(representation)) return [];
        const context = representation.as("REPRESENTATION").entity(2);
        solids.set(item, {
          name: item.as("REPRESENTATION_ITEM").text(0),
          entities: () => entitiesFrom(item, context),
        });
      }
    }
    return [...solids.values()];
  }

  /** The products that no assembly uses. Materials and documents are products too, but have no shapes. */
  #tops(): ReadProduct[] {
    const used = new Set([...this.#usages.values()].flat().map(({ component }) => component));
    const tops = [...this.#products].filter(([definition]) => !used.has(definition));
    const parts = tops.filter(([definition]) =>
      this.#categories.of(productOf(definition)).every((name) => !NOT_PARTS.includes(name)),
    );
    const shaped = parts.filter(
      ([definition, { isAssembly, externalFile }]) =>
        isAssembly || externalFile !== undefined || this.#shapes.of(definition).length > 0,
    );
    if (shaped.length > 0 && shaped.length < parts.length)
      this.#warnings.add("its products that have no shape and are in no assembly are left out");
    return ([shaped, parts].find(({ length }) => length > 0) ?? tops).map(([, product]) => product);
  }

  #root(): ReadProduct {
    const tops = this.#tops();
    if (tops.length > 1) {
      const instances = tops.map((product) => ({ name: "", description: "", product, placement: IDENTITY }));
      return { ...NAMELESS, isAssembly: true, instances: named(instances) };
    }
    if (tops[0]) return tops[0];
    if (this.#hasGeometry) return { ...NAMELESS, hasGeometry: true };
    const schema = this.#file.header.get("FILE_SCHEMA")?.as("FILE_SCHEMA").texts(0)[0];
    const cause = schema === undefined ? "" : `; its schema is ${JSON.stringify(schema)}`;
    throw new FormatError(`holds no part or assembly${cause}`);
  }

  #warnOfUsages(): void {
    if (this.#file.has("QUANTIFIED_ASSEMBLY_COMPONENT_USAGE"))
      this.#warnings.add("it gives some components a quantity, which is not read: each is one instance");
    const nested = this.#file.all("SPECIFIED_HIGHER_USAGE_OCCURRENCE");
    if (nested.some((usage) => this.#shapes.relationshipOf(usage)))
      this.#warnings.add("its flexible sub-assemblies are read as rigid ones");
  }
}

/** Throws a `FormatError` for a file that is damaged, truncated or holds no product. */
export function readStep(bytes: Uint8Array): StepStructure {
  return new StructureReader(bytes).read();
}
