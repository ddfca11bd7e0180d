// Links between schematic objects that may be in different documents.
import { ComError, fail, invalidArgument, type ValueOf } from "#com";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { ExternalLink, linksIn } from "#model/links.ts";
import { ConnectableFeature } from "../connectable.ts";
import { ConnectorFeature } from "../connector.ts";
import type { CatSchIDLMultiImageStatus } from "../enumerations.ts";
import { ask, refuseIf, vetoOf } from "../hooks.ts";
import { classesMate } from "./connections.ts";

/** Where a link leads, as far as can be told without loading anything. */
interface LinkedPlace {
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
  return linksIn(holder.ownValue(attributeName)).map((stored) => {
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
function tryToLoad(holder: Feature, place: LinkedPlace): ModelDocument | undefined {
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
  const refusal = `${a.label} cannot be linked to ${b.label}`;
  refuseIf(whyUnlinkable(a, b), refusal);
  if (!ask(a, "AppIsLinkable", { other: b })) fail(`${refusal}: ${vetoOf("AppIsLinkable")}`);
  const publicationName = a.publicationName || b.publicationName;
  for (const end of [a, b]) {
    end.add("offSheetLinks", end === a ? b : a);
    if (publicationName) end.publicationName ||= publicationName;
  }
}

/** Ends a connector's links at both ends, and returns the far ends. A broken one is dropped at this end alone. */
export function unlink(connector: ConnectorFeature): ConnectorFeature[] {
  for (const place of linkedPlacesOf(connector)) tryToLoad(connector, place);
  const farEnds = linkedPlacesOf(connector).flatMap(({ feature }) =>
    feature instanceof ConnectorFeature ? feature : [],
  );
  for (const far of farEnds) far.remove("offSheetLinks", connector);
  connector.unset(connector.attributeNamed("offSheetLinks"));
  return farEnds;
}

/** Gives a connector's links, and its publication name, to the one that takes its place. */
export function moveLinks(from: ConnectorFeature, to: ConnectorFeature): void {
  for (const far of unlink(from)) {
    to.add("offSheetLinks", far);
    far.add("offSheetLinks", to);
  }
  if (from.publicationName) to.publicationName = from.publicationName;
}

const SHARED_PROPERTIES = ["name", "descriptionInst"] as const;

export function masterOf({ master, name }: ConnectableFeature): ConnectableFeature {
  return master ?? fail(`${name} is not an image of another object`);
}

export function followMaster(image: ConnectableFeature): void {
  const master = masterOf(image);
  for (const key of SHARED_PROPERTIES) {
    if (image[key] !== master[key]) image[key] = master[key];
  }
}

export function addRepeat(master: ConnectableFeature, image: ConnectableFeature): void {
  const { yes } = ask(master, "AppIsOKToCreateImage", { document: image.document });
  if (!yes)
    fail(`${master.name} cannot have an image in ${image.document.name}: ${vetoOf("AppIsOKToCreateImage")}`);
  if (image.className !== master.className)
    invalidArgument(`${image.name} is not of the class ${master.className}`);
  if (image.drawn.length === 0) invalidArgument(`${image.name} is not on a sheet`);
  image.master = master;
  if (!placesLinkedBy(master, "repeats").some(({ feature }) => feature === image))
    master.add("repeats", image);
  followMaster(image);
}

/** An image that has been deleted, or has taken another master, is left out. */
export function imagesOf(master: ConnectableFeature): ConnectableFeature[] {
  for (const place of placesLinkedBy(master, "repeats")) tryToLoad(master, place);
  return placesLinkedBy(master, "repeats").flatMap(({ feature }) =>
    feature instanceof ConnectableFeature && placesLinkedBy(feature, "master")[0]?.feature === master
      ? feature
      : [],
  );
}

export function statusOf(image: ConnectableFeature): ValueOf<typeof CatSchIDLMultiImageStatus> {
  const [place] = placesLinkedBy(image, "master");
  if (place && !tryToLoad(image, place)) return "catSchIDLImage_MasterDocNotFound";
  const master = placesLinkedBy(image, "master")[0]?.feature;
  if (!(master instanceof ConnectableFeature)) return "catSchIDLImage_MasterNotFound";
  if (master.partNumber !== image.partNumber) return "catSchIDLImage_InvalidReference";
  return SHARED_PROPERTIES.every((key) => image[key] === master[key])
    ? "catSchIDLImage_IsUpToDate"
    : "catSchIDLImage_AttrsNotUpToDate";
}
