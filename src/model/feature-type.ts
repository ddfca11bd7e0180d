import type { Environment } from "#environment/environment.ts";
import type { Attribute, AttributeShape, Wording } from "./attributes.ts";
import type { ModelDocument } from "./document.ts";
import type { Feature } from "./feature.ts";

export type FeatureClass<Instance extends Feature = Feature> = new (
  document: ModelDocument,
  id: number,
) => Instance;

/** A kind of feature: its name in files, its class, and its attributes with those of its bases. */
export interface FeatureType {
  readonly name: string;
  /** Its own name, then those of its bases. */
  readonly lineage: readonly string[];
  readonly featureClass: FeatureClass;
  /** The first version of the file format that has it. A class states it in a static field of this name. */
  readonly since: number;
  readonly attributes: ReadonlyMap<string, Attribute>;
}

const typesByName = new Map<string, FeatureType>();

/** The kind under which a subject's summary lists its feature types. */
export const FEATURE_TYPE = "feature type";

/** It loads the subject that has the type. */
export function featureTypeNamed({ subjects }: Environment, name: string): FeatureType | undefined {
  subjects.loadFor(FEATURE_TYPE, name);
  return typesByName.get(name);
}

/** Those of the subjects that have been loaded. */
export function definedFeatureTypes(): FeatureType[] {
  return [...typesByName.values()];
}

type Shapes<Instance> = { readonly [Name in keyof Instance]?: AttributeShape<Instance[Name]> };

/**
 * Makes a class a kind of feature, from its static block. Each attribute matches a field that the class
 * `declare`s: reading it gives the value, and assigning it checks the value and goes through the journal.
 * The names of types and attributes are part of the file format.
 */
export function defineFeature<Instance extends Feature>(
  featureClass: (abstract new (document: ModelDocument, id: number) => Instance) & Pick<FeatureType, "since">,
  name: string,
  shapes: NoInfer<Shapes<Instance>>,
  wordings: NoInfer<{ readonly [Name in keyof Instance]?: Wording<Instance, Instance[Name]> }> = {},
): void {
  // A subject whose loading was cut short by a timeout defines its types again.
  const rival = typesByName.get(name)?.featureClass ?? featureClass;
  if (rival.name !== featureClass.name) throw new Error(`there are two feature types called ${name}`);
  const prototype: Feature = featureClass.prototype;
  const base: FeatureType | undefined = prototype.type;
  const attributes = new Map(base?.attributes);

  for (const [attributeName, shape] of Object.entries<AttributeShape>(
    shapes as Record<string, AttributeShape>,
  )) {
    const wording = wordings[attributeName as keyof Instance] as Wording<Feature> | undefined;
    const attribute: Attribute = { ...shape, name: attributeName, wording };
    attributes.set(attributeName, attribute);
    Object.defineProperty(prototype, attributeName, {
      get(this: Feature): unknown {
        return this.read(attribute);
      },
      set(this: Feature, value: unknown): void {
        this.write(attribute, value);
      },
    });
  }

  const lineage = [name, ...(base?.lineage ?? [])];
  const type: FeatureType = {
    name,
    lineage,
    attributes,
    since: featureClass.since,
    featureClass: prototype.constructor as FeatureClass<Instance>,
  };
  Object.defineProperty(prototype, "type", { value: type });
  Object.defineProperty(prototype, "attributes", { value: attributes, writable: true });
  typesByName.set(name, type);
}
