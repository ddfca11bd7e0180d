import type { Subject } from "#environment/environment.ts";
import { progIds } from "#environment/extension-point.ts";
import {
  FileSystemObject,
  fileSystemExtension,
  ScriptingFileSystem,
} from "./interfaces/file-system-object.ts";
import { entryExtensions } from "./interfaces/files-and-folders.ts";
import { textStreamExtension } from "./interfaces/text-stream.ts";
import { FileStatements, VbaFileSystem, vbaFileSystemExtension } from "./interfaces/vba-file-system.ts";

export const subject: Subject = {
  name: "FileSystemObject",
  extensions: [fileSystemExtension, ...entryExtensions, textStreamExtension, vbaFileSystemExtension],
  contributions: [
    progIds.contribute({
      name: "Scripting.FileSystemObject",
      type: FileSystemObject,
      create: (environment) => new ScriptingFileSystem(environment),
    }),
    progIds.contribute({
      name: "VBA.FileSystem",
      type: VbaFileSystem,
      create: (environment) => new FileStatements(environment),
    }),
  ],
};
