import {
  comInterface,
  type Extension,
  gap,
  implement,
  invalidArgument,
  method,
  t,
  type ValueType,
} from "#com";
import { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import type { Linkable } from "#model/links.ts";
import { CATDocument } from "./cat-document.ts";
import { INTERNAL } from "./gaps.ts";

export class CATILinkableObject extends comInterface({
  name: "CATILinkableObject",
  doc: "Something that a link can point at: a feature or a document.",
}) {
  GetDocument = method("The document that it is, or that it is in.", {}, CATDocument);
  internal = gap(
    INTERNAL,
    `GetName GetName_B AddInverseLink RemoveInverseLink GetInverseLinks GetSymbolicLink GetNamingContext
      GetIdentifier GetLastModificationId GetLocatorType GetAdditionalInfos ListSupportedAreasIdentifier
      IsAFilledArea FillArea GetStoredName ExternalBindPointedObjects`,
  );
}

/** A script may claim the interface for other objects too, but only these can be linked to. */
export const linkable: ValueType<Linkable> = t.converted(
  CATILinkableObject,
  (object) =>
    object instanceof Feature || object instanceof ModelDocument
      ? object
      : invalidArgument("only a feature or a document can be linked to"),
  (object) => object,
);

export const linkableExtensions: Extension[] = [
  implement(CATILinkableObject, Feature, { GetDocument: ({ document }) => document }),
  implement(CATILinkableObject, ModelDocument, { GetDocument: (document) => document }),
];
