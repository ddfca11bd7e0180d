import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { NEEDS_3D } from "#catia/automation/interfaces/gap-reasons.ts";
import { comInterface, type Extension, enumerator, gap, implement, method, property, refine, t } from "#com";
import { HybridShapeFeature } from "../../model/hybrid-shapes/hybrid-shape.ts";
import { GeometricalSet, partOf, SetHolder } from "../../model/part-feature.ts";
import { BodyList, HybridShapeList, SetList, SketchList, withBodies } from "../../model/tree/lists.ts";
import { HybridShape } from "../hybrid-shapes/hybrid-shape.ts";
import { NO_SKETCHES, NO_SOLIDS, USE_HYBRID_SHAPES } from "../out-of-scope.ts";
import { Sketches } from "../sketches/sketch.ts";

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
  HybridSketches = property("Its sketches. Only a set from one of CATIA's files has any.", Sketches);
  Bodies = property("Its bodies. Only a set from one of CATIA's files has any.", t.named("Bodies"));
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
  GetBoundary = gap(NEEDS_3D);
}

export const setExtensions: Extension[] = [
  implement(HybridBody, GeometricalSet, {
    HybridShapes: (set) => HybridShapeList.of(set),
    HybridBodies: (set) => SetList.of(set),
    HybridSketches: (set) => SketchList.of(withBodies(set, NO_SKETCHES)),
    Bodies: (set) => BodyList.of(withBodies(set, NO_SOLIDS)),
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
];
