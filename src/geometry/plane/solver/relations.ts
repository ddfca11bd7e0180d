// The equations of each kind of constraint. A function gives nothing for elements that it does not apply to.
// Where there are several solutions, such as the two sides of a line, the geometry keeps the one that it is nearest to.

import { dot, leftOf, plus, times, unit } from "../point.ts";
import { type Equation, type Line, MAX_ERROR, type Spot, type Variable } from "./equations.ts";
import type { Item, System } from "./system.ts";

type Circle = Extract<Item, { kind: "circle" }>;

/** A constraint with a value. */
export interface Measure {
  /** What the geometry has now. */
  readonly value: number;
  equations(value: number): Equation[];
}

const ORDER: readonly Item["kind"][] = ["point", "line", "circle", "ellipse", "spline"];

function inOrder(a: Item, b: Item): [Item, Item] {
  return ORDER.indexOf(a.kind) <= ORDER.indexOf(b.kind) ? [a, b] : [b, a];
}

const equal = (a: Variable, b: Variable): Equation => ({ kind: "equal", a, b });
const sum = (a: Variable, by: Variable, b: Variable): Equation => ({ kind: "difference", a, b, by });
const together = (a: Spot, b: Spot): Equation[] => [equal(a[0], b[0]), equal(a[1], b[1])];
const onLine = (line: Line, ...spots: Spot[]): Equation[] =>
  spots.map((spot) => ({ kind: "onLine", spot, line }));

export function centerOf(item: Item): Spot | undefined {
  if (item.kind === "point") return item.spot;
  return "center" in item ? item.center : undefined;
}

/** As in CATIA, the ends of a fixed line or arc can still slide along it. */
export function fixed(system: System, item: Item): Equation[] {
  const copy = (spot: Spot): Spot => system.spot(system.point(spot), true);
  const pin = (spot: Spot): Equation[] => together(spot, copy(spot));
  if (item.kind === "point") return pin(item.spot);
  if (item.kind === "line") return onLine([copy(item.ends[0]), copy(item.ends[1])], ...item.ends);
  if (item.kind === "spline") return item.ends.flatMap(pin);
  if (item.kind === "ellipse") return pin(item.center);
  return [...pin(item.center), equal(item.radius, system.constant(system.value(item.radius)))];
}

export function coincident(system: System, first: Item, second: Item): Equation[] | undefined {
  const [a, b] = inOrder(first, second);
  if (a.kind === "line" && b.kind === "line") return onLine(b.ends, ...a.ends);
  if (a.kind === "circle" && b.kind === "circle")
    return [...together(a.center, b.center), equal(a.radius, b.radius)];
  if (a.kind !== "point") return undefined;
  const { spot } = a;
  if (b.kind === "point") return together(spot, b.spot);
  if (b.kind === "line") return onLine(b.ends, spot);
  if (b.kind === "circle") return [{ kind: "length", line: [b.center, spot], by: b.radius }];
  if (b.kind === "spline") return system.shared([spot], b.ends) && [];
  return [{ kind: "onEllipse", spot, ellipse: b }];
}

export function concentric(first: Item, second: Item): Equation[] | undefined {
  const [a, b] = [centerOf(first), centerOf(second)];
  return a && b && together(a, b);
}

/** Along the horizontal axis, 0, or the vertical one, 1. */
export function alongAxis(item: Item, axis: 0 | 1): Equation[] | undefined {
  const across = axis === 0 ? 1 : 0;
  return item.kind === "line" ? [equal(item.ends[0][across], item.ends[1][across])] : undefined;
}

export function lengthMeasure(system: System, line: Line): Measure {
  return {
    value: system.length(line),
    equations: (value) =>
      value === 0 ? together(...line) : [{ kind: "length", line, by: system.constant(value) }],
  };
}

export function radiusMeasure(system: System, { radius }: Circle): Measure {
  return { value: system.value(radius), equations: (value) => [equal(radius, system.constant(value))] };
}

function offsetMeasure(system: System, spot: Spot, line: Line): Measure {
  return {
    value: Math.abs(system.offset(system.point(spot), line)),
    equations: (value) =>
      value === 0 ? onLine(line, spot) : [{ kind: "offLine", spot, line, by: system.constant(value) }],
  };
}

/** The gap between a circle and a point or a line. `toCenter` says that they are `by` from its centre. */
function gapMeasure(
  system: System,
  radius: Variable,
  apart: number,
  toCenter: (by: Variable) => Equation,
): Measure {
  const gap = apart - system.value(radius);
  return {
    value: Math.abs(gap),
    equations(value) {
      const by = system.variable(apart);
      return [toCenter(by), sum(radius, system.constant(gap < -MAX_ERROR ? -value : value), by)];
    },
  };
}

function circlesMeasure(system: System, first: Circle, second: Circle): Measure {
  const [small, large] =
    system.value(first.radius) < system.value(second.radius) ? [first, second] : [second, first];
  const line: Line = [small.center, large.center];
  const [apart, inner, outer] = [system.length(line), system.value(small.radius), system.value(large.radius)];
  const isInside = apart < outer;
  // From the large circle's centre to the small circle, on the side of the gap.
  const reach = isInside ? apart + inner : apart - inner;
  return {
    value: Math.abs(outer - reach),
    equations(value) {
      const gap = system.constant(value);
      if (apart <= MAX_ERROR && value > 0)
        return [...together(...line), sum(small.radius, gap, large.radius)];
      const [by, far] = [system.variable(apart), system.variable(reach)];
      const sums = isInside
        ? [sum(by, small.radius, far), sum(far, gap, large.radius)]
        : [sum(far, small.radius, by), sum(large.radius, gap, far)];
      return [{ kind: "length", line, by }, ...sums];
    },
  };
}

export function distanceMeasure(system: System, first: Item, second: Item): Measure | undefined {
  const [a, b] = inOrder(first, second);
  if (a.kind === "point" && b.kind === "point") return lengthMeasure(system, [a.spot, b.spot]);
  if (a.kind === "point" && b.kind === "line") return offsetMeasure(system, a.spot, b.ends);
  if (a.kind === "line" && b.kind === "line") {
    const parallel: Equation = { kind: "parallel", line: a.ends, other: b.ends };
    const [start, end] = [offsetMeasure(system, a.ends[0], b.ends), offsetMeasure(system, a.ends[1], b.ends)];
    // With both ends held, the solver moves a line rather than turning it.
    const held = system.holds(parallel) ? [start, end] : [start];
    return {
      value: start.value,
      equations: (value) => [parallel, ...held.flatMap((each) => each.equations(value))],
    };
  }
  if (b.kind !== "circle") return undefined;
  const { center, radius } = b;
  if (a.kind === "point") {
    const line: Line = [center, a.spot];
    return gapMeasure(system, radius, system.length(line), (by) => ({ kind: "length", line, by }));
  }
  if (a.kind !== "line") return a.kind === "circle" ? circlesMeasure(system, a, b) : undefined;
  const apart = Math.abs(system.offset(system.point(center), a.ends));
  return gapMeasure(system, radius, apart, (by) => ({ kind: "offLine", spot: center, line: a.ends, by }));
}

/** The distance between two points, measured along a line. */
export function distanceAlong(system: System, first: Item, second: Item, guide: Item): Measure | undefined {
  if (first.kind !== "point" || second.kind !== "point" || guide.kind !== "line") return undefined;
  const along = unit(system.vector(guide.ends));
  return {
    value: Math.abs(dot(system.vector([first.spot, second.spot]), along)),
    equations(value) {
      const width = Math.max(value, 1);
      const across: Line = [
        first.spot,
        system.spot(plus(system.point(first.spot), times(leftOf(along), width))),
      ];
      return [
        { kind: "perpendicular", line: across, other: guide.ends },
        ...lengthMeasure(system, across).equations(width),
        ...offsetMeasure(system, second.spot, across).equations(value),
      ];
    },
  };
}

/** At an end that both share, a distance of zero says too little for a solver, so their directions are compared. */
export function tangent(system: System, first: Item, second: Item): Equation[] | undefined {
  const [a, b] = inOrder(first, second);
  if (a.kind === "line" && b.kind === "ellipse")
    return [{ kind: "touchesEllipse", line: a.ends, ellipse: b }];
  if (a.kind === "point" || b.kind !== "circle") return undefined;
  const joint = system.shared(b.ends, a.ends);
  if (!joint) return distanceMeasure(system, a, b)?.equations(0);
  const line: Line = [b.center, joint];
  if (a.kind === "circle") return [{ kind: "parallel", line, other: [a.center, joint] }];
  return a.kind === "line" ? [{ kind: "perpendicular", line, other: a.ends }] : undefined;
}

export function middle(first: Item, second: Item): Equation[] | undefined {
  const [a, b] = inOrder(first, second);
  if (a.kind !== "point" || b.kind !== "line") return undefined;
  return [{ kind: "onBisector", spot: a.spot, line: b.ends }, ...onLine(b.ends, a.spot)];
}

export function equidistant(system: System, a: Item, b: Item, point: Item): Equation[] | undefined {
  if (point.kind !== "point") return undefined;
  const { spot } = point;
  if (a.kind === "point" && b.kind === "point") return [{ kind: "onBisector", spot, line: [a.spot, b.spot] }];
  if (a.kind !== "line" || b.kind !== "line") return undefined;
  const by = system.variable(offsetMeasure(system, spot, a.ends).value);
  return [a, b].map(({ ends: line }) => ({ kind: "offLine", spot, line, by }));
}

export function symmetric(system: System, a: Item, b: Item, axis: Item): Equation[] | undefined {
  if (axis.kind !== "line") return undefined;
  const other = axis.ends;
  const mirrored = (...line: Line): Equation[] =>
    system.length(line) <= MAX_ERROR
      ? [...together(...line), ...onLine(other, line[0])]
      : [
          { kind: "perpendicular", line, other },
          { kind: "middleOnLine", line, other },
        ];
  if (a.kind === "point" && b.kind === "point") return mirrored(a.spot, b.spot);
  if (a.kind === "circle" && b.kind === "circle")
    return [...mirrored(a.center, b.center), equal(a.radius, b.radius)];
  if (a.kind !== "line" || b.kind !== "line") return undefined;
  // Only the whole lines are symmetric: the image of each end of one is somewhere on the other.
  return a.ends.flatMap((end) => {
    const point = system.point(end);
    const image = system.spot(
      plus(point, times(leftOf(unit(system.vector(other))), -2 * system.offset(point, other))),
    );
    return [...mirrored(end, image), ...onLine(b.ends, image)];
  });
}
