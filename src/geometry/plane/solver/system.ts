import { MAX_GAP, type Point } from "../point.ts";
import {
  type Ellipse,
  type Equation,
  type Line,
  MAX_ERROR,
  type Spot,
  Values,
  type Variable,
} from "./equations.ts";

/** Geometry as variables. `ends` are those points of a curve that other geometry may share. */
export type Item =
  | { readonly kind: "point"; readonly spot: Spot }
  | { readonly kind: "line"; readonly ends: Line }
  | {
      readonly kind: "circle";
      readonly center: Spot;
      readonly radius: Variable;
      readonly ends: readonly Spot[];
    }
  | ({ readonly kind: "ellipse"; readonly ends: readonly Spot[] } & Ellipse)
  | { readonly kind: "spline"; readonly ends: readonly Spot[] };

/** Sets that can be merged. */
export class Groups<Member> {
  readonly #leaders = new Map<Member, Member>();

  leaderOf(member: Member): Member {
    let leader = member;
    for (let next = this.#leaders.get(leader); next !== undefined; next = this.#leaders.get(leader))
      leader = next;
    if (leader !== member) this.#leaders.set(member, leader);
    return leader;
  }

  merge(one: Member, other: Member): void {
    const [first, second] = [this.leaderOf(one), this.leaderOf(other)];
    if (first !== second) this.#leaders.set(second, first);
  }
}

/** The variables of a problem, while its equations are being written. */
export class System extends Values {
  declare readonly values: number[];
  readonly isFixed: boolean[] = [];
  readonly spots: Spot[] = [];
  readonly lines: Line[] = [];
  readonly radii: Variable[] = [];
  readonly given: Equation[] = [];
  readonly #coinciding = new Groups<Spot>();

  constructor() {
    super([]);
  }

  variable(value: number, isFixed = false): Variable {
    this.isFixed.push(isFixed);
    return this.values.push(value) - 1;
  }

  constant(value: number): Variable {
    return this.variable(value, true);
  }

  spot([x, y]: Point, isFixed = false): Spot {
    const spot: Spot = [this.variable(x, isFixed), this.variable(y, isFixed)];
    if (!isFixed) this.spots.push(spot);
    return spot;
  }

  line(ends: Line): Item {
    if (this.length(ends) >= MAX_GAP) this.lines.push(ends);
    return { kind: "line", ends };
  }

  circle(center: Spot, radius: Variable, ends: readonly Spot[]): Item {
    this.radii.push(radius);
    for (const end of ends) this.given.push({ kind: "length", line: [center, end], by: radius });
    return { kind: "circle", center, radius, ends };
  }

  /** It moves as a whole, and keeps its radii and its direction. */
  ellipse(center: Spot, toFocus: Point, minor: number, ends: readonly Spot[]): Item {
    const [x, y] = this.point(center);
    const ellipse = {
      center,
      focus: this.spot([x + toFocus[0], y + toFocus[1]]),
      minor: this.constant(minor),
    };
    for (const axis of [0, 1] as const) {
      const by = this.constant(toFocus[axis]);
      this.given.push({ kind: "difference", a: center[axis], b: ellipse.focus[axis], by });
    }
    for (const spot of ends) this.given.push({ kind: "onEllipse", spot, ellipse });
    return { kind: "ellipse", ...ellipse, ends };
  }

  /**
   * Notes which points must coincide, and starts those that differ from the firmest of them. From there the nearest
   * solution is the one that was meant, however roughly a script drew.
   */
  startTogether(pairs: readonly Line[], firmnessOf: (spot: Spot) => number): void {
    const firmness = (spot: Spot): number => (this.isFixed[spot[0]] ? Infinity : firmnessOf(spot));
    for (const pair of pairs) {
      const [first, second] = pair.map((spot) => this.#coinciding.leaderOf(spot)) as [Spot, Spot];
      if (firmness(first) > firmness(second)) this.#coinciding.merge(first, second);
      else this.#coinciding.merge(second, first);
    }
    for (const spot of pairs.flat()) {
      const leader = this.#coinciding.leaderOf(spot);
      if (this.isFixed[spot[0]] || this.length([spot, leader]) <= MAX_ERROR) continue;
      [this.values[spot[0]], this.values[spot[1]]] = this.point(leader);
    }
  }

  /** One of the first points that is, or must coincide with, one of the others. */
  shared(spots: readonly Spot[], others: readonly Spot[]): Spot | undefined {
    const leaders = others.map((other) => this.#coinciding.leaderOf(other));
    return spots.find((spot) => leaders.includes(this.#coinciding.leaderOf(spot)));
  }
}
