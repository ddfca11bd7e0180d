import { fail } from "#com";
import { requireRead } from "#model/unread.ts";
import { ACTIVATION, type ProductFeature } from "../product-feature.ts";

export interface BomLine {
  readonly reference: ProductFeature;
  quantity: number;
}

export interface BillOfMaterials {
  /** What each assembly holds one level down, from the top assembly on. */
  readonly assemblies: ReadonlyMap<ProductFeature, readonly BomLine[]>;
  /** Every part, with its quantity in the whole. */
  readonly parts: readonly BomLine[];
}

/** Adds up quantities in order of first appearance. */
class Tally {
  readonly #lines = new Map<unknown, BomLine>();

  get lines(): BomLine[] {
    return [...this.#lines.values()];
  }

  add(reference: ProductFeature, quantity: number): void {
    // Each route of a schematic is its own reference, so there it is the part number that counts.
    const key = reference.isPlain ? reference : reference.partNumber || reference;
    const line = this.#lines.get(key);
    if (line) line.quantity += quantity;
    else this.#lines.set(key, { reference, quantity });
  }
}

function linesOf(assembly: ProductFeature): BomLine[] {
  const tally = new Tally();
  for (const instance of assembly.children) {
    requireRead(instance, ACTIVATION, "it may be deactivated, so remove it first if it should not count");
    const { referenceProduct } = instance;
    if (referenceProduct.isInBom) tally.add(referenceProduct, 1);
  }
  return tally.lines;
}

/** Each assembly is read once, however often it is used, so the cost follows the files and not the quantities. */
export function billOfMaterials(top: ProductFeature): BillOfMaterials {
  const assemblies = new Map([[top, linesOf(top)]]);
  const users = new Map<ProductFeature, number>();
  for (const lines of assemblies.values()) {
    for (const { reference } of lines.filter((line) => line.reference.children.length > 0)) {
      users.set(reference, (users.get(reference) ?? 0) + 1);
      if (!assemblies.has(reference)) assemblies.set(reference, linesOf(reference));
    }
  }

  // An assembly's own quantity is known once every assembly that uses it has been counted.
  const quantities = new Map([[top, 1]]);
  const ready = users.has(top) ? [] : [top];
  const parts = new Tally();
  for (const assembly of ready) {
    for (const { reference, quantity } of assemblies.get(assembly) ?? []) {
      const inWhole = quantity * (quantities.get(assembly) ?? 0);
      const waitingFor = users.get(reference);
      if (waitingFor === undefined) {
        parts.add(reference, inWhole);
        continue;
      }
      quantities.set(reference, (quantities.get(reference) ?? 0) + inWhole);
      users.set(reference, waitingFor - 1);
      if (waitingFor === 1) ready.push(reference);
    }
  }
  if (ready.length < assemblies.size) fail(`an assembly in ${top.name} contains itself`);
  return { assemblies, parts: parts.lines };
}
