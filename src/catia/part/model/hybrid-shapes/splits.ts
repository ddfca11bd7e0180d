// Cutting curves and surfaces, and keeping one side.

import type { Kernel } from "#geometry/kernel/kernel.ts";
import { type Shape, shape } from "#geometry/kernel/shape.ts";
import { leastBy, signOf } from "#geometry/scalars.ts";
import { joinChains } from "#geometry/space/curve-making.ts";
import { middleOf } from "#geometry/space/curve-search.ts";
import { type Chain, chainLength, stretchOf } from "#geometry/space/curves.ts";
import { heightAbove } from "#geometry/space/figures.ts";
import { cross, dot, MIN_DISTANCE, minus, type Vector } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { built, type Link } from "../construction.ts";
import { curveFigure, type Figure, hasFaces, isPlane, reachOf } from "../figure.ts";
import { withKernel } from "../kernel.ts";
import { NewerShape } from "./hybrid-shape.ts";
import { contactWith, sectionOf } from "./intersections.ts";
import { normalNear, shapeOfFigure, shapesOfPair, surfaceFigure } from "./kernel-figures.ts";
import { tangentNear } from "./supports.ts";

/** Positive on the side of a plane or a surface that its normal points to. */
function heightOver(user: Feature, cutter: Figure, point: Vector): number {
  if (isPlane(cutter)) return heightAbove(cutter.plane, point);
  const foot = withKernel(user, (kernel) => normalNear(kernel, shapeOfFigure(cutter), point));
  return dot(minus(point, foot.point), foot.normal);
}

export class SplitFeature extends NewerShape {
  static readonly stem = "Split";

  declare element: Link;
  declare cutter: Link;
  /** Whether it keeps the other side. */
  declare isReversed: boolean;
  readonly nature = undefined;

  static {
    defineFeature(SplitFeature, "Split", {
      element: built.from("shape", "element to cut"),
      cutter: built.from("shape", "cutting element"),
      isReversed: attr.boolean(),
    });
  }

  protected construct(): Figure {
    const [element, cutter] = [this.inputFigure("element"), this.inputFigure("cutter")];
    if (element.kind === "plane" || element.kind === "solid") this.giveUp(`the split of a ${element.kind}`);
    if (element.kind === "surface")
      return withKernel(this, (kernel) => this.#splitSurface(kernel, element, cutter));
    const chains = this.geometry("element", "curve");
    const cuts = chains.map((chain) => this.#cutsIn(chain, cutter));
    if (cuts.every((places) => places.length === 0)) this.#refuseUncut();
    const kept = chains.flatMap((chain, at) => joinChains(this.#keptPieces(chain, cuts[at] ?? [], cutter)));
    return kept.length > 0 ? curveFigure(kept) : this.refuse("nothing is on the side that it keeps");
  }

  #refuseUncut(): never {
    return this.refuse(`${this.input("cutter").name} does not cut through ${this.input("element").name}`);
  }

  #cutsIn(chain: Chain, cutter: Figure): readonly number[] {
    const marks = hasFaces(cutter) ? sectionOf(this, curveFigure([chain]), cutter) : cutter;
    const { places, overlaps } = contactWith(chain, marks);
    return overlaps ? this.giveUp("the split of a curve that lies on its cutting element") : places;
  }

  /** A surface keeps what is behind it. Points and curves keep every other piece, from the start. */
  #keptPieces(chain: Chain, cuts: readonly number[], cutter: Figure): Chain[] {
    const hasSides = cutter.kind === "plane" || hasFaces(cutter);
    return [0, ...cuts].flatMap((from, position) => {
      const to = cuts[position] ?? chain.length;
      const piece = stretchOf(chain, from, to);
      if (chainLength(piece) < MIN_DISTANCE) return [];
      const isFirstSide = hasSides ? heightOver(this, cutter, middleOf(piece)) < 0 : position % 2 === 0;
      return isFirstSide !== this.isReversed ? [piece] : [];
    });
  }

  #splitSurface(kernel: Kernel, element: Figure, cutter: Figure): Figure {
    const [whole, tool] = shapesOfPair(kernel, element, cutter);
    const pieces = shape("split", { shape: whole, tools: [tool] });
    const topology = kernel.topology(pieces);
    const sides = topology.faces.map(({ center, edges }, index) => {
      const face = shape("pick", { shape: pieces, kind: "face", indexes: [index] });
      const points = [
        normalNear(kernel, face, center).point,
        ...edges.flatMap((edge) => topology.edges[edge] ?? []).map(({ middle }) => middle),
      ];
      const heights = points.map((point) => this.#sideOf(kernel, whole, cutter, point));
      if (heights.some((height) => height > MIN_DISTANCE) && heights.some((height) => height < -MIN_DISTANCE))
        this.#refuseUncut();
      return Math.sign(leastBy(heights, (height) => -Math.abs(height)));
    });
    if (!sides.includes(1) || !sides.includes(-1)) this.#refuseUncut();
    const indexes = [...sides.keys()].filter((index) => sides[index] === signOf(this.isReversed));
    return surfaceFigure(kernel, shape("pick", { shape: pieces, kind: "face", indexes }));
  }

  /** Positive on the side that is kept by default: in front of a surface, or to the left of a curve. */
  #sideOf(kernel: Kernel, surface: Shape, cutter: Figure, point: Vector): number {
    if (cutter.kind !== "curve") return heightOver(this, cutter, point);
    const { start, direction } = tangentNear(this, reachOf(cutter), point);
    return dot(minus(point, start), cross(normalNear(kernel, surface, start).normal, direction));
  }
}
