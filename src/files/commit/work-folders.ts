// A commit keeps its plan, its temporary files and its locks in a work folder beside the files that it saves.
// Each name there starts with the id of its writer, so that a dead writer's can be told from a live one's.
import type { Disk, Writers } from "../disk.ts";
import { type FileAccess, WORK_FOLDER_NAME } from "../file-access.ts";
import { codeOf, diskError, ignoringDiskErrors } from "../file-errors.ts";
import { foldersAbove } from "../paths.ts";

const LOCK_WAIT_MS = 10_000;
/** A lock is held for a few renames. One this old belongs to a writer whose death could not be seen. */
const LOCK_EXPIRY_MS = 60_000;
const UNKNOWN_WRITER_EXPIRY_MS = 60 * 60_000;
const CREATE_ATTEMPTS = 20;
/** A file that no plan accounts for: a lock, or a temporary file of release 0.1.0. */
const LOOSE_FILE = /^[\w-]+\.\d+\.[a-z]+$/;

const SOLE_WRITER: Writers = { ownId: () => "sole", stateOf: () => "dead", pause: () => {} };

/** The work folders of a disk. Methods take the folder that holds one. */
export class WorkFolders {
  readonly #disk: Disk;
  readonly #writers: Writers;
  readonly #claims: string[] = [];

  constructor(readonly access: FileAccess) {
    this.#disk = access.disk;
    this.#writers = access.disk.writers ?? SOLE_WRITER;
  }

  /** Starts the names of one commit's files. The letter keeps them from being swept as loose files. */
  newCommitId(): string {
    return `${this.#writers.ownId()}.c${randomSerial()}`;
  }

  pathOf(folder: string, name = ""): string {
    return this.access.paths.join(folder, WORK_FOLDER_NAME, name);
  }

  exists(folder: string): boolean {
    return this.#disk.stat(this.pathOf(folder))?.kind === "folder";
  }

  namesIn(folder: string): string[] {
    try {
      return this.exists(folder) ? this.#disk.list(this.pathOf(folder)) : [];
    } catch (error) {
      if (codeOf(error) === "ENOENT") return [];
      throw error;
    }
  }

  /** Makes the work folder too, if needed. */
  create(folder: string, name: string, data: Uint8Array): void {
    const workFolder = this.pathOf(folder);
    // Another writer may remove the work folder between our making it and using it.
    for (let attempt = 1; ; attempt++) {
      try {
        const entry = this.#disk.stat(workFolder);
        if (entry && entry.kind !== "folder") {
          throw diskError("EEXIST", `"${this.access.display(workFolder)}" is in the way; delete it`);
        }
        if (!entry) makeFolderUnlessThere(this.#disk, workFolder, folder);
        this.#disk.create(this.pathOf(folder, name), data);
        return;
      } catch (error) {
        if (codeOf(error) !== "ENOENT" || attempt === CREATE_ATTEMPTS) throw error;
      }
    }
  }

  /**
   * Holds the folder until `unlock`. A writer puts down its claim and has the lock if it then sees no other.
   * No two claims share a name, so removing a dead writer's can never remove a live one's.
   */
  lock(folder: string): void {
    const claim = `${this.#writers.ownId()}.${randomSerial()}.lock`;
    const isCompeting = (name: string): boolean => name !== claim && this.#isLiveClaim(folder, name);
    this.#claims.push(this.pathOf(folder, claim));
    for (let waited = 0; waited < LOCK_WAIT_MS; ) {
      this.create(folder, claim, new Uint8Array());
      if (!this.namesIn(folder).some(isCompeting)) return;
      this.#disk.remove(this.pathOf(folder, claim));
      const delay = 1 + Math.random() * Math.min(4 + waited, 50);
      this.#writers.pause(delay);
      waited += delay;
    }
    throw diskError("EBUSY", "another process is saving in the same folder and has not finished");
  }

  unlock(): void {
    for (const claim of this.#claims.splice(0)) ignoringDiskErrors(() => this.#disk.remove(claim));
  }

  /** "silent" is a writer that cannot be seen from here, and has taken too long to be still at work. */
  writerOf(folder: string, name: string): "working" | "silent" | "gone" {
    const state = this.#stateOf(name);
    if (state !== "unknown") return state === "dead" ? "gone" : "working";
    const age = this.#ageOf(folder, name);
    if (age > UNKNOWN_WRITER_EXPIRY_MS) return "gone";
    return age > LOCK_EXPIRY_MS ? "silent" : "working";
  }

  /** Removes the loose files of dead writers, and then the work folder if it is empty. */
  sweep(folder: string): void {
    ignoringDiskErrors(() => {
      if (!this.exists(folder)) return;
      for (const name of this.namesIn(folder)) {
        if (LOOSE_FILE.test(name) && this.writerOf(folder, name) === "gone")
          ignoringDiskErrors(() => this.#disk.remove(this.pathOf(folder, name)));
      }
      this.#disk.removeFolder(this.pathOf(folder));
    });
  }

  #isLiveClaim(folder: string, name: string): boolean {
    if (!name.endsWith(".lock") || this.#stateOf(name) === "dead") return false;
    return (
      this.#disk.stat(this.pathOf(folder, name)) !== undefined && this.#ageOf(folder, name) < LOCK_EXPIRY_MS
    );
  }

  /** Commits are synchronous, so files with this thread's id are left from one that was cut short. */
  #stateOf(name: string): ReturnType<Writers["stateOf"]> {
    const [writer = ""] = name.split(".");
    return writer === this.#writers.ownId() ? "dead" : this.#writers.stateOf(writer);
  }

  /** A file that has just gone counts as new, since someone is at work on it. */
  #ageOf(folder: string, name: string): number {
    const now = Date.now();
    return now - (this.#disk.stat(this.pathOf(folder, name))?.modifiedAt ?? now);
  }
}

function randomSerial(): number {
  return Math.floor(Math.random() * 2 ** 48);
}

/** Whether this call made it. */
export function makeFolderUnlessThere(disk: Disk, path: string, like?: string): boolean {
  try {
    disk.makeFolder(path, like);
    return true;
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
    return false;
  }
}

/** Whether no folder on the way to the path is a link. It looks at nothing behind one. */
export function isFreeOfLinks({ disk, paths }: FileAccess, folder: string): boolean {
  return [folder, ...foldersAbove(paths, folder)].reverse().every((path) => disk.stat(path)?.kind !== "link");
}
