// Walls: a solid made hollow, a surface made thick, and faces moved along their normals.
import type { BRepOffsetAPI_MakeOffsetShape, TopoDS_Shape } from "replicad-opencascadejs";
import { derivedLabel, endLabel } from "#geometry/kernel/labels.ts";
import { KernelError } from "#geometry/kernel/protocol.ts";
import { dot, MIN_DISTANCE, ORIGIN, times } from "#geometry/space/vector.ts";
import { attempt, Built } from "../built.ts";
import { cellsOf, includesCell, middleOfEdge, surfaceTypeOf } from "../cells.ts";
import { fromList, toCompound, toList } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";
import { normalAt } from "../queries/topology.ts";
import { cut, fuse } from "./booleans.ts";
import { prism } from "./sweeps.ts";

const TOLERANCE = 1e-5;
/** The cosine of the angle between faces that count as being at right angles. */
const MAX_SQUARE_COSINE = 1e-6;

const tooThick = (thickness: number): string =>
  `a thickness of ${Math.abs(thickness)} mm does not fit its faces`;

/** The solid with its material on the inside. An offset can come out the other way round. */
function rightWayOut(oc: OpenCascade, shape: TopoDS_Shape): Built {
  const built = new Built(oc, shape);
  return built.roughVolume < 0 ? new Built(oc, shape.Reversed()) : built;
}

function labelOffsets(
  oc: OpenCascade,
  built: Built,
  from: Built,
  maker: BRepOffsetAPI_MakeOffsetShape,
  name: string,
) {
  for (const face of cellsOf(oc, from.shape, "face")) {
    const labels = from.labelsOf(face).map((label) => derivedLabel(name, [label]));
    for (const offset of fromList(maker.Generated(face))) built.addLabels(offset, labels);
  }
}

/** The wall between a solid's faces and their offsets, which is open at the faces that are left out. */
function wall(oc: OpenCascade, solid: Built, open: TopoDS_Shape[], offset: number, name: string): Built {
  const cause = tooThick(offset);
  const maker = new oc.BRepOffsetAPI_MakeThickSolid();
  const [only = solid.shape, ...others] = cellsOf(oc, solid.shape, "solid");
  if (others.length > 0) throw new KernelError("its body is in several separate pieces", true);
  const join = "GeomAbs_Intersection";
  maker.MakeThickSolidByJoin(
    only,
    toList(oc, open),
    offset,
    TOLERANCE,
    "BRepOffset_Skin",
    false,
    false,
    join,
    false,
  );
  if (!maker.IsDone()) throw new KernelError(cause);
  const built = rightWayOut(oc, maker.Shape()).requireValid(cause).inherit([solid], maker);
  labelOffsets(oc, built, solid, maker, name);
  built.labelRest(name);
  // A wall that is too thick comes back as the whole solid, or turned inside out.
  if (offset < 0 && built.roughVolume > solid.roughVolume * (1 - 1e-9)) throw new KernelError(cause);
  if (offset < 0 && !keepsDistance(oc, solid, built, open, -offset)) throw new KernelError(cause);
  if (open.length > 0) return built;
  // With no face open, the result is the offset solid itself.
  return cut(oc, offset < 0 ? { shape: solid, tools: [built] } : { shape: built, tools: [solid] });
}

/** Whether the wall's new corners are all at least its thickness away from the faces that stay. */
function keepsDistance(
  oc: OpenCascade,
  solid: Built,
  built: Built,
  open: TopoDS_Shape[],
  thickness: number,
): boolean {
  const kept = cellsOf(oc, solid.shape, "face").filter((face) => !includesCell(open, face));
  const distance = new oc.BRepExtrema_DistShapeShape();
  distance.LoadS1(toCompound(oc, kept));
  return cellsOf(oc, built.shape, "vertex").every((corner) => {
    distance.LoadS2(corner);
    return (
      distance.Perform() && (distance.Value() < MIN_DISTANCE || distance.Value() > thickness - MIN_DISTANCE)
    );
  });
}

interface ShellArguments {
  readonly shape: Built;
  /** The faces to leave open. */
  readonly faces: readonly number[];
  readonly inside: number;
  readonly outside: number;
  readonly name: string;
}

export function shell(oc: OpenCascade, { shape, faces, inside, outside, name }: ShellArguments): Built {
  if (inside < 0 || outside < 0) throw new KernelError("a negative thickness is not supported", true);
  const open = shape.cellsAt("face", faces);
  const [first, ...rest] = [-inside, outside]
    .filter((offset) => Math.abs(offset) >= MIN_DISTANCE)
    .map((offset) => attempt(tooThick(offset), () => wall(oc, shape, open, offset, name)));
  if (!first) throw new KernelError("its walls have no thickness");
  return rest.length === 0 ? first : fuse(oc, { shape: first, tools: rest });
}

/** The solid between a surface and its offset along its normals, or against them if the thickness is negative. */
export function thicken(oc: OpenCascade, args: { surface: Built; thickness: number; name: string }): Built {
  const { surface, thickness, name } = args;
  if (Math.abs(thickness) < MIN_DISTANCE) throw new KernelError("it has no thickness");
  if (hasSharpEdge(oc, surface)) throw new KernelError("its surface has a sharp edge", true);
  return attempt(tooThick(thickness), () => {
    const maker = new oc.BRepOffsetAPI_MakeThickSolid();
    maker.MakeThickSolidBySimple(surface.shape, thickness);
    if (!maker.IsDone()) throw new KernelError(tooThick(thickness));
    const built = rightWayOut(oc, maker.Shape()).requireValid(tooThick(thickness));
    return built.inherit([surface]).labelRest(name);
  });
}

/** The cosines of the angles between a face and its neighbours in a shape, at the middle of each edge. */
function cosinesAround(oc: OpenCascade, shape: Built, face: TopoDS_Shape): number[] {
  const own = cellsOf(oc, face, "edge");
  return cellsOf(oc, shape.shape, "face")
    .filter((other) => !other.IsSame(face))
    .flatMap((other) =>
      cellsOf(oc, other, "edge")
        .filter((edge) => includesCell(own, edge))
        .map((edge) => {
          const middle = middleOfEdge(oc, edge);
          return dot(normalAt(oc, face, middle), normalAt(oc, other, middle));
        }),
    );
}

function hasSharpEdge(oc: OpenCascade, surface: Built): boolean {
  const faces = cellsOf(oc, surface.shape, "face");
  return faces.some((face) =>
    cosinesAround(oc, surface, face).some((cosine) => cosine < 1 - MAX_SQUARE_COSINE),
  );
}

interface OffsetArguments {
  readonly shape: Built;
  readonly face: number;
  /** Out of the material. */
  readonly offset: number;
  readonly name: string;
}

/** Moves a face of a solid, and keeps its labels. Its neighbours must be at right angles to it. */
export function offsetFace(oc: OpenCascade, { shape, face: index, offset, name }: OffsetArguments): Built {
  const [face] = shape.cellsAt("face", [index]) as [TopoDS_Shape];
  if (cosinesAround(oc, shape, face).some((cosine) => Math.abs(cosine) > MAX_SQUARE_COSINE)) {
    throw new KernelError("its face meets another at an angle other than 90°", true);
  }
  const surface = new Built(oc, face).inherit([shape]);
  const isFlat = surfaceTypeOf(oc, face) === "GeomAbs_Plane";

  const layer = isFlat
    ? prism(oc, { profile: surface, vector: times(normalAt(oc, face, ORIGIN), offset), name })
    : thicken(oc, { surface, thickness: offset, name });
  const built = (offset > 0 ? fuse : cut)(oc, { shape, tools: [layer] });
  for (const moved of cellsOf(oc, built.shape, "face")) {
    if (built.labelsOf(moved).includes(endLabel(name))) built.addLabels(moved, shape.labelsOf(face));
  }
  return built;
}
