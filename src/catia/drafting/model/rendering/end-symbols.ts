// The arrowheads and other marks at the ends of dimension lines, leaders and arrows.
import type { ValueOf } from "#com";
import type { Pen, Shape } from "#formats/picture/picture.ts";
import { angleOf, minus, type Point } from "#geometry/plane/point.ts";
import { placement, transformPoint } from "#geometry/plane/transform.ts";
import type { CatDimSymbols, CatSymbolType } from "../enumerations.ts";
import { arrowhead, crossAt, ellipse } from "./strokes.ts";

export const ARROW_LENGTH = 3;
const DOT_RADIUS = 0.75;

/** `heading` is the way that it points. A dimension's arrows are slimmer than a leader's, as ISO 129 has them. */
export function dimensionSymbol(
  symbol: ValueOf<typeof CatDimSymbols>,
  pen: Pen,
  tip: Point,
  heading: Point,
): Shape[] {
  const frame = placement(tip, angleOf(heading));
  const at = (x: number, y: number): Point => transformPoint(frame, [x, y]);
  const path = (points: readonly Point[], isClosed = false): Shape => ({
    kind: "path",
    pen,
    points,
    isClosed,
  });
  const arrow = [at(-ARROW_LENGTH, 0.55), tip, at(-ARROW_LENGTH, -0.55)] as const;
  const triangle = [at(0, 1.2), at(-2, 0), at(0, -1.2)] as const;
  const circle = ellipse(pen, tip, 1);
  switch (symbol) {
    case "catDimSymbNone":
      return [];
    case "catDimSymbOpenArrow":
      return [path(arrow)];
    case "catDimSymbClosedArrow":
      return [path(arrow, true)];
    case "catDimSymbFilledArrow":
      return [{ kind: "triangle", pen, points: arrow }];
    case "catDimSymbSymArrow":
      return [path(arrow), path([at(ARROW_LENGTH, 0.55), tip, at(ARROW_LENGTH, -0.55)])];
    case "catDimSymbSlash":
      return [path([at(-1.2, -1.2), at(1.2, 1.2)])];
    case "catDimSymbCircle":
      return [circle];
    case "catDimSymbFilledCircle":
      return [{ kind: "dot", pen, center: tip, radius: DOT_RADIUS }];
    case "catDimSymbScoredCircle":
      return [circle, path([at(-0.7, -0.7), at(0.7, 0.7)])];
    case "catDimSymbCircledCross":
      return [circle, ...crossAt(pen, tip, false)];
    case "catDimSymbTriangle":
      return [path(triangle, true)];
    case "catDimSymbFilledTriangle":
      return [{ kind: "triangle", pen, points: triangle }];
    case "catDimSymbCross":
    case "catDimSymbXCross":
      return crossAt(pen, tip, symbol === "catDimSymbCross");
  }
}

/** The symbol at the end `tip` of a line that comes from `before`. */
export function pointerSymbol(
  symbol: ValueOf<typeof CatSymbolType>,
  pen: Pen,
  tip: Point,
  before: Point,
  scale = 1,
): Shape[] {
  if (symbol === "catNotUsed") return [];
  const isFilled = /Filled|Full|Dot/.test(symbol);
  if (/Arrow|Triangle/.test(symbol)) {
    const hollow = /Open/.test(symbol) ? "open" : "hollow";
    return [arrowhead(pen, tip, minus(tip, before), isFilled ? "filled" : hollow, ARROW_LENGTH * scale)];
  }
  if (isFilled) return [{ kind: "dot", pen, center: tip, radius: DOT_RADIUS * scale }];
  return /Circle/.test(symbol)
    ? [ellipse(pen, tip, DOT_RADIUS * scale)]
    : crossAt(pen, tip, symbol === "catPlus");
}
