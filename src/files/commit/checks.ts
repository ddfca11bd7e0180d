import { ComError } from "#com/errors.ts";
import type { FileAccess } from "../file-access.ts";
import { diskError } from "../file-errors.ts";
import type { Change } from "../overlay.ts";
import { foldCase } from "../paths.ts";
import { requireExpected, requireUnprotected } from "../safeguards.ts";
import type { Step } from "./plan.ts";
import { isFreeOfLinks } from "./work-folders.ts";

/** Whether the disk is still as the run found it. */
export class Checks {
  readonly #movedAway = new Set<string>();
  /** The folded paths of what the commit replaces or takes away. */
  readonly #taken = new Set<string>();
  readonly #foldedNames = new Map<string, Set<string>>();

  constructor(
    private readonly access: FileAccess,
    private readonly changes: ReadonlyMap<string, Change>,
  ) {
    for (const [path, { before, after }] of changes) {
      if (after.kind === "moved") this.#movedAway.add(after.from);
      if (before) this.#taken.add(foldCase(path));
    }
  }

  isMovedAway(path: string): boolean {
    return this.#movedAway.has(path);
  }

  /** The grants were checked on a path without links, so they hold as long as it still has none. */
  requireFolder(folder: string): void {
    if (!isFreeOfLinks(this.access, folder)) throw this.#swappedLink(folder);
    if (this.access.disk.stat(folder)?.kind !== "folder") {
      throw diskError("ENOENT", `the folder "${this.access.display(folder)}" has been deleted or moved`);
    }
  }

  /** Another run may have made it first. */
  requireNewFolder(path: string): void {
    const kind = this.access.disk.stat(path)?.kind;
    if (kind === "link") throw this.#swappedLink(path);
    if (kind !== "folder") throw diskError("EEXIST", "a file has taken that name");
  }

  /** Whether someone has made a file at a path that the run found free. */
  hasAppeared(step: Step): boolean {
    return !this.#isHidden(step) && this.access.disk.stat(step.path) !== undefined;
  }

  /** Call it under the lock. */
  requireAsFound(step: Step): void {
    const { path } = step;
    const { disk, paths } = this.access;
    const { before, after, expected } = this.changes.get(path) ?? {};
    if (before === undefined && (after?.kind === "folder" || this.#isHidden(step))) return;
    this.requireFolder(paths.dirname(path));
    const entry = disk.stat(path);
    if (entry?.kind === "link" && before !== "link") throw this.#swappedLink(path);
    if (expected === null && (entry || this.#existsInAnyCase(path))) {
      throw diskError("EEXIST", "someone else has made it during the run, and it is not to be overwritten");
    }
    if (expected && entry?.kind !== "folder") requireExpected(disk, path, expected);
    if (!entry) {
      if (before !== undefined) throw diskError("ENOENT", "it was deleted or moved during the run");
    } else if (entry.kind !== (before ?? "file")) {
      const code = entry.kind === "folder" ? "EISDIR" : "EEXIST";
      throw diskError(code, "something else took its place during the run");
    } else if (!this.isMovedAway(path)) {
      requireUnprotected(disk, path, entry);
    }
  }

  /** Whether the path is free only once the commit has cleared another: one above it, or another spelling. */
  #isHidden({ path, base }: Step): boolean {
    return this.access.paths.dirname(path) !== base || this.#taken.has(foldCase(path));
  }

  #existsInAnyCase(path: string): boolean {
    const { disk, paths } = this.access;
    const folder = paths.dirname(path);
    const names = this.#foldedNames.get(folder) ?? new Set(disk.list(folder).map(foldCase));
    this.#foldedNames.set(folder, names);
    return names.has(foldCase(paths.basename(path)));
  }

  #swappedLink(path: string): ComError {
    const cause = `cannot change "${this.access.display(path)}": a symbolic link was put in its path during the run`;
    return new ComError("E_ACCESSDENIED", cause);
  }
}
