// Sizes, in millimetres. They are rounded, since their last digits depend on the order in which faces are summed.
import type { GProp_GProps, TopoDS_Shape } from "replicad-opencascadejs";
import { KernelError } from "#geometry/kernel/protocol.ts";
import type { CellKind } from "#geometry/kernel/topology.ts";
import { along, ORIGIN, type Vector } from "#geometry/space/vector.ts";
import type { Built } from "../built.ts";
import { cellsOf, kindOf, quickProperties, surfaceTypeOf } from "../cells.ts";
import { fromXyz, toAxis } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";
import { sweptArea } from "./swept-area.ts";

const DIGITS = 12;
const DECIMALS = 9;
const RELATIVE_ERROR = 1e-10;
const SLOW_ERROR = 1e-7;

export function roundSize(size: number): number {
  return Number(size.toPrecision(DIGITS));
}

export function roundPoint(point: Vector): Vector {
  const [x, y, z] = point.map((coordinate) => Number(coordinate.toFixed(DECIMALS)) + 0);
  return [x, y, z] as Vector;
}

/** The kind of the largest cells that a shape has, unless it is empty. */
export function kind(oc: OpenCascade, { shape }: { shape: Built }): CellKind | undefined {
  return kindOf(oc, shape.shape);
}

/** Quick, and enough to tell whether an operation did anything. It is 0 for an empty shape. */
export function roughVolume(_: OpenCascade, { shape }: { shape: Built }): number {
  return shape.roughVolume;
}

export interface Measure {
  /** Whether `size` is a volume, an area or a length. */
  readonly of: "solid" | "face" | "edge";
  readonly size: number;
  readonly center: Vector;
  /** The rows of the inertia matrix about the centre, for a density of 1. Its products of inertia are negated. */
  readonly inertia: readonly [Vector, Vector, Vector];
}

/** The bindings lack the matrix, but it follows from the moments about six axes. */
function inertiaOf(oc: OpenCascade, properties: GProp_GProps): Measure["inertia"] {
  const origin = fromXyz(properties.CentreOfMass());
  const about = (...direction: Vector): number =>
    properties.MomentOfInertia(toAxis(oc, { origin, direction }));
  const [xx, yy, zz] = [about(1, 0, 0), about(0, 1, 0), about(0, 0, 1)];
  const scale = 10 ** Math.ceil(Math.log10(Math.max(xx, yy, zz, Number.MIN_VALUE)));
  const round = (moment: number): number =>
    roundSize(Number((moment / scale).toFixed(DIGITS - 1)) * scale) + 0;
  const xy = round(about(1, 1, 0) - (xx + yy) / 2);
  const yz = round(about(0, 1, 1) - (yy + zz) / 2);
  const zx = round(about(1, 0, 1) - (zz + xx) / 2);
  return [
    [round(xx), xy, zx],
    [xy, round(yy), yz],
    [zx, yz, round(zz)],
  ];
}

function hasSweptFace(oc: OpenCascade, shape: TopoDS_Shape): boolean {
  const types = cellsOf(oc, shape, "face").map((face) => surfaceTypeOf(oc, face));
  return types.includes("GeomAbs_SurfaceOfExtrusion") || types.includes("GeomAbs_SurfaceOfRevolution");
}

function propertiesOf(oc: OpenCascade, shape: TopoDS_Shape, of: Measure["of"]): GProp_GProps {
  if (of === "edge") return quickProperties(oc, shape, of);
  const properties = new oc.GProp_GProps();
  if (of === "face") oc.BRepGProp.SurfaceProperties(shape, properties, RELATIVE_ERROR, false);
  // Only the slow method goes knot by knot along a spline that was swept.
  else if (hasSweptFace(oc, shape))
    oc.BRepGProp.VolumePropertiesGK(shape, properties, SLOW_ERROR, true, true, true, true, false);
  else oc.BRepGProp.VolumeProperties(shape, properties, RELATIVE_ERROR, true, false);
  return properties;
}

function areaOf(oc: OpenCascade, shape: TopoDS_Shape): { size: number; center: Vector } {
  const faces = cellsOf(oc, shape, "face").map((face) => {
    const swept = sweptArea(oc, face);
    if (swept) return swept;
    const properties = propertiesOf(oc, face, "face");
    return { size: properties.Mass(), center: fromXyz(properties.CentreOfMass()) };
  });
  const size = faces.reduce((sum, face) => sum + face.size, 0);
  return { size, center: faces.reduce((sum, face) => along(sum, face.center, face.size / size), ORIGIN) };
}

/** Measures the largest cells that a shape has, or those of the kind `of`: a solid's faces give its area. */
export function measure(oc: OpenCascade, args: { shape: Built; of?: Measure["of"] }): Measure {
  const { shape } = args.shape;
  const of = args.of ?? kindOf(oc, shape);
  if (of === undefined || of === "vertex") throw new KernelError("it has no size");
  const properties = propertiesOf(oc, shape, of);
  const whole = { size: properties.Mass(), center: fromXyz(properties.CentreOfMass()) };
  const { size, center } = of === "face" ? areaOf(oc, shape) : whole;
  return { of, size: roundSize(size), center: roundPoint(center), inertia: inertiaOf(oc, properties) };
}

/** The smallest box along the axes. A rough one may be larger, and is much quicker. */
export function box(
  oc: OpenCascade,
  args: { shape: Built; isRough?: boolean },
): { min: Vector; max: Vector } {
  const bounds = new oc.Bnd_Box();
  if (args.isRough) oc.BRepBndLib.Add(args.shape.shape, bounds, false);
  else oc.BRepBndLib.AddOptimal(args.shape.shape, bounds, false, false);
  if (bounds.IsVoid()) throw new KernelError("it is empty");
  bounds.SetGap(0);
  return { min: roundPoint(fromXyz(bounds.CornerMin())), max: roundPoint(fromXyz(bounds.CornerMax())) };
}

export interface Distance {
  readonly distance: number;
  /** The nearest points. If several pairs are as near, it is the first by position. */
  readonly from: Vector;
  readonly to: Vector;
}

/** It is 0 for a shape inside a solid. */
export function distance(oc: OpenCascade, { from, to }: { from: Built; to: Built }): Distance {
  const search = new oc.BRepExtrema_DistShapeShape();
  search.LoadS1(from.shape);
  search.LoadS2(to.shape);
  if (!search.Perform()) throw new KernelError("the distance cannot be found");
  const pairs = Array.from({ length: search.NbSolution() }, (_, index) => ({
    from: roundPoint(fromXyz(search.PointOnShape1(index + 1))),
    to: roundPoint(fromXyz(search.PointOnShape2(index + 1))),
  }));
  const [first] = pairs.sort(({ from: a }, { from: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
  if (!first) throw new KernelError("the distance cannot be found");
  return { distance: Number(search.Value().toFixed(DECIMALS)), ...first };
}
