// Picking without a mouse: an answer names what the user would have clicked.

import { type Place, pathTo } from "#catia/product/model/places.ts";
import { fail, invalidArgument, quote } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { ModelDocument } from "#model/document.ts";
import { placesIn } from "./search/scopes.ts";
import { search } from "./search/search.ts";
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
  const picked: Picked[] = [];
  for (const place of isQuery ? search(document, answer) : placesIn(document, "all")) {
    const type =
      (isQuery || isNamed(place, wanted)) && fittingType(document.environment, place.feature, types);
    if (!type) continue;
    picked.push(new Picked(document, place.feature, place, type));
    if (!(isQuery && takesSeveral)) break;
  }
  return picked;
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
  { environment }: ModelDocument,
  documents: readonly ModelDocument[],
  request: PickRequest,
): ModelDocument | undefined {
  const types = request.types.join(" or ");
  if (types === "") invalidArgument("the filter names no type");
  const dialog = { kind: "selection", prompt: request.message, title: types, defaultAnswer: "" } as const;
  const answer = environment.run.ask(dialog).trim();
  if (/^(cancel)?$/i.test(answer)) return undefined;
  return (
    documents.find((document) => pickIn(document, answer, request)) ??
    fail(`the answer ${quote(answer)} names nothing of the type ${types}`)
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

/** CATIA's filters by dimension, as far as points and lines go. */
const INTERFACE_OF_FILTER: ReadonlyMap<string, string> = new Map([
  ["zerodim", "Point"],
  ["monodim", "Line"],
  ["monodiminfinite", "Line"],
  ["rectilinearmonodim", "Line"],
  ["rectilinearmonodiminfinite", "Line"],
]);

/** The first of some automation types that an object has. A type that macrohost lacks fits nothing. */
export function fittingType(
  { run }: Environment,
  object: object,
  types: readonly string[],
): string | undefined {
  const { resolver } = run;
  return types.find((name) => {
    const type = resolver.registry.findInterface(INTERFACE_OF_FILTER.get(name.toLowerCase()) ?? name);
    return type && resolver.answersTo(object, type);
  });
}
