// Whether a pipe passes through itself. OpenCascade calls such a shape valid, and counts the overlap twice.

import type { TopoDS_Shape } from "replicad-opencascadejs";
import { leastBy } from "#geometry/scalars.ts";
import { between, distance, dot, MIN_DISTANCE, minus, unit, type Vector } from "#geometry/space/vector.ts";
import { Built } from "../built.ts";
import { cellsOf, quickProperties } from "../cells.ts";
import { fromXyz, toVertex } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";
import { distance as gapBetween } from "../queries/measures.ts";
import { normalAt } from "../queries/topology.ts";

/** In radians, from one sample of the path to the next. */
const SAMPLE_ANGLE = 0.15;
/** At most this many samples of an edge are compared with all the others. */
const MAX_PROBES = 200;
/** Only this share of the profile must stay clear, so that the coils of a spring may touch. */
const CLEAR_SHARE = 0.95;

interface Sample {
  readonly point: Vector;
  readonly tangent: Vector;
}

function samplesOf(oc: OpenCascade, edge: TopoDS_Shape): Sample[] {
  const curve = new oc.BRepAdaptor_Curve(oc.TopoDS.Edge(edge));
  const [first, last] = [curve.FirstParameter(), curve.LastParameter()];
  const places = new oc.GCPnts_TangentialDeflection(curve, first, last, SAMPLE_ANGLE, 1, 2, 1e-9, 1e-7);
  const [point, velocity] = [new oc.gp_Pnt(), new oc.gp_Vec()];
  const samples: Sample[] = [];
  for (let index = 1; index <= places.NbPoints(); index++) {
    curve.D1(places.Parameter(index), point, velocity);
    const tangent = unit(fromXyz(velocity));
    if (tangent) samples.push({ point: fromXyz(point), tangent });
  }
  return samples;
}

/** The radius of a round tube about the path that is sure to be inside the pipe. It is not above 0 if there is none. */
function coreRadius(oc: OpenCascade, outline: TopoDS_Shape, path: readonly Sample[]): number {
  if (!oc.BRep_Tool.IsClosed(outline)) return 0;
  const maker = new oc.BRepBuilderAPI_MakeFace(oc.TopoDS.Wire(outline), true);
  if (!maker.IsDone()) return 0;
  const face = maker.Face();
  const center = fromXyz(quickProperties(oc, face, "face").CentreOfMass());
  const from = new Built(oc, toVertex(oc, center));
  const gapTo = (shape: TopoDS_Shape): number => gapBetween(oc, { from, to: new Built(oc, shape) }).distance;
  if (gapTo(face) > MIN_DISTANCE) return 0;
  const { point, tangent } = leastBy(path, (sample) => distance(sample.point, center));
  return (gapTo(outline) - distance(point, center)) * Math.abs(dot(tangent, normalAt(oc, face, center)));
}

function bendsTighterThan(radius: number, samples: readonly Sample[]): boolean {
  return samples.some((from, index) => {
    const to = samples[index + 1] ?? from;
    return distance(from.point, to.point) < radius * distance(from.tangent, to.tangent);
  });
}

/** Whether the curve comes back through the plane that is normal to it at `probe`, nearer than `gap`. */
function returnsWithin(gap: number, probe: Sample, samples: readonly Sample[]): boolean {
  const heights = samples.map(({ point }) => dot(minus(point, probe.point), probe.tangent));
  return samples.slice(1).some(({ point }, index) => {
    const [before = 0, after = 0] = [heights[index], heights[index + 1]];
    if (before * after > 0 || before === after) return false;
    const crossing = between((samples[index] as Sample).point, point, before / (before - after));
    const apart = distance(crossing, probe.point);
    return apart > MIN_DISTANCE && apart < gap;
  });
}

/** It finds an overlap within one smooth edge of the path, and only of a profile that lies around the path. */
export function overlapsItself(oc: OpenCascade, outline: TopoDS_Shape, path: TopoDS_Shape): boolean {
  const edges = cellsOf(oc, path, "edge").map((edge) => samplesOf(oc, edge));
  const curved = edges.filter((samples) => samples.length > 2);
  const radius = curved.length > 0 ? CLEAR_SHARE * coreRadius(oc, outline, edges.flat()) : 0;
  if (radius <= 0) return false;
  return curved.some((samples) => {
    const stride = Math.ceil(samples.length / MAX_PROBES);
    const probes = samples.filter((_, index) => index % stride === 0);
    return (
      bendsTighterThan(radius, samples) || probes.some((probe) => returnsWithin(2 * radius, probe, samples))
    );
  });
}
