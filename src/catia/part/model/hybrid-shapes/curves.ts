// Splines, polylines and helices.

import {
  type AngleParameter,
  type LengthParameter,
  RealParameter,
} from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import { invalidArgument } from "#com";
import { FULL_TURN, signOf } from "#geometry/scalars.ts";
import { polylineThrough, splineThrough } from "#geometry/space/curve-making.ts";
import { pointOf } from "#geometry/space/curves.ts";
import { projectOntoLine } from "#geometry/space/figures.ts";
import {
  cross,
  distance,
  lengthOf,
  MIN_DISTANCE,
  minus,
  times,
  type Vector,
} from "#geometry/space/vector.ts";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { built, InputHolder, type Link, LOST_INPUTS, type Owned } from "../construction.ts";
import { curveFigure, type Figure, inputGeometry } from "../figure.ts";
import type { DirectionFeature } from "./direction.ts";
import { NewerShape } from "./hybrid-shape.ts";
import { requireOnSupport, tangentNear } from "./supports.ts";

export const MAX_HELIX_TURNS = 10_000;

/** A point that a spline or a polyline goes through, with how the curve passes it. */
export class CurvePoint extends InputHolder {
  declare point: Link;
  /** A spline's tangent: a direction, or else that of a curve. */
  declare direction: Owned<DirectionFeature>;
  declare curve: Link;
  declare isReversed: boolean;
  declare tension: Owned<RealParameter>;
  /** Of a polyline's corner. */
  declare radius: Owned<LengthParameter>;

  static {
    defineFeature(
      CurvePoint,
      "CurvePoint",
      {
        point: built.from("point"),
        direction: built.along(),
        curve: built.maybeFrom("curve", "tangent curve"),
        isReversed: attr.boolean(),
        tension: attr.component("RealParameter", { role: "input" }),
        radius: attr.component("LengthParameter", { role: "input" }),
        lostInputs: LOST_INPUTS,
      },
      { lostInputs: UNTOLD },
    );
  }

  get position(): Vector {
    return inputGeometry(this.father ?? this, this.point, "point", "point");
  }

  get tangent(): Vector | undefined {
    const onCurve = this.curve && tangentNear(this, this.geometry("curve", "curve"), this.position).direction;
    const direction = this.direction ? this.geometry("direction", "direction") : onCurve;
    return direction ? times(direction, (this.tension?.value ?? 1) * signOf(this.isReversed)) : undefined;
  }

  setTangent({ direction = null, curve = null, tension, isReversed }: Tangency): void {
    this.connect("direction", direction);
    this.connect("curve", curve);
    this.isReversed = isReversed;
    if (!direction && !curve) return;
    this.tension ??= this.document.create(RealParameter, { name: "Tension" });
    assign(this.tension, tension > 0 ? tension : 1);
  }
}

export interface Tangency {
  readonly direction?: Link;
  readonly curve?: Link;
  readonly tension: number;
  readonly isReversed: boolean;
}

export abstract class CurveThroughPoints extends NewerShape {
  declare points: readonly CurvePoint[];
  declare isClosed: boolean;
  readonly nature = "curve";

  static {
    defineFeature(CurveThroughPoints, "CurveThroughPoints", {
      points: attr.components("CurvePoint", { role: "input" }),
      isClosed: attr.boolean(),
    });
  }

  /** At a position from 1, or else at the end. */
  addPoint(point: Feature, position = this.points.length + 1): CurvePoint {
    const count = this.points.length;
    if (position < 1 || position > count + 1)
      invalidArgument(`the position ${position} is out of range: it must be from 1 to ${count + 1}`);
    const added = this.document.create(CurvePoint, { name: this.document.nextName("CurvePoint") });
    return this.add("points", added.setUp({ point }), position - 1);
  }

  /** A closed curve may name its first point again at the end. */
  protected get passes(): readonly CurvePoint[] {
    const { points, isClosed } = this;
    const [first, last] = [points[0], points.at(-1)];
    const repeats = isClosed && first && last && distance(first.position, last.position) < MIN_DISTANCE;
    const passes = repeats ? points.slice(0, -1) : points;
    const needed = isClosed ? 3 : 2;
    if (passes.length < needed) this.refuse(`it needs ${needed} or more points, and has ${passes.length}`);
    for (const [at, { position }] of passes.entries()) {
      const next = passes[at + 1];
      if (next && distance(position, next.position) < MIN_DISTANCE)
        this.refuse(`its points ${at + 1} and ${at + 2} coincide`);
    }
    return passes;
  }
}

export class SplineFeature extends CurveThroughPoints {
  static readonly stem = "Spline";

  declare support: Link;

  static {
    defineFeature(SplineFeature, "Spline", { support: built.maybeFrom("surface", "support") });
  }

  protected construct(): Figure {
    const points = this.passes.map(({ position, tangent }) => ({ position, tangent }));
    const chain = splineThrough(points, this.isClosed);
    requireOnSupport(
      this,
      chain.flatMap((span) => [pointOf(span, 0), pointOf(span, 0.3), pointOf(span, 1)]),
    );
    return curveFigure([chain]);
  }
}

export class PolylineFeature extends CurveThroughPoints {
  static readonly stem = "Polyline";

  static {
    defineFeature(PolylineFeature, "Polyline", {});
  }

  protected construct(): Figure {
    const { passes } = this;
    const radii = passes.map(({ radius }) => radius?.value ?? 0);
    const chain = polylineThrough(
      passes.map(({ position }) => position),
      radii,
      this.isClosed,
    );
    return curveFigure([chain ?? this.refuse("its radii are too large for its sides")]);
  }
}

export class HelixFeature extends NewerShape {
  static readonly stem = "Helix";

  declare axis: Link;
  declare start: Link;
  declare pitch: Owned<LengthParameter>;
  declare height: Owned<LengthParameter>;
  declare startingAngle: Owned<AngleParameter>;
  declare taperAngle: Owned<AngleParameter>;
  declare invertsAxis: boolean;
  declare isClockwise: boolean;
  declare tapersOutward: boolean;
  readonly nature = "curve";

  static {
    defineFeature(HelixFeature, "Helix", {
      axis: built.from("line", "axis"),
      start: built.from("point", "starting point"),
      pitch: built.length("Pitch"),
      height: built.length("Height"),
      startingAngle: built.angle("StartingAngle"),
      taperAngle: built.angle("TaperAngle"),
      invertsAxis: attr.boolean(),
      isClockwise: attr.boolean(),
      tapersOutward: attr.boolean(),
    });
  }

  protected construct(): Figure {
    if (this.number(this.startingAngle) !== 0)
      this.giveUp("a helix with a starting angle; turn its starting point instead");
    const [axis, start] = [this.geometry("axis", "axis"), this.geometry("start", "point")];
    const up = times(axis.direction, signOf(this.invertsAxis));
    const center = projectOntoLine(axis, start);
    const u = minus(start, center);
    if (lengthOf(u) < MIN_DISTANCE) this.refuse("its starting point is on its axis");
    const climb = this.positive(this.pitch, "pitch") / FULL_TURN;
    const to = this.positive(this.height, "height") / climb;
    if (to > MAX_HELIX_TURNS * FULL_TURN) this.refuse(`it would have more than ${MAX_HELIX_TURNS} turns`);
    const growth =
      (climb * Math.tan(this.radians(this.taperAngle)) * signOf(!this.tapersOutward)) / lengthOf(u) + 0;
    if (1 + growth * to < 0) this.refuse("it tapers to nothing below its height");
    const v = times(cross(up, u), signOf(this.isClockwise));
    return curveFigure([[{ kind: "coil", center, u, v, rise: times(up, climb), growth, from: 0, to }]]);
  }
}
