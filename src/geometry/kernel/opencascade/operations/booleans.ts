// Each takes all its tools at once, which is many times faster than one by one. The tools may overlap.
import type { BRepAlgoAPI_BooleanOperation, BRepAlgoAPI_Splitter } from "replicad-opencascadejs";
import { KernelError } from "#geometry/kernel/protocol.ts";
import { attempt, Built } from "../built.ts";
import { kindOf } from "../cells.ts";
import { toList } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";

interface Operands {
  readonly shape: Built;
  readonly tools: readonly Built[];
}

const CAUSE = "the shapes cannot be combined, perhaps because they only just touch";
/** Faces that are closer than this count as the same, since recorded coordinates have six decimals. */
const FUZZ = 1e-5;

function combine(
  oc: OpenCascade,
  operation: BRepAlgoAPI_BooleanOperation | BRepAlgoAPI_Splitter,
  { shape, tools }: Operands,
  mergesFaces: boolean,
): Built {
  return attempt(CAUSE, () => {
    operation.SetArguments(toList(oc, [shape.shape]));
    operation.SetTools(
      toList(
        oc,
        tools.map((tool) => tool.shape),
      ),
    );
    operation.SetNonDestructive(true);
    operation.SetCheckInverted(false);
    operation.SetFuzzyValue(FUZZ);
    operation.Build();
    if (operation.HasErrors()) throw new KernelError(CAUSE);
    if (mergesFaces && kindOf(oc, operation.Shape()) === "solid") operation.SimplifyResult(true, true, 1e-7);
    const built = new Built(oc, operation.Shape()).inherit([shape, ...tools], operation);
    operation.Clear();
    return built.requireValid(CAUSE);
  });
}

export function fuse(oc: OpenCascade, operands: Operands): Built {
  return combine(oc, new oc.BRepAlgoAPI_Fuse(), operands, true);
}

/** The result may be empty. */
export function cut(oc: OpenCascade, operands: Operands): Built {
  return combine(oc, new oc.BRepAlgoAPI_Cut(), operands, true);
}

/** The result may be empty. */
export function common(oc: OpenCascade, operands: Operands): Built {
  return combine(oc, new oc.BRepAlgoAPI_Common(), operands, true);
}

/** All the pieces into which the tools cut the shape. `pick` chooses among them. */
export function split(oc: OpenCascade, operands: Operands): Built {
  return combine(oc, new oc.BRepAlgoAPI_Splitter(), operands, false);
}
