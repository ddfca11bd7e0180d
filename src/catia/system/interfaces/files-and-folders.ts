import {
  type Entry,
  type EntryKind,
  existing,
  FileEntry,
  FolderEntry,
} from "#activex/file-system/model/entries.ts";
import { OpenTextFile } from "#activex/file-system/model/open-text-file.ts";
import { nameAndExtension } from "#activex/file-system/model/path-text.ts";
import { AnyObject, sessionOf } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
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
  type ValueType,
} from "#com";
import type { Environment } from "#environment/environment.ts";
import { Stream, TextStream } from "./text-stream.ts";

const MODES = { ForReading: "read", ForWriting: "write", ForAppending: "append" } as const;

/** What Windows calls the kinds of file that macros ask about. */
const FILE_TYPES = new Map([
  ["txt", "Text Document"],
  ["catpart", "CATIA Part"],
  ["catproduct", "CATIA Product"],
  ["catdrawing", "CATIA Drawing"],
]);

abstract class DiskItem<Kind extends Entry = Entry> extends AutomationObject {
  constructor(readonly entry: Kind) {
    super();
  }

  get environment(): Environment {
    return this.entry.environment;
  }

  get name(): string {
    return this.entry.name;
  }

  get folder(): DiskFolder | undefined {
    const { parent } = this.entry;
    return parent ? new DiskFolder(parent) : undefined;
  }

  get parent(): object {
    return this.folder ?? sessionOf(this);
  }
}

export class DiskFile extends DiskItem<FileEntry> {
  static at(environment: Environment, path: string): DiskFile {
    return new DiskFile(new FileEntry(environment, existing(environment, "file", path)));
  }
}

export class DiskFolder extends DiskItem<FolderEntry> {
  static at(environment: Environment, path: string): DiskFolder {
    return new DiskFolder(new FolderEntry(environment, existing(environment, "folder", path)));
  }
}

/** A loop over `Item(i)` lists the folder once, unless it changes files as it goes. */
abstract class Listing<Item extends DiskItem> extends ItemCollection<DiskFolder, Item> {
  protected abstract readonly kind: EntryKind;
  #listed: { readonly state: object; readonly items: readonly Item[] } | undefined;

  protected abstract itemAt(path: string): Item;

  get items(): readonly Item[] {
    const { state } = this.environment.run.files;
    if (this.#listed?.state !== state) {
      this.#listed = {
        state,
        items: this.owner.entry.children(this.kind).map(({ path }) => this.itemAt(path)),
      };
    }
    return this.#listed.items;
  }

  override find(name: string): Item | undefined {
    return super.find(name) ?? this.items.find((item) => item.name.toLowerCase() === name.toLowerCase());
  }
}

class FileList extends Listing<DiskFile> {
  readonly name = "Files";
  protected readonly kind = "file";

  protected itemAt(path: string): DiskFile {
    return new DiskFile(new FileEntry(this.environment, path));
  }
}

class FolderList extends Listing<DiskFolder> {
  readonly name = "Folders";
  protected readonly kind = "folder";

  protected itemAt(path: string): DiskFolder {
    return new DiskFolder(new FolderEntry(this.environment, path));
  }
}

export class FileComponent extends comInterface({
  name: "FileComponent",
  base: AnyObject,
  iid: "01c7eb5c-a78a-11d5-85d4-00508b675233",
  doc: "A file or a folder.",
}) {
  Path = property("Its absolute path.", t.string);
  ParentFolder = settable("The folder that holds it. Assigning one moves it there.", folderType());
}

function folderType(): ValueType<DiskFolder> {
  return t.instance(Folder, DiskFolder, "a Folder");
}

export class File extends comInterface({
  name: "File",
  base: FileComponent,
  iid: "caff2870-c44a-11d3-b85c-0008c7191ea2",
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
  doc: "A folder.",
}) {
  Files = property("Its files, sorted by name.", Files);
  SubFolders = property("Its folders, sorted by name.", Folders);
}

export class Files extends comInterface({
  name: "Files",
  base: Collection,
  iid: "1aec8328-c454-11d3-b85c-0008c7191ea2",
  doc: "The files of a folder, sorted by name.",
}) {
  Item = method("A file by position or by name.", { index: t.index }, File);
  _NewEnum = enumerator(File);
}

export class Folders extends comInterface({
  name: "Folders",
  base: Collection,
  iid: "3e2466d0-c450-11d3-b85c-0008c7191ea2",
  doc: "The folders of a folder, sorted by name.",
}) {
  Item = method("A folder by position or by name.", { index: t.index }, Folder);
  _NewEnum = enumerator(Folder);
}

export const fileExtensions: Extension[] = [
  implement(FileComponent, DiskItem<Entry>, {
    Path: ({ entry }) => entry.path,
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
    OpenAsTextStream(file, { mode }) {
      const { environment, path } = file.entry;
      return new Stream(environment, file, new OpenTextFile(environment, path, MODES[mode]));
    },
  }),

  implement(Folder, DiskFolder, {
    Files: (folder) => FileList.of(folder),
    SubFolders: (folder) => FolderList.of(folder),
  }),
  implement(Files, FileList, itemAccess),
  implement(Folders, FolderList, itemAccess),
];
