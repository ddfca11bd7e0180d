// Where shapes meet, and where they land on one another.

import { compoundOf, shape } from "#geometry/kernel/shape.ts";
import { FULL_TURN, leastBy } from "#geometry/scalars.ts";
import {
  type Contact,
  contactWithChain,
  contactWithPlane,
  nearestPlace,
  nearestPoint,
  planeOfChain,
} from "#geometry/space/curve-search.ts";
import {
  type Chain,
  pointAt,
  type Span,
  segmentOf,
  spanLength,
  straight,
  transformSpan,
} from "#geometry/space/curves.ts";
import { crossingOf, type Plane } from "#geometry/space/figures.ts";
import { flattening, translation } from "#geometry/space/transforms.ts";
import {
  along,
  cross,
  distance,
  dot,
  lengthOf,
  MIN_DISTANCE,
  minus,
  plus,
  times,
  type Vector,
} from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { internalNameOf } from "../boundaries/internal-names.ts";
import { built, Construction, type Link, type Owned } from "../construction.ts";
import {
  chainsIn,
  curveFigure,
  extended,
  type Figure,
  hasFaces,
  isPlane,
  pointFigure,
  pointsIn,
  reachOf,
} from "../figure.ts";
import { withKernel } from "../kernel.ts";
import type { DirectionFeature } from "./direction.ts";
import { NewerShape } from "./hybrid-shape.ts";
import { chainsOfEdges, domainsOf, shapeOfFigure, shapesOfPair } from "./kernel-figures.ts";
import { gapBetween, nearestPair } from "./nearest.ts";
import { tangentNear, tangentPlaneNear } from "./supports.ts";
import { transformFigure } from "./transformations.ts";

/** How long the line between two planes is shown, in mm. */
const SHOWN_LENGTH = 20;

/** Where a chain meets a plane, curves or points. */
export function contactWith(chain: Chain, other: Figure): Contact {
  if (isPlane(other)) return contactWithPlane(chain, other.plane);
  const contacts = reachOf(other).map((each) => contactWithChain(chain, each));
  const touched = pointsIn(other).filter(
    (point) => distance(nearestPoint(chain, point), point) < MIN_DISTANCE,
  );
  return {
    places: [
      ...contacts.flatMap(({ places }) => places),
      ...touched.map((point) => nearestPlace(chain, point)),
    ].sort((a, b) => a - b),
    overlaps: contacts.some(({ overlaps }) => overlaps),
  };
}

/** What two figures share, of which one has faces. */
export function sectionOf(user: Feature, first: Figure, second: Figure): Figure {
  return withKernel(user, (kernel) => {
    const [one, other] = shapesOfPair(kernel, first, second);
    const section = shape("section", { first: one, second: other });
    const { edges, vertices } = kernel.topology(section);
    return edges.length > 0
      ? curveFigure(chainsOfEdges(kernel, section))
      : pointFigure(vertices.map(({ point }) => point));
  });
}

const isEmpty = (figure: Figure): boolean => pointsIn(figure).length + chainsIn(figure).length === 0;

export class IntersectionFeature extends NewerShape {
  static readonly stem = "Intersect";

  declare first: Link;
  declare second: Link;
  /** Which lines count as infinite: 1 for the first, 2 for the second, and 3 for both. */
  declare extension: number;
  readonly nature = undefined;

  static {
    defineFeature(IntersectionFeature, "Intersection", {
      first: built.from("shape", "first element"),
      second: built.from("shape", "second element"),
      extension: attr.integer(),
    });
  }

  override figure(): Figure {
    const figure = super.figure();
    const isOfPlanes = [this.first, this.second].every(
      (input) => input instanceof Construction && input.nature === "plane",
    );
    return isOfPlanes ? extended(figure) : figure;
  }

  protected construct(): Figure {
    const first = this.extension & 1 ? extended(this.inputFigure("first")) : this.inputFigure("first");
    const second = this.extension & 2 ? extended(this.inputFigure("second")) : this.inputFigure("second");
    const shared = this.#shared(first, second);
    return isEmpty(shared)
      ? this.refuse(`${this.input("first").name} and ${this.input("second").name} do not meet`)
      : shared;
  }

  #shared(first: Figure, second: Figure): Figure {
    if (first.kind === "point")
      return pointFigure(
        pointsIn(first).filter((point) => gapBetween(this, pointFigure([point]), second) < MIN_DISTANCE),
      );
    if (second.kind === "point") return this.#shared(second, first);
    if (hasFaces(first) || hasFaces(second)) return this.#withFaces(first, second);
    if (isPlane(first) && isPlane(second)) {
      const { start, direction } =
        crossingOf(first.plane, second.plane) ?? this.refuse("its planes are parallel");
      return curveFigure([
        [straight(along(start, direction, -SHOWN_LENGTH / 2), along(start, direction, SHOWN_LENGTH / 2))],
      ]);
    }
    if (isPlane(first)) return this.#shared(second, first);
    return pointFigure(
      reachOf(first).flatMap((chain) => {
        const { places, overlaps } = contactWith(chain, second);
        if (overlaps) this.giveUp("the intersection of shapes that overlap");
        return places.map((place) => pointAt(chain, place));
      }),
    );
  }

  #withFaces(first: Figure, second: Figure): Figure {
    const kinds = [first.kind, second.kind];
    if (kinds.includes("solid") && kinds.includes("curve"))
      this.giveUp("the part of a curve that is inside a solid");
    return sectionOf(this, first, second);
  }
}

export class ProjectionFeature extends NewerShape {
  static readonly stem = "Project";

  declare element: Link;
  declare support: Link;
  /** Whether it goes along the support's normals, rather than along its direction. */
  declare isNormal: boolean;
  declare direction: Owned<DirectionFeature>;
  declare keepsAll: boolean;
  readonly nature = undefined;

  static {
    defineFeature(ProjectionFeature, "Projection", {
      element: built.from("shape", "element"),
      support: built.from("shape", "support"),
      isNormal: attr.boolean(true),
      direction: built.along(),
      keepsAll: attr.boolean(),
    });
  }

  protected construct(): Figure {
    const [element, support] = [this.inputFigure("element"), this.inputFigure("support")];
    if (element.kind !== "point" && element.kind !== "curve")
      this.refuse(`${this.input("element").name} is not a point or a curve`);
    if (isPlane(support)) return this.#ontoPlane(element, support.plane);
    const results = domainsOf(this, element).flatMap((piece) => {
      const found = domainsOf(this, this.#onto(piece, support));
      return this.keepsAll || found.length < 2
        ? found
        : [leastBy(found, (each) => gapBetween(this, each, piece))];
    });
    if (results.length === 0)
      this.refuse(`${this.input("element").name} does not land on ${this.input("support").name}`);
    const chains = results.flatMap(chainsIn);
    return chains.length > 0 ? curveFigure(chains) : pointFigure(results.flatMap(pointsIn));
  }

  #ontoPlane(element: Figure, plane: Plane): Figure {
    const direction = this.isNormal ? plane.normal : this.geometry("direction", "direction");
    if (Math.abs(dot(direction, plane.normal)) < 1e-8)
      this.refuse("its direction is parallel to its support");
    const flatten = flattening(plane, direction);
    if (element.kind === "point") return transformFigure(this, element, flatten);
    const chains = chainsIn(element).flatMap((chain) => {
      const spans = chain
        .map((span) => transformSpan(flatten, span))
        .filter((span) => spanLength(span) >= MIN_DISTANCE);
      return spans.length > 0 ? [spans] : [];
    });
    if (chains.length === 0) this.refuse("its curve would be only a point");
    const isEdgeOn = (chain: Chain): boolean => !planeOfChain(chain) && !segmentOf(chain);
    const isWound = (span: Span): boolean =>
      span.kind === "coil" && span.growth === 0 && Math.abs(span.to - span.from) > FULL_TURN + 1e-9;
    if (chains.some(isEdgeOn) || chains.flat().some(isWound))
      this.giveUp("a projection that runs over itself");
    return curveFigure(chains);
  }

  #onto(piece: Figure, support: Figure): Figure {
    const { point } = piece;
    if (this.isNormal && point) return this.#footOf(point, support);
    if (!hasFaces(support))
      this.giveUp("this projection onto a curve; it can project a point along the normal");
    const flatNormal = support.plane?.normal;
    const direction = this.isNormal
      ? (flatNormal ?? this.giveUp("the normal projection of a curve onto a curved surface"))
      : this.geometry("direction", "direction");
    const reach = withKernel(this, (kernel) => {
      const { min, max } = kernel.ask("box", {
        shape: compoundOf([shapeOfFigure(piece), shapeOfFigure(support)]),
        isRough: true,
      });
      return times(direction, distance(min, max) + 1);
    });
    if (point)
      return sectionOf(this, curveFigure([[straight(minus(point, reach), plus(point, reach))]]), support);
    const profile = shapeOfFigure(transformFigure(this, piece, translation(times(reach, -1))));
    const curtain = shape("prism", { profile, vector: times(reach, 2), name: internalNameOf(this) });
    return sectionOf(this, { kind: "surface", shape: curtain }, support);
  }

  /** The nearest point is no projection if it is only where the support ends. */
  #footOf(point: Vector, support: Figure): Figure {
    const [, foot] = nearestPair(this, pointFigure([point]), support);
    return pointFigure(this.#slip(minus(point, foot), point, support) < MIN_DISTANCE ? [foot] : []);
  }

  /** How much of an offset runs along the support, where that is nearest to a point. */
  #slip(offset: Vector, point: Vector, support: Figure): number {
    if (hasFaces(support)) return lengthOf(cross(offset, tangentPlaneNear(this, "support", point).normal));
    const chains = support.unlimited ? reachOf(support) : this.geometry("support", "curve");
    return Math.abs(dot(offset, tangentNear(this, chains, point).direction));
  }
}
