import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, implement, method, out, property, t } from "#com";
import type { ProductFeature } from "../model/product-feature.ts";
import { allWithoutNoise, weightOf, withoutNoise } from "../model/weight.ts";

export const inertiaMatrix = t.doubles("xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz");

export class ProductAnalysis extends Facet<ProductFeature> {
  readonly name = "Analyze";
}

export class Analyze extends comInterface({
  name: "Analyze",
  base: AnyObject,
  backedBy: ProductAnalysis,
  doc: "The mass of all the solids in a product, as they were at their last update. An instance is where its assembly has it.",
}) {
  Mass = property("In kg, by the densities of its materials. Without one, it is 1000 kg/m³.", t.double);
  Volume = property("In mm³.", t.double);
  WetArea = property("The area of its solids, in mm².", t.double);
  GetGravityCenter = method("The centre of gravity, in mm.", { coordinates: out(t.doubles("x", "y", "z")) });
  GetInertia = method("The inertia matrix about the centre of gravity, in kg·mm².", {
    matrix: out(inertiaMatrix),
  });
}

export const analyzeExtension: Extension = implement(Analyze, ProductAnalysis, {
  Mass: ({ owner }) => withoutNoise(weightOf(owner).mass),
  Volume: ({ owner }) => withoutNoise(weightOf(owner).volume),
  WetArea: ({ owner }) => withoutNoise(weightOf(owner).area),
  GetGravityCenter: ({ owner }) => allWithoutNoise(weightOf(owner).center),
  GetInertia({ owner }) {
    const [x, y, z] = weightOf(owner).inertia;
    return allWithoutNoise([...x, ...y, ...z] as const);
  },
});
