import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet, type Session } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, implement, invalidArgument, method, notImplemented, t } from "#com";
import { type BomColumns, DEFAULT_COLUMNS, writeBom } from "../../model/bom/report.ts";
import { aProduct } from "../products.ts";

/** As in CATIA, the chosen columns belong to the session, and hold for `ExtractBOM` too. */
export class BomSettings extends Facet<Session> {
  readonly name = "BillOfMaterial";
  columns = DEFAULT_COLUMNS;

  choose(table: keyof BomColumns, names: readonly string[]): void {
    if (names.length === 0) invalidArgument("a table needs at least one column");
    this.environment.journal.set(this as BomSettings, "columns", { ...this.columns, [table]: names });
  }
}

export class AssemblyConvertor extends comInterface({
  name: "AssemblyConvertor",
  base: AnyObject,
  doc: 'A bill of materials with columns of your choice. Get it with `product.GetItem("BillOfMaterial")`.',
}) {
  SetCurrentFormat = method("Chooses the columns of each assembly's table.", { columns: t.array(t.string) });
  SetSecondaryFormat = method("Chooses the columns of the table of all parts.", {
    columns: t.array(t.string),
  });
  Print = method("Writes a product's bill of materials as `TXT`, `HTML` or `CSV`.", {
    format: t.choice("TXT", "HTML", "CSV", "XLS"),
    path: t.string,
    product: aProduct,
  });
}

export const assemblyConvertorExtension: Extension = implement(AssemblyConvertor, BomSettings, {
  SetCurrentFormat: (settings, { columns }) => settings.choose("current", columns),
  SetSecondaryFormat: (settings, { columns }) => settings.choose("secondary", columns),
  Print({ columns }, { format, path, product }) {
    if (format === "XLS") notImplemented('XLS needs Excel; write "CSV", which Excel opens');
    writeBom(product, path, format, columns);
  },
});
