// Texts, leaders and arrows that are attached to something else in their view, and move with it.
import { ArcFeature, CurveFeature } from "#catia/sketcher/model/geometry.ts";
import { fail, invalidArgument } from "#com";
import { between, minus, ORIGIN, type Point } from "#geometry/plane/point.ts";
import type { Feature } from "#model/feature.ts";

/** A longer chain can only be a ring. */
const MAX_CHAIN_LENGTH = 200;

interface Placed extends Feature {
  readonly position?: Point;
  /** Where it is shown, if that is not just its position. */
  readonly place?: Point;
  readonly target?: Feature | null;
}

function viewOf(feature: Feature): Feature | null {
  let above: Feature | null = feature;
  while (above && !above.isA("DrawingView")) above = above.father;
  return above;
}

export function requireInView(element: Feature, user: Feature): void {
  const view = viewOf(user);
  if (viewOf(element) !== view) invalidArgument(`${element.name} is not in the view ${view?.name}`);
}

function placeOf(feature: Placed): Point | undefined {
  if (feature instanceof ArcFeature) return feature.center;
  if (!(feature instanceof CurveFeature)) return feature.place ?? feature.position;
  const { curve } = feature;
  return between(curve.at(curve.start)[0], curve.at(curve.end)[0]);
}

function chainFrom(target: Placed): Placed[] {
  const chain = [target];
  for (const link of chain) {
    if (chain.length > MAX_CHAIN_LENGTH)
      fail(`${target.name} is attached to itself, or through too many others`);
    if (link.target) chain.push(link.target);
  }
  return chain;
}

/** Where a new target is now. It throws if the follower cannot be attached to it. */
export function placeToFollow(follower: Feature, target: Feature | null): Point {
  if (!target) return ORIGIN;
  requireInView(target, follower);
  if (chainFrom(target).includes(follower)) invalidArgument(`${follower.name} cannot follow itself`);
  return placeOf(target) ?? invalidArgument(`${target.name} has no position that could be followed`);
}

/** How far a target has moved since it was at `start`. */
export function shiftOf(target: Feature | null, start: Point): Point {
  if (!target) return ORIGIN;
  chainFrom(target);
  return minus(placeOf(target) ?? start, start);
}
