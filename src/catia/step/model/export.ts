import { exporters } from "#catia/documents/model/extension-points.ts";
import { withKernel } from "#catia/part/model/kernel.ts";
import { referencesBelow, rootProductOf } from "#catia/product/model/assembly.ts";
import { ACTIVATION, FLEXIBLE_POSITIONS, ProductFeature } from "#catia/product/model/product-feature.ts";
import { graphicsOf, type Piece, partBehind, piecesOf } from "#catia/shapes/model/contents.ts";
import { fail } from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import { itemsIn, type StepItem } from "#formats/step/geometry.ts";
import { Groups } from "#formats/step/shapes.ts";
import { isStepFile, SNIFFED_BYTES } from "#formats/step/step-file.ts";
import type { StepProduct } from "#formats/step/structure.ts";
import { MAX_ASSEMBLY_DEPTH } from "#formats/step/usages.ts";
import { isOwnExport, writeStep } from "#formats/step/write.ts";
import type { ModelDocument } from "#model/document.ts";
import { isUnread, requireRead } from "#model/unread.ts";

/** So that the same document gives the same bytes. */
const TIME_STAMP = new Date("2000-01-01T00:00:00Z");

/** The structure below a reference. This loads all linked documents, and a broken link fails. */
function structureOf(top: ProductFeature, items: ReadonlyMap<ProductFeature, StepItem[]>): StepProduct {
  const products = new Map<ProductFeature, StepProduct>();
  const above = new Set<ProductFeature>();

  const productOf = (reference: ProductFeature): StepProduct => {
    const known = products.get(reference);
    if (known) return known;
    if (above.has(reference)) fail(`${reference.name} contains itself`);
    if (above.size > MAX_ASSEMBLY_DEPTH)
      fail(`the assemblies in ${top.name} are nested deeper than the limit of ${MAX_ASSEMBLY_DEPTH} levels`);
    above.add(reference);
    for (const instance of reference.children) {
      requireRead(instance, FLEXIBLE_POSITIONS);
      requireRead(instance, ACTIVATION);
    }
    const instances = reference.children.map((instance) => ({
      name: instance.name,
      description: instance.descriptionInst,
      product: productOf(instance.referenceProduct),
      placement: instance.axisSystem,
    }));
    above.delete(reference);

    const { partNumber, nomenclature, descriptionRef, revision, definition, source, isAssembly } = reference;
    const names = { partNumber: partNumber || reference.name, nomenclature, description: descriptionRef };
    const product = {
      ...names,
      revision,
      definition,
      source,
      isAssembly,
      instances,
      items: items.get(reference),
    };
    products.set(reference, product);
    return product;
  };
  return productOf(top);
}

/** A part without geometry still has its place in the structure. */
function shownPiecesOf(reference: ProductFeature, top: ProductFeature): Piece[] {
  const part = partBehind(reference);
  if (isUnread(part ?? reference, "geometry")) {
    const cause = "holds only the product structure of the parts whose geometry was not read";
    top.environment.run.warn(`the STEP export of ${top.document.name} ${cause}`);
    return [];
  }
  return part
    ? piecesOf(part, ["solid", "surface"]).filter(({ feature }) => !graphicsOf(feature).hidden)
    : [];
}

/** The solids and surfaces of each part. */
function itemsBelow(top: ProductFeature): Map<ProductFeature, StepItem[]> {
  const pieces = [...referencesBelow(top)].flatMap((reference) =>
    shownPiecesOf(reference, top).map((piece) => ({ ...piece, reference })),
  );
  const items = new Groups<ProductFeature, StepItem>();
  if (pieces.length === 0) return items;
  const shapes = pieces.map(({ shape }) => shape);
  const files = withKernel(
    top,
    (kernel) => kernel.ask("stepFiles", { shapes }, { fromScratch: true }),
    "exported",
  );
  for (const [index, { feature, reference }] of pieces.entries()) {
    for (const item of itemsIn(files[index] as Uint8Array, feature.name)) items.add(reference, item);
  }
  return items;
}

function write(document: ModelDocument): string {
  const top = rootProductOf(document);
  return writeStep(structureOf(top, itemsBelow(top)), document.name, TIME_STAMP);
}

/** Another program's STEP file has more than we read, which an export in its place would lose. */
function isForeignStepFile({ environment }: ModelDocument, path: string): boolean {
  const { files } = environment.run;
  if (files.kindOf(path) !== "file") return false;
  const start = files.readHead(path, SNIFFED_BYTES);
  return isStepFile(start) && !isOwnExport(start);
}

export const stepExporters: Contribution[] = ["stp", "step"].map((format) =>
  exporters.contribute({
    format,
    handles: ({ root }) => root instanceof ProductFeature,
    mustKeep: isForeignStepFile,
    write,
  }),
);
