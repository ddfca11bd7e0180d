import { CustomFeature } from "#catia/features/model/custom-feature.ts";
import { lateTypes } from "#com";
import { ExtensionPoint } from "#environment/extension-point.ts";
import type { Feature } from "#model/feature.ts";
import { referenceChain } from "#model/inheritance.ts";
import { ScalarParameter } from "../parameters/parameter-features.ts";

/** A type as searches, reports and computed attributes name it, such as `PipingLayout.PipingPart`. */
export interface ExposedType {
  /** Absent for the host's own types. */
  readonly package?: string;
  readonly name: string;
}

/** Gives the types that some features have in a package, most specific first, and nothing for other features. */
export type TypeExposer = (feature: Feature) => readonly ExposedType[];

export const typeExposers = new ExtensionPoint<TypeExposer>("type exposer");

export function exposeKnowledgeTypes(feature: Feature): ExposedType[] {
  if (feature instanceof ScalarParameter) return [{ package: "Knowledgeware", name: feature.kind.name }];
  if (!(feature instanceof CustomFeature)) return [];
  // A supertype may come from another catalog, and so from another package.
  const startUps = [...referenceChain(feature)].filter(({ isStartUp }) => isStartUp);
  return feature.typeNames.map((name) => {
    const definer = startUps.find(({ typeNames }) => typeNames[0] === name) ?? feature;
    return { package: definer.packageName, name };
  });
}

/** Its types in packages, and then its other late types, down to `Feature`. */
export function exposedTypesOf(feature: Feature): ExposedType[] {
  const packaged = feature.environment.contributionsTo(typeExposers).flatMap((expose) => expose(feature));
  const others = feature[lateTypes]().filter((name) => !packaged.some((type) => type.name === name));
  return [...packaged, ...others.map((name) => ({ name }))];
}

export function qualifiedName(type: ExposedType): string {
  return type.package === undefined ? type.name : `${type.package}.${type.name}`;
}

/** Whether a feature has a type, named with or without its package and in any letter case. */
export function hasExposedType(feature: Feature, name: string): boolean {
  const wanted = name.toLowerCase();
  return exposedTypesOf(feature).some(
    (type) => type.name.toLowerCase() === wanted || qualifiedName(type).toLowerCase() === wanted,
  );
}
