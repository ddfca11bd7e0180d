// CATIA's objects for files, folders and streams. The work is done by those of the `FileSystemObject`.

import type { Entry, FileEntry, FolderEntry } from "#activex/file-system/model/entries.ts";
import { OpenTextFile, type TextMode } from "#activex/file-system/model/open-text-file.ts";
import { AutomationObject, Session } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { onDestroy } from "#com";
import type { Environment } from "#environment/environment.ts";

export abstract class DiskItem<Kind extends Entry = Entry> extends AutomationObject {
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
    return this.folder ?? this.environment.service(Session);
  }
}

export class DiskFile extends DiskItem<FileEntry> {}

export class DiskFolder extends DiskItem<FolderEntry> {}

/** A loop over `Item(i)` lists the folder once, unless it changes files as it goes. */
abstract class Listing<Item extends DiskItem> extends ItemCollection<DiskFolder, Item> {
  #listed: { readonly state: object; readonly items: readonly Item[] } | undefined;

  protected abstract list(folder: FolderEntry): Item[];

  get items(): readonly Item[] {
    const { state } = this.environment.run.files;
    if (this.#listed?.state !== state) this.#listed = { state, items: this.list(this.owner.entry) };
    return this.#listed.items;
  }

  override find(name: string): Item | undefined {
    return super.find(name) ?? this.items.find((item) => item.name.toLowerCase() === name.toLowerCase());
  }
}

export class FileList extends Listing<DiskFile> {
  readonly name = "Files";

  protected list(folder: FolderEntry): DiskFile[] {
    return folder.children("file").map((entry) => new DiskFile(entry));
  }
}

export class FolderList extends Listing<DiskFolder> {
  readonly name = "Folders";

  protected list(folder: FolderEntry): DiskFolder[] {
    return folder.children("folder").map((entry) => new DiskFolder(entry));
  }
}

export class Stream extends AutomationObject {
  readonly name = "TextStream";
  readonly environment: Environment;
  readonly file: OpenTextFile;

  constructor(
    readonly parent: DiskFile,
    mode: TextMode,
  ) {
    super();
    this.environment = parent.environment;
    this.file = new OpenTextFile(parent.environment, parent.entry.path, mode);
  }

  [onDestroy](): void {
    this.file.close();
  }
}
