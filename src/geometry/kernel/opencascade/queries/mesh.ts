import type { TopoDS_Shape } from "replicad-opencascadejs";
import { KernelError } from "#geometry/kernel/protocol.ts";
import { distance } from "#geometry/space/vector.ts";
import type { Built } from "../built.ts";
import { fromXyz } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";
import { box } from "./measures.ts";

export interface FaceMesh {
  /** x, y and z of each corner. */
  readonly points: Float64Array;
  /** Three corners for each triangle, anticlockwise as seen from outside. */
  readonly triangles: Uint32Array;
}

export interface Mesh {
  /** Both lists are in the order of `Topology`. */
  readonly faces: readonly FaceMesh[];
  /** x, y and z of the points along each edge. */
  readonly edges: readonly Float64Array[];
}

interface MeshArguments {
  readonly shape: Built;
  /** How far a triangle may be from its face. */
  readonly sag: number;
  /** How far a curve may turn from one point to the next. */
  readonly angle: number;
}

function meshOfFace(oc: OpenCascade, face: TopoDS_Shape): FaceMesh {
  const location = new oc.TopLoc_Location();
  const found = oc.BRep_Tool.Triangulation(oc.TopoDS.Face(face), location, 0);
  if (!found) throw new KernelError("one of its faces cannot be made into triangles");
  const placement = location.Transformation();
  const points = new Float64Array(3 * found.NbNodes());
  for (let node = 0; 3 * node < points.length; node++) {
    const point = found.Node(node + 1);
    point.Transform(placement);
    points.set(fromXyz(point), 3 * node);
  }
  const order = face.Orientation() === "TopAbs_REVERSED" ? [1, 3, 2] : [1, 2, 3];
  const triangles = new Uint32Array(3 * found.NbTriangles());
  for (let index = 0; 3 * index < triangles.length; index++) {
    const triangle = found.Triangle(index + 1);
    triangles.set(
      order.map((corner) => triangle.Value(corner) - 1),
      3 * index,
    );
  }
  return { points, triangles };
}

function pointsOfEdge(oc: OpenCascade, edge: TopoDS_Shape, { sag, angle }: MeshArguments): Float64Array {
  const curve = new oc.BRepAdaptor_Curve(oc.TopoDS.Edge(edge));
  // The bindings choose a constructor by the number of arguments, so all are given.
  const [first, last] = [curve.FirstParameter(), curve.LastParameter()];
  const samples = new oc.GCPnts_TangentialDeflection(curve, first, last, angle, sag, 2, 1e-9, 1e-7);
  const points = Array.from({ length: samples.NbPoints() }, (_, index) => fromXyz(samples.Value(index + 1)));
  return Float64Array.from(points.flat());
}

/** The triangles within a face repeat exactly only from scratch. */
export function mesh(oc: OpenCascade, args: MeshArguments): Mesh {
  const { shape, sag, angle } = args;
  if (!(sag > 0 && angle > 0)) throw new KernelError("a mesh needs a tolerance above 0");
  // Faces keep their triangles, which may be those of another tolerance.
  oc.BRepTools.Clean(shape.shape, true);
  new oc.BRepMesh_IncrementalMesh(shape.shape, sag, false, angle, false);
  return {
    faces: shape.ordered("face").map(({ cell }) => meshOfFace(oc, cell)),
    edges: shape.ordered("edge").map(({ cell }) => pointsOfEdge(oc, cell, args)),
  };
}

/** Several at once, so that all come from one fresh start. Each one's sag is a share of its diagonal. */
export function meshes(
  oc: OpenCascade,
  args: { shapes: readonly Built[]; relativeSag: number; angle: number },
): Mesh[] {
  return args.shapes.map((shape) => {
    const { min, max } = box(oc, { shape, isRough: true });
    return mesh(oc, { shape, sag: args.relativeSag * distance(min, max), angle: args.angle });
  });
}
