import { Solid } from "#catia/part/interfaces/solids/shape.ts";
import { implement } from "#com";
import type { Subject } from "#environment/environment.ts";
import { importers } from "#model/importing.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { stepExporters } from "./model/export.ts";
import { stepImporter } from "./model/import.ts";
import { StepSolid } from "./model/solid.ts";

export const subject: Subject = {
  name: "STEP",
  extensions: [implement(Solid, StepSolid, {})],
  contributions: [
    importers.contribute(stepImporter),
    ...stepExporters,
    appearanceOf(StepSolid, { type: () => "Solid", omit: ["entities", "internalName"] }),
  ],
};
