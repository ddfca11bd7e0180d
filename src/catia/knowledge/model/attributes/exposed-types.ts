import { lateTypes } from "#com";
import type { Feature } from "#model/feature.ts";

/** A type as searches, reports and computed attributes name it, such as `PipingLayout.PipingPart`. */
export interface ExposedType {
  /** Absent for the host's own types. */
  readonly package?: string;
  readonly name: string;
}

interface TypeHooks extends Feature {
  /** The types that it has in packages, most specific first. */
  packagedTypes?(): readonly ExposedType[];
}

/** Its types in packages, and then its other late types, down to `Feature`. */
export function exposedTypesOf(feature: TypeHooks): ExposedType[] {
  const packaged = feature.packagedTypes?.() ?? [];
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
