// Path names, such as `Part1\Geometrical Set.1\Point.1\X`.
import { type Feature, findNamed } from "../../../model/feature.ts";
import { type Contents, contentsOf, knowledgeComponentsOf } from "./contents.ts";
import {
  contextOf,
  isKnowledgeOwner,
  KnowledgeFeature,
  type KnowledgeHooks,
  ownerBehind,
  ownerOf,
} from "./owners.ts";
import { ParameterFeature } from "./parameter-features.ts";

const SEPARATOR = "\\";

/** The names from the feature's owner down to the feature. */
function stepsTo(feature: Feature): string[] {
  const steps: string[] = [];
  for (let step: KnowledgeHooks | null = feature; step; step = isKnowledgeOwner(step) ? null : step.father) {
    if (step.isSealed) steps.splice(1);
    const isUnnamed = step instanceof KnowledgeFeature || ownerBehind(step) !== step;
    if (!isUnnamed) steps.push(step.name);
  }
  return steps.reverse();
}

export function pathOf(feature: Feature): string {
  return stepsTo(feature).join(SEPARATOR);
}

/** What `Name` gives. */
export function fullName(parameter: ParameterFeature): string {
  return parameter.isRenamed ? parameter.name : pathOf(parameter);
}

/** The shortest name that CATIA would use for a feature from within an owner. */
export function nameWithin(owner: Feature, feature: Feature): string {
  if (ownerOf(feature) !== owner) return pathOf(feature);
  if (feature instanceof ParameterFeature && feature.isRenamed) return feature.name;
  const steps = stepsTo(feature);
  return steps.slice(steps.length > 1 && steps[0] === owner.name ? 1 : 0).join(SEPARATOR);
}

/** Whether a name is a feature's path, or the end of it. */
export function answersTo(feature: Feature, name: string): boolean {
  return `${SEPARATOR}${pathOf(feature)}`.endsWith(SEPARATOR + name);
}

function childNamed(father: KnowledgeHooks, name: string): Feature | undefined {
  if (father.isSealed) return findNamed(knowledgeComponentsOf(father), name);
  const knowledge = isKnowledgeOwner(father) ? father.knowledge : null;
  for (const holder of new Set([knowledge ?? father, contextOf(father), father])) {
    for (const attribute of holder.attributes.values()) {
      const child = findNamed(holder.componentsIn(attribute), name);
      if (child) return child;
    }
  }
  return father.formerChildNamed?.(name);
}

function follow(top: Feature, steps: readonly string[]): ParameterFeature | undefined {
  let feature: Feature | undefined = top;
  for (const step of steps) feature &&= childNamed(feature, step);
  return feature instanceof ParameterFeature ? feature : undefined;
}

const indexes = new WeakMap<Contents, Map<string, ParameterFeature[]>>();

const lastSteps = (path: string, count: number): string =>
  path.split(SEPARATOR).slice(-count).join(SEPARATOR);

/**
 * By the last step of their paths, and by the last two, since every point has an `X`. A name may itself hold a
 * separator. The owner's name is left out: it can change while the index is kept.
 */
function indexOf(contents: Contents): Map<string, ParameterFeature[]> {
  let index = indexes.get(contents);
  if (index) return index;
  index = new Map();
  for (const parameter of contents.parameters) {
    const path = stepsTo(parameter).slice(1).join(SEPARATOR) || parameter.name;
    for (const key of new Set([lastSteps(path, 1), lastSteps(path, 2)])) {
      const namesakes = index.get(key) ?? [];
      namesakes.push(parameter);
      index.set(key, namesakes);
    }
  }
  indexes.set(contents, index);
  return index;
}

function findByEnding(top: Feature, name: string): ParameterFeature | undefined {
  const index = indexOf(contentsOf(top));
  const among = (count: number): ParameterFeature | undefined =>
    index.get(lastSteps(name, count))?.find((parameter) => answersTo(parameter, name));
  return among(2) ?? among(1);
}

/** A parameter below a feature: the one at that path, or else the oldest whose path ends so. */
export function findParameter(top: Feature, name: string): ParameterFeature | undefined {
  const steps = name.split(SEPARATOR);
  return (
    follow(top, steps) ??
    (steps[0] === top.name ? follow(top, steps.slice(1)) : undefined) ??
    findByEnding(top, name)
  );
}
