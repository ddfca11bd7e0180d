import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { LengthParameter, RealParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { comInterface, type Extension, implement, method, t } from "#com";
import type { Feature } from "#model/feature.ts";
import type { FeatureClass } from "#model/feature-type.ts";
import { deleteFeature } from "#model/tree.ts";
import { refuseUnread } from "#model/unread.ts";
import {
  CoordinatePoint,
  LineBetweenPoints,
  PointBetween,
  requireShape,
  ShapeFeature,
} from "../../model/hybrid-shapes/hybrid-shape.ts";
import type { PartFeature } from "../../model/part-feature.ts";
import { SketchFeature, SolidFeature } from "../../model/tree/bodies.ts";
import { MISSING_CONSTRUCTIONS } from "../out-of-scope.ts";
import { referenced } from "../reference.ts";
import { HybridShape } from "./hybrid-shape.ts";
import { HybridShapeLinePtPt } from "./lines.ts";
import { HybridShapePointBetween, HybridShapePointCoord, orientation, setBase } from "./points.ts";

const GEOMETRICAL_TYPES = { point: 1, line: 3 };

export class ShapeMaker extends Facet<PartFeature> {
  readonly name = "HybridShapeFactory";

  #create<Shape extends ShapeFeature>(shapeClass: FeatureClass<Shape>, stem: string): Shape {
    const { document } = this.owner;
    const shape = document.create(shapeClass);
    shape.name = document.nextName(stem);
    return shape;
  }

  #length(name: string, value: number): LengthParameter {
    return this.owner.document.create(LengthParameter, { name, value });
  }

  #onTwoPoints<Shape extends PointBetween | LineBetweenPoints>(
    shape: Shape,
    { first, second }: TwoPoints,
  ): Shape {
    shape.first = requireShape(first, "point", shape);
    shape.second = requireShape(second, "point", shape);
    return shape;
  }

  point({ x, y, z }: Record<"x" | "y" | "z", number>, base?: Feature): CoordinatePoint {
    const point = this.#create(CoordinatePoint, "Point");
    point.x = this.#length("X", x);
    point.y = this.#length("Y", y);
    point.z = this.#length("Z", z);
    if (base) setBase(point, base);
    return point;
  }

  pointBetween(points: TwoPoints, ratio: number, isReversed: boolean): PointBetween {
    const point = this.#onTwoPoints(this.#create(PointBetween, "Point"), points);
    point.ratio = this.owner.document.create(RealParameter, { name: "Ratio", value: ratio });
    point.isReversed = isReversed;
    return point;
  }

  line(points: TwoPoints, beginOffset = 0, endOffset = 0): LineBetweenPoints {
    const line = this.#onTwoPoints(this.#create(LineBetweenPoints, "Line"), points);
    line.beginOffset = this.#length("Start", beginOffset);
    line.endOffset = this.#length("End", endOffset);
    return line;
  }
}

interface TwoPoints {
  readonly first: Feature;
  readonly second: Feature;
}

export class Factory extends comInterface({
  name: "Factory",
  base: AnyObject,
  iid: "8ef79ffe-e43c-11d1-98ca-00805f852731",
  doc: "Something that makes features.",
}) {}

const coordinates = { x: t.double, y: t.double, z: t.double };
const twoPoints = { first: referenced, second: referenced };

export class HybridShapeFactory extends comInterface({
  name: "HybridShapeFactory",
  base: Factory,
  iid: "8964041b-bb8a-0000-0280-020e60000000",
  doc: "Makes points and lines. Each is part of the part's update once it is appended to a geometrical set.",
}) {
  AddNewPointCoord = method("A point at coordinates in mm.", coordinates, HybridShapePointCoord);
  AddNewPointCoordWithReference = method(
    "A point whose coordinates count from another.",
    { ...coordinates, base: referenced },
    HybridShapePointCoord,
  );
  AddNewPointBetween = method(
    "A point at a ratio of the way from one point to another, or with -1 as far the other way.",
    { ...twoPoints, ratio: t.double, orientation },
    HybridShapePointBetween,
  );
  AddNewLinePtPt = method("A line from one point to another.", twoPoints, HybridShapeLinePtPt);
  AddNewLinePtPtExtended = method(
    "The same, with its `BeginOffset` and `EndOffset`.",
    { ...twoPoints, beginOffset: t.double, endOffset: t.double },
    HybridShapeLinePtPt,
  );
  GetGeometricalFeatureType = method(
    "1 for a point, 3 for a line, and else 0.",
    { feature: referenced },
    t.long,
  );
  ChangeFeatureName = method("Renames a feature.", { feature: referenced, name: t.string });
  GSMVisibility = method("Shows a shape with 1, or hides it with 0.", {
    shape: HybridShape,
    show: t.integer(0, 1),
  });
  DeleteObjectForDatum = method("Deletes a feature.", { feature: referenced });
  surfaces = MISSING_CONSTRUCTIONS.surfaces;
  frames = MISSING_CONSTRUCTIONS.frames;
  others = MISSING_CONSTRUCTIONS.others;
}

export const shapeFactoryExtension: Extension = implement(HybridShapeFactory, ShapeMaker, {
  AddNewPointCoord: (maker, args) => maker.point(args),
  AddNewPointCoordWithReference: (maker, args) => maker.point(args, args.base),
  AddNewPointBetween: (maker, args) => maker.pointBetween(args, args.ratio, args.orientation),
  AddNewLinePtPt: (maker, args) => maker.line(args),
  AddNewLinePtPtExtended: (maker, args) => maker.line(args, args.beginOffset, args.endOffset),
  GetGeometricalFeatureType(_, { feature }) {
    if (feature instanceof ShapeFeature && feature.nature) return GEOMETRICAL_TYPES[feature.nature];
    const isGeometry = [ShapeFeature, SolidFeature, SketchFeature].some((kind) => feature instanceof kind);
    return isGeometry ? refuseUnread(feature, "geometry") : 0;
  },
  ChangeFeatureName(_, { feature, name }) {
    feature.name = name;
  },
  GSMVisibility: (_, { shape, show }) => shape.restyle({ hidden: show === 0 || undefined }),
  DeleteObjectForDatum: (_, { feature }) => deleteFeature(feature),
});
