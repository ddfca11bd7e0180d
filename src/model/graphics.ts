import { unlessFailed } from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import { either, isBoolean, oneOf, recordOf, wholeNumber } from "#files/shapes.ts";
import { attr, NOT_READ, type ShownValues } from "./attributes.ts";
import { Feature } from "./feature.ts";
import { defineFeature } from "./feature-type.ts";
import { appearanceOf } from "./outline/appearance.ts";
import { isImported, topicInWords } from "./unread.ts";

/** How a feature looks. What is left out is the default, or that of the feature that holds it. */
export interface Graphics {
  readonly hidden?: boolean;
  /** As 0xRRGGBB. */
  readonly color?: number;
  /** From 0, which is clear, to 255. */
  readonly opacity?: number;
  /** CATIA's number for a line's thickness, from 1. */
  readonly width?: number;
  /** CATIA's number for a pattern of dashes; 1 is solid. */
  readonly lineType?: number;
  /** CATIA's number for a point's marker. */
  readonly symbol?: number;
  /** `none` is kept only where leaving it out would mean that it was not read. */
  readonly layer?: number | "none";
  readonly unpickable?: boolean;
  /** Each says that the property overrides those of what the feature holds: CATIA's inheritance. */
  readonly imposesColor?: boolean;
  readonly imposesOpacity?: boolean;
  readonly imposesWidth?: boolean;
  readonly imposesLineType?: boolean;
}

export const isColor = wholeNumber(0, 0xffffff);

const isGraphics = recordOf<Graphics>({
  hidden: isBoolean,
  color: isColor,
  opacity: wholeNumber(0, 255),
  width: wholeNumber(0, 63),
  lineType: wholeNumber(0, 63),
  symbol: wholeNumber(0, 63),
  layer: either(oneOf(["none"]), wholeNumber(0, 1000)),
  unpickable: isBoolean,
  imposesColor: isBoolean,
  imposesOpacity: isBoolean,
  imposesWidth: isBoolean,
  imposesLineType: isBoolean,
});

export const NO_GRAPHICS: Graphics = Object.freeze({});

const versionOfGraphics = ({ layer }: Graphics): number => (layer === "none" ? 2 : 1);

export function packColor(red: number, green: number, blue: number): number {
  return (red << 16) | (green << 8) | blue;
}

export function unpackColor(color: number): { red: number; green: number; blue: number } {
  return { red: color >> 16, green: (color >> 8) & 0xff, blue: color & 0xff };
}

export function showColor(color: number): string {
  return `#${color.toString(16).padStart(6, "0")}`;
}

/** Importers read few looks. An instance has those of its reference. */
export function hasUnreadLooks(feature: Feature): boolean {
  const reference = unlessFailed(() => feature.reference);
  return isImported(feature) || (reference ? isImported(reference) : false);
}

const DEFAULT_LOOKS: ShownValues = { visibility: "shown", colour: "the default" };
const UNREAD_LOOKS: ShownValues = Object.fromEntries(
  ["visibility", "colour", "layer", "line type", "opacity", "symbol", "unpickable", "width"].map((noun) => [
    noun,
    NOT_READ,
  ]),
);

function showGraphics({ hidden, color, ...others }: Graphics, feature: Feature): ShownValues {
  const entries = Object.entries(others).map(([name, value]) => [topicInWords(name), String(value)]);
  return {
    ...(hasUnreadLooks(feature) ? UNREAD_LOOKS : DEFAULT_LOOKS),
    ...(hidden !== undefined && { visibility: hidden ? "hidden" : "shown" }),
    ...(color !== undefined && { colour: showColor(color) }),
    ...Object.fromEntries(entries.sort()),
  };
}

/** A feature that can be coloured or hidden. An instance looks like its reference until it is restyled. */
export class GraphicFeature extends Feature {
  declare graphics: Graphics;

  static {
    defineFeature(
      GraphicFeature,
      "GraphicFeature",
      { graphics: { ...attr.data(isGraphics, NO_GRAPHICS), versionOf: versionOfGraphics } },
      { graphics: { show: showGraphics } },
    );
  }

  /** Changes some properties. One given as `undefined` goes back to its default. */
  restyle(changes: Graphics): void {
    const entries = Object.entries({ ...this.graphics, ...changes });
    this.graphics = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
}

/** For `macrohost inspect`. Colours are written as on the web. */
export const graphicsAppearance: Contribution = appearanceOf(GraphicFeature, {
  properties: {
    graphics(feature) {
      const graphics = feature.hasOwnValue("graphics") ? feature.graphics : NO_GRAPHICS;
      if (Object.keys(graphics).length === 0) return undefined;
      return { ...graphics, ...(graphics.color !== undefined && { color: showColor(graphics.color) }) };
    },
  },
});

/** How something looks inside a holder, whose own look has been worked out in the same way. */
export function graphicsWithin(holder: Graphics, own: Graphics): Graphics {
  if (own === NO_GRAPHICS) return holder;
  if (holder === NO_GRAPHICS) return own;
  return {
    ...holder,
    ...own,
    ...(holder.hidden && { hidden: true }),
    ...(holder.imposesColor && { color: holder.color, imposesColor: true }),
    ...(holder.imposesOpacity && { opacity: holder.opacity, imposesOpacity: true }),
    ...(holder.imposesWidth && { width: holder.width, imposesWidth: true }),
    ...(holder.imposesLineType && { lineType: holder.lineType, imposesLineType: true }),
  };
}
