// Operations that only surfaces need.

import { KernelError } from "#geometry/kernel/protocol.ts";
import { MIN_DISTANCE } from "#geometry/space/vector.ts";
import { attempt, Built } from "../built.ts";
import { cellsOf, kindOf } from "../cells.ts";
import type { OpenCascade } from "../instance.ts";
import { distance } from "../queries/measures.ts";

const TOLERANCE = 1e-5;
/** A fill may miss its boundary by this much, in mm. */
const MAX_FILL_ERROR = 0.01;

/** The same shape, with its normals on the other side. */
export function reverse(oc: OpenCascade, { shape }: { shape: Built }): Built {
  return new Built(oc, shape.shape.Reversed()).inherit([shape]);
}

/** A smooth face within a closed wire that is not flat. */
export function fill(oc: OpenCascade, { outline, name }: { outline: Built; name: string }): Built {
  const cause = "no smooth surface fits its boundary";
  return attempt(cause, () => {
    const maker = new oc.BRepOffsetAPI_MakeFilling(3, 15, 2, false, TOLERANCE, 1e-4, 0.01, 0.1, 8, 30);
    for (const edge of cellsOf(oc, outline.shape, "edge"))
      maker.Add(oc.TopoDS.Edge(edge), "GeomAbs_C0", true);
    maker.Build();
    if (!maker.IsDone()) throw new KernelError(cause);
    if (maker.G0Error() > MAX_FILL_ERROR)
      throw new KernelError(
        `the kernel's fill would miss its boundary by more than ${MAX_FILL_ERROR} mm`,
        true,
      );
    return new Built(oc, maker.Shape()).requireValid(cause).labelRest(name);
  });
}

/** Along the normals, or against them if the offset is negative. */
export function offsetSurface(
  oc: OpenCascade,
  args: { surface: Built; offset: number; name: string },
): Built {
  const { surface, offset, name } = args;
  const cause = `an offset of ${Math.abs(offset)} mm does not fit its surface`;
  return attempt(cause, () => {
    const maker = new oc.BRepOffsetAPI_MakeOffsetShape();
    maker.PerformByJoin(
      surface.shape,
      offset,
      TOLERANCE,
      "BRepOffset_Skin",
      false,
      false,
      "GeomAbs_Intersection",
      false,
    );
    if (!maker.IsDone()) throw new KernelError(cause);
    const made = new Built(oc, maker.Shape()).requireValid(cause);
    // A surface that has gone through its own centre of curvature comes back nearer than it should be.
    const gap = distance(oc, { from: made, to: surface }).distance;
    if (gap < Math.abs(offset) - MIN_DISTANCE) throw new KernelError(cause);
    const [skin = made.shape] = kindOf(oc, made.shape) === "solid" ? cellsOf(oc, made.shape, "shell") : [];
    return new Built(oc, skin).labelRest(name);
  });
}

/** The edges and vertices that two shapes share. There may be none. */
export function section(oc: OpenCascade, { first, second }: { first: Built; second: Built }): Built {
  const cause = "the intersection cannot be found";
  return attempt(cause, () => {
    const maker = new oc.BRepAlgoAPI_Section(first.shape, second.shape, false);
    maker.SetNonDestructive(true);
    maker.SetFuzzyValue(TOLERANCE);
    maker.Approximation(true);
    maker.Build();
    if (maker.HasErrors()) throw new KernelError(cause);
    const built = new Built(oc, maker.Shape());
    maker.Clear();
    return built;
  });
}

/** From what the query `brep` gave. */
export function fromBrep(oc: OpenCascade, { text, name }: { text: string; name: string }): Built {
  const cause = "its saved surface is damaged";
  return attempt(cause, () =>
    new Built(oc, oc.BRepToolsWrapper.Read(text)).requireValid(cause).labelRest(name),
  );
}
