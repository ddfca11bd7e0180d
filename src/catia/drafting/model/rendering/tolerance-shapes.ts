// Geometrical tolerance frames. Their symbols are drawn as lines, so that they need no font.

import { type Font, LINE_PITCH, widthOf } from "#formats/picture/lettering.ts";
import type { Pen, Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { cornersOf } from "#geometry/plane/box.ts";
import { angleOf, direction, ORIGIN, type Point } from "#geometry/plane/point.ts";
import { pointsOf } from "#geometry/plane/polyline.ts";
import { placement, transformPoint, transformVector } from "#geometry/plane/transform.ts";
import { graphicsWithin } from "#model/graphics.ts";
import { splitLines } from "#text/lines.ts";
import { withSigns } from "../dimensions/value-text.ts";
import { CHARACTERISTICS, type ToleranceFrameFeature } from "../tolerance-frame.ts";
import { leaderShapes, pathOfLeader } from "./pointer-shapes.ts";
import { arrowhead, ellipse, penWith, type Setting, THIN_LINE } from "./strokes.ts";

/** A leader leaves its frame at right angles, for this many millimetres. */
const SHOULDER = 2.5;

/** Letters in circles, such as Ⓜ for maximum material. */
const MODIFIER = /([Ⓐ-Ⓩ])/;

/** A characteristic's symbol around the origin, for letters of size 1. */
function symbolShapes(name: (typeof CHARACTERISTICS)[number] | undefined, pen: Pen): Shape[] {
  const line = (...coordinates: number[]): Shape => ({ kind: "path", pen, points: pointsOf(coordinates) });
  const circle = (radius: number): Shape => ellipse(pen, ORIGIN, radius);
  const dome: Shape = { ...ellipse(pen, [0, -0.35], 0.7), end: Math.PI };
  const arrow = (x: number): Shape[] => [
    line(x - 0.3, -0.6, x + 0.2, 0.4),
    arrowhead(pen, [x + 0.3, 0.6], [1, 2], "filled", 0.6),
  ];
  const symbols = {
    straightness: [line(-0.7, 0, 0.7, 0)],
    flatness: [line(-0.75, -0.4, 0.3, -0.4, 0.75, 0.4, -0.3, 0.4, -0.75, -0.4)],
    circularity: [circle(0.55)],
    cylindricity: [circle(0.38), line(-0.78, -0.6, -0.1, 0.6), line(0.1, -0.6, 0.78, 0.6)],
    lineProfile: [dome],
    surfaceProfile: [dome, line(-0.7, -0.35, 0.7, -0.35)],
    angularity: [line(0.6, 0.45, -0.7, -0.45, 0.7, -0.45)],
    perpendicularity: [line(-0.7, -0.55, 0.7, -0.55), line(0, -0.55, 0, 0.6)],
    parallelism: [line(-0.6, -0.6, 0, 0.6), line(0, -0.6, 0.6, 0.6)],
    position: [circle(0.42), line(-0.7, 0, 0.7, 0), line(0, -0.7, 0, 0.7)],
    concentricity: [circle(0.33), circle(0.62)],
    symmetry: [line(-0.7, 0, 0.7, 0), line(-0.4, 0.35, 0.4, 0.35), line(-0.4, -0.35, 0.4, -0.35)],
    circularRunout: arrow(0),
    totalRunout: [...arrow(-0.35), ...arrow(0.35), line(-0.65, -0.6, 0.05, -0.6)],
  };
  return name ? symbols[name] : [];
}

/** A line of text from `left`, with its middle at `y`. */
function written(text: string, [left, y]: Point, font: Font, pen: Pen): { shapes: Shape[]; width: number } {
  const shapes: Shape[] = [];
  let x = left;
  for (const piece of withSigns(text).split(MODIFIER).filter(Boolean)) {
    const isModifier = MODIFIER.test(piece);
    const span = isModifier
      ? { text: piece.normalize("NFKC"), font: { ...font, size: 0.7 * font.size } }
      : { text: piece, font };
    const width = isModifier ? 1.7 * font.size : widthOf(span);
    const position: Point = [x + width / 2, y - span.font.size / 2];
    shapes.push({ kind: "text", pen, spans: [span], position, alignment: "center", angle: 0 });
    if (isModifier) shapes.push(ellipse(pen, [position[0], y], 0.68 * font.size));
    x += width;
  }
  return { shapes, width: x - left };
}

/** The frame on the sheet, and the two points beside its first row where leaders start. */
export function layOutFrame(
  frame: ToleranceFrameFeature,
  { transform, textScale, pen }: Setting,
): { shapes: Shape[]; sides: Point[] } {
  const font = frame.fontIn();
  const { size } = font;
  const shapes: Shape[] = [];
  const rowWidths = frame.rows.map(({ symbol, cells }, row) => {
    const y = -2 * size * row;
    const cell = (minX: number, maxX: number): Shape => {
      const points = cornersOf({ minX, maxX, minY: y - size, maxY: y + size });
      return { kind: "path", pen, points, isClosed: true };
    };
    const marks = symbolShapes(CHARACTERISTICS[symbol - 1], pen);
    shapes.push(
      cell(0, 2 * size),
      ...marks.map((shape) => transformShape(placement([size, y], 0, size), shape)),
    );
    let x = 2 * size;
    for (const text of cells.filter((each, index) => index === 0 || each !== "")) {
      const content = written(text, [x + size / 2, y], font, pen);
      shapes.push(...content.shapes, cell(x, x + content.width + size));
      x += content.width + size;
    }
    return x;
  });

  const distanceOf = (line: number): number => size * (1.9 + line * LINE_PITCH);
  const bottom = -2 * size * (frame.rows.length - 1);
  const notes = [
    ...splitLines(frame.upperText)
      .reverse()
      .map((text, line) => written(text, [0, distanceOf(line)], font, pen)),
    ...splitLines(frame.lowerText).map((text, line) =>
      written(text, [0, bottom - distanceOf(line)], font, pen),
    ),
  ];
  const angle = angleOf(transformVector(transform, direction(frame.angle)));
  const toSheet = placement(transformPoint(transform, frame.position), angle, textScale);
  const width = rowWidths[0] ?? 0;
  const sides = [-SHOULDER, width + SHOULDER].map((x) => transformPoint(toSheet, [x, 0]));
  const tails = frame.leaders.map((leader) => pathOfLeader(leader, sides, transform).at(-1));
  if (tails.includes(sides[0])) shapes.push({ kind: "path", pen, points: [[-SHOULDER, 0], ORIGIN] });
  if (tails.includes(sides[1]))
    shapes.push({
      kind: "path",
      pen,
      points: [
        [width, 0],
        [width + SHOULDER, 0],
      ],
    });
  return {
    shapes: [...shapes, ...notes.flatMap((note) => note.shapes)].map((shape) =>
      transformShape(toSheet, shape),
    ),
    sides,
  };
}

export function toleranceShapes(frame: ToleranceFrameFeature, outer: Setting): Shape[] {
  const graphics = graphicsWithin(outer.graphics, frame.graphics);
  if (graphics.hidden) return [];
  const { color = outer.pen.color } = frame.fontIn();
  const setting = { ...outer, graphics, pen: penWith({ ...outer.pen, color, width: THIN_LINE }, graphics) };
  const { shapes, sides } = layOutFrame(frame, setting);
  return [...shapes, ...leaderShapes(frame.leaders, sides, setting)];
}
