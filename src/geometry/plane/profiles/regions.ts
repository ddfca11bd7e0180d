// The areas that closed chains enclose. A loop within another is a hole, and one within a hole is an area again.

import RBush from "rbush";
import { distance, MAX_GAP } from "../point.ts";
import { describePoint } from "../polyline.ts";
import { type Chain, type ProfileCurve, ProfileError, reverseCurve } from "./chains.ts";
import { areaWithin, crossesRayFrom, meetingsOf, type Piece, piecesOf } from "./pieces.ts";

export type Loop = readonly ProfileCurve[];

export interface Region {
  /** Anticlockwise. */
  readonly outer: Loop;
  /** Clockwise. */
  readonly holes: readonly Loop[];
}

interface Ring {
  readonly curves: Loop;
  readonly pieces: readonly Piece[];
  readonly area: number;
}

function refuseCrossing(piece: Piece, other: Piece): void {
  // In a chain, one piece ends at the very point where the next starts.
  const joints = [piece.from, piece.to].filter((end) => end === other.from || end === other.to);
  const meeting = meetingsOf(piece, other).find(
    ({ point, reach }) => !joints.some((joint) => distance(joint, point) <= reach + MAX_GAP),
  );
  if (!meeting) return;
  const [first, second] = [piece.curve.name, other.curve.name];
  const cause = piece.curve === other.curve ? `${first} makes a loop` : `${first} meets ${second}`;
  throw new ProfileError(`crosses or touches itself at ${describePoint(meeting.point)}, where ${cause}`);
}

function refuseCrossings(pieces: readonly Piece[], index: RBush<Piece>): void {
  const done = new Set<Piece>();
  for (const piece of pieces) {
    done.add(piece);
    for (const other of index.search(piece)) {
      const isSameSimpleCurve = other.curve === piece.curve && piece.curve.kind !== "spline";
      if (!done.has(other) && !isSameSimpleCurve) refuseCrossing(piece, other);
    }
  }
}

/** For each ring, those around it, innermost first. */
function nestingOf(rings: readonly Ring[], index: RBush<Piece>): Map<Ring, Ring[]> {
  const owners = new Map(rings.flatMap((ring) => ring.pieces.map((piece) => [piece, ring])));
  function ringsAround(ring: Ring): Ring[] {
    const point = (ring.pieces[0] as Piece).from;
    const around = new Set<Ring>();
    for (const piece of index.search({ minX: point[0], minY: point[1], maxX: Infinity, maxY: point[1] })) {
      const owner = owners.get(piece) ?? ring;
      if (owner === ring || !crossesRayFrom(piece, point)) continue;
      // The point is inside the rings that the ray crosses an odd number of times.
      if (around.has(owner)) around.delete(owner);
      else around.add(owner);
    }
    return [...around].sort((a, b) => Math.abs(a.area) - Math.abs(b.area));
  }
  return new Map(rings.map((ring) => [ring, ringsAround(ring)]));
}

function turning({ curves, area }: Ring, sense: 1 | -1): Loop {
  return Math.sign(area) === sense ? curves : curves.map(reverseCurve).reverse();
}

export function regionsOf(chains: readonly Chain[]): Region[] {
  const loose = chains.find(({ isClosed }) => !isClosed)?.curves.at(-1);
  if (loose) throw new ProfileError(`is open at ${describePoint(loose.to)}`);

  const rings = chains.map(({ curves }): Ring => {
    const pieces = curves.flatMap(piecesOf);
    return { curves, pieces, area: areaWithin(pieces) };
  });
  const pieces = rings.flatMap((ring) => ring.pieces);
  const index = new RBush<Piece>().load(pieces);
  refuseCrossings(pieces, index);

  const nesting = [...nestingOf(rings, index)];
  const outers = nesting.filter(([, around]) => around.length % 2 === 0);
  const holes = new Map(outers.map(([ring]): [Ring | undefined, Loop[]] => [ring, []]));
  for (const [ring, [nearest]] of nesting) if (nearest) holes.get(nearest)?.push(turning(ring, -1));
  return outers.map(([ring]) => ({ outer: turning(ring, 1), holes: holes.get(ring) ?? [] }));
}
