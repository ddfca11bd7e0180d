// Bodies and ordered sets, which hold features of several kinds in the order in which they are built.

import { fail } from "#com";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { isBeingDeleted } from "#model/tree.ts";
import type { Figure } from "../figure.ts";
import { PartFeature, SetHolder } from "../part-feature.ts";
import { SketchFeature } from "../sketches/sketch.ts";
import { SolidFeature } from "../solids/solid.ts";

export class BodyFeature extends SetHolder {
  static override readonly since: number = 2;

  static {
    defineFeature(BodyFeature, "Body", {});
  }

  get solids(): readonly SolidFeature[] {
    return this.membersOfKind(SolidFeature);
  }

  figure(): Figure {
    return { kind: "solid", shape: this.solids.at(-1)?.bodyShape() };
  }

  /** Each is built on the one before it. */
  override downstream(): readonly Feature[] {
    return this.solids;
  }

  /** Its own, and those that its shapes have absorbed. */
  get sketches(): SketchFeature[] {
    return this.members
      .flatMap((member) => (member instanceof SolidFeature ? member.components : [member]))
      .filter((feature) => feature instanceof SketchFeature);
  }

  /** Macros name a sketch by its body, as they were recorded, even once a shape has absorbed it. */
  formerChildNamed(name: string): Feature | undefined {
    return this.sketches.find((sketch) => sketch.name === name);
  }

  override beforeDelete(): void {
    const { father } = this;
    if (father instanceof PartFeature && father.mainBody === this && !isBeingDeleted(father)) {
      fail(`${this.name} is the main body, and cannot be deleted`);
    }
  }
}

export class OrderedSet extends SetHolder {
  static override readonly since: number = 2;

  static {
    defineFeature(OrderedSet, "OrderedGeometricalSet", {});
  }
}
