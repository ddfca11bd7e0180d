import { unlessFailed } from "../../com/errors.ts";
import type { Feature } from "../../model/feature.ts";
import { requireRead } from "../../model/unread.ts";
import { DrawingFeature } from "../drafting/model/drawing.ts";
import {
  GraphicFeature,
  type Graphics,
  graphicsWithin,
  NO_GRAPHICS,
} from "../drafting/model/graphic-feature.ts";
import { type Place, pathTo } from "../product/places.ts";

/** An instance whose link is broken cannot ask its reference. */
export function ownGraphics(feature: Feature): Graphics {
  return (feature instanceof GraphicFeature && unlessFailed(() => feature.graphics)) || NO_GRAPHICS;
}

/** How a feature looks once all that is above it has had its say. */
export function visibleGraphics(place: Place): Graphics {
  return pathTo(place).map(ownGraphics).reduce(graphicsWithin, NO_GRAPHICS);
}

/** Asked before a default is given: the file of a feature, or of its reference, may hold what was not read. */
export function requireLookRead(place: Place | undefined, topic: "colors" | "visibility"): void {
  if (!place) return;
  const { feature } = place;
  requireRead(unlessFailed(() => feature.reference) ?? feature, topic);
}

/** Black on paper, and white in 3D. */
export function defaultColor(feature: Feature): number {
  return feature.closest(DrawingFeature) ? 0x000000 : 0xffffff;
}
