import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { displayedName, services } from "#catia/automation/model/names.ts";
import { Document } from "#catia/documents/interfaces/document.ts";
import { comInterface, type Extension, implement, notImplemented, property, t } from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import { Feature } from "#model/feature.ts";
import { requireRead } from "#model/unread.ts";
import { internalNameOf } from "../model/boundaries/internal-names.ts";

class ElementNames extends Facet<Feature> {
  readonly name = "ModelElement";
}

export class ModelElement extends comInterface({
  name: "ModelElement",
  base: AnyObject,
  backedBy: ElementNames,
  doc: 'The names of a feature. Get it with `GetItem("ModelElement")` on that.',
}) {
  DisplayName = property("Its name in the tree.", t.string);
  InternalName = property("The name by which recorded names of faces and edges find it.", t.string);
  Document = property("The document that holds it.", Document);
}

export const modelElementExtension: Extension = implement(ModelElement, ElementNames, {
  DisplayName: ({ owner }) => displayedName(owner),
  InternalName({ owner }) {
    requireRead(owner, "geometry");
    return internalNameOf(owner);
  },
  Document: ({ owner }) => owner.document,
});

export const modelElementService: Contribution = services.contribute({
  name: "ModelElement",
  of: (holder) =>
    holder instanceof Feature ? ElementNames.of(holder) : notImplemented("only a feature has a ModelElement"),
});
