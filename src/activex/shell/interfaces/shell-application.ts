import {
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  method,
  notImplemented,
  property,
  t,
  unlessFailed,
} from "#com";
import type { Environment } from "#environment/environment.ts";
import { FolderEntry, kindAt } from "../../file-system/model/entries.ts";
import { lastName } from "../../file-system/model/path-text.ts";

export const NO_PROCESSES = "a script cannot start a process";

export class Explorer {
  declare private readonly brand: never;

  constructor(readonly environment: Environment) {}
}

/** A path as scripts see it. Nothing is looked up until it is asked for, so it need not be granted. */
abstract class Place {
  constructor(
    readonly environment: Environment,
    readonly path: string,
  ) {}
}

class ChosenFolder extends Place {
  declare private readonly brand: never;
}

class PlaceItem extends Place {
  declare private readonly brand: never;
}

class PlaceItems extends Place {
  get items(): PlaceItem[] {
    const { environment, path } = this;
    return FolderEntry.at(environment, path)
      .children()
      .map(({ shownPath }) => new PlaceItem(environment, shownPath));
  }
}

class ShellFolderItem extends comInterface({
  name: "ShellFolderItem",
  typeName: "FolderItem",
  backedBy: PlaceItem,
  defaultMember: "Name",
  doc: "A file or a folder.",
}) {
  Name = property("Its last name.", t.string);
  Path = property("Its whole path.", t.string);
  IsFolder = property("Whether it is a folder.", t.boolean);
}

class ShellFolderItems extends comInterface({
  name: "ShellFolderItems",
  typeName: "FolderItems",
  backedBy: PlaceItems,
  doc: "What a folder holds.",
}) {
  Count = property("How many there are.", t.long);
  Item = method(
    "One by its place from 0, or without a place the folder itself.",
    { index: t.optional(t.long) },
    t.nullable(ShellFolderItem),
  );
  _NewEnum = enumerator(ShellFolderItem);
}

class ShellFolder extends comInterface({
  name: "ShellFolder",
  typeName: "Folder3",
  backedBy: ChosenFolder,
  defaultMember: "Title",
  doc: "A folder, as the shell gives it.",
}) {
  Title = property("Its last name.", t.string);
  Self = property("Itself as an item, which has its `Path`.", ShellFolderItem);
  Items = method("What it holds.", {}, ShellFolderItems);
  Changes = gap("use a FileSystemObject", "CopyHere MoveHere NewFolder ParseName GetDetailsOf ParentFolder");
}

export class ShellApplication extends comInterface({
  name: "ShellApplication",
  typeName: "IShellDispatch6",
  backedBy: Explorer,
  doc: 'What `CreateObject("Shell.Application")` gives.',
}) {
  BrowseForFolder = method(
    "Asks for a folder, and gives nothing for an empty answer. Choosing a folder grants no access to it.",
    { hwnd: t.variant, title: t.string, options: t.optional(t.variant), rootFolder: t.optional(t.variant) },
    t.nullable(ShellFolder),
  );
  NameSpace = method("The folder at a path, or nothing.", { dir: t.index }, t.nullable(ShellFolder));
  Processes = gap(NO_PROCESSES, "Open Explore ShellExecute");
  Desktop = gap("there is no screen", "Windows MinimizeAll ToggleDesktop");
}

function folderAt(environment: Environment, path: string): ChosenFolder {
  const { access } = environment.run.files;
  // A path that cannot be served here, such as one on a drive that is not mapped, stays as it is.
  const real = unlessFailed(() => environment.run.files.resolve(path));
  return new ChosenFolder(environment, real === undefined ? path : access.forScript(real));
}

export const shellApplicationExtensions: Extension[] = [
  implement(ShellApplication, Explorer, {
    BrowseForFolder({ environment }, { title }) {
      const answer = environment.run.ask({
        kind: "file",
        prompt: title || "Folder",
        title: "Browse For Folder",
        defaultAnswer: "",
      });
      return answer === "" ? null : folderAt(environment, answer);
    },
    NameSpace({ environment }, { dir }) {
      if (typeof dir === "number") notImplemented("special folders are known only to WScript.Shell");
      return kindAt(environment, dir) === "folder" ? folderAt(environment, dir) : null;
    },
  }),
  implement(ShellFolder, ChosenFolder, {
    Title: ({ path }) => lastName(path),
    Self: ({ environment, path }) => new PlaceItem(environment, path),
    Items: ({ environment, path }) => new PlaceItems(environment, path),
  }),
  implement(ShellFolderItems, PlaceItems, {
    Count: ({ items }) => items.length,
    Item: (self, { index }) =>
      index === undefined ? new PlaceItem(self.environment, self.path) : (self.items[index] ?? null),
    _NewEnum: ({ items }) => items,
  }),
  implement(ShellFolderItem, PlaceItem, {
    Name: ({ path }) => lastName(path),
    Path: "path",
    IsFolder: ({ environment, path }) => kindAt(environment, path) === "folder",
  }),
];
