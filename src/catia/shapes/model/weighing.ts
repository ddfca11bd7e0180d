// The mass of bodies and products, from their shapes and the densities of their materials.

import { figureOf, isGeometric } from "#catia/part/model/figure.ts";
import { withKernel } from "#catia/part/model/kernel.ts";
import { partOf } from "#catia/part/model/part-feature.ts";
import { densityOf } from "#catia/product/model/density.ts";
import type { WeighingOptions, Weight } from "#catia/product/model/weight.ts";
import { notImplemented } from "#com";
import type { Measure } from "#geometry/kernel/opencascade/queries/measures.ts";
import type { Shape } from "#geometry/kernel/shape.ts";
import { matrixOf, placedMass, totalMass } from "#geometry/space/mass.ts";
import { times } from "#geometry/space/vector.ts";
import type { Feature } from "#model/feature.ts";
import { contentsOf, type Piece } from "./contents.ts";

const CUBIC_MM_PER_M = 1e9;

interface Sizes extends Measure {
  readonly area: number;
}

/** A shape never changes, so its sizes are kept for as long as it is. */
const knownSizes = new WeakMap<Shape, Sizes>();

export function sizesOf({ feature, shape }: Piece): Sizes {
  const sizes =
    knownSizes.get(shape) ??
    withKernel(
      feature,
      (kernel) => ({
        ...kernel.ask("measure", { shape }),
        area: kernel.ask("measure", { shape, of: "face" }).size,
      }),
      "measured",
    );
  knownSizes.set(shape, sizes);
  return sizes;
}

/** Every solid counts, also a hidden one. Solids that overlap are each counted whole, as in CATIA. */
export function weigh(top: Feature, { density, onlyMainBodies }: WeighingOptions = {}): Weight {
  const solids = contentsOf(top, ["solid"]);
  if (solids.length === 0 && contentsOf(top, ["surface"]).length > 0) {
    notImplemented(`${top.name} has only surfaces, and macrohost weighs only solids`);
  }
  if (isGeometric(top) && figureOf(top).kind !== "solid") {
    notImplemented(`${top.name} is not a solid, and macrohost weighs only solids`);
  }
  const isCounted = ({ feature }: Piece): boolean =>
    !onlyMainBodies || feature === top || feature === partOf(feature).mainBody;
  const pieces = solids.filter(isCounted).map((piece) => {
    const { size: volume, area, center, inertia } = sizesOf(piece);
    const own = density ?? densityOf(piece.feature, ...piece.products);
    const factor = own / CUBIC_MM_PER_M;
    const unplaced = {
      mass: volume * factor,
      center,
      inertia: matrixOf((row) => times(inertia[row], factor)),
    };
    return { ...placedMass(unplaced, piece.placement), volume, area, density: own };
  });
  return {
    ...totalMass(pieces),
    volume: pieces.reduce((sum, { volume }) => sum + volume, 0),
    area: pieces.reduce((sum, { area }) => sum + area, 0),
    densities: [...new Set(pieces.map((piece) => piece.density))],
  };
}
