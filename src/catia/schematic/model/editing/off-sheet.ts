// Links between schematic objects that may be in different documents.
import { ComError } from "#com";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { ExternalLink, linksIn } from "#model/links.ts";
import { ConnectorFeature } from "../connector.ts";
import { classesMate } from "./connections.ts";

/** Where a link leads, as far as can be told without loading anything. */
export interface LinkedPlace {
  readonly name: string;
  readonly uuid: string;
  /** Absent unless it is open. */
  readonly document: ModelDocument | undefined;
  /** Absent unless its document is open and still has it. */
  readonly feature: Feature | undefined;
  load(): ModelDocument;
}

export function placesLinkedBy(holder: Feature, attributeName: string): LinkedPlace[] {
  const { paths } = holder.environment.run.files.access;
  return linksIn(holder.values[attributeName]).map((stored) => {
    if (!(stored instanceof ExternalLink)) {
      const { document } = stored;
      return { name: document.name, uuid: document.uuid, document, feature: stored, load: () => document };
    }
    const { via, id = 0 } = stored;
    const { loaded: document, uuid = "", lastPath } = via;
    return {
      name: paths.basename(lastPath),
      uuid,
      document,
      feature: document?.featureWithId(id),
      load: () => via.load(),
    };
  });
}

/** The document at a linked place, or nothing, with a warning, if the link is broken. */
export function tryToLoad(holder: Feature, place: LinkedPlace): ModelDocument | undefined {
  try {
    return place.load();
  } catch (error) {
    if (!(error instanceof ComError)) throw error;
    holder.environment.run.warn(error.message);
    return undefined;
  }
}

export function linkedPlacesOf(connector: ConnectorFeature): LinkedPlace[] {
  return placesLinkedBy(connector, "offSheetLinks");
}

export function whyUnlinkable(a: ConnectorFeature, b: ConnectorFeature): string | undefined {
  if (a.owner === b.owner) return "they belong to the same object";
  if (!a.drawnOn || !b.drawnOn) return "both must be on a sheet";
  const isSameClass = a.applicationName === b.applicationName && a.className === b.className;
  if (!isSameClass && !classesMate(a, b))
    return `the classes ${a.className} and ${b.className} do not go together`;
  return linkedPlacesOf(a).some(({ feature }) => feature === b) ? "they are linked already" : undefined;
}

export function link(a: ConnectorFeature, b: ConnectorFeature): void {
  const publicationName = a.publicationName || b.publicationName;
  for (const [one, other] of [
    [a, b],
    [b, a],
  ] as const) {
    one.add("offSheetLinks", other);
    if (publicationName) one.publicationName ||= publicationName;
  }
}

/** Ends a connector's links at both ends. A broken one is dropped at this end alone. */
export function unlink(connector: ConnectorFeature): void {
  for (const place of linkedPlacesOf(connector)) tryToLoad(connector, place);
  for (const { feature } of linkedPlacesOf(connector)) {
    if (feature instanceof ConnectorFeature) feature.remove("offSheetLinks", connector);
  }
  connector.unset(connector.attributeNamed("offSheetLinks"));
}
