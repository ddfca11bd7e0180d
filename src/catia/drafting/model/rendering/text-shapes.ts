import { boxOfShapes, type Pen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Box, centerOf, grown, sizeOf } from "#geometry/plane/box.ts";
import { angleOf, direction, distance, minus, type Point, TOLERANCE, times } from "#geometry/plane/point.ts";
import {
  compose,
  determinant,
  placement,
  type Transform,
  transformPoint,
  transformVector,
} from "#geometry/plane/transform.ts";
import { type Graphics, graphicsWithin } from "#model/graphics.ts";
import { knownOr } from "../left-out.ts";
import type { LeaderFeature, TextFeature } from "../text.ts";
import { arrowhead, crossAt, ellipse, penWith } from "./strokes.ts";
import { frameShapes } from "./text-frames.ts";
import { layOutText } from "./text-layout.ts";

/** Where and how the contents of a view are drawn. */
export interface Setting {
  /** From the view's coordinates to the sheet's. */
  readonly transform: Transform;
  /** A view's scale leaves its texts as they are, but a symbol's does not. */
  readonly textScale: number;
  /** Whether texts stay the right way up however the view is turned, as on a schematic. */
  readonly keepsTextUpright?: boolean;
  readonly graphics: Graphics;
  readonly pen: Pen;
}

const THIN_LINE = 0.25;
const LEADER_GAP = 1;

/** A text this many times wider than high may not fit across its symbol, and so turns with it. */
const LONG_TEXT = 2.5;

export function textShapes(text: TextFeature, setting: Setting): Shape[] {
  const graphics = graphicsWithin(setting.graphics, text.graphics);
  if (graphics.hidden) return [];
  const pen = penWith({ ...setting.pen, width: THIN_LINE }, graphics);
  const { lines, box } = layOutText(text, pen);
  const frame = frameShapes(knownOr(text, "frame", "catNone"), box, pen);
  const toSheet = placeText(text, box, setting);

  const outline = frame.length > 0 ? boxOfShapes(frame) : grown(box, LEADER_GAP);
  const sides = [outline.minX, outline.maxX].map((x) => transformPoint(toSheet, [x, centerOf(box)[1]]));
  const leaders = text.leaders.flatMap((leader) => {
    const own = graphicsWithin(graphics, leader.graphics);
    const head = transformPoint(setting.transform, leader.head);
    return own.hidden ? [] : leaderShapes(leader, head, sides, penWith(pen, own));
  });
  return [...[...lines, ...frame].map((shape) => transformShape(toSheet, shape)), ...leaders];
}

/** A text that would be mirrored or upside down is turned about its middle instead, and so keeps its place. */
function placeText(
  text: TextFeature,
  box: Box,
  { transform, textScale, keepsTextUpright }: Setting,
): Transform {
  const anchor = transformPoint(transform, text.position);
  if (!knownOr(text, "turnsWithView", true)) return placement(anchor, text.angle, textScale);

  const angle = angleOf(transformVector(transform, direction(text.angle)));
  const upright = placement(anchor, angle, textScale);
  const isMirrored = determinant(transform) < 0;
  if (!isMirrored && !keepsTextUpright) return upright;

  const [x, y] = centerOf(box);
  const middle = transformPoint(upright, [x, isMirrored ? -y : y]);
  const [width, height] = sizeOf(box);
  const staysLevel = keepsTextUpright && width < LONG_TEXT * height;
  const turned = placement(middle, staysLevel ? text.angle : readable(angle), textScale);
  return compose(turned, placement(times([x, y], -1)));
}

/** The same line's angle, such that text along it reads from the bottom of the sheet or from the right. */
export function readable(angle: number): number {
  if (angle > Math.PI / 2 + TOLERANCE) return angle - Math.PI;
  return angle < -Math.PI / 2 + TOLERANCE ? angle + Math.PI : angle;
}

function leaderShapes({ headSymbol }: LeaderFeature, head: Point, sides: Point[], pen: Pen): Shape[] {
  const [tail = head] = sides.toSorted((a, b) => distance(a, head) - distance(b, head));
  const line: Shape = { kind: "path", pen, points: [tail, head] };
  const isFilled = /Filled|Full|Dot/.test(headSymbol);
  if (headSymbol === "catNotUsed") return [line];
  if (/Arrow|Triangle/.test(headSymbol)) {
    const hollow = /Open/.test(headSymbol) ? "open" : "hollow";
    return [line, arrowhead(pen, head, minus(head, tail), isFilled ? "filled" : hollow)];
  }
  if (isFilled) return [line, { kind: "dot", pen, center: head, radius: 0.75 }];
  return /Circle/.test(headSymbol)
    ? [line, ellipse(pen, head, 0.75)]
    : [line, ...crossAt(pen, head, headSymbol === "catPlus")];
}
