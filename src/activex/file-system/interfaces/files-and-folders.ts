import {
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  invalidArgument,
  method,
  property,
  quote,
  settable,
  t,
} from "#com";
import { Entry, FileEntry, FolderEntry } from "../model/entries.ts";
import { warnOfNewPath } from "../model/windows-rules.ts";
import { createStream, creating, FsoTextStream, opening, openStream } from "./text-stream.ts";

export const NO_DRIVES = "a script sees its granted folders, and no drives";
const NOT_KEPT = "of a file's times and attributes, only its last change is known on every system";
const WINDOWS_ONLY = "only Windows has it";

export const overwrite = t.optional(t.boolean, true);
export const force = t.optional(t.boolean, false);

class FilesOf {
  readonly kind = "file";
  constructor(readonly folder: FolderEntry) {}
}

class FoldersOf {
  readonly kind = "folder";
  constructor(readonly folder: FolderEntry) {}
}

export class FsoEntry extends comInterface({
  name: "FsoEntry",
  backedBy: Entry,
  doc: "What the files and folders of a `FileSystemObject` share.",
  defaultMember: "Path",
}) {
  Name = settable("The last name of its path. Assigning renames it.", t.string);
  Path = property("Its absolute path.", t.string);
  ParentFolder = property(
    "The folder that holds it, or `null` for a root.",
    t.nullable(t.named("FsoFolder")),
  );
  Size = property("Its size in bytes, or that of all the files below it.", t.double);
  DateLastModified = property("When it last changed.", t.typed(t.variant, { output: "Date" }));
  Copy = method("Copies it to a path, or into a folder that ends in a slash.", {
    destination: t.string,
    overwrite,
  });
  Move = method("Moves it to a path that is free, or into a folder that ends in a slash.", {
    destination: t.string,
  });
  Delete = method("Deletes it, with all that it holds.", { force });
  Attributes = gap(NOT_KEPT);
  DateCreated = gap(NOT_KEPT);
  DateLastAccessed = gap(NOT_KEPT);
  Drive = gap(NO_DRIVES);
  ShortName = gap(WINDOWS_ONLY);
  ShortPath = gap(WINDOWS_ONLY);
  Type = gap(WINDOWS_ONLY);
}

export class FsoFile extends comInterface({
  name: "FsoFile",
  typeName: "File",
  base: FsoEntry,
  backedBy: FileEntry,
  doc: "A file.",
}) {
  OpenAsTextStream = method("Opens it to read (1), write (2) or append (8).", opening, FsoTextStream);
}

export class FsoFolder extends comInterface({
  name: "FsoFolder",
  typeName: "Folder",
  base: FsoEntry,
  backedBy: FolderEntry,
  doc: "A folder.",
}) {
  Files = property("Its files, sorted by name.", FsoFiles);
  SubFolders = property("Its folders, sorted by name.", FsoFolders);
  IsRootFolder = property("Whether no folder holds it.", t.boolean);
  CreateTextFile = method(
    "Makes a text file in it, and opens that.",
    { name: t.string, ...creating },
    FsoTextStream,
  );
}

class FsoFiles extends comInterface({
  name: "FsoFiles",
  typeName: "Files",
  backedBy: FilesOf,
  doc: "The files of a folder.",
}) {
  Count = property("How many there are.", t.long);
  Item = method("The file of this name.", { name: t.string }, FsoFile);
  _NewEnum = enumerator(FsoFile);
}

class FsoFolders extends comInterface({
  name: "FsoFolders",
  typeName: "Folders",
  backedBy: FoldersOf,
  doc: "The folders of a folder.",
}) {
  Count = property("How many there are.", t.long);
  Item = method("The folder of this name.", { name: t.string }, t.named("FsoFolder"));
  Add = method("Makes a folder.", { name: t.string }, t.named("FsoFolder"));
  _NewEnum = enumerator(t.named("FsoFolder"));
}

function inside({ files, path }: Entry, name: string): string {
  return files.resolve(name, path);
}

/** On Windows a `FileSystemObject` creates no missing folders, so these warn of that. */
export function copy(entry: Entry, destination: string, overwrites: boolean): void {
  warnOfNewPath(entry.environment, entry.pathAt(destination));
  entry.copyTo(destination, overwrites);
}

export function move(entry: Entry, destination: string): void {
  warnOfNewPath(entry.environment, entry.pathAt(destination));
  entry.moveTo(destination);
}

function rename(entry: Entry, name: string): void {
  if (/[/\\]/.test(name)) invalidArgument(`${quote(name)} is a path; use Move to put it elsewhere`);
  if (name === "") invalidArgument("the name is empty");
  if (name !== entry.name) entry.moveTo(entry.files.access.paths.join((entry.parent ?? entry).path, name));
}

export const entryExtensions: Extension[] = [
  implement(FsoFile, FileEntry, {
    OpenAsTextStream: ({ environment, path }, how) =>
      openStream(environment, path, { ...how, create: false }),
  }),
  implement(FsoFolder, FolderEntry, {
    Files: (folder) => new FilesOf(folder),
    SubFolders: (folder) => new FoldersOf(folder),
    IsRootFolder: ({ parent }) => parent === null,
    CreateTextFile: (folder, how) => createStream(folder.environment, inside(folder, how.name), how),
  }),
  implement(FsoEntry, Entry, {
    Name: { get: ({ name }) => name, set: rename },
    Path: "shownPath",
    ParentFolder: "parent",
    Size: "size",
    DateLastModified: ({ files, path }) => new Date(files.modifiedAt(path)),
    Copy: (entry, how) => copy(entry, how.destination, how.overwrite),
    Move: (entry, { destination }) => move(entry, destination),
    Delete: (entry) => entry.remove(),
  }),
  implement(FsoFiles, FilesOf, {
    Count: ({ folder, kind }) => folder.children(kind).length,
    Item: ({ folder }, { name }) => FileEntry.at(folder.environment, inside(folder, name)),
    _NewEnum: ({ folder, kind }) => folder.children(kind),
  }),
  implement(FsoFolders, FoldersOf, {
    Count: ({ folder, kind }) => folder.children(kind).length,
    Item: ({ folder }, { name }) => FolderEntry.at(folder.environment, inside(folder, name)),
    Add: ({ folder }, { name }) => FolderEntry.create(folder.environment, inside(folder, name)),
    _NewEnum: ({ folder, kind }) => folder.children(kind),
  }),
];

declare module "#com" {
  interface NamedInterfaces {
    FsoFolder: typeof FsoFolder;
  }
}
