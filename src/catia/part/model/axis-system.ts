// A part's axis systems.

import { LengthParameter, RealParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import { signOf } from "#geometry/scalars.ts";
import { type AxisSystem, IDENTITY, orthonormal, vectorsOf } from "#geometry/space/axis-system.ts";
import { meetingOf, planeWithNormal } from "#geometry/space/figures.ts";
import { cross, directionBetween, ORIGIN, times, unit, type Vector } from "#geometry/space/vector.ts";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import { defineFeature, type FeatureClass } from "#model/feature-type.ts";
import { built, Construction, InputHolder, type Link, LOST_INPUTS, type Owned } from "./construction.ts";
import type { Figure } from "./figure.ts";

/** In the order of their automation numbers. */
export const AXIS_TYPES = ["sameDirection", "byCoordinates", "oppositeDirection"] as const;

/** The origin or one axis of an axis system: a piece of geometry, or else three numbers. */
export class AxisSystemPart extends InputHolder {
  declare element: Link;
  declare mode: (typeof AXIS_TYPES)[number];
  declare numbers: readonly RealParameter[];

  static {
    defineFeature(
      AxisSystemPart,
      "AxisSystemPart",
      {
        element: built.maybeFrom("shape", "element"),
        mode: attr.choice(AXIS_TYPES, "sameDirection"),
        numbers: attr.components("RealParameter", { role: "input" }),
        lostInputs: LOST_INPUTS,
      },
      { lostInputs: UNTOLD },
    );
  }

  override build(): void {
    if (this.mode !== "byCoordinates") super.build();
  }

  override refuse(cause: string): never {
    return super.refuse(`for its ${this.name}, ${cause}`);
  }

  get vector(): Vector {
    const [x = 0, y = 0, z = 0] = this.numbers.map(({ value }) => value);
    return [x, y, z];
  }

  set vector(vector: Vector) {
    this.mode = "byCoordinates";
    for (const [position, parameter] of this.numbers.entries()) assign(parameter, vector[position] ?? 0);
  }

  /** The geometry that gives it, if any does. */
  get source(): Figure | undefined {
    return this.element && this.mode !== "byCoordinates" ? this.inputFigure("element") : undefined;
  }

  /** As an axis. Nothing if it is left to follow from the others. */
  directionFrom(origin: Vector): Vector | undefined {
    if (this.mode === "byCoordinates") return unit(this.vector) ?? this.refuse("the direction is (0, 0, 0)");
    const { source } = this;
    if (!source) return undefined;
    const direction = source.point
      ? directionBetween(origin, source.point)
      : this.geometry("element", "direction");
    return times(
      direction ?? this.refuse("the point is at the origin"),
      signOf(this.mode === "oppositeDirection"),
    );
  }
}

type Axes = readonly [Vector | undefined, Vector | undefined, Vector | undefined];

/** Fills in the axes that are not given, so that the system is right-handed. */
function completed([x, y, z]: Axes): [Vector, Vector, Vector] {
  if (x && y) return [x, y, z ?? cross(x, y)];
  if (y && z) return [cross(y, z), y, z];
  if (z && x) return [x, cross(z, x), z];
  if (x) return completed([x, planeWithNormal(ORIGIN, x, [0, 1, 0]).x, undefined]);
  if (y) return completed([undefined, y, planeWithNormal(ORIGIN, y, [0, 0, 1]).x]);
  return completed([planeWithNormal(ORIGIN, z ?? [0, 0, 1], [1, 0, 0]).x, undefined, z ?? [0, 0, 1]]);
}

export class AxisSystemFeature extends Construction {
  static override readonly since: number = 2;

  declare origin: Owned<AxisSystemPart>;
  declare xAxis: Owned<AxisSystemPart>;
  declare yAxis: Owned<AxisSystemPart>;
  declare zAxis: Owned<AxisSystemPart>;
  declare isExplicit: boolean;
  /** What its last build found. */
  declare axes: AxisSystem;
  readonly nature = "axis system";

  static {
    const part = attr.component("AxisSystemPart", { role: "input" });
    defineFeature(AxisSystemFeature, "AxisSystem", {
      origin: part,
      xAxis: part,
      yAxis: part,
      zAxis: part,
      isExplicit: attr.boolean(),
      axes: attr.doubles(IDENTITY, { role: "output" }),
    });
  }

  figure(): Figure {
    return { kind: "axisSystem", axes: this.axes };
  }

  override build(): void {
    const parts = [this.own(this.xAxis), this.own(this.yAxis), this.own(this.zAxis)] as const;
    const origin = this.#position(parts);
    const [x, y, z] = completed([
      parts[0].directionFrom(origin),
      parts[1].directionFrom(origin),
      parts[2].directionFrom(origin),
    ]);
    this.axes = orthonormal([...x, ...y, ...z, ...origin]) ?? this.refuse("its axes are not at right angles");
  }

  /** From now on it has these axes, and follows nothing. */
  fix(axes: AxisSystem): void {
    const [x, y, z, origin] = vectorsOf(axes);
    for (const [part, vector] of [
      [this.xAxis, x],
      [this.yAxis, y],
      [this.zAxis, z],
      [this.origin, origin],
    ] as const) {
      this.own(part).connect("element", null);
      this.own(part).vector = vector;
    }
  }

  #position(axes: readonly AxisSystemPart[]): Vector {
    const origin = this.own(this.origin);
    if (origin.source) return origin.geometry("element", "point");
    const [first, second] = axes.flatMap(({ source }) => source?.line ?? []);
    if (origin.mode === "byCoordinates" || !first || !second) return origin.vector;
    return meetingOf(first, second) ?? this.refuse("it has no origin, and its lines do not meet");
  }
}

/** It is not in the tree yet. */
export function createAxisSystem(document: ModelDocument): AxisSystemFeature {
  const system = document.create(AxisSystemFeature, { name: document.nextName("Axis System") });
  const part = (name: string, kind: FeatureClass<RealParameter>, vector: Vector): AxisSystemPart => {
    const numbers = vector.map((value, at) => document.create(kind, { name: "XYZ".charAt(at), value }));
    return document.create(AxisSystemPart, { name, numbers });
  };
  const [x, y, z] = vectorsOf(IDENTITY);
  system.origin = part("Origin", LengthParameter, ORIGIN);
  system.xAxis = part("XAxis", RealParameter, x);
  system.yAxis = part("YAxis", RealParameter, y);
  system.zAxis = part("ZAxis", RealParameter, z);
  return system;
}
