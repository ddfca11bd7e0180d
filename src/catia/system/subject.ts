import type { Subject } from "#environment/environment.ts";
import { fileSystemExtension } from "./interfaces/file-system.ts";
import { fileExtensions } from "./interfaces/files-and-folders.ts";
import { systemServiceExtension } from "./interfaces/system-service.ts";
import { textStreamExtension } from "./interfaces/text-stream.ts";
import { CATScriptLanguage, CatScriptLibraryType } from "./model/macro-calls.ts";

export const subject: Subject = {
  name: "Files and system",
  extensions: [fileSystemExtension, ...fileExtensions, textStreamExtension, systemServiceExtension],
  enumerations: [CATScriptLanguage, CatScriptLibraryType],
};
