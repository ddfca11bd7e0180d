import { ComError } from "#com/errors.ts";
import loadCommit from "./commit/commit.ts?lazy";
import { Recovery } from "./commit/recovery.ts";
import type { DiskEntry } from "./disk.ts";
import { type FileAccess, WORK_FOLDER_NAME } from "./file-access.ts";
import { diskError, ignoringDiskErrors } from "./file-errors.ts";
import { Overlay, type OverlayOptions } from "./overlay.ts";
import { childPath, foldCase, foldersAbove, isWithin } from "./paths.ts";
import {
  type Fingerprint,
  fingerprintOf,
  MAX_READ_BYTES,
  requireExpected,
  requireReadableSize,
  requireRegularFile,
  requireUnprotected,
} from "./safeguards.ts";
import { withStartupFolder } from "./startup-folder.ts";
import { toBytes } from "./text.ts";

export interface FileChange {
  path: string;
  action: "created" | "changed" | "deleted";
}

const MAX_APPEND_TARGETS = 1000;

/**
 * The files of one transaction. A script sees its own writes, and the disk sees none until `commit`.
 * Methods take paths as users write them, and check the grants.
 */
export class StagedFiles {
  readonly #overlay: Overlay;
  readonly #recovery: Recovery;

  /** Where paths led at their last append, so that a file written line by line is looked up once. */
  readonly #appendTargets = new Map<string, string>();

  constructor(
    readonly access: FileAccess,
    options: OverlayOptions & { onWarning?: (text: string) => void } = {},
  ) {
    this.#recovery = new Recovery(access, options.onWarning);
    const disk = withStartupFolder(access.disk, access.paths, access.cwd);
    this.#overlay = new Overlay(disk, access.paths, options, (folder) => this.#recovery.visit(folder));
  }

  /** Recovers from killed runs in the writable folders. Any other folder is recovered when it is first read. */
  recover(): void {
    for (const folder of this.access.writableFolders) this.#recovery.visit(folder);
  }

  /** The same object for as long as nothing changes. */
  get state(): object {
    return this.#overlay.state;
  }

  /** The real path, if it is granted. A relative path starts at the folder `from`. */
  resolve(path: string, from?: string): string {
    return this.access.resolveForScript(path, { names: this.#overlay, from });
  }

  /** A granted path as messages show it. */
  display(path: string): string {
    return this.access.display(this.resolve(path));
  }

  /** Like `resolve`, but a link that is the last name stands for itself. */
  resolveKeepingLink(path: string): string {
    return this.access.resolveForScript(path, { names: this.#overlay, keepLastLink: true });
  }

  kindOf(path: string): "file" | "folder" | undefined {
    return this.kindOfResolved(this.resolve(path));
  }

  /** Like `kindOf`, for a path that `resolve` has only just given. */
  kindOfResolved(real: string): "file" | "folder" | undefined {
    return this.#readingAt(real, () => plainKind(this.#overlay.stat(real)));
  }

  size(path: string): number {
    const entry = this.#reading(path, (real) => this.#existing(real));
    return entry.kind === "folder" ? 0 : entry.size;
  }

  /** In milliseconds since 1970. */
  modifiedAt(path: string): number {
    return this.#reading(path, (real) => this.#existing(real).modifiedAt);
  }

  read(path: string): Uint8Array {
    return this.readResolved(this.resolve(path));
  }

  /** Like `read`, for a path that `resolve` has only just given. */
  readResolved(real: string): Uint8Array {
    return this.#readingAt(real, () => this.#readWhole(real));
  }

  readHead(path: string, bytes: number): Uint8Array {
    return this.#reading(path, (real) => {
      requireRegularFile(this.#overlay.stat(real));
      return this.#overlay.read(real, Math.min(bytes, MAX_READ_BYTES));
    });
  }

  /** Sorted by name, ignoring case. A link counts as its target, and is left out when that is out of reach. */
  list(folder: string): { name: string; kind: "file" | "folder" }[] {
    const target = this.resolve(folder);
    this.access.requireRead(target, target);
    return this.#readingAt(target, (real) => {
      if (this.#existing(real).kind !== "folder") throw diskError("ENOTDIR");
      return sortedNames(this.#namesIn(real)).flatMap((name) => {
        const kind = this.#listedKind(childPath(this.access.paths, real, name));
        return kind ? [{ name, kind }] : [];
      });
    });
  }

  /** With `expected`, the file must still have that fingerprint (`null`: not exist), now and at commit. */
  write(path: string, data: Uint8Array | string, options: { expected?: Fingerprint | null } = {}): void {
    this.#changing("write", this.resolve(path), (real) => {
      this.#requireWritableFile(real);
      if (options.expected !== undefined) requireExpected(this.#overlay, real, options.expected);
      const bytes = typeof data === "string" ? toBytes(data) : new Uint8Array(data);
      this.#stageFile(real, bytes, options.expected);
    });
  }

  append(path: string, data: Uint8Array | string): void {
    const known = this.#appendTargets.get(path);
    const real = known !== undefined && this.#overlay.holdsFile(known) ? known : this.#prepareAppend(path);
    this.#overlay.appendToFile(real, toBytes(data));
  }

  copy(from: string, to: string, options: { expected?: null } = {}): void {
    if (this.resolve(from) === this.resolve(to)) {
      this.#changing("write", this.resolve(to), () => {
        throw diskError("EINVAL", "a file cannot be copied onto itself");
      });
    }
    this.write(to, this.read(from), options);
  }

  /** Moves a file, a link, or a folder with all that it holds, to a path that is free. Gives the new real path. */
  move(from: string, to: string): string {
    const { paths } = this.access;
    const source = this.resolveKeepingLink(from);
    const found = this.resolveKeepingLink(to);
    const target = paths.join(paths.dirname(found), this.access.lastNameOf(to));
    this.#changing("move", source, () => {
      const members = this.#membersOf("move", source);
      if (target === source) return;
      if (found !== source && isWithin(paths, source, target))
        throw diskError("EINVAL", "a folder cannot be put inside itself");
      this.#changing("write", target, () => {
        if (found !== source && this.#overlay.stat(found)) throw diskError("EEXIST");
        if (this.#existing(source).kind !== "folder") this.#refuseGrantedFolder(target);
        for (const folder of this.#missingFoldersAbove(target)) this.#overlay.makeFolder(folder);
      });
      for (const member of members) this.#overlay.carry(member, target + member.slice(source.length));
      this.#stageRemovals(members.reverse());
    });
    return target;
  }

  /** Deletes a file. Of a link, it deletes the link and leaves the target. */
  remove(path: string): void {
    this.#changing("delete", this.resolveKeepingLink(path), (real) => {
      const entry = this.#existing(real);
      if (entry.kind === "folder") throw diskError("EISDIR");
      requireUnprotected(this.#overlay, real, entry);
      this.#stageRemovals([real]);
    });
  }

  /** Makes the folder and any that are missing above it. One that exists is left as it is. */
  makeFolder(path: string): void {
    const target = this.resolve(path);
    this.access.requireWrite(target, target);
    this.#changing("make the folder", target, (real) => {
      const entry = this.#overlay.stat(real);
      if (entry?.kind === "folder") return;
      if (entry) throw diskError("EEXIST", "a file has that name");
      for (const folder of [...this.#missingFoldersAbove(real), real]) this.#overlay.makeFolder(folder);
    });
  }

  /** Deletes a folder with all that it holds, or nothing if any of that is protected. Links are not followed. */
  removeFolder(path: string): void {
    this.#changing("delete", this.resolveKeepingLink(path), (real) => {
      const { kind } = this.#existing(real);
      if (kind !== "folder" && kind !== "link") throw diskError("ENOTDIR");
      this.#stageRemovals(this.#membersOf("delete", real).reverse());
    });
  }

  /** What `commit` would do to files, sorted by their real paths. */
  changes(): FileChange[] {
    const changes: FileChange[] = [];
    for (const [path, { before, after }] of this.#overlay.changes) {
      const wasFile = before !== undefined && before !== "folder";
      if (after.kind === "file" || after.kind === "moved")
        changes.push({ path, action: wasFile ? "changed" : "created" });
      else if (wasFile) changes.push({ path, action: "deleted" });
    }
    return changes.sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** Whether this transaction has created or changed a file. */
  isStaged(realPath: string): boolean {
    const kind = this.#overlay.changes.get(realPath)?.after.kind;
    return kind === "file" || kind === "moved";
  }

  /** The bytes staged for a file that was created or changed. */
  contentOf(realPath: string): Uint8Array | undefined {
    if (this.#overlay.holdsFile(realPath)) return this.#overlay.read(realPath, Number.POSITIVE_INFINITY);
    return this.isStaged(realPath) ? ignoringDiskErrors(() => this.#readWhole(realPath)) : undefined;
  }

  /** Puts every change on the disk, or throws and leaves the disk as it was. It ends the transaction. */
  commit(): void {
    if (this.#overlay.changes.size === 0) return;
    const { commitChanges } = loadCommit<typeof import("./commit/commit.ts")>();
    commitChanges(this.access, this.#overlay.changes, this.#recovery);
  }

  #reading<Result>(path: string, work: (real: string) => Result): Result {
    return this.#readingAt(this.resolve(path), work);
  }

  #readingAt<Result>(real: string, work: (real: string) => Result): Result {
    this.access.requireRead(real);
    return this.access.explaining("read", real, () => work(real));
  }

  #changing(verb: string, real: string, work: (real: string) => void): void {
    this.access.requireWrite(real);
    this.access.explaining(verb, real, () => work(real));
  }

  #existing(real: string): DiskEntry {
    const entry = this.#overlay.stat(real);
    if (!entry) throw diskError("ENOENT");
    return entry;
  }

  #readWhole(real: string): Uint8Array {
    const entry = this.#overlay.stat(real);
    requireRegularFile(entry);
    requireReadableSize(entry.size);
    return this.#overlay.read(real, MAX_READ_BYTES);
  }

  #namesIn(folder: string): string[] {
    return this.#overlay.list(folder).filter((name) => name !== WORK_FOLDER_NAME);
  }

  /** The path and all below it, outermost first, if none of it is protected. Links are not followed. */
  #membersOf(verb: "move" | "delete", real: string): string[] {
    const members = [real];
    for (const member of members) {
      this.#changing(verb, member, () => {
        const entry = this.#existing(member);
        // As on Windows, a read-only file can be moved.
        requireUnprotected(this.#overlay, member, verb === "move" ? { ...entry, readOnly: false } : entry);
        if (entry.kind !== "folder") return;
        for (const name of this.#namesIn(member)) members.push(this.access.paths.join(member, name));
      });
    }
    return members;
  }

  #listedKind(path: string): "file" | "folder" | undefined {
    const entry = this.#overlay.stat(path);
    if (entry?.kind !== "link") return plainKind(entry);
    try {
      return this.kindOf(path);
    } catch (error) {
      if (error instanceof ComError) return undefined;
      throw error;
    }
  }

  #requireWritableFile(real: string): void {
    const entry = this.#overlay.stat(real);
    if (entry) {
      requireRegularFile(entry);
      requireUnprotected(this.#overlay, real, entry);
    } else {
      this.#refuseGrantedFolder(real);
    }
  }

  #refuseGrantedFolder(real: string): void {
    if (this.access.writeGrantFor(real) === real) {
      throw diskError("EISDIR", "it is the folder that was granted; name a file inside it");
    }
  }

  /** Stages the file as it stands. Commit rewrites it whole, so it must not have changed by then. */
  #prepareAppend(path: string): string {
    const target = this.resolve(path);
    this.#changing("write", target, (real) => {
      this.#requireWritableFile(real);
      if (this.#overlay.holdsFile(real)) return;
      const stored = this.#overlay.stat(real) && this.#readWhole(real);
      this.#stageFile(real, new Uint8Array(stored ?? []), stored ? fingerprintOf(stored) : null);
    });
    if (this.#appendTargets.size >= MAX_APPEND_TARGETS) this.#appendTargets.clear();
    this.#appendTargets.set(path, target);
    return target;
  }

  #stageFile(real: string, bytes: Uint8Array, expected: Fingerprint | null | undefined): void {
    const missingFolders = this.#missingFoldersAbove(real);
    this.#overlay.requireRoomFor(bytes.length);
    for (const folder of missingFolders) this.#overlay.makeFolder(folder);
    this.#overlay.writeFile(real, bytes, expected);
  }

  #stageRemovals(paths: string[]): void {
    this.#appendTargets.clear();
    for (const path of paths) this.#overlay.remove(path);
  }

  /** Outermost first. */
  #missingFoldersAbove(real: string): string[] {
    const missing: string[] = [];
    for (const folder of foldersAbove(this.access.paths, real)) {
      const entry = this.#overlay.stat(folder);
      if (entry?.kind === "folder") break;
      if (entry) throw diskError("ENOTDIR", `"${this.access.display(folder)}" is not a folder`);
      missing.push(folder);
    }
    return missing.reverse();
  }
}

function plainKind(entry: DiskEntry | undefined): "file" | "folder" | undefined {
  return entry && (entry.kind === "folder" ? "folder" : "file");
}

function sortedNames(names: string[]): string[] {
  const keyed = names.map((name) => ({ name, key: `${foldCase(name)}\0${name}` }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}
