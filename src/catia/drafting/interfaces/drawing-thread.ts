// Threads, and the list of welding symbols, which macros go through.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { comInterface, type Extension, enumerator, gap, implement, method, settable, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { CatThreadLinkedTo, CatThreadType } from "../model/enumerations.ts";
import { LEFT_OUT } from "../model/left-out.ts";
import { addThread, ThreadFeature } from "../model/thread.ts";
import { ViewFeature } from "../model/view.ts";
import { PartlyReadList, parentIsList, removableItems, viewElement } from "./members.ts";

export class DrawingThread extends comInterface({
  name: "DrawingThread",
  base: AnyObject,
  iid: "c2e73d2c-8284-4061-8116-3112359381df",
  backedBy: ThreadFeature,
  doc: "A thread seen from its end: three quarters of a circle.",
}) {
  Type = settable(
    "`catTaped` draws it outside its circle, as at first, and `catThreaded` inside.",
    CatThreadType,
  );
  IsLinkedTo = method(
    "`cat2DCircle`, or `catNoLink` once its circle has been deleted.",
    {},
    CatThreadLinkedTo,
  );
}

export class ThreadList extends PartlyReadList<ViewFeature, ThreadFeature> {
  readonly name = "Threads";
  protected readonly topic = LEFT_OUT.annotations;
  protected readonly known = () => this.owner.threads;
}

export class DrawingThreads extends comInterface({
  name: "DrawingThreads",
  base: Collection,
  iid: "44b0eec5-5b9e-4cf5-ab7a-fe5c095bb665",
  backedBy: ThreadList,
  doc: "The threads of a view.",
}) {
  Item = method("A thread by position or by name.", { index: t.index }, DrawingThread);
  _NewEnum = enumerator(DrawingThread);
  Add = method("Adds a thread to a circle.", { circle: viewElement }, DrawingThread);
  Remove = method("Deletes a thread.", { index: t.index });
}

export class WeldingList extends PartlyReadList<ViewFeature, Feature> {
  readonly name = "Weldings";
  protected readonly topic = LEFT_OUT.annotations;
  protected readonly known = () => [];
}

export class DrawingWeldings extends comInterface({
  name: "DrawingWeldings",
  base: Collection,
  iid: "187945cc-3ec1-11d3-ad46-006094eb80b5",
  backedBy: WeldingList,
  doc: "The welding symbols of a view. A view that macrohost made has none.",
}) {
  Item = method("A welding symbol by position or by name.", { index: t.index }, viewElement);
  _NewEnum = enumerator(viewElement);

  editing = gap("welding symbols are not drawn", "Add Remove");
}

export const threadExtensions: Extension[] = [
  implement(DrawingThread, ThreadFeature, {
    Type: "threadType",
    IsLinkedTo: ({ circle }) => (circle ? "cat2DCircle" : "catNoLink"),
  }),
  parentIsList(ThreadFeature, ViewFeature, ThreadList),
  implement(DrawingThreads, ThreadList, {
    ...removableItems,
    Add: ({ owner }, { circle }) => addThread(owner, circle),
  }),
  implement(DrawingWeldings, WeldingList, itemAccess),
];
