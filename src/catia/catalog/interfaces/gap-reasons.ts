export const NEEDS_DESIGN_TABLE = "a catalog does not read design tables; use CreateCatalogFromcsv";
export const NEEDS_V4 = "it needs CATIA V4 libraries, which macrohost cannot read";
