import { Document } from "#catia/documents/interfaces/document.ts";
import { comInterface, type Extension, implement, property } from "#com";
import { type DocumentType, ModelDocument } from "#model/document.ts";
import { ProductFeature } from "../model/product-feature.ts";
import { Product } from "./product.ts";

export class ProductModel extends ModelDocument {
  declare root: ProductFeature;
}

/** The root product of a new `Part1.CATPart` has the part number `Part1`. */
export function nameRootProduct({ root, name }: ProductModel): void {
  root.partNumber = name.slice(0, name.lastIndexOf("."));
}

export const productDocumentType: DocumentType = {
  name: "Product",
  suffix: "CATProduct",
  documentClass: ProductModel,
  rootClass: ProductFeature,
  initialize: nameRootProduct,
};

export class ProductDocument extends comInterface({
  name: "ProductDocument",
  base: Document,
  iid: "c9090bfc-5b42-11d1-a124-080009dca4ae",
  backedBy: ProductModel,
  doc: "A document that holds an assembly or a schematic.",
}) {
  Product = property("The root product.", Product);
}

export const productDocumentExtension: Extension = implement(ProductDocument, ProductModel, {
  Product: "root",
});
