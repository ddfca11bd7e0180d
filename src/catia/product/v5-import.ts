import type { Contribution } from "../../environment/extension-point.ts";
import type { V5File } from "../../formats/v5/file.ts";
import { readProduct, type V5Instance } from "../../formats/v5/product.ts";
import type { FileLinks } from "../../model/importing.ts";
import { v5Importer } from "../documents/v5-importer.ts";
import { userPropertiesOf } from "../knowledge/parameters/owners.ts";
import { importParameters } from "../knowledge/v5-import.ts";
import type { AxisSystem } from "./axis-system.ts";
import { type ProductModel, productDocumentType } from "./product-document.ts";
import { ProductFeature } from "./product-feature.ts";

function addInstance(assembly: ProductFeature, { name, description, position }: V5Instance): ProductFeature {
  const instance = assembly.document.create(ProductFeature, { name });
  if (description !== undefined) instance.descriptionInst = description;
  if (position) instance.axisSystem = position as AxisSystem;
  return assembly.add("children", instance);
}

/** Gives the root product of a part or an assembly what its file says of it, and says what was left out. */
export function importRootProduct({ root }: ProductModel, file: V5File, links: FileLinks): string[] {
  const product = readProduct(file);
  root.partNumber = product.partNumber;
  if (product.revision) root.revision = product.revision;
  if (product.definition) root.definition = product.definition;
  if (product.nomenclature) root.nomenclature = product.nomenclature;
  if (product.description) root.descriptionRef = product.description;
  if (product.userProperties.length > 0) importParameters(userPropertiesOf(root), product.userProperties);
  for (const instance of product.instances)
    links.refer(addInstance(root, instance), instance.file, file.storedPath);
  return [];
}

export const productImporter: Contribution = v5Importer(productDocumentType, importRootProduct);
