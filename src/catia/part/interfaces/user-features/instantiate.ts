import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_WINDOW } from "#catia/automation/interfaces/gap-reasons.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { anyParameter } from "#catia/knowledge/interfaces/parameters/parameters.ts";
import { CATPathElement } from "#catia/product/interfaces/path-element.ts";
import {
  comInterface,
  type Extension,
  fail,
  gap,
  implement,
  invalidArgument,
  method,
  out,
  t,
  whyDisconnected,
} from "#com";
import type { Feature } from "#model/feature.ts";
import { partOf, SetHolder } from "../../model/part-feature.ts";
import { findInPart } from "../../model/tree/finding.ts";
import {
  giveInput,
  type Input,
  objectionTo,
  UserFeatureReference,
} from "../../model/user-features/features.ts";
import { byRole, Instantiation, place, requireDestination } from "../../model/user-features/instantiation.ts";
import { referenced } from "../reference.ts";
import { HybridShapeInstance, inputOf, inputValue, NO_EXTERNAL_LINKS, pathTo } from "./instance.ts";

/** How far a script has come in instantiating a reference. */
class Progress extends Facet<UserFeatureReference> {
  readonly name = "Instantiation";
  readonly instantiation = new Instantiation("SetDestinationPath");
  destination: Feature | undefined = undefined;
  filterMessage = "";

  /** What has been given so far is kept, unless the instance is to go into another document. */
  aimAt(leaf: Feature): Feature {
    const destination = requireDestination(leaf);
    const { instantiation } = this;
    const isSameDocument = instantiation.current && instantiation.unplaced.document === leaf.document;
    if (!isSameDocument) instantiation.begin(this.owner, partOf(leaf));
    this.environment.journal.set(this as Progress, "destination", destination);
    return destination;
  }

  instantiate(): void {
    const { unplaced } = this.instantiation;
    const { destination } = this;
    if (!destination || whyDisconnected(destination))
      fail("the destination is gone; call SetDestinationPath again");
    place(unplaced, destination);
  }
}

const ONE_FORMAT =
  "formats serve to paste solids, and an instance here is always a copy that follows its inputs";

const position = t.choice("Inside", "After");
const roles = out(t.array(t.string));

export class CATIUdfInstantiate extends comInterface({
  name: "CATIUdfInstantiate",
  backedBy: UserFeatureReference,
  doc: "Instantiates a user feature: set a destination, give inputs now or later, instantiate, and end. Positions count from 1.",
}) {
  SetDestinationPath = method("Starts an instantiation in a part, in a geometrical set, or after a shape.", {
    path: referenced,
    destinationPath: out(CATPathElement),
    destination: out(someObject),
  });
  SetDestinationPathOfInsertion = method("The same: `Inside` a part or a set, or `After` a shape.", {
    path: referenced,
    position,
  });
  GetDefaultDestinationOfInsertion = method("Where a part would take the instance.", {
    partPath: referenced,
    path: out(CATPathElement),
    position: out(position),
  });
  GetListInputs = method("The same as `GetOldInputs`.", { values: out(t.array(inputValue)), roles });
  GetOldInputs = method("The features that the reference was defined on, and their roles.", {
    values: out(t.array(inputValue)),
    roles,
  });
  GetOldInput = method("One of those features.", { position: t.long }, inputValue);
  GetNewInput = method("The value that an input has been given.", { position: t.long }, inputValue);
  GetNewInputPathElement = method("A path to that value.", {
    position: t.long,
    path: out(t.nullable(CATPathElement)),
  });
  FilterInput = method("A path to a feature if that can be an input's value, or else `null`.", {
    position: t.long,
    selection: referenced,
    filtered: out(t.nullable(CATPathElement)),
  });
  GetFilterInputMessage = method("Why the last `FilterInput` gave `null`.", { message: out(t.string) });
  SetNewInput = method("Gives an input its value. Its role serves for its position.", {
    position: t.index,
    value: referenced,
  });
  UseIdenticalName = method(
    "Gives each input the feature of the destination part that is named as its role.",
    {
      root: t.optional(someObject),
    },
  );
  GetParameters = method("The published parameters of the coming instance, and their roles.", {
    parameters: out(t.array(anyParameter)),
    roles,
  });
  Instantiate = method("Puts the instance in its destination. The argument is not used.", {
    destination: t.optional(someObject),
  });
  GetInstantiated = method("The new instance.", { reference: t.optional(referenced) }, HybridShapeInstance);
  SetDisplayName = method("Names the instance.", { name: t.string });
  GetDisplayName = method("The instance's name; the reference's before an instantiation.", {
    name: out(t.string),
  });
  EndInstantiate = method("Finishes the instantiation.");
  Reset = method("Gives up an instantiation that has not come as far as `Instantiate`.");

  GetListAvalaibleFormat = gap(ONE_FORMAT);
  GetCurrentFormat = gap(ONE_FORMAT);
  SetCurrentFormat = gap(ONE_FORMAT);
  GetExternalLinks = gap(NO_EXTERNAL_LINKS);
  UpdatePreview = gap(NEEDS_WINDOW);
}

const instantiationOf = (reference: UserFeatureReference): Instantiation =>
  Progress.of(reference).instantiation;

const newInput = (reference: UserFeatureReference, index: number | string): Input =>
  inputOf(instantiationOf(reference).begun, index);

const namesOf = (features: readonly Feature[]): string[] => features.map(({ name }) => name);

export function oldInputs({ inside: { inputs } }: UserFeatureReference): {
  values: (Feature | null)[];
  roles: string[];
} {
  return { values: inputs.map(({ source }) => source), roles: namesOf(inputs) };
}

export const instantiateExtension: Extension = implement(CATIUdfInstantiate, UserFeatureReference, {
  SetDestinationPath(reference, { path }) {
    const destination = Progress.of(reference).aimAt(path);
    return { destination, destinationPath: pathTo(destination) };
  },
  SetDestinationPathOfInsertion(reference, { path, position }) {
    const fitting = path instanceof SetHolder ? "Inside" : "After";
    if (position !== fitting) invalidArgument(`an instance can only go ${fitting} ${path.name}`);
    Progress.of(reference).aimAt(path);
  },
  GetDefaultDestinationOfInsertion(_, { partPath }) {
    const destination = requireDestination(partOf(partPath));
    return { path: pathTo(destination), position: destination instanceof SetHolder ? "Inside" : "After" };
  },
  GetListInputs: oldInputs,
  GetOldInputs: oldInputs,
  GetOldInput: ({ inside }, { position }) => byRole(inside.inputs, position, "input").source,
  GetNewInput: (reference, { position }) => newInput(reference, position).source,
  GetNewInputPathElement(reference, { position }) {
    const { source } = newInput(reference, position);
    return source && pathTo(source);
  },
  FilterInput(reference, { position, selection }) {
    const objection = objectionTo(newInput(reference, position), selection);
    reference.environment.journal.set(Progress.of(reference), "filterMessage", objection ?? "");
    return objection ? null : pathTo(selection);
  },
  GetFilterInputMessage: (reference) => Progress.of(reference).filterMessage,
  SetNewInput: (reference, { position, value }) => giveInput(newInput(reference, position), value),
  UseIdenticalName(reference) {
    const { begun } = instantiationOf(reference);
    for (const input of begun.inside.inputs) {
      const namesake = findInPart(partOf(begun), input.name);
      if (namesake && !objectionTo(input, namesake)) giveInput(input, namesake);
    }
  },
  GetParameters(reference) {
    const { published } = instantiationOf(reference).begun.inside;
    return { parameters: published, roles: namesOf(published) };
  },
  Instantiate: (reference) => Progress.of(reference).instantiate(),
  GetInstantiated(reference, { reference: given = reference }) {
    if (given !== reference)
      invalidArgument(`${given.name} is not the reference; find an instance's shapes with GetOutput`);
    return instantiationOf(reference).placed;
  },
  SetDisplayName(reference, { name }) {
    instantiationOf(reference).begun.name = name;
  },
  GetDisplayName: (reference) => (instantiationOf(reference).current ?? reference).name,
  EndInstantiate: (reference) => instantiationOf(reference).finish(),
  Reset: (reference) => instantiationOf(reference).end(),
});
