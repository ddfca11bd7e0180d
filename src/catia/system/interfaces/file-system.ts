import { fileSystemBodies } from "#activex/file-system/interfaces/file-system-object.ts";
import { createFile, FileEntry, FolderEntry } from "#activex/file-system/model/entries.ts";
import { joinNames } from "#activex/file-system/model/path-text.ts";
import { warnOfForbiddenName } from "#activex/file-system/model/windows-rules.ts";
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet, type Session } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, implement, method, property, t } from "#com";
import { DiskFile, DiskFolder } from "../model/disk-items.ts";
import { File, Folder } from "./files-and-folders.ts";

const path = t.string;

export class SessionFileSystem extends Facet<Session> {
  readonly name = "FileSystem";
}

export class FileSystem extends comInterface({
  name: "FileSystem",
  base: AnyObject,
  iid: "c1d63cb8-c455-11d3-b85c-0008c7191ea2",
  backedBy: SessionFileSystem,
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
  FileSeparator = property(
    "A backslash on Windows, with `--map` and with `--paths windows`. Otherwise a slash.",
    t.string,
  );
  PathSeparator = property(
    "What separates the paths of a list: `;` where `FileSeparator` is a backslash, else `:`.",
    t.string,
  );
  ConcatenatePaths = method(
    "Joins two parts of a path, with backslashes if it is a Windows path.",
    { start: path, rest: path },
    t.string,
  );
}

export const fileSystemExtension: Extension = implement(FileSystem, SessionFileSystem, {
  ...fileSystemBodies,
  GetFile: ({ environment }, { path }) => new DiskFile(FileEntry.at(environment, path)),
  CreateFile({ environment }, { path, overwrite }) {
    warnOfForbiddenName(environment, path);
    createFile(environment, path, overwrite);
    return new DiskFile(FileEntry.at(environment, path));
  },
  CopyFile: ({ environment }, { source, destination, overwrite }) =>
    FileEntry.at(environment, source).copyTo(destination, overwrite),
  GetFolder: ({ environment }, { path }) => new DiskFolder(FolderEntry.at(environment, path)),
  CreateFolder: ({ environment }, { path }) => new DiskFolder(FolderEntry.create(environment, path)),
  CopyFolder: ({ environment }, { source, destination }) =>
    FolderEntry.at(environment, source).copyTo(destination, true),
  TemporaryDirectory: ({ environment }) => new DiskFolder(FolderEntry.temporary(environment)),
  FileSeparator: ({ environment }) => environment.run.files.access.separator,
  PathSeparator: ({ environment }) => (environment.run.files.access.separator === "/" ? ":" : ";"),
  ConcatenatePaths({ environment }, { start, rest }) {
    const separator = environment.run.files.access.separatorAfter(start);
    return joinNames(start, rest, separator).replace(/[/\\]/g, separator);
  },
});
