import {
  comInterface,
  type Extension,
  fail,
  HRESULT,
  implement,
  method,
  out,
  overloads,
  property,
  quote,
  t,
} from "#com";
import { Environment } from "#environment/environment.ts";
import { closeDocument, lockDocument, unlockDocument } from "#model/closing.ts";
import type { ModelDocument } from "#model/document.ts";
import { saveAsNew, saveChanges, saveDocument } from "#model/saving.ts";
import { Workspace } from "#model/workspace.ts";
import { exportDocument } from "../model/export.ts";
import { stampOf } from "../model/file-stamps.ts";
import { copyEach, copyTogether, type Opened, openDocument } from "../model/opening.ts";
import { CATDocument } from "./cat-document.ts";
import { Document } from "./document.ts";
import { documentAtPath, documentOfType } from "./documents.ts";

/** An HRESULT that is the answer comes last. VBScript need not pass a variable for it. */
const status = out(t.optional(t.hresult, HRESULT.S_OK));
const byDefault = (value: boolean) => t.optional(t.boolean, value);

export class CATDocumentServices extends comInterface({
  name: "CATDocumentServices",
  backedBy: Workspace,
  doc: "Makes, opens, saves and closes documents without making them active.",
}) {
  New = method("Makes a document of a type or suffix.", { type: t.string, document: out(documentOfType) });
  OpenDocument = method(
    "Opens a file. If it is open already, gives that document in its first mode, and `S_FALSE`.",
    { path: t.string, document: out(documentAtPath), readOnly: byDefault(false), hr: status },
  );
  Open = overloads(
    this.OpenDocument,
    method("The same, for a file that must be of a type.", {
      path: t.string,
      document: out(documentAtPath),
      type: t.string,
      readOnly: byDefault(false),
      hr: status,
    }),
  );
  GetDocumentInSession = method("The open document with a storage name.", {
    path: t.string,
    document: out(documentAtPath),
  });
  NewFrom = overloads(
    method(
      "Copies files together, so that links among them lead to the copies. One that is open or unreadable gives `null`.",
      {
        documents: out(t.array(t.nullable(Document))),
        paths: t.array(t.string),
        names: t.nullable(t.array(t.string)),
        hr: status,
      },
    ),
    method("Copies files one by one, up to the first that is open (`S_FALSE`) or unreadable (`E_FAIL`).", {
      paths: t.array(t.string),
      documents: out(t.array(t.nullable(Document))),
      individually: byDefault(true),
      hr: status,
    }),
  );
  Save = method(
    "Saves a document and, by default, those that it links to, as far as they have changed. `S_FALSE` if none has.",
    { document: CATDocument, savePointed: byDefault(true) },
    t.hresult,
  );
  SaveAs = method("Saves a document under a new path, or exports it if the format is not its own.", {
    document: CATDocument,
    path: t.string,
    format: t.optional(t.string, ""),
    savePointed: byDefault(true),
  });
  SaveAsNew = method("Writes a copy with a new UUID, which is not opened. The original stays as it is.", {
    document: CATDocument,
    path: t.string,
    recursively: byDefault(false),
  });
  Remove = method("Closes a document and those that only it links to. It has no effect on a locked one.", {
    document: CATDocument,
    emptyClipboard: byDefault(true),
  });
  IsKnownAsAPersistentType = method(
    "`S_OK` if documents of a type can be opened, else `E_FAIL`.",
    { type: t.string },
    t.hresult,
  );
  IsKnownAsAnAliasType = method(
    "`S_OK` if `New` takes a name, else `E_FAIL`.",
    { type: t.string },
    t.hresult,
  );
  GetDocumentLastSaveVersion = method("The release of macrohost, or of CATIA, that last saved a file.", {
    path: t.string,
    version: out(t.string),
  });
  GetMinimalVersionToOpenDocument = method(
    "The first release of macrohost, or of CATIA, that can open a file.",
    { path: t.string, version: out(t.string) },
  );
  HasDocumentEducationalFlag = method("1 if a file is marked as educational, else 0.", {
    path: t.string,
    flag: out(t.long),
  });
}

export class DocumentGlobals extends comInterface({
  name: "DocumentGlobals",
  backedBy: Environment,
  doc: "Documents in batch work.",
}) {
  CATDocumentServices = property("Makes, opens, saves and closes documents.", CATDocumentServices);
  CATLockDocument = method("Keeps a document open until a matching `CATUnLockDocument`.", {
    document: CATDocument,
  });
  CATUnLockDocument = method("Gives up a lock. The last one closes the document.", { document: CATDocument });
}

function documentInSession(workspace: Workspace, path: string): ModelDocument {
  const unsaved = workspace.findStoredAs(path);
  return (
    unsaved ??
    workspace.findByPath(workspace.environment.run.files.resolve(path)) ??
    fail(`${quote(path)} is not open`)
  );
}

function isKnown(workspace: Workspace, { type }: { type: string }): number {
  return workspace.findType(type) ? HRESULT.S_OK : HRESULT.E_FAIL;
}

const open = (workspace: Workspace, { path, readOnly }: { path: string; readOnly: boolean }): Opened =>
  openDocument(workspace, path, readOnly);

export const documentServicesExtensions: Extension[] = [
  implement(CATDocumentServices, Workspace, {
    New: (workspace, { type }) => workspace.create(workspace.typeNamed(type)),
    OpenDocument: open,
    Open: [
      open,
      (workspace, args) => {
        const opened = open(workspace, args);
        const { name, type } = opened.document;
        const fits = args.type === "" || type === workspace.typeNamed(args.type);
        return fits ? opened : fail(`${name} is of the type ${type.name}, not ${args.type}`);
      },
    ],
    GetDocumentInSession: (workspace, { path }) => documentInSession(workspace, path),
    NewFrom: [
      (workspace, { paths, names }) => copyTogether(workspace, paths, names),
      (workspace, { paths }) => copyEach(workspace, paths),
    ],
    Save: (_, { document, savePointed }) =>
      saveChanges(document, savePointed) ? HRESULT.S_OK : HRESULT.S_FALSE,
    SaveAs(workspace, { document, path, format, savePointed }) {
      if (format === "" || workspace.findType(format) === document.type)
        saveDocument(document, path, savePointed);
      else exportDocument(document, path, format);
    },
    SaveAsNew: (_, { document, path }) => saveAsNew(document, path),
    Remove: (_, { document }) => closeDocument(document),
    IsKnownAsAPersistentType: isKnown,
    IsKnownAsAnAliasType: isKnown,
    GetDocumentLastSaveVersion: (workspace, { path }) => stampOf(workspace, path, "release"),
    GetMinimalVersionToOpenDocument: (workspace, { path }) => stampOf(workspace, path, "oldestReader"),
    HasDocumentEducationalFlag: (workspace, { path }) => Number(stampOf(workspace, path, "isEducational")),
  }),

  implement(DocumentGlobals, Environment, {
    CATDocumentServices: (environment) => environment.service(Workspace),
    CATLockDocument: (_, { document }) => lockDocument(document),
    CATUnLockDocument: (_, { document }) => unlockDocument(document),
  }),
];
