import { Geometry2DFeature, LineFeature, PointFeature } from "#catia/sketcher/model/geometry.ts";
import { fail } from "#com";
import type { Point } from "#geometry/plane/point.ts";
import { attr } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import { defineFeature } from "#model/feature-type.ts";
import { refuseDeletionAlone } from "#model/tree.ts";

/** A sketch's origin and its two directions, which cannot be moved within it. */
export class AxisFeature extends Geometry2DFeature {
  static override readonly since: number = 2;

  declare origin: PointFeature | null;
  declare horizontal: LineFeature | null;
  declare vertical: LineFeature | null;

  static {
    defineFeature(AxisFeature, "Axis2D", {
      origin: attr.component("Point2D"),
      horizontal: attr.component("Line2D"),
      vertical: attr.component("Line2D"),
    });
  }

  override get holdsFixedGeometry(): boolean {
    return true;
  }

  own<Name extends "origin" | "horizontal" | "vertical">(name: Name): NonNullable<this[Name]> {
    return this[name] ?? fail(`${this.name} is damaged: its ${name} is missing`);
  }

  override beforeDelete(): void {
    refuseDeletionAlone(this);
  }
}

export function createAxis(document: ModelDocument): AxisFeature {
  const line = (name: string, to: Point): LineFeature =>
    document.create(LineFeature, { name, to, isConstruction: true });
  return document.create(AxisFeature, {
    name: "AbsoluteAxis",
    isConstruction: true,
    origin: document.create(PointFeature, { name: "Origin", isConstruction: true }),
    horizontal: line("HDirection", [1, 0]),
    vertical: line("VDirection", [0, 1]),
  });
}
