// What every part has from the start: three planes and a main body. They are made when first asked for, so that the
// file of a part that does not use them stays as it was.

import { fail } from "#com";
import { planeWithAxes } from "#geometry/space/figures.ts";
import { ORIGIN, type Vector } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { isBeingDeleted } from "#model/tree.ts";
import { isUnread, refuseUnread } from "#model/unread.ts";
import { update } from "#model/update.ts";
import type { Figure } from "../figure.ts";
import { HybridShapeFeature } from "../hybrid-shapes/hybrid-shape.ts";
import { OPEN_STEP } from "../imported.ts";
import { FEATURES, PartFeature } from "../part-feature.ts";
import { BodyFeature } from "./bodies.ts";

export const PLANE_NAMES = ["xy", "yz", "zx"] as const;

type PlaneName = (typeof PLANE_NAMES)[number];

const AXES: Readonly<Record<string, Vector>> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

export class OriginPlane extends HybridShapeFeature {
  static override readonly since: number = 2;

  declare axes: PlaneName;
  readonly nature = "plane";

  static {
    defineFeature(OriginPlane, "OriginPlane", { axes: attr.choice(PLANE_NAMES, "xy") });
  }

  override figure(): Figure {
    const [x = ORIGIN, y = ORIGIN] = [...this.axes].map((letter) => AXES[letter]);
    return { kind: "plane", plane: planeWithAxes(ORIGIN, x, y) };
  }

  override beforeDelete(): void {
    const { father } = this;
    if (father instanceof PartFeature && !isBeingDeleted(father)) {
      fail(`${this.name} is one of the part's own planes, and cannot be deleted`);
    }
  }

  /** There is nothing to work out, or to save. */
  override build(): void {}

  protected construct(): Figure {
    return this.figure();
  }
}

/** The planes xy, yz and zx. */
export function originPlanesOf(part: PartFeature): readonly HybridShapeFeature[] {
  const { document } = part;
  if (part.planes.length > 0) return part.planes;
  document.addDefaults(() => {
    part.planes = PLANE_NAMES.map((axes, position) =>
      part.add("members", document.create(OriginPlane, { name: `${axes} plane`, axes }), position),
    );
    for (const plane of part.planes) update(plane);
  });
  return part.planes;
}

export function mainBodyOf(part: PartFeature): BodyFeature {
  const { document } = part;
  if (part.mainBody) return part.mainBody;
  if (isUnread(part, "geometry") || isUnread(part, FEATURES)) refuseUnread(part, "bodies", OPEN_STEP);
  return document.addDefaults(() => {
    const body = document.create(BodyFeature, { name: "PartBody" });
    part.mainBody = part.add("members", body, part.planes.length);
    return body;
  });
}

/** What CATIA calls a new main body in its other languages. */
const MAIN_BODY_NAMES = new Set([
  "Hauptkörper",
  "Corps principal",
  "Cuerpo principal",
  "Corpo parte",
  "零件几何体",
  "零件幾何體",
  "パーツ ボディー",
]);

/** Macros that were recorded in another language find the main body, for as long as it has its first name. */
export function mainBodyCalled(part: PartFeature, name: string): BodyFeature | undefined {
  const body = MAIN_BODY_NAMES.has(name) ? mainBodyOf(part) : undefined;
  return body?.name === "PartBody" ? body : undefined;
}
