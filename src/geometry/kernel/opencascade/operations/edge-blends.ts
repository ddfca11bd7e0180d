// Fillets and chamfers. Both run on along the edges that are tangent to those given.
import type {
  BRepFilletAPI_MakeChamfer,
  BRepFilletAPI_MakeFillet,
  TopoDS_Shape,
} from "replicad-opencascadejs";
import { derivedLabel } from "#geometry/kernel/labels.ts";
import { KernelError } from "#geometry/kernel/protocol.ts";
import { MIN_DISTANCE } from "#geometry/space/vector.ts";
import { attempt, Built } from "../built.ts";
import { CellMap, cellsOf, includesCell } from "../cells.ts";
import { fromList } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";

interface Blend {
  readonly shape: Built;
  /** Fails rather than run on along a tangent edge that was not given. */
  readonly staysOnEdges?: boolean;
  readonly name: string;
}

type Blender = BRepFilletAPI_MakeFillet | BRepFilletAPI_MakeChamfer;

function blendedEdges(blender: Blender): TopoDS_Shape[] {
  const edges: TopoDS_Shape[] = [];
  for (let contour = 1; contour <= blender.NbContours(); contour++) {
    for (let edge = 1; edge <= blender.NbEdges(contour); edge++) edges.push(blender.Edge(contour, edge));
  }
  return edges;
}

/** For each edge or vertex, a label of each face that it is on. */
function neighbourLabels(oc: OpenCascade, solid: Built): CellMap<string[]> {
  const neighbours = new CellMap<string[]>(oc);
  for (const face of cellsOf(oc, solid.shape, "face")) {
    for (const cell of [...cellsOf(oc, face, "edge"), ...cellsOf(oc, face, "vertex")]) {
      neighbours.set(cell, [...(neighbours.get(cell) ?? []), ...solid.labelsOf(face).slice(0, 1)]);
    }
  }
  return neighbours;
}

function finish(
  oc: OpenCascade,
  blender: Blender,
  blend: Blend,
  given: TopoDS_Shape[],
  cause: string,
): Built {
  const { shape, staysOnEdges, name } = blend;
  const edges = blendedEdges(blender);
  if (edges.length === 0) throw new KernelError("it has no sharp edge to work on");
  if (staysOnEdges && edges.some((edge) => !includesCell(given, edge))) {
    throw new KernelError("it would have to stop where its edge runs on into a tangent one", true);
  }
  blender.Build();
  if (!blender.IsDone()) throw new KernelError(cause);
  const built = new Built(oc, blender.Shape()).requireValid(cause).inherit([shape], blender);
  const neighbours = neighbourLabels(oc, shape);
  for (const cell of [...edges, ...edges.flatMap((edge) => cellsOf(oc, edge, "vertex"))]) {
    const label = derivedLabel(name, neighbours.get(cell) ?? []);
    for (const face of fromList(blender.Generated(cell))) built.addLabels(face, [label]);
  }
  return built.labelRest(name);
}

export function fillet(oc: OpenCascade, args: Blend & { edges: readonly number[]; radius: number }): Built {
  const { shape, radius } = args;
  if (radius < MIN_DISTANCE) throw new KernelError("its radius must be above 0");
  const cause = `a radius of ${radius} mm does not fit the faces beside its edges`;
  return attempt(cause, () => {
    const blender = new oc.BRepFilletAPI_MakeFillet(shape.shape, "ChFi3d_Rational");
    const edges = shape.cellsAt("edge", args.edges);
    for (const edge of edges) blender.Add(radius, oc.TopoDS.Edge(edge));
    return finish(oc, blender, args, edges, cause);
  });
}

interface ChamferArguments extends Blend {
  /** Each with the face on which `length` is measured. */
  readonly edges: readonly { readonly edge: number; readonly face: number }[];
  readonly length: number;
  /** The length on the other face, or the angle to the first. */
  readonly second: { readonly length: number } | { readonly angle: number };
}

export function chamfer(oc: OpenCascade, args: ChamferArguments): Built {
  const { shape, length, second } = args;
  if (Math.min(length, "length" in second ? second.length : length) < MIN_DISTANCE) {
    throw new KernelError("its lengths must be above 0");
  }
  if ("angle" in second && !(second.angle > 0 && second.angle < Math.PI / 2)) {
    throw new KernelError("its angle must be between 0° and 90°");
  }
  const cause = `a length of ${length} mm does not fit the faces beside its edges`;
  return attempt(cause, () => {
    const blender = new oc.BRepFilletAPI_MakeChamfer(shape.shape);
    const edges = shape.cellsAt(
      "edge",
      args.edges.map(({ edge }) => edge),
    );
    const faces = shape.cellsAt(
      "face",
      args.edges.map(({ face }) => face),
    );
    for (const [index, cell] of edges.entries()) {
      const [edge, face] = [oc.TopoDS.Edge(cell), oc.TopoDS.Face(faces[index] as TopoDS_Shape)];
      if (blender.Contour(edge) !== 0) continue;
      if ("angle" in second) blender.AddDA(length, second.angle, edge, face);
      else blender.Add(length, second.length, edge, face);
    }
    return finish(oc, blender, args, edges, cause);
  });
}
