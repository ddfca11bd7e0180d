import type { Subject } from "../../environment/environment.ts";
import { MessageGlobals, messageCatalogExtensions } from "./message-catalog.ts";
import { ResourceGlobals, resourceCatalogExtensions } from "./resource-catalog.ts";

export const subject: Subject = {
  name: "Resources",
  globals: [ResourceGlobals, MessageGlobals],
  extensions: [...resourceCatalogExtensions, ...messageCatalogExtensions],
};
