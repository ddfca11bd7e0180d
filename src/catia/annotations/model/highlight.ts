import { Facet } from "#catia/automation/model/automation-object.ts";
import { PathElement } from "#catia/product/model/path-element.ts";
import { whyDisconnected } from "#com";
import type { SubjectOptions } from "#environment/environment.ts";
import { ExtensionPoint } from "#environment/extension-point.ts";
import type { ModelDocument } from "#model/document.ts";

/** All that is highlighted in one document. */
export interface Highlight {
  /** The document's path, or its name if it has none. */
  readonly document: string;
  /** For each element, the names on its path from the top down. */
  readonly paths: readonly (readonly string[])[];
}

const highlightListeners = new ExtensionPoint<(highlight: Highlight) => void>("highlight listener");

export interface AnnotationOptions {
  /** Is called with what scripts highlight, once for each batch, after their run has succeeded. */
  onHighlight?: (highlight: Highlight) => void;
}

export const annotationOptions: SubjectOptions<AnnotationOptions> = {
  names: ["onHighlight"],
  contribute: ({ onHighlight }) => (onHighlight ? [highlightListeners.contribute(onHighlight)] : []),
};

const serials = new WeakMap<object, number>();
let lastSerial = 0;

function objectsOf(element: object): readonly object[] {
  return element instanceof PathElement ? element.elements : [element];
}

/** Two paths are one element when they hold the same objects. */
export function keyOf(element: object): string {
  for (const object of objectsOf(element)) if (!serials.has(object)) serials.set(object, ++lastSerial);
  return objectsOf(element)
    .map((object) => serials.get(object))
    .join();
}

/** A script may go on to change a path, so the set neither keeps nor gives out the script's own. */
export function copyOf(element: object): object {
  return element instanceof PathElement ? new PathElement(element.environment, element.elements) : element;
}

export class HighlightSet extends Facet<ModelDocument> {
  readonly name = "HSO";
  /** Each has a rank, since undoing a removal puts it back at the end of the map. */
  byKey = new Map<string, { readonly element: object; readonly rank: number }>();
  /** Counts the notices given, and says whether the last one showed anything. */
  lastNotice = { number: 0, isEmpty: true };
  walk: { readonly elements: readonly object[]; readonly position: number } = { elements: [], position: -1 };

  /** Without those that have been deleted. */
  get elements(): object[] {
    const isAlive = (element: object): boolean =>
      objectsOf(element).every((object) => !whyDisconnected(object));
    const entries = [...this.byKey.values()].sort((a, b) => a.rank - b.rank);
    return entries.map(({ element }) => element).filter(isAlive);
  }

  add(element: object): void {
    const { byKey } = this;
    const key = keyOf(element);
    if (byKey.has(key)) return;
    this.environment.journal.record(() => byKey.delete(key));
    byKey.set(key, { element: copyOf(element), rank: ++lastSerial });
  }

  remove(element: object): void {
    const { byKey } = this;
    const key = keyOf(element);
    const entry = byKey.get(key);
    if (!entry) return;
    this.environment.journal.record(() => byKey.set(key, entry));
    byKey.delete(key);
  }

  /** Emptying usually starts a new highlight, so it is reported only if no notice follows in the run. */
  empty(): void {
    const { number, isEmpty } = this.lastNotice;
    this.assign("byKey", new Map());
    if (!isEmpty) this.notify(() => this.lastNotice.number === number + 1);
  }

  /** The listeners are called once the run has succeeded. */
  notify(isStillLatest = (): boolean => true): void {
    const { environment, byKey } = this;
    this.assign("lastNotice", { number: this.lastNotice.number + 1, isEmpty: byKey.size === 0 });
    const nameOf = (object: object): string => ("name" in object ? String(object.name) : "");
    for (const listener of environment.contributionsTo(highlightListeners)) {
      const paths = this.elements.map((element) => objectsOf(element).map(nameOf));
      const highlight = { document: this.owner.storageName, paths };
      environment.run.afterCommit(() => isStillLatest() && listener(highlight));
    }
  }

  assign<Key extends "byKey" | "lastNotice" | "walk">(key: Key, value: HighlightSet[Key]): void {
    this.environment.journal.set(this as HighlightSet, key, value);
  }
}
