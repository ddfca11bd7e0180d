// The exact curves of a shape in parallel projection, and which of them the shape itself hides.
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { between, minus, type Point } from "#geometry/plane/point.ts";
import { type Trace, type TraceCurve, tidyTraces } from "#geometry/plane/traces.ts";
import { cross, ORIGIN, type Vector } from "#geometry/space/vector.ts";
import { attempt, type Built } from "../built.ts";
import { cellsOf } from "../cells.ts";
import { copyOf, toDirection, toPoint } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";

/** How far the points that stand for a free curve may leave it, in mm, and turn, in radians. */
const SAG = 0.005;
const ANGLE = 0.15;

interface Arguments {
  readonly shape: Built;
  /** The axes of the view. The eye is on the side of their cross product. */
  readonly x: Vector;
  readonly y: Vector;
  readonly withHidden: boolean;
  /** Whether to draw the visible edges at which faces meet smoothly, as a fillet's do. */
  readonly withSmooth: boolean;
}

function curveOf(oc: OpenCascade, edge: TopoDS_Shape): TraceCurve {
  const curve = new oc.BRepAdaptor_Curve(oc.TopoDS.Edge(edge));
  const [start, end] = [curve.FirstParameter(), curve.LastParameter()];
  function at(parameter: number): Point {
    const point = curve.EvalD0(parameter);
    return [point.X(), point.Y()];
  }
  const type = curve.GetType();
  if (type === "GeomAbs_Line") return { points: [at(start), at(end)] };
  if (type === "GeomAbs_Circle" || type === "GeomAbs_Ellipse") {
    const center = between(at(0), at(Math.PI));
    const [u, v] = [minus(at(0), center), minus(at(Math.PI / 2), center)];
    if (Math.min(Math.hypot(...u), Math.hypot(...v)) > SAG) return { arc: { center, u, v, start, end } };
  }
  const samples = new oc.GCPnts_TangentialDeflection(curve, start, end, ANGLE, SAG, 3, 1e-9, 1e-7);
  return {
    points: Array.from({ length: samples.NbPoints() }, (_, index) => at(samples.Parameter(index + 1))),
  };
}

export function hiddenLines(oc: OpenCascade, { shape, x, y, withHidden, withSmooth }: Arguments): Trace[] {
  return attempt("its hidden lines cannot be found", () => {
    // Only edges that are marked as smooth are told from sharp ones. The marks go on a copy.
    const copy = copyOf(oc, shape.shape);
    oc.BRepLib.EncodeRegularity(copy, 1e-4);
    const axes = new oc.gp_Ax2(toPoint(oc, ORIGIN), toDirection(oc, cross(x, y)), toDirection(oc, x));
    const search = new oc.HLRBRep_Algo();
    search.Add(copy, 0);
    search.Projector(new oc.HLRAlgo_Projector(axes));
    search.Update();
    search.Hide();
    const found = new oc.HLRBRep_HLRToShape(search);
    const tracesIn = (isHidden: boolean, compounds: TopoDS_Shape[]): Trace[] =>
      compounds
        .flatMap((compound) => (compound.IsNull() ? [] : cellsOf(oc, compound, "edge")))
        .map((edge) => ({ ...curveOf(oc, edge), isHidden }));
    return tidyTraces([
      ...tracesIn(false, [found.VCompound(), found.OutLineVCompound()]),
      ...tracesIn(false, withSmooth ? [found.Rg1LineVCompound()] : []),
      ...tracesIn(true, withHidden ? [found.HCompound(), found.OutLineHCompound()] : []),
    ]);
  });
}
