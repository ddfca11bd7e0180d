// A feature appears in an outline with its attributes and its components. A type can improve on that here.
import type { Environment } from "#environment/environment.ts";
import { type Contribution, ExtensionPoint } from "#environment/extension-point.ts";
import type { Feature } from "../feature.ts";
import type { FeatureType } from "../feature-type.ts";

export type Scalar = string | number | boolean;

/** Any JSON. */
export type PropertyValue =
  Scalar | null | readonly PropertyValue[] | { readonly [key: string]: PropertyValue };

/** A type inherits the appearances of its bases. What a function cannot read is left out. */
export interface Appearance<Instance extends Feature = Feature> {
  /** In place of the type's name in the file format. */
  readonly type?: ((feature: Instance) => string | undefined) | undefined;
  /** What the feature is mainly about, such as a parameter's value or a text's words. */
  readonly value?: ((feature: Instance) => Scalar) | undefined;
  readonly unit?: ((feature: Instance) => string) | undefined;
  /** More properties. One that is named like an attribute takes its place. */
  readonly properties?: Readonly<Record<string, (feature: Instance) => PropertyValue | undefined>>;
  /** Attributes that are shown in another way, or that only the store needs. */
  readonly omit?: readonly (keyof Instance & string)[];
  /** Attributes whose components matter little when the feature is seen from another document. */
  readonly details?: readonly (keyof Instance & string)[];
}

/** A type's appearance together with those of its bases. */
export interface FullAppearance extends Pick<Appearance, "type" | "value" | "unit"> {
  readonly properties: NonNullable<Appearance["properties"]>;
  readonly omit: ReadonlySet<string>;
  readonly details: ReadonlySet<string>;
}

const appearances = new ExtensionPoint<readonly [FeatureType, Appearance]>("appearance");

export function appearanceOf<Instance extends Feature>(
  featureClass: { readonly prototype: Instance },
  appearance: Appearance<NoInfer<Instance>>,
): Contribution {
  return appearances.contribute([featureClass.prototype.type, appearance as unknown as Appearance]);
}

/** The appearances that a host's subjects offer. */
export class Appearances {
  readonly #byType = new Map<FeatureType, FullAppearance>();

  constructor(private readonly environment: Environment) {}

  of({ type }: Feature): FullAppearance {
    const appearance = this.#byType.get(type) ?? this.#gather(type);
    this.#byType.set(type, appearance);
    return appearance;
  }

  #gather({ lineage }: FeatureType): FullAppearance {
    const offered = this.environment.contributionsTo(appearances);
    const basesFirst = lineage
      .toReversed()
      .flatMap((name) => offered.flatMap(([type, appearance]) => (type.name === name ? [appearance] : [])));
    return {
      type: basesFirst.findLast(({ type }) => type)?.type,
      value: basesFirst.findLast(({ value }) => value)?.value,
      unit: basesFirst.findLast(({ unit }) => unit)?.unit,
      properties: Object.assign({}, ...basesFirst.map(({ properties }) => properties)),
      omit: new Set(basesFirst.flatMap(({ omit = [] }) => omit)),
      details: new Set(basesFirst.flatMap(({ details = [] }) => details)),
    };
  }
}
