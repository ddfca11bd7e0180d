// An occurrence is an instance as it is seen through an instance of its assembly: the bolt of the left wheel, as
// against that of the right one. It has its own identity and father. All else is the instance's, which is its `actual`.
import { whyGone } from "#com";
import type { Feature } from "#model/feature.ts";
import { pointsAt } from "#model/links.ts";
import { requireRead } from "#model/unread.ts";
import { FLEXIBLE_POSITIONS, type ProductFeature } from "./product-feature.ts";

function whyOccurrenceIsGone(occurrence: Feature): string | undefined {
  let level = occurrence;
  for (let context = level.father; context && level !== level.actual; context = level.father) {
    const { actual } = level;
    const reason = actual[whyGone]();
    if (reason !== undefined) return reason;
    if (!actual.father || !pointsAt(context.storedReference, actual.father)) return "has left its assembly";
    level = context;
  }
  const reason = level[whyGone]();
  return reason && `is inside ${level.name}, which ${reason}`;
}

/** Below a flexible sub-assembly, an occurrence need not stand where its instance does. */
function requireRigid(context: Feature): void {
  for (let above: Feature | null = context; above; above = above.father)
    requireRead(above, FLEXIBLE_POSITIONS);
}

function makeOccurrence(context: ProductFeature, instance: ProductFeature): ProductFeature {
  return new Proxy(instance, {
    get(_, key, occurrence: Feature) {
      if (key === "father") return context;
      if (key === whyGone) return () => whyOccurrenceIsGone(occurrence);
      if (key === "axisSystem") requireRigid(context);
      const value: unknown = Reflect.get(instance, key);
      return typeof value === "function" && key !== "constructor" ? value.bind(instance) : value;
    },
    set(_, key, value) {
      if (key === "axisSystem") requireRigid(context);
      return Reflect.set(instance, key, value);
    },
  });
}

const occurrences = new WeakMap<ProductFeature, WeakMap<ProductFeature, ProductFeature>>();

/** A child of a product's reference, as it is seen through that product. It is always the same object. */
export function seenThrough(product: ProductFeature, child: ProductFeature): ProductFeature {
  // An application tells its own products apart by identity, so those are always given as they are.
  if (!product.isInstance || !child.isPlain) return child;
  const known = occurrences.get(product) ?? new WeakMap<ProductFeature, ProductFeature>();
  const occurrence = known.get(child) ?? makeOccurrence(product, child);
  occurrences.set(product, known.set(child, occurrence));
  return occurrence;
}
