import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { NEEDS_3D } from "#catia/automation/interfaces/gap-reasons.ts";
import { comInterface, type Extension, enumerator, gap, implement, method, refine, t } from "#com";
import { SketchFeature } from "../../model/sketches/sketch.ts";
import { parentIn, SketchList } from "../../model/tree/lists.ts";

export const NO_SKETCHES =
  "sketches are out of scope: macrohost solves no constraints, and a part holds only points and lines";

export class Sketch extends comInterface({
  name: "Sketch",
  base: AnyObject,
  iid: "ee3021b2-3b09-11d1-a26c-0000f87546fd",
  backedBy: SketchFeature,
  doc: "A sketch.",
}) {
  noSketches = gap(
    NO_SKETCHES,
    `GeometricElements Constraints Factory2D CenterLine AbsoluteAxis GetAbsoluteAxisData
      SetAbsoluteAxisData OpenEdition CloseEdition InverseOrientation Evaluate`,
  );
}

export class Sketches extends comInterface({
  name: "Sketches",
  base: Collection,
  iid: "680371c6-3b2b-11d1-a26c-0000f87546fd",
  backedBy: SketchList,
  doc: "The sketches of a body or a set, in the order of the tree.",
}) {
  Item = method("A sketch by position or by name.", { index: t.index }, Sketch);
  _NewEnum = enumerator(Sketch);
  Add = gap(NO_SKETCHES);
  GetBoundary = gap(NEEDS_3D);
}

export const sketchExtensions: Extension[] = [
  implement(Sketch, SketchFeature, {}),
  implement(Sketches, SketchList, itemAccess),
  refine(AnyObject, SketchFeature, { Parent: parentIn(SketchList) }),
];
