import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_3D } from "#catia/automation/interfaces/gap-reasons.ts";
import { comInterface, type Extension, fail, gap, implement, method, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { update } from "#model/update.ts";
import { HybridShapeFeature, requireShape } from "../../model/hybrid-shapes/hybrid-shape.ts";
import { referenced } from "../reference.ts";

export const NO_SURFACES =
  "surfaces and curves are out of scope: macrohost has no 3D kernel, and a part holds only points and lines";
export const NO_FRAMES =
  "planes and axis systems are out of scope: a part holds only points and lines, in its own axes";
export const OTHER_CONSTRUCTIONS =
  "a point is given by coordinates or lies between two others, and a line joins two points";

export class HybridShape extends comInterface({
  name: "HybridShape",
  base: AnyObject,
  iid: "8964042e-d4fd-0000-0280-020e60000000",
  backedBy: HybridShapeFeature,
  doc: "A point, a line or a user feature. Its geometry changes only on an update.",
}) {
  Compute = method("Brings it up to date, with all that it is built from.");
  AppendHybridShape = gap("shapes are held by geometrical sets; use HybridBody.AppendHybridShape");
  Thickness = gap(NEEDS_3D);
}

export const vector = t.doubles("x", "y", "z");

/** A link to a shape: `null` once that is deleted. */
export const shapeLink = t.nullable(referenced);

type OnTwoPoints = HybridShapeFeature & Record<"first" | "second", HybridShapeFeature | null>;

interface PointAccess {
  get(shape: OnTwoPoints): Feature | null;
  set(shape: OnTwoPoints, point: Feature | null): void;
}

/** The body of a property for one of the two points that a shape is built from. */
export function pointAccess(which: "first" | "second"): PointAccess {
  return {
    get: (shape) => shape[which]?.shown ?? null,
    set(shape, point) {
      shape[which] = requireShape(point ?? fail(`${shape.name} needs both of its points`), "point", shape);
    },
  };
}

export const hybridShapeExtension: Extension = implement(HybridShape, HybridShapeFeature, {
  Compute: (shape) => void update(shape),
});
