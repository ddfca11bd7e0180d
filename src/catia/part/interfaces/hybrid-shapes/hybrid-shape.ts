import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_3D } from "#catia/automation/interfaces/gap-reasons.ts";
import { comInterface, type Extension, fail, gap, implement, method, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { requireShape, ShapeFeature } from "../../model/hybrid-shapes/hybrid-shape.ts";
import { OPEN_STEP } from "../../model/imported.ts";
import { referenced } from "../reference.ts";

export class HybridShape extends comInterface({
  name: "HybridShape",
  base: AnyObject,
  iid: "8964042e-d4fd-0000-0280-020e60000000",
  backedBy: ShapeFeature,
  doc: "A point, a line or a user feature. Its geometry changes only on an update.",
}) {
  Compute = method("Brings it up to date, with all that it is built from.");
  AppendHybridShape = gap("shapes are held by geometrical sets; use HybridBody.AppendHybridShape");
  Thickness = gap(NEEDS_3D);
}

export const vector = t.doubles("x", "y", "z");

/** A link to a shape: `null` once that is deleted. */
export const shapeLink = t.nullable(referenced);

/** A shape whose geometry can be read. One that has never been built is built now. */
export function built(shape: ShapeFeature): ShapeFeature {
  requireRead(shape, "geometry", OPEN_STEP);
  if (!shape.isActive) fail(`${shape.name} is inactive, and has no geometry`);
  if (shape.coordinates.length === 0) update(shape);
  return shape;
}

type TwoPoints = ShapeFeature & Record<"first" | "second", ShapeFeature | null>;

interface PointAccess {
  get(shape: TwoPoints): Feature | null;
  set(shape: TwoPoints, point: Feature | null): void;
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

export const hybridShapeExtension: Extension = implement(HybridShape, ShapeFeature, {
  Compute: (shape) => void update(shape),
});
