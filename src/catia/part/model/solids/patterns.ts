// Mirrors and patterns. They repeat what a feature added or took away, or the whole body, in one boolean operation.

import type { ConstantOf } from "#catia/constants/model/enumerations.ts";
import type {
  AngleParameter,
  IntegerParameter,
  LengthParameter,
} from "#catia/knowledge/model/parameters/parameter-features.ts";
import { invalidArgument } from "#com";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { shape } from "#geometry/kernel/shape.ts";
import { FULL_TURN } from "#geometry/scalars.ts";
import { type AxisSystem, compose, transformPoint } from "#geometry/space/axis-system.ts";
import { areParallel, projectOntoLine, type Segment, turned } from "#geometry/space/figures.ts";
import { rotation, stretching, translation } from "#geometry/space/transforms.ts";
import {
  along,
  cross,
  directionBetween,
  minus,
  ORIGIN,
  times,
  unit,
  type Vector,
} from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { built, type Link, type Owned } from "../construction.ts";
import { ComputedSolid, type Material, type Outcome } from "./computed-solid.ts";
import { choiceOf } from "./details.ts";

const MAX_COPIES = 10_000;

/** Where a copy goes. `role` tells its faces from those of the other copies. */
interface Placement {
  readonly by: AxisSystem;
  readonly role?: string;
}

export abstract class RepeatingFeature extends ComputedSolid {
  /** Without any, it repeats the whole body. */
  declare items: readonly Feature[];

  static {
    defineFeature(RepeatingFeature, "Repetition", { items: built.fromAll("shape", "repeated feature") });
  }

  /** Its own body stands for all that the body holds so far. */
  repeat(items: readonly (Feature | null)[]): this {
    const solids = items.filter((item) => item !== null && item !== this.father) as Feature[];
    const stray = solids.find((item) => !(item instanceof ComputedSolid) || item.father !== this.father);
    if (stray) invalidArgument(`${stray.name} is not a solid feature of ${this.father?.name}`);
    this.items = solids;
    if (this.lostInputs.length > 0) this.lostInputs = this.lostInputs.filter((lost) => lost !== "items");
    return this;
  }

  protected abstract placements(material: Material, kernel: Kernel): Placement[];

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    const whole: Material = { tools: [this.requireBody(before)], isRemoved: before.isHollow };
    const materials =
      this.items.length === 0 ? [whole] : this.items.flatMap((item) => this.#materialOf(item));
    let outcome = before;
    for (const material of materials) {
      const copies = this.placements(material, kernel).flatMap(({ by, role }) =>
        material.tools.map((tool) =>
          shape("transform", { shape: tool, by, copy: { name: this.internalName, role } }),
        ),
      );
      outcome = this.withMaterial(outcome, { ...material, tools: copies }, kernel);
      // A pattern of this one repeats the original too.
      outcome = { ...outcome, material: { ...material, tools: [...material.tools, ...copies] } };
    }
    return materials.length > 1 ? { ...outcome, material: undefined } : outcome;
  }

  #materialOf(item: Feature): Material[] {
    if (!(item instanceof ComputedSolid)) return this.refuse(`${item.name} is not a solid feature`);
    if (!item.isActive) return [];
    return [
      item.outcome.material ??
        this.giveUp(`copies of ${item.name}, which does more than add or remove one shape`),
    ];
  }
}

export class MirrorFeature extends RepeatingFeature {
  static readonly stem = "Mirror";

  declare plane: Link;

  static {
    defineFeature(MirrorFeature, "Mirror", { plane: built.maybeFrom("plane", "mirroring plane") });
  }

  protected placements(): Placement[] {
    return [{ by: stretching(this.geometry("plane", "plane"), -1) }];
  }
}

/** Copies in a grid of two directions. */
export abstract class PatternFeature extends RepeatingFeature {
  declare firstCount: Owned<IntegerParameter>;
  declare secondCount: Owned<IntegerParameter>;
  /** Where the original is in the grid, from 1. */
  declare firstRow: Owned<IntegerParameter>;
  declare secondRow: Owned<IntegerParameter>;
  declare rotationAngle: Owned<AngleParameter>;
  /** The positions without a copy, such as `2-1`. */
  declare gaps: readonly string[];

  static {
    defineFeature(PatternFeature, "Pattern", {
      rotationAngle: built.angle("RotationAngle"),
      gaps: attr.strings(),
    });
  }

  setPosition(first: number, second: number, isActive: boolean): void {
    const others = this.gaps.filter((gap) => gap !== `${first}-${second}`);
    this.gaps = isActive ? others : [...others, `${first}-${second}`];
  }

  /** `place` gets the number of steps from the original in each direction. */
  protected grid(place: (first: number, second: number) => AxisSystem): Placement[] {
    const [columns, rows] = [this.number(this.firstCount), this.number(this.secondCount)];
    const [ownColumn, ownRow] = [this.number(this.firstRow), this.number(this.secondRow)];
    if (columns < 1 || rows < 1) this.refuse("it needs at least one instance in each direction");
    if (columns * rows > MAX_COPIES) this.refuse(`it has more than ${MAX_COPIES} instances`);
    if (ownColumn < 1 || ownColumn > columns || ownRow < 1 || ownRow > rows)
      this.refuse("its original is outside its grid");
    const gaps = new Set(this.gaps);
    if (gaps.has(`${ownColumn}-${ownRow}`)) this.giveUp("a pattern without its original");
    const placements: Placement[] = [];
    for (let column = 1; column <= columns; column++) {
      for (let row = 1; row <= rows; row++) {
        if (gaps.has(`${column}-${row}`) || (column === ownColumn && row === ownRow)) continue;
        placements.push({ by: place(column - ownColumn, row - ownRow), role: `${column - 1}-${row - 1}` });
      }
    }
    return placements;
  }
}

export class RectPatternFeature extends PatternFeature {
  static readonly stem = "RectPattern";

  declare firstSpacing: Owned<LengthParameter>;
  declare secondSpacing: Owned<LengthParameter>;
  declare firstDirection: Link;
  declare secondDirection: Link;
  declare isFirstForward: boolean;
  declare isSecondForward: boolean;

  static {
    defineFeature(RectPatternFeature, "RectPattern", {
      firstCount: built.integer("NumberInDir1"),
      secondCount: built.integer("NumberInDir2"),
      firstSpacing: built.length("Spacing1"),
      secondSpacing: built.length("Spacing2"),
      firstRow: built.integer("RowInDir1"),
      secondRow: built.integer("RowInDir2"),
      firstDirection: built.maybeFrom("line or plane", "first direction"),
      secondDirection: built.maybeFrom("line or plane", "second direction"),
      isFirstForward: attr.boolean(true),
      isSecondForward: attr.boolean(true),
    });
  }

  /** A plane gives its first axis to the first direction, and its second axis to the second. */
  heading(which: "first" | "second"): Vector {
    const isFirst = which === "first";
    const sharesPlane =
      !isFirst && !this.secondDirection && this.firstDirection && !this.inputFigure("firstDirection").line;
    const name = isFirst || sharesPlane ? "firstDirection" : "secondDirection";
    const { line, plane } = this.inputFigure(name);
    const direction = line?.direction ?? (isFirst ? plane?.x : plane?.y) ?? this.geometry(name, "direction");
    return times(direction, (isFirst ? this.isFirstForward : this.isSecondForward) ? 1 : -1);
  }

  protected placements(): Placement[] {
    const angle = this.radians(this.rotationAngle);
    const isUsed = (count: Owned<IntegerParameter>): boolean => this.number(count) > 1 || angle !== 0;
    let first = isUsed(this.firstCount) ? this.heading("first") : ORIGIN;
    let second = isUsed(this.secondCount) ? this.heading("second") : ORIGIN;
    if (first !== ORIGIN && second !== ORIGIN && areParallel(first, second))
      this.refuse("its two directions are parallel");
    const normal = unit(cross(first, second));
    if (normal) [first, second] = [turned(first, normal, angle), turned(second, normal, angle)];
    const [across, up] = [this.number(this.firstSpacing), this.number(this.secondSpacing)];
    return this.grid((column, row) => translation(along(times(first, column * across), second, row * up)));
  }
}

/** Its first direction goes around the axis, and its second outwards. */
export class CircPatternFeature extends PatternFeature {
  static readonly stem = "CircPattern";

  declare angularSpacing: Owned<AngleParameter>;
  declare radialSpacing: Owned<LengthParameter>;
  declare spacingMode: ConstantOf<"CatCircularPatternParameters">;
  declare axis: Link;
  declare center: Link;
  declare isAnticlockwise: boolean;
  /** Whether the copies turn with their places. */
  declare isRadial: boolean;

  static {
    defineFeature(CircPatternFeature, "CircPattern", {
      firstCount: built.integer("AngularNumber"),
      secondCount: built.integer("CircleNumber"),
      angularSpacing: built.angle("AngularSpacing"),
      radialSpacing: built.length("CircleSpacing"),
      firstRow: built.integer("RowInAngularDirection"),
      secondRow: built.integer("RowInRadialDirection"),
      spacingMode: choiceOf("CatCircularPatternParameters"),
      axis: built.maybeFrom("line or plane", "axis"),
      center: built.maybeFrom("point", "centre"),
      isAnticlockwise: attr.boolean(true),
      isRadial: attr.boolean(true),
    });
  }

  /** A plane stands for its normal, through the centre if there is one, and else through its own origin. */
  get axisLine(): Omit<Segment, "end"> {
    const { line, axis, arc, plane = arc?.plane } = this.inputFigure("axis");
    const own = line ?? axis ?? (plane && { start: plane.origin, direction: plane.normal });
    if (!own) return this.refuse(`its axis, ${this.axis?.name}, is not a line, a plane or a round face`);
    return { direction: own.direction, start: this.center ? this.geometry("center", "point") : own.start };
  }

  protected placements({ tools }: Material, kernel: Kernel): Placement[] {
    const { axisLine: axis, spacingMode, isRadial } = this;
    if (spacingMode === "catUnequalAngularSpacing") this.giveUp("a pattern with unequal spacing");
    if (this.number(this.rotationAngle) !== 0) this.giveUp("a circular pattern with a rotation angle");
    const isWhole = spacingMode === "catCompleteCrown";
    const step =
      (isWhole ? FULL_TURN / this.number(this.firstCount) : this.radians(this.angularSpacing)) *
      (this.isAnticlockwise ? 1 : -1);
    if (isRadial && this.number(this.secondCount) === 1)
      return this.grid((turns) => rotation(axis, turns * step));

    const { center } = kernel.ask("measure", { shape: shape("compound", { shapes: tools }) });
    const outward =
      directionBetween(projectOntoLine(axis, center), center) ?? this.refuse("its original is on its axis");
    return this.grid((turns, crowns) => {
      const moved = compose(
        rotation(axis, turns * step),
        translation(times(outward, crowns * this.number(this.radialSpacing))),
      );
      return isRadial ? moved : translation(minus(transformPoint(moved, center), center));
    });
  }
}
