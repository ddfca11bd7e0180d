// Turns the parameters of CATIA's own files into features, for any owner.
import type { V5Parameter, V5ParameterSet } from "../../formats/v5/parameters.ts";
import type { ModelDocument } from "../../model/document.ts";
import { markUnread } from "../../model/unread.ts";
import { OTHER_PARAMETERS, ParameterSetFeature } from "./parameters/owners.ts";
import { createParameter, type ScalarParameter } from "./parameters/parameter-features.ts";
import { kindNamed } from "./values/kinds.ts";

/** No file at hand shows how these are kept. */
const NEVER_READ = ["comment", "isHidden"];

/** A parameter that has no father yet, or `undefined` if macrohost has none of its type. */
export function importParameter(document: ModelDocument, data: V5Parameter): ScalarParameter | undefined {
  const { name, value, choices = [] } = data;
  const kind = kindNamed(data.type);
  if (!kind) return undefined;
  const parameter = createParameter(document, name, { kind, value });
  if (data.isRenamed) parameter.isRenamed = true;
  const hasSoundChoices = value !== undefined && choices.includes(value);
  if (hasSoundChoices) parameter.choices = choices;

  markUnread(parameter, NEVER_READ);
  if (value === undefined) markUnread(parameter, ["value"]);
  if (data.hasLimits) markUnread(parameter, ["limits"]);
  if (data.isDriven) markUnread(parameter, ["relation"]);
  return parameter;
}

/**
 * Fills a set: an owner's `nearestKnowledge`, or a product's `userPropertiesOf`. It gives false, and marks the
 * set with `OTHER_PARAMETERS`, if any had to be left out.
 */
export function importParameters(
  set: ParameterSetFeature,
  parameters: readonly V5Parameter[],
  sets: readonly V5ParameterSet[] = [],
): boolean {
  const { document } = set;
  let isWhole = true;
  for (const data of parameters) {
    const parameter = importParameter(document, data);
    if (parameter) set.add("parameters", parameter);
    else isWhole = false;
  }
  if (!isWhole) markUnread(set, [OTHER_PARAMETERS]);
  for (const data of sets) {
    const inner = set.add("sets", document.create(ParameterSetFeature, { name: data.name }));
    isWhole = importParameters(inner, data.parameters, data.sets) && isWhole;
  }
  return isWhole;
}
