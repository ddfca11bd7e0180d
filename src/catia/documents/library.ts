import type { Subject } from "../../environment/environment.ts";
import { catDocumentExtension } from "./cat-document.ts";
import { documentExtension } from "./document.ts";
import { DocumentGlobals, documentServicesExtensions } from "./document-services.ts";
import { documentsExtensions } from "./documents.ts";
import { linkableExtensions } from "./linkable.ts";
import { containerExtensions } from "./root-container.ts";

export const subject: Subject = {
  name: "Documents",
  globals: [DocumentGlobals],
  extensions: [
    documentExtension,
    catDocumentExtension,
    ...documentsExtensions,
    ...documentServicesExtensions,
    ...containerExtensions,
    ...linkableExtensions,
  ],
};
