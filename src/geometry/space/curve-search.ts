// Finding places on curves. A place is a parameter of a chain.

import { leastBy } from "#geometry/scalars.ts";
import {
  type Chain,
  chainLength,
  isClosed,
  pieceOf,
  pointAt,
  pointOf,
  type Span,
  spanLength,
  startOf,
  stepsIn,
  stretchOf,
  velocityOf,
} from "./curves.ts";
import { heightAbove, type Plane, planeSpannedBy } from "./figures.ts";
import { cross, distance, dot, lengthOf, MIN_DISTANCE, minus, type Vector } from "./vector.ts";

const MAX_ROOT_STEPS = 100;
/** A curve that comes this near to something touches it. */
const TOUCH = 1e-6;

/** Where a function is zero, between two values at which its signs differ (the Illinois method). */
function rootBetween(f: (t: number) => number, from: number, to: number): number {
  let [a, b, atA, atB] = [from, to, f(from), f(to)];
  for (
    let step = 0;
    step < MAX_ROOT_STEPS && atB !== 0 && Math.abs(b - a) > 1e-15 * (1 + Math.abs(b));
    step++
  ) {
    const next = b - (atB * (b - a)) / (atB - atA);
    const atNext = f(next);
    if (atNext * atB < 0) [a, atA] = [b, atB];
    else atA /= 2;
    [b, atB] = [next, atNext];
  }
  return b;
}

/** The ends of the spans, and the places at which a slope changes its sign, in order. */
function turningPlaces(
  chain: Chain,
  slope: (point: Vector, velocity: Vector) => number,
  minSteps = 1,
): number[] {
  const places = [0];
  for (const [position, span] of chain.entries()) {
    const slopeAt = (t: number): number => slope(pointOf(span, t), velocityOf(span, t));
    const steps = Math.max(minSteps, stepsIn(span));
    let before = slopeAt(0);
    for (let step = 1; step <= steps; step++) {
      const after = slopeAt(step / steps);
      if (before * after < 0) places.push(position + rootBetween(slopeAt, (step - 1) / steps, step / steps));
      else if (after === 0 && before !== 0 && step < steps) places.push(position + step / steps);
      before = after;
    }
    places.push(position + 1);
  }
  return places;
}

export function nearestPlace(chain: Chain, target: Vector): number {
  const places = turningPlaces(chain, (point, velocity) => dot(minus(point, target), velocity));
  return leastBy(places, (place) => distance(pointAt(chain, place), target));
}

export function nearestPoint(chain: Chain, target: Vector): Vector {
  return pointAt(chain, nearestPlace(chain, target));
}

/** The places among which a chain reaches farthest along a direction, and against it. */
export function extremePlaces(chain: Chain, direction: Vector): number[] {
  return turningPlaces(chain, (_, velocity) => dot(velocity, direction));
}

/** The places among which a chain comes nearest to another. */
export function approachPlaces(chain: Chain, other: Chain): number[] {
  const minSteps = Math.min(200, other.reduce((sum, span) => sum + 2 * stepsIn(span), 0) / chain.length);
  const slope = (point: Vector, velocity: Vector): number =>
    dot(minus(point, nearestPoint(other, point)), velocity);
  return turningPlaces(chain, slope, Math.ceil(minSteps));
}

export interface Contact {
  /** Where it crosses or touches, in order. The end of a closed chain is left out. */
  readonly places: readonly number[];
  /** Whether a stretch of it lies on the other thing. */
  readonly overlaps: boolean;
}

function contactAt(chain: Chain, candidates: readonly number[], gapAt: (place: number) => number): Contact {
  const places: number[] = [];
  let overlaps = false;
  for (const place of candidates.filter((each) => gapAt(each) < MIN_DISTANCE)) {
    const last = places.at(-1);
    if (last !== undefined && chainLength(stretchOf(chain, last, place)) < MIN_DISTANCE) continue;
    overlaps ||= last !== undefined && [0.3, 0.5, 0.7].every((t) => gapAt(last + (place - last) * t) < TOUCH);
    places.push(place);
  }
  const last = places.at(-1) ?? 0;
  const isSeam =
    places.length > 1 && isClosed(chain) && distance(pointAt(chain, last), startOf(chain)) < MIN_DISTANCE;
  return { places: isSeam ? places.slice(0, -1) : places, overlaps };
}

export function contactWithPlane(chain: Chain, plane: Plane): Contact {
  const heightAt = (place: number): number => heightAbove(plane, pointAt(chain, place));
  const turns = extremePlaces(chain, plane.normal);
  const candidates = turns.flatMap((place, position) => {
    const next = turns[position + 1] ?? place;
    const crossing = heightAt(place) * heightAt(next) < 0 ? [rootBetween(heightAt, place, next)] : [];
    const isEnd = place === 0 || place === chain.length;
    return Math.abs(heightAt(place)) < (isEnd ? MIN_DISTANCE : TOUCH) ? [place, ...crossing] : crossing;
  });
  return contactAt(chain, candidates, (place) => Math.abs(heightAt(place)));
}

export function contactWithChain(chain: Chain, other: Chain): Contact {
  const gapAt = (place: number): number =>
    distance(pointAt(chain, place), nearestPoint(other, pointAt(chain, place)));
  const ends = [0, other.length].map((end) => nearestPlace(chain, pointAt(other, end)));
  return contactAt(
    chain,
    [...approachPlaces(chain, other), ...ends].sort((a, b) => a - b),
    gapAt,
  );
}

/** The place at a length from the start, which must not be more than the chain's. */
export function placeAtLength(chain: Chain, length: number): number {
  let rest = length;
  for (const [position, span] of chain.entries()) {
    const whole = spanLength(span);
    const excessAt = (t: number): number => (t > 0 ? spanLength(pieceOf(span, 0, t)) : 0) - rest;
    if (rest < whole) return position + (rest > 0 ? rootBetween(excessAt, 0, 1) : 0);
    rest -= whole;
  }
  return chain.length;
}

/** Parameters from 0 to 1, between which the span does not turn far. */
export function samplePlaces(span: Span): number[] {
  const steps = stepsIn(span);
  return Array.from({ length: steps + 1 }, (_, step) => step / steps);
}

export function samplesOf(span: Span): Vector[] {
  return samplePlaces(span).map((place) => pointOf(span, place));
}

/** The one plane that holds a chain, if there is one. A closed chain runs counterclockwise about its normal. */
export function planeOfChain(chain: Chain): Plane | undefined {
  const start = startOf(chain);
  const points = chain.flatMap(samplesOf);
  const spokes = points.map((point) => minus(point, start));
  const first = leastBy(spokes, (spoke) => -lengthOf(spoke));
  const second = leastBy(spokes, (spoke) => -lengthOf(cross(spoke, first)));
  const plane = planeSpannedBy(start, first, second);
  if (!plane || points.some((point) => Math.abs(heightAbove(plane, point)) > MIN_DISTANCE)) return undefined;
  const turning = spokes.reduce(
    (sum, spoke, at) => sum + dot(cross(spoke, spokes[at + 1] ?? spoke), plane.normal),
    0,
  );
  return turning >= 0 ? plane : planeSpannedBy(start, first, minus([0, 0, 0], second));
}

export function middleOf(chain: Chain): Vector {
  return pointAt(chain, placeAtLength(chain, chainLength(chain) / 2));
}
