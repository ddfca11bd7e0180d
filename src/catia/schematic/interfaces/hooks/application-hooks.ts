import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet, type Hosted, type Session } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, fail, implement, lateTypes, method, out, t } from "#com";
import type { ModelDocument } from "#model/document.ts";
import { Workspace } from "#model/workspace.ts";
import type { Application, ClassKind } from "../../model/applications/application.ts";
import { ignore } from "../../model/hooks/defaults.ts";
import { hooksOf } from "../../model/hooks/platform.ts";
import { SchematicFeature, schematicOf } from "../../model/schematic.ts";
import { stringList } from "../lists/automation-lists.ts";
import { aDocument } from "../value-types.ts";

export function currentDocument({ environment }: Hosted): ModelDocument {
  return environment.service(Workspace).active ?? fail("no document is open");
}

const factoriesByOwner = new WeakMap<object, Map<Application, ApplicationFactory>>();

/** An application as scripts meet it. It works in its schematic, or for the session in the current document. */
export class ApplicationFactory extends Facet<SchematicFeature | Session> {
  static arrivesAs = "SchAppObjectFactory";

  constructor(
    owner: SchematicFeature | Session,
    readonly application: Application,
  ) {
    super(owner);
  }

  static for(owner: SchematicFeature | Session, application: Application): ApplicationFactory {
    const factories = factoriesByOwner.get(owner) ?? new Map<Application, ApplicationFactory>();
    const factory = factories.get(application) ?? new ApplicationFactory(owner, application);
    factoriesByOwner.set(owner, factories.set(application, factory));
    return factory;
  }

  get name(): string {
    return this.application.name;
  }

  /** The schematic to make an object in. The first time, the application's `AppInit` is told of it. */
  schematicIn(given: ModelDocument | undefined): SchematicFeature {
    const document =
      given ?? (this.owner instanceof SchematicFeature ? this.owner.document : currentDocument(this));
    const schematic = schematicOf(document);
    if (!schematic.applicationNames.includes(this.name)) {
      schematic.applicationNames = [...schematic.applicationNames, this.name];
      hooksOf(this, SchAppModelInit).AppInit({ document });
    }
    return schematic;
  }

  [lateTypes](): readonly string[] {
    return [this.name];
  }
}

export class SchAppClass extends comInterface({
  name: "SchAppClass",
  base: AnyObject,
  iid: "01f2e970-df36-4208-87ae-d7796d8acdcd",
  doc: "An application's classes. Its factory has this interface.",
}) {
  AppGetComponentBaseClass = method("Its component classes.", {}, stringList);
  AppListValidRouteTypes = method("Its route classes.", {}, stringList);
  AppGetRouteBaseClass = method("Its first route class, or `SchRoute`, which every route is of.", {
    className: out(t.string),
  });
  AppGetGroupBaseClass = method("Its first group class, or `SchGroup`, which every group is of.", {
    className: out(t.string),
  });
  AppGetZoneBaseClass = method("Its first zone class, or `SchZone`, which every zone is of.", {
    className: out(t.string),
  });
}

export class SchAppEnvironment extends comInterface({
  name: "SchAppEnvironment",
  base: AnyObject,
  iid: "2c809dea-c5f7-4a6e-93a8-8e11951119ec",
  receiver: "SchAppObjectFactory",
  doc: "The hooks that `SetCurrentApplicationID` calls. Their late type is the application's name.",
}) {
  AppLoadFeatFiles = method("The application is about to become the current one.");
  AppInitWhenApplicationStarts = method("The application has become the current one.");
  AppCleanUpWhenApplicationEnds = method("Another application is about to become the current one.");
}

export class SchAppModelInit extends comInterface({
  name: "SchAppModelInit",
  base: AnyObject,
  iid: "3f9eedbc-715f-44a8-a6f6-59ee400d8586",
  receiver: "SchAppObjectFactory",
  doc: "The hook that prepares a document. Its late type is the application's name.",
}) {
  AppInit = method("The application is about to make its first object in a document.", {
    document: aDocument,
  });
}

function firstClass(kind: ClassKind, fallback: string): (factory: ApplicationFactory) => string {
  return ({ application }) => application.classesOf(kind)[0] ?? fallback;
}

export const applicationHooksExtensions: Extension[] = [
  implement(SchAppClass, ApplicationFactory, {
    AppGetComponentBaseClass: ({ application }) => application.classesOf("component"),
    AppListValidRouteTypes: ({ application }) => application.classesOf("route"),
    AppGetRouteBaseClass: firstClass("route", "SchRoute"),
    AppGetGroupBaseClass: firstClass("group", "SchGroup"),
    AppGetZoneBaseClass: firstClass("zone", "SchZone"),
  }),
  implement(SchAppEnvironment, ApplicationFactory, {
    AppLoadFeatFiles: ignore,
    AppInitWhenApplicationStarts: ignore,
    AppCleanUpWhenApplicationEnds: ignore,
  }),
  implement(SchAppModelInit, ApplicationFactory, { AppInit: ignore }),
];
