// A relation's text, and the parameters that its names stand for.
import { fail, invalidArgument } from "#com";
import type { Feature } from "#model/feature.ts";
import { spellName, tokenize } from "../expressions/tokens.ts";
import { contentsOf } from "../parameters/contents.ts";
import { ownerOf } from "../parameters/owners.ts";
import { ScalarParameter } from "../parameters/parameter-features.ts";
import { findParameter, isSpellingOf, nameWithin } from "../parameters/paths.ts";
import { takeEffect } from "./dependencies.ts";
import { FormulaFeature, parameterScope, RuleFeature, type WrittenRelation } from "./relation-features.ts";

const MAX_NAMES_TO_SUGGEST_FROM = 1000;

function namesWithin(owner: Feature): string[] {
  const { parameters } = contentsOf(owner);
  return parameters.slice(0, MAX_NAMES_TO_SUGGEST_FROM).map((parameter) => nameWithin(owner, parameter));
}

/** A relation is found through the links of its own document, so what it sets must be there. */
export function requireSettable(relation: Feature, parameter: ScalarParameter): void {
  if (parameter.document === relation.document) return;
  fail(
    `${relation.name} cannot set ${parameter.name}, which is in ${parameter.document.name}; use a formula`,
  );
}

/** Gives a relation a body, whose names are looked up from an owner, and evaluates it. */
export function writeBody(relation: WrittenRelation, body: string, owner: Feature = ownerOf(relation)): void {
  const former = relation.bindings;
  const bindings = new Map<string, ScalarParameter>();
  const targets = new Set<ScalarParameter>();
  const find = (name: string, isTarget: boolean): ScalarParameter | undefined => {
    const known = former.get(name);
    const parameter = known && isSpellingOf(known, name) ? known : findParameter(owner, name);
    if (!parameter) return undefined;
    if (!(parameter instanceof ScalarParameter))
      invalidArgument(`${name} is a list, which relations cannot use`);
    if (relation instanceof FormulaFeature && relation.outputs.includes(parameter)) {
      fail(`that makes a cycle: ${parameter.name} cannot be computed from itself`);
    }
    if (isTarget) targets.add(parameter);
    bindings.set(name, parameter);
    return parameter;
  };

  relation.body = body;
  relation.compile(parameterScope(relation, find, () => namesWithin(owner)));
  for (const target of targets) requireSettable(relation, target);
  relation.spellings = [...bindings.keys()];
  relation.operands = [...bindings.values()];
  if (relation instanceof RuleFeature) relation.outputs = [...targets];
  for (const parameter of bindings.values()) parameter.noteUse();
  takeEffect(relation);
}

/** The body as it was written, but with the current names of parameters that have been renamed or moved. */
export function currentBody(relation: WrittenRelation): string {
  const { body, bindings } = relation;
  const tokens = tokenize(body);
  let text = "";
  let copiedTo = 0;
  for (const [position, token] of tokens.entries()) {
    const isOperand = token.type === "name" && tokens[position + 1]?.text !== "(";
    const parameter = isOperand ? bindings.get(token.text) : undefined;
    if (!parameter || isSpellingOf(parameter, token.text)) continue;
    text += body.slice(copiedTo, token.start) + spellName(nameWithin(ownerOf(relation), parameter));
    copiedTo = token.end;
  }
  return text + body.slice(copiedTo);
}
