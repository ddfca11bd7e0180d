import { findNamed } from "#model/feature.ts";
import { findFreeName } from "#text/free-name.ts";
import type { ProductFeature } from "./product-feature.ts";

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
