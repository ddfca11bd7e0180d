// The primitive changes to features. Each records its undo before it acts.

import type { Attribute } from "../attributes.ts";
import type { Feature } from "../feature.ts";
import { ExternalLink, pointsAt, type StoredLink } from "../links.ts";
import { forgetIndex, noteAdded, noteRemoved } from "./name-index.ts";
import { noteChanged } from "./progress.ts";
import { type FeatureState, stateOf } from "./state.ts";

/** Ends each change to a feature and, with the time that it had before, each undo. */
function stamp(feature: Feature, time = ++feature.document.workspace.clock): void {
  stateOf(feature).changedAt = time;
  noteChanged(feature);
}

/** Ends the undo of a change to a list of features. */
function forgetList(feature: Feature, list: readonly StoredLink[]): void {
  forgetIndex(list);
  feature.document.workspace.progress?.noteListChanged(list);
}

export function replaceValue(feature: Feature, { name }: Attribute, value: unknown): void {
  const { values, changedAt } = stateOf(feature);
  const before = values[name];
  feature.document.willChange(() => {
    values[name] = before;
    stamp(feature, changedAt);
  });
  values[name] = value;
  stamp(feature);
}

export function replaceName(feature: Feature, name: string): void {
  const { ownName, siblings, changedAt } = feature;
  const state = stateOf(feature);
  const { workspace } = feature.document;
  const ticks = feature.father ? 1 : 0;
  feature.document.willChange(() => {
    workspace.renames += ticks;
    state.ownName = ownName;
    state.changedAt = changedAt;
    if (siblings) forgetIndex(siblings);
  });
  workspace.renames += ticks;
  if (siblings) noteRemoved(siblings, feature);
  state.ownName = name;
  state.changedAt = ++workspace.clock;
  if (siblings) noteAdded(siblings, feature);
}

/** Assigns one of the fields that the store keeps beside a feature's values. */
export function replaceField<Key extends "attributes" | "lastBuild" | "storedReference">(
  feature: Feature,
  key: Key,
  value: FeatureState[Key],
): void {
  const state = stateOf(feature);
  const { [key]: before, changedAt } = state;
  const { workspace } = feature.document;
  const ticks = key === "storedReference" ? 1 : 0;
  feature.document.willChange(() => {
    workspace.layout += ticks;
    state[key] = before;
    stamp(feature, changedAt);
  });
  workspace.layout += ticks;
  state[key] = value;
  stamp(feature);
}

export function setFather(feature: Feature, father: Feature | null, heldIn: Attribute | null): void {
  const state = stateOf(feature);
  const before = { father: state.father, heldIn: state.heldIn };
  const { workspace } = feature.document;
  feature.document.willChange(() => {
    workspace.layout++;
    Object.assign(state, before);
    if (feature.downstream) noteChanged(feature);
  });
  workspace.layout++;
  state.father = father;
  state.heldIn = heldIn;
  if (feature.downstream) noteChanged(feature);
}

export function insertIntoList(
  feature: Feature,
  attribute: Attribute,
  item: StoredLink,
  position?: number,
): void {
  const list = feature.ownValue(attribute.name) as StoredLink[];
  const { length } = list;
  const { changedAt } = feature;
  const place = Math.min(position ?? length, length);
  feature.document.willChange(() => {
    if (list.length > length) list.splice(place, 1);
    forgetList(feature, list);
    stamp(feature, changedAt);
  });
  if (place === length) list.push(item);
  else list.splice(place, 0, item);
  stamp(feature);
  if (!(item instanceof ExternalLink)) noteAdded(list, item);
  const { progress } = feature.document.workspace;
  if (item instanceof ExternalLink || place < length) progress?.noteListChanged(list);
  else progress?.noteListChanged(list, (members) => members.noteAppended(list, item));
}

const MAX_ITEMS_FROM_END = 32;

/** Lists are mostly emptied from one end or the other, so this looks at both first. */
export function positionIn(list: readonly StoredLink[], item: Feature): number {
  for (let front = 0, back = list.length - 1; front <= back && front < MAX_ITEMS_FROM_END; front++, back--) {
    if (pointsAt(list[front], item)) return front;
    if (pointsAt(list[back], item)) return back;
  }
  // The engine's own search is many times as fast, but knows nothing of links to other documents.
  const position = list.indexOf(item);
  return position >= 0 ? position : list.findIndex((link) => pointsAt(link, item));
}

export function removeFromList(feature: Feature, attribute: Attribute, place: number): void {
  const list = feature.ownValue(attribute.name) as StoredLink[];
  const { length } = list;
  const { changedAt } = feature;
  const stored = list[place];
  if (!stored) return;
  feature.document.willChange(() => {
    if (list.length < length) list.splice(place, 0, stored);
    forgetList(feature, list);
    stamp(feature, changedAt);
  });
  list.splice(place, 1);
  stamp(feature);
  if (stored instanceof ExternalLink) return;
  feature.document.workspace.progress?.noteListChanged(list, (members) => members.noteRemoved(list, stored));
  noteRemoved(list, stored);
  if (attribute.kind === "component") setFather(stored, null, null);
}

/**
 * Replaces the item at a place in an added list of plain values, appends one, or without an item removes it.
 * Scripts fill these lists item by item, so each is its feature's own, and is changed in place.
 */
export function spliceValue(
  feature: Feature,
  attribute: Attribute,
  place: number,
  ...items: [unknown?]
): void {
  const list = feature.ownValue(attribute.name) as unknown[];
  const removed = list.slice(place, place + 1);
  const untouched = list.length - removed.length;
  const { changedAt } = feature;
  feature.document.willChange(() => {
    list.splice(place, list.length - untouched, ...removed);
    stamp(feature, changedAt);
  });
  list.splice(place, removed.length, ...items);
  stamp(feature);
}
