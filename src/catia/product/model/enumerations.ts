import { enumeration, t } from "#com";
import type { Source } from "./product-feature.ts";

const CatProductSource = enumeration("CatProductSource", [
  "catProductSourceUnknown",
  "catProductMade",
  "catProductBought",
]);

const SOURCE_OF = {
  catProductSourceUnknown: "Unknown",
  catProductMade: "Made",
  catProductBought: "Bought",
} as const;

/** Documents and reports hold the plain word. */
export const productSource = t.converted(
  CatProductSource,
  (constant): Source => SOURCE_OF[constant],
  (source) => (source === "Unknown" ? "catProductSourceUnknown" : (`catProduct${source}` as const)),
);

export const CatFileType = enumeration("CatFileType", [
  "catFileTypeText",
  "catFileTypeMotif",
  "catFileTypeHTML",
]);

export const CatWorkModeType = enumeration("CatWorkModeType", [
  "DEFAULT_MODE",
  "VISUALIZATION_MODE",
  "DESIGN_MODE",
]);

const CatRepType = enumeration("CatRepType", ["catRep3D", "catRep2D", "catRepText"]);

export const productEnumerations = [CatProductSource, CatFileType, CatWorkModeType, CatRepType];
