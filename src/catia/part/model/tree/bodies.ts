// Bodies and ordered sets, which hold features of several kinds in the order in which they are built.
import { fail } from "#com";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { isBeingDeleted } from "#model/tree.ts";
import { PartFeature, SetHolder } from "../part-feature.ts";

/** What a body is built from, such as a pad. */
export abstract class SolidFeature extends GraphicFeature {
  declare isActive: boolean;

  static override readonly since: number = 2;

  static {
    defineFeature(SolidFeature, "SolidShape", { isActive: attr.boolean(true) });
  }
}

export abstract class SketchFeature extends GraphicFeature {
  declare isActive: boolean;

  static override readonly since: number = 2;

  static {
    defineFeature(SketchFeature, "Sketch", { isActive: attr.boolean(true) });
  }
}

export class BodyFeature extends SetHolder {
  static override readonly since: number = 2;

  static {
    defineFeature(BodyFeature, "Body", {});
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
