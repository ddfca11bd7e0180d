import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { anyParameter } from "#catia/knowledge/interfaces/parameters/parameters.ts";
import { comInterface, type Extension, fail, implement, method, quote, t, writeOnly } from "#com";
import { giveInput, UserFeatureReference } from "../../model/user-features/features.ts";
import { draftInstance, InstanceMaker, place } from "../../model/user-features/instantiation.ts";
import { Factory } from "../factory.ts";
import { referenced } from "../reference.ts";
import { HybridShapeInstance } from "./instance.ts";

export class InstanceFactory extends comInterface({
  name: "InstanceFactory",
  base: Factory,
  iid: "fc7949ec-bc89-11d5-a396-00d0b7ac7adb",
  backedBy: InstanceMaker,
  doc: "Instantiates user features in a part: with `AddInstance`, or with the other calls in their order here.",
}) {
  AddInstance = method(
    "Adds an instance at the object in work. Give it its inputs before the next update.",
    { reference: t.instance(AnyObject, UserFeatureReference, "the reference of a user feature") },
    HybridShapeInstance,
  );
  BeginInstanceFactory = method("Finds a user feature in a part document, which it opens if necessary.", {
    name: t.string,
    path: t.string,
  });
  InstantiationMode = writeOnly(
    "Whether instances go right `After` a shape that is in work, or at the end `Inside` its set.",
    t.choice("Inside", "After"),
  );
  BeginInstantiate = method("Starts on one instance.");
  PutInputData = method("Gives the input of a role its value.", { role: t.string, value: referenced });
  GetParameter = method("A published parameter of the new instance.", { role: t.string }, anyParameter);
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
    giveInput(instantiation.started.inside.input(role), value),
  GetParameter: ({ instantiation }, { role }) => instantiation.started.inside.parameter(role),
  Instantiate({ instantiation: { unplaced }, destination }) {
    const missing = unplaced.inside.inputs.filter(({ source }) => !source).map(({ name }) => quote(name));
    if (missing.length > 0) fail(`an input has no value: call PutInputData for ${missing.join(", ")}`);
    return place(unplaced, destination);
  },
  EndInstantiate: ({ instantiation }) => instantiation.finish(),
  EndInstanceFactory(maker) {
    maker.requireSource();
    maker.end();
  },
});
