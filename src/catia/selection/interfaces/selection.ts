import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_WINDOW } from "#catia/automation/interfaces/gap-reasons.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import { Document } from "#catia/documents/interfaces/document.ts";
import { NO_LOCATION } from "#catia/documents/model/clicking.ts";
import { DocumentSelection } from "#catia/documents/model/extension-points.ts";
import { behindReference, PlacedReference } from "#catia/part/interfaces/reference.ts";
import { ComponentList } from "#catia/product/interfaces/products.ts";
import { PathElement } from "#catia/product/model/path-element.ts";
import { placeWithin } from "#catia/product/model/places.ts";
import {
  comInterface,
  type Extension,
  enumeration,
  enumerator,
  fail,
  gap,
  implement,
  invalidArgument,
  method,
  out,
  property,
  quote,
  t,
} from "#com";
import { Feature } from "#model/feature.ts";
import { copySelected, cutSelected, pasteIntoSelected } from "../model/clipboard.ts";
import { deleteSelected } from "../model/editing.ts";
import { fittingType } from "../model/filters.ts";
import {
  acceptSelected,
  askForPick,
  askForPickOrLocation,
  type Outcome,
  type PickRequest,
} from "../model/picking.ts";
import { search } from "../model/search/search.ts";
import { Picked, SelectedSet } from "../model/selected-set.ts";
import { pathOf, SelectedElement } from "./selected-element.ts";
import { SelectionLooks, VisPropertySet } from "./vis-properties.ts";

export const CATMultiSelectionMode = enumeration("CATMultiSelectionMode", [
  "CATMonoSel",
  "CATMultiSelTriggWhenSelPerf",
  "CATMultiSelTriggWhenUserValidatesSelection",
]);

const types = t.array(t.string);
const outcome = t.choice("Normal", "Cancel");

export class Selection extends comInterface({
  name: "Selection",
  base: AnyObject,
  iid: "816aad14-c5e5-0000-0280-030d3b000000",
  backedBy: DocumentSelection,
  doc: "What is selected in a document. It counts from 1 and is iterable. What is deleted drops out of it.",
}) {
  Count = property("How many elements there are.", t.long);
  Count2 = property("As `Count`.", t.long);
  Item = method("An element by position.", { index: t.long }, SelectedElement);
  Item2 = method("As `Item`.", { index: t.long }, SelectedElement);
  _NewEnum = enumerator(SelectedElement);
  Selection = property("This same selection.", Selection);
  VisProperties = property("How the selected features look.", VisPropertySet);

  Add = method("Selects an object too. A `CATPathElement` selects its leaf in that very place.", {
    object: someObject,
  });
  Remove = method("Takes an element out of the selection.", { index: t.long });
  Remove2 = method("As `Remove`.", { index: t.long });
  Clear = method("Selects nothing.");
  Search = method("Selects what a query finds, such as `Name=Hole*,all`, and nothing else.", {
    query: t.string,
  });
  FindObject = method(
    "The first object of an automation type that is selected or holds what is. That element leaves the selection.",
    { type: t.string },
    someObject,
  );
  FilterCorrespondence = method(
    "Whether each element has one of these automation types.",
    { types },
    t.boolean,
  );

  Delete = method("Deletes the selected features from their documents.");
  Copy = method("Puts the selected components, or features of a part, on the clipboard.");
  Cut = method("As `Copy`. Components are deleted at once, and features when they are pasted.");
  Paste = method(
    "Adds what is on the clipboard to each selected assembly, part, body or set, and selects it.",
  );
  PasteSpecial = method(
    "As `Paste`. In a part, `CATPrtResultWithOutLink` pastes datums, and `CATPrtResult` shapes that follow their originals.",
    { format: t.string },
  );

  SelectElement2 = method(
    "Asks for one feature of some automation types. The answer is a name, a path of names or a query; none cancels.",
    { types, message: t.string, takesSelected: t.boolean },
    outcome,
  );
  SelectElement3 = method(
    "As `SelectElement2`, for several features, with semicolons between them.",
    { types, message: t.string, takesSelected: t.boolean, mode: CATMultiSelectionMode, tooltip: t.boolean },
    outcome,
  );
  SelectElement4 = method(
    "As `SelectElement2`, in the other open documents. The feature is selected in the document that it gives.",
    {
      types,
      message: t.string,
      messageThere: t.string,
      tooltip: t.boolean,
      document: out(t.nullable(Document)),
    },
    outcome,
  );
  IndicateOrSelectElement2D = method(
    "As `SelectElement2`, but the answer may also be a place, as `x, y` in mm. No mouse moves are reported.",
    {
      message: t.string,
      types,
      takesSelected: t.boolean,
      tooltip: t.boolean,
      reportsMoves: t.boolean,
      isSelected: out(t.boolean),
      location: out(t.doubles("x", "y")),
    },
    outcome,
  );

  PasteLink = gap("it links to an object of Windows OLE");
  IndicateOrSelectElement3D = gap(NEEDS_WINDOW);
}

const setOf = ({ owner }: DocumentSelection): SelectedSet => SelectedSet.of(owner);

const count = (selection: DocumentSelection): number => setOf(selection).elements.length;

function item(selection: DocumentSelection, { index }: { index: number }): Picked {
  return itemAt(setOf(selection).elements, index);
}

function remove(selection: DocumentSelection, { index }: { index: number }): void {
  item(selection, { index });
  setOf(selection).remove(index - 1);
}

function elementFor({ owner }: DocumentSelection, object: object): Picked {
  if (object instanceof Picked) return new Picked(owner, object.value, object.knownPlace);
  // Macros select an assembly's `Products` to paste into it.
  if (object instanceof ComponentList) return new Picked(owner, object.owner);
  if (object instanceof PlacedReference && object.instance) {
    return new Picked(owner, object.owner, placeWithin(object.owner, [object.instance]));
  }
  if (!(object instanceof PathElement)) return new Picked(owner, behindReference(object));
  const leaf = behindReference(object.leaf ?? invalidArgument("the path is empty"));
  const place = leaf instanceof Feature ? placeWithin(leaf, object.elements) : undefined;
  return new Picked(owner, place?.feature ?? leaf, place);
}

function pick({ owner }: DocumentSelection, request: PickRequest & { takesSelected: boolean }): Outcome {
  if (request.takesSelected && acceptSelected(owner, request)) return "Normal";
  return askForPick(owner, [owner], request) ? "Normal" : "Cancel";
}

export const selectionExtension: Extension = implement(Selection, DocumentSelection, {
  Count: count,
  Count2: count,
  Item: item,
  Item2: item,
  _NewEnum: (selection) => setOf(selection).elements,
  Selection: (selection) => selection,
  VisProperties: ({ owner }) => SelectionLooks.of(owner),

  Add: (selection, { object }) => setOf(selection).add(elementFor(selection, object)),
  Remove: remove,
  Remove2: remove,
  Clear: (selection) => setOf(selection).replace([]),
  Search: (selection, { query }) => setOf(selection).select(search(selection.owner, query)),
  FindObject(selection, { type }) {
    for (const [position, element] of setOf(selection).elements.entries()) {
      const found = pathOf(element).findLast((level) => fittingType(selection.environment, level, [type]));
      if (!found) continue;
      setOf(selection).remove(position);
      return found;
    }
    return fail(`nothing of the type ${quote(type)} is selected`);
  },
  FilterCorrespondence: (selection, filter) =>
    setOf(selection).elements.every(({ value }) => fittingType(selection.environment, value, filter.types)),

  Delete: (selection) => deleteSelected(setOf(selection)),
  Copy: (selection) => copySelected(setOf(selection)),
  Cut: (selection) => cutSelected(setOf(selection)),
  Paste: (selection) => pasteIntoSelected(setOf(selection)),
  PasteSpecial: (selection, { format }) => pasteIntoSelected(setOf(selection), format),

  SelectElement2: (selection, request) => pick(selection, { ...request, takesSeveral: false }),
  SelectElement3: (selection, request) =>
    pick(selection, { ...request, takesSeveral: request.mode !== "CATMonoSel" }),
  IndicateOrSelectElement2D({ owner }, args) {
    const request = { ...args, takesSeveral: false };
    const click =
      args.takesSelected && acceptSelected(owner, request) ? "picked" : askForPickOrLocation(owner, request);
    const isSelected = click === "picked";
    return {
      result: click ? "Normal" : "Cancel",
      isSelected,
      location: click && !isSelected ? click : NO_LOCATION,
    };
  },
  SelectElement4({ owner }, request) {
    const others = owner.workspace.documents.filter((document) => document !== owner && document.isListed);
    const document = askForPick(owner, others, { ...request, takesSeveral: false }) ?? null;
    return { result: document ? "Normal" : "Cancel", document };
  },
});

declare module "#com" {
  interface NamedInterfaces {
    Selection: typeof Selection;
  }
}
