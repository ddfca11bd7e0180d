// The exports of a schematic: its pictures and its lists.
import { exporterOf } from "#catia/documents/model/export.ts";
import { pictureExporters } from "#catia/drafting/model/picture-exporters.ts";
import { billOfMaterials, keyOf } from "#catia/product/model/bom/count.ts";
import { type ProductFeature, ProductModel } from "#catia/product/model/product-feature.ts";
import { referenceOf, UnopenedPart } from "#catia/product/model/unopened-parts.ts";
import type { Contribution } from "#environment/extension-point.ts";
import { warnOfOldSuffix, workbookFor } from "#environment/table-files.ts";
import { formatCsv } from "#formats/csv/rows.ts";
import { NOT_READ } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import { titleOf } from "../applications/application.ts";
import { ComponentFeature } from "../component.ts";
import { ConnectableFeature } from "../connectable.ts";
import type { ConnectorFeature } from "../connector.ts";
import { partsTable } from "../lists/parts.ts";
import { shortened, type Table } from "../lists/table.ts";
import { wiresTable } from "../lists/wires.ts";
import { findSchematic, type SchematicFeature } from "../schematic.ts";
import { pictureOfSchematic } from "./sheet-picture.ts";

/** Without a byte-order mark, Excel reads text beyond ASCII in the local code page. */
function writeCsv(table: Table): string {
  const text = formatCsv(table);
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

function findProduct(document: ModelDocument): ProductFeature | undefined {
  return document instanceof ProductModel ? document.root : undefined;
}

/** One row for each part of an assembly or of a schematic, with the names of its instances. */
function billOfMaterialsTable(top: ProductFeature): Table {
  const { assemblies, parts } = billOfMaterials(top);
  const names = new Map(parts.map(({ reference }) => [keyOf(reference), [] as string[]]));
  for (const { children } of assemblies.keys()) {
    for (const instance of children) {
      const reference = referenceOf(instance);
      if (reference instanceof UnopenedPart || reference.isInBom)
        names.get(keyOf(reference))?.push(instance.name);
    }
  }
  const rows = parts.map(({ reference, quantity }) => {
    const instances = shortened(names.get(keyOf(reference))?.join(", ") ?? "");
    if (reference instanceof UnopenedPart) {
      return [reference.partNumber, quantity, "Part", NOT_READ, NOT_READ, NOT_READ, instances];
    }
    return [
      reference.partNumber || reference.name,
      quantity,
      reference instanceof ConnectableFeature ? titleOf(reference) : "Part",
      reference.nomenclature,
      reference.revision,
      reference.descriptionRef,
      instances,
    ];
  });
  return [["Part Number", "Quantity", "Class", "Nomenclature", "Revision", "Description", "Names"], ...rows];
}

function endOf(connector: ConnectorFeature | null): string[] {
  return connector ? [connector.owner.name, connector.name] : ["", ""];
}

/** One row for each route, on any sheet, and then one for each pair of components that are joined directly. */
function connectionsTable({ routes, instances }: SchematicFeature): Table {
  const byRoutes = routes
    .filter(({ paths }) => paths.length > 0)
    .map((route) => [
      ...endOf(route.start.mate),
      ...endOf(route.end.mate),
      route.name,
      titleOf(route),
      route.lineId,
    ]);
  const direct = instances
    .flatMap(({ connectors }) => connectors)
    .filter(({ id, mate }) => mate?.owner instanceof ComponentFeature && id < mate.id)
    .map((own) => [...endOf(own), ...endOf(own.mate), "", "", ""]);
  return [["From", "From Connector", "To", "To Connector", "Route", "Class", "Line"], ...byRoutes, ...direct];
}

/** A list that is a workbook if the file's name says so, and otherwise CSV. */
function listExporter(name: string, tableOf: (schematic: SchematicFeature) => Table): Contribution {
  return exporterOf({ format: name.toLowerCase(), extension: "csv" }, findSchematic, (schematic, path) => {
    const rows = tableOf(schematic);
    if (!/\.xlsx?$/i.test(path)) return writeCsv(rows);
    const { run } = schematic.environment;
    warnOfOldSuffix(run, path);
    return workbookFor(run, path, { name, rows });
  });
}

export const schematicExporters: readonly Contribution[] = [
  ...pictureExporters((document) => {
    const schematic = findSchematic(document);
    return schematic && { drawing: schematic.drawing, draw: (sheet) => pictureOfSchematic(schematic, sheet) };
  }),
  ...["csv", "bom"].map((format) =>
    exporterOf({ format, extension: "csv" }, findProduct, (product) =>
      writeCsv(billOfMaterialsTable(product)),
    ),
  ),
  exporterOf({ format: "connections", extension: "csv" }, findSchematic, (schematic) =>
    writeCsv(connectionsTable(schematic)),
  ),
  listExporter("Parts", partsTable),
  listExporter("Wires", wiresTable),
];
