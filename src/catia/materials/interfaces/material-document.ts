import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { ItemCollection, itemAt } from "#catia/automation/model/item-collection.ts";
import { Document } from "#catia/documents/interfaces/document.ts";
import { comInterface, type Extension, enumerator, implement, method, property, refine, t } from "#com";
import { deleteFeature } from "#model/tree.ts";
import { FamilyFeature, MaterialFeature, MaterialModel } from "../model/material.ts";
import { Material } from "./material.ts";

class FamilyList extends ItemCollection<MaterialModel, FamilyFeature> {
  readonly name = "Families";

  get items(): readonly FamilyFeature[] {
    return this.owner.root.families;
  }
}

class MaterialList extends ItemCollection<FamilyFeature, MaterialFeature> {
  readonly name = "Materials";

  get items(): readonly MaterialFeature[] {
    return this.owner.materials;
  }
}

export class Materials extends comInterface({
  name: "Materials",
  base: Collection,
  iid: "aa941ca0-77a7-11d6-8056-0030f113d1bf",
  backedBy: MaterialList,
  doc: "The materials of a family.",
}) {
  Item = method("A material by position or by name.", { index: t.index }, Material);
  _NewEnum = enumerator(Material);
  SortedItem = method(
    "A material by its position in the order of names: from A if `mode` is 0, else from Z.",
    { position: t.long, mode: t.long },
    Material,
  );
  Add = method("Adds a material, which has no data yet.", {}, Material);
  Remove = method("Deletes a material.", { index: t.index });
}

export class MaterialFamily extends comInterface({
  name: "MaterialFamily",
  base: AnyObject,
  iid: "c68b5e40-779d-11d6-8056-0030f113d1bf",
  backedBy: FamilyFeature,
  doc: "A group of materials, such as `Metal`.",
}) {
  Materials = property("Its materials.", Materials);
}

export class MaterialFamilies extends comInterface({
  name: "MaterialFamilies",
  base: Collection,
  iid: "dc6564b0-779b-11d6-8056-0030f113d1bf",
  backedBy: FamilyList,
  doc: "The families of a material document.",
}) {
  Item = method("A family by position or by name.", { index: t.index }, MaterialFamily);
  _NewEnum = enumerator(MaterialFamily);
  Add = method("Adds an empty family.", {}, MaterialFamily);
  Remove = method("Deletes a family, with its materials.", { index: t.index });
}

export class MaterialDocument extends comInterface({
  name: "MaterialDocument",
  base: Document,
  iid: "112b5590-7792-11d6-8056-0030f113d1bf",
  backedBy: MaterialModel,
  doc: "A catalog of materials.",
}) {
  Families = property("Its families.", MaterialFamilies);
}

export const materialDocumentExtensions: Extension[] = [
  implement(MaterialDocument, MaterialModel, { Families: (document) => FamilyList.of(document) }),
  implement(MaterialFamilies, FamilyList, {
    ...itemAccess,
    Add: ({ owner }) =>
      owner.root.add("families", owner.create(FamilyFeature, { name: owner.nextName("Family") })),
    Remove: (list, { index }) => deleteFeature(list.item(index)),
  }),
  implement(MaterialFamily, FamilyFeature, { Materials: (family) => MaterialList.of(family) }),
  implement(Materials, MaterialList, {
    ...itemAccess,
    SortedItem({ items }, { position, mode }) {
      const sorted = items.toSorted((a, b) => a.name.localeCompare(b.name, "en"));
      return itemAt(mode === 0 ? sorted : sorted.reverse(), position);
    },
    Add({ owner: family }) {
      const { document } = family;
      return family.add(
        "materials",
        document.create(MaterialFeature, { name: document.nextName("Material") }),
      );
    },
    Remove: (list, { index }) => deleteFeature(list.item(index)),
  }),
  refine(AnyObject, FamilyFeature, {
    Parent: ({ document }) => (document instanceof MaterialModel ? FamilyList.of(document) : document),
  }),
  refine(AnyObject, MaterialFeature, {
    Parent: ({ father, document }) =>
      father instanceof FamilyFeature ? MaterialList.of(father) : (father?.father ?? document),
  }),
];
