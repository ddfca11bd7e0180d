// Shapes to and from the text of STEP files. OpenCascade takes only files, so each passes through its memory's disk.
import { KernelError } from "../protocol.ts";
import { attempt, Built } from "./built.ts";
import { cellsOf, kindOf } from "./cells.ts";
import type { OpenCascade } from "./instance.ts";

const PATH = "/shape.stp";

/** An operation. The file holds one solid. Its faces are labelled by their place in its `Topology`. */
export function stepSolid(oc: OpenCascade, { text, name }: { text: string; name: string }): Built {
  const cause = `the STEP file does not describe a closed solid for ${name}`;
  return attempt(cause, () => {
    oc.FS.writeFile(PATH, text);
    const reader = new oc.STEPControl_Reader();
    const status = reader.ReadFile(PATH);
    oc.FS.unlink(PATH);
    if (status !== "IFSelect_RetDone" || reader.TransferRoots() === 0) throw new KernelError(cause);
    const whole = reader.OneShape();
    reader.delete();
    const [solid, another] = cellsOf(oc, whole, "solid");
    const built = new Built(oc, solid && !another ? solid : whole);
    if (kindOf(oc, whole) !== "solid" || !(built.roughVolume > 0)) throw new KernelError(cause);
    const isClosed = cellsOf(oc, whole, "shell").every((shell) => oc.BRep_Tool.IsClosed(shell));
    if (!isClosed) throw new KernelError(cause);
    for (const [index, { cell }] of built.ordered("face").entries())
      built.addLabels(cell, [`${name};${index + 1}`]);
    return built;
  });
}

/** A query: a file for each shape, in mm. Ask it `fromScratch`. */
export function stepFiles(oc: OpenCascade, { shapes }: { shapes: readonly Built[] }): Uint8Array[] {
  const cause = "its shape cannot be described in STEP";
  return shapes.map(({ shape }) =>
    attempt(cause, () => {
      const writer = new oc.STEPControl_Writer();
      // Otherwise the pieces of a shape become components, with placements of their own.
      oc.Interface_Static.SetIVal("write.step.assembly", 0);
      writer.Model(true);
      const status = writer.Transfer(shape, "STEPControl_AsIs", true, new oc.Message_ProgressRange());
      if (status !== "IFSelect_RetDone" || writer.Write(PATH) !== "IFSelect_RetDone")
        throw new KernelError(cause);
      writer.delete();
      const bytes: Uint8Array = oc.FS.readFile(PATH);
      oc.FS.unlink(PATH);
      return bytes;
    }),
  );
}
