import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { INTERNAL, NEEDS_WINDOW } from "#catia/automation/interfaces/gap-reasons.ts";
import { comInterface, type Extension, gap, implement, method, out, overloads, t } from "#com";
import { ModelDocument } from "#model/document.ts";
import { linkedDocuments } from "#model/links.ts";

/** `Document` extends this, so that one pointer serves the C++ services and automation alike. */
export class CATDocument extends comInterface({
  name: "CATDocument",
  base: AnyObject,
  backedBy: ModelDocument,
  doc: "A document as `CATDocumentServices` sees it.",
}) {
  StorageName = method("The path of its file; its name alone until it is saved.", {}, t.string);
  DisplayName = method("Its file's name, or the one that it would get.", {}, t.string);
  GetType = method("The suffix of its type, such as `CATPart`.", {}, t.string);
  GetDocId = method("Its identifier, which is its storage name.", { id: out(t.string) });
  DocReadOnly = method("Whether it was opened read-only.", {}, t.boolean);
  Dirty = method("Whether it has unsaved changes.", {}, t.boolean);
  IsLocked = method("How many locks it has.", {}, t.long);
  IsPointingAt = overloads(
    method("The open documents that it links to.", {}, t.array(CATDocument)),
    method("Whether it links to a document.", { document: CATDocument }, t.boolean),
  );
  IsPointedBy = overloads(
    method("The open documents that link to it.", {}, t.array(CATDocument)),
    method("Whether a document links to it.", { document: CATDocument }, t.boolean),
  );
  saving = gap(
    "use CATDocumentServices, CATLockDocument and CATUnLockDocument",
    "Create Save SaveAs SaveAs_B Load Load_B ExportData remove SetReadOnly AddRefForLock ReleaseForLock",
  );
  containers = gap(
    "query the document for CATInit or CATILinkableObject",
    "Init GetRootContainer GetDocument",
  );
  needsWindow = gap(NEEDS_WINDOW, "GetEditor EditorMeter IncreaseEditorMeter WindowsMeter SetWindowsMeter");
  internal = gap(
    INTERNAL,
    `AddContainerToDocument RemoveContainerToDocument uuid ListContainer IsNamed IsNull SetCreationMode
      GetCreationMode IsEmbedded IsCATEmbedded GetEmbedConnection AddEmbeddedDocument RemoveEmbeddedDocument
      GetEmbeddedDocuments SetStorage GetStorage ComputeReadOnly SetModificationTimer SetDirty
      AddTransactionsOnNewContainers GetListContainerToSave GetListDocumentToSave SetDocumentToSave
      RemoveDocumentToSave GetCompoundContainer GetDocEnvironment GetCATDocument ListMembers ListMembersHere
      GetLastModificationId GetNamingContext GetSymbolicLink GetIdentifier GetLocatorType GetAdditionalInfos
      ListSupportedAreasIdentifier IsAFilledArea FillArea ExternalBindPointedObjects OverloadLocatorType
      SetLocatorType ListFormats QueryGetData GiveDocRoots FeedDocRoots Rollout Rollin GetTimeStamp SetTimeStamp
      GetNamingConvention RequestChangeOfNamingConvention GetPrivateData SetClsIdEditor GetClsIdEditor IsSaved
      SetSaveFlag AddDocForUndo RemoveDocForUndo GetDocsForUndo GetContainersForUndo AddContainerForUndo
      GetDocumentProperty GetDocumentDescriptor UpdateProperties SetDocEnvironment SetDocId IsUnderRemove
      IsRemovable GetNumDocUnderRemove SetSaveTime SaveOperationAllowed GetDocumentOfContainer SetDataProvider
      GetDataProvider SetLogState GetLogState LockSave GetLockSaveState SetILockBytes GetILockBytes`,
  );
}

function linksTo(source: ModelDocument, target: ModelDocument): boolean {
  return linkedDocuments(source).includes(target);
}

export const catDocumentExtension: Extension = implement(CATDocument, ModelDocument, {
  StorageName: ({ fullName }) => fullName,
  DisplayName: ({ name }) => name,
  GetType: ({ type }) => type.suffix,
  GetDocId: ({ fullName }) => fullName,
  DocReadOnly: ({ isReadOnly }) => isReadOnly,
  Dirty: ({ isModified }) => isModified,
  IsLocked: ({ locks }) => locks,
  IsPointingAt: [linkedDocuments, (source, { document }) => linksTo(source, document)],
  IsPointedBy: [
    (target) => target.workspace.documents.filter((source) => linksTo(source, target)),
    (target, { document }) => linksTo(document, target),
  ],
});
