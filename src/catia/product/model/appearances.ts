// How products look in `macrohost inspect`.
import type { Contribution } from "#environment/extension-point.ts";
import { IDENTITY } from "#geometry/space/axis-system.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { ProductFeature } from "./product-feature.ts";

const ROUNDING_NOISE = 1e-9;

/** Some of the twelve numbers of a product's axis system, unless they are those of the identity. */
function unlessIdentity({ axisSystem }: ProductFeature, start: number, end: number): number[] | undefined {
  const numbers = axisSystem.slice(start, end);
  const differs = numbers.some(
    (number, place) => Math.abs(number - (IDENTITY[start + place] ?? 0)) > ROUNDING_NOISE,
  );
  return differs ? numbers : undefined;
}

function axesOf(product: ProductFeature): number[][] | undefined {
  const numbers = unlessIdentity(product, 0, 9);
  return numbers && [numbers.slice(0, 3), numbers.slice(3, 6), numbers.slice(6, 9)];
}

export const productAppearance: Contribution = appearanceOf(ProductFeature, {
  properties: {
    // A reference is named by its part number, as a rule.
    partNumber: (product) =>
      product.isInstance || product.partNumber === product.name ? undefined : product.partNumber || undefined,
    position: (product) => unlessIdentity(product, 9, 12),
    axes: axesOf,
  },
  omit: ["axisSystem"],
  details: ["knowledge", "applicationData"],
});
