// Filled shapes, which symbols from other programs have. A script cannot make them.
import { Geometry2DFeature } from "#catia/sketcher/model/geometry.ts";
import { listOf } from "#files/shapes.ts";
import type { Pen, Shape } from "#formats/picture/picture.ts";
import type { Point } from "#geometry/plane/point.ts";
import { pointsOf } from "#geometry/plane/polyline.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { isCoordinate, pointAttribute, sizeAttribute } from "#model/lengths.ts";

export class DotFeature extends Geometry2DFeature {
  static override readonly since = 2;

  declare center: Point;
  declare radius: number;

  static {
    defineFeature(DotFeature, "DrawingDot", { center: pointAttribute(), radius: sizeAttribute(1) });
  }
}

export class TriangleFeature extends Geometry2DFeature {
  static override readonly since = 2;

  /** The x and y of each in turn. */
  declare corners: readonly number[];

  static {
    defineFeature(TriangleFeature, "DrawingTriangle", {
      corners: {
        ...attr.doubles<readonly number[]>([0, 0, 1, 0, 0, 1]),
        accepts: listOf<readonly number[]>(isCoordinate, 6),
      },
    });
  }
}

export function fillShape(element: Geometry2DFeature, pen: Pen): Shape | undefined {
  if (element instanceof DotFeature)
    return { kind: "dot", pen, center: element.center, radius: element.radius };
  if (!(element instanceof TriangleFeature)) return undefined;
  return { kind: "triangle", pen, points: pointsOf(element.corners) as [Point, Point, Point] };
}
