import type { Entry } from "#activex/file-system/model/entries.ts";
import { nameAndExtension } from "#activex/file-system/model/path-text.ts";
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  fail,
  implement,
  method,
  property,
  settable,
  t,
} from "#com";
import { DiskFile, DiskFolder, DiskItem, FileList, FolderList, Stream } from "../model/disk-items.ts";
import { TextStream } from "./text-stream.ts";

const MODES = { ForReading: "read", ForWriting: "write", ForAppending: "append" } as const;

/** What Windows calls the kinds of file that macros ask about. */
const FILE_TYPES = new Map([
  ["txt", "Text Document"],
  ["catpart", "CATIA Part"],
  ["catproduct", "CATIA Product"],
  ["catdrawing", "CATIA Drawing"],
]);

export class FileComponent extends comInterface({
  name: "FileComponent",
  base: AnyObject,
  iid: "01c7eb5c-a78a-11d5-85d4-00508b675233",
  backedBy: DiskItem<Entry>,
  doc: "A file or a folder.",
}) {
  Path = property("Its absolute path.", t.string);
  ParentFolder = settable("The folder that holds it. Assigning one moves it there.", Folder);
}

export class File extends comInterface({
  name: "File",
  base: FileComponent,
  iid: "caff2870-c44a-11d3-b85c-0008c7191ea2",
  backedBy: DiskFile,
  doc: "A file.",
}) {
  Size = property("Its size in bytes.", t.double);
  Type = property("What its extension says that it is, such as `Text Document` or `CSV File`.", t.string);
  OpenAsTextStream = method(
    "Opens it as text. `ForWriting` empties it first.",
    { mode: t.choice("ForReading", "ForWriting", "ForAppending") },
    TextStream,
  );
}

export class Folder extends comInterface({
  name: "Folder",
  base: FileComponent,
  iid: "c324bbb0-c44e-11d3-b85c-0008c7191ea2",
  backedBy: DiskFolder,
  doc: "A folder.",
}) {
  Files = property("Its files, sorted by name.", Files);
  SubFolders = property("Its folders, sorted by name.", Folders);
}

export class Files extends comInterface({
  name: "Files",
  base: Collection,
  iid: "1aec8328-c454-11d3-b85c-0008c7191ea2",
  backedBy: FileList,
  doc: "The files of a folder, sorted by name.",
}) {
  Item = method("A file by position or by name.", { index: t.index }, File);
  _NewEnum = enumerator(File);
}

export class Folders extends comInterface({
  name: "Folders",
  base: Collection,
  iid: "3e2466d0-c450-11d3-b85c-0008c7191ea2",
  backedBy: FolderList,
  doc: "The folders of a folder, sorted by name.",
}) {
  Item = method("A folder by position or by name.", { index: t.index }, Folder);
  _NewEnum = enumerator(Folder);
}

export const fileExtensions: Extension[] = [
  implement(FileComponent, DiskItem<Entry>, {
    Path: ({ entry }) => entry.shownPath,
    ParentFolder: {
      get: ({ folder, entry }) => folder ?? fail(`no folder holds "${entry.path}"`),
      set({ entry }, { entry: folder }) {
        if (folder.path !== entry.parent?.path) entry.moveTo(`${folder.path}/`);
      },
    },
  }),

  implement(File, DiskFile, {
    Size: ({ entry }) => entry.size,
    Type({ name }) {
      const [, extension] = nameAndExtension(name);
      return FILE_TYPES.get(extension.toLowerCase()) ?? `${extension.toUpperCase()} File`.trimStart();
    },
    OpenAsTextStream: (file, { mode }) => new Stream(file, MODES[mode]),
  }),

  implement(Folder, DiskFolder, {
    Files: (folder) => FileList.of(folder),
    SubFolders: (folder) => FolderList.of(folder),
  }),
  implement(Files, FileList, itemAccess),
  implement(Folders, FolderList, itemAccess),
];
