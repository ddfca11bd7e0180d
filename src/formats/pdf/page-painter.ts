import { type Arc, isWhole, pointOnArc } from "#geometry/plane/curves.ts";
import { minus, type Point, plus, times } from "#geometry/plane/point.ts";
import type { SetRun, Typesetter } from "../fonts/typesetter.ts";
import { channelsOf, DASH_PATTERNS, outlineOfDot, type Pen, type Shape, WHITE } from "../picture/picture.ts";
import { UNITS_PER_EM } from "./embedded-font.ts";
import { hexCode, numbers, textString } from "./file.ts";
import type { Resources } from "./resources.ts";

/** A cubic curve follows an eighth of a circle to within five millionths of the radius. */
const MAX_CURVE_ANGLE = Math.PI / 4;

const rgb = (color: number): string => numbers(channelsOf(color).map((channel) => channel / 255));

/** Writes the operators that draw one page, in millimetres. */
export class PagePainter {
  readonly operators: string[] = [];
  /** What each operator of the graphics state was last given. */
  readonly #state = new Map<string, string>();

  constructor(
    private readonly resources: Resources,
    private readonly typesetter: Typesetter,
  ) {}

  paint(shape: Shape): void {
    const { pen } = shape;
    this.#set("gs", `/${this.resources.nameOfOpacity(pen.opacity)}`);
    switch (shape.kind) {
      case "path":
        this.#stroke(polyline(shape.points) + (shape.isClosed ? " h" : ""), pen);
        break;
      case "arc":
        this.#stroke(curves(shape), pen);
        break;
      case "dot":
        this.#fill(curves(outlineOfDot(shape)), pen.color);
        break;
      case "triangle":
        this.#fill(polyline(shape.points), pen.color);
        break;
      case "blank":
        this.#fill(polyline(shape.points), WHITE);
        break;
      case "image":
        this.operators.push(`q ${numbers(shape.frame)} cm /${this.resources.nameOfImage(shape.bitmap)} Do Q`);
        break;
      case "text":
        for (const run of this.typesetter.set(shape)) this.#write(run);
    }
  }

  #set(operator: string, operands: string): void {
    if (this.#state.get(operator) === operands) return;
    this.#state.set(operator, operands);
    this.operators.push(`${operands} ${operator}`);
  }

  #usePen({ color, width, dashes }: Pick<Pen, "color" | "width" | "dashes">): void {
    this.#set("RG", rgb(color));
    this.#set("w", numbers([width]));
    this.#set("d", `[${numbers(DASH_PATTERNS[dashes])}] 0`);
  }

  #stroke(path: string, pen: Pen): void {
    this.#usePen(pen);
    this.operators.push(`${path} S`);
  }

  #fill(path: string, color: number): void {
    this.#set("rg", rgb(color));
    this.operators.push(`${path} f`);
  }

  #write(run: SetRun): void {
    const { color, outlineWidth } = run;
    const font = this.resources.fontOf(run.face);
    this.#set("rg", rgb(color));
    this.#set("Tr", outlineWidth > 0 ? "2" : "0");
    if (outlineWidth > 0) this.#usePen({ color, width: outlineWidth, dashes: "solid" });

    let [codes, found, x, y] = ["", "", 0, 0];
    for (const { glyph, origin } of run.glyphs) {
      const { code, width, text } = font.include(glyph);
      const shift = Math.round(x - origin[0] * UNITS_PER_EM);
      if (origin[1] !== y) codes += `] TJ ${numbers([origin[1]])} Ts [`;
      codes += `${shift || ""}<${hexCode(code)}>`;
      found += text;
      [x, y] = [x - shift + width, origin[1]];
    }
    const shown = `BT /${font.name} 1 Tf ${numbers(run.transform, 5)} Tm [${codes}] TJ${y ? " 0 Ts" : ""} ET`;
    // Readers take wide spacing for spaces, and cannot put back in order the glyphs that shaping has moved.
    const needsText = !run.isRightToLeft && (run.isSpaced || found !== run.text);
    this.operators.push(
      needsText ? `/Span << /ActualText ${textString(run.text)} >> BDC ${shown} EMC` : shown,
    );
    for (const rule of run.rules) this.#fill(polyline(rule), color);
  }
}

function polyline(points: readonly Point[]): string {
  return points.map((point, index) => `${numbers(point)} ${index === 0 ? "m" : "l"}`).join(" ");
}

function curves(arc: Arc): string {
  const count = Math.max(1, Math.ceil(Math.abs(arc.end - arc.start) / MAX_CURVE_ANGLE));
  const step = (arc.end - arc.start) / count;
  const handleAt = (angle: number): Point =>
    times(minus(pointOnArc(arc, angle + Math.PI / 2), arc.center), (4 / 3) * Math.tan(step / 4));
  let path = `${numbers(pointOnArc(arc, arc.start))} m`;
  for (let index = 0; index < count; index++) {
    const [first, last] = [arc.start + index * step, arc.start + (index + 1) * step];
    const [from, to] = [pointOnArc(arc, first), pointOnArc(arc, last)];
    path += ` ${numbers([...plus(from, handleAt(first)), ...minus(to, handleAt(last)), ...to])} c`;
  }
  return isWhole(arc) ? `${path} h` : path;
}
