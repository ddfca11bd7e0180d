// Copies of any shape that are moved, turned, mirrored or scaled.

import type {
  AngleParameter,
  LengthParameter,
  RealParameter,
} from "#catia/knowledge/model/parameters/parameter-features.ts";
import { shape } from "#geometry/kernel/shape.ts";
import {
  type AxisSystem,
  compose,
  isIdentity,
  orthonormal,
  transformBetween,
  transformPoint,
  transformVector,
} from "#geometry/space/axis-system.ts";
import { transformSpan } from "#geometry/space/curves.ts";
import {
  rotation,
  scaling,
  stretching,
  transformPlane,
  transformSegment,
  translation,
} from "#geometry/space/transforms.ts";
import { angleBetween, cross, minus, times, unit } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { built, type Link, type Owned } from "../construction.ts";
import {
  chainsIn,
  curveFigure,
  type Figure,
  hasFaces,
  pointFigure,
  pointsIn,
  refuseBuild,
} from "../figure.ts";
import { withKernel } from "../kernel.ts";
import { axesOf, type DirectionFeature } from "./direction.ts";
import { NewerShape } from "./hybrid-shape.ts";
import { skinOf, surfaceFigure } from "./kernel-figures.ts";

export function transformFigure(user: Feature, figure: Figure, by: AxisSystem): Figure {
  const { kind, plane, axes, direction, unlimited, shape: whole } = figure;
  if (kind === "point") return pointFigure(pointsIn(figure).map((point) => transformPoint(by, point)));
  if (kind === "curve") {
    const curve = curveFigure(chainsIn(figure).map((chain) => chain.map((span) => transformSpan(by, span))));
    return unlimited ? { ...curve, unlimited: transformSegment(by, unlimited) } : curve;
  }
  if (kind === "plane" && plane) return { kind, plane: transformPlane(by, plane) };
  if (axes)
    return {
      kind,
      axes: orthonormal(compose(by, axes)) ?? refuseBuild(user, "its axes would not be at right angles"),
    };
  if (direction || !whole) return refuseBuild(user, "its element has no place in space");
  return withKernel(user, (kernel) =>
    surfaceFigure(kernel, shape("transform", { shape: skinOf(kernel, whole), by })),
  );
}

export function placedFigure(user: Feature, figure: Figure, placement: AxisSystem): Figure {
  return isIdentity(placement) ? figure : transformFigure(user, figure, placement);
}

export abstract class Transformation extends NewerShape {
  declare element: Link;
  readonly nature = undefined;

  static {
    defineFeature(Transformation, "Transformation", { element: built.maybeFrom("shape", "element") });
  }

  /** One that says how a body moves has no element, and the body's feature does the work. */
  override build(): void {
    if (this.father?.isA("BodyMove")) this.requireNothingLost();
    else super.build();
  }

  protected construct(): Figure {
    return transformFigure(this, this.inputFigure("element"), this.transform());
  }

  /** Two points would not say that a line is infinite. */
  protected override numbersToSave(figure: Figure): number[] {
    return figure.unlimited ? [] : super.numbersToSave(figure);
  }

  abstract transform(): AxisSystem;
}

/** In the order of their automation numbers. */
export const TRANSLATIONS = ["direction", "points", "coordinates"] as const;

export class TranslateFeature extends Transformation {
  static readonly stem = "Translate";

  declare mode: (typeof TRANSLATIONS)[number];
  declare direction: Owned<DirectionFeature>;
  declare distance: Owned<LengthParameter>;
  declare first: Link;
  declare second: Link;
  declare x: Owned<LengthParameter>;
  declare y: Owned<LengthParameter>;
  declare z: Owned<LengthParameter>;
  declare axisSystem: Link;

  static {
    defineFeature(TranslateFeature, "Translate", {
      mode: attr.choice(TRANSLATIONS, "direction"),
      direction: built.along(),
      distance: built.length("Length"),
      first: built.maybeFrom("point", "first point"),
      second: built.maybeFrom("point", "second point"),
      x: built.length("X"),
      y: built.length("Y"),
      z: built.length("Z"),
      axisSystem: built.maybeFrom("axis system"),
    });
  }

  transform(): AxisSystem {
    switch (this.mode) {
      case "direction":
        return translation(times(this.geometry("direction", "direction"), this.number(this.distance)));
      case "points":
        return translation(minus(this.geometry("second", "point"), this.geometry("first", "point")));
      case "coordinates":
        return translation(
          transformVector(axesOf(this), [this.number(this.x), this.number(this.y), this.number(this.z)]),
        );
    }
  }
}

export class RotateFeature extends Transformation {
  static readonly stem = "Rotate";

  declare axis: Link;
  declare angle: Owned<AngleParameter>;
  /** If so, it turns about the second point, from the first towards the third. */
  declare isByPoints: boolean;
  declare firstPoint: Link;
  declare secondPoint: Link;
  declare thirdPoint: Link;

  static {
    defineFeature(RotateFeature, "Rotate", {
      axis: built.maybeFrom("line", "axis"),
      angle: built.angle("Angle"),
      isByPoints: attr.boolean(),
      firstPoint: built.maybeFrom("point", "first point"),
      secondPoint: built.maybeFrom("point", "second point"),
      thirdPoint: built.maybeFrom("point", "third point"),
    });
  }

  transform(): AxisSystem {
    if (!this.isByPoints) return rotation(this.geometry("axis", "axis"), this.radians(this.angle));
    const start = this.geometry("secondPoint", "point");
    const from = minus(this.geometry("firstPoint", "point"), start);
    const to = minus(this.geometry("thirdPoint", "point"), start);
    const direction = unit(cross(from, to)) ?? this.refuse("its three points are in a line");
    return rotation({ start, direction }, angleBetween(from, to));
  }
}

export class SymmetryFeature extends Transformation {
  static readonly stem = "Symmetry";

  declare mirror: Link;

  static {
    defineFeature(SymmetryFeature, "Symmetry", { mirror: built.from("shape", "reference") });
  }

  transform(): AxisSystem {
    const { point, line } = this.inputFigure("mirror");
    if (point) return scaling(point, -1);
    return line ? rotation(line, Math.PI) : stretching(this.geometry("mirror", "plane"), -1);
  }
}

export class ScalingFeature extends Transformation {
  static readonly stem = "Scaling";

  /** A point, or a plane from which alone the distances are scaled. */
  declare center: Link;
  declare ratio: Owned<RealParameter>;

  static {
    defineFeature(ScalingFeature, "Scaling", {
      center: built.from("shape", "reference"),
      ratio: built.real("Ratio"),
    });
  }

  transform(): AxisSystem {
    const ratio = this.number(this.ratio);
    if (Math.abs(ratio) < 1e-6) this.refuse("its ratio is 0");
    const { point } = this.inputFigure("center");
    if (point) return scaling(point, ratio);
    if (hasFaces(this.inputFigure("element"))) this.giveUp("a surface that is scaled from a plane");
    return stretching(this.geometry("center", "plane"), ratio);
  }
}

export class AxisToAxisFeature extends Transformation {
  static readonly stem = "Axis to axis transformation";

  declare from: Link;
  declare to: Link;

  static {
    defineFeature(AxisToAxisFeature, "AxisToAxis", {
      from: built.from("axis system", "reference axis system"),
      to: built.from("axis system", "target axis system"),
    });
  }

  transform(): AxisSystem {
    return transformBetween(this.geometry("from", "axis system"), this.geometry("to", "axis system"));
  }
}
