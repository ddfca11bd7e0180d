import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { anyParameter } from "#catia/knowledge/interfaces/parameters/parameters.ts";
import { CATPathElement } from "#catia/product/interfaces/path-element.ts";
import { PathElement } from "#catia/product/model/path-element.ts";
import { comInterface, type Extension, gap, implement, method, out, property, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { giveInput, UserFeatureInstance, whyNotInput } from "../../model/user-features/features.ts";
import { HybridShape } from "../hybrid-shapes/hybrid-shape.ts";
import { referenced } from "../reference.ts";

export const NO_EXTERNAL_LINKS =
  "it lists URLs and design table files, which user features do not keep apart";

/** An input's value: `null` until it has one. */
export const inputValue = t.nullable(someObject);

export class HybridShapeInstance extends comInterface({
  name: "HybridShapeInstance",
  base: HybridShape,
  backedBy: UserFeatureInstance,
  doc: "An instance of a user feature. It is also a `Point`, a `Line` or a `Plane`, like its main result.",
}) {
  InputsCount = property("How many inputs it has.", t.long);
  ParametersCount = property("How many published parameters it has.", t.long);
  OutputsCount = property("How many shapes it holds.", t.long);
  GetInput = method("The value of an input.", { role: t.string }, inputValue);
  GetInputData = method("The same as `GetInput`.", { role: t.string }, inputValue);
  GetInputFromPosition = method("The value of an input, from 1.", { position: t.long }, inputValue);
  GetInputDataFromPosition = method("The same as `GetInputFromPosition`.", { position: t.long }, inputValue);
  PutInput = method("Gives an input a value, which takes effect at the next update.", {
    role: t.string,
    value: referenced,
  });
  PutInputData = method("The same as `PutInput`.", { role: t.string, value: referenced });
  GetParameter = method("A published parameter.", { role: t.string }, anyParameter);
  GetParameterFromPosition = method("A published parameter, from 1.", { position: t.long }, anyParameter);
  GetOutput = method("One of its shapes by name.", { name: t.string }, HybridShape);
  GetOutputFromPosition = method(
    "One of its shapes, from 1 for the main result.",
    { position: t.long },
    HybridShape,
  );
}

export class CATIUdfFeatureInstance extends comInterface({
  name: "CATIUdfFeatureInstance",
  backedBy: UserFeatureInstance,
  doc: "An instance of a user feature. Inputs, parameters and outputs are found by their roles, or by positions from 1.",
}) {
  Init = method("Starts an edit. Nothing needs preparing here, so it may be left out.");
  Reset = method("Ends an edit, and keeps its changes. It may be left out too.");
  GetInputsNumber = method("How many inputs it has.", { count: out(t.long) });
  GetInputRole = method("The role of an input.", { position: t.long, role: out(t.string) });
  GetInput = method("The value of an input.", { index: t.index, value: out(inputValue) });
  GetSourceInput = method("The same as `GetInput`.", { role: t.string, value: out(inputValue) });
  FilterInput = method("A path to a feature if that can be an input's value, or else `null`.", {
    index: t.index,
    selection: referenced,
    filtered: out(t.nullable(CATPathElement)),
  });
  SetNewInput = method("Gives an input a value, which takes effect at the next update.", {
    index: t.index,
    value: referenced,
  });
  GetParameter = method("A published parameter.", { role: t.string, parameter: out(anyParameter) });
  GetParameters = method("The published parameters.", { parameters: out(t.array(anyParameter)) });
  GetParameterRole = method("The role of a published parameter.", {
    parameter: referenced,
    role: out(t.string),
  });
  GetOutputsNumber = method("How many shapes it holds.", { count: out(t.long) });
  GetOutput = method("One of its shapes. The first is the main result.", {
    index: t.index,
    output: out(HybridShape),
  });
  GetExternalLinks = gap(NO_EXTERNAL_LINKS);
}

export function pathTo(feature: Feature): PathElement {
  return new PathElement(feature.environment, [feature]);
}

export const instanceExtensions: Extension[] = [
  implement(HybridShapeInstance, UserFeatureInstance, {
    InputsCount: ({ inside }) => inside.inputs.length,
    ParametersCount: ({ inside }) => inside.published.length,
    OutputsCount: ({ inside }) => inside.shapes.length,
    GetInput: ({ inside }, { role }) => inside.input(role).source,
    GetInputData: ({ inside }, { role }) => inside.input(role).source,
    GetInputFromPosition: ({ inside }, { position }) => inside.input(position).source,
    GetInputDataFromPosition: ({ inside }, { position }) => inside.input(position).source,
    PutInput: ({ inside }, { role, value }) => giveInput(inside.input(role), value),
    PutInputData: ({ inside }, { role, value }) => giveInput(inside.input(role), value),
    GetParameter: ({ inside }, { role }) => inside.parameter(role),
    GetParameterFromPosition: ({ inside }, { position }) => inside.parameter(position),
    GetOutput: ({ inside }, { name }) => inside.output(name),
    GetOutputFromPosition: ({ inside }, { position }) => inside.output(position),
  }),
  implement(CATIUdfFeatureInstance, UserFeatureInstance, {
    Init() {},
    Reset() {},
    GetInputsNumber: ({ inside }) => inside.inputs.length,
    GetInputRole: ({ inside }, { position }) => inside.input(position).name,
    GetInput: ({ inside }, { index }) => inside.input(index).source,
    GetSourceInput: ({ inside }, { role }) => inside.input(role).source,
    FilterInput: ({ inside }, { index, selection }) =>
      whyNotInput(inside.input(index), selection) ? null : pathTo(selection),
    SetNewInput: ({ inside }, { index, value }) => giveInput(inside.input(index), value),
    GetParameter: ({ inside }, { role }) => inside.parameter(role),
    GetParameters: ({ inside }) => inside.published,
    GetParameterRole: (instance, { parameter }) => instance.roleOf(parameter),
    GetOutputsNumber: ({ inside }) => inside.shapes.length,
    GetOutput: ({ inside }, { index }) => inside.output(index),
  }),
];
