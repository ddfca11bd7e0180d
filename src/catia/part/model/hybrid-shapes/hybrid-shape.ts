import { LengthParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { fail, invalidArgument } from "#com";
import { segmentBetween } from "#geometry/space/figures.ts";
import type { Vector } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { isBeingDeleted } from "#model/tree.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { type Figure, refuseBuild, requireInput } from "../figure.ts";
import { OPEN_STEP } from "../imported.ts";

export const NATURES = ["point", "line", "plane", "curve", "surface"] as const;

export type Nature = (typeof NATURES)[number];

export const INPUT = { role: "input" } as const;

/** A point, a line, or something that stands for one. Its geometry is what its last build found. */
export abstract class HybridShapeFeature extends GraphicFeature {
  declare isActive: boolean;
  /** A point's coordinates, or those of a line's start and then of its end. */
  declare coordinates: readonly number[];
  /** Absent if it is neither, as a surface from a file is. */
  abstract readonly nature: Nature | undefined;

  static {
    defineFeature(HybridShapeFeature, "HybridShape", {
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
  get shown(): HybridShapeFeature | null {
    return this;
  }

  figure(): Figure {
    const { start, end } = this;
    return this.nature === "point"
      ? { kind: "point", point: start }
      : { kind: "curve", line: segmentBetween(start, end) };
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
    return refuseBuild(this, cause);
  }

  /** A shape that it is built from. */
  protected requireInput(input: HybridShapeFeature | null, role: string): HybridShapeFeature {
    return requireInput(this, input, role);
  }
}

/** Returns the feature if another, its user, can be built from it as a point or a line. */
export function requireShape(feature: Feature, nature: Nature, user: Feature): HybridShapeFeature {
  if (!(feature instanceof HybridShapeFeature) || feature.nature !== nature) {
    invalidArgument(`${feature.name} is not a ${nature}`);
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

/** A shape whose geometry can be read. One that has never been built is built now. */
export function built(shape: HybridShapeFeature): HybridShapeFeature {
  requireRead(shape, "geometry", OPEN_STEP);
  if (!shape.isActive) fail(`${shape.name} is inactive, and has no geometry`);
  if (shape.coordinates.length === 0) update(shape);
  return shape;
}

export interface TwoPoints {
  readonly first: Feature;
  readonly second: Feature;
}

export function createLength(document: ModelDocument, name: string, value: number): LengthParameter {
  return document.create(LengthParameter, { name, value });
}
