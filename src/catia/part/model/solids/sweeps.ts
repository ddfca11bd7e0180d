// Shafts and grooves, which turn a profile, and ribs and slots, which take it along a curve.

import type { AngleParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { shape } from "#geometry/kernel/shape.ts";
import { heightAbove, type Segment } from "#geometry/space/figures.ts";
import { rotation } from "#geometry/space/transforms.ts";
import { cross, dot, MIN_DISTANCE, minus } from "#geometry/space/vector.ts";
import { defineFeature } from "#model/feature-type.ts";
import { built, type Link, type Owned } from "../construction.ts";
import { centerLineOf } from "../sketches/profile.ts";
import { SketchFeature } from "../sketches/sketch.ts";
import type { Outcome } from "./computed-solid.ts";
import { ProfileSolid, THIN_WALLS } from "./profiles.ts";

export abstract class RevolutionFeature extends ProfileSolid {
  declare firstAngle: Owned<AngleParameter>;
  declare secondAngle: Owned<AngleParameter>;
  /** Without one, it turns about its sketch's centre line. */
  declare axis: Link;
  abstract readonly isRemoved: boolean;

  static {
    defineFeature(RevolutionFeature, "Revolution", {
      firstAngle: built.angle("FirstAngle", 360),
      secondAngle: built.angle("SecondAngle"),
      axis: built.maybeFrom("line", "axis"),
      ...THIN_WALLS,
    });
  }

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    const line = this.#axisLine();
    const { faces, plane } = this.flatProfile(line);
    if ([line.start, line.end].some((point) => Math.abs(heightAbove(plane, point)) > MIN_DISTANCE)) {
      this.refuse("its axis is not in the plane of its profile");
    }
    // The kernel notices an area that crosses the axis, but not one on each side of it.
    const across = cross(plane.normal, line.direction);
    const sides = kernel
      .topology(faces)
      .faces.map(({ center }) => dot(minus(center, line.start), across) > 0);
    if (new Set(sides).size > 1) this.refuse("its profile is on both sides of its axis");
    const back = this.radians(this.secondAngle);
    const profile = back === 0 ? faces : shape("transform", { shape: faces, by: rotation(line, -back) });
    const axis = { origin: line.start, direction: line.direction };
    const angle = this.radians(this.firstAngle) + back;
    const tool = shape("revolve", { profile, axis, angle, name: this.internalName });
    return this.withMaterial(before, { tools: [tool], isRemoved: this.isRemoved }, kernel);
  }

  #axisLine(): Segment {
    if (this.axis) return this.geometry("axis", "axis");
    const profile = this.input("profile");
    const line = profile instanceof SketchFeature ? centerLineOf(profile) : undefined;
    return line ?? this.refuse(`it has no axis: give ${profile.name} a CenterLine, or set RevoluteAxis`);
  }
}

export class ShaftFeature extends RevolutionFeature {
  static readonly stem = "Shaft";
  readonly isRemoved = false;

  static {
    defineFeature(ShaftFeature, "Shaft", {});
  }
}

export class GrooveFeature extends RevolutionFeature {
  static readonly stem = "Groove";
  readonly isRemoved = true;

  static {
    defineFeature(GrooveFeature, "Groove", {});
  }
}

export abstract class SweepFeature extends ProfileSolid {
  declare centerCurve: Link;
  /** The profile keeps its angle to this, or else to the centre curve. */
  declare pullingDirection: Link;
  abstract readonly isRemoved: boolean;

  static {
    defineFeature(SweepFeature, "SolidSweep", {
      centerCurve: built.maybeFrom("curve", "centre curve"),
      pullingDirection: built.maybeFrom("line or plane", "pulling direction"),
      ...THIN_WALLS,
    });
  }

  takeCenterCurve(curve: Link): this {
    this.connect("centerCurve", curve);
    this.absorbSketch(curve);
    return this;
  }

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    const path = this.wireOf(this.input("centerCurve"), "centre curve");
    const pulling = this.pullingDirection ? this.geometry("pullingDirection", "direction") : undefined;
    const tool = shape("pipe", { profile: this.flatProfile().faces, path, pulling, name: this.internalName });
    return this.withMaterial(before, { tools: [tool], isRemoved: this.isRemoved }, kernel);
  }
}

export class RibFeature extends SweepFeature {
  static readonly stem = "Rib";
  readonly isRemoved = false;

  static {
    defineFeature(RibFeature, "Rib", {});
  }
}

export class SlotFeature extends SweepFeature {
  static readonly stem = "Slot";
  readonly isRemoved = true;

  static {
    defineFeature(SlotFeature, "Slot", {});
  }
}
