import { exporters } from "#catia/documents/model/extension-points.ts";
import { rootProductOf } from "#catia/product/model/assembly.ts";
import { ACTIVATION, FLEXIBLE_POSITIONS, ProductFeature } from "#catia/product/model/product-feature.ts";
import { fail } from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import { isStepFile, SNIFFED_BYTES } from "#formats/step/step-file.ts";
import type { StepProduct } from "#formats/step/structure.ts";
import { MAX_ASSEMBLY_DEPTH } from "#formats/step/usages.ts";
import { isOwnExport, writeStep } from "#formats/step/write.ts";
import type { ModelDocument } from "#model/document.ts";
import { requireRead } from "#model/unread.ts";

/** The structure below a reference. This loads all linked documents, and a broken link fails. */
function structureOf(top: ProductFeature): StepProduct {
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
    const product = { ...names, revision, definition, source, isAssembly, instances };
    products.set(reference, product);
    return product;
  };
  return productOf(top);
}

function write(document: ModelDocument): string {
  const { run } = document.environment;
  const text = writeStep(structureOf(rootProductOf(document)), document.name, new Date(run.now()));
  run.warn(`the STEP export of ${document.name} holds its product structure only, and no solids`);
  return text;
}

/** Another program's STEP file has solids, which an export in its place would lose. */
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
