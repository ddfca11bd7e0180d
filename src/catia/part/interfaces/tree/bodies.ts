// Bodies and ordered sets, and the collections of what they hold.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { NEEDS_3D } from "#catia/automation/interfaces/gap-reasons.ts";
import { comInterface, type Extension, enumerator, gap, implement, method, property, refine, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { partOf, SetHolder } from "../../model/part-feature.ts";
import { BodyFeature, OrderedSet, SketchFeature, SolidFeature } from "../../model/tree/bodies.ts";
import {
  BodyList,
  HybridShapeList,
  OrderedSetList,
  SetList,
  SketchList,
  SolidList,
} from "../../model/tree/lists.ts";
import { NO_SKETCHES, NO_SOLIDS } from "../out-of-scope.ts";
import { Shape, Sketch } from "../solids/shape.ts";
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
  doc: "The bodies of a part or a set. Those in boolean operations come last.",
}) {
  Item = method("A body by position or by name.", { index: t.index }, Body);
  _NewEnum = enumerator(Body);
  Add = gap(NO_SOLIDS);
}

export class Shapes extends comInterface({
  name: "Shapes",
  base: Collection,
  iid: "4865577d-3ff7-11d1-a26c-0000f87546fd",
  doc: "The solid features of a body, in the order of the tree.",
}) {
  Item = method("A shape by position or by name.", { index: t.index }, Shape);
  _NewEnum = enumerator(Shape);
  GetBoundary = gap(NEEDS_3D);
}

export class Sketches extends comInterface({
  name: "Sketches",
  base: Collection,
  iid: "680371c6-3b2b-11d1-a26c-0000f87546fd",
  doc: "The sketches of a body or a set, in the order of the tree.",
}) {
  Item = method("A sketch by position or by name.", { index: t.index }, Sketch);
  _NewEnum = enumerator(Sketch);
  Add = gap(NO_SKETCHES);
  GetBoundary = gap(NEEDS_3D);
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
  doc: "The ordered sets of a part, a body or an ordered set.",
}) {
  Item = method("A set by position or by name.", { index: t.index }, OrderedGeometricalSet);
  _NewEnum = enumerator(OrderedGeometricalSet);
  Add = gap(ONLY_FROM_FILES);
}

/** As in CATIA, a feature's `Parent` is the collection that lists it. */
function parentIn(list: { of(holder: SetHolder): object }): { Parent(feature: Feature): object } {
  return {
    Parent(feature) {
      const holder = feature.father?.closest(SetHolder);
      return holder ? list.of(holder) : feature.document;
    },
  };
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
  implement(Shape, SolidFeature, {}),
  implement(Sketch, SketchFeature, {}),
  implement(Bodies, BodyList, itemAccess),
  implement(Shapes, SolidList, itemAccess),
  implement(Sketches, SketchList, itemAccess),
  implement(OrderedGeometricalSets, OrderedSetList, itemAccess),
  refine(AnyObject, BodyFeature, { Parent: (body) => BodyList.of(partOf(body)) }),
  refine(AnyObject, OrderedSet, parentIn(OrderedSetList)),
  refine(AnyObject, SolidFeature, parentIn(SolidList)),
  refine(AnyObject, SketchFeature, parentIn(SketchList)),
];

declare module "#com" {
  interface NamedInterfaces {
    Bodies: typeof Bodies;
    Body: typeof Body;
    Sketches: typeof Sketches;
  }
}
