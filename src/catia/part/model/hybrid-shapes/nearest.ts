// The nearest points of two figures. Planes have no end. Only surfaces and solids need the kernel.

import { fail } from "#com";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { leastBy } from "#geometry/scalars.ts";
import { vectorsOf } from "#geometry/space/axis-system.ts";
import {
  approachPlaces,
  contactWithPlane,
  extremePlaces,
  nearestPoint,
} from "#geometry/space/curve-search.ts";
import { endOf, pointAt, startOf } from "#geometry/space/curves.ts";
import { crossingOf, type Plane, projectOntoPlane } from "#geometry/space/figures.ts";
import { distance, type Vector } from "#geometry/space/vector.ts";
import type { Feature } from "#model/feature.ts";
import { type Figure, hasFaces, isPlane, pointFigure, pointsIn, reachOf } from "../figure.ts";
import { withKernel } from "../kernel.ts";
import { shapesOfPair } from "./kernel-figures.ts";

export type Pair = readonly [from: Vector, to: Vector];

const gapOf = ([from, to]: Pair): number => distance(from, to);
const swapped = ([from, to]: Pair): Pair => [to, from];
const pointsOrOrigin = (figure: Figure): readonly Vector[] =>
  figure.axes ? [vectorsOf(figure.axes)[3]] : pointsIn(figure);

function pairsWithPlane(figure: Figure, plane: Plane): Pair[] {
  const onCurves = reachOf(figure).flatMap((chain) =>
    [...contactWithPlane(chain, plane).places, ...extremePlaces(chain, plane.normal)].map((place) =>
      pointAt(chain, place),
    ),
  );
  const other = figure.kind === "plane" ? figure.plane : undefined;
  const onPlane = other ? [crossingOf(other, plane)?.start ?? other.origin] : [];
  return [...pointsOrOrigin(figure), ...onCurves, ...onPlane].map((point) => [
    point,
    projectOntoPlane(plane, point),
  ]);
}

function pairsFromPoints(points: readonly Vector[], other: Figure): Pair[] {
  return points.flatMap((point) =>
    [...pointsOrOrigin(other), ...reachOf(other).map((chain) => nearestPoint(chain, point))].map(
      (to): Pair => [point, to],
    ),
  );
}

function wireframePairs(first: Figure, second: Figure): Pair[] {
  if (isPlane(second)) return pairsWithPlane(first, second.plane);
  if (isPlane(first)) return pairsWithPlane(second, first.plane).map(swapped);
  const approaches = reachOf(first).flatMap((chain) =>
    reachOf(second).flatMap((other) => approachPlaces(chain, other).map((place) => pointAt(chain, place))),
  );
  const ends = reachOf(second).flatMap((chain) => [startOf(chain), endOf(chain)]);
  return [
    ...pairsFromPoints([...pointsOrOrigin(first), ...approaches], second),
    ...pairsFromPoints([...pointsOrOrigin(second), ...ends], first).map(swapped),
  ];
}

/** `user` is named in errors. */
export function nearestPair(user: Feature, first: Figure, second: Figure): Pair {
  if (!hasFaces(first) && !hasFaces(second)) {
    const pairs = wireframePairs(first, second);
    return pairs.length > 0
      ? leastBy(pairs, gapOf)
      : fail(`a distance from ${user.name} needs geometry at both ends`);
  }
  const placed = (figure: Figure): Figure => (figure.axes ? pointFigure(pointsOrOrigin(figure)) : figure);
  const search = (kernel: Kernel): Pair => {
    const [from, to] = shapesOfPair(kernel, placed(first), placed(second));
    const found = kernel.ask("distance", { from, to });
    return [found.from, found.to];
  };
  return withKernel(user, search, "measured");
}

export function gapBetween(user: Feature, first: Figure, second: Figure): number {
  return gapOf(nearestPair(user, first, second));
}
