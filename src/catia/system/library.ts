import type { Subject } from "../../environment/environment.ts";
import { fileSystemExtension } from "./file-system.ts";
import { fileExtensions } from "./files-and-folders.ts";
import { CATScriptLanguage, CatScriptLibraryType } from "./macro-calls.ts";
import { systemServiceExtension } from "./system-service.ts";
import { textStreamExtension } from "./text-stream.ts";

export const subject: Subject = {
  name: "Files and system",
  extensions: [fileSystemExtension, ...fileExtensions, textStreamExtension, systemServiceExtension],
  enumerations: [CATScriptLanguage, CatScriptLibraryType],
};
