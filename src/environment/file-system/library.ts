import type { Subject } from "../environment.ts";
import { progIds } from "../prog-ids.ts";
import { FileSystem, FileSystemObject, fileSystemExtension } from "./file-system-object.ts";
import { entryExtensions } from "./files-and-folders.ts";
import { textStreamExtension } from "./text-stream.ts";

export const subject: Subject = {
  name: "FileSystemObject",
  extensions: [fileSystemExtension, ...entryExtensions, textStreamExtension],
  contributions: [
    progIds.contribute({
      name: "Scripting.FileSystemObject",
      type: FileSystemObject,
      create: (environment) => new FileSystem(environment),
    }),
  ],
};
