import { fail } from "#com";
import { either, isBoolean, isNumber, tableOf } from "#files/shapes.ts";
import { planeWithAxes, segmentBetween } from "#geometry/space/figures.ts";
import { vectorAt } from "#geometry/space/vector.ts";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { upstreamOf } from "#model/inputs.ts";
import { isBeingDeleted } from "#model/tree.ts";
import { isUnread } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { ACTIVITY, type ActivityParameter, activityNamed } from "../activity-parameter.ts";
import { Construction, LOST_INPUTS } from "../construction.ts";
import { type Figure, figureOf, isGeometric } from "../figure.ts";

export const NATURES = ["point", "line", "plane", "curve", "surface", "axis system", "direction"] as const;

export type Nature = (typeof NATURES)[number];

/** The numbers that are saved of a point, a line or a plane. Other figures have none. */
export function numbersOf({ kind, point, line, plane }: Figure): number[] {
  if (point) return [...point];
  if (line) return [...line.start, ...line.end];
  return kind === "plane" && plane ? [...plane.origin, ...plane.x, ...plane.y] : [];
}

export function figureFromNumbers(numbers: readonly number[]): Figure | undefined {
  if (numbers.length === 3) return { kind: "point", point: vectorAt(numbers, 0) };
  if (numbers.length === 6)
    return { kind: "curve", line: segmentBetween(vectorAt(numbers, 0), vectorAt(numbers, 3)) };
  if (numbers.length !== 9) return undefined;
  return {
    kind: "plane",
    plane: planeWithAxes(vectorAt(numbers, 0), vectorAt(numbers, 3), vectorAt(numbers, 6)),
  };
}

/** A point, a curve, a plane, a surface, or something that stands for one. Its geometry is what its last build found. */
export abstract class HybridShapeFeature extends Construction {
  declare isActive: boolean;
  declare activity: ActivityParameter | null;
  /** The name that a curve or a surface was made with, which recorded names use. */
  declare internalName: string;
  /** See `numbersOf`. */
  declare coordinates: readonly number[];
  /** Options that scripts can set and read, and that change no shape here. */
  declare options: Readonly<Record<string, number | boolean>>;
  abstract override readonly nature: Nature | undefined;
  /** A figure that is not saved. It is worked out again when the file is opened. */
  #cache: { readonly build: number | undefined; readonly figure: Figure } | undefined;

  static {
    defineFeature(
      HybridShapeFeature,
      "HybridShape",
      {
        isActive: attr.boolean(true),
        activity: ACTIVITY,
        coordinates: attr.doubles<readonly number[]>([], { role: "output" }),
        lostInputs: LOST_INPUTS,
        internalName: attr.string("", { role: "neutral", since: 2 }),
        options: attr.data(tableOf(either(isNumber, isBoolean)), {}, { role: "neutral", since: 2 }),
      },
      { lostInputs: UNTOLD, internalName: UNTOLD },
    );
  }

  /** The feature that scripts know this one as. */
  get shown(): Feature | null {
    return this;
  }

  propertyParameterNamed(name: string): ActivityParameter | undefined {
    return activityNamed(this, name);
  }

  figure(): Figure {
    const known = this.#known;
    if (known) return known;
    update(this);
    for (const shape of this.#forgotten())
      shape.#cache = { build: shape.buildCount, figure: shape.construct() };
    return this.#known ?? this.construct();
  }

  override build(): void {
    if (!this.isActive) return;
    this.requireNothingLost();
    const figure = this.construct();
    const numbers = this.numbersToSave(figure);
    if (!numbers.every(Number.isFinite)) this.refuse("it would be infinitely far away");
    if (numbers.length > 0 || this.coordinates.length > 0) this.coordinates = numbers;
    const former = this.#cache;
    if (!former && numbers.length > 0) return;
    this.environment.journal.record(() => {
      this.#cache = former;
    });
    this.#cache = numbers.length > 0 ? undefined : { build: (this.buildCount ?? 0) + 1, figure };
  }

  override beforeDelete(): void {
    const { father } = this;
    if (father?.isA("UserFeatureBody") && !isBeingDeleted(father)) {
      fail(`${this.name} is part of ${father.father?.name}, and cannot be deleted by itself`);
    }
  }

  protected abstract construct(): Figure;

  protected numbersToSave(figure: Figure): number[] {
    return numbersOf(figure);
  }

  get #known(): Figure | undefined {
    const cached = this.#cache?.build === this.buildCount ? this.#cache?.figure : undefined;
    return cached ?? figureFromNumbers(this.coordinates);
  }

  /** This shape and those that it needs, as far as their figures are not known, upstream first. Chains can be long. */
  #forgotten(): HybridShapeFeature[] {
    const ordered = new Set<HybridShapeFeature>();
    const entered = new Set<Feature>();
    const pending: HybridShapeFeature[] = [this];
    for (let shape = pending.at(-1); shape; shape = pending.at(-1)) {
      if (entered.has(shape) || shape.#known || !shape.isActive) {
        if (entered.has(shape)) ordered.add(shape);
        pending.pop();
        continue;
      }
      entered.add(shape);
      for (const input of upstreamOf(shape)) if (input instanceof HybridShapeFeature) pending.push(input);
    }
    return [...ordered];
  }
}

/** It builds a feature whose class does not say what it is. */
export function natureOf(feature: Feature): Nature | undefined {
  if (feature instanceof HybridShapeFeature && feature.nature) return feature.nature;
  if (!isGeometric(feature) || isUnread(feature, "geometry")) return undefined;
  const { kind, line } = figureOf(feature);
  if (kind === "axisSystem") return "axis system";
  if (kind === "solid") return "surface";
  return line ? "line" : kind;
}

/** The base of the shapes that the first version of the file format does not have. */
export abstract class NewerShape extends HybridShapeFeature {
  static override readonly since: number = 2;
}
