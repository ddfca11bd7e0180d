import { DrawingFeature } from "#catia/drafting/model/drawing.ts";
import { type Place, pathTo } from "#catia/product/model/places.ts";
import { unlessFailed } from "#com";
import type { Feature } from "#model/feature.ts";
import {
  GraphicFeature,
  type Graphics,
  graphicsWithin,
  hasUnreadLooks,
  NO_GRAPHICS,
} from "#model/graphics.ts";
import { isImported, refuseUnread } from "#model/unread.ts";

/** An instance whose link is broken cannot ask its reference. */
function ownGraphics(feature: Feature): Graphics {
  return (feature instanceof GraphicFeature && unlessFailed(() => feature.graphics)) || NO_GRAPHICS;
}

/** How a feature looks with the properties that the features above it impose. */
export function visibleGraphics(place: Place): Graphics {
  return pathTo(place).map(ownGraphics).reduce(graphicsWithin, NO_GRAPHICS);
}

/** The properties that scripts ask for, with their names in messages. */
const LOOKS = {
  hidden: "visibility",
  color: "colors",
  opacity: "colors",
  width: "line width",
  lineType: "line type",
  symbol: "symbol",
  layer: "layer",
  unpickable: "pick setting",
} as const;

export type Look = keyof typeof LOOKS;

/** `graphics`. It throws if the look was not read from the feature's file, since a default may be wrong. */
export function withLookKnown(feature: Feature, look: Look, graphics = ownGraphics(feature)): Graphics {
  if (graphics[look] !== undefined || !hasUnreadLooks(feature)) return graphics;
  const imported = isImported(feature) ? feature : (feature.reference ?? feature);
  return refuseUnread(imported, LOOKS[look], "it can be set, and then read");
}

/** Black on paper, and white in 3D. */
export function defaultColor(feature: Feature): number {
  return feature.closest(DrawingFeature) ? 0x000000 : 0xffffff;
}
