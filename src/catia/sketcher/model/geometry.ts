import { enumeration, fail, invalidArgument, type ValueOf } from "#com";
import { type Arc, arcCurve, type Curve, isWhole, lineCurve } from "#geometry/plane/curves.ts";
import { angleOf, distance, leftOf, MAX_GAP, type Point, times } from "#geometry/plane/point.ts";
import { type Spline, splineThrough } from "#geometry/plane/spline.ts";
import { inverse, transformPoint } from "#geometry/plane/transform.ts";
import { FULL_TURN, withinTurn } from "#geometry/scalars.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { isPointOrNull, pointAttribute, sizeAttribute } from "#model/lengths.ts";
import { pointersTo } from "#model/pointing.ts";
import { deleteFeature, isBeingDeleted } from "#model/tree.ts";

export const CatGeometricType = enumeration("CatGeometricType", [
  "catGeoTypeUnknown",
  "catGeoTypeAxis2D",
  "catGeoTypePoint2D",
  "catGeoTypeLine2D",
  "catGeoTypeControlPoint2D",
  "catGeoTypeCircle2D",
  "catGeoTypeHyperbola2D",
  "catGeoTypeParabola2D",
  "catGeoTypeEllipse2D",
  "catGeoTypeSpline2D",
  "catGeoTypePoint",
  "catGeoTypeLine",
  "catGeoTypePlane",
]);

/** A sketch, as its elements know it. */
export interface SketchOwner extends Feature {
  readonly isActive: boolean;
  nextName(stem: string): string;
  /** What one of its elements is in space. */
  figureOf(element: Geometry2DFeature): object;
}

const NEUTRAL = { role: "neutral" } as const;

/** A point or a curve of a view or a sketch, in its coordinates. */
export class Geometry2DFeature extends GraphicFeature {
  /** Construction geometry is not drawn. */
  declare isConstruction: boolean;
  declare reportName: number;

  static {
    defineFeature(Geometry2DFeature, "Geometry2D", {
      isConstruction: attr.boolean(),
      reportName: attr.integer(),
    });
  }

  /** The constants are named after the feature types, as `catGeoTypeLine2D` is after `Line2D`. */
  get geometricType(): ValueOf<typeof CatGeometricType> {
    const constant = `catGeoType${this.type.name}`;
    return CatGeometricType.names.find((name) => name === constant) ?? "catGeoTypeUnknown";
  }

  /** The view or sketch that it is drawn in. */
  get canvas(): Feature | null {
    const { father } = this;
    return father instanceof Geometry2DFeature ? father.canvas : father;
  }

  get sketch(): SketchOwner | undefined {
    const { canvas } = this;
    return canvas?.isA("Sketch") ? (canvas as SketchOwner) : undefined;
  }

  /** Whether it alone places the elements that it holds, as a sketch's axis does. */
  get holdsFixedGeometry(): boolean {
    return this.isFixed;
  }

  get isFixed(): boolean {
    const { father } = this;
    return father instanceof Geometry2DFeature && father.holdsFixedGeometry;
  }

  requireMovable(): void {
    if (this.isFixed) fail(`${this.name} is part of ${this.father?.name}, and cannot be moved`);
  }

  /** What it is in space, for the features of a part. */
  figure(): object {
    const sketch = this.sketch ?? invalidArgument(`${this.name} is not in a sketch`);
    if (!sketch.isActive) fail(`${this.name} has no geometry, since ${sketch.name} is inactive`);
    return sketch.figureOf(this);
  }

  /** A sketch's build moves its elements, and a change to one of them calls for another build. */
  override upstream(): readonly Feature[] {
    const { sketch } = this;
    return sketch ? [sketch] : [];
  }

  override downstream(): readonly Feature[] {
    return this.upstream();
  }

  override beforeDelete(): void {
    const { father, sketch } = this;
    if (father && this.isFixed && !isBeingDeleted(father)) {
      fail(`${this.name} is part of ${father.name}, and cannot be deleted`);
    }
    if (!sketch) return;
    for (const { source } of pointersTo(this)) {
      if (source.isA("Constraint") && source.father === sketch) deleteFeature(source);
    }
  }
}

export class PointFeature extends Geometry2DFeature {
  declare position: Point;

  static {
    defineFeature(PointFeature, "Point2D", { position: pointAttribute() });
  }

  /** The curves that end at it, pass through it or are centred on it. */
  get curves(): CurveFeature[] {
    return pointersTo(this).flatMap(({ source }) => (source instanceof CurveFeature ? [source] : []));
  }

  moveTo(position: Point): void {
    this.requireMovable();
    this.position = position;
    this.pullCurves();
  }

  /** Makes its curves follow it. */
  pullCurves(): void {
    for (const curve of this.curves) curve.followPoints();
  }

  override beforeDelete(): void {
    const spline = this.curves.find((curve) => curve instanceof SplineFeature && !isBeingDeleted(curve));
    if (spline) fail(`${this.name} cannot be deleted while ${spline.name} passes through it`);
    super.beforeDelete();
  }
}

/** A point of a spline, which may fix the spline's direction there. */
export class ControlPointFeature extends PointFeature {
  declare tangent: Point | null;

  static {
    defineFeature(ControlPointFeature, "ControlPoint2D", {
      tangent: attr.data(isPointOrNull, null),
    });
  }
}

export type PointRole = "startPoint" | "endPoint" | "centerPoint";

/** A curve. It can be tied to points, and then follows them. */
export class CurveFeature extends Geometry2DFeature {
  static override arrivesAs = "Curve2D";

  declare startPoint: PointFeature | null;
  declare endPoint: PointFeature | null;
  declare centerPoint: PointFeature | null;
  /** Those of its points that were made because a script asked for them. */
  declare ownPoints: readonly PointFeature[];

  static {
    defineFeature(CurveFeature, "Curve2D", {
      startPoint: attr.link("Point2D", NEUTRAL),
      endPoint: attr.link("Point2D", NEUTRAL),
      centerPoint: attr.link("Point2D", NEUTRAL),
      ownPoints: attr.components("Point2D", NEUTRAL),
    });
  }

  get curve(): Curve {
    return fail(`${this.name} has no shape`);
  }

  pointAs(role: PointRole): PointFeature {
    const { document } = this;
    this[role] ??= this.add(
      "ownPoints",
      document.create(PointFeature, {
        name: (this.sketch ?? document).nextName("Point"),
        position: this.positionOf(role),
      }),
    );
    return this[role];
  }

  tie(role: PointRole, point: PointFeature): void {
    this.requireMovable();
    this.requireInSameView(point);
    this[role] = point;
    this.followPoints();
  }

  /** Takes its shape from the points that it is tied to. */
  followPoints(): void {}

  /** Moves its points to match its new shape. */
  updatePoints(): void {
    const moved = (["centerPoint", "startPoint", "endPoint"] as const).flatMap((role) => {
      const point = this[role];
      if (!point || (point.isFixed && !this.isFixed)) return [];
      point.position = this.positionOf(role);
      return point;
    });
    for (const curve of moved.flatMap((point) => point.curves)) {
      if (curve !== this) curve.followPoints();
    }
  }

  protected positionOf(role: PointRole): Point {
    const { curve } = this;
    return curve.at(role === "startPoint" ? curve.start : curve.end)[0];
  }

  protected requireInSameView(point: PointFeature): void {
    if (point.canvas === this.canvas) return;
    invalidArgument(`${point.name} is in another ${this.sketch ? "sketch" : "view"} than ${this.name}`);
  }
}

export class LineFeature extends CurveFeature {
  declare from: Point;
  declare to: Point;

  static {
    defineFeature(LineFeature, "Line2D", { from: pointAttribute(), to: pointAttribute() });
  }

  override get curve(): Curve {
    return lineCurve(this.from, this.to);
  }

  override followPoints(): void {
    if (this.startPoint) this.from = this.startPoint.position;
    if (this.endPoint) this.to = this.endPoint.position;
  }
}

/** A circle or an ellipse, or the part of one that runs anticlockwise from `startAngle` through `sweep`. */
export class ArcFeature extends CurveFeature {
  declare center: Point;
  /** An ellipse's major radius. */
  declare radius: number;
  declare startAngle: number;
  declare sweep: number;

  static {
    defineFeature(ArcFeature, "Arc2D", {
      center: pointAttribute(),
      radius: sizeAttribute(1),
      startAngle: attr.double(),
      sweep: sizeAttribute(FULL_TURN),
    });
  }

  get arc(): Arc {
    const { center, radius, startAngle: start, sweep } = this;
    return { center, u: [radius, 0], v: [0, radius], start, end: start + Math.min(sweep, FULL_TURN) };
  }

  override get curve(): Curve {
    return arcCurve(this.arc);
  }

  /** Equal angles leave it whole. */
  trim(start: number, end: number): this {
    const sweep = withinTurn(end - start);
    this.startAngle = withinTurn(start);
    this.sweep = sweep < 1e-9 ? FULL_TURN : sweep;
    return this;
  }

  /** Recorded sketches sometimes swap an arc's two ends, which must not turn it into the rest of its circle. */
  override tie(role: PointRole, point: PointFeature): void {
    const isAt = (end: PointRole): boolean => distance(this.positionOf(end), point.position) < MAX_GAP;
    const other = role === "startPoint" ? "endPoint" : "startPoint";
    const isSwapped = this.sketch && role !== "centerPoint" && isAt(other) && !isAt(role);
    super.tie(isSwapped ? other : role, point);
  }

  override followPoints(): void {
    if (this.centerPoint) this.center = this.centerPoint.position;
    const { center, u, v, start, end } = this.arc;
    const toUnitCircle = inverse([...u, ...v, ...center]);
    const angleAt = (point: PointFeature | null): number | undefined =>
      point ? angleOf(transformPoint(toUnitCircle, point.position)) : undefined;
    const [from, to] = [angleAt(this.startPoint), angleAt(this.endPoint)];
    // One point alone does not open a whole circle of a sketch.
    const staysWhole = this.sketch && isWhole(this.arc) && (from === undefined || to === undefined);
    if (staysWhole) this.trim(from ?? to ?? start, from ?? to ?? start);
    else this.trim(from ?? start, to ?? end);
  }

  protected override positionOf(role: PointRole): Point {
    return role === "centerPoint" ? this.center : super.positionOf(role);
  }
}

export class CircleFeature extends ArcFeature {
  static {
    defineFeature(CircleFeature, "Circle2D", {});
  }
}

export class EllipseFeature extends ArcFeature {
  /** A unit vector. */
  declare majorAxis: Point;
  declare minorRadius: number;

  static {
    defineFeature(EllipseFeature, "Ellipse2D", {
      majorAxis: pointAttribute([1, 0]),
      minorRadius: sizeAttribute(1),
    });
  }

  override get arc(): Arc {
    const { majorAxis, radius, minorRadius } = this;
    return { ...super.arc, u: times(majorAxis, radius), v: times(leftOf(majorAxis), minorRadius) };
  }
}

export class SplineFeature extends CurveFeature {
  declare poles: readonly PointFeature[];

  static {
    defineFeature(SplineFeature, "Spline2D", { poles: attr.links("Point2D") });
  }

  override get curve(): Spline {
    return splineThrough(
      this.poles.map((pole) => ({
        position: pole.position,
        tangent: pole instanceof ControlPointFeature ? pole.tangent : null,
      })),
    );
  }

  addPole(pole: PointFeature, position?: number): void {
    this.requireInSameView(pole);
    this.add("poles", pole, position);
  }

  override pointAs(role: PointRole): PointFeature {
    return this.poles.at(role === "startPoint" ? 0 : -1) ?? fail(`${this.name} has no points`);
  }

  override tie(role: PointRole, point: PointFeature): void {
    this.requireInSameView(point);
    this.poles =
      role === "startPoint" ? [point, ...this.poles.slice(1)] : [...this.poles.slice(0, -1), point];
  }
}
