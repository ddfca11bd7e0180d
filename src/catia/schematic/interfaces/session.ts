import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Session } from "#catia/automation/model/automation-object.ts";
import { ProductModel } from "#catia/product/model/product-feature.ts";
import { comInterface, type Extension, IUnknown, implement, method, out, t } from "#com";
import { Workspace } from "#model/workspace.ts";
import { openSchematic, SchematicFeature, schematicOf } from "../model/schematic.ts";
import {
  ApplicationFactory,
  CurrentApplication,
  currentDocument,
  SchematicWorkbench,
  switchApplication,
} from "../model/session.ts";
import { aDocument, objectType } from "./value-types.ts";

export class SchSession extends comInterface({
  name: "SchSession",
  base: AnyObject,
  iid: "c482e9b2-e1ff-4808-8af5-df59e4cb2ca5",
  backedBy: Session,
  doc: "The schematic side of `CATIA`.",
}) {
  CreateDocument = method("Makes a document, by default a schematic with one sheet, and makes it active.", {
    type: t.optional(t.string, "Product"),
    interactive: t.optional(t.boolean, false),
    document: out(t.typed(aDocument, { output: "ProductDocument" })),
  });
  GetSchExtContainer = method(
    "A product document's schematic, which is also its `SchBaseFactory`.",
    { document: aDocument },
    objectType("SchematicRoot", [SchematicFeature]),
  );
  GetSchObjInterface = method(
    "An application as an interface such as `SchAppObjectFactory`. It works in the current document.",
    { application: t.string, name: t.interfaceName, object: out(t.queried("name")) },
  );
  GetCurrentApplicationID = method("The current application, which is the electrical one at first.", {
    application: out(t.string),
  });
  SetCurrentApplicationID = method("Makes a loaded application the current one.", { application: t.string });
  GetCurrentDocument = method("The active document.", {}, aDocument);
  SetCurrentDocument = method("Makes a document active.", { document: aDocument });
}

export class SchWorkbench extends comInterface({
  name: "SchWorkbench",
  base: AnyObject,
  iid: "03657d60-c8ac-11d4-8e3e-00d0b7acbb09",
  backedBy: SchematicWorkbench,
  doc: "The schematic workbench of a document.",
}) {
  FindInterface = method(
    "An object as another of its interfaces, or `null`.",
    { name: t.interfaceName, object: IUnknown },
    t.nullable(t.queried("name")),
  );
}

export const sessionExtensions: Extension[] = [
  implement(SchSession, Session, {
    CreateDocument({ environment }, { type }) {
      const workspace = environment.service(Workspace);
      const document = workspace.create(workspace.typeNamed(type || "Product"));
      workspace.activate(document);
      if (document instanceof ProductModel) schematicOf(document);
      return document;
    },
    GetSchExtContainer: (_, { document }) => openSchematic(document),
    GetSchObjInterface: (session, { application, name }) => ({
      object: ApplicationFactory.named(session, application),
      type: name,
    }),
    GetCurrentApplicationID: ({ environment }) => environment.service(CurrentApplication).name,
    SetCurrentApplicationID: (session, { application }) => switchApplication(session, application),
    GetCurrentDocument: currentDocument,
    SetCurrentDocument: (_, { document }) => document.workspace.activate(document),
  }),
  implement(SchWorkbench, SchematicWorkbench, {
    FindInterface: ({ environment }, { name: type, object }) =>
      environment.run.resolver.answersTo(object, type) ? { object, type } : null,
  }),
];
