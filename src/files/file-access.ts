import { ComError } from "#com/errors.ts";
import type { Disk } from "./disk.ts";
import { DiskNames, type NameFinder } from "./disk-names.ts";
import { codeOf, explainingErrors, ignoringDiskErrors } from "./file-errors.ts";
import { foldCase, isWindowsPath, isWithin, type Paths, pathsFor, rootOf } from "./paths.ts";
import { realPath, type Walk } from "./real-path.ts";
import { startupFolderOn } from "./startup-folder.ts";
import { type PathSpelling, UserPaths } from "./user-paths.ts";

/** The folder, beside the files being saved, that holds a commit's temporary files while it lasts. */
export const WORK_FOLDER_NAME = ".macrohost-tmp";

type GrantKind = "read" | "write";

export interface Grants {
  allowRead?: readonly string[];
  /** These are readable too. */
  allowWrite?: readonly string[];
}

export interface FileAccessOptions extends Grants, PathSpelling {
  disk: Disk;
  cwd: string;
  /** Gives the option that would grant a folder, such as `--allow-read data`. */
  grantHint?: (kind: GrantKind, folder: string) => string;
}

/** What a user's path means, and whether a script may go there. */
export class FileAccess {
  readonly disk: Disk;
  readonly paths: Paths;
  /** The real path of the current folder. */
  readonly cwd: string;
  readonly #options: FileAccessOptions;
  readonly #userPaths: UserPaths;
  #readable: readonly string[] = [];
  #writable: readonly string[] = [];
  #firstWritable: string | undefined;
  #startupFolder: string | undefined;
  /** A server ignores the case of its name and its share's, so the first spelling of each stands for all. */
  #shares = new Map<string, string>();

  constructor(options: FileAccessOptions) {
    this.#options = options;
    this.disk = options.disk;
    this.paths = pathsFor(options.disk, options.cwd);
    this.cwd = this.#realFolder(this.paths.resolve(options.cwd));
    this.#userPaths = new UserPaths(this.paths, this.cwd, options, (folder) => this.#realFolder(folder));
    this.#grant(options);
  }

  /** The real paths of the folders granted for writing. */
  get writableFolders(): readonly string[] {
    return this.#writable;
  }

  /** The real path of the first folder that was granted for writing. Files that a script does not place go there. */
  get outputFolder(): string | undefined {
    return this.#firstWritable;
  }

  /** The real path of the files that come with macrohost. It needs no grant to be read. */
  get startupFolder(): string {
    this.#startupFolder ??= startupFolderOn(this.disk, this.paths, this.cwd);
    return this.#startupFolder;
  }

  /** These grants and some more. The present ones stay where they pointed when they were given. */
  withGrants(grants: Grants): FileAccess {
    const wider = new FileAccess({ ...this.#options, cwd: this.cwd, allowRead: [], allowWrite: [] });
    wider.#readable = this.#readable;
    wider.#writable = this.#writable;
    wider.#firstWritable = this.#firstWritable;
    wider.#shares = new Map(this.#shares);
    wider.#grant(grants);
    return wider;
  }

  /** The real path that a user's path stands for, granted or not. A relative one starts at the folder `from`. */
  resolve(userPath: string, from?: string): string {
    const absolute = this.#absolute(userPath, from);
    const follow = (): string => realPath(absolute, this.#walk(this.#readable));
    return explainingErrors("find", () => userPath, follow);
  }

  /**
   * Like `resolve`, for a path that a script gave. Outside the grants the answer keeps the script's
   * spelling and the disk's errors are dropped, so that neither tells what exists there.
   */
  resolveForScript(
    userPath: string,
    how: { names: NameFinder; from?: string; keepLastLink?: boolean },
  ): string {
    const { paths } = this;
    const absolute = this.#absolute(userPath, how.from);
    // Merely looking at a path on an unknown server would make Windows sign in to it.
    const root = rootOf(paths, absolute);
    const isUngrantedServer =
      root.startsWith("\\\\") && !this.#readable.some((grant) => foldCase(grant).startsWith(foldCase(root)));
    if (isUngrantedServer) return absolute;

    let pathAsWritten: string | undefined;
    const onLeaveGrants = (path: string): void => {
      if (!this.canRead(path)) pathAsWritten = path;
    };
    const follow = (): string => {
      try {
        const { names, keepLastLink } = how;
        const [grants, shares] = [this.#readable, this.#shares];
        const real = realPath(absolute, { paths, names, grants, shares, keepLastLink, onLeaveGrants });
        return this.canRead(real) ? real : (pathAsWritten ?? real);
      } catch (error) {
        if (pathAsWritten === undefined || codeOf(error) === undefined) throw error;
        return pathAsWritten;
      }
    };
    return explainingErrors("find", () => userPath, follow);
  }

  /** Whether it is a Windows path that nothing here serves, which `resolve` would refuse. */
  lacksDriveFor(userPath: string): boolean {
    return this.#userPaths.lacksDriveFor(userPath);
  }

  /** The last name of a user's path, in the user's spelling. */
  lastNameOf(userPath: string): string {
    return this.paths.basename(this.#absolute(userPath));
  }

  isGranted(realPath: string): boolean {
    return this.#readable.some((folder) => isWithin(this.paths, folder, realPath));
  }

  canRead(realPath: string): boolean {
    return this.isGranted(realPath) || isWithin(this.paths, this.startupFolder, realPath);
  }

  /** A denial suggests granting `folder`, by default the one that holds the path. */
  requireRead(realPath: string, folder?: string): void {
    if (!this.canRead(realPath)) throw this.#denial("read", realPath, folder);
    this.#refuseWorkFolder(realPath);
  }

  requireWrite(realPath: string, folder?: string): void {
    if (this.writeGrantFor(realPath) === undefined) throw this.#denial("write", realPath, folder);
    this.#refuseWorkFolder(realPath);
  }

  /** The outermost writable folder that holds the path. */
  writeGrantFor(realPath: string): string | undefined {
    return this.#writable.find((folder) => isWithin(this.paths, folder, realPath));
  }

  /** The path as a user would write it: relative, with forward slashes, when it is below the current folder. */
  display(realPath: string): string {
    if (!isWithin(this.paths, this.cwd, realPath)) return realPath;
    const below = realPath.slice(this.cwd.length).split(this.paths.sep);
    return below.filter((name) => name !== "").join("/") || ".";
  }

  /** A real path as a script gets it from a member such as `FullName`. A bare name stays as it is. */
  forScript(realPath: string): string {
    return this.#userPaths.shown(realPath);
  }

  /** What scripts are told stands between the names of a path. */
  get separator(): string {
    return this.#userPaths.showsWindowsPaths ? "\\" : "/";
  }

  /** What a script's path goes on with: the separator of the form in which scripts see it. */
  separatorAfter(userPath: string): string {
    const isWindows = this.#options.paths === "windows" || isWindowsPath(userPath);
    return isWindows ? this.separator : this.paths.sep;
  }

  /** Runs `work`, and words a disk's failure as `cannot <verb> "<path>": <reason>`. */
  explaining<Result>(verb: string, realPath: string, work: () => Result): Result {
    return explainingErrors(verb, () => this.display(realPath), work);
  }

  #walk(grants: readonly string[]): Walk {
    return { paths: this.paths, names: new DiskNames(this.disk, this.paths), grants, shares: this.#shares };
  }

  #absolute(userPath: string, from?: string): string {
    const folder = from === undefined ? this.cwd : this.#userPaths.absolute(from, this.cwd);
    return this.#userPaths.absolute(userPath, folder);
  }

  #grant({ allowRead = [], allowWrite = [] }: Grants): void {
    const locate = (folder: string): string => {
      const absolute = this.#absolute(folder);
      return absolute === this.cwd ? absolute : this.#realFolder(absolute);
    };
    const writable = allowWrite.map(locate);
    this.#firstWritable ??= writable[0];
    this.#readable = [...new Set([...this.#readable, ...allowRead.map(locate), ...writable])];
    this.#writable = [...new Set([...this.#writable, ...writable])].sort((a, b) => a.length - b.length);
  }

  /** A folder that cannot be reached now is taken as written. Using it will report why. */
  #realFolder(absolute: string): string {
    const root = rootOf(this.paths, absolute);
    if (!this.#shares.has(foldCase(root))) this.#shares.set(foldCase(root), root);
    return ignoringDiskErrors(() => realPath(absolute, this.#walk([]))) ?? absolute;
  }

  #denial(kind: GrantKind, realPath: string, folder = this.paths.dirname(realPath)): ComError {
    // On Windows a backslash before the closing quote, as in "D:\", would escape it.
    const quotable = this.display(folder).replace(/\\$/, "/");
    const hint = (this.#options.grantHint ?? defaultGrantHint)(kind, quotable);
    const reason = `it is outside the ${kind === "read" ? "readable" : "writable"} folders`;
    const cause = `cannot ${kind} "${this.display(realPath)}": ${reason}; allow it with ${hint}`;
    return new ComError("E_ACCESSDENIED", cause);
  }

  #refuseWorkFolder(realPath: string): void {
    const folded = foldCase(realPath);
    if (!folded.includes(WORK_FOLDER_NAME) || !folded.split(this.paths.sep).includes(WORK_FOLDER_NAME))
      return;
    const cause = `cannot use "${this.display(realPath)}": the name ${WORK_FOLDER_NAME} is kept for saves in progress`;
    throw new ComError("E_ACCESSDENIED", cause);
  }
}

function defaultGrantHint(kind: GrantKind, folder: string): string {
  const option = kind === "read" ? "allowRead" : "allowWrite";
  return `--allow-${kind} "${folder}" (the ${option} option, when embedding)`;
}
