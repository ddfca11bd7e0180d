// Files and folders as scripts hold them, and what can be done with either.

import { ComError, fail, invalidArgument, quote, unlessFailed } from "#com";
import { type Environment, variableOf } from "#environment/environment.ts";
import { isWithin } from "#files/paths.ts";
import type { StagedFiles } from "#files/staged-files.ts";
import { hasWildcards } from "#text/wildcards.ts";
import { OpenFiles } from "./open-files.ts";
import { endsInSlash, lastName, nameTest, parentName } from "./path-text.ts";
import { fileError, lacksFolder, warnOfForbiddenName } from "./windows-rules.ts";

export type EntryKind = "file" | "folder";
type EntryOf<Kind extends EntryKind> = Extract<FileEntry | FolderEntry, { kind: Kind }>;

/** An impossible path, such as a Windows path on a system without drives, gives `undefined`. */
export function kindAt({ run }: Environment, path: string): EntryKind | undefined {
  try {
    return path === "" ? undefined : run.files.kindOf(path);
  } catch (error) {
    if (!(error instanceof ComError) || error.code === undefined) throw error;
    run.warn(error.message);
    return undefined;
  }
}

function notFound(kind: EntryKind, path: string): never {
  return fileError(kind === "file" ? "fileNotFound" : "pathNotFound", `there is no ${kind} ${quote(path)}`);
}

/** A missing folder is a different error from a missing file. */
export function requireFolderOf(environment: Environment, path: string): void {
  if (unlessFailed(() => lacksFolder(environment, path)))
    fileError(
      "pathNotFound",
      `there is no folder ${quote(parentName(path))}, and so no ${quote(lastName(path))} in it`,
    );
}

function refuseExisting({ run }: Environment, path: string): void {
  if (run.files.kindOf(path)) fileError("alreadyExists", `${quote(path)} already exists`);
}

/** Makes an empty file. Without `overwrites`, the path must be free now, and still be so at commit. */
export function createFile(environment: Environment, path: string, overwrites: boolean): void {
  if (!overwrites) refuseExisting(environment, path);
  environment.run.files.write(path, "", whenFree(overwrites));
}

function whenFree(overwrites: boolean): { expected?: null } {
  return overwrites ? {} : { expected: null };
}

export abstract class Entry {
  abstract readonly kind: EntryKind;

  /** `path` is absolute. */
  constructor(
    readonly environment: Environment,
    public path: string,
  ) {}

  get files(): StagedFiles {
    return this.environment.run.files;
  }

  get name(): string {
    return lastName(this.shownPath);
  }

  /** Its path as scripts see it. */
  get shownPath(): string {
    return this.files.access.forScript(this.path);
  }

  /** A folder that serves a drive is a root too. */
  get parent(): FolderEntry | null {
    const parent = this.files.access.paths.dirname(this.path);
    const isRoot = parent === this.path || /^[a-z]:\\$/i.test(this.shownPath);
    return isRoot ? null : new FolderEntry(this.environment, parent);
  }

  abstract get size(): number;
  protected abstract removeFromDisk(): void;
  protected abstract copyAs(target: string, overwrites: boolean): void;

  remove(): void {
    this.environment.service(OpenFiles).warnIfOpen("delete", this.files.resolveKeepingLink(this.path));
    this.removeFromDisk();
  }

  /** A destination that ends in a slash is the folder to put it in. */
  pathAt(destination: string): string {
    return endsInSlash(destination) ? destination + this.name : destination;
  }

  copyTo(destination: string, overwrites: boolean): void {
    const target = this.files.resolve(this.pathAt(destination));
    warnOfForbiddenName(this.environment, target);
    this.copyAs(target, overwrites);
  }

  moveTo(destination: string): void {
    const { environment, files } = this;
    const target = this.pathAt(destination);
    const [from, to] = [files.resolveKeepingLink(this.path), files.resolveKeepingLink(target)];
    // The same path in another letter case leads to the entry itself.
    if (to !== from) {
      if (this.kind === "folder") this.refuseInside(from, to);
      refuseExisting(environment, target);
    }
    warnOfForbiddenName(environment, target);
    environment.service(OpenFiles).beforeMoving(from);
    environment.journal.set(this, "path", files.move(from, target));
  }

  protected refuseInside(folder: string, target: string): void {
    if (isWithin(this.files.access.paths, folder, target))
      invalidArgument("a folder cannot be put inside itself");
  }
}

export class FileEntry extends Entry {
  readonly kind = "file";

  /** One that must exist. */
  static at(environment: Environment, path: string): FileEntry {
    return new FileEntry(environment, existing(environment, "file", path));
  }

  get size(): number {
    return this.files.size(this.path);
  }

  protected removeFromDisk(): void {
    this.files.remove(this.path);
  }

  protected copyAs(target: string, overwrites: boolean): void {
    if (!overwrites) refuseExisting(this.environment, target);
    this.files.copy(this.path, target, whenFree(overwrites));
  }
}

export class FolderEntry extends Entry {
  readonly kind = "folder";

  /** One that must exist. */
  static at(environment: Environment, path: string): FolderEntry {
    return new FolderEntry(environment, existing(environment, "folder", path));
  }

  static create(environment: Environment, path: string): FolderEntry {
    const { files } = environment.run;
    refuseExisting(environment, path);
    warnOfForbiddenName(environment, path);
    files.makeFolder(path);
    return new FolderEntry(environment, files.resolve(path));
  }

  static temporary(environment: Environment): FolderEntry {
    const { run } = environment;
    const { files } = run;
    const path = variableOf(run, "TEMP") ?? variableOf(run, "TMP") ?? files.access.outputFolder;
    return new FolderEntry(
      environment,
      files.resolve(path ?? fail("no folder is writable, so there is no temporary folder")),
    );
  }

  get size(): number {
    // A link may lead to a folder that has been counted.
    const files = this.#withDescendants().filter(({ kind }) => kind === "file");
    const sizes = new Map(files.map(({ path, size }) => [this.files.resolveKeepingLink(path), size]));
    return [...sizes.values()].reduce((sum, size) => sum + size, 0);
  }

  children<Kind extends EntryKind>(kind?: Kind): EntryOf<Kind>[] {
    const { files, environment, path } = this;
    return files
      .list(path)
      .map((child) => entryOf(environment, child.kind, files.access.paths.join(path, child.name)))
      .filter((child): child is EntryOf<Kind> => kind === undefined || child.kind === kind);
  }

  protected removeFromDisk(): void {
    this.files.removeFolder(this.path);
  }

  protected copyAs(target: string, overwrites: boolean): void {
    const { files, path } = this;
    this.refuseInside(files.resolve(path), target);
    if (!overwrites) refuseExisting(this.environment, target);
    const originals = new Map<string, string>();
    for (const entry of this.#withDescendants()) {
      const copy = files.resolve(target + entry.path.slice(path.length));
      const earlier = originals.get(copy);
      if (earlier !== undefined) {
        const [first, second] = [earlier, entry.path].map((each) => quote(files.access.display(each)));
        fileError("alreadyExists", `${first} and ${second} would be copied to one name`);
      }
      originals.set(copy, entry.path);
      if (entry.kind === "folder") files.makeFolder(copy);
      else files.copy(entry.path, copy, whenFree(overwrites));
    }
  }

  /** Itself and all below it, outermost first. A link back to a folder that leads to it is not followed. */
  #withDescendants(): Entry[] {
    const foldersOnTheWay = new Map<Entry, readonly string[]>([[this, []]]);
    for (const [entry, above] of foldersOnTheWay) {
      if (!(entry instanceof FolderEntry)) continue;
      const real = this.files.resolve(entry.path);
      if (above.includes(real)) continue;
      const way = [...above, real];
      for (const child of entry.children()) foldersOnTheWay.set(child, way);
    }
    return [...foldersOnTheWay.keys()];
  }
}

function entryOf(environment: Environment, kind: EntryKind, path: string): FileEntry | FolderEntry {
  return kind === "file" ? new FileEntry(environment, path) : new FolderEntry(environment, path);
}

/** The absolute path of a file or folder that must exist. */
function existing(environment: Environment, kind: EntryKind, path: string): string {
  return kindAt(environment, path) === kind ? environment.run.files.resolve(path) : notFound(kind, path);
}

/** The entries that a path names. Its last name may have wildcards. No match is an error. */
export function matching(environment: Environment, kind: EntryKind, pattern: string): Entry[] {
  const name = lastName(pattern);
  if (!hasWildcards(name)) {
    if (kind === "file") requireFolderOf(environment, pattern);
    existing(environment, kind, pattern);
    // Left unresolved, so that deleting a link does not delete what it leads to.
    const { files } = environment.run;
    const folder = files.resolve(parentName(pattern) || ".");
    return [entryOf(environment, kind, files.access.paths.join(folder, name))];
  }
  const folder = FolderEntry.at(environment, parentName(pattern) || ".");
  const fits = nameTest(name);
  const found = folder.children(kind).filter((child) => fits(child.name));
  return found.length > 0 ? found : notFound(kind, pattern);
}
