import {
  type LengthParameter,
  NEUTRAL,
  type RealParameter,
} from "#catia/knowledge/model/parameters/parameter-features.ts";
import { fail, invalidArgument } from "#com";
import { along, directionBetween, minus, ORIGIN, plus, type Vector } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { isBeingDeleted } from "#model/tree.ts";

export const NATURES = ["point", "line"] as const;

export type Nature = (typeof NATURES)[number];

const INPUT = { role: "input" } as const;

/** A point, a line, or something that stands for one. Its geometry is what its last build found. */
export abstract class ShapeFeature extends GraphicFeature {
  declare isActive: boolean;
  /** A point's coordinates, or those of a line's start and then of its end. */
  declare coordinates: readonly number[];
  /** Absent if it is neither, as a surface from a file is. */
  abstract readonly nature: Nature | undefined;

  static {
    defineFeature(ShapeFeature, "HybridShape", {
      isActive: attr.boolean(true),
      coordinates: attr.doubles<readonly number[]>([], { role: "output" }),
    });
  }

  get start(): Vector {
    const [x = 0, y = 0, z = 0] = this.coordinates;
    return [x, y, z];
  }

  get end(): Vector {
    const [x = 0, y = 0, z = 0] = this.coordinates.slice(-3);
    return [x, y, z];
  }

  /** The shape that scripts know this one as. */
  get shown(): ShapeFeature | null {
    return this;
  }

  override build(): void {
    if (!this.isActive) return;
    const coordinates = this.compute();
    this.coordinates = coordinates.every(Number.isFinite)
      ? coordinates
      : this.refuse("it would be infinitely far away");
  }

  override beforeDelete(): void {
    const { father } = this;
    if (father?.isA("UserFeatureBody") && !isBeingDeleted(father)) {
      fail(`${this.name} is part of ${father.father?.name}, and cannot be deleted by itself`);
    }
  }

  /** One of its own parameters. Only a file that was edited by hand can lack one. */
  own<Held extends Feature>(parameter: Held | null): Held {
    return parameter ?? fail(`${this.name} is damaged: one of its parameters is missing`);
  }

  protected abstract compute(): readonly number[];

  protected refuse(cause: string): never {
    return fail(`${this.name} cannot be built: ${cause}`);
  }

  /** A shape that it is built from. */
  protected needed(input: ShapeFeature | null, role: string): ShapeFeature {
    if (!input) this.refuse(`its ${role} was deleted`);
    return input.isActive ? input : this.refuse(`its ${role}, ${input.name}, is inactive`);
  }
}

/** Gives the feature back if it can serve as a point or a line of another. */
export function requireShape(feature: Feature, nature: Nature, user: Feature): ShapeFeature {
  if (!(feature instanceof ShapeFeature) || feature.nature !== nature) {
    invalidArgument(`a ${nature} is needed, and ${feature.name} is none`);
  }
  requireSameDocument(feature, user);
  return feature;
}

export function requireSameDocument(feature: Feature, user: Feature): void {
  if (feature.document === user.document) return;
  invalidArgument(
    `${feature.name} is in ${feature.document.name}, and cannot be used in ${user.document.name}`,
  );
}

export abstract class PointFeature extends ShapeFeature {
  static {
    defineFeature(PointFeature, "Point", {});
  }

  get nature(): Nature {
    return "point";
  }
}

export class CoordinatePoint extends PointFeature {
  declare x: LengthParameter | null;
  declare y: LengthParameter | null;
  declare z: LengthParameter | null;
  /** What the coordinates count from, if not from the origin. */
  declare base: ShapeFeature | null;
  /** It tells a base that was deleted from none. */
  declare hasBase: boolean;

  static {
    defineFeature(CoordinatePoint, "PointCoord", {
      x: attr.component("LengthParameter", INPUT),
      y: attr.component("LengthParameter", INPUT),
      z: attr.component("LengthParameter", INPUT),
      base: attr.link("HybridShape"),
      hasBase: attr.boolean(),
    });
  }

  get basePosition(): Vector {
    return this.hasBase ? this.needed(this.base, "reference point").start : ORIGIN;
  }

  protected compute(): Vector {
    return plus(this.basePosition, [this.own(this.x).value, this.own(this.y).value, this.own(this.z).value]);
  }
}

export class PointBetween extends PointFeature {
  declare first: ShapeFeature | null;
  declare second: ShapeFeature | null;
  declare ratio: RealParameter | null;
  /** Whether the ratio counts away from the second point. */
  declare isReversed: boolean;

  static {
    defineFeature(PointBetween, "PointBetween", {
      first: attr.link("HybridShape"),
      second: attr.link("HybridShape"),
      ratio: attr.component("RealParameter", INPUT),
      isReversed: attr.boolean(),
    });
  }

  protected compute(): Vector {
    const from = this.needed(this.first, "first point").start;
    const to = this.needed(this.second, "second point").start;
    return along(from, minus(to, from), this.own(this.ratio).value * (this.isReversed ? -1 : 1));
  }
}

export abstract class LineFeature extends ShapeFeature {
  static {
    defineFeature(LineFeature, "Line", {});
  }

  get nature(): Nature {
    return "line";
  }
}

/** In the order of their automation numbers. */
export const EXTENTS = ["limited", "infinite", "infiniteAtStart", "infiniteAtEnd"] as const;

export class LineBetweenPoints extends LineFeature {
  declare first: ShapeFeature | null;
  declare second: ShapeFeature | null;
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
    const from = this.needed(this.first, "first point").start;
    const to = this.needed(this.second, "second point").start;
    const direction = directionBetween(from, to) ?? this.refuse("its two points coincide");
    const endOffset = this.own(this.endOffset).value;
    const beginOffset = this.isSymmetrical ? -endOffset : this.own(this.beginOffset).value;
    const [start, end] = [along(from, direction, beginOffset), along(to, direction, endOffset)];
    return directionBetween(start, end) ? [...start, ...end] : this.refuse("its offsets leave it no length");
  }
}
