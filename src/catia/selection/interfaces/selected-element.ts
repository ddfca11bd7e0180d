import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_WINDOW } from "#catia/automation/interfaces/gap-reasons.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { Document } from "#catia/documents/interfaces/document.ts";
import { Reference, ReferenceTo } from "#catia/part/interfaces/reference.ts";
import { CATPathElement } from "#catia/product/interfaces/path-element.ts";
import { PathElement } from "#catia/product/model/path-element.ts";
import { pathTo } from "#catia/product/model/places.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import {
  comInterface,
  type Extension,
  fail,
  gap,
  implement,
  type ObjectLookup,
  type Pointer,
  property,
  t,
} from "#com";
import { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { Picked } from "../model/selected-set.ts";

/** Macros ask whatever is selected for its `Name`, which a main interface such as `CATISpecObject` lacks. */
function asAutomationObject(value: object, objects: ObjectLookup): Pointer {
  return objects.answersTo(value, AnyObject) ? objects.pointerTo(value, AnyObject) : objects.pointerTo(value);
}

const selectedObject: typeof someObject = {
  ...someObject,
  write: (value, { objects }) => asAutomationObject(value, objects),
};

export class SelectedElement extends comInterface({
  name: "SelectedElement",
  base: AnyObject,
  iid: "6ef9ead4-7378-11d4-85b4-00508b675233",
  backedBy: Picked,
  doc: "One thing that is selected, and where it is in the tree.",
}) {
  Value = property("The selected object.", selectedObject);
  Type = property("Its automation type, or the type by which a dialog's filter let it through.", t.string);
  Document = property("The document that holds it.", Document);
  Reference = property("A reference to it.", Reference);
  LeafProduct = property(
    "The lowest product on its path, or else an object named `InvalidLeafProduct`.",
    t.typed(someObject, { output: "Product" }),
  );
  Path = property("The way down to it from the top of the tree.", CATPathElement);

  GetCoordinates = gap(NEEDS_WINDOW);
}

/** What CATIA gives where a path has no product. Macros test its name. */
class NoLeafProduct extends Facet<ModelDocument> {
  readonly name = "InvalidLeafProduct";
}

export function pathOf({ place, value }: Picked): object[] {
  return place ? pathTo(place) : [value];
}

export const selectedElementExtension: Extension = implement(SelectedElement, Picked, {
  Value: "value",
  Type: ({ filterType, value, environment }) =>
    filterType ?? asAutomationObject(value, environment.run.resolver).type.info.name,
  Document({ value, owner }) {
    if (value instanceof ModelDocument) return value;
    return value instanceof Feature ? value.document : owner;
  },
  Reference: ({ value }) =>
    value instanceof Feature
      ? ReferenceTo.of(value)
      : fail("what is selected is not a feature of a document"),
  LeafProduct: (element) =>
    pathOf(element).findLast((level) => level instanceof ProductFeature) ?? NoLeafProduct.of(element.owner),
  Path: (element) => new PathElement(element.environment, pathOf(element)),
});
