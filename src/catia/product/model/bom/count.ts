import { fail } from "#com";
import { requireRead } from "#model/unread.ts";
import { ACTIVATION, type ProductFeature } from "../product-feature.ts";
import { referenceOf, UnopenedPart } from "../unopened-parts.ts";

export interface BomLine {
  readonly reference: ProductFeature | UnopenedPart;
  quantity: number;
}

export interface BillOfMaterials {
  /** What each assembly holds one level down, from the top assembly on. */
  readonly assemblies: ReadonlyMap<ProductFeature, readonly BomLine[]>;
  /** Every part, with its quantity in the whole. */
  readonly parts: readonly BomLine[];
}

/** What the instances on one line have in common. */
export function keyOf(reference: BomLine["reference"]): unknown {
  if (reference instanceof UnopenedPart) return reference.path;
  // Each route of a schematic is its own reference, so there it is the part number that counts.
  return reference.isPlain ? reference : reference.partNumber || reference;
}

/** Adds up quantities in order of first appearance. */
class Tally {
  readonly #lines = new Map<unknown, BomLine>();

  get lines(): BomLine[] {
    return [...this.#lines.values()];
  }

  add(reference: BomLine["reference"], quantity: number): void {
    const key = keyOf(reference);
    const line = this.#lines.get(key);
    if (line) line.quantity += quantity;
    else this.#lines.set(key, { reference, quantity });
  }
}

function linesOf(assembly: ProductFeature): BomLine[] {
  const tally = new Tally();
  for (const instance of assembly.children) {
    requireRead(instance, ACTIVATION, "it may be deactivated, so remove it first if it should not count");
    const reference = referenceOf(instance);
    if (reference instanceof UnopenedPart || reference.isInBom) tally.add(reference, 1);
  }
  return tally.lines;
}

/** Each assembly is read once, however often it is used, so the cost follows the files and not the quantities. */
export function billOfMaterials(top: ProductFeature): BillOfMaterials {
  const assemblies = new Map([[top, linesOf(top)]]);
  const users = new Map<ProductFeature, number>();
  for (const lines of assemblies.values()) {
    for (const { reference } of lines) {
      if (reference instanceof UnopenedPart || reference.children.length === 0) continue;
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
      if (reference instanceof UnopenedPart || !users.has(reference)) {
        parts.add(reference, inWhole);
        continue;
      }
      const waitingFor = users.get(reference) ?? 0;
      quantities.set(reference, (quantities.get(reference) ?? 0) + inWhole);
      users.set(reference, waitingFor - 1);
      if (waitingFor === 1) ready.push(reference);
    }
  }
  if (ready.length < assemblies.size) fail(`an assembly in ${top.name} contains itself`);
  return { assemblies, parts: parts.lines };
}
