import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { comInterface, type Extension, enumerator, gap, implement, method, property, refine, t } from "#com";
import { partOf } from "../../model/part-feature.ts";
import { SolidFeature } from "../../model/solids/solid.ts";
import { BodyFeature, OrderedSet } from "../../model/tree/bodies.ts";
import {
  BodyList,
  HybridShapeList,
  OrderedSetList,
  parentIn,
  SetList,
  SketchList,
  SolidList,
} from "../../model/tree/lists.ts";
import { NO_SOLIDS } from "../out-of-scope.ts";
import { Sketches } from "../sketches/sketch.ts";
import { Shapes } from "../solids/shape.ts";
import { HybridBodies, HybridShapes } from "./sets.ts";

const ONLY_FROM_FILES = "a part has ordered sets only if its file has them; use HybridBodies";
const USE_SETS = "new shapes go into geometrical sets; use HybridBody.AppendHybridShape";

export class Body extends comInterface({
  name: "Body",
  base: AnyObject,
  iid: "f5303b8f-39ad-11d1-a26c-0000f87546fd",
  backedBy: BodyFeature,
  doc: "A solid, as the features that it is built from.",
}) {
  Shapes = property("Its solid features.", Shapes);
  Sketches = property("Its sketches, with those that its shapes are made from.", Sketches);
  HybridShapes = property("Its points, lines, planes, curves and surfaces.", HybridShapes);
  HybridBodies = property("Its geometrical sets.", HybridBodies);
  OrderedGeometricalSets = property("Its ordered sets.", OrderedGeometricalSets);
  InBooleanOperation = property("Whether a shape of another body adds it or takes it away.", t.boolean);
  InsertHybridShape = gap(USE_SETS);
}

export class Bodies extends comInterface({
  name: "Bodies",
  base: Collection,
  iid: "eb50b19a-3b2d-11d1-a26c-0000f87546fd",
  backedBy: BodyList,
  doc: "The bodies of a part or a set. Those in boolean operations come last.",
}) {
  Item = method("A body by position or by name.", { index: t.index }, Body);
  _NewEnum = enumerator(Body);
  Add = gap(NO_SOLIDS);
}

export class OrderedGeometricalSet extends comInterface({
  name: "OrderedGeometricalSet",
  base: AnyObject,
  iid: "005930b2-6a08-4bba-ac77-9620a242c9c1",
  backedBy: OrderedSet,
  doc: "A set whose features are built in their order.",
}) {
  HybridShapes = property("Its shapes.", HybridShapes);
  OrderedSketches = property("Its sketches.", Sketches);
  Bodies = property("Its bodies.", Bodies);
  OrderedGeometricalSets = property("The ordered sets in it.", OrderedGeometricalSets);
  InsertHybridShape = gap(USE_SETS);
}

export class OrderedGeometricalSets extends comInterface({
  name: "OrderedGeometricalSets",
  base: Collection,
  iid: "e2277638-e3c1-4430-800e-14f232a52f69",
  backedBy: OrderedSetList,
  doc: "The ordered sets of a part, a body or an ordered set.",
}) {
  Item = method("A set by position or by name.", { index: t.index }, OrderedGeometricalSet);
  _NewEnum = enumerator(OrderedGeometricalSet);
  Add = gap(ONLY_FROM_FILES);
}

declare module "#com" {
  interface NamedInterfaces {
    Body: typeof Body;
    Bodies: typeof Bodies;
  }
}

export const bodyExtensions: Extension[] = [
  implement(Body, BodyFeature, {
    Shapes: (body) => SolidList.of(body),
    Sketches: (body) => SketchList.of(body),
    HybridShapes: (body) => HybridShapeList.of(body),
    HybridBodies: (body) => SetList.of(body),
    OrderedGeometricalSets: (body) => OrderedSetList.of(body),
    InBooleanOperation: ({ father }) => father instanceof SolidFeature,
  }),
  implement(OrderedGeometricalSet, OrderedSet, {
    HybridShapes: (set) => HybridShapeList.of(set),
    OrderedSketches: (set) => SketchList.of(set),
    Bodies: (set) => BodyList.of(set),
    OrderedGeometricalSets: (set) => OrderedSetList.of(set),
  }),
  implement(Bodies, BodyList, itemAccess),
  implement(OrderedGeometricalSets, OrderedSetList, itemAccess),
  refine(AnyObject, BodyFeature, { Parent: (body) => BodyList.of(partOf(body)) }),
  refine(AnyObject, OrderedSet, { Parent: parentIn(OrderedSetList) }),
];

declare module "#com" {
  interface NamedInterfaces {
    Bodies: typeof Bodies;
    Body: typeof Body;
    Sketches: typeof Sketches;
  }
}
