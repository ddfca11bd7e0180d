// Points, wires and flat faces, from plain data.

import type { gp_Pln, TopoDS_Edge, TopoDS_Wire } from "replicad-opencascadejs";
import { KernelError } from "#geometry/kernel/protocol.ts";
import { FULL_TURN } from "#geometry/scalars.ts";
import { fitCubics } from "#geometry/space/curve-making.ts";
import {
  arcOfSpan,
  type Coil,
  type Cubic,
  endOf,
  isClosed,
  pointOf,
  type Span,
  startOf,
  velocityOf,
} from "#geometry/space/curves.ts";
import { areParallel } from "#geometry/space/figures.ts";
import {
  along,
  cross,
  distance,
  dot,
  lengthOf,
  MIN_DISTANCE,
  times,
  type Vector,
} from "#geometry/space/vector.ts";
import { attempt, Built } from "../built.ts";
import { toCompound, toDirection, toPoint, toVertex } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";

const NOISE = 1e-9;

export type LabelledSpan = Span & { readonly label?: string };

/** What becomes one edge: a line, an arc of a circle or an ellipse, or cubics that join smoothly. */
type Run = [LabelledSpan, ...LabelledSpan[]];

export function point(oc: OpenCascade, { at }: { at: Vector }): Built {
  return new Built(oc, toVertex(oc, at));
}

function withoutHelix(span: LabelledSpan): LabelledSpan[] {
  if (span.kind !== "coil" || (span.growth === 0 && lengthOf(span.rise) < NOISE)) return [span];
  const cubics = fitCubics((t) => [pointOf(span, t), velocityOf(span, t)], 0, 1);
  return cubics.map((cubic) => ({ ...cubic, label: span.label }));
}

function runsOf(spans: readonly LabelledSpan[]): Run[] {
  const runs: Run[] = [];
  for (const span of spans.flatMap(withoutHelix)) {
    const before = runs.at(-1)?.at(-1);
    const continues = before?.kind === "cubic" && span.kind === "cubic" && before.label === span.label;
    const [arriving, leaving] = [velocityOf(before ?? span, 1), velocityOf(span, 0)];
    if (continues && areParallel(arriving, leaving) && dot(arriving, leaving) > 0) runs.at(-1)?.push(span);
    else runs.push([span]);
  }
  return runs;
}

function exactArc(oc: OpenCascade, coil: Coil): TopoDS_Edge {
  const { center, from, to } = coil;
  const sense = Math.sign(to - from);
  const [u, v] = [coil.u, times(coil.v, sense)];
  // The angle at which the ellipse is widest.
  const widest = arcOfSpan(coil) ? 0 : Math.atan2(2 * dot(u, v), dot(u, u) - dot(v, v)) / 2;
  const spoke = (angle: number): Vector => along(times(u, Math.cos(angle)), v, Math.sin(angle));
  const [major, minor] = [lengthOf(spoke(widest)), lengthOf(spoke(widest + Math.PI / 2))];
  if (minor < MIN_DISTANCE) throw new KernelError("one of its arcs has no radius");
  const axes = new oc.gp_Ax2(
    toPoint(oc, center),
    toDirection(oc, cross(u, v)),
    toDirection(oc, spoke(widest)),
  );
  const start = sense * from - widest;
  const end = isClosed([coil]) && Math.abs(to - from) > Math.PI ? start + FULL_TURN : sense * to - widest;
  return arcOfSpan(coil)
    ? new oc.BRepBuilderAPI_MakeEdge(new oc.gp_Circ(axes, major), start, end).Edge()
    : new oc.BRepBuilderAPI_MakeEdge(new oc.gp_Elips(axes, major, Math.min(minor, major)), start, end).Edge();
}

function arcEdge(oc: OpenCascade, coil: Coil, from: Vector, to: Vector): TopoDS_Edge {
  const shift = Math.max(distance(from, pointOf(coil, 0)), distance(to, pointOf(coil, 1)));
  if (shift < NOISE || isClosed([coil]) || !arcOfSpan(coil)) return exactArc(oc, coil);
  const through = new oc.GC_MakeArcOfCircle(
    toPoint(oc, from),
    toPoint(oc, pointOf(coil, 0.5)),
    toPoint(oc, to),
  );
  return new oc.BRepBuilderAPI_MakeEdge(through.Value()).Edge();
}

/** The knots are spaced so that the speed is continuous, which offsets and pipes need. */
function splineEdge(oc: OpenCascade, cubics: readonly Cubic[], from: Vector, to: Vector): TopoDS_Edge {
  const inner = cubics.flatMap(({ poles }) => [poles[1], poles[2]]);
  const poles = new oc.NCollection_Array1_gp_Pnt(1, inner.length + 2);
  for (const [index, pole] of [from, ...inner, to].entries()) poles.SetValue(index + 1, toPoint(oc, pole));
  const knots = new oc.NCollection_Array1_double(1, cubics.length + 1);
  const counts = new oc.NCollection_Array1_int(1, cubics.length + 1);
  let [knot, step] = [0, 1];
  for (let index = 0; index <= cubics.length; index++) {
    const [before, after] = [cubics[index - 1], cubics[index]];
    knots.SetValue(index + 1, knot);
    counts.SetValue(index + 1, before && after ? 2 : 4);
    if (before && after) step *= lengthOf(velocityOf(after, 0)) / lengthOf(velocityOf(before, 1));
    knot += step;
  }
  return new oc.BRepBuilderAPI_MakeEdge(new oc.Geom_BSplineCurve(poles, knots, counts, 3, false)).Edge();
}

function edgeOf(oc: OpenCascade, run: Run, from: Vector, to: Vector): TopoDS_Edge {
  const [first] = run;
  if (first.kind === "coil") return arcEdge(oc, first, from, to);
  if (first.kind === "cubic") return splineEdge(oc, run as Cubic[], from, to);
  if (distance(from, to) < MIN_DISTANCE) throw new KernelError("one of its lines has no length");
  return new oc.BRepBuilderAPI_MakeEdge(toPoint(oc, from), toPoint(oc, to)).Edge();
}

/** How hard it is to move the end of a run. */
function stiffnessOf([span]: Run): number {
  if (span.kind !== "coil") return 0;
  return arcOfSpan(span) ? 1 : 2;
}

/** Recorded coordinates have six decimals, which is coarser than OpenCascade's tolerance. So one end gives way. */
function jointOf(before: Run | undefined, after: Run | undefined): Vector | undefined {
  if (!before || !after || distance(endOf(before), startOf(after)) >= MIN_DISTANCE) return undefined;
  return stiffnessOf(before) > stiffnessOf(after) ? endOf(before) : startOf(after);
}

/** From spans that follow one another. Their labels go to the edges. */
export function wire(oc: OpenCascade, { spans }: { spans: readonly LabelledSpan[] }): Built {
  const cause = "its curves do not join";
  return attempt(cause, () => {
    const maker = new oc.BRepBuilderAPI_MakeWire();
    const edges = runsOf(spans).map((run, index, runs) => {
      const from = jointOf(runs.at(index - 1), run) ?? startOf(run);
      const to = jointOf(run, runs[(index + 1) % runs.length]) ?? endOf(run);
      maker.Add(edgeOf(oc, run, from, to));
      if (!maker.IsDone()) throw new KernelError(cause);
      return { edge: maker.Edge(), label: run[0].label };
    });
    const built = new Built(oc, maker.Wire());
    for (const { edge, label } of edges) if (label !== undefined) built.addLabels(edge, [label]);
    return built;
  });
}

interface FlatSupport {
  readonly origin: Vector;
  readonly normal: Vector;
}

function toPlane(oc: OpenCascade, { origin, normal }: FlatSupport): gp_Pln {
  return new oc.gp_Pln(toPoint(oc, origin), toDirection(oc, normal));
}

interface FacesArguments {
  readonly plane: FlatSupport;
  /** Closed wires in that plane, which may run either way round. */
  readonly regions: readonly { readonly outer: Built; readonly holes: readonly Built[] }[];
  readonly label?: string;
}

export function planarFaces(oc: OpenCascade, { plane, regions, label }: FacesArguments): Built {
  const cause = "its profile is open, or crosses itself";
  return attempt(cause, () => {
    const surface = toPlane(oc, plane);
    const anticlockwise = ({ shape }: Built): TopoDS_Wire =>
      oc.BRepTools.OuterWire(new oc.BRepBuilderAPI_MakeFace(surface, oc.TopoDS.Wire(shape), true).Face());
    const faces = regions.map(({ outer, holes }) => {
      const maker = new oc.BRepBuilderAPI_MakeFace(surface, anticlockwise(outer), false);
      for (const hole of holes) maker.Add(oc.TopoDS.Wire(anticlockwise(hole).Reversed()));
      return maker.Face();
    });
    const wires = regions.flatMap(({ outer, holes }) => [outer, ...holes]);
    const built = new Built(oc, toCompound(oc, faces)).requireValid(cause).inherit(wires);
    return label === undefined ? built : built.labelRest(label);
  });
}

/** A square around a plane's origin, to stand for the whole plane in a split. */
export function planePatch(
  oc: OpenCascade,
  args: { plane: FlatSupport; reach: number; label: string },
): Built {
  const { plane, reach, label } = args;
  const maker = new oc.BRepBuilderAPI_MakeFace(toPlane(oc, plane), -reach, reach, -reach, reach);
  return new Built(oc, maker.Face()).labelRest(label);
}
