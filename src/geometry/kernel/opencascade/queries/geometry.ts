// A shape's own geometry, as plain data.

import type { TopoDS_Shape } from "replicad-opencascadejs";
import { KernelError } from "#geometry/kernel/protocol.ts";
import { leastBy } from "#geometry/scalars.ts";
import { fitCubics } from "#geometry/space/curve-making.ts";
import { type Chain, segmentOf, straight } from "#geometry/space/curves.ts";
import { lengthOf, midpoint, minus, ORIGIN, type Vector } from "#geometry/space/vector.ts";
import { Built } from "../built.ts";
import { copyOf, fromXyz, toVertex } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";
import { distance } from "./measures.ts";
import { normalAt } from "./topology.ts";

function chainOf(oc: OpenCascade, edge: TopoDS_Shape): Chain {
  const curve = new oc.BRepAdaptor_Curve(oc.TopoDS.Edge(edge));
  const [from, to] = [curve.FirstParameter(), curve.LastParameter()];
  const [point, velocity] = [new oc.gp_Pnt(), new oc.gp_Vec()];
  function at(parameter: number): [Vector, Vector] {
    curve.D1(parameter, point, velocity);
    return [fromXyz(point), fromXyz(velocity)];
  }

  if (curve.GetType() === "GeomAbs_Line") return [straight(at(from)[0], at(to)[0])];
  if (curve.GetType() === "GeomAbs_Circle" || curve.GetType() === "GeomAbs_Ellipse") {
    const center = midpoint(at(0)[0], at(Math.PI)[0]);
    const [start, v] = at(0);
    return [{ kind: "coil", center, u: minus(start, center), v, rise: ORIGIN, growth: 0, from, to }];
  }
  const cubics = fitCubics(at, from, to);
  const line = segmentOf(cubics);
  return line ? [straight(line.start, line.end)] : cubics;
}

/** Some edges by their indexes, or all of them. What is not a line, a circle or an ellipse is fitted with cubics. */
export function curves(
  oc: OpenCascade,
  { shape, edges }: { shape: Built; edges?: readonly number[] },
): Chain[] {
  const cells = edges ? shape.cellsAt("edge", edges) : shape.ordered("edge").map(({ cell }) => cell);
  return cells.map((edge) => chainOf(oc, edge));
}

/** The nearest point of a shape's faces, and their normal there. */
export function nearestNormal(
  oc: OpenCascade,
  { shape, near }: { shape: Built; near: Vector },
): { point: Vector; normal: Vector } {
  const from = new Built(oc, toVertex(oc, near));
  const feet = shape
    .ordered("face")
    .map(({ cell }) => ({ cell, ...distance(oc, { from, to: new Built(oc, cell) }) }));
  if (feet.length === 0) throw new KernelError("it needs a surface");
  const { cell, to: point } = leastBy(feet, (foot) => foot.distance);
  const normal = normalAt(oc, cell, point);
  if (lengthOf(normal) === 0) throw new KernelError("its surface has no normal at that point");
  return { point, normal };
}

/** In OpenCascade's own format. Ask it `fromScratch`. */
export function brep(oc: OpenCascade, { shape }: { shape: Built }): string {
  return oc.BRepToolsWrapper.Write(copyOf(oc, shape.shape));
}
