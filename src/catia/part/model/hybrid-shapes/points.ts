import { type LengthParameter, RealParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import { fail } from "#com";
import { along, minus, ORIGIN, plus, type Vector } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { createLength, HybridShapeFeature, INPUT, requireShape, type TwoPoints } from "./hybrid-shape.ts";

abstract class PointFeature extends HybridShapeFeature {
  readonly nature = "point";

  static {
    defineFeature(PointFeature, "Point", {});
  }
}

export class CoordinatePoint extends PointFeature {
  declare x: LengthParameter | null;
  declare y: LengthParameter | null;
  declare z: LengthParameter | null;
  /** What the coordinates count from, if not from the origin. */
  declare base: HybridShapeFeature | null;
  /** It tells a base that was deleted from none. */
  declare hasBase: boolean;

  static {
    defineFeature(CoordinatePoint, "PointCoord", {
      x: attr.component("LengthParameter", INPUT),
      y: attr.component("LengthParameter", INPUT),
      z: attr.component("LengthParameter", INPUT),
      base: attr.link("HybridShape"),
      hasBase: attr.boolean(),
    });
  }

  get basePosition(): Vector {
    return this.hasBase ? this.requireInput(this.base, "reference point").start : ORIGIN;
  }

  protected compute(): Vector {
    return plus(this.basePosition, [this.own(this.x).value, this.own(this.y).value, this.own(this.z).value]);
  }
}

export class PointBetween extends PointFeature {
  declare first: HybridShapeFeature | null;
  declare second: HybridShapeFeature | null;
  declare ratio: RealParameter | null;
  /** Whether the ratio counts away from the second point. */
  declare isReversed: boolean;

  static {
    defineFeature(PointBetween, "PointBetween", {
      first: attr.link("HybridShape"),
      second: attr.link("HybridShape"),
      ratio: attr.component("RealParameter", INPUT),
      isReversed: attr.boolean(),
    });
  }

  protected compute(): Vector {
    const from = this.requireInput(this.first, "first point").start;
    const to = this.requireInput(this.second, "second point").start;
    return along(from, minus(to, from), this.own(this.ratio).value * (this.isReversed ? -1 : 1));
  }
}

export function createPoint(document: ModelDocument, [x, y, z]: Vector, base?: Feature): CoordinatePoint {
  const point = document.create(CoordinatePoint, { name: document.nextName("Point") });
  point.x = createLength(document, "X", x);
  point.y = createLength(document, "Y", y);
  point.z = createLength(document, "Z", z);
  if (base) setBase(point, base);
  return point;
}

export function createPointBetween(
  document: ModelDocument,
  { first, second }: TwoPoints,
  ratio: number,
  isReversed: boolean,
): PointBetween {
  const point = document.create(PointBetween, { name: document.nextName("Point") });
  point.first = requireShape(first, "point", point);
  point.second = requireShape(second, "point", point);
  point.ratio = document.create(RealParameter, { name: "Ratio", value: ratio });
  point.isReversed = isReversed;
  return point;
}

export function setBase(point: CoordinatePoint, base: Feature | null): void {
  point.base = base && requireShape(base, "point", point);
  point.hasBase = base !== null;
}

export function movePoint(point: HybridShapeFeature, position: Vector): void {
  requireRead(point, "geometry");
  if (!(point instanceof CoordinatePoint))
    fail(`${point.name} follows other shapes, and cannot be moved by itself`);
  if (point.base) update(point.base);
  const [x, y, z] = minus(position, point.basePosition);
  assign(point.own(point.x), x);
  assign(point.own(point.y), y);
  assign(point.own(point.z), z);
  update(point);
}
