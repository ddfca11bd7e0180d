import { definitionsOf } from "../added-attributes.ts";
import type { ModelDocument } from "../document.ts";
import type { Feature } from "../feature.ts";
import { stateOf } from "../internal/state.ts";
import { ExternalLink, linksInUse, type StoredLink } from "../links.ts";
import { subtreeOf, topsOf } from "../tree.ts";
import { unreadTopics } from "../unread.ts";
import {
  type FeatureRecord,
  FORMAT_NAME,
  type Header,
  type LinkRecord,
  type LinkValue,
  RELEASE,
} from "./schema.ts";

const LINES_PER_BATCH = 1000;

function linkValue(link: StoredLink): LinkValue {
  if (!(link instanceof ExternalLink)) return link.id;
  return link.id === undefined ? [link.via.id] : [link.via.id, link.id];
}

function valuesOf(feature: Feature): FeatureRecord["values"] {
  const entries: [string, unknown][] = [];
  for (const { name, kind } of feature.attributes.values()) {
    const value = feature.ownValue(name);
    if (value === undefined || kind === "component") continue;
    if (kind !== "link" || value === null) entries.push([name, value]);
    else entries.push([name, Array.isArray(value) ? value.map(linkValue) : linkValue(value as StoredLink)]);
  }
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function recordOf(feature: Feature): FeatureRecord {
  const { id, type, ownName, father, heldIn, storedReference } = feature;
  const unread = feature.isPartlyRead ? unreadTopics(feature) : undefined;
  return {
    id,
    type: type.name,
    name: ownName,
    in: father && heldIn ? [father.id, heldIn.name] : undefined,
    of: storedReference ? linkValue(storedReference) : undefined,
    attributes: feature.attributes.size > type.attributes.size ? definitionsOf(feature) : undefined,
    values: valuesOf(feature),
    built: stateOf(feature).lastBuild,
    unread: unread?.length ? unread : undefined,
  };
}

/** The lowest version of the format that can hold a document, so that older releases open all that they can. */
function versionFor(document: ModelDocument): number {
  let version = document.origin ? 2 : 1;
  for (const feature of document.features()) {
    version = Math.max(version, feature.type.since, feature.isPartlyRead ? 2 : 1);
    for (const { name, since = 1, versionOf } of feature.type.attributes.values()) {
      if (since > version && feature.hasOwnValue(name)) version = since;
      if (versionOf && feature.hasOwnValue(name))
        version = Math.max(version, versionOf(feature.ownValue(name)));
    }
  }
  return version;
}

function linkRecords(document: ModelDocument, path: string): LinkRecord[] {
  const { paths } = document.environment.run.files.access;
  return linksInUse(document).map(({ id, uuid, lastPath }) => {
    const relative = paths.isAbsolute(lastPath) ? paths.relative(paths.dirname(path), lastPath) : lastPath;
    return { id, path: relative.split(paths.sep).join("/"), uuid };
  });
}

function listOfLines(lines: readonly string[]): string {
  return lines.length === 0 ? "[]" : `[\n${lines.join(",\n")}\n]`;
}

/** The lines of the features, joined in batches: that takes a fraction of the room that single lines do. */
function* featureLines(document: ModelDocument): Generator<string> {
  const batch: string[] = [];
  for (const top of topsOf(document)) {
    for (const feature of subtreeOf(top)) {
      if (batch.length === LINES_PER_BATCH) yield batch.splice(0).join(",\n");
      batch.push(JSON.stringify(recordOf(feature)));
    }
  }
  yield batch.join(",\n");
}

/** The text of a document's file, as it must be at `path`: one feature to a line, each under its father. */
export function writeDocument(document: ModelDocument, path: string, uuid = document.uuid): string {
  const header: Header = {
    format: FORMAT_NAME,
    version: versionFor(document),
    type: document.type.name,
    uuid,
    savedBy: RELEASE,
    educational: document.isEducational || undefined,
  };
  const counters = Object.fromEntries([...stateOf(document).counters].sort(([a], [b]) => (a < b ? -1 : 1)));
  const parts = [
    JSON.stringify({ ...header, origin: document.origin }).slice(0, -1),
    `"root":${document.root.id},"nextId":${stateOf(document).nextId},"counters":${JSON.stringify(counters)}`,
    `"links":${listOfLines(linkRecords(document, path).map((link) => JSON.stringify(link)))}`,
    `"features":${listOfLines([...featureLines(document)])}}\n`,
  ];
  return parts.join(",\n");
}
