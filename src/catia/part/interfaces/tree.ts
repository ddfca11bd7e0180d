// Geometrical sets, bodies and ordered sets, and their collections.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { USE_RECORDED_NAME } from "#catia/automation/interfaces/gap-reasons.ts";
import { comInterface, type Extension, enumerator, gap, implement, method, property, refine, t } from "#com";
import { HybridShapeFeature } from "../model/hybrid-shapes/hybrid-shape.ts";
import { GeometricalSet, partOf, SetHolder } from "../model/part-feature.ts";
import { SolidFeature } from "../model/solids/solid.ts";
import { addBody, addInWork, addOrderedSet } from "../model/tree/adding.ts";
import { BodyFeature, OrderedSet } from "../model/tree/bodies.ts";
import {
  BodyList,
  HybridShapeList,
  OrderedSetList,
  parentIn,
  SetList,
  SketchList,
  SolidList,
} from "../model/tree/lists.ts";
import { HybridShape } from "./hybrid-shapes/hybrid-shape.ts";
import { Sketches } from "./sketches/sketch.ts";
import { Shapes } from "./solids/shape.ts";

export const USE_HYBRID_SHAPES =
  "it lists a sketch's or a drawing's geometry; use a geometrical set's HybridShapes";

export class HybridBody extends comInterface({
  name: "HybridBody",
  base: AnyObject,
  iid: "49ec1846-e827-11d2-9265-006094b9a462",
  backedBy: GeometricalSet,
  doc: "A geometrical set: a folder of shapes and further sets.",
}) {
  HybridShapes = property("Its shapes.", HybridShapes);
  HybridBodies = property("The sets in it.", HybridBodies);
  AppendHybridShape = method("Takes a shape of the same part that is in no set yet.", { shape: HybridShape });
  HybridSketches = property("Its sketches.", Sketches);
  Bodies = property("Its bodies. Only a set from one of CATIA's files has any.", Bodies);
  GeometricElements = gap(USE_HYBRID_SHAPES);
}

export class HybridBodies extends comInterface({
  name: "HybridBodies",
  base: Collection,
  iid: "e567225a-e83d-11d2-9265-006094b9a462",
  backedBy: SetList,
  doc: "The geometrical sets of a part or of a set.",
}) {
  Item = method("A set by position or by name.", { index: t.index }, HybridBody);
  _NewEnum = enumerator(HybridBody);
  Add = method("Adds a set, such as `Geometrical Set.1`, and makes it the object in work.", {}, HybridBody);
}

export class HybridShapes extends comInterface({
  name: "HybridShapes",
  base: Collection,
  iid: "89734e01-834a-0000-0280-020c70000000",
  backedBy: HybridShapeList,
  doc: "The shapes of a geometrical set.",
}) {
  Item = method("A shape by position or by name.", { index: t.index }, HybridShape);
  _NewEnum = enumerator(HybridShape);
  GetBoundary = gap(USE_RECORDED_NAME);
}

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
  InsertHybridShape = method("Takes a shape that is not in the tree yet, after the object in work.", {
    shape: HybridShape,
  });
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
  Add = method("Adds a body, such as `Body.2`, and makes it the object in work.", {}, Body);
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
  InsertHybridShape = method("Takes a shape that is not in the tree yet, after the object in work.", {
    shape: HybridShape,
  });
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
  Add = method("Adds an ordered set, and makes it the object in work.", {}, OrderedGeometricalSet);
}

export const treeExtensions: Extension[] = [
  implement(HybridBody, GeometricalSet, {
    HybridShapes: (set) => HybridShapeList.of(set),
    HybridBodies: (set) => SetList.of(set),
    HybridSketches: (set) => SketchList.of(set),
    Bodies: (set) => BodyList.of(set),
    AppendHybridShape(set, { shape }) {
      // Recorded macros append a user feature to the set that it was instantiated in.
      if (shape.father !== set) set.add("shapes", shape);
    },
  }),
  implement(HybridBodies, SetList, {
    ...itemAccess,
    Add({ owner }) {
      const set = owner.addSet();
      partOf(owner).inWork = set;
      return set;
    },
  }),
  implement(HybridShapes, HybridShapeList, itemAccess),
  refine(AnyObject, GeometricalSet, {
    Parent: ({ father, document }) => (father instanceof SetHolder ? SetList.of(father) : document),
  }),
  refine(AnyObject, HybridShapeFeature, {
    Parent: ({ father, document }) =>
      father instanceof SetHolder ? HybridShapeList.of(father) : (father?.father ?? document),
  }),
  implement(Body, BodyFeature, {
    Shapes: (body) => SolidList.of(body),
    Sketches: (body) => SketchList.of(body),
    HybridShapes: (body) => HybridShapeList.of(body),
    HybridBodies: (body) => SetList.of(body),
    OrderedGeometricalSets: (body) => OrderedSetList.of(body),
    InBooleanOperation: ({ father }) => father instanceof SolidFeature,
    InsertHybridShape: (body, { shape }) => void addInWork(body, shape),
  }),
  implement(OrderedGeometricalSet, OrderedSet, {
    HybridShapes: (set) => HybridShapeList.of(set),
    OrderedSketches: (set) => SketchList.of(set),
    Bodies: (set) => BodyList.of(set),
    OrderedGeometricalSets: (set) => OrderedSetList.of(set),
    InsertHybridShape: (set, { shape }) => void addInWork(set, shape),
  }),
  implement(Bodies, BodyList, { ...itemAccess, Add: ({ owner }) => addBody(owner) }),
  implement(OrderedGeometricalSets, OrderedSetList, {
    ...itemAccess,
    Add: ({ owner }) => addOrderedSet(owner),
  }),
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
