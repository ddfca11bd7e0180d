import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_WINDOW } from "#catia/automation/interfaces/gap-reasons.ts";
import { anyParameter } from "#catia/knowledge/interfaces/parameters/parameters.ts";
import { CATPathElement } from "#catia/product/interfaces/path-element.ts";
import { comInterface, type Extension, gap, implement, invalidArgument, method, out, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { partOf, SetHolder } from "../../model/part-feature.ts";
import { findInPart } from "../../model/tree/finding.ts";
import {
  giveInput,
  type Input,
  UserFeatureReference,
  whyNotInput,
} from "../../model/user-features/features.ts";
import { type Instantiation, Progress, requireDestination } from "../../model/user-features/instantiation.ts";
import { referenced } from "../reference.ts";
import { HybridShapeInstance, inputValue, NO_EXTERNAL_LINKS, pathTo } from "./instance.ts";

const ONE_FORMAT =
  "formats are for pasting solids, and an instance here is always a copy that follows its inputs";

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
  GetDefaultDestinationOfInsertion = method("Where the instance would go in a part.", {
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
  SetNewInput = method("Gives an input its value. Its role can be given in place of its position.", {
    position: t.index,
    value: referenced,
  });
  UseIdenticalName = method(
    "Gives each input the feature of the destination part that has the name of its role.",
    { root: t.optional(someObject) },
  );
  GetParameters = method("The published parameters of the new instance, and their roles.", {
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
  Reset = method("Cancels an instantiation before `Instantiate`.");

  oneFormat = gap(ONE_FORMAT, "GetListAvalaibleFormat GetCurrentFormat SetCurrentFormat");
  GetExternalLinks = gap(NO_EXTERNAL_LINKS);
  UpdatePreview = gap(NEEDS_WINDOW);
}

const instantiationOf = (reference: UserFeatureReference): Instantiation =>
  Progress.of(reference).instantiation;

const newInput = (reference: UserFeatureReference, index: number | string): Input =>
  instantiationOf(reference).started.inside.input(index);

const namesOf = (features: readonly Feature[]): string[] => features.map(({ name }) => name);

export function oldInputs({ inside }: UserFeatureReference): { values: (Feature | null)[]; roles: string[] } {
  const { inputs } = inside;
  return { values: inputs.map(({ source }) => source), roles: namesOf(inputs) };
}

export const instantiateExtension: Extension = implement(CATIUdfInstantiate, UserFeatureReference, {
  SetDestinationPath(reference, { path }) {
    const destination = Progress.of(reference).setDestination(path);
    return { destination, destinationPath: pathTo(destination) };
  },
  SetDestinationPathOfInsertion(reference, { path, position }) {
    const allowed = path instanceof SetHolder ? "Inside" : "After";
    if (position !== allowed) invalidArgument(`an instance can only go ${allowed} ${path.name}`);
    Progress.of(reference).setDestination(path);
  },
  GetDefaultDestinationOfInsertion(_, { partPath }) {
    const destination = requireDestination(partOf(partPath));
    return { path: pathTo(destination), position: destination instanceof SetHolder ? "Inside" : "After" };
  },
  GetListInputs: oldInputs,
  GetOldInputs: oldInputs,
  GetOldInput: ({ inside }, { position }) => inside.input(position).source,
  GetNewInput: (reference, { position }) => newInput(reference, position).source,
  GetNewInputPathElement(reference, { position }) {
    const { source } = newInput(reference, position);
    return source && pathTo(source);
  },
  FilterInput(reference, { position, selection }) {
    const problem = whyNotInput(newInput(reference, position), selection);
    reference.environment.journal.set(Progress.of(reference), "filterMessage", problem ?? "");
    return problem ? null : pathTo(selection);
  },
  GetFilterInputMessage: (reference) => Progress.of(reference).filterMessage,
  SetNewInput: (reference, { position, value }) => giveInput(newInput(reference, position), value),
  UseIdenticalName(reference) {
    const { started } = instantiationOf(reference);
    for (const input of started.inside.inputs) {
      const match = findInPart(partOf(started), input.name);
      if (match && !whyNotInput(input, match)) giveInput(input, match);
    }
  },
  GetParameters(reference) {
    const { published } = instantiationOf(reference).started.inside;
    return { parameters: published, roles: namesOf(published) };
  },
  Instantiate: (reference) => Progress.of(reference).instantiate(),
  GetInstantiated(reference, { reference: given = reference }) {
    if (given !== reference)
      invalidArgument(`${given.name} is not the reference; find an instance's shapes with GetOutput`);
    return instantiationOf(reference).placed;
  },
  SetDisplayName(reference, { name }) {
    instantiationOf(reference).started.name = name;
  },
  GetDisplayName: (reference) => (instantiationOf(reference).current ?? reference).name,
  EndInstantiate: (reference) => instantiationOf(reference).finish(),
  Reset: (reference) => instantiationOf(reference).end(),
});
