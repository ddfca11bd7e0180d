// The names that a sheet shows, and their lettering.
import { DEFAULT_FONT, type Font } from "#formats/picture/lettering.ts";
import type { Pen, TextShape } from "#formats/picture/picture.ts";
import type { Point } from "#geometry/plane/point.ts";
import { placement, transformPoint } from "#geometry/plane/transform.ts";
import type { RouteFeature } from "../route.ts";

/** A symbol's text that says this stands for the component's name. Its wrapping width is the room for it. */
export const NAME_PLACEHOLDER = "<Name>";

export const LABEL_SIZE = 2.5;
export const LABEL_FONT: Font = { ...DEFAULT_FONT, size: LABEL_SIZE };

/** Wider than that of a text, so that a tag's two lines clear the bar across an instrument's bubble. */
const LINE_PITCH = 1.9;

/** Lines of text with their middle at a point. */
export function centredLines(
  lines: readonly string[],
  font: Font,
  pen: Pen,
  center: Point,
  angle = 0,
): TextShape[] {
  const frame = placement(center, angle);
  return lines.map((text, index) => ({
    kind: "text",
    pen,
    spans: [{ text, font }],
    position: transformPoint(frame, [0, font.size * (((lines.length - 1) / 2 - index) * LINE_PITCH - 0.5)]),
    alignment: "center",
    angle,
  }));
}

export function oneLine(name: string): string {
  return name.replace(/\s+/g, " ").trim();
}

/** A route shows the name that it was given, or else its line's. An automatic one would only be clutter. */
export function labelOfRoute({ name, partNumber, lineId }: RouteFeature): string {
  const isAutomatic = name.startsWith(`${partNumber}.`) && /^\d+$/.test(name.slice(partNumber.length + 1));
  return isAutomatic ? lineId : name;
}
