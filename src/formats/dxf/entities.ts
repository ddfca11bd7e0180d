import { boxAround, sizeOf } from "#geometry/plane/box.ts";
import { type Arc, isCircular, isWhole, onPrincipalAxes } from "#geometry/plane/curves.ts";
import { angleOf, lengthOf, type Point, plus } from "#geometry/plane/point.ts";
import { transformPoint } from "#geometry/plane/transform.ts";
import { degrees, FULL_TURN, withinTurn } from "#geometry/scalars.ts";
import {
  type Font,
  type Span,
  sizeAndRise,
  spacingOf,
  stretchOf,
  widthOf,
  widthOfSpans,
} from "../picture/lettering.ts";
import {
  type Alignment,
  type DotShape,
  frameOfText,
  SHARE_BEFORE,
  type Shape,
  type TextShape,
} from "../picture/picture.ts";
import { tilesOf } from "./mosaic.ts";
import { escapeText, pointTags, type Tag } from "./records.ts";

/** An entity without the tags that all entities share. */
export interface Entity {
  readonly type: string;
  readonly tags: readonly Tag[];
  /** Where it is not the pen's. */
  readonly color?: number;
}

/** A TEXT holds 255 characters. */
const TEXT_PIECE = /.{1,250}/gsu;
const LETTER = /.\p{M}*/gsu;
const BACKWARDS = 2;
const JUSTIFICATIONS: Readonly<Record<Alignment, number>> = { left: 0, center: 1, right: 2 };

export function entitiesOf(shape: Shape): Entity[] {
  switch (shape.kind) {
    case "path":
      return [path(shape.points, shape.isClosed ?? false)];
    case "triangle":
      return [solid([...shape.points, shape.points[2]])];
    case "blank":
      return [wipeout(shape.points)];
    case "image":
      return tilesOf(shape).map(({ corners, color }) => ({
        ...solid([...corners.slice(0, 2), ...corners.slice(2).reverse()]),
        color,
      }));
    case "dot":
      return [dot(shape)];
    case "arc":
      return [arc(onPrincipalAxes(shape))];
    case "text":
      return texts(shape);
  }
}

function path(points: readonly Point[], isClosed: boolean): Entity {
  if (points.length === 2) {
    const ends = points.flatMap((point, index) => pointTags(10 + index, point));
    return { type: "LINE", tags: [[100, "AcDbLine"], ...ends] };
  }
  const vertices = points.flatMap((point) => pointTags(10, point));
  return {
    type: "LWPOLYLINE",
    tags: [[100, "AcDbPolyline"], [90, points.length], [70, isClosed ? 1 : 0], ...vertices],
  };
}

/** Its four corners go in the order of a Z. */
function solid(corners: readonly Point[]): Entity {
  const tags = corners.flatMap((point, index) => pointTags(10 + index, point));
  return { type: "SOLID", tags: [[100, "AcDbTrace"], ...tags] };
}

/** An empty image of one pixel, clipped to a polygon. The polygon counts from the pixel's centre, with y downwards. */
function wipeout(points: readonly Point[]): Entity {
  const box = boxAround(points);
  const side = Math.max(...sizeOf(box)) || 1;
  const boundary = [...points, ...points.slice(0, 1)].map(
    ([x, y]): Point => [(x - box.minX) / side - 0.5, 0.5 - (y - box.minY) / side],
  );
  const tags: Tag[] = [
    [100, "AcDbWipeout"],
    [90, 0],
    ...pointTags(10, [box.minX, box.minY]),
    ...pointTags(11, [side, 0]),
    ...pointTags(12, [0, side]),
    ...pointTags(13, [1, 1]),
    [70, 7],
    [280, 1],
    [71, 2],
    [91, boundary.length],
    ...boundary.flatMap((point) => pointTags(14, point)),
  ];
  return { type: "WIPEOUT", tags };
}

/** Two half circles, as wide as the radius: what CAD programs call a donut. */
function dot({ center, radius }: DotShape): Entity {
  const halves = [-1, 1].flatMap((side): Tag[] => [
    ...pointTags(10, plus(center, [(side * radius) / 2, 0])),
    [42, 1],
  ]);
  return { type: "LWPOLYLINE", tags: [[100, "AcDbPolyline"], [90, 2], [70, 1], [43, radius], ...halves] };
}

function arc(shape: Arc): Entity {
  const { center, u, v, start, end } = shape;
  if (!isCircular(shape)) {
    const [first, last] = isWhole(shape) ? [0, FULL_TURN] : [withinTurn(start), withinTurn(end)];
    const axes: Tag[] = [...pointTags(10, center), ...pointTags(11, u), [40, lengthOf(v) / lengthOf(u)]];
    return { type: "ELLIPSE", tags: [[100, "AcDbEllipse"], ...axes, [41, first], [42, last]] };
  }
  const circle: Tag[] = [[100, "AcDbCircle"], ...pointTags(10, center), [40, lengthOf(u)]];
  if (isWhole(shape)) return { type: "CIRCLE", tags: circle };
  const bearing = (angle: number): number => degrees(withinTurn(angle + angleOf(u)));
  return { type: "ARC", tags: [...circle, [100, "AcDbArc"], [50, bearing(start)], [51, bearing(end)]] };
}

/** A TEXT has one font and no spacing, so a line becomes several, set side by side, if it has more. */
function texts(shape: TextShape): Entity[] {
  const { spans, alignment, angle, isMirrored } = shape;
  const pieces = spans.flatMap(
    ({ text, font }) =>
      text.match(spacingOf(font) ? LETTER : TEXT_PIECE)?.map((text) => ({ text, font })) ?? [],
  );
  const frame = frameOfText(shape);
  let left = -widthOfSpans(pieces) * SHARE_BEFORE[alignment];
  return pieces.map((piece) => {
    const { size, rise } = sizeAndRise(piece.font);
    const start = transformPoint(frame, [left, rise]);
    const aligned = transformPoint(frame, [left + widthOf(piece) * SHARE_BEFORE[alignment], rise]);
    left += widthOf(piece);
    const tags: Tag[] = [
      [100, "AcDbText"],
      ...pointTags(10, start),
      [40, size],
      [1, marked(piece)],
      [50, degrees(withinTurn(angle))],
      [41, piece.font.ratio && stretchOf(piece.font)],
      [51, piece.font.italic ? 15 : undefined],
      [7, styleOf(piece.font)],
      [71, isMirrored ? BACKWARDS : undefined],
      [72, JUSTIFICATIONS[alignment]],
      ...pointTags(11, aligned),
      [100, "AcDbText"],
    ];
    return { type: "TEXT", tags, color: piece.font.color };
  });
}

function marked({ text, font }: Span): string {
  const switches = [font.underline && "%%u", font.overline && "%%o", font.strikethrough && "%%k"];
  return switches.filter(Boolean).join("") + escapeText(text);
}

/** The text styles of every file, with their font files. */
export const TEXT_STYLES = { Standard: "arial.ttf", Bold: "arialbd.ttf" } as const;

function styleOf({ bold }: Font): keyof typeof TEXT_STYLES {
  return bold ? "Bold" : "Standard";
}
