import {
  ComError,
  comInterface,
  type Extension,
  IUnknown,
  implement,
  method,
  property,
  settable,
  t,
} from "#com";
import { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { AutomationObject, type Hosted, Session } from "../model/automation-object.ts";
import { displayedName, findBelow, noSuchItem, serviceOf } from "../model/names.ts";

/** A result whose interface is not known beforehand. It arrives as the object's main one. */
export const someObject = t.typed(IUnknown, { output: "AnyObject" });

export class AnyObject extends comInterface({
  name: "AnyObject",
  aliases: ["CATIABase"],
  iid: "7faff68c-2e6a-0000-0280-020aef000000",
  backedBy: [Feature, ModelDocument, AutomationObject],
  doc: "What every automation object but a collection can do.",
}) {
  Application = property("The application, which is also the global `CATIA`.", t.named("Application"));
  Parent = property("The object or collection that holds this one.", someObject);
  Name = settable("The object's name.", t.string);
  GetItem = method(
    "The object of this name among those that this one holds.",
    { name: t.string },
    someObject,
  );
}

/** What macros pass to a document's `GetItem` for its product. The recorder writes the part number of the day. */
const RECORDED_ROOT_NAME = /^(Part|Product)?\d*$/;

export function sessionOf({ environment }: Hosted): Session {
  return environment.service(Session);
}

export const anyObjectExtensions: Extension[] = [
  implement(AnyObject, Feature, {
    Application: sessionOf,
    Parent: (feature) => feature.father ?? feature.document,
    Name: {
      get: displayedName,
      set(feature, name) {
        feature.name = name;
      },
    },
    GetItem: (feature, { name }) =>
      findBelow(feature, name) ?? serviceOf(feature, name) ?? noSuchItem(feature, name),
  }),

  implement(AnyObject, ModelDocument, {
    Application: sessionOf,
    Parent: sessionOf,
    Name: {
      get: (document) => document.name,
      set() {
        throw new ComError("E_ACCESSDENIED", "a document is named after its file; use SaveAs");
      },
    },
    GetItem(document, { name }) {
      const { root } = document;
      const found = root.name === name ? root : findBelow(root, name);
      return (
        found ?? (root.isA("Product") && RECORDED_ROOT_NAME.test(name) ? root : noSuchItem(document, name))
      );
    },
  }),

  implement(AnyObject, AutomationObject, {
    Application: sessionOf,
    Parent: "parent",
    Name: { get: (object) => object.name, set: (object, name) => object.rename(name) },
    GetItem: (object, { name }) => object.find(name) ?? noSuchItem(object, name),
  }),
];
