// A piece of geometry as it is measured: in its own part, or where an instance puts it.

import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import { chainsIn, type Figure, figureOf, hasFaces, isGeometric } from "#catia/part/model/figure.ts";
import { commonSurface } from "#catia/part/model/hybrid-shapes/kernel-figures.ts";
import { transformFigure } from "#catia/part/model/hybrid-shapes/transformations.ts";
import { withKernel } from "#catia/part/model/kernel.ts";
import { PartFeature, SetHolder } from "#catia/part/model/part-feature.ts";
import { type Placed, positionOfInstance } from "#catia/part/model/publications.ts";
import { mainBodyOf } from "#catia/part/model/tree/origin.ts";
import { seenThrough } from "#catia/product/model/occurrence.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { contentsOf, wholeShapeOf } from "#catia/shapes/model/contents.ts";
import { fail, notImplemented, whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { type Shape, shape } from "#geometry/kernel/shape.ts";
import type { Surface } from "#geometry/kernel/topology.ts";
import type { Chain } from "#geometry/space/curves.ts";
import { transformPlane, transformSegment } from "#geometry/space/transforms.ts";
import type { Feature } from "#model/feature.ts";

/** A set is measured as all that it holds, which must be of one kind. */
function figureOfAny(feature: Feature): Figure {
  if (feature instanceof PartFeature) return figureOf(mainBodyOf(feature));
  if (isGeometric(feature) || !(feature instanceof SetHolder)) return figureOf(feature);
  return notImplemented(`macrohost cannot measure a whole set, such as ${feature.name}; measure its shapes`);
}

/** A product is measured as all its solids, where its assembly has them. */
function figureOfProduct(product: ProductFeature, instance: Placed["instance"]): Figure {
  const isSeenThrough = instance && product.isInstance && instance.actual !== product.actual;
  const solids = contentsOf(isSeenThrough ? seenThrough(instance, product.actual) : (instance ?? product), [
    "solid",
  ]);
  return { kind: "solid", shape: solids.length > 0 ? wholeShapeOf(solids) : undefined };
}

export function placedFigure({ feature, instance }: Placed): Figure {
  if (feature instanceof ProductFeature) return figureOfProduct(feature, instance);
  const figure = figureOfAny(feature);
  if (!instance) return figure;
  const by = positionOfInstance(instance);
  if (figure.kind === "solid" && figure.shape)
    return { kind: "solid", shape: shape("transform", { shape: figure.shape, by }) };
  // A face and a sketch keep their own origins and axes.
  const { plane, axis } = figure;
  return {
    ...transformFigure(feature, figure, by),
    plane: plane && transformPlane(by, plane),
    axis: axis && transformSegment(by, axis),
  };
}

/** It reads the geometry anew at each question, so it follows updates. */
export class Measured extends AutomationObject {
  readonly name = "Measurable";

  constructor(
    readonly parent: AutomationObject,
    readonly placed: Placed,
  ) {
    super();
  }

  get environment(): Environment {
    return this.parent.environment;
  }

  get feature(): Feature {
    return this.placed.feature;
  }

  get figure(): Figure {
    return placedFigure(this.placed);
  }

  /** For a question that does not suit its kind of geometry. */
  lacks(what: string): never {
    return fail(`${this.feature.name} has no ${what}`);
  }

  /** Asks the kernel about its faces. */
  ofFaces<Value>(what: string, ask: (kernel: Kernel, whole: Shape) => Value): Value {
    const { figure } = this;
    const whole = hasFaces(figure) ? figure.shape : undefined;
    return whole ? withKernel(this.feature, (kernel) => ask(kernel, whole), "measured") : this.lacks(what);
  }

  /** The one surface that it is part of, if it is a surface and there is one. */
  get surface(): Surface | undefined {
    if (this.figure.kind !== "surface") return undefined;
    return this.ofFaces("surface", (kernel, whole) => commonSurface(kernel.topology(whole)));
  }

  chains(what: string): readonly Chain[] {
    const chains = chainsIn(this.figure);
    return chains.length > 0 ? chains : this.lacks(what);
  }

  [whyGone](): string | undefined {
    const reason = whyDisconnected(this.feature);
    return reason && `measures an object that ${reason}`;
  }
}
