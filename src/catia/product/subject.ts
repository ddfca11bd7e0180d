import type { Subject } from "#environment/environment.ts";
import { documentTypes } from "#model/document.ts";
import { analyzeExtension } from "./interfaces/analyze.ts";
import { assemblyConvertorExtension } from "./interfaces/assembly-convertor.ts";
import { PathGlobals, pathExtensions } from "./interfaces/path-element.ts";
import { positionExtensions } from "./interfaces/position.ts";
import { productExtensions } from "./interfaces/product.ts";
import { productPropertiesExtension } from "./interfaces/product-properties.ts";
import { productsExtension } from "./interfaces/products.ts";
import { productAppearance } from "./model/appearances.ts";
import { productEnumerations } from "./model/enumerations.ts";
import { productDocumentType } from "./model/product-feature.ts";
import { productImporter } from "./model/v5-import.ts";

export const subject: Subject = {
  name: "Products",
  extensions: [
    ...productExtensions,
    productsExtension,
    analyzeExtension,
    ...positionExtensions,
    productPropertiesExtension,
    assemblyConvertorExtension,
    ...pathExtensions,
  ],
  enumerations: productEnumerations,
  globals: [PathGlobals],
  contributions: [documentTypes.contribute(productDocumentType), productImporter, productAppearance],
};
