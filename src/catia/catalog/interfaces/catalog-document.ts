import { Document } from "#catia/documents/interfaces/document.ts";
import { comInterface, type Extension, gap, implement, method, t } from "#com";
import { CatalogModel } from "../model/catalog-features.ts";
import { createCatalogFromCsv } from "../model/csv/import.ts";
import { NEEDS_DESIGN_TABLE } from "./description.ts";

export class CatalogDocument extends comInterface({
  name: "CatalogDocument",
  base: Document,
  iid: "8231c1c0-d89f-11d2-be6c-00104b7d1988",
  backedBy: CatalogModel,
  pycatia: { CreateCatalogFromcsv: "create_catalog_from_csv" },
  doc: "A catalog of components. Its root container is a `CATICatalogChapterFactory`.",
}) {
  CreateCatalogFromcsv = method("Writes a new catalog from a spreadsheet. This document stays as it is.", {
    csvPath: t.string,
    catalogPath: t.string,
  });
  CreateCatalogFromLibrary = gap("it needs CATIA V4 libraries, which macrohost cannot read");
  CreateChapterFromDesignTable = gap(NEEDS_DESIGN_TABLE);
}

export const catalogDocumentExtension: Extension = implement(CatalogDocument, CatalogModel, {
  CreateCatalogFromcsv: ({ workspace }, { csvPath, catalogPath }) =>
    createCatalogFromCsv(workspace, csvPath, catalogPath),
});
