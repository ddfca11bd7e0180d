import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, method, t } from "#com";
import { BomSettings, writeBom } from "../model/bom/report.ts";

export class AssemblyConvertor extends comInterface({
  name: "AssemblyConvertor",
  base: AnyObject,
  backedBy: BomSettings,
  doc: 'A bill of materials with columns of your choice. Get it with `product.GetItem("BillOfMaterial")`.',
}) {
  SetCurrentFormat = method("Chooses the columns of each assembly's table.", { columns: t.array(t.string) });
  SetSecondaryFormat = method("Chooses the columns of the table of all parts.", {
    columns: t.array(t.string),
  });
  Print = method(
    "Writes a product's bill of materials as `TXT`, `HTML`, `CSV` or `XLS`, which is an `.xlsx` workbook.",
    {
      format: t.choice("TXT", "HTML", "CSV", "XLS"),
      path: t.string,
      product: t.named("Product"),
    },
  );
}

export const assemblyConvertorExtension: Extension = implement(AssemblyConvertor, BomSettings, {
  SetCurrentFormat: (settings, { columns }) => settings.choose("current", columns),
  SetSecondaryFormat: (settings, { columns }) => settings.choose("secondary", columns),
  Print({ columns }, { format, path, product }) {
    writeBom(product, path, format, columns);
  },
});
