import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet, Session } from "#catia/automation/model/automation-object.ts";
import { ProductModel } from "#catia/product/model/product-feature.ts";
import { comInterface, type Extension, IUnknown, implement, method, out, t } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { ModelDocument } from "#model/document.ts";
import { Workspace } from "#model/workspace.ts";
import { Applications } from "../model/applications/application.ts";
import { ELECTRICAL } from "../model/applications/electrical.ts";
import { hooksOf } from "../model/hooks/platform.ts";
import { openSchematic, SchematicFeature, schematicOf } from "../model/schematic.ts";
import { ApplicationFactory, currentDocument, SchAppEnvironment } from "./hooks/application-hooks.ts";
import { aDocument, objectType } from "./value-types.ts";

/** The application that a host's session is in. */
class CurrentApplication {
  name: string = ELECTRICAL.Application;
  hasStarted = false;

  constructor(readonly environment: Environment) {}
}

export class SchSession extends comInterface({
  name: "SchSession",
  base: AnyObject,
  iid: "c482e9b2-e1ff-4808-8af5-df59e4cb2ca5",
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
    {
      application: t.string,
      name: t.interfaceName,
      object: out(t.queried("name")),
    },
  );
  GetCurrentApplicationID = method("The current application, which is the electrical one at first.", {
    application: out(t.string),
  });
  SetCurrentApplicationID = method("Makes a loaded application the current one.", { application: t.string });
  GetCurrentDocument = method("The active document.", {}, aDocument);
  SetCurrentDocument = method("Makes a document active.", { document: aDocument });
}

export class SchematicWorkbench extends Facet<ModelDocument> {
  readonly name = "SchWorkbench";
}

export class SchWorkbench extends comInterface({
  name: "SchWorkbench",
  base: AnyObject,
  iid: "03657d60-c8ac-11d4-8e3e-00d0b7acbb09",
  doc: "The schematic workbench of a document.",
}) {
  FindInterface = method(
    "An object as another of its interfaces, or `null`.",
    { name: t.interfaceName, object: IUnknown },
    t.nullable(t.queried("name")),
  );
}

function factoryNamed(session: Session, name: string): ApplicationFactory {
  return ApplicationFactory.for(session, session.environment.service(Applications).named(name));
}

function switchApplication(session: Session, name: string): void {
  const { environment } = session;
  const current = environment.service(CurrentApplication);
  const next = hooksOf(factoryNamed(session, name), SchAppEnvironment);
  if (current.hasStarted && current.name === name) return;
  if (current.hasStarted)
    hooksOf(factoryNamed(session, current.name), SchAppEnvironment).AppCleanUpWhenApplicationEnds({});
  next.AppLoadFeatFiles({});
  environment.journal.set(current, "name", name);
  environment.journal.set(current, "hasStarted", true);
  next.AppInitWhenApplicationStarts({});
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
      object: factoryNamed(session, application),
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
