// Where new features go in a part's tree.

import { fail } from "#com";
import type { Feature } from "#model/feature.ts";
import { HybridShapeFeature } from "../hybrid-shapes/hybrid-shape.ts";
import { GeometricalSet, type PartFeature, partOf, type SetHolder } from "../part-feature.ts";
import { BodyFeature, OrderedSet } from "./bodies.ts";
import { mainBodyOf } from "./origin.ts";

/** The body that takes new solid features: the one that is or holds the object in work, or else the main body. */
export function bodyInWork(part: PartFeature): BodyFeature {
  return part.inWork?.closest(BodyFeature) ?? mainBodyOf(part);
}

/** Just after the member that is or holds the object in work. Without one, the end. */
function positionAfterInWork(holder: SetHolder): number | undefined {
  let member = partOf(holder).inWork;
  while (member && member.father !== holder) member = member.father;
  const position = member ? holder.members.lastIndexOf(member) : -1;
  return position < 0 ? undefined : position + 1;
}

/** Puts a feature that has no father into a body or a set. Bodies and ordered sets take it after the object in work. */
export function addTo<Added extends Feature>(holder: SetHolder, feature: Added): Added {
  if (feature instanceof GeometricalSet) holder.add("sets", feature);
  else if (holder instanceof GeometricalSet && feature instanceof HybridShapeFeature)
    holder.add("shapes", feature);
  else {
    const isOrdered = holder instanceof BodyFeature || holder instanceof OrderedSet;
    holder.add("members", feature, isOrdered ? positionAfterInWork(holder) : undefined);
  }
  return feature;
}

/** As `addTo`, and makes it the object in work. */
export function addInWork<Added extends Feature>(holder: SetHolder, feature: Added): Added {
  partOf(holder).inWork = addTo(holder, feature);
  return feature;
}

/** The main body counts as the first, so the next is `Body.2`. */
export function nextBodyName(part: PartFeature): string {
  const name = part.document.nextName("Body");
  return name === "Body.1" ? part.document.nextName("Body") : name;
}

export function addBody(holder: SetHolder): BodyFeature {
  const part = partOf(holder);
  if (holder instanceof GeometricalSet) fail(`${holder.name} is a geometrical set, and cannot hold bodies`);
  mainBodyOf(part);
  return addInWork(holder, part.document.create(BodyFeature, { name: nextBodyName(part) }));
}

export function addOrderedSet(holder: SetHolder): OrderedSet {
  const { document } = holder;
  return addInWork(
    holder,
    document.create(OrderedSet, { name: document.nextName("Ordered Geometrical Set") }),
  );
}
