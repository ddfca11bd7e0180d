import type { Subject } from "#environment/environment.ts";
import { graphicsAppearance } from "#model/graphics.ts";
import { catDocumentExtension } from "./interfaces/cat-document.ts";
import { documentExtension } from "./interfaces/document.ts";
import { DocumentGlobals, documentServicesExtensions } from "./interfaces/document-services.ts";
import { documentsExtensions } from "./interfaces/documents.ts";
import { linkableExtensions } from "./interfaces/linkable.ts";
import { containerExtensions } from "./interfaces/root-container.ts";
import { sendToExtension } from "./interfaces/send-to.ts";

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
    sendToExtension,
  ],
  contributions: [graphicsAppearance],
};
