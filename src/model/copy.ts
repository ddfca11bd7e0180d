import { type Attribute, holdsFeatures } from "./attributes.ts";
import type { ModelDocument } from "./document.ts";
import type { Feature } from "./feature.ts";
import { replaceField } from "./internal/changes.ts";
import { stateOf } from "./internal/state.ts";
import { ExternalLink, linksIn, type StoredLink } from "./links.ts";
import { subtreeOf } from "./tree.ts";

export interface CopyOptions {
  /**
   * What a link should point at instead of a feature of the originals' document that is not copied;
   * `null` drops it. By default it points at that same feature. A reference comes without an attribute.
   */
  readonly outside?: (target: Feature, original: Feature, attribute?: Attribute) => Feature | null;
}

/**
 * Copies features, with all that they own, into a document, and gives each original's copy.
 * Links among the originals become links among the copies. The copies of `tops` have no father yet.
 */
export function copyFeatures(
  tops: Iterable<Feature>,
  into: ModelDocument,
  { outside = (target) => target }: CopyOptions = {},
): Map<Feature, Feature> {
  const originals = new Set([...tops].flatMap((top) => [...subtreeOf(top)]));
  const copies = new Map([...originals].map((original) => [original, blankCopy(original, into)]));

  for (const [original, copy] of copies) {
    const redirect = (link: StoredLink, attribute?: Attribute): StoredLink | null => {
      if (!(link instanceof ExternalLink)) return copies.get(link) ?? outside(link, original, attribute);
      // A link into the target document becomes an ordinary one. Others are copied without loading anything.
      return link.id !== undefined && link.via.loaded === into ? link.resolve("Feature") : link.from(into);
    };

    const reference = original.storedReference && redirect(original.storedReference);
    if (reference instanceof ExternalLink) replaceField(copy, "storedReference", reference);
    else if (reference) copy.reference = reference;

    for (const attribute of original.attributes.values()) {
      const value = original.ownValue(attribute.name);
      if (value === undefined) continue;
      if (holdsFeatures(attribute)) {
        const links = linksIn(value).flatMap((link) => redirect(link, attribute) ?? []);
        copy.write(attribute, attribute.isList ? links : (links[0] ?? null));
      } else copy.write(attribute, value);
    }
  }
  return copies;
}

/** Copies one feature with all that it owns. The copy has no father yet. */
export function copySubtree<Top extends Feature>(top: Top, into = top.document, options?: CopyOptions): Top {
  return copyFeatures([top], into, options).get(top) as Top;
}

function blankCopy(original: Feature, into: ModelDocument): Feature {
  const copy = into.create(original.type.featureClass);
  const [from, to] = [stateOf(original), stateOf(copy)];
  to.ownName = from.ownName;
  if (from.unread) to.unread = from.unread;
  if (from.attributes !== to.attributes) to.attributes = from.attributes;
  return copy;
}
