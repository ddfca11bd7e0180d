// Turns the parameters of CATIA's own files into features, for any owner.
import type { V5Parameter, V5ParameterSet } from "#formats/v5/parameters.ts";
import type { ModelDocument } from "#model/document.ts";
import { markUnread } from "#model/unread.ts";
import { kindNamed } from "../values/kinds.ts";
import { OTHER_PARAMETERS, ParameterSetFeature } from "./owners.ts";
import { createParameter, type ScalarParameter } from "./parameter-features.ts";

/** It is not known how the files store these. */
const NEVER_READ = ["comment", "isHidden"];

/** A parameter that has no father yet, or `undefined` if macrohost has none of its type. */
function importParameter(document: ModelDocument, data: V5Parameter): ScalarParameter | undefined {
  const { name, value, choices = [] } = data;
  const kind = kindNamed(data.type);
  if (!kind) return undefined;
  const parameter = createParameter(document, name, { kind, value });
  if (data.isRenamed) parameter.isRenamed = true;
  const hasValidChoices = value !== undefined && choices.includes(value);
  if (hasValidChoices) parameter.choices = choices;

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
  create = importParameter,
): boolean {
  const { document } = set;
  let isWhole = true;
  for (const data of parameters) {
    const parameter = create(document, data);
    if (parameter) set.add("parameters", parameter);
    else isWhole = false;
  }
  if (!isWhole) markUnread(set, [OTHER_PARAMETERS]);
  for (const data of sets) {
    const inner = set.add("sets", document.create(ParameterSetFeature, { name: data.name }));
    if (data.isPartial) markUnread(inner, [OTHER_PARAMETERS]);
    isWhole = importParameters(inner, data.parameters, data.sets, create) && isWhole && !data.isPartial;
  }
  return isWhole;
}

/** The parameters of one container, by the ids of their records, for the relations that name them. */
export class ImportedParameters {
  readonly #byId = new Map<number | undefined, ScalarParameter>();
  readonly #byDriver = new Map<number, ScalarParameter[]>();

  /** Takes the ids of the relations that will be imported. */
  constructor(relations: readonly number[]) {
    for (const id of relations) this.#byDriver.set(id, []);
  }

  readonly create = (document: ModelDocument, data: V5Parameter): ScalarParameter | undefined => {
    const outputs = data.driver === undefined ? undefined : this.#byDriver.get(data.driver);
    // A relation inside a feature, such as the one that mirrors a pad, is not listed. Its result would go stale unseen.
    const value = data.driver !== undefined && !outputs ? undefined : data.value;
    const parameter = importParameter(document, { ...data, value, isDriven: data.isDriven && !outputs });
    if (!parameter) return undefined;
    outputs?.push(parameter);
    if (data.id !== undefined) this.#byId.set(data.id, parameter);
    return parameter;
  };

  withId(id: number | undefined): ScalarParameter | undefined {
    return this.#byId.get(id);
  }

  drivenBy(relation: number): readonly ScalarParameter[] {
    return this.#byDriver.get(relation) ?? [];
  }
}
