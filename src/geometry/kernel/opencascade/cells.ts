// The solids, faces, edges and vertices of a shape.
import type { GProp_GProps, TopoDS_Shape } from "replicad-opencascadejs";
import type { Vector } from "#geometry/space/vector.ts";
import type { CellKind } from "../topology.ts";
import { fromXyz } from "./convert.ts";
import type { OpenCascade } from "./instance.ts";

const TYPES = {
  solid: "TopAbs_SOLID",
  shell: "TopAbs_SHELL",
  face: "TopAbs_FACE",
  wire: "TopAbs_WIRE",
  edge: "TopAbs_EDGE",
  vertex: "TopAbs_VERTEX",
} as const;

/** Positions that differ by less than this are ordered by what comes next. */
const ORDER_TOLERANCE = 1e-6;
const MAX_HASH = 2 ** 30;

/** A map whose keys are cells, whichever way round they face. */
export class CellMap<Value> {
  readonly entries: [TopoDS_Shape, Value][] = [];
  readonly #byHash = new Map<number, [TopoDS_Shape, Value][]>();

  constructor(private readonly oc: OpenCascade) {}

  get(cell: TopoDS_Shape): Value | undefined {
    return this.#byHash.get(this.#hashOf(cell))?.find(([key]) => key.IsSame(cell))?.[1];
  }

  set(cell: TopoDS_Shape, value: Value): void {
    const hash = this.#hashOf(cell);
    const alike = this.#byHash.get(hash) ?? [];
    let entry = alike.find(([key]) => key.IsSame(cell));
    if (!entry) {
      entry = [cell, value];
      this.entries.push(entry);
      this.#byHash.set(hash, [...alike, entry]);
    }
    entry[1] = value;
  }

  #hashOf(cell: TopoDS_Shape): number {
    return this.oc.ReplicadShapeHasher.HashCode(cell, MAX_HASH);
  }
}

/** Each once, in OpenCascade's own order, which can differ from run to run. */
export function cellsOf(oc: OpenCascade, shape: TopoDS_Shape, kind: keyof typeof TYPES): TopoDS_Shape[] {
  const found = new CellMap<true>(oc);
  const explorer = new oc.TopExp_Explorer(shape, TYPES[kind], "TopAbs_SHAPE");
  for (; explorer.More(); explorer.Next()) found.set(explorer.Current(), true);
  explorer.Clear();
  return found.entries.map(([cell]) => cell);
}

/** The kind of the largest cells that a shape has, unless it is empty. */
export function kindOf(oc: OpenCascade, shape: TopoDS_Shape): CellKind | undefined {
  const kinds = ["solid", "face", "edge", "vertex"] as const;
  return kinds.find((kind) => new oc.TopExp_Explorer(shape, TYPES[kind], "TopAbs_SHAPE").More());
}

/** The volume, area or length, with its centre and moments. It is exact for planes and cylinders. */
export function quickProperties(oc: OpenCascade, shape: TopoDS_Shape, kind: CellKind): GProp_GProps {
  const properties = new oc.GProp_GProps();
  if (kind === "solid") oc.BRepGProp.VolumeProperties(shape, properties, false, false, false);
  else if (kind === "face") oc.BRepGProp.SurfaceProperties(shape, properties, false, false);
  else oc.BRepGProp.LinearProperties(shape, properties, true, false);
  return properties;
}

export interface PlacedCell {
  readonly cell: TopoDS_Shape;
  readonly center: Vector;
  /** Its volume, area or length. */
  readonly size: number;
}

function place(oc: OpenCascade, cell: TopoDS_Shape, kind: CellKind): PlacedCell {
  if (kind === "vertex") return { cell, center: fromXyz(oc.BRep_Tool.Pnt(oc.TopoDS.Vertex(cell))), size: 0 };
  const properties = quickProperties(oc, cell, kind);
  return { cell, center: fromXyz(properties.CentreOfMass()), size: properties.Mass() };
}

function byPosition({ center: a, size: aSize }: PlacedCell, { center: b, size: bSize }: PlacedCell): number {
  const differences = [a[0] - b[0], a[1] - b[1], a[2] - b[2], aSize - bSize];
  return differences.find((difference) => Math.abs(difference) > ORDER_TOLERANCE) ?? 0;
}

/** Without the seams of closed faces and the edges at their poles, which a designer does not see. */
function visibleEdges(oc: OpenCascade, shape: TopoDS_Shape): TopoDS_Shape[] {
  const seams = new CellMap<true>(oc);
  for (const face of cellsOf(oc, shape, "face")) {
    for (const edge of cellsOf(oc, face, "edge")) {
      if (oc.BRep_Tool.IsClosed(oc.TopoDS.Edge(edge), oc.TopoDS.Face(face))) seams.set(edge, true);
    }
  }
  const isVisible = (edge: TopoDS_Shape): boolean =>
    !seams.get(edge) && !oc.BRep_Tool.Degenerated(oc.TopoDS.Edge(edge));
  return cellsOf(oc, shape, "edge").filter(isVisible);
}

/** In the order of `Topology`. */
export function orderedCells(oc: OpenCascade, shape: TopoDS_Shape, kind: CellKind): PlacedCell[] {
  const cells = kind === "edge" ? visibleEdges(oc, shape) : cellsOf(oc, shape, kind);
  return cells.map((cell) => place(oc, cell, kind)).sort(byPosition);
}

export function includesCell(cells: readonly TopoDS_Shape[], cell: TopoDS_Shape): boolean {
  return cells.some((each) => each.IsSame(cell));
}

export function surfaceTypeOf(oc: OpenCascade, face: TopoDS_Shape): string {
  return new oc.BRepAdaptor_Surface(oc.TopoDS.Face(face), false).GetType();
}

export function middleOfEdge(oc: OpenCascade, edge: TopoDS_Shape): Vector {
  const curve = new oc.BRepAdaptor_Curve(oc.TopoDS.Edge(edge));
  return fromXyz(curve.EvalD0((curve.FirstParameter() + curve.LastParameter()) / 2));
}
