import { Document } from "#catia/documents/interfaces/document.ts";
import { comInterface, type Extension, implement, property } from "#com";
import { ProductModel } from "../model/product-feature.ts";
import { Product } from "./product.ts";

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
