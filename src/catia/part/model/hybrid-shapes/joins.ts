// Shapes that are put together from others, or are a part of another.

import type { Kernel } from "#geometry/kernel/kernel.ts";
import { type Shape, shape } from "#geometry/kernel/shape.ts";
import type { Edge } from "#geometry/kernel/topology.ts";
import { leastBy } from "#geometry/scalars.ts";
import { joinChains } from "#geometry/space/curve-making.ts";
import { middleOf, nearestPoint } from "#geometry/space/curve-search.ts";
import {
  type Chain,
  chainLength,
  endOf,
  pointOf,
  reversed,
  spanLength,
  startOf,
  straight,
} from "#geometry/space/curves.ts";
import { planeWithAxes } from "#geometry/space/figures.ts";
import { distance, dot, MIN_DISTANCE, times } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { BoundaryFeature, shapeAfter } from "../boundaries/boundary.ts";
import { findCell } from "../boundaries/matching.ts";
import { built, type Link } from "../construction.ts";
import {
  chainsIn,
  curveFigure,
  type Figure,
  figureOf,
  hasFaces,
  pointFigure,
  pointsIn,
  refuseBuild,
} from "../figure.ts";
import { withKernel } from "../kernel.ts";
import { SketchFeature } from "../sketches/sketch.ts";
import { HybridShapeFeature, type Nature, NewerShape } from "./hybrid-shape.ts";
import { domainsOf, freeEdgesOf, shapeOfFigure, skinOf, surfaceFigure } from "./kernel-figures.ts";
import { gapBetween } from "./nearest.ts";

function inverseOf(user: Feature, figure: Figure): Figure {
  const { kind, plane, shape: surface } = figure;
  if (kind === "curve") return curveFigure(chainsIn(figure).map(reversed));
  if (kind === "plane" && plane)
    return { kind, plane: planeWithAxes(plane.origin, plane.x, times(plane.y, -1)) };
  if (kind !== "surface" || !surface)
    return refuseBuild(user, "only a curve, a plane or a surface can be inverted");
  return withKernel(user, (kernel) => surfaceFigure(kernel, shape("reverse", { shape: surface })));
}

export class JoinFeature extends NewerShape {
  static readonly stem = "Join";

  declare elements: readonly Feature[];
  /** The widest gap that it closes, in mm. */
  declare deviation: number;
  declare mustBeConnected: boolean;
  declare isInverted: boolean;
  readonly nature = undefined;

  static {
    defineFeature(JoinFeature, "Join", {
      elements: built.fromAll("shape", "element"),
      deviation: attr.double(MIN_DISTANCE),
      mustBeConnected: attr.boolean(true),
      isInverted: attr.boolean(),
    });
  }

  protected construct(): Figure {
    const joined = this.#joined(this.inputs("elements", 1).map(figureOf));
    const pieces = this.mustBeConnected && joined.kind !== "point" ? domainsOf(this, joined).length : 1;
    if (pieces > 1)
      this.refuse(`its elements are in ${pieces} pieces that do not touch; SetConnex False allows that`);
    return this.isInverted ? inverseOf(this, joined) : joined;
  }

  #joined(figures: readonly Figure[]): Figure {
    const tolerance = Math.max(this.deviation, MIN_DISTANCE);
    if (figures.every(({ kind }) => kind === "point")) return pointFigure(figures.flatMap(pointsIn));
    if (figures.every(({ kind }) => kind === "curve")) {
      const chains = joinChains(figures.flatMap(chainsIn), tolerance);
      return curveFigure(chains.map((chain) => bridged(chain, tolerance)));
    }
    if (!figures.every(hasFaces)) this.refuse("its elements must be all points, all curves or all surfaces");
    return withKernel(this, (kernel) =>
      surfaceFigure(kernel, shape("sew", { surfaces: figures.map(shapeOfFigure), tolerance })),
    );
  }
}

/** Closes the gaps that a join lets pass, also that between the two ends of a loop. */
function bridged(chain: Chain, tolerance: number): Chain {
  const isLoop = distance(startOf(chain), endOf(chain)) < tolerance && chainLength(chain) > 2 * tolerance;
  return chain.flatMap((span, position) => {
    const next = chain[position + 1] ?? (isLoop ? chain[0] : undefined);
    const bridge = next && straight(pointOf(span, 1), pointOf(next, 0));
    return bridge && spanLength(bridge) >= MIN_DISTANCE ? [span, bridge] : [span];
  });
}

/** A shape that is made from one other. */
abstract class DerivedShape extends NewerShape {
  declare element: Link;
  readonly nature: Nature | undefined = undefined;

  static {
    defineFeature(DerivedShape, "DerivedShape", { element: built.from("shape", "element") });
  }
}

export class InverseFeature extends DerivedShape {
  static readonly stem = "Inverse";

  declare isReversed: boolean;

  static {
    defineFeature(InverseFeature, "Inverse", { isReversed: attr.boolean(true) });
  }

  protected construct(): Figure {
    const figure = this.inputFigure("element");
    return this.isReversed ? inverseOf(this, figure) : figure;
  }
}

export class NearFeature extends DerivedShape {
  static readonly stem = "Near";

  declare target: Link;

  static {
    defineFeature(NearFeature, "Near", { target: built.from("shape", "reference") });
  }

  protected construct(): Figure {
    const target = this.inputFigure("target");
    return leastBy(domainsOf(this, this.inputFigure("element")), (domain) =>
      gapBetween(this, domain, target),
    );
  }
}

/** In the order of their automation numbers, from 1. */
export const PROPAGATIONS = ["point", "tangent", "none"] as const;

/** Faces that meet at up to half a degree count as tangent, as in CATIA. */
const MAX_TANGENT_ANGLE = Math.PI / 360;

/** Whether the faces that meet at an edge are tangent there. */
function isSmooth(kernel: Kernel, whole: Shape, { faces, start, middle, end }: Edge): boolean {
  return [start, middle, end].every((near) => {
    const [first, ...others] = faces.map((face) => kernel.ask("normal", { shape: whole, face, near }));
    return others.every((other) => first && Math.abs(dot(first, other)) >= Math.cos(MAX_TANGENT_ANGLE));
  });
}

export class ExtractFeature extends DerivedShape {
  static readonly stem = "Extract";

  declare propagation: (typeof PROPAGATIONS)[number];

  static {
    defineFeature(ExtractFeature, "Extract", { propagation: attr.choice(PROPAGATIONS, "none") });
  }

  protected construct(): Figure {
    const figure = this.inputFigure("element");
    const isWhole =
      figure.kind === "point" ||
      figure.kind === "solid" ||
      this.element instanceof HybridShapeFeature ||
      this.element instanceof SketchFeature;
    if (this.propagation !== "none" && !isWhole) return this.#spread();
    if (figure.kind === "curve") return curveFigure(chainsIn(figure));
    return hasFaces(figure)
      ? withKernel(this, (kernel) => surfaceFigure(kernel, skinOf(kernel, shapeOfFigure(figure))))
      : figure;
  }

  #spread(): Figure {
    const { element } = this;
    const whole = element instanceof BoundaryFeature && element.context && shapeAfter(element.context);
    if (!whole || element.isAxis || element.cellName.kind !== "face")
      this.giveUp("an extract that spreads from an edge, or from another part; set PropagationType to 3");
    return withKernel(this, (kernel) => {
      const topology = kernel.topology(whole);
      const reached = new Set(findCell(topology, element.cellName));
      for (const face of reached) {
        for (const edge of topology.edges.filter(({ faces }) => faces.includes(face))) {
          if (edge.faces.every((each) => reached.has(each))) continue;
          if (this.propagation === "tangent" && !isSmooth(kernel, whole, edge)) continue;
          for (const other of edge.faces) reached.add(other);
        }
      }
      const indexes = [...reached].sort((a, b) => a - b);
      return surfaceFigure(kernel, shape("pick", { shape: whole, kind: "face", indexes }));
    });
  }
}

/** In the order of their automation numbers. */
export const BOUNDARY_REACHES = ["all", "point", "tangent", "none"] as const;

export class SurfaceBoundary extends NewerShape {
  static readonly stem = "Boundary";

  declare support: Link;
  /** The edge that it spreads from. */
  declare start: Link;
  declare reach: (typeof BOUNDARY_REACHES)[number];
  readonly nature = "curve";

  static {
    defineFeature(SurfaceBoundary, "Boundary", {
      support: built.from("surface"),
      start: built.maybeFrom("shape", "first edge"),
      reach: attr.choice(BOUNDARY_REACHES, "all"),
    });
  }

  protected construct(): Figure {
    const edges = withKernel(this, (kernel) =>
      freeEdgesOf(kernel, shapeOfFigure(this.inputFigure("support"))),
    );
    if (edges.length === 0) this.refuse(`${this.input("support").name} is closed, and has no boundary`);
    if (this.reach === "all" || !this.start || this.start === this.support)
      return curveFigure(joinChains(edges));
    if (this.reach === "tangent") this.giveUp("a boundary that spreads by tangency");
    const middle = middleOf(this.geometry("start", "single curve"));
    const choices = this.reach === "point" ? joinChains(edges) : edges;
    const chosen = choices.find((chain) => distance(nearestPoint(chain, middle), middle) < MIN_DISTANCE);
    return curveFigure([chosen ?? this.refuse(`${this.start.name} is not on the boundary of its surface`)]);
  }
}
