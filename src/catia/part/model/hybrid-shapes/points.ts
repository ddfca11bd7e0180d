import type { LengthParameter, RealParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import { fail } from "#com";
import { leastBy, signOf } from "#geometry/scalars.ts";
import { type AxisSystem, transformPoint, vectorsOf } from "#geometry/space/axis-system.ts";
import { contactWithPlane, nearestPlace, placeAtLength } from "#geometry/space/curve-search.ts";
import {
  type Chain,
  chainLength,
  endOf,
  isClosed,
  pointAt,
  reversed,
  startOf,
  stretchOf,
} from "#geometry/space/curves.ts";
import { type Plane, planeWithNormal, pointInPlane, projectOntoPlane } from "#geometry/space/figures.ts";
import { along, distance, dot, MIN_DISTANCE, minus, ORIGIN, type Vector } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { built, type Link, type Owned } from "../construction.ts";
import type { Figure } from "../figure.ts";
import { withKernel } from "../kernel.ts";
import { axesOf, type DirectionFeature } from "./direction.ts";
import { HybridShapeFeature } from "./hybrid-shape.ts";
import { commonSurface } from "./kernel-figures.ts";
import { tangentNear, turnedToward } from "./supports.ts";

export abstract class PointFeature extends HybridShapeFeature {
  static readonly stem = "Point";

  readonly nature = "point";

  static {
    defineFeature(PointFeature, "Point", {});
  }

  protected construct(): Figure {
    return { kind: "point", point: this.locate() };
  }

  protected abstract locate(): Vector;
}

export class CoordinatePoint extends PointFeature {
  declare x: Owned<LengthParameter>;
  declare y: Owned<LengthParameter>;
  declare z: Owned<LengthParameter>;
  /** What the coordinates count from, if not from the origin. */
  declare base: Link;
  /** It tells a base that was deleted from none. */
  declare hasBase: boolean;
  declare axisSystem: Link;

  static {
    defineFeature(CoordinatePoint, "PointCoord", {
      x: built.length("X"),
      y: built.length("Y"),
      z: built.length("Z"),
      base: built.from("point", "reference point"),
      hasBase: attr.boolean(),
      axisSystem: built.maybeFrom("axis system"),
    });
  }

  /** The axes that its coordinates count in. */
  get axes(): AxisSystem {
    const [x, y, z, origin] = vectorsOf(axesOf(this));
    return [...x, ...y, ...z, ...(this.hasBase ? this.geometry("base", "point") : origin)];
  }

  setBase(base: Link): void {
    if (base) this.connect("base", base);
    else this.base = null;
    this.hasBase = base !== null;
  }

  protected locate(): Vector {
    return transformPoint(this.axes, [this.number(this.x), this.number(this.y), this.number(this.z)]);
  }
}

export function movePoint(point: HybridShapeFeature, position: Vector): void {
  requireRead(point, "geometry");
  if (!(point instanceof CoordinatePoint))
    fail(`${point.name} follows other shapes, and cannot be moved by itself`);
  for (const input of [point.base, point.axisSystem]) if (input) update(input);
  const [x, y, z, origin] = vectorsOf(point.axes);
  const offset = minus(position, origin);
  assign(point.own(point.x), dot(offset, x));
  assign(point.own(point.y), dot(offset, y));
  assign(point.own(point.z), dot(offset, z));
  update(point);
}

export class PointBetween extends PointFeature {
  declare first: Link;
  declare second: Link;
  declare ratio: Owned<RealParameter>;
  /** Whether the ratio counts away from the second point. */
  declare isReversed: boolean;

  static {
    defineFeature(PointBetween, "PointBetween", {
      first: built.from("point", "first point"),
      second: built.from("point", "second point"),
      ratio: built.real("Ratio"),
      isReversed: attr.boolean(),
    });
  }

  protected locate(): Vector {
    const [from, to] = [this.geometry("first", "point"), this.geometry("second", "point")];
    return along(from, minus(to, from), this.number(this.ratio) * signOf(this.isReversed));
  }
}

export class PointOnPlane extends PointFeature {
  static override readonly since: number = 2;

  declare plane: Link;
  declare base: Link;
  declare h: Owned<LengthParameter>;
  declare v: Owned<LengthParameter>;
  declare firstDirection: Owned<DirectionFeature>;

  static {
    defineFeature(PointOnPlane, "PointOnPlane", {
      plane: built.from("plane"),
      base: built.maybeFrom("point", "reference point"),
      h: built.length("H"),
      v: built.length("V"),
      firstDirection: built.along(),
    });
  }

  get frame(): Plane {
    const plane = this.geometry("plane", "plane");
    const origin = projectOntoPlane(plane, this.base ? this.geometry("base", "point") : ORIGIN);
    return turnedToward(this, { ...plane, origin });
  }

  protected locate(): Vector {
    return pointInPlane(this.frame, this.number(this.h), this.number(this.v));
  }
}

export class CenterPoint extends PointFeature {
  static override readonly since: number = 2;

  declare element: Link;

  static {
    defineFeature(CenterPoint, "PointCenter", { element: built.from("shape", "element") });
  }

  protected locate(): Vector {
    const { kind, arc, shape: whole } = this.inputFigure("element");
    if (arc) return arc.plane.origin;
    const surface =
      kind === "surface" && whole
        ? withKernel(this, (kernel) => commonSurface(kernel.topology(whole)))
        : undefined;
    return surface?.kind === "sphere"
      ? surface.center
      : this.refuse(`${this.input("element").name} is not a circle or a sphere`);
  }
}

/** In the order of their automation numbers. */
export const CURVE_MEASURES = ["length", "alongDirection", "ratio"] as const;

export class PointOnCurve extends PointFeature {
  static override readonly since: number = 2;

  declare curve: Link;
  /** What it counts from, if not from an end of the curve. */
  declare base: Link;
  declare measure: (typeof CURVE_MEASURES)[number];
  declare length: Owned<LengthParameter>;
  declare ratio: Owned<RealParameter>;
  declare direction: Owned<DirectionFeature>;
  declare isReversed: boolean;

  static {
    defineFeature(PointOnCurve, "PointOnCurve", {
      curve: built.from("curve"),
      base: built.maybeFrom("point", "reference point"),
      measure: attr.choice(CURVE_MEASURES, "length"),
      length: built.length("Length"),
      ratio: built.real("Ratio"),
      direction: built.along(),
      isReversed: attr.boolean(),
    });
  }

  /** Only one of its parameters is in use. */
  knowledgeComponents(): readonly Feature[] {
    return this.components.filter((each) => each !== (this.measure === "ratio" ? this.length : this.ratio));
  }

  protected locate(): Vector {
    const curve = this.geometry("curve", "single curve");
    if (this.measure === "alongDirection") return this.#alongDirection(curve);
    const chain = this.isReversed ? reversed(curve) : curve;
    const whole = chainLength(chain);
    const basePlace = this.base ? nearestPlace(chain, this.geometry("base", "point")) : 0;
    const offset = this.measure === "ratio" ? this.number(this.ratio) * whole : this.number(this.length);
    const length = chainLength(stretchOf(chain, 0, basePlace)) + offset;
    if (isClosed(chain))
      return pointAt(chain, placeAtLength(chain, length - whole * Math.floor(length / whole)));
    if (length > -MIN_DISTANCE && length < whole + MIN_DISTANCE)
      return pointAt(chain, placeAtLength(chain, length));
    // Beyond its ends, a curve goes on along its tangents.
    const { start, direction } = tangentNear(this, [chain], length < 0 ? startOf(chain) : endOf(chain));
    return along(start, direction, length < 0 ? length : length - whole);
  }

  #alongDirection(chain: Chain): Vector {
    const direction = this.geometry("direction", "direction");
    const base = this.base ? this.geometry("base", "point") : ORIGIN;
    const through = along(base, direction, this.number(this.length) * signOf(this.isReversed));
    const { places, overlaps } = contactWithPlane(chain, planeWithNormal(through, direction));
    if (overlaps || places.length === 0) this.refuse("its curve has no single point at that distance");
    return leastBy(
      places.map((place) => pointAt(chain, place)),
      (point) => distance(point, base),
    );
  }
}
