import { sessionOf } from "#catia/automation/interfaces/any-object.ts";
import { services } from "#catia/automation/model/names.ts";
import type { Subject } from "#environment/environment.ts";
import { documentTypes } from "#model/document.ts";
import { MaterialServices, managerExtension } from "./interfaces/manager.ts";
import { materialExtensions } from "./interfaces/material.ts";
import { materialDocumentExtensions } from "./interfaces/material-document.ts";
import { materialDocumentType } from "./model/material.ts";
import { tableImporter } from "./model/table.ts";

export const subject: Subject = {
  name: "Materials",
  extensions: [managerExtension, ...materialDocumentExtensions, ...materialExtensions],
  contributions: [
    documentTypes.contribute(materialDocumentType),
    tableImporter,
    services.contribute({
      name: "CATMatManagerVBExt",
      of: (holder) => MaterialServices.of(sessionOf(holder)),
    }),
  ],
};
