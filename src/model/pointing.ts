// Who points at a feature. Each feature lists those that might, and the list is checked when it is read,
// so that clearing a link and undoing that need no bookkeeping.

import type { Attribute } from "./attributes.ts";
import type { ModelDocument } from "./document.ts";
import type { Feature } from "./feature.ts";
import { stateOf } from "./internal/state.ts";
import { ExternalLink, linksIn, type StoredLink } from "./links.ts";

const MAX_ARRAY_LENGTH = 8;

function candidatesOf(feature: Feature): Feature[] {
  const known = stateOf(feature).possiblePointers;
  if (known === undefined) return [];
  return Array.isArray(known) || known instanceof Set ? [...known] : [known];
}

/** Notes a pointer without an undo, for a document that is being read. */
export function addPossiblePointer(target: Feature, source: Feature): void {
  const state = stateOf(target);
  const known = state.possiblePointers;
  if (known instanceof Set) known.add(source);
  else if (known === undefined) state.possiblePointers = source;
  else {
    const all = [...candidatesOf(target), source];
    state.possiblePointers = all.length > MAX_ARRAY_LENGTH ? new Set(all) : [...new Set(all)];
  }
}

export function notePointer(target: Feature, source: Feature): void {
  const before = stateOf(target).possiblePointers;
  if (before === source || (before instanceof Set && before.has(source))) return;
  target.document.willChange(() => {
    if (before instanceof Set) before.delete(source);
    stateOf(target).possiblePointers = before;
  });
  addPossiblePointer(target, source);
}

export interface PointingAttribute {
  readonly source: Feature;
  readonly attribute: Attribute;
}

function pointersAmong(
  sources: Iterable<Feature>,
  isWanted: (links: readonly StoredLink[]) => boolean,
): PointingAttribute[] {
  const pointers: PointingAttribute[] = [];
  for (const source of sources) {
    if (!source.isAlive) continue;
    for (const attribute of source.attributes.values()) {
      if (attribute.kind === "link" && isWanted(linksIn(source.ownValue(attribute.name))))
        pointers.push({ source, attribute });
    }
  }
  return pointers;
}

/** The links of its own document that point at a feature. */
export function pointersTo({ actual: target }: Feature): PointingAttribute[] {
  return pointersAmong(candidatesOf(target), (links) => links.includes(target));
}

/** The direct instances of a feature in its own document, oldest first. */
export function instancesOf<Reference extends Feature>(reference: Reference): Reference[] {
  const instances = candidatesOf(reference).filter(
    (source) => source.isAlive && source.storedReference === reference,
  );
  return instances.sort((a, b) => a.id - b.id) as Reference[];
}

/** Whether `instancesOf` would give any. It stops at the first. */
export function hasInstances(reference: Feature): boolean {
  const known = stateOf(reference).possiblePointers;
  for (const source of known instanceof Set ? known : candidatesOf(reference)) {
    if (source.isAlive && source.storedReference === reference) return true;
  }
  return false;
}

/** The features of the other open documents that have a link to one. */
function* featuresLinkingTo(target: ModelDocument): Generator<Feature> {
  const links = target.workspace.linksTo(target.storageName).filter(({ loaded }) => loaded === target);
  const owners = [...new Set(links.map(({ owner }) => owner))].sort((a, b) => a.serial - b.serial);
  for (const owner of owners) yield* owner.features();
}

/** The links of other open documents that point at a feature. It scans those documents. */
export function foreignPointersTo(target: Feature): PointingAttribute[] {
  const pointsAtTarget = (link: StoredLink): boolean => link instanceof ExternalLink && link.pointsAt(target);
  return pointersAmong(featuresLinkingTo(target.document), (links) => links.some(pointsAtTarget));
}

/** The instances of a feature in all open documents, with theirs, each after its reference. */
export function allInstancesOf({ actual: reference }: Feature): Feature[] {
  const foreign = new Map<Feature | undefined, Feature[]>();
  for (const document of reference.document.workspace.documents) {
    if (document.links.size === 0) continue;
    for (const feature of document.features()) {
      const link = feature.storedReference;
      if (!(link instanceof ExternalLink)) continue;
      const known = foreign.get(link.loaded);
      if (known) known.push(feature);
      else foreign.set(link.loaded, [feature]);
    }
  }
  const reached = new Set([reference]);
  for (const feature of reached) {
    for (const instance of [...instancesOf(feature), ...(foreign.get(feature) ?? [])]) reached.add(instance);
  }
  reached.delete(reference);
  return [...reached];
}
