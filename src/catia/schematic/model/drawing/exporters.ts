import { exporterOf } from "#catia/documents/model/export.ts";
import { pictureExporters } from "#catia/drafting/model/picture-exporters.ts";
import type { ProductFeature } from "#catia/product/model/product-feature.ts";
import { ProductModel } from "#catia/product/model/product-feature.ts";
import type { Contribution } from "#environment/extension-point.ts";
import { formatCsv } from "#formats/csv/rows.ts";
import type { ModelDocument } from "#model/document.ts";
import { findSchematic } from "../schematic.ts";
import { billOfMaterialsTable, connectionsTable, type Table } from "./lists.ts";
import { pictureOfSchematic } from "./sheet-picture.ts";

/** Without a byte-order mark, Excel reads text beyond ASCII in the local code page. */
function writeCsv(table: Table): string {
  const text = formatCsv(table);
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

function findProduct(document: ModelDocument): ProductFeature | undefined {
  return document instanceof ProductModel ? document.root : undefined;
}

export const schematicExporters: readonly Contribution[] = [
  ...pictureExporters(findSchematic, pictureOfSchematic),
  ...["csv", "bom"].map((format) =>
    exporterOf({ format, extension: "csv" }, findProduct, (product) =>
      writeCsv(billOfMaterialsTable(product)),
    ),
  ),
  exporterOf({ format: "connections", extension: "csv" }, findSchematic, (schematic) =>
    writeCsv(connectionsTable(schematic)),
  ),
];
