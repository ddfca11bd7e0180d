// What a feature is built from.

import { type Attribute, holdsFeatures } from "./attributes.ts";
import type { Feature } from "./feature.ts";
import { storedValue } from "./inheritance.ts";
import { linksIn } from "./links.ts";
import { isUnread } from "./unread.ts";

/** Links are neutral in a class without a build, since mutual ones such as connections would be cycles. */
export function roleOf(feature: Feature, { role, kind }: Attribute): NonNullable<Attribute["role"]> {
  if (role) return role;
  return kind === "component" || (kind === "link" && !feature.build) ? "neutral" : "input";
}

const NONE: readonly Feature[] = Object.freeze([]);

/** The features that must be up to date before this one, in the very lists that hold them. */
export function upstreamListsOf(feature: Feature): (readonly Feature[])[] {
  const others = feature.upstream?.() ?? NONE;
  const lists = [others.length > 0 ? others : NONE];
  for (const attribute of feature.attributes.values()) {
    if (!holdsFeatures(attribute) || roleOf(feature, attribute) !== "input") continue;
    lists.push(linksIn(feature.read(attribute)) as readonly Feature[]);
  }
  return lists;
}

export function upstreamOf(feature: Feature): Feature[] {
  return NONE.concat(...upstreamListsOf(feature));
}

/** Two independent 32-bit multiplicative hashes. It guards against accidents, not against forgery. */
function hash(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let position = 0; position < text.length; position++) {
    const unit = text.charCodeAt(position);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return `${(high >>> 0).toString(36)}-${(low >>> 0).toString(36)}`;
}

/** Attributes without a known value are left out, so that a release that adds one makes nothing stale. */
function valuesText(feature: Feature, wanted: (attribute: Attribute) => boolean): string {
  let text = "";
  for (const attribute of feature.attributes.values()) {
    const isKnown = wanted(attribute) && !isUnread(feature, attribute.name);
    const value = isKnown ? storedValue(feature, attribute) : undefined;
    if (value === undefined) continue;
    const plain = holdsFeatures(attribute) ? linksIn(value).map(({ id }) => id) : value;
    text += `${attribute.name}=${JSON.stringify(plain)};`;
  }
  return text;
}

const isSignificant = ({ role }: Attribute): boolean => role !== "neutral";

/** What a feature's own build depends on, given the digests of those upstream. */
export function inputDigest(feature: Feature, upstream: string): string {
  const own = valuesText(feature, (attribute) => roleOf(feature, attribute) === "input");
  const pieces = (feature.pieces ?? NONE).map((piece) => `${piece.id}:${valuesText(piece, isSignificant)}`);
  return hash(own + pieces.join("") + upstream);
}

/** What the builds downstream depend on: the feature's inputs and outputs, and how often it was built. */
export function digestOf(feature: Feature, upstream: string): string {
  const values = valuesText(feature, isSignificant);
  return hash(`${values}${upstream}#${feature.buildCount ?? 0}`);
}
