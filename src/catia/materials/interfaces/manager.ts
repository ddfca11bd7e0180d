import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet, type Session } from "#catia/automation/model/automation-object.ts";
import { Part } from "#catia/part/interfaces/part.ts";
import { Body, HybridBody } from "#catia/part/interfaces/tree.ts";
import { Product } from "#catia/product/interfaces/product.ts";
import { comInterface, type Extension, gap, implement, method, out, t } from "#com";
import { applyMaterial, materialOn, replaceLinks } from "../model/applying.ts";
import { Material } from "./material.ts";

export class MaterialServices extends Facet<Session> {
  readonly name = "CATMatManagerVBExt";
}

const applied = {
  material: t.nullable(Material),
  linkMode: t.optional(t.typed(t.variant, { input: "boolean | number" })),
};
const found = { material: out(t.nullable(Material)) };

export class MaterialManager extends comInterface({
  name: "MaterialManager",
  base: AnyObject,
  iid: "ab79a853-15ce-0000-0280-021513000000",
  backedBy: MaterialServices,
  doc: 'Applies materials. Get it with `GetItem("CATMatManagerVBExt")` on a part or a product. `null` takes a material away. A link mode of 1 follows the catalog, and 0 copies the material.',
}) {
  ApplyMaterialOnPart = method("Applies a material to a part.", { part: Part, ...applied });
  ApplyMaterialOnBody = method("Applies a material to a body.", { body: Body, ...applied });
  ApplyMaterialOnHybridBody = method("Applies a material to a geometrical set.", {
    set: HybridBody,
    ...applied,
  });
  ApplyMaterialOnProduct = method("Applies a material to a product's reference.", {
    product: Product,
    ...applied,
  });
  GetMaterialOnPart = method("The part's own material, or `null`.", { part: Part, ...found });
  GetMaterialOnBody = method("The body's own material, or `null`.", { body: Body, ...found });
  GetMaterialOnHybridBody = method("The set's own material, or `null`.", { set: HybridBody, ...found });
  GetMaterialOnProduct = method("The product's own material, or `null`.", { product: Product, ...found });
  ReplaceMaterialLinks = method("Makes what links to one material link to another, in all open documents.", {
    former: Material,
    next: Material,
  });

  analysis = gap("it needs an analysis document", "ApplyMaterialOnUserMaterial GetMaterialOnUserMaterial");
}

const isLink = (mode: unknown): boolean => Boolean(Number(mode));

export const managerExtension: Extension = implement(MaterialManager, MaterialServices, {
  ApplyMaterialOnPart: (_, { part, material, linkMode }) => applyMaterial(part, material, isLink(linkMode)),
  ApplyMaterialOnBody: (_, { body, material, linkMode }) => applyMaterial(body, material, isLink(linkMode)),
  ApplyMaterialOnHybridBody: (_, { set, material, linkMode }) =>
    applyMaterial(set, material, isLink(linkMode)),
  ApplyMaterialOnProduct: (_, { product, material, linkMode }) =>
    applyMaterial(product.referenceProduct, material, isLink(linkMode)),
  GetMaterialOnPart: (_, { part }) => materialOn(part),
  GetMaterialOnBody: (_, { body }) => materialOn(body),
  GetMaterialOnHybridBody: (_, { set }) => materialOn(set),
  GetMaterialOnProduct: (_, { product }) => materialOn(product.referenceProduct),
  ReplaceMaterialLinks: (_, { former, next }) => replaceLinks(former, next),
});
