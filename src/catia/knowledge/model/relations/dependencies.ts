// Which relations read and set a parameter, and how a change spreads through them.

import { ComError, fail } from "#com";
import type { Feature } from "#model/feature.ts";
import { pointersTo } from "#model/pointing.ts";
import { deleteFeature } from "#model/tree.ts";
import { requireRead } from "#model/unread.ts";
import type { ScalarParameter } from "../parameters/parameter-features.ts";
import type { Scalar } from "../values/kinds.ts";
import type { RelationFeature } from "./relation-features.ts";

const MAX_NAMES_IN_CYCLE = 20;

function relationsPointingAt(parameter: Feature, list: "operands" | "outputs"): RelationFeature[] {
  return pointersTo(parameter)
    .filter(({ source, attribute }) => attribute.name === list && source.isA("Relation"))
    .map(({ source }) => source as RelationFeature);
}

export function relationsSetting(parameter: Feature): RelationFeature[] {
  return relationsPointingAt(parameter, "outputs");
}

function relationsNaming(parameter: Feature): RelationFeature[] {
  return relationsPointingAt(parameter, "operands");
}

/** The active relation that sets a parameter. There is at most one. */
export function driverOf(parameter: Feature): RelationFeature | undefined {
  return relationsSetting(parameter).find(({ isActive }) => isActive);
}

function activeReadersOf(parameters: readonly Feature[]): RelationFeature[] {
  return parameters.flatMap(relationsNaming).filter(({ isActive }) => isActive);
}

function refuseCycle(cycle: readonly RelationFeature[]): never {
  const names = cycle.slice(0, MAX_NAMES_IN_CYCLE).map(({ name }) => name);
  if (cycle.length > names.length) names.push("…");
  const path = [...names, names[0]].join(" -> ");
  return fail(`that makes a cycle, in which each relation feeds the next: ${path}`);
}

/** Some relations and all that their results reach, each before those that it feeds. */
function inOrderFrom(starts: readonly RelationFeature[]): RelationFeature[] {
  const finished = new Set<RelationFeature>();
  const onPath = new Set<RelationFeature>();
  const path: { relation?: RelationFeature; readers: RelationFeature[] }[] = [{ readers: [...starts] }];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const reader = step.readers.pop();
    if (!reader) {
      path.pop();
      if (step.relation && onPath.delete(step.relation)) finished.add(step.relation);
    } else if (reader !== step.relation && !finished.has(reader)) {
      if (onPath.has(reader)) refuseCycle([...onPath].slice([...onPath].indexOf(reader)));
      onPath.add(reader);
      path.push({ relation: reader, readers: activeReadersOf(reader.outputs) });
    }
  }
  return [...finished].reverse();
}

/** Values may be inconsistent while a macro sets them one by one, so only `Update` fails on them. */
function evaluateOrWarn(relation: RelationFeature): void {
  const { journal, run } = relation.environment;
  try {
    journal.atomically(() => relation.build());
  } catch (error) {
    if (!(error instanceof ComError)) throw error;
    run.warn(`${error.message}; its results stay as they were`);
  }
}

/** Evaluates a relation that is new or has changed, and then all that it feeds. */
export function takeEffect(relation: RelationFeature): void {
  if (!relation.isActive) return;
  for (const output of relation.outputs) {
    const driver = relationsSetting(output).find((other) => other !== relation && other.isActive);
    if (driver) fail(`${output.name} is already set by ${driver.name}; deactivate or remove that first`);
  }
  for (const reached of inOrderFrom([relation])) evaluateOrWarn(reached);
}

/** Gives a parameter a value as a user does: the relations that it feeds follow at once. */
export function assign(parameter: ScalarParameter, value: Scalar): void {
  requireRead(parameter, "relation", "a value that a relation sets cannot be changed");
  const driver = driverOf(parameter);
  if (driver) fail(`${parameter.name} is set by ${driver.name}; deactivate or remove that first`);
  parameter.store(value);
  for (const relation of inOrderFrom(activeReadersOf([parameter]))) evaluateOrWarn(relation);
}

export function setActive(relation: RelationFeature, isActive: boolean): void {
  relation.isActive = isActive;
  takeEffect(relation);
}

export function deleteParameter(parameter: Feature): void {
  const [relation] = relationsNaming(parameter);
  if (relation) fail(`${parameter.name} is named in ${relation.name}; modify or remove that first`);
  deleteFeature(parameter);
}
