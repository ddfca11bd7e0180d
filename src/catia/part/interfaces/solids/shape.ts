// What a body is built from: shapes in general, and those that take another body or solid.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { NEEDS_3D } from "#catia/automation/interfaces/gap-reasons.ts";
import { comInterface, type Extension, enumerator, gap, implement, method, property, refine, t } from "#com";
import { roleGetters } from "../../model/imported.ts";
import { ImportedSolid, importedSolids, SolidFeature } from "../../model/solids/solid.ts";
import { parentIn, SolidList } from "../../model/tree/lists.ts";

export const NO_SOLIDS =
  "solids are out of scope: macrohost has no 3D kernel, and a part holds only points and lines";

export class Shape extends comInterface({
  name: "Shape",
  base: AnyObject,
  iid: "2f7d87a9-3ff6-11d1-a26c-0000f87546fd",
  backedBy: SolidFeature,
  doc: "A feature of a body, such as a pad.",
}) {}

export class Shapes extends comInterface({
  name: "Shapes",
  base: Collection,
  iid: "4865577d-3ff7-11d1-a26c-0000f87546fd",
  backedBy: SolidList,
  doc: "The solid features of a body, in the order of the tree.",
}) {
  Item = method("A shape by position or by name.", { index: t.index }, Shape);
  _NewEnum = enumerator(Shape);
  GetBoundary = gap(NEEDS_3D);
}

export class BooleanShape extends comInterface({
  name: "BooleanShape",
  base: Shape,
  iid: "8142de11-aec0-0000-0280-030ba6000000",
  backedBy: ImportedSolid,
  doc: "A shape that combines another body with its own.",
}) {
  Body = property("The other body.", t.named("Body"));
  noSolids = gap(NO_SOLIDS, "SetOperatedObject SetOperatingVolume");
}

export class Add extends comInterface({
  name: "Add",
  base: BooleanShape,
  iid: "80ebca5f-b839-0000-0280-030ba6000000",
  backedBy: ImportedSolid,
  doc: "Adds a body.",
}) {}

export class Remove extends comInterface({
  name: "Remove",
  base: BooleanShape,
  iid: "80ebcad7-85b6-0000-0280-030ba6000000",
  backedBy: ImportedSolid,
  doc: "Takes a body away.",
}) {}

export class Assemble extends comInterface({
  name: "Assemble",
  base: BooleanShape,
  iid: "80ebc77e-867a-0000-0280-030ba6000000",
  backedBy: ImportedSolid,
  doc: "Adds or takes away a body, as its shapes do.",
}) {}

export class Solid extends comInterface({
  name: "Solid",
  base: Shape,
  iid: "c146df2a-8e08-11d3-859a-00108301432b",
  backedBy: ImportedSolid,
  doc: "A solid without a history.",
}) {
  noSolids = gap(NO_SOLIDS, "SourceElement Move SourceProduct");
}

export const shapeExtensions: Extension[] = [
  implement(Shape, SolidFeature, {}),
  implement(Shapes, SolidList, itemAccess),
  refine(AnyObject, SolidFeature, { Parent: parentIn(SolidList) }),
  ...importedSolids.implement(Add, Remove, Assemble, Solid),
  refine(BooleanShape, ImportedSolid, roleGetters("Body")),
];
