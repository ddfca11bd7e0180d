import { fail } from "#com";
import type { Attribute } from "./attributes.ts";
import type { Feature } from "./feature.ts";
import { stateOf } from "./internal/state.ts";
import { requireRead } from "./unread.ts";

/** Each file is checked for cycles of references as it is read, but several files may make one between them. */
const MAX_DOCUMENT_CROSSINGS = 10_000;

function refuseCycle(feature: Feature): never {
  return fail(`${feature.name} is an instance of itself, by way of other documents`);
}

/** A feature, its reference, the reference of that, and so on. */
export function* referenceChain<Instance extends Feature>(feature: Instance): Generator<Instance> {
  let crossings = 0;
  for (let step: Instance | null = feature; step; ) {
    yield step;
    const reference: Instance | null = step.reference;
    if (reference?.document !== step.document && ++crossings > MAX_DOCUMENT_CROSSINGS) refuseCycle(step);
    step = reference;
  }
}

/** An attribute that was removed from a reference may have been added again as another kind. */
function isSameKind({ definition }: Attribute, other: Attribute | undefined): boolean {
  return definition?.kind === other?.definition?.kind && definition?.list === other?.definition?.list;
}

/**
 * The feature whose own value an attribute has: the feature itself, one of its references, or none.
 * `versionOf` gives another version of a reference to look at, such as an earlier one.
 */
export function holderOf(
  feature: Feature,
  attribute: Attribute,
  versionOf?: (reference: Feature) => Feature,
): Feature | undefined {
  const { name } = attribute;
  // Every inherited value is read through here, and a generator would double the cost.
  let crossings = 0;
  let holder = feature;
  while (stateOf(holder).values[name] === undefined) {
    if (stateOf(holder).unread) requireRead(holder, name);
    const reference = attribute.inherited ? holder.reference : null;
    if (!reference) return undefined;
    if (reference.document !== holder.document && ++crossings > MAX_DOCUMENT_CROSSINGS) refuseCycle(holder);
    holder = versionOf ? versionOf(reference) : reference;
  }
  return !attribute.definition || isSameKind(attribute, holder.attributes.get(name)) ? holder : undefined;
}

/** An attribute's value, own or inherited, with its links left as they are stored. */
export function storedValue(feature: Feature, attribute: Attribute): unknown {
  return holderOf(feature, attribute)?.ownValue(attribute.name);
}
