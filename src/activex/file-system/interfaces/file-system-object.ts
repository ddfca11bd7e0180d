import { comInterface, type Extension, gap, implement, method, notImplemented, t } from "#com";
import type { Environment } from "#environment/environment.ts";
import { hasWildcards } from "#text/wildcards.ts";
import { type EntryKind, FileEntry, FolderEntry, kindAt, matching } from "../model/entries.ts";
import { driveName, joinNames, lastName, nameAndExtension, parentName } from "../model/path-text.ts";
import { warnOfNewPath } from "../model/windows-rules.ts";
import { copy, FsoFile, FsoFolder, force, move, NO_DRIVES, overwrite } from "./files-and-folders.ts";
import { createStream, creating, FsoTextStream, opening, openStream } from "./text-stream.ts";

const TEMPORARY_FOLDER = 2;

const path = t.string;
const route = { source: path, destination: path };

export class ScriptingFileSystem {
  /** Keeps other objects that have an environment from passing as this class. */
  declare private readonly brand: never;

  constructor(readonly environment: Environment) {}
}

export class FileSystemObject extends comInterface({
  name: "FileSystemObject",
  backedBy: ScriptingFileSystem,
  doc: 'What `CreateObject("Scripting.FileSystemObject")` gives. It works inside the grants.',
}) {
  FileExists = method("Whether there is such a file.", { path }, t.boolean);
  FolderExists = method("Whether there is such a folder.", { path }, t.boolean);
  GetFile = method("A file that exists.", { path }, FsoFile);
  GetFolder = method("A folder that exists.", { path }, FsoFolder);
  GetSpecialFolder = method(
    "With 2, the temporary folder: `TEMP` of the run's environment, or else the first writable folder.",
    { which: t.long },
    FsoFolder,
  );
  CreateFolder = method("Makes a folder that does not exist yet.", { path }, FsoFolder);
  CreateTextFile = method("Makes a text file, and opens it.", { path, ...creating }, FsoTextStream);
  OpenTextFile = method(
    "Opens a text file to read (1), write (2) or append (8).",
    { path, mode: opening.mode, create: t.optional(t.boolean, false), format: opening.format },
    FsoTextStream,
  );
  CopyFile = method("Copies files. The source's last name may have wildcards.", { ...route, overwrite });
  CopyFolder = method("Copies folders. The source's last name may have wildcards.", { ...route, overwrite });
  MoveFile = method("Moves files. The source's last name may have wildcards.", route);
  MoveFolder = method("Moves folders. The source's last name may have wildcards.", route);
  DeleteFile = method("Deletes files. The last name may have wildcards.", { path, force });
  DeleteFolder = method("Deletes folders and all in them. The last name may have wildcards.", {
    path,
    force,
  });
  BuildPath = method("A path with a name added.", { path, name: t.string }, t.string);
  GetAbsolutePathName = method("The absolute form of a path.", { path }, t.string);
  GetBaseName = method("The last name, without its extension.", { path }, t.string);
  GetDriveName = method("The drive or share that a path starts with.", { path }, t.string);
  GetExtensionName = method("What follows the last dot of the last name.", { path }, t.string);
  GetFileName = method("The last name.", { path }, t.string);
  GetParentFolderName = method("A path without its last name.", { path }, t.string);
  GetTempName = method("A random name for a temporary file.", {}, t.string);
  DriveExists = gap(NO_DRIVES);
  Drives = gap(NO_DRIVES);
  GetDrive = gap(NO_DRIVES);
  GetFileVersion = gap("the version resources of Windows programs are not read");
  GetStandardStream = gap("a script has no standard streams; use WScript.Echo and InputBox");
}

type InHost = { readonly environment: Environment };
type AtPath = { readonly path: string };
type Route = { readonly source: string; readonly destination: string };

/** What wildcards find goes into the destination, whether or not that ends in a slash. */
function destinationOf({ source, destination }: Route): string {
  return hasWildcards(source) ? `${destination || "."}/` : destination;
}

function copying(kind: EntryKind) {
  return ({ environment }: ScriptingFileSystem, how: Route & { overwrite: boolean }): void => {
    for (const entry of matching(environment, kind, how.source))
      copy(entry, destinationOf(how), how.overwrite);
  };
}

function moving(kind: EntryKind) {
  return ({ environment }: ScriptingFileSystem, how: Route): void => {
    for (const entry of matching(environment, kind, how.source)) move(entry, destinationOf(how));
  };
}

/** The bodies that CATIA's `FileSystem` has too. */
export const fileSystemBodies = {
  FileExists: ({ environment }: InHost, { path }: AtPath): boolean => kindAt(environment, path) === "file",
  FolderExists: ({ environment }: InHost, { path }: AtPath): boolean =>
    kindAt(environment, path) === "folder",
  DeleteFile: deleting("file"),
  DeleteFolder: deleting("folder"),
};

function deleting(kind: EntryKind) {
  return ({ environment }: InHost, { path }: AtPath): void => {
    for (const entry of matching(environment, kind, path)) entry.remove();
  };
}

export const fileSystemExtension: Extension = implement(FileSystemObject, ScriptingFileSystem, {
  ...fileSystemBodies,
  GetFile: ({ environment }, { path }) => FileEntry.at(environment, path),
  GetFolder: ({ environment }, { path }) => FolderEntry.at(environment, path),
  GetSpecialFolder({ environment }, { which }) {
    if (which !== TEMPORARY_FOLDER) notImplemented("the only special folder is the temporary one, 2");
    return FolderEntry.temporary(environment);
  },
  CreateFolder({ environment }, { path }) {
    warnOfNewPath(environment, path);
    return FolderEntry.create(environment, path);
  },
  CreateTextFile: ({ environment }, how) => createStream(environment, how.path, how),
  OpenTextFile: ({ environment }, how) => openStream(environment, how.path, how),
  CopyFile: copying("file"),
  CopyFolder: copying("folder"),
  MoveFile: moving("file"),
  MoveFolder: moving("folder"),
  BuildPath: ({ environment }, { path, name }) =>
    joinNames(path, name, environment.run.files.access.separatorAfter(path)),
  GetAbsolutePathName({ environment }, { path }) {
    const { files } = environment.run;
    return files.access.forScript(files.resolve(path || "."));
  },
  GetBaseName: (_, { path }) => nameAndExtension(path)[0],
  GetDriveName: (_, { path }) => driveName(path),
  GetExtensionName: (_, { path }) => nameAndExtension(path)[1],
  GetFileName: (_, { path }) => lastName(path),
  GetParentFolderName: (_, { path }) => parentName(path),
  GetTempName: ({ environment }) => `rad${environment.run.newUuid().slice(-5).toUpperCase()}.tmp`,
});
