export type EntryKind = "file" | "folder" | "link" | "other";

export interface DiskEntry {
  kind: EntryKind;
  size: number;
  /** Milliseconds since 1970. */
  modifiedAt: number;
  /** A read-only file is neither replaced nor deleted. */
  readOnly?: boolean;
}

/**
 * Where files are kept. Paths are absolute, with links already followed and grants already checked.
 * A primitive that fails throws an error with a POSIX `code`, such as `ENOENT` or `ENOSPC`.
 */
export interface Disk {
  /** What is at the path, if anything. A link is not followed. */
  stat(path: string): DiskEntry | undefined;
  /** The names in a folder, in any order. */
  list(folder: string): string[];
  /** The first `maxBytes` of a file, or all of a shorter one. The caller may keep and change them. */
  read(path: string, maxBytes: number): Uint8Array;
  /** Writes a new file durably, with the permissions of the file `like`. Fails if the path is taken. */
  create(path: string, data: Uint8Array, like?: string): void;
  /** Moves a file or link in one step, replacing any file at `to`. */
  rename(from: string, to: string): void;
  /** Deletes a file or link. */
  remove(path: string): void;
  /** Makes one folder, with the permissions of the folder `like`. Fails if the path is taken. */
  makeFolder(path: string, like?: string): void;
  /** Deletes an empty folder. */
  removeFolder(path: string): void;

  /** Taken from the form of the current folder when left out. */
  readonly pathStyle?: "posix" | "windows";
  /** A link's target. Needed only where `stat` reports links. */
  readLink?(path: string): string;
  /** The stored spelling of the last name of a path that exists. Needed only where `stat` ignores case. */
  storedName?(path: string): string;
  /** Gives a file a second name, where that is cheaper than reading and writing it. */
  duplicate?(from: string, to: string): void;
  /** Makes the renames in a folder durable. */
  flushFolder?(path: string): void;
  /** Needed only where other processes or threads write to the same files. */
  readonly writers?: Writers;
}

export type ReadableDisk = Pick<Disk, "stat" | "list" | "read" | "readLink" | "storedName">;

/** The processes and threads that share a disk. Each is known by an id of letters, digits and dashes. */
export interface Writers {
  ownId(): string;
  /** "unknown" for a writer that cannot be seen from here, such as one on another machine. */
  stateOf(id: string): "alive" | "dead" | "unknown";
  /** Blocks, to let another writer finish. */
  pause(milliseconds: number): void;
}
