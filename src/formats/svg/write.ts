import { sizeOf } from "#geometry/plane/box.ts";
import { type Arc, isCircular, isWhole, onPrincipalAxes, pointOnArc } from "#geometry/plane/curves.ts";
import { angleOf, lengthOf, type Point } from "#geometry/plane/point.ts";
import { compose, type Transform } from "#geometry/plane/transform.ts";
import { degrees } from "#geometry/scalars.ts";
import { bitmapToPng } from "../picture/binary-files.ts";
import {
  CAP_HEIGHT,
  type Font,
  sizeAndRise,
  spacingOf,
  stretchOf,
  widthOf,
  widthOfSpans,
} from "../picture/lettering.ts";
import {
  DASH_PATTERNS,
  extentOf,
  frameOfText,
  type ImageShape,
  type Pen,
  type Picture,
  rounded,
  SHARE_BEFORE,
  type Shape,
  type TextShape,
  WHITE,
} from "../picture/picture.ts";
import { escapeXml } from "../xml/escape.ts";

const FONT_FAMILY = "Arial, 'Liberation Sans', Helvetica, sans-serif";
const TEXT_ANCHORS = { left: undefined, center: "middle", right: "end" } as const;

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** One unit is a millimetre. SVG's y runs downwards, so each y is negated and texts need no flipping. */
export function writeSvg(picture: Picture): string {
  const extent = extentOf(picture);
  const [width, height] = sizeOf(extent).map(round);
  const [x, y] = [round(extent.minX), round(-extent.maxY)];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width: `${width}mm`,
    height: `${height}mm`,
    viewBox: `${x} ${y} ${width} ${height}`,
    "font-family": FONT_FAMILY,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "xml:space": "preserve",
  };
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg${formatAttributes(root)}>`,
    `<title>${escapeXml(picture.title, "text")}</title>`,
    element("rect", { x, y, width, height, fill: "#ffffff" }),
  ];

  // Neighbours that are painted alike share a group, which keeps the file small.
  let openGroup: string | undefined;
  let previous: Shape | undefined;
  for (const shape of picture.shapes) {
    if (shape.pen !== previous?.pen || isFilled(shape) !== isFilled(previous)) {
      const group = `<g${formatAttributes(paint(shape.pen, isFilled(shape)))}>`;
      if (group !== openGroup) lines.push(openGroup ? `</g>\n${group}` : group);
      openGroup = group;
    }
    lines.push(elementFor(shape));
    previous = shape;
  }
  if (openGroup) lines.push("</g>");
  lines.push("</svg>", "");
  return lines.join("\n");
}

function isFilled({ kind }: Shape): boolean {
  return kind !== "path" && kind !== "arc";
}

function paint({ layer, color, opacity, width, dashes, item }: Pen, isFill: boolean): Attributes {
  const common = {
    "data-layer": layer,
    "data-tag": item?.tag,
    "data-symbol": item?.symbol?.name,
    opacity: opacity < 1 ? round(opacity) : undefined,
  };
  if (isFill) return { ...common, fill: hex(color) };
  const stroke = { fill: "none", stroke: hex(color), "stroke-width": width };
  return { ...common, ...stroke, "stroke-dasharray": DASH_PATTERNS[dashes].join(" ") || undefined };
}

function elementFor(shape: Shape): string {
  switch (shape.kind) {
    case "path":
      return `<${shape.isClosed ? "polygon" : "polyline"} points="${shape.points.map(pair).join(" ")}"/>`;
    case "triangle":
      return `<polygon points="${shape.points.map(pair).join(" ")}"/>`;
    case "dot":
      return circle(shape.center, shape.radius);
    case "arc":
      return isWhole(shape) && isCircular(shape) ? circle(shape.center, lengthOf(shape.u)) : arcPath(shape);
    case "blank":
      return element("polygon", { points: shape.points.map(pair).join(" "), fill: hex(WHITE) });
    case "image":
      return image(shape);
    case "text":
      return shape.isMirrored || shape.spans.some(({ font }) => stretchOf(font) !== 1)
        ? transformedText(shape)
        : text(shape);
  }
}

/** A transform between coordinates whose y runs upwards, as SVG needs it. */
function matrix([xx, xy, yx, yy, x, y]: Transform): string {
  return `matrix(${[xx, -xy, -yx, yy, x, -y].map((value) => rounded(value, 5)).join(" ")})`;
}

function image({ bitmap, frame }: ImageShape): string {
  const png = bitmapToPng(bitmap);
  return element("image", {
    y: -1,
    width: 1,
    height: 1,
    preserveAspectRatio: "none",
    transform: matrix(frame),
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    "xlink:href": `data:image/png;base64,${Buffer.from(png).toString("base64")}`,
  });
}

function circle([x, y]: Point, radius: number): string {
  return element("circle", { cx: x, cy: -y, r: radius });
}

/** It is drawn in two halves, since one SVG arc cannot be whole and loses its centre when it nearly is. */
function arcPath(given: Arc): string {
  const arc = onPrincipalAxes(given);
  const { u, v, start, end } = arc;
  const ellipse = [lengthOf(u), lengthOf(v), -degrees(angleOf(u))].map(round).join(" ");
  const to = (angle: number): string => `A${ellipse} 0 0 ${pair(pointOnArc(arc, angle))}`;
  return `<path d="M${pair(pointOnArc(arc, start))} ${to((start + end) / 2)} ${to(end)}"/>`;
}

function text({ spans, position, alignment, angle }: TextShape): string {
  const turn = round(-degrees(angle));
  const place = {
    x: position[0],
    y: -position[1],
    "text-anchor": TEXT_ANCHORS[alignment],
    transform: turn === 0 ? undefined : `rotate(${turn} ${pair(position)})`,
  };
  const [only] = spans;
  if (only && spans.length === 1 && sizeAndRise(only.font).rise === 0) {
    return `<text${formatAttributes({ ...place, ...lettering(only.font) })}>${escapeXml(only.text, "text")}</text>`;
  }
  const parts = spans.map(({ text, font }, index) => {
    const before = spans[index - 1];
    const dy = (before ? sizeAndRise(before.font).rise : 0) - sizeAndRise(font).rise;
    return `<tspan${formatAttributes({ dy: dy || undefined, ...lettering(font) })}>${escapeXml(text, "text")}</tspan>`;
  });
  return `<text${formatAttributes(place)}>${parts.join("")}</text>`;
}

/** A `tspan` cannot be stretched, so each span is a text of its own. */
function transformedText(shape: TextShape): string {
  const share = SHARE_BEFORE[shape.alignment];
  let left = -widthOfSpans(shape.spans) * share;
  const texts = shape.spans.map((span) => {
    const { font } = span;
    const own: Transform = [stretchOf(font), 0, 0, 1, left + widthOf(span) * share, sizeAndRise(font).rise];
    left += widthOf(span);
    const place = {
      "text-anchor": TEXT_ANCHORS[shape.alignment],
      transform: matrix(compose(frameOfText(shape), own)),
    };
    return `<text${formatAttributes({ ...place, ...lettering(font) })}>${escapeXml(span.text, "text")}</text>`;
  });
  return texts.join("\n");
}

function lettering(font: Font): Attributes {
  const lines = [
    font.underline && "underline",
    font.overline && "overline",
    font.strikethrough && "line-through",
  ];
  return {
    "font-size": sizeAndRise(font).size / CAP_HEIGHT,
    "font-weight": font.bold ? "bold" : undefined,
    "font-style": font.italic ? "italic" : undefined,
    "letter-spacing": spacingOf(font) / stretchOf(font) || undefined,
    "text-decoration": lines.filter(Boolean).join(" ") || undefined,
    fill: font.color === undefined ? undefined : hex(font.color),
  };
}

function element(name: string, attributes: Attributes): string {
  return `<${name}${formatAttributes(attributes)}/>`;
}

function formatAttributes(attributes: Attributes): string {
  let text = "";
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined)
      text += ` ${name}="${typeof value === "number" ? round(value) : escapeXml(value)}"`;
  }
  return text;
}

function round(value: number): number {
  return rounded(value, 3);
}

function pair([x, y]: Point): string {
  return `${round(x)},${round(-y)}`;
}

function hex(color: number): string {
  return `#${color.toString(16).padStart(6, "0")}`;
}
