import { itemAt } from "#catia/automation/model/item-collection.ts";
import { didYouMean, fail, invalidArgument, quote, whyDisconnected } from "#com";
import { copySubtree } from "#model/copy.ts";
import type { Feature } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import { ShapeFeature } from "../hybrid-shapes/hybrid-shape.ts";
import { GeometricalSet, type PartFeature, partOf } from "../part-feature.ts";
import { UserFeatureInstance, type UserFeatureReference } from "./features.ts";

/** An input, a published parameter or an output, by its position from 1 or by its role. */
export function byRole<Item extends Feature>(
  items: readonly Item[],
  index: number | string,
  what: string,
): Item {
  if (typeof index === "number") return itemAt(items, index);
  const found = items.find(({ name }) => name === index);
  if (found) return found;
  const names = items.map(({ name }) => name);
  const advice =
    didYouMean(index, names) || (names.length > 0 ? `; there are ${names.map(quote).join(", ")}` : "");
  return invalidArgument(`there is no ${what} ${quote(index)}${advice}`);
}

/** An instance that has no inputs, and is in no set yet. */
export function draftInstance(
  reference: UserFeatureReference,
  { document }: PartFeature,
): UserFeatureInstance {
  const body = copySubtree(reference.inside, document, {
    outside: (target, _, attribute) => (attribute?.name === "definition" ? target : null),
  });
  for (const working of body.workings) working.isActive = true;
  return document.create(UserFeatureInstance, {
    name: document.nextName(reference.name),
    body,
    definition: reference,
  });
}

/** The set that a part puts an instance in, or the shape that it puts it after, if it has any set. */
export function defaultDestination(part: PartFeature): Feature {
  const { inWork } = part;
  const isUsable = inWork instanceof GeometricalSet || inWork?.father instanceof GeometricalSet;
  return (isUsable ? inWork : part.sets[0]) ?? part;
}

export function requireDestination(feature: Feature): Feature {
  const part = partOf(feature);
  if (feature === part || feature === part.document.root) return defaultDestination(part);
  if (feature instanceof GeometricalSet || feature.father instanceof GeometricalSet) return feature;
  return invalidArgument(
    `the destination must be a part, a geometrical set or a shape in one, and ${feature.name} is none`,
  );
}

/** Puts an instance after a shape, at the end of a set, or in a new set of a part. */
export function place(instance: UserFeatureInstance, destination: Feature): UserFeatureInstance {
  const { father } = destination;
  if (destination instanceof ShapeFeature && father instanceof GeometricalSet) {
    return father.add("shapes", instance, father.shapes.lastIndexOf(destination) + 1);
  }
  const set = destination instanceof GeometricalSet ? destination : partOf(destination).addSet();
  return set.add("shapes", instance);
}

/** One instantiation, from its first call to its last. Both protocols keep it, and name their own calls. */
export class Instantiation {
  draft: UserFeatureInstance | undefined = undefined;

  constructor(private readonly firstCall: string) {}

  /** The instance, unless there is none, or it has been deleted or closed. */
  get current(): UserFeatureInstance | undefined {
    return this.draft && !whyDisconnected(this.draft) ? this.draft : undefined;
  }

  get begun(): UserFeatureInstance {
    return this.current ?? fail(`no instantiation is under way; call ${this.firstCall} first`);
  }

  /** The instance, while it can still be prepared. */
  get unplaced(): UserFeatureInstance {
    const { begun } = this;
    return begun.father ? fail(`${begun.name} is instantiated already; call EndInstantiate`) : begun;
  }

  get placed(): UserFeatureInstance {
    const { begun } = this;
    return begun.father ? begun : fail("there is no instance yet; call Instantiate first");
  }

  begin(reference: UserFeatureReference, part: PartFeature): void {
    if (this.current) deleteFeature(this.unplaced);
    part.environment.journal.set(this as Instantiation, "draft", draftInstance(reference, part));
  }

  finish(): void {
    this.placed.environment.journal.set(this as Instantiation, "draft", undefined);
  }

  /** An instance that was never placed is deleted. */
  end(): void {
    const { current } = this;
    if (!current) return;
    if (!current.father) deleteFeature(current);
    current.environment.journal.set(this as Instantiation, "draft", undefined);
  }
}
