import { CircleFeature } from "#catia/sketcher/model/geometry.ts";
import { invalidArgument, type ValueOf } from "#com";
import type { Arc } from "#geometry/plane/curves.ts";
import { radians } from "#geometry/scalars.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { requireInView } from "./attachment.ts";
import { CatThreadType } from "./enumerations.ts";
import type { ViewFeature } from "./view.ts";

/** About the minor diameter of a coarse metric thread, as a share of the major one. */
const CORE_SHARE = 0.83;

/** A thread seen from its end: three quarters of a circle, outside a hole or inside a shaft (ISO 6410). */
export class ThreadFeature extends GraphicFeature {
  static override readonly since = 2;

  declare circle: CircleFeature | null;
  declare threadType: ValueOf<typeof CatThreadType>;

  static {
    defineFeature(ThreadFeature, "DrawingThread", {
      circle: attr.link("Circle2D"),
      threadType: attr.choice(CatThreadType.names, "catTaped"),
    });
  }

  get arc(): Arc | undefined {
    if (!this.circle) return undefined;
    const radius = this.circle.radius * (this.threadType === "catTaped" ? 1 / CORE_SHARE : CORE_SHARE);
    return {
      center: this.circle.center,
      u: [radius, 0],
      v: [0, radius],
      start: radians(80),
      end: radians(350),
    };
  }
}

export function addThread(view: ViewFeature, circle: Feature): ThreadFeature {
  if (!(circle instanceof CircleFeature))
    invalidArgument(`a thread needs a circle, and ${circle.name} is not one`);
  requireInView(circle, view);
  return view.add("threads", view.make(ThreadFeature, "Thread", { circle }));
}
