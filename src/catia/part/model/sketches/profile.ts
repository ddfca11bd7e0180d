// What solids and surfaces take from a sketch, as plain data. Call these in a build, when the sketch is up to date.

import {
  ArcFeature,
  type Geometry2DFeature,
  LineFeature,
  PointFeature,
  SplineFeature,
} from "#catia/sketcher/model/geometry.ts";
import { fail } from "#com";
import { MAX_GAP, type Point } from "#geometry/plane/point.ts";
import {
  arcShape,
  type Chain,
  chainCurves,
  type ProfileCurve,
  ProfileError,
} from "#geometry/plane/profiles/chains.ts";
import { type Region, regionsOf } from "#geometry/plane/profiles/regions.ts";
import { type Plane, pointInPlane, projectOntoLine, type Segment } from "#geometry/space/figures.ts";
import { lengthOf, minus } from "#geometry/space/vector.ts";
import { refuseUnread } from "#model/unread.ts";
import { OPEN_STEP } from "../imported.ts";
import { DrawnSketch } from "./drawn-sketch.ts";
import type { SketchFeature } from "./sketch.ts";

/** Curves are in the coordinates of `frame`. */
export interface Profile {
  readonly frame: Plane;
  readonly regions: readonly Region[];
}

export interface Wireframe {
  readonly frame: Plane;
  readonly chains: readonly Chain[];
  /** Those that are not construction geometry. */
  readonly points: readonly Point[];
}

function drawn(sketch: SketchFeature): DrawnSketch {
  return sketch instanceof DrawnSketch ? sketch : refuseUnread(sketch, "geometry", OPEN_STEP);
}

function curveOf(element: Geometry2DFeature): ProfileCurve | undefined {
  const label = { name: element.name, number: element.reportName };
  if (element instanceof LineFeature) return { ...label, kind: "line", from: element.from, to: element.to };
  if (element instanceof ArcFeature) return { ...label, ...arcShape(element.arc) };
  if (!(element instanceof SplineFeature)) return undefined;
  const { start, end, at, spans } = element.curve;
  return { ...label, kind: "spline", spans: spans(), from: at(start)[0], to: at(end)[0] };
}

function naming<Result>(sketch: SketchFeature, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof ProfileError) fail(`${sketch.name} ${error.message}`);
    throw error;
  }
}

/** Its curves joined end to end, open or closed. It fails if they branch. */
export function wireframeOf(sketch: SketchFeature): Wireframe {
  const { frame, standardElements } = drawn(sketch);
  const curves = standardElements.flatMap((element) => curveOf(element) ?? []);
  const points = standardElements.flatMap((element) =>
    element instanceof PointFeature ? [element.position] : [],
  );
  return { frame, chains: naming(sketch, () => chainCurves(curves)), points };
}

/** Closes a chain whose two ends lie on an axis, along that axis. The closing line has the number 0. */
function closedAlong(chain: Chain, isOnAxis: (point: Point) => boolean): Chain {
  const [from, to] = [chain.curves.at(-1)?.to, chain.curves[0]?.from];
  if (chain.isClosed || !from || !to || !isOnAxis(from) || !isOnAxis(to)) return chain;
  return {
    curves: [...chain.curves, { kind: "line", name: "the axis", number: 0, from, to }],
    isClosed: true,
  };
}

/** The areas that it encloses. It fails if it is empty or open, or crosses itself. An axis of revolution may close it. */
export function profileOf(sketch: SketchFeature, axis?: Segment): Profile {
  const { frame, chains } = wireframeOf(sketch);
  if (chains.length === 0) fail(`${sketch.name} has no curves, other than construction geometry`);
  function isOnAxis(point: Point): boolean {
    const inSpace = pointInPlane(frame, ...point);
    return axis !== undefined && lengthOf(minus(inSpace, projectOntoLine(axis, inSpace))) < MAX_GAP;
  }
  const closed = chains.map((chain) => closedAlong(chain, isOnAxis));
  return { frame, regions: naming(sketch, () => regionsOf(closed)) };
}

/** Its centre line in space, if it has one. */
export function centerLineOf(sketch: SketchFeature): Segment | undefined {
  const drawnSketch = drawn(sketch);
  return drawnSketch.centerLine ? drawnSketch.figureOf(drawnSketch.centerLine).line : undefined;
}
