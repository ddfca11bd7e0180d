import type { Subject } from "#environment/environment.ts";
import { anyObjectExtensions } from "./interfaces/any-object.ts";
import { collectionExtension } from "./interfaces/collection.ts";

export const subject: Subject = {
  name: "Automation basics",
  extensions: [...anyObjectExtensions, collectionExtension],
};
