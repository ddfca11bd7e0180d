// What a product weighs. The subject that knows the shapes of parts works it out.

import { ExtensionPoint } from "#environment/extension-point.ts";
import type { MassProperties } from "#geometry/space/mass.ts";
import type { Feature } from "#model/feature.ts";

/** Later digits are noise from adding up. */
const DIGITS = 11;

/** In kg and mm. */
export interface Weight extends MassProperties {
  readonly volume: number;
  readonly area: number;
  /** The different ones among its solids, in kg/m³. */
  readonly densities: readonly number[];
}

export interface WeighingOptions {
  /** In kg/m³, in place of the materials'. */
  readonly density?: number | undefined;
  readonly onlyMainBodies?: boolean;
}

export interface Weigher {
  weigh(feature: Feature, options?: WeighingOptions): Weight;
}

export const weighers = new ExtensionPoint<Weigher>("weigher");

/** Of a product, a part or a body. An instance is where its assembly has it. */
export function weightOf(feature: Feature, options?: WeighingOptions): Weight {
  return feature.environment.soleContributionTo(weighers).weigh(feature, options);
}

export function withoutNoise(value: number): number {
  return Number(value.toPrecision(DIGITS));
}

/** Numbers of one kind, among which one that is tiny beside the largest is 0. */
export function allWithoutNoise<Numbers extends readonly number[]>(values: Numbers): Numbers {
  const noise = Math.max(...values.map(Math.abs)) * 10 ** -DIGITS;
  return values.map((value) =>
    Math.abs(value) <= noise ? 0 : withoutNoise(value),
  ) as readonly number[] as Numbers;
}
