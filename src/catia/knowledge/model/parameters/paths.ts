// Path names, such as `Part1\Geometrical Set.1\Point.1\X`.

import { fail, invalidArgument, quote } from "#com";
import { type Feature, findNamed } from "#model/feature.ts";
import { spellName } from "../expressions/tokens.ts";
import { contentsOf, knowledgeComponentsOf } from "./contents.ts";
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
const LOCAL_PREFIX = "Local:";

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
export function matchesPath(feature: Feature, name: string): boolean {
  return `${SEPARATOR}${pathOf(feature)}`.endsWith(SEPARATOR + name);
}

/** Whether a relation's spelling still fits a parameter: by its path, with or without a namesake's number. */
export function isSpellingOf(parameter: Feature, name: string): boolean {
  return matchesPath(parameter, name) || matchesPath(parameter, name.replace(/\.[1-9]\d*$/, ""));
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

function featureAt(top: Feature, steps: readonly string[]): KnowledgeHooks | undefined {
  let feature: Feature | undefined = top;
  for (const step of steps) feature &&= childNamed(feature, step);
  return feature;
}

function follow(top: Feature, steps: readonly string[]): ParameterFeature | undefined {
  const feature = featureAt(top, steps);
  return feature instanceof ParameterFeature && feature.isListed ? feature : undefined;
}

const lastSteps = (path: string, count: number): string =>
  path.split(SEPARATOR).slice(-count).join(SEPARATOR);

/**
 * Parameters by the last step of their paths, and by the last two, since every point has an `X`. A name may itself
 * hold a separator. The owner's name is left out: it can change while the index is cached. Former paths stay in it.
 */
class PathIndex {
  readonly #byEnding = new Map<string, ParameterFeature[]>();
  readonly #positions = new Map<ParameterFeature, number>();

  constructor(
    /** New ones are appended in place. */
    readonly parameters: readonly ParameterFeature[],
    /** The workspace's count of renames when this index was last brought up to date. */
    public renames: number,
  ) {}

  candidates(ending: string): readonly ParameterFeature[] {
    for (const parameter of this.parameters.slice(this.#positions.size)) {
      this.#enter(parameter, this.#positions.size);
      this.#positions.set(parameter, this.#positions.size);
    }
    return this.#byEnding.get(ending) ?? [];
  }

  noteRenamed(parameter: ParameterFeature): void {
    const position = this.#positions.get(parameter);
    if (position !== undefined) this.#enter(parameter, position);
  }

  #enter(parameter: ParameterFeature, position: number): void {
    const path = stepsTo(parameter).slice(1).join(SEPARATOR) || parameter.name;
    for (const key of new Set([lastSteps(path, 1), lastSteps(path, 2)])) {
      const entries = this.#byEnding.get(key) ?? [];
      const before = entries.findLastIndex((other) => (this.#positions.get(other) ?? position) <= position);
      if (entries[before] !== parameter) entries.splice(before + 1, 0, parameter);
      this.#byEnding.set(key, entries);
    }
  }
}

const indexes = new WeakMap<Feature, PathIndex>();

function pathIndexOf(top: Feature): PathIndex {
  const { parameters } = contentsOf(top);
  const { renames } = top.document.workspace;
  const kept = indexes.get(top);
  if (kept?.parameters === parameters && kept.renames === renames) return kept;
  const index = new PathIndex(parameters, renames);
  indexes.set(top, index);
  return index;
}

/** Renames a parameter in the cached indexes too, so that a loop of finding and renaming is linear. */
export function renameParameter(parameter: ParameterFeature, name: string): void {
  const { workspace } = parameter.document;
  const before = workspace.renames;
  const isLocal = name.startsWith(LOCAL_PREFIX);
  parameter.name = name.slice(isLocal ? LOCAL_PREFIX.length : 0) || invalidArgument("the name is empty");
  parameter.isRenamed = !isLocal;
  for (let top: Feature | null = parameter; top; top = top.father) {
    const index = indexes.get(top);
    if (index?.renames !== before) continue;
    index.noteRenamed(parameter);
    index.renames = workspace.renames;
  }
}

/** The oldest of those in the first document that has any. */
function findByEnding(top: Feature, name: string): ParameterFeature | undefined {
  const index = pathIndexOf(top);
  const among = (count: number): ParameterFeature | undefined => {
    let oldest: ParameterFeature | undefined;
    for (const parameter of index.candidates(lastSteps(name, count))) {
      const isOlder = !oldest || (parameter.document === oldest.document && parameter.id < oldest.id);
      if (isOlder && matchesPath(parameter, name)) oldest = parameter;
    }
    return oldest;
  };
  return among(2) ?? among(1);
}

/** The parameters below a feature that have the very path of one of them, oldest first. */
function namesakesOf(top: Feature, parameter: ParameterFeature): ParameterFeature[] {
  const path = pathOf(parameter);
  const candidates = pathIndexOf(top).candidates(lastSteps(path, 1));
  return candidates
    .filter((other) => other.document === parameter.document && pathOf(other) === path)
    .sort((a, b) => a.id - b.id);
}

/** As in CATIA, the second parameter called `Width` is `Width.1`, and the third `Width.2`. */
function findNumbered(top: Feature, name: string): ParameterFeature | undefined {
  const [, stem, number] = /^(.+)\.([1-9]\d*)$/s.exec(name) ?? [];
  const first = stem === undefined ? undefined : findListed(top, stem);
  return first && namesakesOf(top, first)[Number(number)];
}

/**
 * `Part Number` is that of the feature itself, and `Wheel\Part Number` that of a reference or instance below it,
 * whatever comes before. The holder of `Point.1\Activity` must fit the whole path.
 */
function findProperty(top: KnowledgeHooks, name: string): ParameterFeature | undefined {
  const steps = name.split(SEPARATOR);
  const property = steps.pop() ?? "";
  const reached = featureAt(top, steps[0] === top.name ? steps.slice(1) : steps);
  const own = reached?.propertyParameterNamed?.(property);
  if (own || steps.length === 0) return own;
  const holder = contentsOf(top).withProperties.find(
    (each) =>
      each.name === steps.at(-1) && (isKnowledgeOwner(each) || matchesPath(each, steps.join(SEPARATOR))),
  );
  return holder?.propertyParameterNamed?.(property);
}

/** A parameter below a feature: the one at that path, or else the oldest whose path ends with it. */
export function findParameter(top: KnowledgeHooks, name: string): ParameterFeature | undefined {
  return (
    findListed(top, name) ??
    findNumbered(top, name) ??
    findProperty(top, name) ??
    top.unlistedParameterAt?.(name)
  );
}

function findListed(top: Feature, name: string): ParameterFeature | undefined {
  const steps = name.split(SEPARATOR);
  return (
    follow(top, steps) ??
    (steps[0] === top.name ? follow(top, steps.slice(1)) : undefined) ??
    findByEnding(top, name)
  );
}

/** How a relation of an owner must spell a feature. */
export function nameForRelations(owner: Feature, feature: Feature): string {
  const name = nameWithin(owner, feature);
  if (!(feature instanceof ParameterFeature)) return spellName(name);
  const leadsToIt = (candidate: string): boolean => findParameter(owner, candidate) === feature;
  const names = [name, pathOf(feature)];
  const numbered = (): string[] =>
    names.map((each) => `${each}.${namesakesOf(owner, feature).indexOf(feature)}`);
  const unique = names.find(leadsToIt) ?? numbered().find(leadsToIt);
  if (unique !== undefined) return spellName(unique);
  if (findParameter(owner, name)) fail(`another parameter is called ${quote(name)} too; rename one of them`);
  return fail(`${pathOf(feature)} is not among the parameters of ${owner.name}`);
}
