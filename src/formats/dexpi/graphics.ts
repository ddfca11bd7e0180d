// The curves and texts of an element: its own, and those of its shape in the catalogue.

import { FormatError } from "#formats/format-error.ts";
import { boxOfShape, channelsOf, type Pen, plainPen, WHITE } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import type { XmlElement } from "#formats/xml/elements.ts";
import { angleOf, cross, direction, MAX_GAP, minus, type Point, times } from "#geometry/plane/point.ts";
import { lengthOfLine, type Polyline, withoutRepeats } from "#geometry/plane/polyline.ts";
import {
  compose,
  IDENTITY,
  originOf,
  scaleOf,
  type Transform,
  transformPoint,
  transformVector,
} from "#geometry/plane/transform.ts";
import { clamp, FULL_TURN, radians, withinTurn } from "#geometry/scalars.ts";
import type { Label, Properties, Stroke } from "./plant.ts";
import { fillIn, propertiesOf } from "./properties.ts";
import { attributeOf, childOf, childrenOf, requireOnSheet, type Source } from "./source.ts";

export const CURVES = ["Line", "PolyLine", "Shape", "Circle", "Ellipse", "TrimmedCurve"];

/** A shape is drawn again for each item that has it, so a small file can ask for very many. */
const MAX_PIECES = 500_000;

const BLACK = 0;
/** Green carries most of a colour's brightness. */
const PALE = 0xc0;
/** In millimetres. */
const DEFAULT_WIDTH = 0.25;
const DEFAULT_TEXT_HEIGHT = 2.5;

/** Proteus gives a line's type by number or by name. */
const DASHES: readonly (readonly [RegExp, Pen["dashes"]])[] = [
  [/^(1|dot(ted)?)$/i, "dotted"],
  [/^([23]|(long|short)? ?dash(ed)?)$/i, "dashed"],
  [/^7$|short ?dash.*short ?dash|phantom/i, "phantom"],
  [/^[4-6]$|dash|cent(er|re)/i, "dashdot"],
];

const ALIGNMENTS = ["left", "right"] as const;
const LEVELS = ["top", "bottom"] as const;

export interface Drawing {
  readonly strokes: Stroke[];
  readonly labels: Label[];
}

function transformStroke(transform: Transform, stroke: Stroke): Stroke {
  return transformShape(transform, stroke) as Stroke;
}

/** The triangles from a polygon's first corner, unless they would not cover just the polygon. */
function fanOf([apex, ...others]: Polyline): [Point, Point, Point][] | undefined {
  if (!apex) return [];
  const triangles = others
    .slice(1)
    .map((corner, at): [Point, Point, Point] => [apex, others[at] ?? corner, corner]);
  const turnOf = ([a, b, c]: [Point, Point, Point]): number => cross(minus(b, a), minus(c, a));
  const solid = triangles.filter((triangle) => Math.abs(turnOf(triangle)) > 1e-9);
  return new Set(solid.map((triangle) => Math.sign(turnOf(triangle)))).size > 1 ? undefined : solid;
}

export class Graphics {
  readonly #shapes = new Map<string, XmlElement>();
  readonly #properties = new Map<XmlElement | undefined, Properties>();
  readonly #isOnBlack: boolean;
  #pieces = 0;

  constructor(private readonly source: Source) {
    for (const shape of childrenOf(source.root, "ShapeCatalogue").flatMap(({ children }) => children)) {
      const name = attributeOf(shape, "ComponentName");
      if (name) this.#shapes.set(name, shape);
    }
    const background = childOf(childOf(source.root, "Drawing"), "Presentation");
    this.#isOnBlack = background !== undefined && this.#colorOf(background) === BLACK;
  }

  /** What an element draws by itself, without the elements that it holds. */
  of(element: XmlElement): Drawing {
    const drawing: Drawing = { strokes: [], labels: [] };
    const shape = this.#shapes.get(attributeOf(element, "ComponentName"));
    const placement = shape && this.source.placement(element);
    if (placement) {
      const scale = childOf(element, "Scale");
      const [x = 1, y = 1] = ["X", "Y"].map((name) => this.source.number(scale, name, 1) || 1);
      this.#draw(drawing, shape, compose(placement, [x, 0, 0, y, 0, 0]), element);
    }
    this.#draw(drawing, element, IDENTITY, element);
    return drawing;
  }

  #draw({ strokes, labels }: Drawing, holder: XmlElement, transform: Transform, about: XmlElement): void {
    for (const child of holder.children) {
      this.#pieces += 1 + (CURVES.includes(child.name) ? child.children.length : 0);
      if (this.#pieces > MAX_PIECES)
        throw new FormatError(`has more than ${MAX_PIECES} points and texts to draw`);
      const label = child.name === "Text" ? this.#label(child, transform, about) : undefined;
      if (label) labels.push(label);
      for (const stroke of this.#strokes(child)) {
        const placed = transformStroke(transform, stroke);
        for (const limit of Object.values(boxOfShape(placed))) requireOnSheet(limit);
        strokes.push(placed);
      }
    }
  }

  #colorOf(presentation: XmlElement | undefined): number {
    const shares = ["R", "G", "B"].map((name) => this.source.number(presentation, name, 0));
    const full = shares.some((share) => share > 1) ? 1 : 255;
    return shares.reduce((color, share) => color * 256 + Math.round(clamp(share * full, 0, 255)), 0);
  }

  /** In a drawing made for a black screen, white means black, and yellow or cyan would be too pale to read. */
  #onWhitePaper(color: number, isFill: boolean): number {
    if (color === WHITE) return isFill && !this.#isOnBlack ? WHITE : BLACK;
    const [, green] = channelsOf(color);
    return this.#isOnBlack && green > PALE ? (color >> 1) & 0x7f7f7f : color;
  }

  penOf(element: XmlElement, isFill = false): Pen {
    const presentation = childOf(element, "Presentation");
    const color = this.#colorOf(presentation);
    const type = attributeOf(presentation, "LineType");
    return plainPen("", {
      color: this.#onWhitePaper(color, isFill),
      width: this.source.length(presentation, "LineWeight", 0) || DEFAULT_WIDTH,
      dashes: DASHES.find(([pattern]) => pattern.test(type))?.[1] ?? "solid",
    });
  }

  /** None, if they make no line. */
  pointsOf(element: XmlElement): Polyline {
    const points = childrenOf(element, "Coordinate").map((coordinate) => this.source.point(coordinate));
    return points.length > 1 && lengthOfLine(points) > MAX_GAP ? withoutRepeats(points) : [];
  }

  #strokes(element: XmlElement): Stroke[] {
    if (!CURVES.includes(element.name)) return [];
    if (element.name === "TrimmedCurve") return this.#trimmed(element);
    const isRound = element.name === "Circle" || element.name === "Ellipse";
    const outline = isRound ? this.#arc(element, 0, FULL_TURN) : this.#path(element);
    if (!outline) return [];
    const filling = attributeOf(element, "Filled");
    if (filling === "") return [outline];
    const fill = filling === "Solid" ? this.#fill(element, outline) : undefined;
    if (!fill) this.source.skip("hatched or concave fills");
    return [...(fill ?? []), outline];
  }

  #path(element: XmlElement): Stroke | undefined {
    const points = this.pointsOf(element);
    if (points.length < 2) return undefined;
    return { kind: "path", pen: this.penOf(element), points, isClosed: element.name === "Shape" };
  }

  #fill(element: XmlElement, outline: Stroke): Stroke[] | undefined {
    const pen = this.penOf(element, true);
    if (outline.kind === "path")
      return fanOf(outline.points)?.map((points) => ({ kind: "triangle", pen, points }));
    if (outline.kind !== "arc" || element.name !== "Circle") return undefined;
    return [{ kind: "dot", pen, center: outline.center, radius: this.source.length(element, "Radius") }];
  }

  #trimmed(element: XmlElement): Stroke[] {
    const whole = childOf(element, "Circle") ?? childOf(element, "Ellipse");
    if (!whole) this.source.skip("trimmed curves that are not round");
    const start = withinTurn(radians(this.source.number(element, "StartAngle")));
    const sweep = withinTurn(radians(this.source.number(element, "EndAngle")) - start) || FULL_TURN;
    const arc = whole && this.#arc(whole, start, start + sweep);
    return arc ? [arc] : [];
  }

  #arc(element: XmlElement, start: number, end: number): Stroke | undefined {
    const names = element.name === "Circle" ? ["Radius", "Radius"] : ["PrimaryAxis", "SecondaryAxis"];
    const [along = 0, across = 0] = names.map((name) => this.source.length(element, name));
    if (along <= 0 || across <= 0) return undefined;
    const axes = this.source.placement(element) ?? IDENTITY;
    const [u, v] = [times([axes[0], axes[1]], along), times([axes[2], axes[3]], across)];
    return { kind: "arc", pen: this.penOf(element), center: originOf(axes), u, v, start, end };
  }

  #label(element: XmlElement, transform: Transform, about: XmlElement): Label | undefined {
    const { source } = this;
    const text = (attributeOf(element, "String") || this.#dependentText(element, about)).replace(
      /\r\n?/g,
      "\n",
    );
    if (text === "") return undefined;
    const axes = source.placement(element);
    if (!axes) {
      source.skip("texts with no position");
      return undefined;
    }
    const degrees = source.number(element, "TextAngle", 0) || Number(childOf(element, "TextAngle")?.text);
    const heading =
      degrees && Number.isFinite(degrees) ? direction(radians(degrees)) : transformVector(axes, [1, 0]);
    const [x, y] = transformPoint(transform, originOf(axes));
    const justification = attributeOf(element, "Justification").toLowerCase() || "leftbottom";
    const height = Math.max(source.length(element, "Height", 0), 0) * scaleOf(transform);
    return {
      text,
      position: [requireOnSheet(x), requireOnSheet(y)],
      angle: angleOf(transformVector(transform, heading)),
      font: attributeOf(element, "Font"),
      height: requireOnSheet(height) || DEFAULT_TEXT_HEIGHT,
      alignment: ALIGNMENTS.find((side) => justification.startsWith(side)) ?? "center",
      level: LEVELS.find((level) => justification.endsWith(level)) ?? "middle",
      color: this.penOf(element).color,
    };
  }

  /** A text with no words of its own names the attributes that it shows. */
  #dependentText(element: XmlElement, about: XmlElement): string {
    const { source } = this;
    const holder = about.name === "Label" ? source.parentOf(about) : about;
    const subject = source.withId(attributeOf(element, "ItemID")) ?? holder;
    const properties = this.#properties.get(subject) ?? propertiesOf(subject);
    this.#properties.set(subject, properties);
    return fillIn(attributeOf(element, "DependantAttribute"), properties).trim();
  }
}
