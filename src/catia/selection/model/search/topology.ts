// Faces, edges and vertices are not in the tree. A search sees them only if it asks for one of their types.

import { BoundaryFeature, Placeholder } from "#catia/part/model/boundaries/boundary.ts";
import { boundariesOf } from "#catia/part/model/boundaries/listing.ts";
import { SolidFeature } from "#catia/part/model/solids/solid.ts";
import type { Place } from "#catia/product/model/places.ts";
import type { Feature } from "#model/feature.ts";
import type { AskedType } from "./unread.ts";

const KINDS = ["face", "edge", "vertex"] as const;

/** The places, each followed by its boundaries of the kinds that are asked for. */
export function* withTopology(places: Iterable<Place>, types: readonly AskedType[]): Generator<Place> {
  const names = types.map(({ workbench, name }) =>
    `${workbench}.${name}`.toLowerCase().replace(/\s|cgm/g, ""),
  );
  const kinds = KINDS.filter((kind) =>
    [`topology.${kind}`, `*.${kind}`, "topology.*"].some((name) => names.includes(name)),
  );
  /** For each instance, the holders that were reached and the boundaries that were given. */
  const seen = new Map<Place["context"], Set<Feature | null>>();
  for (const place of places) {
    const { feature, context } = place;
    const isOutsideTree = feature instanceof BoundaryFeature || feature instanceof Placeholder;
    if (!isOutsideTree) yield place;
    if (kinds.length === 0) continue;
    const known = seen.get(context) ?? new Set();
    seen.set(context, known);
    // A body has given those of its features, and a part only keeps the boundaries that were once referred to.
    const isCovered = (isOutsideTree || feature instanceof SolidFeature) && known.has(feature.father);
    if (!isOutsideTree) known.add(feature);
    if (isCovered) continue;
    for (const boundary of kinds.flatMap((kind) => boundariesOf(feature, kind))) {
      if (!known.has(boundary)) yield { feature: boundary, context };
      known.add(boundary);
    }
  }
}
