import { boxOfShapes, type Shape, type TextShape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Box, centerOf, cornersOf, grown, sizeOf } from "#geometry/plane/box.ts";
import { angleOf, direction, type Point, times } from "#geometry/plane/point.ts";
import {
  compose,
  determinant,
  placement,
  type Transform,
  transformPoint,
  transformVector,
} from "#geometry/plane/transform.ts";
import { graphicsWithin } from "#model/graphics.ts";
import { knownOr } from "../left-out.ts";
import type { TextFeature } from "../text.ts";
import { leaderShapes } from "./pointer-shapes.ts";
import { penWith, readable, type Setting, THIN_LINE } from "./strokes.ts";
import { frameShapes } from "./text-frames.ts";
import { layOutText } from "./text-layout.ts";

const LEADER_GAP = 1;

/** A text this many times wider than high may not fit across its symbol, and so turns with it. */
const LONG_TEXT = 2.5;

export function textShapes(text: TextFeature, outer: Setting): Shape[] {
  const graphics = graphicsWithin(outer.graphics, text.graphics);
  if (graphics.hidden) return [];
  const setting = { ...outer, graphics, pen: penWith({ ...outer.pen, width: THIN_LINE }, graphics) };
  const { shapes, sides } = layOutOnSheet(text, setting);
  return [...shapes, ...leaderShapes(text.leaders, sides, setting)];
}

/** The text without its leaders, and the middles of its two sides, where they start. */
export function layOutOnSheet(text: TextFeature, setting: Setting): { shapes: Shape[]; sides: Point[] } {
  const { pen } = setting;
  const { lines, box } = layOutText(text, pen);
  const frame = frameShapes(knownOr(text, "frame", "catNone"), box, pen);
  const toSheet = placeText(text, box, setting);
  const outline = frame.length > 0 ? boxOfShapes(frame) : grown(box, LEADER_GAP);
  const isBlanked = text.blanking !== "catBlankingInactive";
  const background: Shape[] = isBlanked ? [{ kind: "blank", pen, points: cornersOf(outline) }] : [];
  const isUpsideDown = transformVector(toSheet, [1, 0])[0] < -1e-9;
  const letters = lines.map((line) => flipped(line, text.flip, box, isUpsideDown));
  return {
    shapes: [...background, ...letters, ...frame].map((shape) => transformShape(toSheet, shape)),
    sides: [outline.minX, outline.maxX].map((x) => transformPoint(toSheet, [x, centerOf(box)[1]])),
  };
}

/** A line, mirrored within its text's box. */
function flipped(line: TextShape, flip: TextFeature["flip"], box: Box, isUpsideDown: boolean): TextShape {
  const turnsOver =
    flip === "catTextHorizontalAndVerticalFlip" || (flip === "catTextAutoFlip" && isUpsideDown);
  const flipsX = turnsOver || flip === "catTextHorizontalFlip";
  const flipsY = turnsOver || flip === "catTextVerticalFlip";
  if (!flipsX && !flipsY) return line;
  const [x, y] = line.position;
  const position: Point = [flipsX ? box.minX + box.maxX - x : x, flipsY ? box.minY + box.maxY - y : y];
  return { ...line, position, angle: flipsY ? Math.PI : 0, isMirrored: !turnsOver };
}

/** A text that would be mirrored or upside down is turned about its middle instead, and so keeps its place. */
function placeText(
  text: TextFeature,
  box: Box,
  { transform, textScale, keepsTextUpright }: Setting,
): Transform {
  const anchor = transformPoint(transform, text.place);
  if (!knownOr(text, "turnsWithView", true)) return placement(anchor, text.turn, textScale);

  const angle = angleOf(transformVector(transform, direction(text.turn)));
  const upright = placement(anchor, angle, textScale);
  const isMirrored = determinant(transform) < 0;
  if (!isMirrored && !keepsTextUpright) return upright;

  const [x, y] = centerOf(box);
  const middle = transformPoint(upright, [x, isMirrored ? -y : y]);
  const [width, height] = sizeOf(box);
  const staysLevel = keepsTextUpright && width < LONG_TEXT * height;
  const turned = placement(middle, staysLevel ? text.turn : readable(angle), textScale);
  return compose(turned, placement(times([x, y], -1)));
}
