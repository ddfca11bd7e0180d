import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_WINDOW } from "#catia/automation/interfaces/gap-reasons.ts";
import { someFeature } from "#catia/knowledge/interfaces/parameters/parameter.ts";
import { anyParameter } from "#catia/knowledge/interfaces/parameters/parameters.ts";
import { comInterface, type Extension, gap, implement, inout, method, out, t } from "#com";
import {
  internalParameter,
  internalParameters,
  publish,
  publishedParameter,
  setComponents,
  setRole,
  whyNotComponents,
} from "../../model/user-features/defining.ts";
import { UserFeatureReference } from "../../model/user-features/features.ts";
import { referenced } from "../reference.ts";
import { inputValue, NO_EXTERNAL_LINKS } from "./instance.ts";
import { oldInputs } from "./instantiate.ts";

export class CATIUdfFeature extends comInterface({
  name: "CATIUdfFeature",
  backedBy: UserFeatureReference,
  doc: "Defines a user feature: set its components, name its inputs, and publish parameters. Positions count from 1.",
}) {
  AddComponents = method(
    "Adds a feature to a list of components, and says what is wrong with that list, if anything.",
    {
      selection: referenced,
      components: inout(t.optional(t.array(t.typed(someFeature, { output: "AnyObject" })), [])),
      message: out(t.string),
    },
  );
  VerifyComponents = method("What is wrong with a list of components; empty if nothing is.", {
    components: t.array(referenced),
    message: out(t.string),
  });
  SetComponents = method(
    "Copies shapes, sets, parameters and relations into it, replacing any earlier ones. What they need from outside becomes its inputs.",
    { components: t.array(referenced) },
  );
  GetReferenceComponents = method("Its copies of the components.", {}, t.array(someObject));
  GetListInputs = method("The features that its components need, and their roles.", {
    values: out(t.array(inputValue)),
    roles: out(t.array(t.string)),
  });
  GetInputsNumber = method("How many inputs it has.", { count: out(t.long) });
  GetInput = method("The feature that an input was defined on.", {
    position: t.long,
    value: out(inputValue),
  });
  GetInputRole = method("An input's role; at first the name of its feature.", {
    position: t.long,
    role: out(t.string),
  });
  SetInputRole = method("Names an input.", { position: t.long, role: t.string });
  GetInternalParameters = method("The parameters that can be published.", {
    parameters: out(t.array(anyParameter)),
  });
  GetParameters = method("The published parameters.", { parameters: out(t.array(anyParameter)) });
  AddParameter = method("Publishes a parameter, so that each instance can have a value of its own.", {
    parameter: someFeature,
  });
  RemoveParameter = method("Stops publishing a parameter.", { parameter: someFeature });
  GetParameterRole = method("A published parameter's role; at first its name.", {
    parameter: someFeature,
    role: out(t.string),
  });
  SetParameterRole = method("Names a published parameter.", { parameter: someFeature, role: t.string });

  GetExternalLinks = gap(NO_EXTERNAL_LINKS);
  needsWindow = gap(NEEDS_WINDOW, "GetPreview SetPreview");
}

export const definitionExtension: Extension = implement(CATIUdfFeature, UserFeatureReference, {
  AddComponents(reference, { selection, components: before }) {
    const components = [...new Set([...before, selection])];
    return { components, message: whyNotComponents(reference, components) ?? "" };
  },
  VerifyComponents: (reference, { components }) => whyNotComponents(reference, components) ?? "",
  SetComponents: (reference, { components }) => setComponents(reference, components),
  GetReferenceComponents: ({ body }) => (body ? [...body.shapes, ...body.parameters, ...body.relations] : []),
  GetListInputs: oldInputs,
  GetInputsNumber: ({ inside }) => inside.inputs.length,
  GetInput: ({ inside }, { position }) => inside.input(position).source,
  GetInputRole: ({ inside }, { position }) => inside.input(position).name,
  SetInputRole: ({ inside }, { position, role }) => setRole(inside.input(position), role, inside.inputs),
  GetInternalParameters: ({ inside }) => internalParameters(inside),
  GetParameters: ({ inside }) => inside.published,
  AddParameter: (reference, { parameter }) =>
    publish(reference.inside, internalParameter(reference, parameter)),
  RemoveParameter: (reference, { parameter }) =>
    reference.inside.remove("published", publishedParameter(reference, parameter)),
  GetParameterRole: (reference, { parameter }) => publishedParameter(reference, parameter).name,
  SetParameterRole: (reference, { parameter, role }) =>
    setRole(publishedParameter(reference, parameter), role, reference.inside.published),
});
