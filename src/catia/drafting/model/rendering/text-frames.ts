import type { Pen, Shape } from "#formats/picture/picture.ts";
import { type Box, centerOf, sizeOf } from "#geometry/plane/box.ts";
import { type Point, plus } from "#geometry/plane/point.ts";
import type { TextFeature } from "../text.ts";
import { ellipse } from "./strokes.ts";

const SIDE_PADDING = 1;

/** The frame around a text's box. */
export function frameShapes(frame: TextFeature["frame"], box: Box, pen: Pen): Shape[] {
  const center = centerOf(box);
  const [width, height] = sizeOf(box);
  const [x, y] = [width / 2 + SIDE_PADDING, height / 2];
  const radius = Math.hypot(width / 2, y);
  const path = (isClosed: boolean, ...offsets: Point[]): Shape => ({
    kind: "path",
    pen,
    points: offsets.map((offset) => plus(center, offset)),
    isClosed,
  });
  const banner = (halfWidth: number, halfHeight: number, leftTip = 0, rightTip = 0): Shape => {
    const side = (sign: number, tip: number): Point[] => [
      [sign * halfWidth, -sign * halfHeight],
      ...(tip > 0 ? [[sign * (halfWidth + tip), 0] as const] : []),
      [sign * halfWidth, sign * halfHeight],
    ];
    return path(true, ...side(1, rightTip), ...side(-1, leftTip));
  };
  const cap = (sign: number): Shape => ({
    ...ellipse(pen, plus(center, [(sign * width) / 2, 0]), y),
    start: (-sign * Math.PI) / 2,
    end: (-sign * Math.PI) / 2 + Math.PI,
  });

  switch (frame) {
    case "catNone":
      return [];
    case "catRectangle":
    case "catCustom":
      return [banner(x, y)];
    case "catSquare":
      return [banner(Math.max(x, y), Math.max(x, y))];
    case "catCircle":
      return [ellipse(pen, center, radius)];
    case "catScoredCircle":
      return [ellipse(pen, center, radius), path(false, [-radius, 0], [radius, 0])];
    case "catEllipse":
      return [ellipse(pen, center, x * Math.SQRT2, y * Math.SQRT2)];
    case "catDiamond":
      return [path(true, [x + y, 0], [0, x + y], [-x - y, 0], [0, -x - y])];
    case "catTriangle": {
      const halfBase = x + height / Math.sqrt(3);
      return [path(true, [-halfBase, -y], [halfBase, -y], [0, halfBase * Math.sqrt(3) - y])];
    }
    case "catRightFlag":
      return [banner(x, y, 0, y)];
    case "catLeftFlag":
      return [banner(x, y, y, 0)];
    case "catBothFlag":
      return [banner(x, y, y, y)];
    case "catOblong": {
      const edges = [y, -y].map((level) => path(false, [-width / 2, level], [width / 2, level]));
      return [...edges, cap(1), cap(-1)];
    }
  }
}
