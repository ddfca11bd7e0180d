import type { Subject } from "../../environment/environment.ts";
import { anyObjectExtensions } from "./any-object.ts";
import { collectionExtension } from "./collection.ts";

export const subject: Subject = {
  name: "Automation basics",
  extensions: [...anyObjectExtensions, collectionExtension],
};
