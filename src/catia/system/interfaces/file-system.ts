import { temporaryFolder } from "#activex/file-system/interfaces/file-system-object.ts";
import { createFolder } from "#activex/file-system/interfaces/files-and-folders.ts";
import { createFile, FolderEntry, kindAt, matching } from "#activex/file-system/model/entries.ts";
import { warnOfForbiddenName } from "#activex/file-system/model/leniency.ts";
import { joinNames } from "#activex/file-system/model/path-text.ts";
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet, type Session } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, implement, method, property, t } from "#com";
import { DiskFile, DiskFolder, File, Folder } from "./files-and-folders.ts";

const path = t.string;

export class FileSystem extends comInterface({
  name: "FileSystem",
  base: AnyObject,
  iid: "c1d63cb8-c455-11d3-b85c-0008c7191ea2",
  doc: "The files and folders inside the grants. Changes reach the disk when the run succeeds.",
}) {
  FileExists = method("Whether there is such a file.", { path }, t.boolean);
  GetFile = method("A file that exists.", { path }, File);
  CreateFile = method("Makes an empty file, and any folders above it.", { path, overwrite: t.boolean }, File);
  CopyFile = method("Copies a file to a path, or into a folder that ends in a slash.", {
    source: path,
    destination: path,
    overwrite: t.boolean,
  });
  DeleteFile = method("Deletes a file that exists. The last name may have wildcards.", { path });
  FolderExists = method("Whether there is such a folder.", { path }, t.boolean);
  GetFolder = method("A folder that exists.", { path }, Folder);
  CreateFolder = method("Makes a folder that does not exist yet.", { path }, Folder);
  CopyFolder = method("Copies a folder with all that it holds, replacing files of the same names.", {
    source: path,
    destination: path,
  });
  DeleteFolder = method(
    "Deletes a folder that exists, with all that it holds. The last name may have wildcards.",
    { path },
  );
  TemporaryDirectory = property(
    "`TEMP` of the run's environment, or else the first writable folder.",
    Folder,
  );
  FileSeparator = property("What stands between the names of a path on this system.", t.string);
  PathSeparator = property("What stands between the paths of a list on this system.", t.string);
  ConcatenatePaths = method(
    "Joins two parts of a path, with this system's slashes.",
    { start: path, rest: path },
    t.string,
  );
}

export class SessionFileSystem extends Facet<Session> {
  readonly name = "FileSystem";
}

export const fileSystemExtension: Extension = implement(FileSystem, SessionFileSystem, {
  FileExists: ({ environment }, { path }) => kindAt(environment, path) === "file",
  GetFile: ({ environment }, { path }) => DiskFile.at(environment, path),
  CreateFile({ environment }, { path, overwrite }) {
    warnOfForbiddenName(environment, path);
    createFile(environment, path, overwrite);
    return DiskFile.at(environment, path);
  },
  CopyFile({ environment }, { source, destination, overwrite }) {
    DiskFile.at(environment, source).entry.copyTo(destination, overwrite);
  },
  DeleteFile({ environment }, { path }) {
    for (const entry of matching(environment, "file", path)) entry.remove();
  },
  FolderExists: ({ environment }, { path }) => kindAt(environment, path) === "folder",
  GetFolder: ({ environment }, { path }) => DiskFolder.at(environment, path),
  CreateFolder: ({ environment }, { path }) => new DiskFolder(createFolder(environment, path)),
  CopyFolder({ environment }, { source, destination }) {
    DiskFolder.at(environment, source).entry.copyTo(destination, true);
  },
  DeleteFolder({ environment }, { path }) {
    for (const entry of matching(environment, "folder", path)) entry.remove();
  },
  TemporaryDirectory: ({ environment }) =>
    new DiskFolder(new FolderEntry(environment, temporaryFolder(environment))),
  FileSeparator: ({ environment }) => environment.run.files.access.paths.sep,
  PathSeparator: ({ environment }) => environment.run.files.access.paths.delimiter,
  ConcatenatePaths({ environment }, { start, rest }) {
    const { sep } = environment.run.files.access.paths;
    return joinNames(start, rest, sep).replace(/[/\\]/g, sep);
  },
});
