import { comInterface, type Extension, gap, HRESULT, implement, method, out, t } from "#com";
import { isFreeName, renameProduct, requireName } from "../model/assembly.ts";
import { productSource } from "../model/enumerations.ts";
import { ProductFeature } from "../model/product-feature.ts";

const givesText = { value: out(t.string) };
const takesText = { value: t.string };

export class CATIPrdProperties extends comInterface({
  name: "CATIPrdProperties",
  backedBy: ProductFeature,
  doc: "A product's properties in their C++ form.",
}) {
  GetPartNumber = method("The reference's part number.", givesText);
  SetPartNumber = method("Sets the reference's part number.", takesText);
  GetRevision = method("The reference's revision.", givesText);
  SetRevision = method("Sets the reference's revision.", takesText);
  GetSource = method("Whether the reference is made or bought.", { value: out(productSource) });
  SetSource = method("Sets whether the reference is made or bought.", { value: productSource });
  GetDefinition = method("The reference's definition.", givesText);
  SetDefinition = method("Sets the reference's definition.", takesText);
  GetNomenclature = method("The reference's nomenclature.", givesText);
  SetNomenclature = method("Sets the reference's nomenclature.", takesText);
  GetDescriptionRef = method("The reference's description.", givesText);
  SetDescriptionRef = method("Sets the reference's description.", takesText);
  GetInstanceName = method("The instance's name.", givesText);
  SetInstanceName = method("Renames the instance.", takesText);
  CheckInstanceName = method(
    "`S_OK` if the instance could take this name, else `S_FALSE`.",
    takesText,
    t.hresult,
  );
  GetDescriptionInst = method("The instance's description.", givesText);
  SetDescriptionInst = method("Sets the instance's description.", takesText);
  GetActivateBOM = method("Whether bills of materials list the reference.", { value: out(t.boolean) });
  SetActivateBOM = method("Puts the reference into bills of materials, or leaves it out.", {
    value: t.boolean,
  });

  CheckPartNumber = gap("part numbers need not be unique in macrohost");
  GetUserProperties = gap("use Product.UserRefProperties");
  FilterPropertiesByName = gap("use CATIInstance.GetValue");
}

function setter<Field extends keyof ProductFeature>(field: Field) {
  return (product: ProductFeature, { value }: { value: ProductFeature[Field] }): void => {
    product[field] = value;
  };
}

export const productPropertiesExtension: Extension = implement(CATIPrdProperties, ProductFeature, {
  GetPartNumber: ({ partNumber }) => partNumber,
  SetPartNumber: (product, { value }) => setter("partNumber")(product, { value: requireName(value) }),
  GetRevision: ({ revision }) => revision,
  SetRevision: setter("revision"),
  GetSource: ({ source }) => source,
  SetSource: setter("source"),
  GetDefinition: ({ definition }) => definition,
  SetDefinition: setter("definition"),
  GetNomenclature: ({ nomenclature }) => nomenclature,
  SetNomenclature: setter("nomenclature"),
  GetDescriptionRef: ({ descriptionRef }) => descriptionRef,
  SetDescriptionRef: setter("descriptionRef"),
  GetInstanceName: ({ name }) => name,
  SetInstanceName: (product, { value }) => renameProduct(product, value),
  CheckInstanceName: (product, { value }) =>
    value.trim() !== "" && isFreeName(product, value) ? HRESULT.S_OK : HRESULT.S_FALSE,
  GetDescriptionInst: ({ descriptionInst }) => descriptionInst,
  SetDescriptionInst: setter("descriptionInst"),
  GetActivateBOM: ({ isInBom }) => isInBom,
  SetActivateBOM: setter("isInBom"),
});
