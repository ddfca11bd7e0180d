// The shape of anything in a part, for measures, files and pictures. Ask the kernel about it through `withKernel`.

import { fail } from "#com";
import { compoundOf, type Shape, shape, wireOf } from "#geometry/kernel/shape.ts";
import type { Feature } from "#model/feature.ts";
import { requireRead } from "#model/unread.ts";
import { chainsIn, figureOf, pointsIn } from "../figure.ts";
import { OPEN_STEP } from "../imported.ts";
import type { PartFeature } from "../part-feature.ts";
import type { BodyFeature } from "../tree/bodies.ts";
import { bodiesBelow } from "../tree/finding.ts";
import { SolidFeature } from "./solid.ts";

export interface BodyShape {
  readonly body: BodyFeature;
  readonly shape: Shape;
}

/** The bodies that have material, as they were last built. One that another has absorbed counts only as part of that. */
export function solidsOf(part: PartFeature): BodyShape[] {
  requireRead(part, "geometry", OPEN_STEP);
  return bodiesBelow(part).flatMap((body) => {
    const own = body.father?.closest(SolidFeature) ? undefined : body.solids.at(-1)?.bodyShape();
    return own ? { body, shape: own } : [];
  });
}

/** Of a body, a feature, or a face, edge or vertex. A solid feature gives its body up to itself. */
export function shapeOf(feature: Feature): Shape {
  const figure = figureOf(feature);
  if (figure.shape) return figure.shape;
  const curves = chainsIn(figure).map((chain) => wireOf(chain));
  const pieces = [...curves, ...pointsIn(figure).map((at) => shape("point", { at }))];
  if (pieces.length > 0) return compoundOf(pieces);
  return fail(`${feature.name} ${figure.kind === "solid" ? "is empty" : "has no shape with a size"}`);
}
