import type { Contribution } from "../../environment/extension-point.ts";
import { v5Importer } from "../documents/v5-importer.ts";
import { importRootProduct } from "../product/v5-import.ts";
import { type PartModel, partDocumentType } from "./model/part-feature.ts";

export const partImporter: Contribution = v5Importer(partDocumentType, (document: PartModel, file, links) => [
  "geometry",
  ...importRootProduct(document, file, links),
]);
