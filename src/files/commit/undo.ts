import { findFreeName } from "#text/free-name.ts";
import type { Disk } from "../disk.ts";
import type { FileAccess } from "../file-access.ts";
import { codeOf, diskError } from "../file-errors.ts";
import { fingerprintOf } from "../safeguards.ts";
import type { Step } from "./plan.ts";
import type { CommitRecord } from "./record.ts";
import { isFreeOfLinks, makeFolderUnlessThere } from "./work-folders.ts";

/**
 * Takes a commit back to its first stage, after a failure or a kill. The disk alone tells which steps were
 * made, so an undo that is cut short can start again. It never discards what someone has written since.
 */
export class Undo {
  /** What the user must be told: the changes that remain, and the files that came back under another name. */
  readonly notes: string[] = [];
  readonly #access: FileAccess;
  readonly #disk: Disk;

  constructor(private readonly record: CommitRecord) {
    this.#access = record.work.access;
    this.#disk = this.#access.disk;
  }

  /** Whether it got there. If not, the record must be kept for another try. */
  run(): boolean {
    const { record } = this;
    const steps = [...record.steps.entries()];
    try {
      if (record.stage === "filling") {
        if (!this.#each(steps.toReversed(), (step, position) => this.#empty(step, position))) return false;
        record.enter("clearing");
      }
      if (record.stage === "clearing") {
        if (!this.#each(steps, (step, position) => this.#restore(step, position))) return false;
        record.enter("preparing");
      }
      return true;
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      return false;
    }
  }

  #each(steps: [number, Step][], undo: (step: Step, position: number) => void): boolean {
    let isComplete = true;
    for (const [position, step] of steps) {
      try {
        undo(step, position);
      } catch (error) {
        if (codeOf(error) === undefined) throw error;
        this.notes.push(`the change to "${this.#access.display(step.path)}" could not be taken back`);
        isComplete = false;
      }
    }
    return isComplete;
  }

  #empty(step: Step, position: number): void {
    const { path, fill, source = -1 } = step;
    if (fill === "write") {
      if (this.#kindAt(this.record.slot(position, "new"))) return;
      const isOurs = this.#holdsWhatWasWritten(step);
      const backup = this.record.slot(position, "old");
      if (step.clear !== "backUp") {
        if (isOurs) this.#disk.remove(path);
      } else if (this.#kindAt(backup)) {
        this.#disk.rename(backup, isOurs ? path : this.#placeFor(path));
      }
    } else if (fill === "move") {
      const slot = this.record.slot(source, "old");
      if (this.#isMovable(path) && !this.#kindAt(slot)) this.#rename(path, slot);
    } else if (fill === "folder" && this.#kindAt(path) === "folder") {
      this.record.work.sweep(path);
      if (this.#disk.list(path).length === 0) this.#disk.removeFolder(path);
    }
  }

  #restore({ path, clear, target }: Step, position: number): void {
    const aside = this.record.asideOf(position);
    if (clear === "remove") {
      if (this.#kindAt(path) === "folder") return;
      // Its files need the name, so what has taken it gives way.
      if (this.#kindAt(path)) this.#rename(path, this.#placeFor(path));
      this.#requireReachable(path);
      makeFolderUnlessThere(this.#disk, path, this.#kindAt(aside) === "folder" ? aside : undefined);
    } else if (clear !== "backUp" && this.#isMovable(aside)) {
      if (target === undefined || !this.#kindAt(path)) this.#rename(aside, this.#placeFor(path));
    }
  }

  #holdsWhatWasWritten({ path, fingerprint }: Step): boolean {
    if (this.#kindAt(path) !== "file") return false;
    return fingerprintOf(this.#disk.read(path, Number.POSITIVE_INFINITY)) === fingerprint;
  }

  /** The path itself if it is free, or else a free one beside it. */
  #placeFor(path: string): string {
    this.#requireReachable(path);
    const { dir, name, ext } = this.#access.paths.parse(path);
    const { name: place } = findFreeName({
      wanted: path,
      numbered: (number) => this.#access.paths.join(dir, `${name.slice(0, 50)} (recovered ${number})${ext}`),
      isTaken: (place) => this.#disk.stat(place) !== undefined,
    });
    if (place !== path) {
      const [taken, kept] = [this.#access.display(path), this.#access.display(place)];
      this.notes.push(`"${taken}" has been changed since, so another version of it is kept as "${kept}"`);
    }
    return place;
  }

  #rename(from: string, to: string): void {
    this.#requireReachable(to);
    this.#disk.rename(from, to);
  }

  #isMovable(path: string): boolean {
    return (this.#kindAt(path) ?? "folder") !== "folder";
  }

  /** Any step may have put a link in the way, which could lead out of the grants. Nothing is seen behind one. */
  #kindAt(path: string): string | undefined {
    return this.#isReachable(path) ? this.#disk.stat(path)?.kind : undefined;
  }

  #requireReachable(path: string): void {
    if (!this.#isReachable(path)) throw diskError("ELOOP");
  }

  #isReachable(path: string): boolean {
    return isFreeOfLinks(this.#access, this.#access.paths.dirname(path));
  }
}
