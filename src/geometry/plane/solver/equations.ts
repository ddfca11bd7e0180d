// The few kinds of equation that all constraints come down to. They are plain data, so that they can cross to a worker.

import {
  angleOf,
  between,
  cross,
  direction,
  distance,
  dot,
  lengthOf,
  minus,
  type Point,
  unit,
} from "../point.ts";

/** A position in a list of values. */
export type Variable = number;
export type Spot = readonly [x: Variable, y: Variable];
export type Line = readonly [from: Spot, to: Spot];

export interface Ellipse {
  readonly center: Spot;
  readonly focus: Spot;
  /** The shorter of its radii. */
  readonly minor: Variable;
}

export type Equation =
  | { readonly kind: "equal"; readonly a: Variable; readonly b: Variable }
  /** `b` is `a` plus `by`. */
  | { readonly kind: "difference"; readonly a: Variable; readonly b: Variable; readonly by: Variable }
  | { readonly kind: "length"; readonly line: Line; readonly by: Variable }
  | { readonly kind: "onLine" | "onBisector"; readonly spot: Spot; readonly line: Line }
  | { readonly kind: "offLine"; readonly spot: Spot; readonly line: Line; readonly by: Variable }
  | {
      readonly kind: "parallel" | "perpendicular" | "middleOnLine";
      readonly line: Line;
      readonly other: Line;
    }
  /** In radians, anticlockwise from `line` to `other`. */
  | { readonly kind: "angle"; readonly line: Line; readonly other: Line; readonly by: Variable }
  | { readonly kind: "onEllipse"; readonly spot: Spot; readonly ellipse: Ellipse }
  | { readonly kind: "touchesEllipse"; readonly line: Line; readonly ellipse: Ellipse };

export interface Problem {
  readonly values: readonly number[];
  readonly isFixed: readonly boolean[];
  readonly spots: readonly Spot[];
  /** Lines and radii that must not shrink to nothing. */
  readonly lines: readonly Line[];
  readonly radii: readonly Variable[];
  /** What the geometry needs to be whole, such as an arc's ends being on its circle. */
  readonly given: readonly Equation[];
  /** The equations of each constraint. */
  readonly constraints: readonly (readonly Equation[])[];
}

/** New values, or the positions of some constraints that cannot all hold. */
export type Solution = { readonly values: readonly number[] } | { readonly conflict: readonly number[] };

/** In millimetres. Recorded coordinates have six decimals. */
export const MAX_ERROR = 1e-5;
/** An error of direction is measured at the end of the longer line, or at most this far out. */
const MAX_LEVER = 1000;

/** Reads geometry from a list of values. */
export class Values {
  constructor(readonly values: readonly number[]) {}

  value(variable: Variable): number {
    return this.values[variable] ?? Number.NaN;
  }

  point([x, y]: Spot): Point {
    return [this.value(x), this.value(y)];
  }

  vector([from, to]: Line): Point {
    return minus(this.point(to), this.point(from));
  }

  length(line: Line): number {
    return lengthOf(this.vector(line));
  }

  /** Positive to the left of the line. */
  offset(point: Point, line: Line): number {
    return cross(unit(this.vector(line)), minus(point, this.point(line[0])));
  }

  middle([from, to]: Line): Point {
    return between(this.point(from), this.point(to));
  }

  /** From -π to π. */
  angle(line: Line, other: Line): number {
    const [a, b] = [this.vector(line), this.vector(other)];
    return angleOf([dot(a, b), cross(a, b)]);
  }

  holds(equation: Equation): boolean {
    return Math.abs(this.#error(equation)) <= MAX_ERROR;
  }

  /** By how much the geometry has more than an equation's last variable says. */
  excess(equation: Equation): number {
    if (equation.kind !== "angle") return this.#error(equation);
    const excess = this.angle(equation.line, equation.other) - this.value(equation.by);
    return angleOf(direction(excess));
  }

  #error(equation: Equation): number {
    switch (equation.kind) {
      case "equal":
        return this.value(equation.a) - this.value(equation.b);
      case "difference":
        return this.value(equation.b) - this.value(equation.a) - this.value(equation.by);
      case "length":
        return this.length(equation.line) - this.value(equation.by);
      case "onLine":
        return this.offset(this.point(equation.spot), equation.line);
      case "offLine":
        return Math.abs(this.offset(this.point(equation.spot), equation.line)) - this.value(equation.by);
      case "onBisector":
        return (
          this.length([equation.spot, equation.line[0]]) - this.length([equation.spot, equation.line[1]])
        );
      case "middleOnLine":
        return this.offset(this.middle(equation.line), equation.other);
      case "onEllipse":
      case "touchesEllipse":
        return this.#ellipseError(equation);
      default:
        return this.#directionError(equation);
    }
  }

  #directionError(equation: Extract<Equation, { other: Line }>): number {
    const { line, other } = equation;
    const lever = Math.min(MAX_LEVER, Math.max(this.length(line), this.length(other)));
    const angle = this.angle(line, other);
    if (equation.kind === "angle") return 2 * Math.sin((angle - this.value(equation.by)) / 2) * lever;
    return (equation.kind === "parallel" ? Math.sin(angle) : Math.cos(angle)) * lever;
  }

  #ellipseError(equation: Extract<Equation, { ellipse: Ellipse }>): number {
    const { center, focus, minor } = equation.ellipse;
    const toFocus = this.vector([center, focus]);
    const [first, second] = [this.point(focus), minus(this.point(center), toFocus)];
    const radius = this.value(minor);
    if (equation.kind === "touchesEllipse") {
      // A tangent's distances from the two foci multiply to the square of the minor radius.
      return (this.offset(first, equation.line) * this.offset(second, equation.line)) / radius - radius;
    }
    const point = this.point(equation.spot);
    return distance(point, first) + distance(point, second) - 2 * Math.hypot(radius, lengthOf(toFocus));
  }
}

export function variablesOf(equation: Equation): Variable[] {
  const parts = "ellipse" in equation ? [equation, equation.ellipse] : [equation];
  return parts.flatMap((part) => Object.values(part).flat(2)).filter((each) => typeof each === "number");
}
