// The area of a face that is extruded or turned from a spline. OpenCascade integrates across that spline's knots, and
// is wrong in the fourth digit. This goes knot by knot, and round the face's outline by Green's theorem.
import type { BRepAdaptor_Surface, TopoDS_Shape } from "replicad-opencascadejs";
import { GAUSS_POINTS } from "#geometry/space/curves.ts";
import { along, lengthOf, ORIGIN, times, type Vector } from "#geometry/space/vector.ts";
import { fromXyz } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";

const STEPS_PER_SPAN = 4;
const STEPS_PER_EDGE = { straight: 4, curved: 16 };

/** The parameters and weights of Gauss's rule over a range. */
function* samples(from: number, to: number, steps: number): Generator<[at: number, weight: number]> {
  const width = (to - from) / steps;
  for (let step = 0; step < steps; step++) {
    for (const [offset, weight] of GAUSS_POINTS) yield [from + (step + offset) * width, weight * width];
  }
}

function knotsOf(oc: OpenCascade, surface: BRepAdaptor_Surface, isTurned: boolean): number[] {
  const count = 1 + (isTurned ? surface.NbVIntervals("GeomAbs_CN") : surface.NbUIntervals("GeomAbs_CN"));
  const knots = new oc.NCollection_Array1_double(1, count);
  if (isTurned) surface.VIntervals(knots, "GeomAbs_CN");
  else surface.UIntervals(knots, "GeomAbs_CN");
  return Array.from({ length: count }, (_, index) => knots.Value(index + 1));
}

/** Nothing for any other kind of face. */
export function sweptArea(oc: OpenCascade, cell: TopoDS_Shape): { size: number; center: Vector } | undefined {
  const face = oc.TopoDS.Face(cell);
  const surface = new oc.BRepAdaptor_Surface(face, true);
  const isTurned = surface.GetType() === "GeomAbs_SurfaceOfRevolution";
  if (!isTurned && surface.GetType() !== "GeomAbs_SurfaceOfExtrusion") return undefined;
  const knots = knotsOf(oc, surface, isTurned);
  const [evaluator, point, normal] = [new oc.BRepGProp_Face(face, false), new oc.gp_Pnt(), new oc.gp_Vec()];
  let [size, moment] = [0, ORIGIN];

  /** Adds the strip from the start of the spline up to a point of the outline. */
  function addStrip(end: number, across: number, width: number): void {
    for (const [index, from] of knots.slice(0, -1).entries()) {
      if (from >= end) break;
      for (const [at, weight] of samples(from, Math.min(end, knots[index + 1] ?? end), STEPS_PER_SPAN)) {
        evaluator.Normal(isTurned ? across : at, isTurned ? at : across, point, normal);
        const area = lengthOf(fromXyz(normal)) * weight * width;
        size += area;
        moment = along(moment, fromXyz(point), area);
      }
    }
  }

  // A seam counts twice, once in each direction.
  for (
    const edges = new oc.TopExp_Explorer(face, "TopAbs_EDGE", "TopAbs_SHAPE");
    edges.More();
    edges.Next()
  ) {
    const edge = oc.TopoDS.Edge(edges.Current());
    const curve = new oc.BRepAdaptor_Curve2d(edge, face);
    const sense = edge.Orientation() === "TopAbs_REVERSED" ? -1 : 1;
    const steps = STEPS_PER_EDGE[curve.GetType() === "GeomAbs_Line" ? "straight" : "curved"];
    const [place, speed] = [new oc.gp_Pnt2d(), new oc.gp_Vec2d()];
    for (const [at, weight] of samples(curve.FirstParameter(), curve.LastParameter(), steps)) {
      curve.D1(at, place, speed);
      const width = sense * weight * (isTurned ? speed.X() : speed.Y());
      if (width !== 0) addStrip(isTurned ? place.Y() : place.X(), isTurned ? place.X() : place.Y(), width);
    }
  }
  return { size: Math.abs(size), center: times(moment, 1 / size) };
}
