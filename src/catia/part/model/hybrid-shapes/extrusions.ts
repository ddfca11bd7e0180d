// Surfaces that a curve sweeps along a straight line.

import type { LengthParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { type Shape, shape, wireOf } from "#geometry/kernel/shape.ts";
import { FULL_TURN, signOf } from "#geometry/scalars.ts";
import {
  type Chain,
  pointOf,
  type Span,
  spanOfArc,
  straight,
  transformSpan,
  velocityOf,
} from "#geometry/space/curves.ts";
import { areParallel, heightAbove, planeWithNormal, segmentBetween } from "#geometry/space/figures.ts";
import { translation } from "#geometry/space/transforms.ts";
import {
  along,
  cross,
  dot,
  lengthOf,
  MIN_DISTANCE,
  plus,
  times,
  type Vector,
} from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { internalNameOf } from "../boundaries/internal-names.ts";
import { built, type Link, type Owned } from "../construction.ts";
import { chainsIn, curveFigure, type Figure, hasFaces, pointsIn } from "../figure.ts";
import type { DirectionFeature } from "./direction.ts";
import { normalNear } from "./kernel-figures.ts";
import { SurfaceFeature } from "./surfaces.ts";

const MIN_SLOPE = 1e-9;

/** It reaches along a direction by its first limit, and the other way by its second. */
export abstract class StraightSweep extends SurfaceFeature {
  declare direction: Owned<DirectionFeature>;
  declare firstLimit: Owned<LengthParameter>;
  declare secondLimit: Owned<LengthParameter>;
  declare isSymmetrical: boolean;
  /** False if its direction is reversed. */
  declare isNatural: boolean;

  static {
    defineFeature(StraightSweep, "StraightSweep", {
      direction: built.along(),
      firstLimit: built.length("Lim1"),
      secondLimit: built.length("Lim2"),
      isSymmetrical: attr.boolean(),
      isNatural: attr.boolean(true),
    });
  }

  /** The normals are the profile's tangent × the direction, so a counterclockwise profile faces outwards. */
  protected prism(kernel: Kernel, profile: Shape, [first]: Chain): Shape {
    const { shift, vector } = this.reach;
    const prism = shape("prism", { profile, vector, name: internalNameOf(this) });
    if (!first) return prism;
    const { normal } = normalNear(kernel, prism, along(plus(pointOf(first, 0.5), shift), vector, 0.5));
    return dot(normal, cross(velocityOf(first, 0.5), vector)) < 0
      ? shape("reverse", { shape: prism })
      : prism;
  }

  /** The shift to where it starts, and the vector from there to its end. */
  protected get reach(): { readonly shift: Vector; readonly vector: Vector } {
    const direction = times(this.geometry("direction", "direction"), signOf(!this.isNatural));
    const [forward, back] = this.lengthsAlong(direction);
    if (Math.abs(forward + back) < MIN_DISTANCE) this.refuse("its limits leave it no length");
    return { shift: times(direction, -back), vector: times(direction, forward + back) };
  }

  protected lengthsAlong(_direction: Vector): [forward: number, back: number] {
    const forward = this.number(this.firstLimit);
    return [forward, this.isSymmetrical ? forward : this.number(this.secondLimit)];
  }
}

/** In the order of their automation numbers, which start at 1. */
export const LIMIT_TYPES = ["length", "element"] as const;

export class ExtrudeFeature extends StraightSweep {
  static readonly stem = "Extrude";

  declare profile: Link;
  declare firstType: (typeof LIMIT_TYPES)[number];
  declare secondType: (typeof LIMIT_TYPES)[number];
  declare firstEnd: Link;
  declare secondEnd: Link;
  override readonly nature = undefined;

  static {
    defineFeature(ExtrudeFeature, "Extrude", {
      profile: built.from("shape", "profile"),
      firstType: attr.choice(LIMIT_TYPES, "length"),
      secondType: attr.choice(LIMIT_TYPES, "length"),
      firstEnd: built.maybeFrom("shape", "first limiting element"),
      secondEnd: built.maybeFrom("shape", "second limiting element"),
    });
  }

  protected override lengthsAlong(direction: Vector): [forward: number, back: number] {
    const [forward, back] = super.lengthsAlong(direction);
    return [
      this.firstType === "element" ? this.#distanceTo("firstEnd", direction) : forward,
      this.secondType === "element" ? -this.#distanceTo("secondEnd", direction) : back,
    ];
  }

  /** It must be the same from all of the profile. */
  #distanceTo(name: "firstEnd" | "secondEnd", direction: Vector): number {
    const { kind, plane } = this.inputFigure(name);
    if (kind !== "plane" || !plane) this.giveUp("an extrusion up to anything but a plane");
    const slope = dot(direction, plane.normal);
    if (Math.abs(slope) < MIN_SLOPE) this.refuse(`its direction never reaches ${this.input(name).name}`);
    const profile = this.inputFigure("profile");
    const onCurves = chainsIn(profile)
      .flat()
      .flatMap((span) => [0, 0.25, 0.5, 0.75, 1].map((share) => pointOf(span, share)));
    const heights = [...pointsIn(profile), ...onCurves].map((point) => heightAbove(plane, point));
    const [first = 0] = heights;
    if (heights.some((height) => Math.abs(height - first) > MIN_DISTANCE))
      this.giveUp("an extrusion up to a plane that slants to its profile");
    return -first / slope;
  }

  protected override construct(): Figure {
    const figure = this.inputFigure("profile");
    if (hasFaces(figure)) this.giveUp("a volume by extruding a surface");
    if (figure.kind !== "point") return super.construct();
    const { shift, vector } = this.reach;
    return curveFigure(
      pointsIn(figure).map((point) => [straight(plus(point, shift), plus(plus(point, shift), vector))]),
    );
  }

  protected surface(kernel: Kernel): Shape {
    const { shift, vector } = this.reach;
    const spans = this.geometry("profile", "curve").flat();
    const runsAlong = (span: Span): boolean =>
      span.kind === "straight" && areParallel(velocityOf(span, 0), vector);
    if (spans.some(runsAlong)) this.refuse("a line of its profile runs in its direction");
    return this.prism(kernel, this.wires("profile", translation(shift)), spans);
  }
}

export class CylinderFeature extends StraightSweep {
  static readonly stem = "Cylinder";

  declare center: Link;
  declare radius: Owned<LengthParameter>;

  static {
    defineFeature(CylinderFeature, "Cylinder", {
      center: built.from("point", "centre"),
      radius: built.length("Radius"),
      firstLimit: built.length("Length1"),
      secondLimit: built.length("Length2"),
    });
  }

  protected override construct(): Figure {
    const { shift, vector } = this.reach;
    const start = plus(this.geometry("center", "point"), shift);
    return { ...super.construct(), axis: segmentBetween(start, plus(start, vector)) };
  }

  protected surface(kernel: Kernel): Shape {
    const { shift, vector } = this.reach;
    const plane = planeWithNormal(this.geometry("center", "point"), times(vector, 1 / lengthOf(vector)));
    const circle = spanOfArc({ plane, radius: this.positive(this.radius, "radius"), angle: FULL_TURN });
    return this.prism(kernel, wireOf([transformSpan(translation(shift), circle)]), [circle]);
  }
}
