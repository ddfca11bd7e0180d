// Picking without a mouse: an answer names what the user would have clicked.

import { askForClick, type Location, parseLocation } from "#catia/documents/model/clicking.ts";
import { type Place, pathTo } from "#catia/product/model/places.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { fail, invalidArgument, quote } from "#com";
import type { ModelDocument } from "#model/document.ts";
import { fittingType } from "./filters.ts";
import { placesIn } from "./search/scopes.ts";
import { search } from "./search/search.ts";
import { withTopology } from "./search/topology.ts";
import type { AskedType } from "./search/unread.ts";
import { Picked, SelectedSet } from "./selected-set.ts";

export type Outcome = "Normal" | "Cancel";

export interface PickRequest {
  readonly types: readonly string[];
  readonly message: string;
  readonly takesSeveral: boolean;
}

/** Whether a place has this name, or is at the end of a path of names that may leave out levels. */
function isNamed(place: Place, wanted: string): boolean {
  const name = place.feature.name.toLowerCase();
  if (wanted === name) return true;
  if (!wanted.endsWith(`/${name}`)) return false;
  const steps = wanted.slice(0, -name.length - 1).split("/");
  for (const above of pathTo(place).slice(0, -1)) {
    if (above.name.toLowerCase() === steps[0]) steps.shift();
  }
  return steps.length === 0;
}

/** What one name, path or search query picks among the features that the filter lets through. */
function pickedBy(document: ModelDocument, answer: string, { types, takesSeveral }: PickRequest): Picked[] {
  const isQuery = /,\s*(all|in|from|sel|scr)$/i.test(answer);
  const wanted = answer.toLowerCase();
  const places = isQuery
    ? search(document, answer)
    : [...placesIn(document, "all")].filter((place) => isNamed(place, wanted));
  function fitting(candidates: Iterable<Place>): Picked[] {
    const picked: Picked[] = [];
    for (const place of candidates) {
      const type = fittingType(document.environment, place.feature, types);
      if (!type) continue;
      picked.push(new Picked(document, place.feature, place, type));
      if (!(isQuery && takesSeveral)) break;
    }
    return picked;
  }
  const whole = fitting(places);
  return whole.length > 0 ? whole : fitting(withTopology(places, topologyIn(types)));
}

const FILTERS_OF_TOPOLOGY = {
  Face: /(?<!sur)face$|bidim(infinite)?$/i,
  Edge: /edge$|monodim(infinite)?$/i,
  Vertex: /vertex$|zerodim$/i,
};

/** A click on a feature picks one of its faces, edges or vertices if the filter asks for that. */
function topologyIn(types: readonly string[]): AskedType[] {
  return Object.entries(FILTERS_OF_TOPOLOGY)
    .filter(([, filter]) => types.some((type) => filter.test(type)))
    .map(([name]) => ({ workbench: "Topology", name }));
}

function pickIn(document: ModelDocument, answer: string, request: PickRequest): boolean {
  const parts = request.takesSeveral ? answer.split(";").map((part) => part.trim()) : [answer];
  const found = parts.map((part) => pickedBy(document, part, request));
  if (found.some(({ length }) => length === 0)) return false;
  const selected = SelectedSet.of(document);
  selected.replace([]);
  for (const element of found.flat()) selected.add(element);
  return true;
}

/** Asks, and selects the answer in the first of some documents that has it. Nothing comes back on a cancel. */
export function askForPick(
  asking: ModelDocument,
  documents: readonly ModelDocument[],
  request: PickRequest,
): ModelDocument | undefined {
  const answer = askForClick(asking, request.message, filterText(request));
  return answer === undefined ? undefined : pickAnswer(documents, answer, request);
}

/** As `askForPick` in one document, but an answer such as `120, 45` is a place, and selects nothing. */
export function askForPickOrLocation(
  document: ModelDocument,
  request: PickRequest,
): Location | "picked" | undefined {
  const answer = askForClick(document, request.message, `${filterText(request)}, or a place as x, y`);
  if (answer === undefined) return undefined;
  const location = parseLocation(answer);
  if (!location) pickAnswer([document], answer, request);
  return location ?? "picked";
}

function filterText({ types }: PickRequest): string {
  return types.join(" or ") || invalidArgument("the filter names no type");
}

function pickAnswer(
  documents: readonly ModelDocument[],
  answer: string,
  request: PickRequest,
): ModelDocument {
  return (
    documents.find((document) => pickIn(document, answer, request)) ??
    fail(`the answer ${quote(answer)} names nothing of the type ${filterText(request)}`)
  );
}

/** Takes what is selected already as the answer, if all of it fits the filter. */
export function acceptSelected(document: ModelDocument, { types, takesSeveral }: PickRequest): boolean {
  const selected = SelectedSet.of(document);
  const fitting = selected.elements.flatMap(({ value, knownPlace }) => {
    const type = fittingType(document.environment, value, types);
    return type ? [new Picked(document, value, knownPlace, type)] : [];
  });
  if (fitting.length === 0 || fitting.length < selected.elements.length) return false;
  selected.replace(takesSeveral ? fitting : fitting.slice(0, 1));
  return true;
}

/** The command `Open in New Window`: the documents of the selected components get windows, and the last is active. */
export function openSelected(document: ModelDocument): void {
  const products = SelectedSet.of(document)
    .elements.map(({ value }) => value)
    .filter((value) => value instanceof ProductFeature);
  if (products.length === 0) fail("no component is selected to open in a new window");
  for (const { referenceProduct } of products) document.workspace.activate(referenceProduct.document);
}
