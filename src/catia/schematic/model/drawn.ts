import { boxOfSymbol } from "#catia/drafting/model/rendering/view-shapes.ts";
import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { fail } from "#com";
import { listOf, where, wholeNumber } from "#files/shapes.ts";
import { type Box, boxAround, EMPTY_BOX, transformBox } from "#geometry/plane/box.ts";
import { leftOf, type Point, tidy, times } from "#geometry/plane/point.ts";
import { headingOf, type Polyline, pointsOf, segmentOf, spotAt } from "#geometry/plane/polyline.ts";
import { determinant, IDENTITY, originOf, type Transform } from "#geometry/plane/transform.ts";
import { type Attribute, type AttributeShape, attr, type Wording } from "#model/attributes.ts";
import { showCoordinates } from "#model/differences/values.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { isCoordinate, isPointOrNull, pointAttribute } from "#model/lengths.ts";
import { pointersTo } from "#model/pointing.ts";
import { deleteFeature, isBeingDeleted } from "#model/tree.ts";
import { SpatialIndex } from "./spatial-index.ts";

const MIN_AREA = 1e-12;

/** Whether six numbers are an axis system that does not flatten the plane. */
export const isPlacement = where(
  listOf<Transform>(isCoordinate, 6),
  "an axis system",
  (axes) => Math.abs(determinant(axes)) >= MIN_AREA,
);

export function placementAttribute(): AttributeShape<Transform> {
  return { ...attr.doubles<Transform>(IDENTITY), accepts: isPlacement };
}

const isPathCoordinates = where(
  listOf<readonly number[]>(isCoordinate),
  "two or more points",
  ({ length }) => length >= 4 && length % 2 === 0,
);

/** What stands for a component or a route on a sheet. */
export class DrawnFeature extends GraphicFeature {
  declare sheet: SheetFeature | null;

  static {
    defineFeature(
      DrawnFeature,
      "SchDrawn",
      { sheet: attr.link("DrawingSheet") },
      { sheet: { tell: ({ now, label, fromTo }) => (now.sheet ? `moved ${label} ${fromTo}` : undefined) } },
    );
  }

  get box(): Box {
    return this.boxWith(boxOfSymbol);
  }

  /** Its box on the sheet, for a caller that keeps the boxes of symbols. */
  boxWith(_boxOf: (symbol: ViewFeature) => Box): Box {
    return EMPTY_BOX;
  }

  override write(attribute: Attribute, value: unknown): void {
    SpatialIndex.of(this.document).willChange(this);
    super.write(attribute, value);
  }

  override beforeDelete(): void {
    SpatialIndex.of(this.document).willChange(this);
    if (this.father && !isBeingDeleted(this.father)) {
      fail(`${this.name} cannot be deleted without ${this.father.name}`);
    }
  }

  /** Deletes it and keeps its owner, whose connections the caller has already handled. */
  erase(): void {
    if (this.father && this.heldIn) this.father.extract(this.heldIn, this);
    deleteFeature(this);
  }
}

const PLACEMENT_WORDING: Wording<ImageFeature, Transform> = {
  show: (placement) => ({
    position: showCoordinates(placement.slice(4)),
    axes: `${showCoordinates(placement.slice(0, 2))} ${showCoordinates(placement.slice(2, 4))}`,
  }),
  tell({ now, before = now, label, noun, fromTo }) {
    if (noun === "position") return `moved ${label} ${fromTo}`;
    const ratio = determinant(now.placement) / determinant(before.placement);
    if (ratio < 0) return `flipped ${label}, its axes ${fromTo}`;
    return `${Math.abs(ratio - 1) < 1e-9 ? "rotated" : "scaled"} ${label}, its axes ${fromTo}`;
  },
};

/** A symbol, placed on a sheet for a component. */
export class ImageFeature extends DrawnFeature {
  declare symbol: ViewFeature | null;
  /** From the symbol's coordinates to the sheet's. */
  declare placement: Transform;

  static {
    defineFeature(
      ImageFeature,
      "SchImage",
      {
        symbol: attr.link("DrawingView"),
        placement: placementAttribute(),
      },
      { placement: PLACEMENT_WORDING },
    );
  }

  /** What the labels that are attached to it follow. */
  get place(): Point {
    return originOf(this.placement);
  }

  override beforeDelete(): void {
    super.beforeDelete();
    for (const { source } of pointersTo(this)) if (source.isA("DrawingText")) deleteFeature(source);
  }

  override boxWith(boxOf: (symbol: ViewFeature) => Box): Box {
    return this.symbol ? transformBox(this.placement, boxOf(this.symbol)) : EMPTY_BOX;
  }
}

/** The line of a route. */
export class PathFeature extends DrawnFeature {
  static override arrivesAs = "SchGRRRoute";

  /** The x and y of each point in turn. */
  declare coordinates: readonly number[];
  /** The segments, from 0, that show an arrow pointing towards the end. */
  declare arrows: readonly number[];
  /** Whether following a component changes only the stretch next to it. */
  declare hasFixedShape: boolean;
  declare routeSymbols: readonly RouteSymbolFeature[];

  static {
    defineFeature(
      PathFeature,
      "SchPath",
      {
        coordinates: { ...attr.doubles<readonly number[]>([0, 0, 0, 0]), accepts: isPathCoordinates },
        arrows: attr.data(listOf<readonly number[]>(wholeNumber()), []),
        hasFixedShape: attr.boolean(),
        routeSymbols: attr.components("SchRouteSymbol"),
      },
      {
        coordinates: {
          noun: "points",
          show: (coordinates) => pointsOf(coordinates).map(showCoordinates).join(" "),
          tell: ({ label, fromTo }) => `reshaped ${label} ${fromTo}`,
        },
      },
    );
  }

  get points(): Polyline {
    return pointsOf(this.coordinates);
  }

  set points(points: Polyline) {
    this.coordinates = points.flat().map(tidy);
  }

  get segmentCount(): number {
    return this.coordinates.length / 2 - 1;
  }

  override boxWith(): Box {
    return boxAround(this.points);
  }
}

/** The axis system of a symbol that lies along a direction, scaled along it and across it. */
export function alignedPlacement(point: Point, direction: Point, [along, across]: Point): Transform {
  return [...times(direction, along), ...times(leftOf(direction), across), ...point];
}

/** A symbol that is placed on a segment of a path. */
export class RouteSymbolFeature extends GraphicFeature {
  declare symbol: ViewFeature | null;
  /** From 0. */
  declare segment: number;
  declare fraction: number;
  /** Its scale along the line and across it. A negative one mirrors. */
  declare stretch: Point;

  static {
    defineFeature(RouteSymbolFeature, "SchRouteSymbol", {
      symbol: attr.link("DrawingView"),
      segment: attr.integer(),
      fraction: attr.double(),
      stretch: pointAttribute([1, 1]),
    });
  }

  get path(): PathFeature {
    return this.closest(PathFeature) ?? fail(`${this.name} is on no route`);
  }

  /** From the symbol's coordinates to the sheet's. */
  get placement(): Transform {
    const { points } = this.path;
    const { point } = spotAt(points, this.segment, this.fraction);
    return alignedPlacement(point, headingOf(segmentOf(points, this.segment)), this.stretch);
  }
}

/** An ellipse around a route's line, as a cable's sheath is drawn. */
export class EllipseMarkFeature extends GraphicFeature {
  static override arrivesAs = "SchGRRRouteEllipse";

  /** The ellipse is centred on the point of the route nearest to this. */
  declare seed: Point | null;

  static {
    defineFeature(EllipseMarkFeature, "SchRouteEllipse", {
      seed: attr.data(isPointOrNull, null),
    });
  }
}
