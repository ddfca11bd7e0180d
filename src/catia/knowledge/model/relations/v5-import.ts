// The relations of CATIA's own files. A formula is kept only if it gives the value that CATIA stored.

import { markNameUnread } from "#catia/automation/model/names.ts";
import { unlessFailed } from "#com";
import type { V5Relation } from "#formats/v5/part/knowledge.ts";
import type { Feature } from "#model/feature.ts";
import { markUnread } from "#model/unread.ts";
import { compileExpression } from "../expressions/compile.ts";
import { spellName } from "../expressions/tokens.ts";
import { nearestKnowledge } from "../parameters/owners.ts";
import type { ScalarParameter } from "../parameters/parameter-features.ts";
import { nameWithin } from "../parameters/paths.ts";
import type { ImportedParameters } from "../parameters/v5-import.ts";
import { areEqual } from "../values/kinds.ts";
import { FormulaFeature, parameterScope, type RelationFeature, UnreadRelation } from "./relation-features.ts";

type FormulaValues = Pick<FormulaFeature, "body" | "spellings" | "operands" | "outputs">;

const INPUT = /#(\d+)_ ?/g;

function formulaOf(
  data: V5Relation,
  owner: Feature,
  parameters: ImportedParameters,
): FormulaValues | undefined {
  const inputs = data.inputs.flatMap((id) => parameters.withId(id) ?? []);
  const output = parameters.withId(data.outputs[0]);
  const isWhole = inputs.length === data.inputs.length && data.outputs.length === 1;
  if (data.formula === undefined || !output || !isWhole || inputs.includes(output)) return undefined;

  const names = inputs.map((input) => nameWithin(owner, input));
  const bindings = new Map(inputs.map((input, position) => [names[position] as string, input]));
  if (bindings.size < new Set(inputs).size) return undefined;
  const body = data.formula.replace(INPUT, (text, number) => {
    const name = names[Number(number) - 1];
    return name === undefined ? text : spellName(name) + (text.endsWith(" ") ? " " : "");
  });

  const scope = parameterScope(owner, (name) => bindings.get(name));
  const isConfirmed = unlessFailed(() => {
    const term = compileExpression(body, scope, output.kind);
    return data.isActive === false || areEqual(term.evaluate() ?? Number.NaN, output.value);
  });
  if (!isConfirmed) return undefined;
  return {
    body: body.trim(),
    spellings: [...bindings.keys()],
    operands: [...bindings.values()],
    outputs: [output],
  };
}

function createUnread(
  data: V5Relation,
  { document }: Feature,
  parameters: ImportedParameters,
): UnreadRelation {
  const known = (ids: readonly (number | undefined)[]): ScalarParameter[] =>
    ids.flatMap((id) => parameters.withId(id) ?? []);
  const outputs = [...new Set([...known(data.outputs), ...parameters.drivenBy(data.id)])];
  const operands = known(data.inputs);
  const relation = document.create(UnreadRelation, { fileType: data.type, operands, outputs });
  relation.builtFrom = relation.inputValues;
  markUnread(relation, ["body"]);
  return relation;
}

/** Gives an owner its relations, and says how many of them cannot be evaluated. */
export function importRelations(
  owner: Feature,
  relations: readonly V5Relation[],
  parameters: ImportedParameters,
): number {
  let unread = 0;
  for (const data of relations) {
    const formula = data.isActive === undefined ? undefined : formulaOf(data, owner, parameters);
    const relation: RelationFeature = formula
      ? owner.document.create(FormulaFeature, formula)
      : createUnread(data, owner, parameters);
    if (!formula) unread++;
    relation.name = data.name;
    if (!data.isNameKnown) markNameUnread(relation);
    if (data.isActive === false) relation.isActive = false;
    if (data.isActive === undefined) markUnread(relation, ["activity"]);
    if (data.comment) relation.comment = data.comment;
    markUnread(relation, data.comment === undefined ? ["comment", "isHidden"] : ["isHidden"]);
    nearestKnowledge(owner).add("relations", relation);
  }
  return unread;
}
