import type { Subject } from "#environment/environment.ts";
import { MessageGlobals, messageCatalogExtensions } from "./interfaces/message-catalog.ts";
import { ResourceGlobals, resourceCatalogExtensions } from "./interfaces/resource-catalog.ts";

export const subject: Subject = {
  name: "Resources",
  globals: [ResourceGlobals, MessageGlobals],
  extensions: [...resourceCatalogExtensions, ...messageCatalogExtensions],
};
