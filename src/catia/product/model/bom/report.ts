import { Facet, type Session } from "#catia/automation/model/automation-object.ts";
import { attributeKey } from "#catia/knowledge/model/attributes/slot.ts";
import { ScalarParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { invalidArgument } from "#com";
import { writeWorkbookFile } from "#environment/table-files.ts";
import { NOT_READ } from "#model/attributes.ts";
import { findNamed } from "#model/feature.ts";
import type { ProductFeature } from "../product-feature.ts";
import { UnopenedPart } from "../unopened-parts.ts";
import { weightOf } from "../weight.ts";
import { type BomLine, billOfMaterials } from "./count.ts";
import { BOM_FORMATS, type BomFormat, bomSheet, type Section } from "./formats.ts";

/** The columns of the assemblies' tables, and of the recapitulation. */
export interface BomColumns {
  readonly current: readonly string[];
  readonly secondary: readonly string[];
}

const DEFAULT_COLUMNS: BomColumns = {
  current: ["Quantity", "Part Number", "Type", "Nomenclature", "Revision"],
  secondary: ["Quantity", "Part Number"],
};

const PRODUCT_COLUMNS = new Map<string, (reference: ProductFeature) => string>([
  ["partnumber", ({ partNumber, name }) => partNumber || name],
  ["type", ({ isAssembly }) => (isAssembly ? "Assembly" : "Part")],
  ["nomenclature", ({ nomenclature }) => nomenclature],
  ["revision", ({ revision }) => revision],
  ["definition", ({ definition }) => definition],
  ["source", ({ source }) => source],
  ["productdescription", ({ descriptionRef }) => descriptionRef],
]);

/** In kg, to the milligram. The unit is in their names, so that a user property called `Mass` keeps its column. */
const MASS_COLUMNS = new Map<string, (mass: number, quantity: number) => number>([
  ["mass(kg)", (mass) => mass],
  ["totalmass(kg)", (mass, quantity) => mass * quantity],
]);

/** Any other column is a user property, and is empty for a product that lacks it. */
function cellReader(column: string): (line: BomLine) => string {
  const key = attributeKey(column);
  if (key === "quantity") return ({ quantity }) => String(quantity);
  const massOf = MASS_COLUMNS.get(key);
  if (massOf) {
    return ({ reference, quantity }) =>
      reference instanceof UnopenedPart
        ? NOT_READ
        : String(Number(massOf(weightOf(reference).mass, quantity).toFixed(6)));
  }
  const read = PRODUCT_COLUMNS.get(key) ?? ((reference) => userPropertyText(reference, column));
  return ({ reference }) =>
    reference instanceof UnopenedPart ? unopenedPartText(reference, key) : read(reference);
}

function unopenedPartText({ partNumber }: UnopenedPart, key: string): string {
  if (key === "partnumber") return partNumber;
  return key === "type" ? "Part" : NOT_READ;
}

function userPropertyText({ userProperties }: ProductFeature, name: string): string {
  const property = findNamed(userProperties?.parameters ?? [], name);
  return property instanceof ScalarParameter ? property.show() : "";
}

function section(
  title: string,
  columns: readonly string[],
  lines: readonly BomLine[],
  notes: string[] = [],
): Section {
  const readers = columns.map(cellReader);
  return { title, notes, columns, rows: lines.map((line) => readers.map((read) => read(line))) };
}

/** Writes a table for each assembly, and then one of all parts. */
export function writeBom(
  product: ProductFeature,
  path: string,
  format: BomFormat | "XLS",
  columns: BomColumns,
): void {
  const top = product.referenceProduct;
  const { assemblies, parts } = billOfMaterials(top);
  const total = parts.reduce((sum, { quantity }) => sum + quantity, 0);
  const sections = [
    ...[...assemblies].map(([{ name }, lines]) =>
      section(`Bill of Material: ${name}`, columns.current, lines),
    ),
    section(`Recapitulation of: ${top.name}`, columns.secondary, parts, [
      `Different parts: ${parts.length}`,
      `Total parts: ${total}`,
    ]),
  ];
  const { run } = top.environment;
  if (format === "XLS") writeWorkbookFile(run, path, bomSheet(sections));
  else run.files.write(path, BOM_FORMATS[format](sections));
}

/** As in CATIA, the chosen columns belong to the session, and hold for `ExtractBOM` too. */
export class BomSettings extends Facet<Session> {
  readonly name = "BillOfMaterial";
  columns = DEFAULT_COLUMNS;

  choose(table: keyof BomColumns, names: readonly string[]): void {
    if (names.length === 0) invalidArgument("a table needs at least one column");
    this.environment.journal.set(this as BomSettings, "columns", { ...this.columns, [table]: names });
  }
}
