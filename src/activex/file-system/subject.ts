import type { Subject } from "#environment/environment.ts";
import { progIds } from "#environment/extension-point.ts";
import {
  FileSystemObject,
  fileSystemExtension,
  ScriptingFileSystem,
} from "./interfaces/file-system-object.ts";
import { entryExtensions } from "./interfaces/files-and-folders.ts";
import { textStreamExtension } from "./interfaces/text-stream.ts";

export const subject: Subject = {
  name: "FileSystemObject",
  extensions: [fileSystemExtension, ...entryExtensions, textStreamExtension],
  contributions: [
    progIds.contribute({
      name: "Scripting.FileSystemObject",
      type: FileSystemObject,
      create: (environment) => new ScriptingFileSystem(environment),
    }),
  ],
};
