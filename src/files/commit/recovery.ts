import { ComError } from "#com/errors.ts";
import type { FileAccess } from "../file-access.ts";
import { ignoringDiskErrors } from "../file-errors.ts";
import { basesOf, readPlan } from "./plan.ts";
import { CommitRecord, POINTER, STAGES, type Stage } from "./record.ts";
import { Undo } from "./undo.ts";
import { isFreeOfLinks, WorkFolders } from "./work-folders.ts";

const MAX_PLAN_BYTES = 2 ** 28;
const MAX_POINTER_BYTES = 2 ** 16;
const MARKER = new RegExp(`^([\\w-]+\\.c\\d+)\\.(${[...STAGES, POINTER].join("|")})$`);

/**
 * Recovers the commits that killed runs left: it undoes one that had not reached its end, and tidies up after
 * one that had. It changes only writable folders, and warns of what it must leave. It never fails.
 */
export class Recovery {
  readonly #work: WorkFolders;
  readonly #visited = new Set<string>();

  constructor(
    private readonly access: FileAccess,
    private readonly warn: (text: string) => void = () => {},
  ) {
    this.#work = new WorkFolders(access);
  }

  /** Call it before looking in a folder. It costs one look at the disk, the first time. */
  visit(folder: string): void {
    if (this.#visited.has(folder)) return;
    this.#visited.add(folder);
    if (this.access.isGranted(folder)) this.settle(folder);
  }

  /** `ownId` is the commit that this thread has under way. */
  settle(folder: string, ownId?: string): void {
    ignoringDiskErrors(() => {
      if (!this.#work.exists(folder) || !isFreeOfLinks(this.access, folder)) return;
      for (const name of this.#work.namesIn(folder)) {
        if (MARKER.exec(name)?.[1] !== ownId) this.#consider(folder, name);
      }
      if (this.access.writeGrantFor(folder) !== undefined) this.#work.sweep(folder);
    });
  }

  /** Whether the folder holds a dead writer's commit, other than `ownId`. */
  isNeededIn(folder: string, ownId: string): boolean {
    return this.#work.namesIn(folder).some((name) => {
      const id = MARKER.exec(name)?.[1];
      return id !== undefined && id !== ownId && this.#work.writerOf(folder, name) === "gone";
    });
  }

  #consider(folder: string, name: string): void {
    const [, id, ending] = MARKER.exec(name) ?? [];
    if (id === undefined) return;
    const writer = this.#work.writerOf(folder, name);
    if (writer === "working") return;
    if (writer === "silent") {
      this.#leave(folder, "its writer is on another machine, and is given an hour to finish");
      return;
    }
    try {
      if (ending === POINTER) this.#follow(folder, id);
      else this.access.explaining("undo the save in", folder, () => this.#recover(folder, id));
    } catch (error) {
      if (!(error instanceof ComError)) throw error;
      this.#leave(folder, error.message);
    }
  }

  #follow(folder: string, id: string): void {
    const { access } = this;
    const way = this.#read(folder, `${id}.${POINTER}`, MAX_POINTER_BYTES);
    if (!way) return;
    const home = access.paths.resolve(folder, new TextDecoder().decode(way).replaceAll("\0", ""));
    access.requireWrite(folder, folder);
    access.requireWrite(home, home);
    const isOldFile = (name: string): boolean => name.startsWith(`${id}.`) && name.endsWith(".old");
    const stage = isFreeOfLinks(access, home) ? this.#stageOf(home, id) : undefined;
    if (stage) {
      this.#consider(home, `${id}.${stage}`);
      if (this.#stageOf(home, id)) return;
    } else if (this.#work.namesIn(folder).some(isOldFile)) {
      const kept = access.display(this.#work.pathOf(folder));
      this.#leave(folder, `its plan is missing; the old files are in "${kept}"`);
      return;
    } else if (isFreeOfLinks(access, home)) {
      this.#work.sweep(home);
    }
    new CommitRecord(this.#work, id, home, []).removePointer(folder);
  }

  #recover(home: string, id: string): void {
    const { access } = this;
    const stage = this.#stageOf(home, id);
    const bytes = stage && this.#read(home, `${id}.${stage}`, MAX_PLAN_BYTES);
    if (!stage || !bytes) return;
    const isHalfway = stage === "clearing" || stage === "filling";
    // A plan that was cut short while it was written has done nothing yet.
    const steps = readPlan(access.paths, home, bytes) ?? (stage === "preparing" ? [] : undefined);
    if (!steps) {
      this.#leave(home, `its plan in "${access.display(this.#work.pathOf(home))}" is damaged`);
      return;
    }
    const folders = [home, ...basesOf(steps)];
    if (!isHalfway && folders.some((folder) => access.writeGrantFor(folder) === undefined)) return;
    for (const folder of folders) access.requireWrite(folder, folder);

    const record = new CommitRecord(this.#work, id, home, steps, stage);
    if (!isHalfway || this.#undo(record)) record.discard();
  }

  /** Whether the record is left to be discarded. */
  #undo(record: CommitRecord): boolean {
    const { home, id, bases } = record;
    const lost = bases.find((base) => !isFreeOfLinks(this.access, base) || !record.isKnownIn(base));
    if (lost !== undefined) {
      if (this.#stageOf(home, id) === record.stage)
        this.#leave(home, `the folder "${this.access.display(lost)}" is no longer as it left it`);
      return false;
    }
    try {
      for (const base of bases) this.#work.lock(base);
      // Another run may have done the work while this one waited.
      const stage = this.#stageOf(home, id);
      if (!stage) return false;
      record.stage = stage;
      const undo = new Undo(record);
      const isUndone = undo.run();
      if (isUndone) this.warn(`a save in "${this.access.display(home)}" was cut short, and has been undone`);
      else this.#leave(home, "the next run will try again");
      for (const note of undo.notes) this.warn(note);
      return isUndone;
    } finally {
      this.#work.unlock();
      for (const base of bases) this.#work.sweep(base);
    }
  }

  #stageOf(home: string, id: string): Stage | undefined {
    const names = this.#work.namesIn(home);
    return STAGES.find((stage) => names.includes(`${id}.${stage}`));
  }

  #read(folder: string, name: string, maxBytes: number): Uint8Array | undefined {
    const { disk } = this.access;
    const path = this.#work.pathOf(folder, name);
    return disk.stat(path)?.kind === "file" ? disk.read(path, maxBytes) : undefined;
  }

  #leave(folder: string, reason: string): void {
    const shown = this.access.display(folder);
    this.warn(
      `a save in "${shown}" was cut short, so files there may be partly old and partly new: ${reason}`,
    );
  }
}
