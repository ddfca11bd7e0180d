// Shapes that are put together, taken apart or moved.
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { derivedLabel } from "#geometry/kernel/labels.ts";
import { KernelError } from "#geometry/kernel/protocol.ts";
import type { CellKind } from "#geometry/kernel/topology.ts";
import type { AxisSystem } from "#geometry/space/axis-system.ts";
import { MIN_DISTANCE } from "#geometry/space/vector.ts";
import { attempt, Built } from "../built.ts";
import { cellsOf, includesCell } from "../cells.ts";
import { fromList, toCompound } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";

/** Several shapes side by side, and not joined. */
export function compound(oc: OpenCascade, { shapes }: { shapes: readonly Built[] }): Built {
  const pieces = shapes.map(({ shape }) => shape);
  return new Built(oc, toCompound(oc, pieces)).inherit(shapes);
}

/** Some cells of a shape, by their indexes in its `Topology`. */
export function pick(
  oc: OpenCascade,
  args: { shape: Built; kind: CellKind; indexes: readonly number[] },
): Built {
  const cells = args.shape.cellsAt(args.kind, args.indexes);
  const [first] = cells;
  return new Built(oc, first && cells.length === 1 ? first : toCompound(oc, cells)).inherit([args.shape]);
}

/** The same shape, with some labels replaced. */
export function relabel(
  oc: OpenCascade,
  args: { shape: Built; labels: readonly (readonly [string, string])[] },
): Built {
  const replacements = new Map(args.labels);
  const rename = (label: string): string => replacements.get(label) ?? label;
  return new Built(oc, args.shape.shape).inheritBy([args.shape], () => [], rename);
}

interface TransformArguments {
  readonly shape: Built;
  /** Where the world's axes go. They may be mirrored, or all scaled alike. */
  readonly by: AxisSystem;
  /** Labels the result as a copy. Otherwise it keeps its labels. */
  readonly copy?: { readonly name: string; readonly role?: string };
}

export function transform(oc: OpenCascade, { shape, by, copy }: TransformArguments): Built {
  return attempt("it cannot be moved in that way", () => {
    const [xx, xy, xz, yx, yy, yz, zx, zy, zz, x, y, z] = by;
    const matrix = new oc.gp_Trsf();
    matrix.SetValues(xx, yx, zx, x, xy, yy, zy, y, xz, yz, zz, z);
    const maker = new oc.BRepBuilderAPI_Transform(shape.shape, matrix, true, false);
    const rename = copy && ((label: string): string => derivedLabel(copy.name, [label], copy.role));
    return new Built(oc, maker.Shape()).inheritBy([shape], (cell) => fromList(maker.Modified(cell)), rename);
  });
}

interface SewArguments {
  readonly surfaces: readonly Built[];
  /** Makes a solid. Flat openings are closed with faces of this label. */
  readonly closeAs?: string;
  readonly tolerance?: number;
}

function sewn(oc: OpenCascade, surfaces: readonly Built[], tolerance: number): Built {
  const sewing = new oc.BRepBuilderAPI_Sewing(tolerance, true, true, true, false);
  for (const { shape } of surfaces) for (const face of cellsOf(oc, shape, "face")) sewing.Add(face);
  sewing.Perform();
  return new Built(oc, sewing.SewedShape()).inheritBy(surfaces, (cell) => [sewing.ModifiedSubShape(cell)]);
}

/** A flat face for each opening of a surface. */
function lidsOf(oc: OpenCascade, surface: Built, label: string): Built[] {
  const faces = cellsOf(oc, surface.shape, "face").map((face) => cellsOf(oc, face, "edge"));
  const isFree = (edge: TopoDS_Shape): boolean =>
    faces.filter((edges) => includesCell(edges, edge)).length === 1;
  let left = surface.ordered("edge").flatMap(({ cell }) => (isFree(cell) ? [cell] : []));
  const lids: Built[] = [];
  while (left.length > 0) {
    const rim = left.splice(0, 1);
    for (const edge of rim) {
      const ends = cellsOf(oc, edge, "vertex");
      const meets = (other: TopoDS_Shape): boolean =>
        cellsOf(oc, other, "vertex").some((vertex) => includesCell(ends, vertex));
      rim.push(...left.filter(meets));
      left = left.filter((other) => !meets(other));
    }
    const outline = new oc.BRepBuilderAPI_MakeWire();
    for (const edge of rim) outline.Add(oc.TopoDS.Edge(edge));
    const lid = new oc.BRepBuilderAPI_MakeFace(outline.Wire(), true);
    if (!lid.IsDone()) throw new KernelError("its surface has an opening that is not flat");
    lids.push(new Built(oc, lid.Face()).labelRest(label));
  }
  return lids;
}

/** Joins surfaces along the edges that they share. */
export function sew(oc: OpenCascade, { surfaces, closeAs, tolerance = MIN_DISTANCE }: SewArguments): Built {
  const cause =
    closeAs === undefined ? "its surfaces cannot be joined" : "its surface does not enclose a volume";
  return attempt(cause, () => {
    const open = sewn(oc, surfaces, tolerance);
    if (closeAs === undefined) return open.requireValid(cause);
    const closed = sewn(oc, [open, ...lidsOf(oc, open, closeAs)], tolerance);
    const [skin, ...others] = cellsOf(oc, closed.shape, "shell");
    if (!skin || others.length > 0) throw new KernelError(cause);
    const solid = new oc.BRepBuilderAPI_MakeSolid(oc.TopoDS.Shell(skin)).Solid();
    const isInsideOut = new Built(oc, solid).roughVolume < 0;
    const built = new Built(oc, isInsideOut ? solid.Reversed() : solid).requireValid(cause);
    return built.requireVolume(cause).inherit([closed]).labelRest(closeAs);
  });
}
