// Moves rigid bodies until their mates hold: one at a time, outwards from those that are fixed, and as little as will do.

import { type AxisSystem, compose, IDENTITY, orthonormal } from "../axis-system.ts";
import { rotation, translation } from "../transforms.ts";
import { lengthOf, ORIGIN, plus, times, unit, type Vector, vectorAt } from "../vector.ts";
import { minimize } from "./least-squares.ts";
import { type Condition, type Datum, directionErrors, distanceErrors, holds, moveDatum } from "./mates.ts";

/** Its datum is in the body's own axes. */
export interface End<Body> {
  readonly body: Body;
  readonly datum: Datum;
}

export interface Mate<Body> extends Condition {
  readonly ends: readonly [End<Body>, End<Body>];
}

export type Positions<Body> = ReadonlyMap<Body, AxisSystem>;

/** In millimetres: an error of direction weighs as much as it moves a point this far away. */
const LEVER = 100;
/** Closed loops of mates are solved with all their bodies together, up to this many. */
const MAX_BODIES_TOGETHER = 24;

/** Where to start again when a body is stuck, as it is when it must turn right round. The small turns come first. */
const TURNS: readonly Vector[] = [0.5, -0.5, 1].flatMap((halves): Vector[] => [
  [halves * Math.PI, 0, 0],
  [0, halves * Math.PI, 0],
  [0, 0, halves * Math.PI],
]);

function turnAbout(pivot: Vector, turn: Vector): AxisSystem {
  const direction = unit(turn);
  return direction ? rotation({ start: pivot, direction }, lengthOf(turn)) : IDENTITY;
}

/** Drops the last digits of the search. */
function tidied(position: AxisSystem): AxisSystem {
  const rounded = position.map((value) => Math.round(value * 1e9) / 1e9 + 0) as unknown as AxisSystem;
  return orthonormal(rounded) ?? position;
}

/** Some bodies that may move, and the mates that they must meet. */
class Placement<Body> {
  constructor(
    private readonly start: Positions<Body>,
    private readonly bodies: readonly Body[],
    private readonly mates: readonly Mate<Body>[],
  ) {}

  /** The new positions of its bodies, if it finds any. */
  solve(): Positions<Body> | undefined {
    const unmoved = new Map<Body, AxisSystem>();
    if (this.#isMet(unmoved)) return unmoved;
    const last = this.bodies.length - 1;
    for (const turn of [ORIGIN, ...(last < 0 ? [] : TURNS)]) {
      const begun = this.#moved(unmoved, (pivot, index) => turnAbout(pivot, index === last ? turn : ORIGIN));
      // Turning and then sliding leaves alone all that the mates leave free. Some mates need both at once.
      const slid = this.#adjusted(this.#adjusted(begun, "turn"), "slide");
      const moved = this.#isMet(slid) ? slid : this.#adjusted(slid, "both");
      if (this.#isMet(moved)) return new Map([...moved].map(([body, position]) => [body, tidied(position)]));
    }
    return undefined;
  }

  #positionOf(moved: Positions<Body>, body: Body): AxisSystem {
    return moved.get(body) ?? this.start.get(body) ?? IDENTITY;
  }

  #datums(moved: Positions<Body>, { ends: [a, b] }: Mate<Body>): [Datum, Datum] {
    return [
      moveDatum(this.#positionOf(moved, a.body), a.datum),
      moveDatum(this.#positionOf(moved, b.body), b.datum),
    ];
  }

  #isMet(moved: Positions<Body>): boolean {
    return this.mates.every((mate) => holds(mate, ...this.#datums(moved, mate)));
  }

  /** Each body turns about the middle of its own datums. */
  #moved(from: Positions<Body>, motionOf: (pivot: Vector, index: number) => AxisSystem): Positions<Body> {
    const ends = this.mates.flatMap((mate) => mate.ends);
    return new Map(
      this.bodies.map((body, index) => {
        const position = this.#positionOf(from, body);
        const origins = ends
          .filter((end) => end.body === body)
          .map(({ datum }) => moveDatum(position, datum).origin);
        const pivot = times(origins.reduce(plus, ORIGIN), 1 / Math.max(origins.length, 1));
        return [body, compose(motionOf(pivot, index), position)];
      }),
    );
  }

  #adjusted(from: Positions<Body>, freedom: "turn" | "slide" | "both"): Positions<Body> {
    const width = freedom === "both" ? 6 : 3;
    const movedBy = (unknowns: readonly number[]): Positions<Body> =>
      this.#moved(from, (pivot, index) => {
        const turn = freedom === "slide" ? ORIGIN : times(vectorAt(unknowns, index * width), 1 / LEVER);
        const shift = freedom === "turn" ? ORIGIN : vectorAt(unknowns, (index + 1) * width - 3);
        return compose(translation(shift), turnAbout(pivot, turn));
      });
    const errorsAt = (unknowns: readonly number[]): number[] => {
      const moved = movedBy(unknowns);
      return this.mates.flatMap((mate) => {
        const datums = this.#datums(moved, mate);
        const ofDirection =
          freedom === "slide" ? [] : directionErrors(mate, ...datums).map((error) => error * LEVER);
        return freedom === "turn" ? ofDirection : [...ofDirection, ...distanceErrors(mate, ...datums)];
      });
    };
    return movedBy(minimize(width * this.bodies.length, errorsAt));
  }
}

/** The bodies that can move, in the order in which to place them. A group with none fixed keeps its first mate's second body. */
function orderOf<Body>(matesByBody: ReadonlyMap<Body, Mate<Body>[]>, fixed: ReadonlySet<Body>): Body[][] {
  const groups: Body[][] = [];
  const seen = new Set(fixed);
  function spreadFrom(anchors: Iterable<Body>): void {
    const reached = [...anchors];
    const count = reached.length;
    for (const body of reached) {
      for (const { body: other } of (matesByBody.get(body) ?? []).flatMap(({ ends }) => ends)) {
        if (!seen.has(other)) reached.push(other);
        seen.add(other);
      }
    }
    groups.push(reached.slice(count));
  }

  spreadFrom(fixed);
  for (const body of matesByBody.keys()) {
    if (seen.has(body)) continue;
    seen.add(body);
    spreadFrom([body]);
  }
  return groups;
}

/** New positions for all bodies, or else some mates that cannot hold together. */
export function placeBodies<Body, Own extends Mate<Body>>(
  start: Positions<Body>,
  fixed: ReadonlySet<Body>,
  mates: readonly Own[],
): { positions: Positions<Body> } | { conflict: readonly Own[] } {
  const matesByBody = new Map<Body, Own[]>();
  for (const mate of mates) {
    for (const { body } of mate.ends.toReversed()) {
      const own = matesByBody.get(body) ?? [];
      own.push(mate);
      matesByBody.set(body, own);
    }
  }
  const positions = new Map(start);
  const groups = orderOf(matesByBody, fixed);
  const waiting = new Set(groups.flat());
  const matesOf = (bodies: readonly Body[]): Own[] =>
    [...new Set(bodies.flatMap((body) => matesByBody.get(body) ?? []))].filter(({ ends }) =>
      ends.every(({ body }) => !waiting.has(body)),
    );
  const solve = (bodies: readonly Body[], wanted: readonly Own[]): Positions<Body> | undefined =>
    new Placement(positions, bodies, wanted).solve();

  const stuck = matesOf([...matesByBody.keys()]).find((mate) => !solve([], [mate]));
  if (stuck) return { conflict: [stuck] };
  for (const group of groups) {
    for (const [index, body] of group.entries()) {
      waiting.delete(body);
      const own = matesOf([body]);
      const loop = group.slice(Math.max(0, index + 1 - MAX_BODIES_TOGETHER), index + 1);
      const moved = solve([body], own) ?? (loop.length > 1 ? solve(loop, matesOf(loop)) : undefined);
      if (!moved) return { conflict: fewestOf(own, (some) => !solve([body], some)) };
      for (const [each, position] of moved) positions.set(each, position);
    }
  }
  return { positions };
}

/** Leaves out each item without which the rest still fail. */
function fewestOf<Item>(items: readonly Item[], fail: (some: readonly Item[]) => boolean): readonly Item[] {
  let kept = items;
  for (const item of items) {
    const others = kept.filter((other) => other !== item);
    if (fail(others)) kept = others;
  }
  return kept;
}
