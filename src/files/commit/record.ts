import { ignoringDiskErrors } from "../file-errors.ts";
import { toBytes } from "../text.ts";
import { basesOf, type Step, writePlan } from "./plan.ts";
import { isFreeOfLinks, type WorkFolders } from "./work-folders.ts";

/**
 * A commit goes through these in order, and an undo goes back through them. In the first and the last, the
 * user's files are all old or all new. The plan's file is named after the stage, so one rename changes it.
 */
export const STAGES = ["preparing", "clearing", "filling", "done"] as const;
export type Stage = (typeof STAGES)[number];

/** The ending of a file that says where a commit's plan is. */
export const POINTER = "pointer";

/** What one commit keeps on the disk: its plan in the folder `home`, pointers to that, and its temporary files. */
export class CommitRecord {
  readonly bases: readonly string[];

  constructor(
    readonly work: WorkFolders,
    readonly id: string,
    readonly home: string,
    readonly steps: readonly Step[],
    public stage: Stage = "preparing",
  ) {
    this.bases = basesOf(steps);
  }

  /** Where a step's new content waits, or its old content. An old folder leaves only its permissions. */
  slot(position: number, age: "new" | "old"): string {
    return this.work.pathOf(this.steps[position]?.base ?? this.home, `${this.id}.${position}.${age}`);
  }

  /** Where a step's file or link is set aside. */
  asideOf(position: number): string {
    return this.steps[this.steps[position]?.target ?? -1]?.path ?? this.slot(position, "old");
  }

  write(): void {
    const plan = writePlan(this.work.access.paths, this.home, this.steps);
    this.work.create(this.home, `${this.id}.${this.stage}`, plan);
  }

  /** Lets a run that looks in the folder find the plan. */
  pointFrom(folder: string): void {
    if (this.isKnownIn(folder)) return;
    const way = this.work.access.paths.relative(folder, this.home);
    this.work.create(folder, `${this.id}.${POINTER}`, toBytes(way));
  }

  isKnownIn(folder: string): boolean {
    if (folder === this.home) return true;
    return this.work.exists(folder) && this.work.access.disk.stat(this.#pointerIn(folder)) !== undefined;
  }

  /** What was done so far is made durable first, so that the stage is true after a power cut too. */
  enter(stage: Stage): void {
    const { work, home, id } = this;
    const { disk } = work.access;
    const flush = (folder: string): void => ignoringDiskErrors(() => disk.flushFolder?.(folder));
    for (const base of this.bases) {
      flush(base);
      flush(work.pathOf(base));
    }
    disk.rename(work.pathOf(home, `${id}.${this.stage}`), work.pathOf(home, `${id}.${stage}`));
    this.stage = stage;
    flush(work.pathOf(home));
  }

  /** Removes it all, in the first or the last stage. The plan goes last, so that this can be taken up again. */
  discard(): void {
    const { work } = this;
    const { access } = work;
    const earlyFolders = new Map(this.bases.map((base): [string, string[]] => [base, []]));
    for (const { path, base, fill } of this.steps) {
      if (fill === "earlyFolder" && this.stage !== "done") earlyFolders.get(base)?.push(path);
    }
    let isClean = true;
    for (const base of this.bases.toReversed()) {
      const cleaned = ignoringDiskErrors(() => {
        if (isFreeOfLinks(access, base)) this.#leave(base, earlyFolders.get(base) ?? []);
        return true;
      });
      isClean &&= cleaned === true;
    }
    if (!isClean) return;
    ignoringDiskErrors(() => access.disk.remove(work.pathOf(this.home, `${this.id}.${this.stage}`)));
    work.sweep(this.home);
  }

  removePointer(folder: string): void {
    ignoringDiskErrors(() => this.work.access.disk.remove(this.#pointerIn(folder)));
    this.work.sweep(folder);
  }

  #leave(base: string, madeFolders: readonly string[]): void {
    const { work } = this;
    const { disk } = work.access;
    if (this.isKnownIn(base)) {
      for (const folder of madeFolders) ignoringDiskErrors(() => disk.removeFolder(folder));
      for (const name of work.namesIn(base)) {
        if (!name.startsWith(`${this.id}.`) || !/\.(new|old)$/.test(name)) continue;
        const slot = work.pathOf(base, name);
        if (disk.stat(slot)?.kind === "folder") disk.removeFolder(slot);
        else disk.remove(slot);
      }
      if (base !== this.home) disk.remove(this.#pointerIn(base));
    }
    work.sweep(base);
  }

  #pointerIn(folder: string): string {
    return this.work.pathOf(folder, `${this.id}.${POINTER}`);
  }
}
