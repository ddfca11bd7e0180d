// What geometry in space leaves in the plane of a sketch, as plain data.

import type { Derivation } from "#catia/sketcher/model/holder.ts";
import { notImplemented } from "#com";
import { type Arc, boxOfArc, onPrincipalAxes } from "#geometry/plane/curves.ts";
import {
  distance,
  dot,
  leftOf,
  lengthOf,
  MAX_GAP,
  minus,
  type Point,
  plus,
  times,
  unit,
} from "#geometry/plane/point.ts";
import type { Pole } from "#geometry/plane/spline.ts";
import { contactWithPlane, nearestPoint, samplePlaces, samplesOf } from "#geometry/space/curve-search.ts";
import { type Chain, type Coil, pointAt, pointOf, type Span, velocityOf } from "#geometry/space/curves.ts";
import { areParallel, heightAbove, type Plane } from "#geometry/space/figures.ts";
import { distance as distanceInSpace, type Vector } from "#geometry/space/vector.ts";
import type { Feature } from "#model/feature.ts";
import { chainsIn, type Figure, figureOf, hasFaces, isPlane, pointsIn } from "../figure.ts";
import { sectionOf } from "../hybrid-shapes/intersections.ts";
import { chainsOfEdges } from "../hybrid-shapes/kernel-figures.ts";
import { withKernel } from "../kernel.ts";
import { pointInFrame, vectorInFrame } from "./frame.ts";

export type Trace =
  | { readonly kind: "point"; readonly position: Point }
  | { readonly kind: "line"; readonly from: Point; readonly to: Point }
  /** Anticlockwise, with `u` as its major axis. */
  | { readonly kind: "arc"; readonly arc: Arc }
  | { readonly kind: "spline"; readonly poles: readonly Pole[] };

/** A plane has no ends, so its trace is drawn this far each way. */
const HALF_LENGTH_OF_PLANE = 100;

function pointTrace(frame: Plane, point: Vector): Trace {
  return { kind: "point", position: pointInFrame(frame, point) };
}

function lineBetween(from: Point, to: Point): Trace {
  return distance(from, to) < MAX_GAP ? { kind: "point", position: from } : { kind: "line", from, to };
}

function projectArc(frame: Plane, { center, u, v, from, to }: Coil): Trace {
  const [start, end] = [Math.min(from, to), Math.max(from, to)];
  const flat = {
    center: pointInFrame(frame, center),
    u: vectorInFrame(frame, u),
    v: vectorInFrame(frame, v),
  };
  const arc = onPrincipalAxes({ ...flat, start, end });
  if (lengthOf(arc.v) >= MAX_GAP) return { kind: "arc", arc };
  // Seen from its edge.
  const { minX, maxX } = boxOfArc({ ...arc, center: [0, 0], u: [1, 0], v: [0, 1] });
  return lineBetween(plus(arc.center, times(arc.u, minX)), plus(arc.center, times(arc.u, maxX)));
}

/** A spline through many points of some spans, with their tangents. */
function projectFreeCurve(frame: Plane, spans: readonly Span[]): Trace {
  const poles = spans.flatMap((span, position) =>
    samplePlaces(span)
      .slice(position === 0 ? 0 : 1)
      .map((t) => ({
        position: pointInFrame(frame, pointOf(span, t)),
        tangent: unit(vectorInFrame(frame, velocityOf(span, t))),
      })),
  );
  return { kind: "spline", poles };
}

function projectChain(frame: Plane, chain: Chain): Trace[] {
  const headingOf = (span: Span, t: number): Point => unit(vectorInFrame(frame, velocityOf(span, t)));
  const runs: Span[][] = [];
  for (const span of chain) {
    const last = runs.at(-1)?.at(-1);
    const goesOn =
      last?.kind === "cubic" &&
      span.kind === "cubic" &&
      distance(headingOf(last, 1), headingOf(span, 0)) < MAX_GAP;
    if (goesOn) runs.at(-1)?.push(span);
    else runs.push([span]);
  }
  return runs.map((run) => {
    const [span] = run;
    if (span?.kind === "straight")
      return lineBetween(pointInFrame(frame, span.start), pointInFrame(frame, span.end));
    const isFlatCoil = span?.kind === "coil" && span.growth === 0 && span.rise.every((value) => value === 0);
    return isFlatCoil ? projectArc(frame, span) : projectFreeCurve(frame, run);
  });
}

function intersectChain(frame: Plane, chain: Chain): Trace[] {
  const { places, overlaps } = contactWithPlane(chain, frame);

  const liesInPlane = (span: Span): boolean =>
    samplesOf(span).every((point) => Math.abs(heightAbove(frame, point)) < MAX_GAP);
  const lying = overlaps ? chain.filter(liesInPlane) : [];
  const isOnLying = (point: Vector): boolean =>
    lying.some((span) => distanceInSpace(nearestPoint([span], point), point) < MAX_GAP);
  const crossings = places.map((place) => pointAt(chain, place)).filter((point) => !isOnLying(point));
  return [...projectChain(frame, lying), ...crossings.map((point) => pointTrace(frame, point))];
}

function tracesOfPlane(frame: Plane, plane: Plane): Trace[] {
  if (areParallel(frame.normal, plane.normal)) return [];
  const slope = vectorInFrame(frame, plane.normal);
  const foot = times(slope, -heightAbove(plane, frame.origin) / dot(slope, slope));
  const along = times(unit(leftOf(slope)), HALF_LENGTH_OF_PLANE);
  return [lineBetween(minus(foot, along), plus(foot, along))];
}

/** The curves that stand for a surface or a solid: its section, or the edges around a surface. */
function curvesOfFaces(source: Feature, figure: Figure, frame: Plane, derivation: Derivation): Figure {
  if (derivation === "intersection") return sectionOf(source, figure, { kind: "plane", plane: frame });
  const { kind, plane, shape } = figure;
  if (kind !== "surface" || !plane || !shape) {
    notImplemented(`the outline of ${source.name} is not computed, since it is not flat; project its edges`);
  }
  const chains = withKernel(source, (kernel) => chainsOfEdges(kernel, shape), "projected");
  return { kind: "curve", chains };
}

export function tracesOf(source: Feature, frame: Plane, derivation: Derivation): Trace[] {
  const whole = figureOf(source);
  if (isPlane(whole)) return tracesOfPlane(frame, whole.plane);
  const figure = hasFaces(whole) ? curvesOfFaces(source, whole, frame, derivation) : whole;
  const isCut = derivation === "intersection" && figure === whole;
  const points = pointsIn(figure)
    .filter((point) => !isCut || Math.abs(heightAbove(frame, point)) < MAX_GAP)
    .map((point) => pointTrace(frame, point));
  return [
    ...points,
    ...chainsIn(figure).flatMap((chain) => (isCut ? intersectChain : projectChain)(frame, chain)),
  ];
}

/** The one point, line or arc that a constraint sees of something outside the sketch. A flat face counts as its plane. */
export function soleTraceOf(source: Feature, frame: Plane): Trace | undefined {
  const { kind, plane } = figureOf(source);
  if (kind !== "point" && kind !== "curve") return plane && tracesOfPlane(frame, plane)[0];
  const [trace, another] = tracesOf(source, frame, "projection");
  return another ? undefined : trace;
}
