import { type LengthParameter, NEUTRAL } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { along, directionBetween } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import { defineFeature } from "#model/feature-type.ts";
import { createLength, HybridShapeFeature, INPUT, requireShape, type TwoPoints } from "./hybrid-shape.ts";

abstract class LineFeature extends HybridShapeFeature {
  readonly nature = "line";

  static {
    defineFeature(LineFeature, "Line", {});
  }
}

/** In the order of their automation numbers. */
export const EXTENTS = ["limited", "infinite", "infiniteAtStart", "infiniteAtEnd"] as const;

export class LineBetweenPoints extends LineFeature {
  declare first: HybridShapeFeature | null;
  declare second: HybridShapeFeature | null;
  /** Both count along the line, so a negative `beginOffset` makes it longer. */
  declare beginOffset: LengthParameter | null;
  declare endOffset: LengthParameter | null;
  declare isSymmetrical: boolean;
  declare extent: (typeof EXTENTS)[number];

  static {
    defineFeature(LineBetweenPoints, "LinePtPt", {
      first: attr.link("HybridShape"),
      second: attr.link("HybridShape"),
      beginOffset: attr.component("LengthParameter", INPUT),
      endOffset: attr.component("LengthParameter", INPUT),
      isSymmetrical: attr.boolean(),
      extent: attr.choice(EXTENTS, "limited", NEUTRAL),
    });
  }

  protected compute(): readonly number[] {
    const from = this.requireInput(this.first, "first point").start;
    const to = this.requireInput(this.second, "second point").start;
    const direction = directionBetween(from, to) ?? this.refuse("its two points coincide");
    const endOffset = this.own(this.endOffset).value;
    const beginOffset = this.isSymmetrical ? -endOffset : this.own(this.beginOffset).value;
    const [start, end] = [along(from, direction, beginOffset), along(to, direction, endOffset)];
    return directionBetween(start, end) ? [...start, ...end] : this.refuse("its offsets leave it no length");
  }
}

export function createLine(
  document: ModelDocument,
  { first, second }: TwoPoints,
  begin = 0,
  end = 0,
): LineBetweenPoints {
  const line = document.create(LineBetweenPoints, { name: document.nextName("Line") });
  line.first = requireShape(first, "point", line);
  line.second = requireShape(second, "point", line);
  line.beginOffset = createLength(document, "Start", begin);
  line.endOffset = createLength(document, "End", end);
  return line;
}
