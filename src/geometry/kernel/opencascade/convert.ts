// Between our plain data and OpenCascade's objects.
import type {
  gp_Ax1,
  gp_Dir,
  gp_Pnt,
  gp_Vec,
  NCollection_List_TopoDS_Shape,
  TopoDS_Shape,
} from "replicad-opencascadejs";
import type { Vector } from "#geometry/space/vector.ts";
import type { Axis } from "../topology.ts";
import type { OpenCascade } from "./instance.ts";

export function toPoint(oc: OpenCascade, [x, y, z]: Vector): gp_Pnt {
  return new oc.gp_Pnt(x, y, z);
}

export function toVector(oc: OpenCascade, [x, y, z]: Vector): gp_Vec {
  return new oc.gp_Vec(x, y, z);
}

export function toDirection(oc: OpenCascade, [x, y, z]: Vector): gp_Dir {
  return new oc.gp_Dir(x, y, z);
}

export function toAxis(oc: OpenCascade, { origin, direction }: Axis): gp_Ax1 {
  return new oc.gp_Ax1(toPoint(oc, origin), toDirection(oc, direction));
}

export function fromXyz(xyz: gp_Pnt | gp_Vec | gp_Dir): Vector {
  return [xyz.X() + 0, xyz.Y() + 0, xyz.Z() + 0];
}

export function fromAxis(axis: gp_Ax1): Axis {
  return { origin: fromXyz(axis.Location()), direction: fromXyz(axis.Direction()) };
}

export function toList(oc: OpenCascade, shapes: readonly TopoDS_Shape[]): NCollection_List_TopoDS_Shape {
  const list = new oc.NCollection_List_TopoDS_Shape();
  for (const shape of shapes) list.Append(shape);
  return list;
}

/** The bindings hand out a copy of a list, which can be read only by emptying it. */
export function fromList(list: NCollection_List_TopoDS_Shape): TopoDS_Shape[] {
  const shapes: TopoDS_Shape[] = [];
  for (; !list.IsEmpty(); list.RemoveFirst()) shapes.push(list.First());
  return shapes;
}

export function toCompound(oc: OpenCascade, shapes: readonly TopoDS_Shape[]): TopoDS_Shape {
  const builder = new oc.TopoDS_Builder();
  const compound = new oc.TopoDS_Compound();
  builder.MakeCompound(compound);
  for (const shape of shapes) builder.Add(compound, shape);
  return compound;
}

export function toVertex(oc: OpenCascade, point: Vector): TopoDS_Shape {
  return new oc.BRepBuilderAPI_MakeVertex(toPoint(oc, point)).Shape();
}

/** It shares nothing with the original, and has no triangles. */
export function copyOf(oc: OpenCascade, shape: TopoDS_Shape): TopoDS_Shape {
  return new oc.BRepBuilderAPI_Transform(shape, new oc.gp_Trsf(), true, false).Shape();
}
