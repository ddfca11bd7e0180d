// Finding features by name. A file may leave a name for CATIA to generate; if macrohost cannot, it uses a stand-in.

import { fail, quote } from "#com";
import { ExtensionPoint } from "#environment/extension-point.ts";
import { Feature, findNamed } from "#model/feature.ts";
import { subtreeOf } from "#model/tree.ts";
import { isUnread, markUnread, refuseUnread } from "#model/unread.ts";
import type { Hosted } from "./automation-object.ts";

/** The topic holds the name, so that it no longer applies once a script has given another. */
const topicFor = ({ name }: Feature): string => `name (${name} stands in for it)`;

export function markNameUnread(feature: Feature): void {
  markUnread(feature, [topicFor(feature)]);
}

function hasStandInName(feature: Feature): boolean {
  return feature.isPartlyRead && isUnread(feature, topicFor(feature));
}

/** The body of `Name`. */
export function displayedName(feature: Feature): string {
  return hasStandInName(feature) ? refuseUnread(feature, "name") : feature.name;
}

/** For a name that was not found among some items: it might be the real name of one of them. */
export function requireKnownNames(items: Iterable<object>): void {
  for (const item of items) if (item instanceof Feature) displayedName(item);
}

/** What `GetItem` gives on a part or a product for a name of its own, such as `CATMatManagerVBExt`. */
export interface Service {
  readonly name: string;
  of(holder: Hosted): object;
}

export const services = new ExtensionPoint<Service>("item", ({ name }) => [name]);

export function serviceOf(holder: Hosted, name: string): object | undefined {
  const offered = holder.environment.contributionsTo(services, name);
  return offered.find((service) => service.name === name)?.of(holder);
}

export function noSuchItem(holder: Hosted & { readonly name: string }, name: string): never {
  holder.environment.run.resolver.refuseVendorName("AnyObject.GetItem", name);
  return fail(`${holder.name} holds nothing called ${quote(name)}`);
}

/** A feature of this name among all that `top` owns. Its own components come first, and are found without a scan. */
export function findBelow(top: Feature, name: string): Feature | undefined {
  for (const feature of subtreeOf(top)) {
    for (const attribute of feature.attributes.values()) {
      const found = findNamed(feature.componentsIn(attribute), name);
      if (found) return found;
    }
  }
  return undefined;
}
