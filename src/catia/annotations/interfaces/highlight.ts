import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { Document } from "#catia/documents/interfaces/document.ts";
import { comInterface, type Extension, enumerator, fail, gap, implement, method, property, t } from "#com";
import { Environment } from "#environment/environment.ts";
import type { ModelDocument } from "#model/document.ts";
import { Workspace } from "#model/workspace.ts";
import { copyOf, HighlightSet, keyOf } from "../model/highlight.ts";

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
  backedBy: HighlightSet,
  doc: "The highlighted objects and paths of a document. It is iterable. An embedder is notified through `onHighlight`.",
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

export class CATFrmEditor extends comInterface({
  name: "CATFrmEditor",
  backedBy: Editor,
  doc: "The editor of one document.",
}) {
  GetHSO = method("The document's highlight set.", {}, CATHSO);
  GetDocument = method("The document.", {}, Document);
}

export class CATFrmEditorStatics extends comInterface({
  name: "CATFrmEditorStatics",
  backedBy: Editors,
  doc: "Gives access to the current editor.",
}) {
  GetCurrentEditor = method("The editor of the active document. Throws if there is none.", {}, CATFrmEditor);
}

export class HighlightGlobals extends comInterface({
  name: "HighlightGlobals",
  backedBy: Environment,
  doc: "Highlighting.",
}) {
  CATFrmEditor = property("Gives access to the active document's editor.", CATFrmEditorStatics);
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
