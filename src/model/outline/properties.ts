// The values that an outline gives for one feature.
import { unlessFailed } from "#com";
import type { Attribute } from "../attributes.ts";
import { chosenName } from "../differences/labels.ts";
import type { Feature } from "../feature.ts";
import { ExternalLink, linksIn, type StoredLink } from "../links.ts";
import { isUnread } from "../unread.ts";
import type { FullAppearance, PropertyValue } from "./appearance.ts";

export function nameOf(feature: Feature): string {
  return chosenName(feature) ?? `${feature.type.name}.${feature.id}`;
}

/** The name of what a link points at, with its file if that is another. A whole file is not opened for this. */
function linkText(link: StoredLink, { target = "Feature" }: Attribute): string {
  if (!(link instanceof ExternalLink)) return nameOf(link);
  const file = link.via.owner.environment.run.files.access.paths.basename(link.via.lastPath);
  if (link.id === undefined) return file;
  const feature = unlessFailed(() => link.resolve(target));
  return feature ? `${nameOf(feature)} in ${file}` : `a broken link to ${file}`;
}

/** The feature's own value, unless that is what it would have anyway. One that was not read is not stored. */
function ownValue(feature: Feature, attribute: Attribute): PropertyValue | undefined {
  const value = feature.ownValue(attribute.name);
  if (value === undefined || attribute.kind === "component") return undefined;
  if (attribute.kind === "link") {
    const names = linksIn(value).map((link) => linkText(link, attribute));
    return attribute.isList && names.length > 0 ? names : names[0];
  }
  const mayOverride = attribute.inherited && feature.isInstance;
  const isDefault = JSON.stringify(value) === JSON.stringify(attribute.fallback);
  return isDefault && !mayOverride && !attribute.definition ? undefined : (value as PropertyValue);
}

/** An attribute that a script added keeps the `@` that it is stored under, so it never hides another. */
export function propertiesOf(feature: Feature, appearance: FullAppearance): Record<string, PropertyValue> {
  const properties: Record<string, PropertyValue> = {};
  for (const [name, read] of Object.entries(appearance.properties)) {
    const value = isUnread(feature, name) ? undefined : unlessFailed(() => read(feature));
    if (value !== undefined) properties[name] = value;
  }
  for (const attribute of feature.attributes.values()) {
    const { name } = attribute;
    const isShownOtherwise = appearance.omit.has(name) || Object.hasOwn(appearance.properties, name);
    const value = isShownOtherwise ? undefined : ownValue(feature, attribute);
    if (value !== undefined) properties[name] = value;
  }
  return properties;
}
