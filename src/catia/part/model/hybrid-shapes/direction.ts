import type { RealParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { type AxisSystem, IDENTITY, transformVector } from "#geometry/space/axis-system.ts";
import { unit, type Vector } from "#geometry/space/vector.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { built, Construction, type Link, type Owned } from "../construction.ts";
import { type Figure, refuseBuild } from "../figure.ts";
import { NewerShape } from "./hybrid-shape.ts";

export class DirectionFeature extends NewerShape {
  static readonly stem = "Direction";

  /** A line, or a plane for its normal. Without one, the components count. */
  declare object: Link;
  declare x: Owned<RealParameter>;
  declare y: Owned<RealParameter>;
  declare z: Owned<RealParameter>;
  declare axisSystem: Link;
  readonly nature = "direction";

  static {
    defineFeature(DirectionFeature, "Direction", {
      object: built.maybeFrom("line or plane"),
      x: built.real("X"),
      y: built.real("Y"),
      z: built.real("Z"),
      axisSystem: built.maybeFrom("axis system"),
    });
  }

  get vector(): Vector {
    return [this.number(this.x), this.number(this.y), this.number(this.z)];
  }

  override refuse(cause: string): never {
    return refuseBuild(this.father instanceof Construction ? this.father : this, cause);
  }

  /** Its parameters are in use only while it has no object. */
  knowledgeComponents(): readonly Feature[] {
    return this.object ? [] : this.components;
  }

  protected construct(): Figure {
    if (this.object) return { kind: "direction", direction: this.geometry("object", "direction") };
    const direction = unit(transformVector(axesOf(this), this.vector));
    return { kind: "direction", direction: direction ?? this.refuse("its direction is (0, 0, 0)") };
  }
}

/** The axes that a shape's coordinates count in. */
export function axesOf(shape: Construction & { readonly axisSystem: Link }): AxisSystem {
  return shape.axisSystem ? shape.geometry("axisSystem", "axis system") : IDENTITY;
}
