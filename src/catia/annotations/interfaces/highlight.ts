import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { Document } from "#catia/documents/interfaces/document.ts";
import { PathElement } from "#catia/product/model/path-element.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  fail,
  gap,
  implement,
  method,
  property,
  t,
  whyDisconnected,
} from "#com";
import { Environment } from "#environment/environment.ts";
import { ExtensionPoint } from "#environment/extension-point.ts";
import type { ModelDocument } from "#model/document.ts";
import { Workspace } from "#model/workspace.ts";

/** All that is highlighted in one document. */
export interface Highlight {
  /** The document's path, or its name if it has none. */
  readonly document: string;
  /** For each element, the names on its path from the top down. */
  readonly paths: readonly (readonly string[])[];
}

export const highlightListeners = new ExtensionPoint<(highlight: Highlight) => void>("highlight listener");

const serials = new WeakMap<object, number>();
let lastSerial = 0;

function objectsOf(element: object): readonly object[] {
  return element instanceof PathElement ? element.elements : [element];
}

/** Two paths are one element when they hold the same objects. */
function keyOf(element: object): string {
  for (const object of objectsOf(element)) if (!serials.has(object)) serials.set(object, ++lastSerial);
  return objectsOf(element)
    .map((object) => serials.get(object))
    .join();
}

/** A script may go on to change a path, so the set neither keeps nor gives out the script's own. */
function copyOf(element: object): object {
  return element instanceof PathElement ? new PathElement(element.environment, element.elements) : element;
}

export class HighlightSet extends Facet<ModelDocument> {
  readonly name = "HSO";
  /** Each has a rank, since undoing a removal puts it back at the end of the map. */
  byKey = new Map<string, { readonly element: object; readonly rank: number }>();
  /** Counts the notices given, and says whether the last one showed anything. */
  lastNotice = { number: 0, isEmpty: true };
  walk: { readonly elements: readonly object[]; readonly position: number } = { elements: [], position: -1 };

  /** Less those that have been deleted. */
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

  /** Emptying is mostly the first step of a new highlight, so it is told only if no notice follows in the run. */
  empty(): void {
    const { number, isEmpty } = this.lastNotice;
    this.assign("byKey", new Map());
    if (!isEmpty) this.notify(() => this.lastNotice.number === number + 1);
  }

  /** The listeners hear of it once the run has succeeded. */
  notify(isStillNews = (): boolean => true): void {
    const { environment, byKey } = this;
    this.assign("lastNotice", { number: this.lastNotice.number + 1, isEmpty: byKey.size === 0 });
    const nameOf = (object: object): string => ("name" in object ? String(object.name) : "");
    for (const listener of environment.contributionsTo(highlightListeners)) {
      const paths = this.elements.map((element) => objectsOf(element).map(nameOf));
      const highlight = { document: this.owner.storageName, paths };
      environment.run.afterCommit(() => isStillNews() && listener(highlight));
    }
  }

  assign<Key extends "byKey" | "lastNotice" | "walk">(key: Key, value: HighlightSet[Key]): void {
    this.environment.journal.set(this as HighlightSet, key, value);
  }
}

class Editor extends Facet<ModelDocument> {
  readonly name = "Editor";
}

class Editors {
  constructor(readonly environment: Environment) {}
}

const anElement = { element: someObject };

export class CATHSO extends comInterface({
  name: "CATHSO",
  aliases: ["CATXSO"],
  doc: "The highlighted objects and paths of a document. It is iterable. An embedder hears of it through `onHighlight`.",
}) {
  _NewEnum = enumerator(someObject);
  GetSize = method("How many elements there are.", {}, t.long);
  IsMember = method(
    "1 if the object, or a path of the same objects, is in the set; else 0.",
    anElement,
    t.long,
  );
  AddElements = method("Adds an element, as one of a batch.", anElement);
  EndAddElements = method("Ends a batch, and tells the embedder once.");
  AddElement = method("Adds an element, and tells the embedder.", anElement);
  RemoveElements = method("Removes an element, as one of a batch.", anElement);
  EndRemoveElements = method("Ends a batch of removals, and tells the embedder once.");
  RemoveElement = method("Removes an element, and tells the embedder.", anElement);
  Empty = method("Removes every element.");
  InitElementList = method("Starts a walk through the elements.");
  NextElement = method("The next element of the walk, or `null` at its end.", {}, t.nullable(someObject));
  GetCurrentElement = method("The element that `NextElement` last gave.", {}, t.nullable(someObject));
  events = gap(
    "an embedder hears of changes through the option onHighlight",
    `GetIdentifier GetConnexion GetCATAddElement GetCATAddElements GetCATRemoveElement GetCATRemoveElements
       GetCATEmptyElements`,
  );
}

export class CATFrmEditor extends comInterface({ name: "CATFrmEditor", doc: "The editor of one document." }) {
  GetHSO = method("The document's highlight set.", {}, CATHSO);
  GetDocument = method("The document.", {}, Document);
}

export class CATFrmEditorStatics extends comInterface({
  name: "CATFrmEditorStatics",
  doc: "The way to an editor.",
}) {
  GetCurrentEditor = method("The editor of the active document. Throws if there is none.", {}, CATFrmEditor);
}

export class HighlightGlobals extends comInterface({ name: "HighlightGlobals", doc: "Highlighting." }) {
  CATFrmEditor = property("The way to the active document's editor.", CATFrmEditorStatics);
}

const currentElement = ({ walk }: HighlightSet): object | null => walk.elements[walk.position] ?? null;

export const highlightExtensions: Extension[] = [
  implement(CATHSO, HighlightSet, {
    _NewEnum: ({ elements }) => elements.map(copyOf),
    GetSize: ({ elements }) => elements.length,
    IsMember: ({ byKey }, { element }) => Number(byKey.has(keyOf(element))),
    AddElements: (set, { element }) => set.add(element),
    EndAddElements: (set) => set.notify(),
    AddElement(set, { element }) {
      set.add(element);
      set.notify();
    },
    RemoveElements: (set, { element }) => set.remove(element),
    EndRemoveElements: (set) => set.notify(),
    RemoveElement(set, { element }) {
      set.remove(element);
      set.notify();
    },
    Empty: (set) => set.empty(),
    InitElementList: (set) => set.assign("walk", { elements: set.elements.map(copyOf), position: -1 }),
    NextElement(set) {
      set.assign("walk", { ...set.walk, position: set.walk.position + 1 });
      return currentElement(set);
    },
    GetCurrentElement: currentElement,
  }),
  implement(CATFrmEditor, Editor, {
    GetHSO: ({ owner }) => HighlightSet.of(owner),
    GetDocument: ({ owner }) => owner,
  }),
  implement(CATFrmEditorStatics, Editors, {
    GetCurrentEditor: ({ environment }) =>
      Editor.of(
        environment.service(Workspace).active ?? fail("no document is active; add or open one first"),
      ),
  }),
  implement(HighlightGlobals, Environment, { CATFrmEditor: (environment) => environment.service(Editors) }),
];
