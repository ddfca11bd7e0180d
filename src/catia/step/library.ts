import type { Subject } from "../../environment/environment.ts";
import { importers } from "../../model/importing.ts";
import { stepExporters } from "./export.ts";
import { stepImporter } from "./import.ts";

export const subject: Subject = {
  name: "STEP",
  extensions: [],
  contributions: [importers.contribute(stepImporter), ...stepExporters],
};
