import type { Subject } from "#environment/environment.ts";
import { importers } from "#model/importing.ts";
import { stepExporters } from "./model/export.ts";
import { stepImporter } from "./model/import.ts";

export const subject: Subject = {
  name: "STEP",
  extensions: [],
  contributions: [importers.contribute(stepImporter), ...stepExporters],
};
