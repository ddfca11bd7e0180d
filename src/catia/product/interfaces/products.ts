import { Collection } from "#catia/automation/interfaces/collection.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { Document } from "#catia/documents/interfaces/document.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  implement,
  invalidArgument,
  listItems,
  method,
  t,
} from "#com";
import type { ModelDocument } from "#model/document.ts";
import { ExternalLink } from "#model/links.ts";
import { deleteFeature } from "#model/tree.ts";
import {
  addComponent,
  assemblyOf,
  dropUnused,
  freeFileName,
  localReferencesOf,
  referencesBelow,
  replaceReference,
  rootProductOf,
} from "../model/assembly.ts";
import { seenThrough } from "../model/occurrence.ts";
import { ProductFeature } from "../model/product-feature.ts";
import { componentsOf } from "../model/unopened-parts.ts";

/** The components of a product. `items` are the reference's own; scripts get them as seen through the owner. */
export class ComponentList extends ItemCollection<ProductFeature, ProductFeature> {
  readonly name = "Products";

  get assembly(): ProductFeature {
    return assemblyOf(this.owner);
  }

  get items(): readonly ProductFeature[] {
    return componentsOf(this.owner);
  }

  override item(index: number | string): ProductFeature {
    return seenThrough(this.owner, super.item(index));
  }

  add(reference: ProductFeature): ProductFeature {
    return seenThrough(this.owner, addComponent(this.assembly, reference));
  }

  override [listItems](): readonly ProductFeature[] {
    return this.items.map((child) => seenThrough(this.owner, child));
  }
}

const aProduct = t.named("Product");

export class Products extends comInterface({
  name: "Products",
  base: Collection,
  iid: "01b73398-5b43-11d1-a124-080009dca4ae",
  backedBy: ComponentList,
  doc: "The components of an assembly. All instances of the assembly share them.",
}) {
  Item = method("A component by position or by instance name.", { index: t.index }, aProduct);
  _NewEnum = enumerator(aProduct);
  AddComponent = method(
    "Adds an instance of a product's reference. A `Products` stands for its owner.",
    { reference: t.oneOf(aProduct, Products) },
    aProduct,
  );
  AddNewProduct = method(
    "Adds an instance of a new assembly that has no file of its own. An empty part number is chosen for you.",
    { partNumber: t.string },
    aProduct,
  );
  AddExternalComponent = method(
    "Adds an instance of a part or product document.",
    { document: Document },
    aProduct,
  );
  AddNewComponent = method(
    "Adds an instance of a new `Part` or `Product` document, which is named after the part number.",
    { type: t.string, partNumber: t.string },
    aProduct,
  );
  AddComponentsFromFiles = method(
    "Adds an instance of each file. `type` is `All`, `CATPart` or `CATProduct`.",
    { paths: t.array(t.string), type: t.string },
  );
  Remove = method("Deletes a component, by position or by instance name.", { index: t.index });
  ReplaceComponent = method(
    "Makes a component, or all instances of its reference in this assembly, instances of a file. Names and positions stay.",
    { component: aProduct, path: t.string, allInstances: t.boolean },
    aProduct,
  );
  ReplaceProduct = method(
    "As `ReplaceComponent`, with a product in place of the file.",
    { component: aProduct, reference: aProduct, allInstances: t.boolean },
    aProduct,
  );
}

/** Names a document that was never saved after its part number, as far as a file's name allows. */
function nameAfter(document: ModelDocument, partNumber: string): void {
  const { workspace, type } = document;
  const taken = { has: (name: string) => workspace.namesakes(name).some((other) => other !== document) };
  document.rename(freeFileName(partNumber, type, taken));
}

/** Tells references apart without loading them, so that a broken link can be replaced. */
function referenceKey({ storedReference: link, document }: ProductFeature): string {
  return `${link instanceof ExternalLink ? link.via.lastPath : document.storageName}/${link?.id}`;
}

function replace(
  list: ComponentList,
  component: ProductFeature,
  reference: ProductFeature,
  allInstances: boolean,
): ProductFeature {
  const { actual } = component;
  const { assembly } = list;
  if (actual.assembly !== assembly)
    invalidArgument(`${component.name} is not a component of ${assembly.name}`);
  const key = referenceKey(actual);
  const candidates = allInstances
    ? [...referencesBelow(assembly)].flatMap(({ children }) => children)
    : [actual];
  for (const instance of candidates.filter((candidate) => referenceKey(candidate) === key)) {
    replaceReference(instance, reference);
  }
  return seenThrough(list.owner, actual);
}

export const productsExtension: Extension = implement(Products, ComponentList, {
  Item: (list, { index }) => list.item(index),
  _NewEnum: (list) => list[listItems](),
  AddComponent: (list, { reference }) =>
    list.add((reference instanceof ComponentList ? reference.owner : reference).referenceProduct),

  AddNewProduct(list, { partNumber }) {
    const { document } = list.assembly;
    const given = partNumber.trim() === "" ? document.nextName("Component").replace(".", "") : partNumber;
    return list.add(document.create(ProductFeature, { partNumber: given }));
  },

  AddExternalComponent: (list, { document }) => list.add(rootProductOf(document)),

  AddNewComponent(list, { type, partNumber }) {
    const { workspace } = list.assembly.document;
    const document = workspace.create(workspace.typeNamed(type));
    const reference = rootProductOf(document);
    if (partNumber.trim() !== "") {
      reference.partNumber = partNumber;
      nameAfter(document, partNumber);
    }
    return list.add(reference);
  },

  AddComponentsFromFiles(list, { paths, type }) {
    const { workspace } = list.assembly.document;
    const expected = /^(all|\*|)$/i.test(type) ? undefined : workspace.typeNamed(type);
    for (const path of paths) {
      const document = workspace.open(path);
      if (expected && document.type !== expected)
        invalidArgument(`${document.name} is not a ${expected.suffix}`);
      list.add(rootProductOf(document));
    }
  },

  Remove(list, { index }) {
    const component = list.item(index);
    const references = localReferencesOf([component]);
    deleteFeature(component);
    dropUnused(references);
  },

  ReplaceComponent: (list, { component, path, allInstances }) =>
    replace(list, component, rootProductOf(list.assembly.document.workspace.open(path)), allInstances),
  ReplaceProduct: (list, { component, reference, allInstances }) =>
    replace(list, component, reference.referenceProduct, allInstances),
});
