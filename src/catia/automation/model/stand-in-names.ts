// A file may leave it to CATIA to make up a feature's name. Where macrohost cannot, another name stands in for it.
import { Feature } from "#model/feature.ts";
import { isUnread, markUnread, refuseUnread } from "#model/unread.ts";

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
