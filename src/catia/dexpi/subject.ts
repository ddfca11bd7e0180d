import { technologicalObjects } from "#catia/product/model/product-feature.ts";
import type { Subject } from "#environment/environment.ts";
import { importers } from "#model/importing.ts";
import { reportExtension } from "./interfaces/report.ts";
import { dexpiImporter } from "./model/importer.ts";
import { reportOf } from "./model/report.ts";

export const subject: Subject = {
  name: "DEXPI",
  extensions: [reportExtension],
  contributions: [
    importers.contribute(dexpiImporter),
    technologicalObjects.contribute({ name: "DexpiReport", of: reportOf }),
  ],
};
