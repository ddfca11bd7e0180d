// The features that bring another body, or a surface, into their body.

import type { LengthParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { invalidArgument } from "#com";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { type Shape, shape } from "#geometry/kernel/shape.ts";
import { MIN_DISTANCE } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { requireRead } from "#model/unread.ts";
import { built, type Link, type Owned, requireSameDocument } from "../construction.ts";
import { OPEN_STEP } from "../imported.ts";
import { partOf } from "../part-feature.ts";
import type { BodyFeature } from "../tree/bodies.ts";
import { ComputedSolid, type Outcome } from "./computed-solid.ts";

export abstract class BooleanFeature extends ComputedSolid {
  declare operand: BodyFeature | null;

  static {
    defineFeature(BooleanFeature, "BooleanShape", { operand: attr.link("Body") });
  }

  /** The body moves below this feature, so it no longer counts by itself. */
  takeBody(body: BodyFeature): this {
    requireSameDocument(body, this);
    requireRead(body, "geometry", OPEN_STEP);
    for (let above: Feature | null = this; above; above = above.father) {
      if (above === body)
        invalidArgument(`${body.name} cannot be put into itself; set InWorkObject to the body that takes it`);
    }
    if (body === partOf(this).mainBody)
      invalidArgument(`${body.name} is the main body, and cannot be put into another`);
    if (body.father instanceof ComputedSolid)
      invalidArgument(`${body.name} is already used by ${body.father.name}`);
    this.absorb(body);
    this.operand = body;
    return this;
  }

  protected other(): { tool: Shape; isHollow: boolean } {
    const operand = this.operand ?? this.refuse("its body was deleted");
    const last = operand.solids.at(-1);
    const tool = last?.bodyShape() ?? this.refuse(`${operand.name} is empty`);
    return { tool, isHollow: last instanceof ComputedSolid && last.outcome.isHollow };
  }
}

export class AddFeature extends BooleanFeature {
  static readonly stem = "Add";

  static {
    defineFeature(AddFeature, "Add", {});
  }

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    return this.withMaterial(before, { tools: [this.other().tool], isRemoved: false }, kernel);
  }
}

export class RemoveFeature extends BooleanFeature {
  static readonly stem = "Remove";

  static {
    defineFeature(RemoveFeature, "Remove", {});
  }

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    return this.withMaterial(before, { tools: [this.other().tool], isRemoved: true }, kernel);
  }
}

export class AssembleFeature extends BooleanFeature {
  static readonly stem = "Assemble";

  static {
    defineFeature(AssembleFeature, "Assemble", {});
  }

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    const { tool, isHollow } = this.other();
    return this.withMaterial(before, { tools: [tool], isRemoved: isHollow }, kernel);
  }
}

export class IntersectFeature extends BooleanFeature {
  static readonly stem = "Intersect";

  static {
    defineFeature(IntersectFeature, "SolidIntersect", {});
  }

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    const body = shape("common", { shape: this.requireBody(before), tools: [this.other().tool] });
    if (kernel.ask("kind", { shape: body }) !== "solid") this.refuse("the two bodies have nothing in common");
    return { ...before, body };
  }
}

export abstract class SurfaceSolid extends ComputedSolid {
  declare surface: Link;

  static {
    defineFeature(SurfaceSolid, "SurfaceSolid", { surface: built.maybeFrom("surface") });
  }

  protected surfaceShape(): Shape {
    const { kind, shape: surface } = this.inputFigure("surface");
    return kind === "surface" && surface ? surface : this.refuse(`${this.surface?.name} is not a surface`);
  }
}

export class CloseSurfaceFeature extends SurfaceSolid {
  static readonly stem = "CloseSurface";

  static {
    defineFeature(CloseSurfaceFeature, "CloseSurface", {});
  }

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    const tool = shape("sew", { surfaces: [this.surfaceShape()], closeAs: this.internalName });
    return this.withMaterial(before, { tools: [tool], isRemoved: false }, kernel);
  }
}

export class ThickSurfaceFeature extends SurfaceSolid {
  static readonly stem = "ThickSurface";

  declare topOffset: Owned<LengthParameter>;
  declare bottomOffset: Owned<LengthParameter>;
  /** Whether the top is against the surface's normal. */
  declare isReversed: boolean;

  static {
    defineFeature(ThickSurfaceFeature, "ThickSurface", {
      topOffset: built.length("TopOffset"),
      bottomOffset: built.length("BotOffset"),
      isReversed: attr.boolean(),
    });
  }

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    const [top, bottom] = [this.number(this.topOffset), this.number(this.bottomOffset)];
    if (top + bottom < MIN_DISTANCE) this.refuse("it has no thickness");
    const surface = this.surfaceShape();
    const layer = (thickness: number, side: number): Shape =>
      shape("thicken", {
        surface,
        thickness: this.isReversed ? -thickness : thickness,
        name: `${this.internalName};${side}`,
      });
    const [upper, lower] = [layer(top, 2), layer(-bottom, 1)];
    const isThere = (offset: number): boolean => offset >= MIN_DISTANCE;
    let tools = [...(isThere(top) ? [upper] : []), ...(isThere(bottom) ? [lower] : [])];
    // With a negative offset, both faces are on one side of the surface.
    if (isThere(-bottom)) tools = [shape("cut", { shape: upper, tools: [lower] })];
    if (isThere(-top)) tools = [shape("cut", { shape: lower, tools: [upper] })];
    return this.withMaterial(before, { tools, isRemoved: false }, kernel);
  }
}
