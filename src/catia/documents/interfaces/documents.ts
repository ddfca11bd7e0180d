import { AnyObject, sessionOf } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import type { Session } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { comInterface, type Extension, enumerator, fail, implement, method, quote, refine, t } from "#com";
import { ModelDocument } from "#model/document.ts";
import { Workspace } from "#model/workspace.ts";
import { copyOfFile, openDocument } from "../model/opening.ts";
import { Document } from "./document.ts";

export class DocumentList extends ItemCollection<Session, ModelDocument> {
  readonly name = "Documents";

  get workspace(): Workspace {
    return this.environment.service(Workspace);
  }

  get items(): readonly ModelDocument[] {
    return this.workspace.listed;
  }

  override find(name: string): ModelDocument | undefined {
    return this.workspace.findListed(name);
  }
}

const INTERFACES = [
  ["Product", "CATProduct", "ProductDocument"],
  ["Part", "CATPart", "PartDocument"],
  ["Drawing", "CATDrawing", "DrawingDocument"],
  ["Material", "CATMaterial", "MaterialDocument"],
  ["catalog", "catalog", "CatalogDocument"],
] as const;

/** A document whose interface the typings can tell from the parameter `type`. */
export const documentOfType = t.typed(Document, {
  chosenBy: {
    parameter: "type",
    cases: {
      ...Object.fromEntries(INTERFACES.map(([name, suffix, result]) => [`"${name}" | "${suffix}"`, result])),
      '"CatalogDocument"': "CatalogDocument",
    },
  },
});

/** A document whose interface the typings can tell from the parameter `path`. */
export const documentAtPath = t.typed(Document, {
  chosenBy: {
    parameter: "path",
    cases: Object.fromEntries(INTERFACES.map(([, suffix, result]) => [`\`\${string}.${suffix}\``, result])),
  },
});

export class Documents extends comInterface({
  name: "Documents",
  base: Collection,
  iid: "7fbd9be6-3cbe-0000-0280-030ba6000000",
  backedBy: DocumentList,
  doc: "The open documents.",
}) {
  Item = method("A document by position or by name.", { index: t.index }, Document);
  _NewEnum = enumerator(Document);
  Add = method(
    "Makes a document of a type or suffix, and makes it active.",
    { type: t.string },
    documentOfType,
  );
  Open = method(
    "Opens a file, unless it is open already, and makes it active.",
    { path: t.string },
    documentAtPath,
  );
  Read = method("Opens a file without making it active.", { path: t.string }, documentAtPath);
  NewFrom = method(
    "Makes an active document that is a copy of a file, with a new UUID.",
    { path: t.string },
    documentAtPath,
  );
}

function activated(document: ModelDocument): ModelDocument {
  document.workspace.activate(document);
  return document;
}

export const documentsExtensions: Extension[] = [
  implement(Documents, DocumentList, {
    ...itemAccess,
    Add({ workspace, environment }, { type }) {
      if (!workspace.findType(type)) environment.run.resolver.refuseVendorName("Documents.Add", type);
      return activated(workspace.create(workspace.typeNamed(type)));
    },
    Open: ({ workspace }, { path }) => activated(openDocument(workspace, path).document),
    Read: ({ workspace }, { path }) => openDocument(workspace, path).document,
    NewFrom: ({ workspace }, { path }) =>
      activated(copyOfFile(workspace, path) ?? fail(`${quote(path)} is open; close it first, or use SaveAs`)),
  }),
  refine(AnyObject, ModelDocument, { Parent: (document) => DocumentList.of(sessionOf(document)) }),
];
