// The part of a shape that reaches farthest in a direction. Two more directions can settle a tie.

import type { Kernel } from "#geometry/kernel/kernel.ts";
import { type Shape, shape } from "#geometry/kernel/shape.ts";
import type { Face } from "#geometry/kernel/topology.ts";
import { leastBy, signOf } from "#geometry/scalars.ts";
import { joinChains } from "#geometry/space/curve-making.ts";
import { extremePlaces, samplesOf } from "#geometry/space/curve-search.ts";
import { pointOf, type Span, startOf, straight } from "#geometry/space/curves.ts";
import { areParallel, planeWithNormal } from "#geometry/space/figures.ts";
import {
  along,
  cross,
  distance,
  dot,
  lengthOf,
  MIN_DISTANCE,
  midpoint,
  minus,
  times,
  type Vector,
} from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { built, type Link, type Owned } from "../construction.ts";
import { chainsIn, curveFigure, type Figure, hasFaces, pointFigure, pointsIn } from "../figure.ts";
import { withKernel } from "../kernel.ts";
import type { DirectionFeature } from "./direction.ts";
import { NewerShape } from "./hybrid-shape.ts";
import { patchAround, shapeOfFigure, surfaceFigure } from "./kernel-figures.ts";

/** What reaches within this of the farthest is as far. */
const LEVEL = 1e-5;

interface Candidates {
  readonly points: readonly Vector[];
  readonly spans: readonly Span[];
}

function farthest({ points, spans }: Candidates, direction: Vector): Candidates {
  const all = [
    ...points,
    ...spans.flatMap((span) => extremePlaces([span], direction).map((place) => pointOf(span, place))),
  ];
  const level =
    dot(
      leastBy(all, (point) => -dot(point, direction)),
      direction,
    ) - LEVEL;
  const reaches = (point: Vector): boolean => dot(point, direction) > level;
  return { points: all.filter(reaches), spans: spans.filter((span) => samplesOf(span).every(reaches)) };
}

export class ExtremumFeature extends NewerShape {
  static readonly stem = "Extremum";

  declare element: Link;
  declare direction: Owned<DirectionFeature>;
  declare direction2: Owned<DirectionFeature>;
  declare direction3: Owned<DirectionFeature>;
  declare isMaximum: boolean;
  declare isMaximum2: boolean;
  declare isMaximum3: boolean;
  readonly nature = undefined;

  static {
    defineFeature(ExtremumFeature, "Extremum", {
      element: built.from("shape", "element"),
      direction: built.along(),
      direction2: built.along(),
      direction3: built.along(),
      isMaximum: attr.boolean(true),
      isMaximum2: attr.boolean(true),
      isMaximum3: attr.boolean(true),
    });
  }

  /** Bounding-box macros build on an extremum that is a whole face or edge, where any of its points will do. */
  somePoint(): Vector | undefined {
    const figure = this.figure();
    const chains = hasFaces(figure)
      ? withKernel(this, (kernel) => kernel.ask("curves", { shape: shapeOfFigure(figure) }))
      : chainsIn(figure);
    const point = pointsIn(figure)[0] ?? (chains[0] && startOf(chains[0]));
    this.environment.run.warn(
      `${this.name} is not one point, so one of its points stands for it; Direction2 and Direction3 choose which`,
    );
    return point;
  }

  protected construct(): Figure {
    const toward = (name: "direction" | "direction2" | "direction3", isMaximum: boolean): Vector =>
      times(this.geometry(name, "direction"), signOf(!isMaximum));
    const first = toward("direction", this.isMaximum);
    const others = [
      ...(this.direction2 ? [toward("direction2", this.isMaximum2)] : []),
      ...(this.direction3 ? [toward("direction3", this.isMaximum3)] : []),
    ];
    const figure = this.inputFigure("element");
    if (hasFaces(figure))
      return withKernel(this, (kernel) => this.#ofFaces(kernel, shapeOfFigure(figure), first, others));
    const candidates = { points: pointsIn(figure), spans: chainsIn(figure).flat() };
    if (candidates.points.length + candidates.spans.length === 0)
      this.refuse(`${this.input("element").name} has no end`);
    return figureFrom([first, ...others].reduce(farthest, candidates));
  }

  /** Nearly always it is on an edge. Otherwise it is the point that is nearest to a plane beyond the shape. */
  #ofFaces(kernel: Kernel, whole: Shape, direction: Vector, others: readonly Vector[]): Figure {
    const { min, max } = kernel.ask("box", { shape: whole, isRough: true });
    const beyond = planeWithNormal(along(min, direction, 2 * distance(min, max) + 1), direction);
    const { from: peak } = kernel.ask("distance", { from: whole, to: patchAround(kernel, beyond, whole) });
    const spans = kernel.ask("curves", { shape: whole }).flat();
    const onEdges = spans.length > 0 ? farthest({ points: [], spans }, direction) : undefined;
    const isAtPeak = (point: Vector): boolean => dot(minus(peak, point), direction) < LEVEL;
    const { faces } = kernel.topology(whole);
    if (!onEdges?.points.some(isAtPeak)) {
      const turnsAbout = ({ surface }: Face): boolean =>
        surface.kind === "revolution" &&
        areParallel(surface.axis.direction, direction) &&
        lengthOf(cross(minus(peak, surface.axis.origin), direction)) > MIN_DISTANCE;
      return faces.some(turnsAbout)
        ? this.giveUp("an extremum that is a circle inside a face")
        : pointFigure([peak]);
    }
    const isLevel = ({ surface, center }: Face): boolean =>
      surface.kind === "plane" && areParallel(surface.normal, direction) && isAtPeak(center);
    const indexes = faces.flatMap((face, index) => (isLevel(face) ? index : []));
    if (indexes.length > 0 && others.length === 0)
      return surfaceFigure(kernel, shape("pick", { shape: whole, kind: "face", indexes }));
    const figure = figureFrom(others.reduce(farthest, onEdges));
    const [start, end, third] = pointsIn(figure);
    if (!start || !end || third) return figure;
    // The side of a cylinder reaches farthest along a line that is no edge.
    const middle = shape("point", { at: midpoint(start, end) });
    const isRidge = kernel.ask("distance", { from: middle, to: whole }).distance < LEVEL;
    return isRidge ? curveFigure([[straight(start, end)]]) : figure;
  }
}

function figureFrom({ points, spans }: Candidates): Figure {
  return spans.length > 0 ? curveFigure(joinChains(spans.map((span) => [span]))) : pointFigure(points);
}
