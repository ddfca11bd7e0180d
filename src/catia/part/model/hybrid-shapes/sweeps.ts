// Surfaces that follow a guide, or pass through sections.

import type { LengthParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { type Shape, shape, wireOf } from "#geometry/kernel/shape.ts";
import { FULL_TURN } from "#geometry/scalars.ts";
import { nearestPlace, planeOfChain } from "#geometry/space/curve-search.ts";
import {
  type Chain,
  isClosed,
  pieceOf,
  pointAt,
  reversed,
  segmentOf,
  spanOfArc,
  startOf,
  stretchOf,
} from "#geometry/space/curves.ts";
import { areParallel, planeWithNormal } from "#geometry/space/figures.ts";
import { cross, distance, lengthOf, MIN_DISTANCE, type Vector } from "#geometry/space/vector.ts";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { internalNameOf } from "../boundaries/internal-names.ts";
import { built, InputHolder, type Link, LOST_INPUTS, type Owned } from "../construction.ts";
import { inputGeometry } from "../figure.ts";
import type { DirectionFeature } from "./direction.ts";
import { skinOf } from "./kernel-figures.ts";
import { flatSupport, tangentNear } from "./supports.ts";
import { SurfaceFeature } from "./surfaces.ts";

export class SweepFeature extends SurfaceFeature {
  static readonly stem = "Sweep";

  declare profile: Link;
  declare guide: Link;
  /** The profile keeps its angle to the one or the other. */
  declare referenceSurface: Link;
  declare pulling: Owned<DirectionFeature>;

  static {
    defineFeature(SweepFeature, "SweepExplicit", {
      profile: built.from("curve", "profile"),
      guide: built.from("curve", "guide"),
      referenceSurface: built.maybeFrom("surface", "reference surface"),
      pulling: built.along(),
    });
  }

  protected surface(): Shape {
    const guide = this.geometry("guide", "single curve");
    if (!segmentOf(guide) && !this.#keepsItsAngle(guide) && !this.#isTube(guide)) {
      this.giveUp(
        "a sweep whose profile must turn about its guide; it can sweep along a flat guide, or sweep a circle",
      );
    }
    return shape("pipe", { profile: this.wires("profile"), path: wireOf(guide), name: internalNameOf(this) });
  }

  /** Along a flat guide, a profile that turns as little as it can keeps its angle to the guide's plane. */
  #keepsItsAngle(guide: Chain): boolean {
    const plane = planeOfChain(guide);
    const reference =
      this.referenceSurface && flatSupport(this, "referenceSurface", "a sweep with a curved reference");
    const wanted = this.pulling ? this.geometry("pulling", "direction") : reference?.normal;
    return plane !== undefined && (!wanted || areParallel(wanted, plane.normal));
  }

  /** A circle about the guide sweeps the same surface however it turns. */
  #isTube(guide: Chain): boolean {
    const { arc } = this.inputFigure("profile");
    if (arc?.angle !== FULL_TURN) return false;
    const { start, direction } = tangentNear(this, [guide], arc.plane.origin);
    return (
      distance(start, arc.plane.origin) < MIN_DISTANCE && lengthOf(cross(direction, arc.plane.normal)) < 1e-6
    );
  }
}

export class TubeFeature extends SurfaceFeature {
  static readonly stem = "Sweep";

  declare guide: Link;
  declare radius: Owned<LengthParameter>;

  static {
    defineFeature(TubeFeature, "SweepCircle", {
      guide: built.from("curve", "centre curve"),
      radius: built.length("Radius"),
    });
  }

  protected surface(): Shape {
    const guide = this.geometry("guide", "single curve");
    const { start, direction } = tangentNear(this, [guide], startOf(guide));
    const radius = this.positive(this.radius, "radius");
    const profile = wireOf([
      spanOfArc({ plane: planeWithNormal(start, direction), radius, angle: FULL_TURN }),
    ]);
    return shape("pipe", { profile, path: wireOf(guide), name: internalNameOf(this) });
  }
}

export class LoftSection extends InputHolder {
  declare curve: Link;
  /** Where a closed curve counts as starting. */
  declare closingPoint: Link;
  declare isReversed: boolean;

  static {
    defineFeature(
      LoftSection,
      "LoftSection",
      {
        curve: built.from("curve", "section"),
        closingPoint: built.maybeFrom("point", "closing point"),
        isReversed: attr.boolean(),
        lostInputs: LOST_INPUTS,
      },
      { lostInputs: UNTOLD },
    );
  }

  get chain(): Chain {
    const curve = inputGeometry(this.father ?? this, this.curve, "section", "single curve");
    const chain = this.isReversed ? reversed(curve) : curve;
    if (!this.closingPoint || !isClosed(chain)) return chain;
    const [only] = chain;
    const place = nearestPlace(chain, this.geometry("closingPoint", "point"));
    if (only?.kind === "coil" && chain.length === 1) return [pieceOf(only, place, place + 1)];
    return [...stretchOf(chain, place, chain.length), ...stretchOf(chain, 0, place)];
  }
}

export class LoftFeature extends SurfaceFeature {
  static readonly stem = "Multi-sections Surface";

  declare sections: readonly LoftSection[];
  declare guides: readonly Feature[];

  static {
    defineFeature(LoftFeature, "Loft", {
      sections: attr.components("LoftSection", { role: "input" }),
      guides: built.fromAll("curve", "guide"),
    });
  }

  addSection(values: { curve: Feature; closingPoint: Link; isReversed: boolean }): void {
    const section = this.document.create(LoftSection, { name: this.document.nextName("Section") });
    this.add("sections", section.setUp(values));
  }

  /** One that holds the sections of a solid leaves the work to that. */
  override build(): void {
    if (this.father?.isA("SolidLoft")) this.requireNothingLost();
    else super.build();
  }

  protected surface(kernel: Kernel): Shape {
    return this.lofted(kernel, { isSolid: false, name: internalNameOf(this) });
  }

  lofted(kernel: Kernel, { isSolid, name }: { isSolid: boolean; name: string }): Shape {
    const chains = this.sections.map(({ chain }) => chain);
    if (isSolid && !chains.every(isClosed)) this.refuse("its sections must be closed");
    if (new Set(chains.map(isClosed)).size > 1)
      this.refuse("some of its sections are closed, and others are open");
    const sections = chains.map((chain) => wireOf(chain));
    const edgeCounts = new Set(sections.map((section) => kernel.topology(section).edges.length));
    const keepsStarts = edgeCounts.size === 1 && this.sections.every(({ closingPoint }) => closingPoint);
    const loft = shape("loft", {
      sections,
      isSolid,
      isRuled: false,
      keepsStarts,
      name,
    });
    const guides = this.geometries("guides", "single curve", 0);
    for (const guide of guides) this.#requireOn(kernel, skinOf(kernel, loft), guide);
    return loft;
  }

  /** The kernel takes no guides, so only those that the loft follows anyway are possible. */
  #requireOn(kernel: Kernel, loft: Shape, guide: Chain): void {
    const isOff = (at: Vector): boolean =>
      kernel.ask("distance", { from: shape("point", { at }), to: loft }).distance > MIN_DISTANCE;
    const points = [0.2, 0.35, 0.5, 0.65, 0.8].map((ratio) => pointAt(guide, ratio * guide.length));
    if (points.some(isOff)) this.giveUp("a loft that guides must bend");
  }
}
