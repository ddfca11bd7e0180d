import type { Subject } from "../../environment/environment.ts";
import { documentTypes } from "../../model/document.ts";
import { productAppearance } from "./appearances.ts";
import { assemblyConvertorExtension } from "./bom/assembly-convertor.ts";
import { productEnumerations } from "./enumerations.ts";
import { PathGlobals, pathExtensions } from "./path-element.ts";
import { positionExtensions } from "./position.ts";
import { productExtensions } from "./product.ts";
import { productDocumentExtension, productDocumentType } from "./product-document.ts";
import { productPropertiesExtension } from "./product-properties.ts";
import { productsExtension } from "./products.ts";
import { productImporter } from "./v5-import.ts";

export const subject: Subject = {
  name: "Products",
  extensions: [
    productDocumentExtension,
    ...productExtensions,
    productsExtension,
    ...positionExtensions,
    productPropertiesExtension,
    assemblyConvertorExtension,
    ...pathExtensions,
  ],
  enumerations: productEnumerations,
  globals: [PathGlobals],
  contributions: [documentTypes.contribute(productDocumentType), productImporter, productAppearance],
};
