// Surfaces that are made from curves, and from other surfaces.

import type {
  AngleParameter,
  LengthParameter,
} from "#catia/knowledge/model/parameters/parameter-features.ts";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { compoundOf, type Shape, shape, wireOf } from "#geometry/kernel/shape.ts";
import { describePoint } from "#geometry/plane/polyline.ts";
import { FULL_TURN, leastBy, signOf } from "#geometry/scalars.ts";
import { IDENTITY, vectorsOf } from "#geometry/space/axis-system.ts";
import { joinChains } from "#geometry/space/curve-making.ts";
import { planeOfChain, samplesOf } from "#geometry/space/curve-search.ts";
import { endOf, isClosed, spanOfArc, transformSpan } from "#geometry/space/curves.ts";
import { planeWithAxes, projectOntoLine, type Segment, turned } from "#geometry/space/figures.ts";
import { rotation, translation } from "#geometry/space/transforms.ts";
import { cross, dot, lengthOf, MIN_DISTANCE, minus, times, unit } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { internalNameOf } from "../boundaries/internal-names.ts";
import { built, type Link, type Owned } from "../construction.ts";
import type { Figure } from "../figure.ts";
import { withKernel } from "../kernel.ts";
import { axesOf } from "./direction.ts";
import { type Nature, NewerShape } from "./hybrid-shape.ts";
import { surfaceFigure } from "./kernel-figures.ts";

export abstract class SurfaceFeature extends NewerShape {
  readonly nature: Nature | undefined = "surface";

  protected construct(): Figure {
    return withKernel(this, (kernel) => surfaceFigure(kernel, this.surface(kernel)));
  }

  protected abstract surface(kernel: Kernel): Shape;

  /** An input curve as wires, after a transform. */
  protected wires(name: keyof this & string, transform = IDENTITY): Shape {
    const label = internalNameOf(this.input(name));
    const chains = this.geometry(name, "curve").map((chain) =>
      chain.map((span) => transformSpan(transform, span)),
    );
    return compoundOf(chains.map((chain) => wireOf(chain, label)));
  }
}

/** It turns about its axis by its first angle, and the other way by its second. */
export class RevolveFeature extends SurfaceFeature {
  static readonly stem = "Revolute";

  declare profile: Link;
  declare axis: Link;
  declare firstAngle: Owned<AngleParameter>;
  declare secondAngle: Owned<AngleParameter>;
  declare isNatural: boolean;

  static {
    defineFeature(RevolveFeature, "Revolve", {
      profile: built.from("curve", "profile"),
      axis: built.from("line", "axis"),
      firstAngle: built.angle("Angle1"),
      secondAngle: built.angle("Angle2"),
      isNatural: attr.boolean(true),
    });
  }

  protected surface(): Shape {
    const line = this.geometry("axis", "axis");
    const axis = { start: line.start, direction: times(line.direction, signOf(!this.isNatural)) };
    this.#requireOneSide(line);
    const back = this.radians(this.secondAngle);
    return shape("revolve", {
      profile: this.wires("profile", rotation(axis, -back)),
      axis: { origin: axis.start, direction: axis.direction },
      angle: this.radians(this.firstAngle) + back,
      name: internalNameOf(this),
    });
  }

  /** The kernel would make a surface that goes through itself. */
  #requireOneSide(axis: Segment): void {
    const spokes = this.geometry("profile", "curve")
      .flat()
      .flatMap(samplesOf)
      .map((point) => minus(point, projectOntoLine(axis, point)));
    const side =
      unit(leastBy(spokes, (spoke) => -lengthOf(spoke))) ?? this.refuse("its profile lies on its axis");
    const isFlat = spokes.every((spoke) => lengthOf(cross(spoke, side)) < MIN_DISTANCE);
    if (isFlat && spokes.some((spoke) => dot(spoke, side) < -MIN_DISTANCE))
      this.refuse("its profile crosses its axis");
  }
}

export class SphereFeature extends SurfaceFeature {
  static readonly stem = "Sphere";

  declare center: Link;
  declare axisSystem: Link;
  declare radius: Owned<LengthParameter>;
  declare beginParallel: Owned<AngleParameter>;
  declare endParallel: Owned<AngleParameter>;
  declare beginMeridian: Owned<AngleParameter>;
  declare endMeridian: Owned<AngleParameter>;
  declare isWhole: boolean;

  static {
    defineFeature(SphereFeature, "Sphere", {
      center: built.from("point", "centre"),
      axisSystem: built.maybeFrom("axis system"),
      radius: built.length("Radius"),
      beginParallel: built.angle("StartParallelAngle"),
      endParallel: built.angle("EndParallelAngle"),
      beginMeridian: built.angle("StartMeridianAngle"),
      endMeridian: built.angle("EndMeridianAngle"),
      isWhole: attr.boolean(),
    });
  }

  protected surface(): Shape {
    const range = (begin: Owned<AngleParameter>, end: Owned<AngleParameter>): [number, number] => [
      this.radians(begin),
      this.radians(end),
    ];
    const [south, north] = this.isWhole
      ? [-Math.PI / 2, Math.PI / 2]
      : range(this.beginParallel, this.endParallel);
    const [west, east] = this.isWhole ? [0, FULL_TURN] : range(this.beginMeridian, this.endMeridian);
    if (south < -Math.PI / 2 || north > Math.PI / 2 || south >= north)
      this.refuse("its parallel angles must rise, within -90° and 90°");
    const [x, , z] = vectorsOf(axesOf(this));
    const origin = this.geometry("center", "point");
    const circle = {
      plane: planeWithAxes(origin, turned(x, z, west), z),
      radius: this.positive(this.radius, "radius"),
      angle: 0,
    };
    const profile = wireOf([{ ...spanOfArc(circle), from: south, to: north }]);
    return shape("revolve", {
      profile,
      axis: { origin, direction: z },
      angle: east - west,
      name: internalNameOf(this),
    });
  }
}

export class FillFeature extends SurfaceFeature {
  static readonly stem = "Fill";

  declare bounds: readonly Feature[];
  declare isPlaneOnly: boolean;

  static {
    defineFeature(FillFeature, "Fill", {
      bounds: built.fromAll("curve", "boundary curve"),
      isPlaneOnly: attr.boolean(),
    });
  }

  protected surface(): Shape {
    const loops = joinChains(this.geometries("bounds", "curve", 1).flat());
    const open = loops.find((loop) => !isClosed(loop));
    if (open) this.refuse(`its boundary is open at ${describePoint(endOf(open))}`);
    const [loop] = loops;
    if (!loop || loops.length > 1) this.giveUp("a fill of several closed boundaries");
    const [outer, plane] = [wireOf(loop), planeOfChain(loop)];
    const name = internalNameOf(this);
    if (plane) return shape("planarFaces", { plane, regions: [{ outer, holes: [] }], label: name });
    return this.isPlaneOnly
      ? this.refuse("its boundary is not in one plane")
      : shape("fill", { outline: outer, name });
  }
}

export class OffsetSurface extends SurfaceFeature {
  static readonly stem = "Offset";

  declare element: Link;
  declare offset: Owned<LengthParameter>;
  declare isReversed: boolean;

  static {
    defineFeature(OffsetSurface, "OffsetSurface", {
      element: built.from("surface"),
      offset: built.length("Offset"),
      isReversed: attr.boolean(),
    });
  }

  protected surface(): Shape {
    const { kind, shape: surface, plane } = this.inputFigure("element");
    if (kind === "plane") this.giveUp("the offset of a plane; use AddNewPlaneOffset");
    if (kind !== "surface" || !surface) this.refuse(`${this.input("element").name} is not a surface`);
    const offset = this.number(this.offset) * signOf(this.isReversed);
    if (plane) return shape("transform", { shape: surface, by: translation(times(plane.normal, offset)) });
    return offset === 0 ? surface : shape("offsetSurface", { surface, offset, name: internalNameOf(this) });
  }
}
