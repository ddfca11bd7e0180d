// The rules of product structure: what may go into an assembly, and what comes out with it.

import type { KnowledgeHooks } from "#catia/knowledge/model/parameters/owners.ts";
import { fail, invalidArgument, quote } from "#com";
import type { DocumentType, ModelDocument } from "#model/document.ts";
import { type Feature, findNamed } from "#model/feature.ts";
import { hasInstances } from "#model/pointing.ts";
import { deleteFeature } from "#model/tree.ts";
import { updateAll } from "#model/update.ts";
import { findFreeName } from "#text/free-name.ts";
import { ProductFeature } from "./product-feature.ts";

/** A reference and every one that it is assembled from at any depth, each once. This loads their documents. */
export function referencesBelow(top: ProductFeature): Set<ProductFeature> {
  const reached = new Set([top]);
  for (const assembly of reached) {
    for (const child of assembly.children) reached.add(child.reachableReference ?? top);
  }
  return reached;
}

export function rootProductOf({ root, name }: ModelDocument): ProductFeature {
  return root instanceof ProductFeature ? root : invalidArgument(`${name} is neither a part nor a product`);
}

/** The reference that takes the components which are added to a product. */
export function assemblyOf(product: ProductFeature): ProductFeature {
  return product.isAssembly
    ? product.referenceProduct
    : fail(`${product.name} is a part, and only an assembly can hold components`);
}

/** A component that was made with `AddNewProduct` has no file: its reference lives in its assembly's document. */
export function isLocal(reference: ProductFeature): boolean {
  return reference.isPlain && !reference.father && reference !== reference.document.root;
}

function requirePlain(product: ProductFeature): void {
  if (!product.isPlain) {
    fail(`${product.name} is a ${product.type.name}, which only its own application can place or replace`);
  }
}

function requireFit(assembly: ProductFeature, reference: ProductFeature): void {
  requirePlain(reference);
  if (isLocal(reference) && reference.document !== assembly.document) {
    fail(
      `${reference.name} has no document of its own, so it can be used only in ${reference.document.name}`,
    );
  }
  if (referencesBelow(reference).has(assembly)) {
    fail(`${reference.name} cannot go into ${assembly.name}, since an assembly would then contain itself`);
  }
}

export function addComponent(assembly: ProductFeature, reference: ProductFeature): ProductFeature {
  requireFit(assembly, reference);
  return addInstance(assembly, assembly.document.create(ProductFeature), reference);
}

/** Points an instance at another reference. It keeps its name, its description and its place. */
export function replaceReference(instance: ProductFeature, reference: ProductFeature): void {
  requirePlain(instance);
  const former = localReferencesOf([instance]);
  if (instance.assembly) requireFit(instance.assembly, reference);
  instance.reference = reference;
  dropUnused(former);
}

export function requireName(name: string): string {
  return name.trim() === "" ? invalidArgument("a product's name or part number cannot be empty") : name;
}

const NOT_IN_FILE_NAMES = /[\\/:*?"<>|\p{Cc}]|^\./gu;

/** A document's name that is as near to a part number as can be. `taken` holds names in lower case. */
export function freeFileName(
  partNumber: string,
  { suffix }: DocumentType,
  taken: Pick<ReadonlySet<string>, "has">,
): string {
  const stem = partNumber.replace(NOT_IN_FILE_NAMES, "_");
  return findFreeName({
    wanted: `${stem}.${suffix}`,
    numbered: (number) => `${stem}_${number}.${suffix}`,
    isTaken: (name) => taken.has(name.toLowerCase()),
  }).name;
}

/** Whether no other component of its assembly has this name. */
export function isFreeName(product: ProductFeature, name: string): boolean {
  return name === product.name || !findNamed(product.assembly?.children ?? [], name);
}

/** CATIA renames an instance only through the document that holds it. */
function warnIfSeenFromAbove(product: ProductFeature): void {
  let top: Feature = product;
  while (top !== top.actual && top.father) top = top.father;
  if (top.document === product.document) return;
  product.environment.run.warn(
    "an instance below the first level was renamed, which CATIA ignores; " +
      "reach it through its owner's ReferenceProduct.Products",
  );
}

/** A reference's name is its part number. */
export function renameProduct(product: ProductFeature, name: string): void {
  const { assembly, isInstance } = product;
  if (!isFreeName(product, name)) fail(`${assembly?.name} already has a component called ${quote(name)}`);
  if (name !== product.name) warnIfSeenFromAbove(product);
  product[assembly || isInstance ? "name" : "partNumber"] = requireName(name);
}

/** The references without a file of these instances. Nothing is loaded to find them. */
export function localReferencesOf(instances: readonly ProductFeature[]): ProductFeature[] {
  return instances
    .map(({ storedReference }) => storedReference)
    .filter((reference) => reference instanceof ProductFeature)
    .filter(isLocal);
}

/** Deletes those local references that have lost their last instance, since nothing could reach them again. */
export function dropUnused(references: readonly ProductFeature[]): void {
  const pending = new Set(references);
  for (const reference of pending) {
    // One that is still in use may be queued again, when its other users have gone.
    pending.delete(reference);
    if (!reference.isAlive || hasInstances(reference)) continue;
    for (const inner of localReferencesOf(reference.children)) pending.add(inner);
    deleteFeature(reference);
  }
}

/** CATIA's default name for the next instance in an assembly: `Wheel.1`, `Wheel.2` and so on. */
export function nextInstanceName(assembly: ProductFeature, stem: string): string {
  const { document } = assembly;
  // Each assembly counts by itself, and a document may hold several.
  const prefix = assembly === document.root ? "" : `${assembly.id}/`;
  return findFreeName({
    numbered: () => document.nextName(prefix + stem).slice(prefix.length),
    isTaken: (name) => findNamed(assembly.children, name) !== undefined,
  }).name;
}

/** Makes a new feature an instance of a reference, under its default name, and adds it to an assembly. */
export function addInstance<Instance extends ProductFeature>(
  assembly: ProductFeature,
  instance: Instance,
  reference: Instance,
): Instance {
  instance.reference = reference;
  instance.name = nextInstanceName(assembly, reference.partNumber || reference.name);
  return assembly.add("children", instance);
}

/** What is inside a sealed feature is left out: it is built through that, and not at all while that is inactive. */
function* updatablesIn(reference: ProductFeature): Generator<Feature> {
  const pending: KnowledgeHooks[] = [reference];
  for (let feature = pending.pop(); feature; feature = pending.pop()) {
    yield feature;
    if (feature.isSealed) continue;
    for (const component of feature.components.toReversed()) pending.push(component);
  }
}

/** What moves a reference's components once they are up to date, as its constraints do. */
export interface ComponentPlacer extends Feature {
  placeComponents(): void;
}

const isPlacer = (feature: Feature): feature is ComponentPlacer => "placeComponents" in feature;

/** An assembly has more references below it than any of its sub-assemblies, on however many levels those are used. */
function innermostFirst(placers: readonly ComponentPlacer[]): readonly ComponentPlacer[] {
  if (placers.length < 2) return placers;
  const sizeOf = (placer: Feature): number =>
    referencesBelow(placer.closest(ProductFeature) as ProductFeature).size;
  const sized = placers.map((placer) => ({ placer, size: sizeOf(placer) }));
  return sized.sort((a, b) => a.size - b.size).map(({ placer }) => placer);
}

const lastUpdates = new WeakMap<
  ProductFeature,
  { readonly layout: number; readonly tops: readonly Feature[]; readonly placers: readonly ComponentPlacer[] }
>();

/** Brings a reference up to date, after those that it is assembled from. */
export function updateProduct(top: ProductFeature): void {
  const { workspace } = top.document;
  let last = lastUpdates.get(top);
  if (last?.layout !== workspace.layout) {
    const tops = [...referencesBelow(top)].reverse().flatMap((reference) => [...updatablesIn(reference)]);
    last = { layout: workspace.layout, tops, placers: innermostFirst(tops.filter(isPlacer)) };
    lastUpdates.set(top, last);
  }
  updateAll(last.tops, { isKept: true });
  for (const placer of last.placers) placer.placeComponents();
}
