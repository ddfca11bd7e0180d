// The form that `inspect --json` prints. Programs rely on it, so keys may be added but never changed.

import type { Outline, OutlineDocument, OutlineFeature } from "#model/outline/outline.ts";
import { toJson } from "../../report.ts";

function unlessEmpty<Value extends object>(value: Value): Value | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

function featureJson(feature: OutlineFeature): object {
  const { id, name, type, value, unit, properties, notRead, reference, children } = feature;
  return {
    id,
    name,
    type,
    value,
    unit,
    properties: unlessEmpty(properties),
    notRead: unlessEmpty(notRead),
    reference,
    children: unlessEmpty(children.map(featureJson)),
  };
}

function documentJson(document: OutlineDocument): object {
  const { path, type, format, savedBy, importedFrom, notRead, features } = document;
  const links = document.links.map(({ path, storedPath, broken }) => ({ path, storedPath, broken }));
  return { path, type, format, savedBy, importedFrom, notRead, links, features: features.map(featureJson) };
}

export function outlineAsJson(outline: Outline): string {
  return toJson({ documents: outline.map(documentJson) });
}
