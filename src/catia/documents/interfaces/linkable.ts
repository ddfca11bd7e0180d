import { INTERNAL } from "#catia/automation/interfaces/gap-reasons.ts";
import { comInterface, type Extension, gap, implement, method } from "#com";
import { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { CATDocument } from "./cat-document.ts";

export class CATILinkableObject extends comInterface({
  name: "CATILinkableObject",
  backedBy: [Feature, ModelDocument],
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

export const linkableExtensions: Extension[] = [
  implement(CATILinkableObject, Feature, { GetDocument: ({ document }) => document }),
  implement(CATILinkableObject, ModelDocument, { GetDocument: (document) => document }),
];
