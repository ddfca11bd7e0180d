// Turns the product structure of CATIA's own files into features.

import { v5Importer } from "#catia/documents/model/v5-importer.ts";
import {
  nearestKnowledge,
  OTHER_PARAMETERS,
  OTHER_RELATIONS,
  userPropertiesOf,
} from "#catia/knowledge/model/parameters/owners.ts";
import { importParameters } from "#catia/knowledge/model/parameters/v5-import.ts";
import type { Contribution } from "#environment/extension-point.ts";
import type { V5File } from "#formats/v5/container/file.ts";
import {
  readStructure,
  type V5Contents,
  type V5Instance,
  type V5Product,
  type V5Properties,
} from "#formats/v5/product.ts";
import type { AxisSystem } from "#geometry/space/axis-system.ts";
import type { FileLinks } from "#model/importing.ts";
import { markUnread } from "#model/unread.ts";
import { MATERIALS } from "./density.ts";
import {
  ACTIVATION,
  CONSTRAINTS,
  FLEXIBLE_POSITIONS,
  OF_THE_REFERENCE,
  ProductFeature,
  type ProductModel,
  productDocumentType,
  SHAPES,
  SOURCES,
} from "./product-feature.ts";

const CONTENTS = ["children", CONSTRAINTS, "userProperties", SHAPES, OTHER_PARAMETERS, OTHER_RELATIONS];
const UNKNOWN_PRODUCT: V5Product = { properties: undefined, contents: undefined };

/** What applications keep in an assembly's file, by the classes of their containers. */
const APPLICATION_DATA: ReadonlyMap<string, string> = new Map([
  ["CATAssyFeatCont", "assembly features"],
  ["CATMaterialCont", MATERIALS],
  ["CATWorkSceneContainer", "scenes"],
  ["Mechanisms", "mechanisms"],
  ["CATElecBehaviourCont", "electrical data"],
  ["CATSchExtensionCont", "schematics"],
]);

class StructureImport {
  readonly leftOut = new Set<string>();
  readonly #components = new Map<number, ProductFeature>();

  constructor(
    private readonly document: ProductModel,
    private readonly file: V5File,
    private readonly links: FileLinks,
  ) {}

  run(): void {
    const { root, components } = readStructure(this.file);
    for (const id of components.keys()) this.#components.set(id, this.document.create(ProductFeature));
    this.#fill(this.document.root, root);
    for (const [id, reference] of this.#components)
      this.#fill(reference, components.get(id) ?? UNKNOWN_PRODUCT);
  }

  #leaveOut(words: string, product: ProductFeature, ...topics: string[]): void {
    this.leftOut.add(words);
    markUnread(product, topics);
  }

  #fill(reference: ProductFeature, { properties, contents }: V5Product): void {
    if (properties) this.#setProperties(reference, properties);
    else {
      reference.unset(reference.attributeNamed("partNumber"));
      this.#leaveOut("the properties of a product", reference, ...OF_THE_REFERENCE);
    }
    if (contents) this.#setContents(reference, contents);
    else this.#leaveOut("the contents of a product", reference, ...CONTENTS);
  }

  #setProperties(reference: ProductFeature, properties: V5Properties): void {
    reference.partNumber = properties.partNumber;
    if (properties.revision) reference.revision = properties.revision;
    if (properties.definition) reference.definition = properties.definition;
    if (properties.nomenclature) reference.nomenclature = properties.nomenclature;
    if (properties.description) reference.descriptionRef = properties.description;

    const source = SOURCES.find((known) => known === (properties.source || "Unknown"));
    if (!source) this.#leaveOut("the source", reference, "source");
    else if (source !== "Unknown") reference.source = source;
    if (properties.hasBomSetting) this.#leaveOut("settings for bills of materials", reference, "isInBom");
  }

  #setContents(reference: ProductFeature, { userProperties, parameters, instances, has }: V5Contents): void {
    if (userProperties.length > 0 && !importParameters(userPropertiesOf(reference), userProperties))
      this.leftOut.add("some user properties");
    if (parameters.length > 0 && !importParameters(nearestKnowledge(reference), parameters))
      this.leftOut.add("some parameters");
    for (const instance of instances) reference.add("children", this.#instanceFrom(instance));

    if (has.otherParameters) this.#leaveOut("some parameters", reference, OTHER_PARAMETERS);
    if (has.relations) this.#leaveOut("relations", reference, OTHER_RELATIONS);
    // Each constraint has parameters of its own.
    if (has.constraints) this.#leaveOut(CONSTRAINTS, reference, CONSTRAINTS, OTHER_PARAMETERS);
    if (has.publications) this.#leaveOut("publications", reference, "publications");
    // A part's shape is the part itself.
    if (has.shapes && this.document.type === productDocumentType) this.#leaveOut(SHAPES, reference, SHAPES);
  }

  #instanceFrom({ name, description, position, mayBeInactive, isFlexible, of }: V5Instance): ProductFeature {
    const instance = this.document.create(ProductFeature, { name });
    if (description) instance.descriptionInst = description;
    if (mayBeInactive) this.#leaveOut("the deactivation of components", instance, ACTIVATION);
    if (position === undefined) this.#leaveOut("some positions", instance, "axisSystem");
    else if (position !== "identity") instance.axisSystem = position as AxisSystem;
    if (isFlexible) this.#leaveOut("positions within flexible sub-assemblies", instance, FLEXIBLE_POSITIONS);

    if (of && "file" in of) this.links.refer(instance, of.file, this.file.storedPath).storedName = of.name;
    else instance.reference = (of && this.#components.get(of.component)) ?? this.#unknownReference(name);
    return instance;
  }

  #unknownReference(instanceName: string): ProductFeature {
    const reference = this.document.create(ProductFeature, { name: instanceName });
    this.#leaveOut("the references of some components", reference, ...OF_THE_REFERENCE, ...CONTENTS);
    return reference;
  }
}

/** Gives the root product of a part or an assembly what its file says of it, and says what was left out. */
export function importRootProduct(document: ProductModel, file: V5File, links: FileLinks): string[] {
  const structure = new StructureImport(document, file, links);
  structure.run();
  return [...structure.leftOut];
}

function importAssembly(document: ProductModel, file: V5File, links: FileLinks): string[] {
  const applications = file.containers.flatMap(({ className }) => APPLICATION_DATA.get(className) ?? []);
  if (applications.includes("schematics")) markUnread(document.root, ["applicationData"]);
  return [...importRootProduct(document, file, links), ...new Set(applications), "colors", "visibility"];
}

export const productImporter: Contribution = v5Importer(productDocumentType, importAssembly);
