// The schematic side of a session: its current document and application, and the applications' factories.
import { Facet, type Hosted, type Session } from "#catia/automation/model/automation-object.ts";
import { fail, lateTypes } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { ModelDocument } from "#model/document.ts";
import type { FeatureClass } from "#model/feature-type.ts";
import { Workspace } from "#model/workspace.ts";
import {
  type Application,
  Applications,
  type Classified,
  type ClassKind,
} from "./applications/application.ts";
import { ELECTRICAL } from "./applications/built-in.ts";
import { callHook } from "./hooks.ts";
import { SchematicFeature, schematicOf } from "./schematic.ts";

export function currentDocument({ environment }: Hosted): ModelDocument {
  return environment.service(Workspace).active ?? fail("no document is open");
}

export interface NewObject {
  readonly className: string;
  readonly document?: ModelDocument;
  readonly lineId?: string;
}

const factoriesByOwner = new WeakMap<object, Map<Application, ApplicationFactory>>();

/** An application as scripts see it. It works in its schematic, or for the session in the current document. */
export class ApplicationFactory extends Facet<SchematicFeature | Session> {
  static arrivesAs = "SchAppObjectFactory";

  constructor(
    owner: SchematicFeature | Session,
    readonly application: Application,
  ) {
    super(owner);
  }

  static named(owner: SchematicFeature | Session, name: string): ApplicationFactory {
    const application = owner.environment.service(Applications).named(name);
    const factories = factoriesByOwner.get(owner) ?? new Map<Application, ApplicationFactory>();
    const factory = factories.get(application) ?? new ApplicationFactory(owner, application);
    factoriesByOwner.set(owner, factories.set(application, factory));
    return factory;
  }

  get name(): string {
    return this.application.name;
  }

  /** The document to make an object in. The first time, the application's `AppInit` is told of it. */
  documentFor(given: ModelDocument | undefined): ModelDocument {
    const document =
      given ?? (this.owner instanceof SchematicFeature ? this.owner.document : currentDocument(this));
    const schematic = schematicOf(document);
    if (!schematic.applicationNames.includes(this.name)) {
      schematic.applicationNames = [...schematic.applicationNames, this.name];
      callHook(this, "AppInit", { document });
    }
    return document;
  }

  /** A new object of one of the application's classes. It is not part of the schematic yet. */
  create<Made extends Classified>(type: FeatureClass<Made>, kind: ClassKind, args: NewObject): Made {
    const document = this.documentFor(args.document);
    return document.create(type, this.application.classify(kind, args.className) as Partial<Made>);
  }

  [lateTypes](): readonly string[] {
    return [this.name];
  }
}

/** The application that a host's session is in. */
export class CurrentApplication {
  name: string = ELECTRICAL.Application;
  hasStarted = false;

  constructor(readonly environment: Environment) {}
}

export function switchApplication(session: Session, name: string): void {
  const { environment } = session;
  const current = environment.service(CurrentApplication);
  const next = ApplicationFactory.named(session, name);
  if (current.hasStarted && current.name === name) return;
  if (current.hasStarted)
    callHook(ApplicationFactory.named(session, current.name), "AppCleanUpWhenApplicationEnds", {});
  callHook(next, "AppLoadFeatFiles", {});
  environment.journal.set(current, "name", name);
  environment.journal.set(current, "hasStarted", true);
  callHook(next, "AppInitWhenApplicationStarts", {});
}

export class SchematicWorkbench extends Facet<ModelDocument> {
  readonly name = "SchWorkbench";
}
