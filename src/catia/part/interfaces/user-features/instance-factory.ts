import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { anyParameter } from "#catia/knowledge/interfaces/parameters/parameters.ts";
import {
  comInterface,
  type Extension,
  fail,
  implement,
  method,
  quote,
  t,
  whyDisconnected,
  writeOnly,
} from "#com";
import { lockDocument, unlockDocument } from "#model/closing.ts";
import type { Feature } from "#model/feature.ts";
import { GeometricalSet, type PartFeature, PartModel } from "../../model/part-feature.ts";
import { giveInput, UserFeatureReference } from "../../model/user-features/features.ts";
import {
  byRole,
  defaultDestination,
  draftInstance,
  Instantiation,
  place,
} from "../../model/user-features/instantiation.ts";
import { Factory } from "../hybrid-shapes/factory.ts";
import { referenced } from "../reference.ts";
import { HybridShapeInstance } from "./instance.ts";

interface Source {
  readonly reference: UserFeatureReference;
  /** A document that the factory opened is locked, and closed at the end. The user's own stay as they are. */
  readonly wasOpened: boolean;
}

export class InstanceMaker extends Facet<PartFeature> {
  readonly name = "InstanceFactory";
  readonly instantiation = new Instantiation("BeginInstantiate");
  source: Source | undefined = undefined;
  mode: "Inside" | "After" = "After";

  get reference(): UserFeatureReference {
    const { reference } =
      this.source ?? fail("the factory has no reference; call BeginInstanceFactory first");
    const reason = whyDisconnected(reference);
    return reason ? fail(`${reference.name} ${reason}`) : reference;
  }

  get destination(): Feature {
    const destination = defaultDestination(this.owner);
    const isShape = !(destination instanceof GeometricalSet) && destination !== this.owner;
    return isShape && this.mode === "Inside" ? (destination.father ?? destination) : destination;
  }

  begin(name: string, path: string): void {
    this.end();
    const { workspace } = this.owner.document;
    const { serials } = workspace;
    const document = workspace.findStoredAs(path) ?? workspace.open(path);
    if (!(document instanceof PartModel)) fail(`${document.name} is no part, so it holds no user features`);
    const reference = byRole(document.part.userFeatures, name, `user feature in ${document.name} called`);
    const wasOpened = document.serial > serials;
    if (wasOpened) lockDocument(document);
    this.environment.journal.set(this as InstanceMaker, "source", { reference, wasOpened });
  }

  end(): void {
    this.instantiation.end();
    const document = this.source?.wasOpened ? this.source.reference.document : undefined;
    if (document?.isOpen && document.locks > 0) unlockDocument(document);
    this.environment.journal.set(this as InstanceMaker, "source", undefined);
  }
}

export class InstanceFactory extends comInterface({
  name: "InstanceFactory",
  base: Factory,
  iid: "fc7949ec-bc89-11d5-a396-00d0b7ac7adb",
  doc: "Instantiates user features in a part: with `AddInstance`, or with the other calls in their order here.",
}) {
  AddInstance = method(
    "Adds an instance at the object in work. Give it its inputs before the next update.",
    { reference: t.instance(AnyObject, UserFeatureReference, "the reference of a user feature") },
    HybridShapeInstance,
  );
  BeginInstanceFactory = method("Finds a user feature in a part document, which it opens if need be.", {
    name: t.string,
    path: t.string,
  });
  InstantiationMode = writeOnly(
    "Whether instances go right `After` a shape that is in work, or at the end `Inside` its set.",
    t.choice("Inside", "After"),
  );
  BeginInstantiate = method("Starts on one instance.");
  PutInputData = method("Gives the input of a role its value.", { role: t.string, value: referenced });
  GetParameter = method("A published parameter of the coming instance.", { role: t.string }, anyParameter);
  Instantiate = method(
    "Adds the instance at the object in work. Every input needs a value.",
    {},
    HybridShapeInstance,
  );
  EndInstantiate = method("Finishes one instance. `BeginInstantiate` can follow again.");
  EndInstanceFactory = method("Closes the document that `BeginInstanceFactory` opened.");
}

export const instanceFactoryExtension: Extension = implement(InstanceFactory, InstanceMaker, {
  AddInstance: ({ owner, destination }, { reference }) => place(draftInstance(reference, owner), destination),
  BeginInstanceFactory: (maker, { name, path }) => maker.begin(name, path),
  InstantiationMode: { set: (maker, mode) => maker.environment.journal.set(maker, "mode", mode) },
  BeginInstantiate: ({ instantiation, reference, owner }) => instantiation.begin(reference, owner),
  PutInputData: ({ instantiation }, { role, value }) =>
    giveInput(byRole(instantiation.begun.inside.inputs, role, "input"), value),
  GetParameter: ({ instantiation }, { role }) =>
    byRole(instantiation.begun.inside.published, role, "published parameter"),
  Instantiate({ instantiation: { unplaced }, destination }) {
    const missing = unplaced.inside.inputs.filter(({ source }) => !source).map(({ name }) => quote(name));
    if (missing.length > 0) fail(`an input has no value: call PutInputData for ${missing.join(", ")}`);
    return place(unplaced, destination);
  },
  EndInstantiate: ({ instantiation }) => instantiation.finish(),
  EndInstanceFactory(maker) {
    if (!maker.source) fail("the factory has no reference; call BeginInstanceFactory first");
    maker.end();
  },
});
